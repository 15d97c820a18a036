from core.models import Market, Resource
from market.models import SelfScheduleRequest
from market.services.self_schedules import decide_request, send_request
from rules.operating_day import hour_of
from tests.access import OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post


def starting(world):
    """Only for a post, which is rolled back: it changes the world's rulebook to one that takes requests."""
    Market.objects.filter(pk=world.market.pk).update(rulebook="isone-legacy")
    return {"resource": world.generator.pk, "ask": "start"}


def pending(world):
    resource = Resource.objects.get(pk=starting(world)["resource"])
    return [send_request(world.actor("trader"), resource, ask="start", now=hour_of(world.now)).pk]


def approved(world):
    request = SelfScheduleRequest.objects.get(pk=pending(world)[0])
    return [decide_request(world.actor("staff"), request, approve=True, now=hour_of(world.now)).pk]


def withdrawn(world):
    details = {"ask": "stop", "requested_at": world.now, "closed_at": world.now}
    return [world.generator.self_schedule_requests.get_or_create(status="withdrawn", defaults=details)[0].pk]


def approval(world):
    return {"approve": True}


def an_hour(world):
    return {"hours": 1}


ACCESS = [
    get("self-schedules", SIGNED_IN),
    get("send-self-schedule", TRADERS, generator),
    post("send-self-schedule", TRADERS, generator, starting),
    get("self-schedule", OWNERS, withdrawn),
    post("self-schedule", STAFF, pending, approval),
    post("withdraw-self-schedule", TRADERS, pending),
    get("direct-self-schedule", STAFF, withdrawn),
    post("direct-self-schedule", STAFF, approved, an_hour),
    get("api:self-schedule-list", SIGNED_IN),
    post("api:self-schedule-list", TRADERS, data=starting),
    get("api:self-schedule-detail", OWNERS, withdrawn),
    post("api:self-schedule-decide", STAFF, pending, approval),
    post("api:self-schedule-withdraw", TRADERS, pending),
    post("api:self-schedule-direct", STAFF, approved, an_hour),
]
