from datetime import UTC, date, datetime
from decimal import Decimal

from core.actor import COMMAND_LINE
from core.services.accounts import create_participant
from reserves.services.delivery_facts import record_activation
from reserves.services.trades import propose_trade
from tests.access import ANYONE, OPERATOR, OWNERS, SIGNED_IN, STAFF, TRADERS, get, post
from tests.reserves import forward_market
from tests.world import DAY, HOURS, NOW

ANY_TRADER = TRADERS | {"rival"}
OPEN_DAY = date(2026, 5, 5)
CLOSES_AT = datetime(2026, 5, 20, 16, tzinfo=UTC)


def built(world):
    """An auction in each state, and one of everything else. The trade is with a third participant."""
    if not hasattr(world, "forward"):
        forward_market.with_auction(world)
        cedar = create_participant(COMMAND_LINE, name="Cedar Reserve", code="CEDAR", now=NOW)
        terms = {
            "zone": world.zone,
            "product": "TMOR",
            "mw": Decimal(5),
            "first_date": OPEN_DAY,
            "last_date": OPEN_DAY,
        }
        forward_market.assign(world, world.u2, 0, 20, last_date=OPEN_DAY)
        world.forward = {
            "cleared": world.auction,
            "open": forward_market.open_with_offers(world, day=date(2026, 6, 1), closes_at=CLOSES_AT),
            "draft": forward_market.draft(world, date(2026, 10, 1), CLOSES_AT),
            "offer": world.auction.offers.get(participant=world.ours),
            "award": world.auction.awards.filter(participant=world.ours).first(),
            "trade": propose_trade(
                COMMAND_LINE, world.market, cedar, is_selling=False, counterparty="ALDER", **terms, now=NOW
            ),
            "assignment": forward_market.assign(world, world.kestrel, 20, 10, last_date=OPEN_DAY)[0],
            "index": forward_market.set_fuel_index(world, 4),
            "activation": record_activation(
                COMMAND_LINE,
                resource=world.kestrel,
                start=HOURS[17],
                called_mw=Decimal(20),
                produced_mw=Decimal(15),
                now=world.now,
            ),
        }
    return world.forward


def one(name):
    return lambda world: [built(world)[name].pk]


def none(world):
    built(world)
    return []


def on(day):
    return lambda world: {"date": day}


TERMS = {"heat_rate_btu_per_kwh": 12_000, "closes_at": CLOSES_AT}
NEEDS = {"requirements": [{"product": "TMOR", "mw": 10}]}
PROPOSAL = {
    "counterparty": "CEDAR",
    "product": "TMOR",
    "mw": 1,
    "first_date": OPEN_DAY,
    "last_date": OPEN_DAY,
}
FUEL = {"operating_date": DAY, "price_per_mmbtu": 5}


def call(world):
    return {"resource": world.kestrel.pk, "start": HOURS[9].isoformat(), "called_mw": 5, "produced_mw": 5}


ACCESS = [
    get("auctions", ANYONE, none),
    get("auction", ANYONE, one("cleared")),
    get("auction", OPERATOR, one("draft")),
    get("new-auction", STAFF),
    get("edit-auction", STAFF, one("open")),
    post(
        "edit-auction",
        STAFF,
        one("open"),
        lambda world: {**TERMS, "season_date": "2026-06-01", "0-TMOR-mw": 9},
    ),
    post("open-auction", STAFF, one("draft")),
    get("close-auction", STAFF, one("open")),
    post("close-auction", STAFF, one("open")),
    post("replay-auction", OPERATOR, one("cleared")),
    get("edit-portfolio", ANY_TRADER, one("open")),
    post(
        "edit-portfolio",
        ANY_TRADER,
        one("open"),
        lambda world: {"1-product": "TMOR", "1-mw": 5, "1-price": 9},
    ),
    get("portfolio-offer", OWNERS, one("offer")),
    get("reserve-trades", SIGNED_IN),
    get("new-reserve-trade", ANY_TRADER),
    post("new-reserve-trade", ANY_TRADER, data=lambda world: {**PROPOSAL, "is_selling": "buy"}),
    get("reserve-trade", OWNERS, one("trade")),
    post("confirm-reserve-trade", TRADERS, one("trade")),
    post("cancel-reserve-trade", TRADERS, one("trade")),
    get("reserve-assignment", SIGNED_IN),
    post("reserve-assignment", ANY_TRADER, data=lambda world: {"based_on": 1}),
    get("reserve-delivery", SIGNED_IN, data=on(DAY)),
    get("new-activation", STAFF, data=on(DAY)),
    get("fuel-index", ANYONE),
    get("new-fuel-index", STAFF),
    post("new-fuel-index", STAFF, data=lambda world: FUEL),
    get("api:forward-auction-list", ANYONE),
    get("api:forward-auction-detail", ANYONE, one("cleared")),
    get("api:forward-auction-detail", OPERATOR, one("draft")),
    get("api:forward-auction-run", OPERATOR, one("cleared")),
    post(
        "api:forward-auction-list", STAFF, data=lambda world: {**TERMS, **NEEDS, "season_date": "2027-06-01"}
    ),
    post("api:forward-auction-detail", STAFF, one("open"), lambda world: NEEDS, method="patch"),
    post("api:forward-auction-open", STAFF, one("draft")),
    post("api:forward-auction-close", STAFF, one("open")),
    get("api:forward-offer-list", SIGNED_IN),
    get("api:forward-offer-detail", OWNERS, one("offer")),
    post(
        "api:forward-offer-list",
        ANY_TRADER,
        data=lambda world: {"auction": one("open")(world)[0], "blocks": []},
    ),
    get("api:forward-award-list", SIGNED_IN),
    get("api:forward-award-detail", OWNERS, one("award")),
    get("api:forward-trade-list", SIGNED_IN),
    get("api:forward-trade-detail", OWNERS, one("trade")),
    post("api:forward-trade-list", ANY_TRADER, data=lambda world: {**PROPOSAL, "is_selling": False}),
    post("api:forward-trade-confirm", TRADERS, one("trade")),
    post("api:forward-trade-cancel", TRADERS, one("trade")),
    get("api:forward-assignment-list", SIGNED_IN),
    get("api:forward-assignment-detail", OWNERS, one("assignment")),
    post(
        "api:forward-assignment-list",
        TRADERS,
        data=lambda world: {
            "operating_date": OPEN_DAY,
            "units": [{"resource": world.kestrel.pk, "tmor_mw": 5}],
        },
    ),
    post(
        "api:forward-assignment-copy", TRADERS, one("assignment"), lambda world: {"operating_date": OPEN_DAY}
    ),
    get("api:forward-delivery-list", SIGNED_IN, data=on(DAY)),
    get("api:forward-delivery-resources", SIGNED_IN, data=on(DAY)),
    get("api:fuel-index-list", ANYONE),
    get("api:fuel-index-detail", ANYONE, one("index")),
    post("api:fuel-index-list", STAFF, data=lambda world: FUEL),
    get("api:activation-list", SIGNED_IN),
    get("api:activation-detail", OWNERS, one("activation")),
    post("api:activation-list", STAFF, data=call),
]
