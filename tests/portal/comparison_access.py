from portal.comparison.services import compare
from tests.access import OPERATOR, SIGNED_IN, get, post
from tests.world import DAY, HOURS


def comparison(world):
    standing = world.market.comparisons.first()
    made = standing or compare(
        world.actor("staff"), world.market, DAY, now=world.now, progress=lambda *_: None
    )
    return [made.pk]


def compared_resource(world):
    return [*comparison(world), world.generator.pk]


def day(world):
    return {"operating_date": DAY}


# The world is a real market. `test_comparison.py` has what a participant gets of a simulated one.
ACCESS = [
    get("comparisons", SIGNED_IN),
    post("comparisons", OPERATOR, data=day),
    get("comparison", OPERATOR, comparison),
    get("compared-hour", OPERATOR, lambda world: [*comparison(world), HOURS[0]]),
    get("compared-resource", OPERATOR, compared_resource),
    get("api:comparison-list", SIGNED_IN),
    post("api:comparison-list", OPERATOR, data=day),
    get("api:comparison-detail", OPERATOR, comparison),
    get("api:comparison-resources", OPERATOR, comparison),
]
