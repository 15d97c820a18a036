"""The last delivery day before today, lived through and settled. A unit trips at its evening peak."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal

import numpy as np

from core.actor import COMMAND_LINE, SCHEDULER, Actor
from core.models import Channel, Market, Participant, Role, User
from core.services import markets
from market.needs import SLOTS, Need
from market.services.prices import finalize_prices
from market.services.requirements import publish_schedule
from market.services.selection import select_hours
from portal.demo import fleet, history
from portal.demo.conditions import ZONE
from portal.demo.reserves import system
from portal.demo.reserves.forward import trade_forward
from reserves.five_minutes import intervals_between
from reserves.models import UnitStatus
from reserves.services.conditions import LoadFigure, StatusChange, change_settings, enter_loads, set_statuses
from reserves.services.delivery_facts import record_activation, record_fuel_index
from reserves.services.dispatching import dispatch_intervals
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.money import rounded
from rules.operating_day import (
    DAY,
    HOUR,
    at_clock_time,
    day_bounds,
    day_of,
    day_start,
    hour_of,
    hours_between,
    hours_of,
)
from rules.reserves.forward.calendar import delivery_days, nearest_delivery_day
from settlement.services.loads import record_loads
from settlement.services.settling import settle_day

_LOAD_MW_AT_HOUR = {0: 370, 4: 340, 8: 470, 13: 490, 17.5: 560, 21: 460, 24: 370}
_LOAD_AHEAD = timedelta(weeks=1)
_TRIP_TIME, _OUTAGE = time(17, 10), timedelta(minutes=30)


def build(*, now: datetime, progress: history.Progress) -> Market:
    """Today is dispatched up to now. The schedule goes on from there, for as long as the load lasts."""
    progress(1, "Adding a market with reserves")
    today = day_of(now, ZONE)
    day = nearest_delivery_day(today - DAY, backward=True)
    opened_at = day_start(day - 3 * DAY, ZONE)
    market = markets.create_market(
        COMMAND_LINE,
        slug="demo-reserves",
        name="Reserves demo",
        is_simulated=True,
        selects_hourly=False,
        has_reserves=True,
        now=opened_at,
    )
    staff = Actor(User.objects.get(role=Role.STAFF), Channel.WEB)
    system.lay_out(market, day, opened_at)
    change_settings(staff, market, feeds_regulation=True, now=opened_at)
    trade_forward(market, staff, day, now)
    for each in delivery_days(day, today):
        price = Decimal("4.10") + Decimal("0.05") * each.weekday()
        record_fuel_index(
            staff, market, operating_date=each, price_per_mmbtu=price, now=day_start(each, ZONE)
        )
    starts = intervals_between(*day_bounds(day, ZONE))
    todays = intervals_between(*day_bounds(today, ZONE))
    figures = [LoadFigure(start, start + INTERVAL, _load_mw(start)) for start in starts + todays]
    later = hours_between(day_start(today + DAY, ZONE), now + _LOAD_AHEAD)
    figures += [LoadFigure(start, start + HOUR, _load_mw(start)) for start in later]
    enter_loads(COMMAND_LINE, market, figures, now=opened_at)
    _trip(market, staff, at_clock_time(day, _TRIP_TIME, ZONE))
    dispatch_intervals(SCHEDULER, market, starts, clock=lambda start: start + HOUR)
    _settle(market, day, min(day_start(day + DAY, ZONE) + timedelta(minutes=10), now))
    begun = [start for start in todays if start <= now]
    dispatch_intervals(SCHEDULER, market, begun, clock=lambda start: min(start + HOUR, now))
    return market


def _load_mw(instant: datetime) -> Decimal:
    local = instant.astimezone(ZONE)
    hour = local.hour + local.minute / 60
    return rounded(float(np.interp(hour, list(_LOAD_MW_AT_HOUR), list(_LOAD_MW_AT_HOUR.values()))), 1)


def _trip(market: Market, staff: Actor, start: datetime) -> None:
    """A steam unit is lost, and two others start. The jet is called on for 30 MW, and gives its EcoMin."""
    stations = system.TRIPPING, system.JET, system.TURBINE
    steam, jet, turbine = (market.resources.get(name=each.name) for each in stations)
    statuses = [
        StatusChange(steam, start, UnitStatus.Status.UNAVAILABLE),
        StatusChange(steam, start + _OUTAGE, UnitStatus.Status.ON_LINE),
        *(StatusChange(each, start, UnitStatus.Status.ON_LINE) for each in (jet, turbine)),
        *(StatusChange(each, start + _OUTAGE, UnitStatus.Status.OFF_LINE) for each in (jet, turbine)),
    ]
    set_statuses(staff, market, statuses, now=start)
    answer = {"called_mw": Decimal(30), "produced_mw": jet.floor_mw}
    record_activation(staff, resource=jet, start=hour_of(start), **answer, now=start + HOUR)


def _settle(market: Market, day: date, now: datetime) -> None:
    """This market buys no regulation, so that its statements show reserves alone."""
    hours, ids = hours_of(day, ZONE), dict(Participant.objects.values_list("code", "pk"))
    needs = dict.fromkeys(SLOTS, Need(0, 0))
    publish_schedule(COMMAND_LINE, market, needs, effective_date=day, now=hours[0] - DAY)
    select_hours(SCHEDULER, market, hours, clock=market.rules_on(day).hourly_deadline, rerun=False)
    finalize_prices(SCHEDULER, market, day, now=now)
    loads: dict[tuple[int, datetime], Decimal] = {}
    for start in hours:
        mwh = sum(map(_load_mw, intervals_between(start, start + HOUR)), Decimal(0)) / INTERVALS_PER_HOUR
        loads |= {(ids[code], start): mwh * share for code, (_, share) in fleet.PARTICIPANTS.items() if share}
    record_loads(SCHEDULER, market, loads, now=now)
    settle_day(SCHEDULER, market, day, now=now)
