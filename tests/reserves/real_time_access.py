from decimal import Decimal

from core.actor import COMMAND_LINE
from offers.services.energy import submit_energy_offer
from reserves.models import DemandBlock, Load, Rate, Transaction, UnitStatus, ZoneShare
from reserves.services.bids import submit_bids
from reserves.services.units import UnitDetails, save_unit
from reserves.services.zones import set_zone_share
from rules.intervals import INTERVAL
from rules.operating_day import DAY, HOUR, hour_of
from rules.reserves.dispatch.resources import flat_curve
from tests import world as story
from tests.access import ANYONE, OPERATOR, OWNERS, SIGNED_IN, STAFF, TRADERS, get, post
from tests.reserves.dispatching import START, dispatch, enter_load, lay_network, set_status
from tests.reserves.small_market import add_unit, with_reserves

BIDDERS = TRADERS | STAFF


def ready(world):
    """Two dispatches in which Millstream and Thunderhead are marginal. The first entry, a GET, keeps them."""
    if not hasattr(world, "dispatch"):
        with_reserves(world)
        now, low = world.now, {"floor_mw": -20, "ceiling_mw": 0}
        for resource, price in ((world.generator, 30), (world.rival_unit, 70)):
            save_unit(COMMAND_LINE, UnitDetails(resource, [Rate(Decimal(400), Decimal(5))]), now=now)
            curve = flat_curve(Decimal(50), Decimal(400), Decimal(price))
            submit_energy_offer(COMMAND_LINE, resource, story.DAY, curve, now=now)
        world.pump = add_unit(world, "Pump", world.ours, price=80, rate=2, low=-20, high=0, type="dard")
        world.mill = world.add_resource("Mill", world.ours, type="demand_response", **low)
        world.north, world.quay = lay_network(world)
        set_status(world, "on_line", world.u1, world.u2, world.generator, world.rival_unit)
        enter_load(world, 600)
        terms = {"start": coming(world), "bus": world.quay, "price": Decimal(45)}
        block = DemandBlock(resource=world.mill, reduction_mw=Decimal(5), **terms)
        flow = Transaction(participant=world.ours, name="Pebble", scheduled_mw=9, flexible_mw=1, **terms)
        for bid in (block, flow):
            submit_bids(COMMAND_LINE, world.market, [bid], now=now)
        share = {"effective_date": story.DAY, "share_percent": Decimal(40)}
        set_zone_share(COMMAND_LINE, world.zone, world.ours, now=now, **share)
        world.dispatch = dispatch(world, length=2 * INTERVAL)[-1]
    return world


def coming(world):
    return hour_of(world.now) + 2 * HOUR


def none(world):
    ready(world)
    return []


def on_day(world):
    return {"date": story.DAY}


def run(world):
    return [ready(world).dispatch.pk]


def zone(world):
    return [ready(world).zone.pk]


def slug(world):
    return [ready(world).market.slug]


def first(model, **lookups):
    return lambda world: none(world) or [model.objects.filter(**lookups).earliest("pk").pk]


def u1(world):
    return [ready(world).u1.pk]


def hours(world):
    return {"first": coming(world).isoformat(), "last": coming(world).isoformat()}


def bid(world):
    return {"start": coming(world), "bus": world.quay.pk, "price": "45"}


UNIT = {"response_rates": "100, 5", "claimed_10_mw": 0, "claimed_30_mw": 0}
FLOW = {"name": "North", "scheduled_mw": "10", "flexible_mw": "2"}
NETWORK = {"buses": [{"name": "North"}, {"name": "Quay"}]}

PAGES = [
    get("reserve-prices", ANYONE, none, on_day),
    get("lmps", ANYONE, none, on_day),
    get("interval-prices", ANYONE, run),
    get("designations", SIGNED_IN, none, on_day),
    get("reserve-units", SIGNED_IN, none),
    get("edit-unit", BIDDERS, u1),
    post("edit-unit", BIDDERS, u1, lambda world: UNIT | {"bus": world.north.pk}),
    get("dispatch-bids", SIGNED_IN, none),
    get("bid-demand", BIDDERS | {"rival"}, none),
    get("offer-blocks", BIDDERS | {"rival"}, none),
    get("schedule-transaction", BIDDERS | {"rival"}, none),
    post(
        "schedule-transaction",
        BIDDERS | {"rival"},
        data=lambda world: FLOW | hours(world) | bid(world) | {"participant": world.ours.pk},
    ),
    get("withdraw-bids", BIDDERS | {"rival"}, none),
    get("dispatches", OPERATOR, none, on_day),
    get("dispatch", OPERATOR, run),
    post("replay-dispatch", OPERATOR, run),
    get("dispatch-load", OPERATOR, none, on_day),
    post("dispatch-load", STAFF, data=lambda world: hours(world) | {"place": "System", "load_mw": "120"}),
    get("unit-statuses", OPERATOR, none, on_day),
    post(
        "unit-statuses",
        STAFF,
        data=lambda world: {"resources": u1(world), "start": coming(world).isoformat(), "status": "off_line"},
    ),
    get("dispatch-settings", OPERATOR, none),
    post("dispatch-settings", STAFF, data=lambda world: {"feeds_regulation": "on"}),
    get("reserve-zones", OPERATOR, none),
    post("add-zone", STAFF, data=lambda world: {"name": "Hills", "requirement_mw": 5}),
    post("edit-zone", STAFF, zone, lambda world: {"name": "Harbour", "requirement_mw": 5}),
    get("set-zone-share", STAFF, none),
    get("reserve-network", OPERATOR, none),
    post("reserve-network", STAFF, data=lambda world: {"buses": "North,,1\nQuay,Harbour,1"}),
]

API = [
    get("api:reserve-zone-list", ANYONE, none),
    get("api:reserve-zone-detail", ANYONE, zone),
    post("api:reserve-zone-list", STAFF, data=lambda world: {"name": "Hills"}),
    post("api:reserve-zone-detail", STAFF, zone, lambda world: {"requirement_mw": "5"}, method="patch"),
    get("api:zone-share-list", SIGNED_IN, none),
    get("api:zone-share-detail", OWNERS, first(ZoneShare)),
    post(
        "api:zone-share-list",
        STAFF,
        data=lambda world: {
            "zone": world.zone.pk,
            "participant": world.ours.pk,
            "effective_date": story.DAY,
            "share_percent": "50",
        },
    ),
    get("api:bus-list", ANYONE, none),
    get("api:bus-detail", ANYONE, lambda world: [ready(world).quay.pk]),
    get("api:network-detail", OPERATOR, slug),
    post("api:network-detail", STAFF, slug, lambda world: NETWORK, method="put"),
    get("api:reserve-unit-list", SIGNED_IN, none),
    get("api:reserve-unit-detail", OWNERS, lambda world: [ready(world).u1.reserve_unit.pk]),
    post(
        "api:reserve-unit-list",
        BIDDERS,
        data=lambda world: {
            "units": [
                {
                    "resource": world.u1.pk,
                    "bus": world.north.pk,
                    "response_rates": [{"up_to_mw": "100", "mw_per_min": "4"}],
                }
            ]
        },
    ),
    get("api:unit-status-list", SIGNED_IN, none),
    get("api:unit-status-detail", OWNERS, first(UnitStatus, resource__name="U1")),
    post(
        "api:unit-status-list",
        STAFF,
        data=lambda world: {"statuses": [{"resource": world.u1.pk, "start": START, "status": "off_line"}]},
    ),
    post(
        "api:demand-bid-list",
        BIDDERS,
        data=lambda world: {
            "resource": world.pump.pk,
            "operating_date": story.DAY + 3 * DAY,
            "steps": [{"up_to_mw": "10", "price": "80"}],
        },
    ),
    get("api:demand-block-list", SIGNED_IN, none),
    get("api:demand-block-detail", OWNERS, first(DemandBlock)),
    post(
        "api:demand-block-list",
        BIDDERS,
        data=lambda world: {"blocks": [bid(world) | {"resource": world.mill.pk, "reduction_mw": "5"}]},
    ),
    post("api:demand-block-withdraw", BIDDERS, first(DemandBlock)),
    get("api:external-transaction-list", SIGNED_IN, none),
    get("api:external-transaction-detail", OWNERS, first(Transaction)),
    post(
        "api:external-transaction-list",
        BIDDERS,
        data=lambda world: {"transactions": [bid(world) | FLOW | {"participant": world.ours.pk}]},
    ),
    post("api:external-transaction-withdraw", BIDDERS, first(Transaction)),
    get("api:dispatch-load-list", SIGNED_IN, none),
    get("api:dispatch-load-detail", OPERATOR, first(Load)),
    post("api:dispatch-load-list", STAFF, data=lambda world: {"loads": [{"start": START, "load_mw": "9"}]}),
    get("api:dispatch-settings-detail", OPERATOR, slug),
    post(
        "api:dispatch-settings-detail", STAFF, slug, lambda world: {"runs_by_itself": False}, method="patch"
    ),
    get("api:dispatch-list", SIGNED_IN, none),
    get("api:dispatch-detail", OPERATOR, run),
    get("api:dispatch-replay", OPERATOR, run),
    get("api:dispatch-gaps", OPERATOR, none, on_day),
    post("api:dispatch-list", STAFF, data=lambda world: {"start": START, "end": START + HOUR}),
    get("api:reserve-price-list", ANYONE, none),
    get("api:reserve-price-detail", ANYONE, run),
    get("api:reserve-price-hourly", ANYONE, none, on_day),
    get("api:designation-list", SIGNED_IN, none, on_day),
    get("api:designation-hourly", SIGNED_IN, none, on_day),
]

ACCESS = PAGES + API
