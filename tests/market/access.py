from market.models import RegulationPrice
from rules.operating_day import HOUR, hour_of
from tests.access import ANYONE, OPERATOR, OWNERS, SIGNED_IN, STAFF, generator, get, post

NEED = {"capacity_mw": 80, "service_mw": 800}


def run(world):
    return [world.market.runs.first().pk]


def next_hour(world):
    return (hour_of(world.now) + HOUR).isoformat()


def hours(world):
    return {"first": next_hour(world), "last": next_hour(world)}


ACCESS = [
    get("requirements", ANYONE),
    get("override-requirement", STAFF),
    post("override-requirement", STAFF, data=lambda world: {**hours(world), **NEED, "reason": "Storm"}),
    get("api:requirement-list", ANYONE),
    post(
        "api:requirement-list",
        STAFF,
        data=lambda world: {"reason": "Storm", "hours": [{"start": next_hour(world), **NEED}]},
    ),
    get("prices", ANYONE),
    get("selections", OPERATOR),
    post("selections", STAFF, data=hours),
    get("selection", OPERATOR, run),
    get("resource-awards", OWNERS, generator),
    get("api:price-list", ANYONE),
    get("api:price-detail", ANYONE, lambda world: [RegulationPrice.objects.first().pk]),
    get("api:selection-list", SIGNED_IN),
    get("api:selection-detail", OPERATOR, run),
    post("api:selection-list", STAFF, data=lambda world: {"start": next_hour(world)}),
    get("api:award-list", SIGNED_IN),
    get("api:award-detail", OWNERS, lambda world: [world.generator.awards.first().pk]),
]
