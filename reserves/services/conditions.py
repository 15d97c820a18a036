"""Entering load and which units are on line, and switching the dispatch's schedule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Market, Resource
from core.services import changes
from core.services.saving import assign, save_valid
from market.services.series import lock_market
from reserves.five_minutes import interval_of, intervals_between, place_in_hour
from reserves.models import Bus, DispatchSettings, Load, UnitStatus, Zone
from reserves.models.network import REST_OF_SYSTEM, SYSTEM
from reserves.places import Places
from reserves.queries.conditions import loads_between, settings_of, units_of
from reserves.services.guards import require_operator
from rules.errors import InvalidInput, Problem
from rules.intervals import INTERVALS_PER_HOUR
from rules.money import plain
from rules.operating_day import hour_of
from rules.reserves.dispatch.resources import MOST_MW

_BATCH = 500


@dataclass(frozen=True)
class LoadFigure:
    """The load from `start` until `end`. No MW takes back what was given for that place and time."""

    start: datetime
    end: datetime
    load_mw: Decimal | None
    place: str = SYSTEM


@dataclass(frozen=True)
class StatusChange:
    resource: Resource
    start: datetime
    status: str


@transaction.atomic
def enter_loads(actor: Actor, market: Market, figures: Sequence[LoadFigure], *, now: datetime) -> int:
    """Save figures over any earlier ones, and say how many hours of places changed."""
    require_operator(actor, market)
    lock_market(market)
    places = Places.of(market)
    InvalidInput.raise_for(
        problem.at_row(row) for row, each in enumerate(figures, 1) for problem in _faults_in(each, places)
    )
    if not figures:
        return 0
    period = min(each.start for each in figures), max(each.end for each in figures)
    rows = {(load.start, load.place): load for load in loads_between(market, *period)}
    before = {key: list(load.intervals) for key, load in rows.items()}
    for figure in figures:
        place = places.named(figure.place)
        for start in intervals_between(figure.start, figure.end):
            if (key := (hour_of(start), str(place))) not in rows:
                rows[key] = _blank_load(market, key[0], place)
            rows[key].intervals[place_in_hour(start)] = (
                None if figure.load_mw is None else plain(figure.load_mw)
            )
    blank = [None] * INTERVALS_PER_HOUR
    changed = [load for key, load in rows.items() if load.intervals != before.get(key, blank)]
    for first in range(0, len(changed), _BATCH):
        Load.objects.filter(pk__in=[load.pk for load in changed[first : first + _BATCH] if load.pk]).delete()
    for load in changed:
        load.pk, load.recorded_at = None, now
    Load.objects.bulk_create([load for load in changed if load.intervals != blank], batch_size=_BATCH)
    if changed:
        summary = (
            f"{market}: entered the load of {formats.count(len({row.start for row in changed}), 'hour')}"
        )
        changes.record(actor, "load.entered", f"{summary}, from {market.day_of(period[0])}.", now=now)
    return len(changed)


@transaction.atomic
def set_statuses(actor: Actor, market: Market, given: Sequence[StatusChange], *, now: datetime) -> int:
    """Each holds until the unit's next, and replaces one that begins at the same time."""
    require_operator(actor, market)
    entered = set(units_of(market).values_list("resource", flat=True))
    InvalidInput.raise_for(
        problem.at_row(row) for row, each in enumerate(given, 1) for problem in _faults_of(each, entered)
    )
    latest = {(each.resource, each.start): each.status for each in given}
    UnitStatus.objects.bulk_create(
        [
            UnitStatus(resource=resource, start=start, status=status, recorded_at=now)
            for (resource, start), status in latest.items()
        ],
        batch_size=_BATCH,
        update_conflicts=True,
        unique_fields=["resource", "start"],
        update_fields=["status", "recorded_at"],
    )
    units = formats.count(len({resource for resource, _ in latest}), "unit")
    changes.record(actor, "unit_status.set", f"{market}: set the status of {units}.", now=now)
    return len(latest)


@transaction.atomic
def change_settings(actor: Actor, market: Market, *, now: datetime, **switches: object) -> DispatchSettings:
    require_operator(actor, market)
    lock_market(market)
    settings = settings_of(market)
    if changed := assign(settings, switches):
        save_valid(settings)
        summary = f"{market}: changed {'; '.join(changed.values())}."
        changes.record(actor, "dispatch_settings.changed", summary, now=now)
    return settings


def _blank_load(market: Market, start: datetime, place: Bus | Zone | str | None) -> Load:
    return Load(
        market=market,
        start=start,
        bus=place if isinstance(place, Bus) else None,
        zone=place if isinstance(place, Zone) else None,
        is_rest_of_system=place == REST_OF_SYSTEM,
        intervals=[None] * INTERVALS_PER_HOUR,
    )


def _faults_in(figure: LoadFigure, places: Places) -> Iterator[Problem]:
    yield from _off_the_grid(figure.start)
    place = places.named(figure.place)
    if place is None:
        message = f"“{figure.place}” is not a bus, a zone, “{REST_OF_SYSTEM}” or “{SYSTEM}”."
        yield Problem("unknown_place", message, "place")
    elif not isinstance(place, Bus) and str(place) not in (SYSTEM, *places.areas):
        yield Problem("no_bus", f"{place} has no bus for the load to be at.", "place")
    if figure.load_mw is not None and not 0 <= figure.load_mw <= MOST_MW:
        yield Problem("out_of_range", f"Load must be from 0 to {MOST_MW:,} MW.", "load_mw")


def _faults_of(change: StatusChange, entered: set[int]) -> Iterator[Problem]:
    yield from _off_the_grid(change.start)
    if change.resource.pk not in entered:
        yield Problem("not_a_unit", f"{change.resource} is not a reserve unit of this market.", "resource")


def _off_the_grid(start: datetime) -> Iterator[Problem]:
    if start != interval_of(start):
        yield Problem("not_an_interval", "Give the start of a five-minute interval.", "start")
