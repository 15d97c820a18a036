"""Living through simulated hours: select, dispatch, score, audit and settle, each at its own time."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import groupby

from audits.models import AuditTest
from audits.services.reports import issue_report
from audits.services.reviews import review_test
from audits.services.scoring import score_new_telemetry
from audits.services.telemetry import record_telemetry
from core import formats
from core.actor import SCHEDULER
from core.models import Market, Participant, Resource
from market.models import Award, EnergyPrice, SignalMileage, Stage, SystemLoad
from market.queries.selection import current_awards
from market.services.prices import finalize_prices
from market.services.selection import select_hours
from market.services.series import record_figures
from portal.demo.conditions import Conditions, random_for
from portal.demo.control_room import ControlRoom, signing_off
from portal.demo.fleet import LATE_RESPONDER, PARTICIPANTS
from rules.money import rounded
from rules.operating_day import DAY, HOUR, day_start, hour_of, hours_between, hours_of
from rules.telemetry import Readings, join
from settlement.services.loads import record_loads
from settlement.services.settling import settle_day

Progress = Callable[[float, str], None]

HISTORY = 7 * DAY
FORECAST = 3 * DAY


def is_behind(market: Market, now: datetime) -> bool:
    return _simulated_until(market, now) < hour_of(now)


def catch_up(market: Market, *, now: datetime, progress: Progress) -> int:
    """Simulate the hours that have ended since the last ones, going back a week at most."""
    start = _simulated_until(market, now)
    live_through(market, ControlRoom(Conditions()), start, hour_of(now), now=now, progress=progress)
    look_ahead(market, Conditions(), now=now)
    return (hour_of(now) - start) // HOUR


def live_through(
    market: Market, room: ControlRoom, start: datetime, end: datetime, *, now: datetime, progress: Progress
) -> None:
    for day, group in groupby(hours_between(start, end), market.day_of):
        hours = list(group)
        progress((hours[0] - start) / (end - start), f"Selecting, scoring and settling {formats.day(day)}")
        over_at = min(hours[-1] + HOUR + timedelta(minutes=10), now)
        _record_system(market, room.conditions, hours, Stage.FORECAST, min(hours[0] - HOUR, now))
        _regulate(market, room, hours, over_at)
        _record_system(market, room.conditions, hours, Stage.FINAL, over_at)
        _record_loads(market, room.conditions, hours, over_at)
        if hours[-1] == hours_of(day, market.zone)[-1]:
            finalize_prices(SCHEDULER, market, day, now=over_at)
            settle_day(SCHEDULER, market, day, now=over_at)


def look_ahead(market: Market, conditions: Conditions, *, now: datetime) -> None:
    """Forecast the open days, and select the hour that is under way."""
    _record_system(market, conditions, hours_between(now, now + FORECAST), Stage.FORECAST, now)
    _select(market, [hour_of(now)])


def audit_everyone(market: Market, day: date) -> None:
    """Accept the tests found up to the end of a day, and issue a report wherever they are enough."""
    now = day_start(day + DAY, market.zone) + timedelta(minutes=15)
    pending = AuditTest.objects.filter(resource__market=market, status=AuditTest.Status.PENDING, end__lt=now)
    tests = pending.select_related("resource__market").order_by("resource", "start")
    for resource, group in groupby(tests, lambda test: test.resource):
        accepted = [review_test(SCHEDULER, test, accept=True, now=now) for test in group]
        is_enough = len(accepted) >= market.rules_on(day).parameters.audit.fewest_tests
        # A report would bar the late responder, whose recent hours are worth looking at.
        if is_enough and resource.name != LATE_RESPONDER.name:
            issue_report(SCHEDULER, resource, now=now)


def _simulated_until(market: Market, now: datetime) -> datetime:
    latest = market.load_obligations.filter(start__lt=now).order_by("-start").first()
    earliest = day_start(market.day_of(now - HISTORY), market.zone)
    return max(latest.start + HOUR, earliest) if latest else earliest


def _regulate(market: Market, room: ControlRoom, hours: list[datetime], now: datetime) -> None:
    _select(market, hours)
    resources = market.resources.in_bulk()
    selected: dict[datetime, list[Award]] = defaultdict(list)
    for award in current_awards(market, hours[0] - HOUR, hours[-1] + HOUR).filter(is_selected=True):
        award.resource = resources[award.resource_id]
        selected[award.start].append(award)
    telemetry: dict[Resource, list[Readings]] = defaultdict(list)
    for start in hours:
        awards = selected[start]
        for last in selected[start - HOUR]:
            if all(award.resource_id != last.resource_id for award in awards):
                telemetry[last.resource].append(signing_off(last))
        for award, readings in zip(awards, room.run_hour(start, awards), strict=True):
            telemetry[award.resource].append(readings)
    moved = [
        SignalMileage(start=start, stage=Stage.FINAL, signal=signal, mileage=mileage)
        for start in hours
        for signal, mileage in room.mileages.pop(start, {}).items()
    ]
    record_figures(SCHEDULER, market, moved, now=now)
    for resource, parts in telemetry.items():
        record_telemetry(SCHEDULER, resource, join(parts), now=now)
    score_new_telemetry(SCHEDULER, market, now=now)


def _select(market: Market, hours: list[datetime]) -> None:
    """Select each hour as its offers close, unless the schedule already has."""
    select_hours(SCHEDULER, market, hours, clock=market.rules_at(hours[0]).hourly_deadline, rerun=False)


def _record_system(
    market: Market, conditions: Conditions, hours: list[datetime], stage: Stage, now: datetime
) -> None:
    system = {start: conditions.system_hour(start) for start in hours}
    prices = [
        EnergyPrice(start=start, stage=stage, lmp=hour.lmp, energy_component=hour.energy_component)
        for start, hour in system.items()
    ]
    record_figures(SCHEDULER, market, prices, now=now)
    loads = [SystemLoad(start=start, stage=stage, load_mwh=hour.load_mwh) for start, hour in system.items()]
    record_figures(SCHEDULER, market, loads, now=now)


def _record_loads(market: Market, conditions: Conditions, hours: list[datetime], now: datetime) -> None:
    """Share each hour's system load among those who serve it. The last of them takes what is left."""
    ids = dict(Participant.objects.values_list("code", "pk"))
    *others, (last, _) = [(ids[code], share) for code, (_, share) in PARTICIPANTS.items() if share]
    loads: dict[tuple[int, datetime], Decimal] = {}
    for start in hours:
        total_mwh, random = conditions.system_hour(start).load_mwh, random_for(start, 4)
        served = {pk: rounded(float(total_mwh * share) * random.normal(1, 0.02), 3) for pk, share in others}
        served[last] = total_mwh - sum(served.values())
        loads |= {(pk, start): mwh for pk, mwh in served.items()}
    record_loads(SCHEDULER, market, loads, now=now)
