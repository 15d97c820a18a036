from core.models import Market
from market.models import SignalMileage
from tests.access import ANYONE, get
from tests.world import HOURS


def two_signal_market():
    details = {"name": "Two signals", "rulebook": "pjm-2015", "selects_hourly": False}
    return Market.objects.get_or_create(details, slug="signals")[0]


def mileage(world):
    hour = {"market": two_signal_market(), "start": HOURS[0], "signal": "RegA"}
    return [SignalMileage.objects.get_or_create({"mileage": 5, "recorded_at": world.now}, **hour)[0].pk]


ACCESS = [
    get("signal-mileage", ANYONE, data=lambda world: {"market": two_signal_market().slug}),
    get("api:signal-mileage-list", ANYONE),
    get("api:signal-mileage-detail", ANYONE, mileage),
]
