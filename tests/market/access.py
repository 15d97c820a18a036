from decimal import Decimal

from core.actor import COMMAND_LINE
from core.models import Market
from market.models import EnergyPrice, InputAlert, RegulationPrice, Stage, UnitReport
from market.needs import SLOTS, Need
from market.services.explaining import try_offer
from market.services.requirements import create_draft, override_hours
from market.services.selection import select_hour
from market.services.steering import instruct
from rules.operating_day import DAY, HOUR, hour_of
from tests import world as story
from tests.access import ANYONE, OPERATOR, OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post

NEED = {"capacity_mw": 80, "service_mw": 800}
TRIAL = {
    "capacity_price": "9",
    "ito_price": "0",
    "service_price": "0.2",
    "arr_mw_per_min": "10",
    "high_limit_mw": "250",
    "low_limit_mw": "100",
}
BLOCK = {"first_month": 1, "last_month": 1, "first_hour": 1, "last_hour": 1, "block": "", **NEED}
SWITCHES = {"warning_hours": 3, "catch_up_hours": 24, "what_ifs_a_day": 5}


def run(world):
    return [world.market.runs.first().pk]


def award(world):
    return [world.generator.awards.first().pk]


def award_hour(world):
    return [world.generator.pk, story.HOURS[0]]


def published(world):
    return [world.market.schedules.exclude(published_at=None).first().pk]


def draft(world):
    standing = world.market.schedules.filter(published_at=None).first()
    needs = dict.fromkeys(SLOTS, Need(**NEED))
    return [(standing or create_draft(COMMAND_LINE, world.market, needs, now=world.now, **later(world))).pk]


def later(world):
    return {"effective_date": world.market.day_of(world.now) + DAY}


def next_hour(world):
    return (hour_of(world.now) + HOUR).isoformat()


def hours(world):
    return {"first": next_hour(world), "last": next_hour(world)}


def instruction(world):
    period = {"start": story.HOURS[0], "end": story.HOURS[1]}
    return [
        instruct(
            COMMAND_LINE, world.market, kind="minimum_arr", amount=Decimal(5), now=world.now, **period
        ).pk
    ]


def correction(world):
    return {"start": story.HOURS[0].isoformat(), "capacity_prices": ["77"], "reason": "A wrong offer."}


def alert(world):
    details = {"first_start": world.now, "hours": 1, "raised_at": world.now}
    return [InputAlert.objects.get_or_create(market=world.market, missing="a price", defaults=details)[0].pk]


def unit_report(world):
    details = {"resource": world.generator, "start": story.HOURS[0], "reported_at": world.now}
    return [(UnitReport.objects.first() or UnitReport.objects.create(**details)).pk]


def unit_state(world):
    """Only for a post, which is rolled back: it changes the world's rulebook to one that takes reports."""
    Market.objects.filter(pk=world.market.pk).update(rulebook="isone-legacy")
    return {"resource": world.generator.pk, "output_mw": "175"}


def what_if(world):
    return [try_offer(world.actor("trader"), world.generator.awards.first(), story.terms(), now=world.now).pk]


def run_under_way(world):
    """An hour that needs nothing, so that every resource is free to be a replacement."""
    start = hour_of(world.now)
    override_hours(COMMAND_LINE, world.market, {start: Need(0, 0)}, reason="Calm", now=world.now)
    world.record_lmp([start], 40, Stage.FORECAST)
    return [select_hour(COMMAND_LINE, world.market, start, now=world.now).pk]


def replacement(world):
    run_under_way(world)
    return {"resource": world.battery.pk, "reason": "reliability"}


def minimum_arr(world):
    return {"kind": "minimum_arr", "amount": "5", "start": story.HOURS[0], "end": story.HOURS[1]}


ACCESS = [
    get("requirements", ANYONE),
    get("override-requirement", STAFF),
    post("override-requirement", STAFF, data=lambda world: {**hours(world), **NEED, "reason": "Storm"}),
    get("requirement-share", SIGNED_IN),
    get("schedules", ANYONE),
    get("schedule", ANYONE, published),
    get("schedule", OPERATOR, draft),
    get("new-schedule", STAFF),
    post("new-schedule", STAFF, data=lambda world: {**later(world), **NEED}),
    get("edit-schedule", STAFF, draft),
    post("edit-schedule", STAFF, draft, lambda world: BLOCK),
    post("publish-schedule", STAFF, draft, lambda world: {**later(world), "revision": 1}),
    post("discard-schedule", STAFF, draft),
    get("api:requirement-list", ANYONE),
    post(
        "api:requirement-list",
        STAFF,
        data=lambda world: {"reason": "Storm", "hours": [{"start": next_hour(world), **NEED}]},
    ),
    post(
        "api:requirement-share",
        SIGNED_IN,
        data=lambda world: {"operating_date": story.DAY, "load_mw": [1], "system_load_mw": [2]},
    ),
    get("api:schedule-list", ANYONE),
    post("api:schedule-list", STAFF, data=later),
    get("api:schedule-detail", ANYONE, published),
    get("api:schedule-detail", OPERATOR, draft),
    post("api:schedule-detail", STAFF, draft, later, method="patch"),
    post("api:schedule-detail", STAFF, draft, method="delete"),
    post("api:schedule-publish", STAFF, draft),
    get("api:schedule-compare", OPERATOR, draft),
    get("prices", ANYONE),
    get("price-history", ANYONE),
    post("finalize-prices", STAFF),
    get("correct-prices", STAFF),
    post("correct-prices", STAFF, data=correction),
    get("energy-prices", OPERATOR),
    post("energy-prices", STAFF, data=lambda world: {**hours(world), "lmp": "40"}),
    get("api:price-list", ANYONE),
    get("api:price-detail", ANYONE, lambda world: [RegulationPrice.objects.first().pk]),
    post("api:price-finalize", STAFF, data=lambda world: {"operating_date": story.DAY}),
    post("api:price-correct", STAFF, data=correction),
    get("api:energy-price-list", ANYONE),
    post(
        "api:energy-price-list", STAFF, data=lambda world: {"hours": [{"start": next_hour(world), "lmp": 4}]}
    ),
    get("api:energy-price-detail", ANYONE, lambda world: [EnergyPrice.objects.first().pk]),
    get("selections", OPERATOR),
    post("selections", STAFF, data=hours),
    get("selection", OPERATOR, run),
    post("rerun-selection", STAFF, run),
    post("replay-selection", OPERATOR, run),
    post("add-replacement", STAFF, run_under_way, replacement),
    get("steering", OPERATOR),
    post("steering", STAFF, data=lambda world: {**hours(world), "kind": "minimum_arr", "amount": 5}),
    post("withdraw-instruction", STAFF, instruction),
    get("unit-reports", OPERATOR),
    post("unit-reports", STAFF, data=lambda world: {**hours(world), **unit_state(world)}),
    get("api:unit-report-list", SIGNED_IN),
    post("api:unit-report-list", STAFF, data=lambda world: {"start": next_hour(world), **unit_state(world)}),
    get("api:unit-report-detail", OWNERS, unit_report),
    get("selection-settings", OPERATOR),
    post("selection-settings", STAFF, data=lambda world: SWITCHES),
    get("api:selection-list", SIGNED_IN),
    post("api:selection-list", STAFF, data=lambda world: {"start": next_hour(world)}),
    get("api:selection-detail", OPERATOR, run),
    get("api:selection-inputs", OPERATOR, run),
    post("api:selection-replay", OPERATOR, run),
    post("api:selection-replacement", STAFF, data=replacement),
    get("api:selection-alert-list", SIGNED_IN),
    get("api:selection-alert-detail", OPERATOR, alert),
    get("api:selection-settings-detail", OPERATOR, lambda world: ["test"]),
    post(
        "api:selection-settings-detail", STAFF, lambda world: ["test"], lambda world: SWITCHES, method="patch"
    ),
    get("api:instruction-list", SIGNED_IN),
    post("api:instruction-list", STAFF, data=minimum_arr),
    get("api:instruction-detail", OPERATOR, instruction),
    post("api:instruction-withdraw", STAFF, instruction),
    get("resource-awards", OWNERS, generator),
    post("break-evens", OWNERS, generator),
    get("award", OWNERS, award_hour),
    post("award", TRADERS, award_hour, lambda world: TRIAL),
    get("api:award-list", SIGNED_IN),
    get("api:award-detail", OWNERS, award),
    get("api:award-break-even", OWNERS, award),
    get("api:what-if-detail", OWNERS, what_if),
    get("api:what-if-list", SIGNED_IN),
    post("api:what-if-list", TRADERS, data=lambda world: {"award": award(world)[0], **TRIAL}),
]
