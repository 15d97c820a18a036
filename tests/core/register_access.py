from decimal import Decimal

from core.actor import COMMAND_LINE
from core.models import Resource
from core.services import resources, tokens
from rules.register import Member
from tests.access import ANYONE, OWNERS, SIGNED_IN, STAFF, TRADERS, generator, get, post
from tests.core import applicants
from tests.core.form_filling import parameters_form
from tests.world import DAY, PASSWORD

MANAGERS = STAFF | {"administrator"}
ANY_MANAGER = MANAGERS | {"rival"}
DETAILS = {"name": "Reel", "floor_mw": 0, "ceiling_mw": 50, "registered_arr_mw_per_min": 5, "deadband_mw": 1}
MARKET = {"name": "Second", "slug": "second", "rulebook": "isone-2015", "time_zone": "UTC"}
USER = {"username": "new", "role": "viewer", "password": PASSWORD}
COMMENT = {"comment": "Reviewed."}


def given(data):
    return lambda world: data


def draft(world):
    return [(Resource.objects.filter(name="Spindle").first() or applicants.eligible(world)).pk]


def rejected(world):
    Resource.objects.filter(pk__in=draft(world)).update(status=Resource.Status.REJECTED)
    return draft(world)


def battery(world):
    return [world.battery.pk]


def market(world):
    return [world.market.pk]


def ours(world):
    return [world.ours.pk]


def viewer(world):
    return [world.users["viewer"].pk]


def token(world):
    return [tokens.create_token(COMMAND_LINE, world.users["trader"], name="Old", now=world.now)[0].pk]


def ownership(world):
    resources.set_owners(COMMAND_LINE, world.generator, {world.ours: Decimal(100)}, since=DAY, now=world.now)
    return [world.generator.ownerships.get().pk]


def sub_resource(world):
    members = [Member(name, Decimal("0.5"), True, True) for name in "AB"]
    resources.set_sub_resources(COMMAND_LINE, world.battery, members, now=world.now)
    return [world.battery.sub_resources.first().pk]


def form(name, allowed, args=lambda world: [], data=None):
    return [get(name, allowed, args), post(name, allowed, args, data if callable(data) else given(data))]


def patch(name, allowed, args, data):
    return post(name, allowed, args, given(data), method="patch")


ACCESS = [
    get("resources", SIGNED_IN),
    get("resource-details", OWNERS, generator),
    get("resource-details", OWNERS, draft),
    *form("register-resource", ANY_MANAGER, data=lambda world: DETAILS | {"lead_participant": world.ours.pk}),
    *form("amend-resource", MANAGERS, draft, DETAILS | {"asset_id": 9, "first_dispatch_method": "ENC"}),
    *form("amend-resource", STAFF, generator, DETAILS),
    *form("set-owners", MANAGERS, draft, {"since": DAY, "owners": "ALDER, 100"}),
    *form("set-owners", STAFF, generator, {"since": DAY, "owners": "ALDER, 100"}),
    *form("set-sub-resources", MANAGERS, draft, {"sub_resources": "A, 0.5, yes, yes"}),
    *form("change-dispatch-method", MANAGERS, battery, {"method": "ENC", "effective_date": "2026-07-01"}),
    post("resubmit-resource", MANAGERS, rejected),
    post("record-checklist", STAFF, draft),
    *form("approve-resource", STAFF, draft, COMMENT),
    *form("reject-resource", STAFF, draft, COMMENT),
    *form("edit-factors", STAFF, generator, COMMENT | {"derate_factor": "0.5", "service_factor": 10}),
    *form("set-exclusion", STAFF, generator, {"reason": "Bad telemetry"}),
    get("users", ANY_MANAGER),
    *form("add-user", ANY_MANAGER, data=lambda world: USER | {"participant": world.ours.pk}),
    *form("user", MANAGERS, viewer, {"role": "trader"}),
    *form("set-password", MANAGERS, viewer, {"password": PASSWORD}),
    get("participants", STAFF),
    *form("add-participant", STAFF, data={"name": "Cedar", "code": "CEDAR"}),
    *form("participant", STAFF, ours, {"name": "Cedar", "code": "CEDAR"}),
    get("markets", STAFF),
    *form("add-market", STAFF, data=MARKET),
    *form("edit-market", STAFF, market, MARKET),
    get("parameters", ANYONE),
    *form("publish-parameters", STAFF, data=lambda world: parameters_form(world, {"audit.most_tests": 9})),
    *form("tokens", SIGNED_IN, data={"name": "Mine"}),
    post("revoke-token", TRADERS | STAFF, token),
    get("api:market-list", ANYONE),
    post("api:market-list", STAFF, data=given(MARKET)),
    get("api:market-detail", ANYONE, market),
    patch("api:market-detail", STAFF, market, {"selects_hourly": False}),
    get("api:market-parameters", ANYONE, market),
    post(
        "api:market-parameters",
        STAFF,
        market,
        given({"effective_date": "2026-06-01", "reason": "Review", "values": {"audit.most_tests": 9}}),
    ),
    get("api:participant-list", SIGNED_IN),
    post("api:participant-list", STAFF, data=given({"name": "Cedar", "code": "CEDAR"})),
    get("api:participant-detail", OWNERS, ours),
    patch("api:participant-detail", STAFF, ours, {"name": "Cedar"}),
    get("api:user-list", ANY_MANAGER),
    post("api:user-list", MANAGERS, data=lambda world: USER | {"participant": world.ours.pk}),
    get("api:user-me", SIGNED_IN),
    get("api:user-detail", MANAGERS, viewer),
    patch("api:user-detail", MANAGERS, viewer, {"is_active": False}),
    post("api:user-password", MANAGERS, viewer, given({"password": PASSWORD})),
    get("api:token-list", SIGNED_IN),
    post("api:token-list", SIGNED_IN, data=given({"name": "Mine"})),
    post("api:token-list", TRADERS, data=lambda world: {"name": "Its", "user": world.users["trader"].pk}),
    get("api:token-detail", TRADERS | STAFF, token),
    post("api:token-revoke", TRADERS | STAFF, token),
    get("api:resource-list", SIGNED_IN),
    post(
        "api:resource-list",
        MANAGERS,
        data=lambda world: DETAILS | {"type": "atrr", "lead_participant": world.ours.pk},
    ),
    get("api:resource-detail", OWNERS, generator),
    patch("api:resource-detail", MANAGERS, draft, {"name": "Reel"}),
    patch("api:resource-detail", STAFF, generator, {"name": "Reel"}),
    get("api:resource-checklist", OWNERS, draft),
    post("api:resource-checklist", STAFF, draft, given({"items": {"telemetry": False}})),
    post("api:resource-approve", STAFF, draft, given({})),
    post("api:resource-reject", STAFF, draft, given(COMMENT)),
    post("api:resource-resubmit", MANAGERS, rejected),
    post("api:resource-dispatch-method", MANAGERS, battery, given({"method": "ENT"})),
    post("api:resource-factors", STAFF, generator, given(COMMENT | {"derate_factor": "0.5"})),
    post("api:resource-exclusion", STAFF, generator, given({"reason": "Bad telemetry"})),
    post(
        "api:resource-owners",
        MANAGERS,
        draft,
        given({"effective_date": DAY, "owners": [{"participant": "ALDER", "share_percent": 100}]}),
    ),
    post("api:resource-sub-resources", MANAGERS, draft, given({"sub_resources": []}), method="put"),
    get("api:ownership-list", SIGNED_IN),
    get("api:ownership-detail", OWNERS, ownership),
    get("api:sub-resource-list", SIGNED_IN),
    get("api:sub-resource-detail", OWNERS, sub_resource),
]
