"""Short ways to drive the real-time dispatch through its services."""

from decimal import Decimal

from core.actor import COMMAND_LINE
from reserves.five_minutes import intervals_between
from reserves.models import Unit
from reserves.queries.network import BusDetails, LineDetails
from reserves.services.conditions import LoadFigure, StatusChange, change_settings, enter_loads, set_statuses
from reserves.services.dispatching import dispatch_intervals
from reserves.services.network import set_network
from reserves.services.units import UnitDetails, save_unit
from rules.intervals import INTERVAL
from rules.operating_day import HOUR
from tests.world import HOURS

START = HOURS[8]


def set_status(world, status, *resources, start=HOURS[0]):
    given = [StatusChange(resource, start, status) for resource in resources]
    set_statuses(COMMAND_LINE, world.market, given, now=world.now)


def enter_load(world, load_mw, start=START, length=HOUR, place="System"):
    figure = LoadFigure(start, start + length, Decimal(load_mw), place)
    enter_loads(COMMAND_LINE, world.market, [figure], now=world.now)


def dispatch(world, start=START, length=INTERVAL):
    """Run a period just after it has ended, and give its dispatches."""
    starts = intervals_between(start, start + length)
    return dispatch_intervals(COMMAND_LINE, world.market, starts, clock=lambda _: start + length).saved


def fix_requirements(world, spinning_mw=0, ten_minute_mw=0, thirty_minute_mw=0, **switches):
    fixed = {"spinning_mw": spinning_mw, "ten_minute_mw": ten_minute_mw, "thirty_minute_mw": thirty_minute_mw}
    change_settings(COMMAND_LINE, world.market, now=world.now, **fixed, **switches)


def lay_network(world, limit_mw=60):
    """U1 is at North, which has no load. One line joins it to Quay, in the zone, with U2 and Kestrel."""
    buses = [BusDetails("North", load_weight=Decimal(0)), BusDetails("Quay", "Harbour")]
    line = LineDetails("Tie", "North", "Quay", Decimal("0.1"), Decimal(limit_mw))
    set_network(COMMAND_LINE, world.market, buses, [line], now=world.now)
    north, quay = world.market.buses.all()
    for unit in Unit.objects.filter(resource__market=world.market):
        bus = north if unit.resource == world.u1 else quay
        details = UnitDetails(unit.resource, unit.rates, bus, None, unit.claimed_10_mw, unit.claimed_30_mw)
        save_unit(COMMAND_LINE, details, now=world.now)
    return north, quay
