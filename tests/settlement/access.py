from datetime import date

from core.actor import COMMAND_LINE
from core.models import Market
from settlement.models import LoadObligation, MonthlyStatement, Payment, ReserveAward, Ruling
from settlement.services.disputes import raise_dispute
from settlement.services.monthly import keep_month_current
from tests.access import OPERATOR, OWNERS, SIGNED_IN, STAFF, TRADERS, get, post
from tests.world import DAY, HOURS

FILES = ("pdf", "csv", "xlsx")
PERIOD = {"first_date": DAY, "last_date": DAY}
TERMS = {
    "high_limit_mw": 10,
    "low_limit_mw": -10,
    "arr_mw_per_min": 60,
    "capacity_price": 0,
    "service_price": 0,
}
OWN_RESOURCE = {"company": "Own", "name": "Cell", "type": "atrr", "derate_factor": 1, "since": DAY, **TERMS}


def always(value):
    return lambda world: value


def statement(world):
    return [world.statement.pk]


def settlement(world):
    return [world.settlement.pk]


def line(world):
    return [world.statement.lines.first().pk]


def dispute(world):
    found = world.market.disputes.first()
    return [
        (found or raise_dispute(COMMAND_LINE, world.statement.lines.first(), reason="Low", now=world.now)).pk
    ]


def month(world):
    """The world's month is not over, so its one day is summed as if the month had been issued before."""
    if not MonthlyStatement.objects.exists():
        MonthlyStatement.objects.create(
            market=world.market,
            participant=world.ours,
            month=DAY,
            version=0,
            is_final=False,
            issued_at=world.now,
            credits=0,
            charges=0,
            stored_subtotals=[],
            stored_imprint={},
        )
        keep_month_current(COMMAND_LINE, world.market, DAY, now=world.now)
    return [MonthlyStatement.objects.get(participant=world.ours, is_current=True).pk]


def issuable_month(world):
    """The one settled day is moved to April, which is over."""
    world.market.settlements.update(operating_date=date(2026, 4, 30))
    return {"month": "2026-04-01"}


def own_input(model, **values):
    def args(world):
        details = {
            "market": world.market,
            "resource": world.generator,
            "start": HOURS[0],
            "recorded_at": world.now,
        }
        return [model.objects.get_or_create(**details, **values)[0].pk]

    return args


def ruling(world):
    world.generator.scores.filter(start=HOURS[3]).update(is_current=False)
    return {
        "resource": world.generator.pk,
        "starts": [HOURS[3].isoformat()],
        "reason": "Lost",
        "score": 0,
        "mileage_mw": 0,
    }


def reserve(world):
    Market.objects.update(rulebook="isone-2019")
    return {"resource": world.generator.pk, "reserve_mw": 1, "price": 1}


def shadow_offer(world):
    Market.objects.update(is_shadow=True)
    return TERMS | {"since": DAY}


def resource_day(world):
    return [DAY, world.generator.pk]


ACCESS = [
    *(
        get(name, SIGNED_IN)
        for name in ("statements", "monthly-statements", "disputes", "revenue", "differences")
    ),
    *(get(name, OWNERS, statement) for name in ("statement", *(f"statement-{each}" for each in FILES))),
    *(
        get(name, OWNERS, month)
        for name in ("monthly-statement", *(f"monthly-statement-{each}" for each in FILES))
    ),
    get("statement-line", OWNERS, line),
    post("statement-line", TRADERS, line, always({"reason": "Low"})),
    get("loads", SIGNED_IN),
    get("reserve-awards", SIGNED_IN),
    post("reserve-awards", STAFF, data=lambda world: reserve(world) | {"starts": HOURS[0].isoformat()}),
    get("settlements", OPERATOR),
    post("settlements", STAFF, data=always({"operating_date": DAY})),
    post("issue-month", STAFF),
    get("settlement", OPERATOR, settlement),
    get("settlement-day", OPERATOR, always([DAY])),
    post("ruling", STAFF, resource_day, ruling),
    get("shadow", STAFF),
    post("shadow", STAFF),
    post(
        "shadow-resource",
        STAFF,
        data=always(
            OWN_RESOURCE | {"rulebook": "isone-2015", "first_dispatch_method": "ENC", "storage": "none"}
        ),
    ),
    post("shadow-offer", STAFF, lambda world: [world.battery.pk], shadow_offer),
    *(
        get(f"api:{name}-list", SIGNED_IN)
        for name in (
            "statement",
            "monthlystatement",
            "settlement",
            "dispute",
            "ruling",
            "loadobligation",
            "reserveaward",
            "payment",
        )
    ),
    *(get(f"api:statement-{each}", OWNERS, statement) for each in ("detail", *FILES)),
    *(get(f"api:monthlystatement-{each}", OWNERS, month) for each in ("detail", *FILES)),
    post("api:monthlystatement-issue", STAFF, data=issuable_month),
    get("api:line-detail", OWNERS, line),
    post("api:settlement-list", STAFF, data=always({"operating_date": DAY})),
    get("api:settlement-detail", OPERATOR, settlement),
    get("api:settlement-days", OPERATOR, data=always(PERIOD)),
    get("api:settlement-missing", OPERATOR, data=always({"date": DAY})),
    post("api:ruling-decide", STAFF, data=ruling),
    get("api:ruling-detail", OWNERS, own_input(Ruling, score=0, mileage_mw=0)),
    post("api:shadow-resource-list", STAFF, data=always(OWN_RESOURCE)),
    post("api:dispute-list", TRADERS, data=lambda world: {"line": line(world)[0], "reason": "Low"}),
    get("dispute", OWNERS, dispute),
    post("dispute", STAFF, dispute, always({"outcome": "upheld", "answer": "Yes"})),
    post("withdraw-dispute", TRADERS, dispute),
    get("api:dispute-detail", OWNERS, dispute),
    post("api:dispute-answer", STAFF, dispute, always({"is_upheld": True, "answer": "Yes"})),
    post("api:dispute-withdraw", TRADERS, dispute),
    get(
        "api:loadobligation-detail",
        OWNERS,
        lambda world: [LoadObligation.objects.filter(participant=world.ours)[0].pk],
    ),
    post(
        "api:loadobligation-list",
        STAFF,
        data=lambda world: {"rows": [{"participant": world.ours.pk, "start": HOURS[0], "load_mwh": 1}]},
    ),
    get("api:reserveaward-detail", OWNERS, own_input(ReserveAward, reserve_mw=1, price=1)),
    post("api:reserveaward-list", STAFF, data=lambda world: {"rows": [reserve(world) | {"start": HOURS[0]}]}),
    get("api:payment-detail", OWNERS, own_input(Payment, minutes=60, total=1)),
    post(
        "api:payment-list",
        TRADERS | STAFF,
        data=lambda world: {"rows": [{"resource": world.generator.pk, "start": HOURS[0], "total": 1}]},
    ),
    get("api:revenue-list", SIGNED_IN, data=always(PERIOD)),
    get("api:payment-difference-list", SIGNED_IN, data=always(PERIOD)),
    get("api:payment-difference-left-out", SIGNED_IN, data=always(PERIOD)),
]
