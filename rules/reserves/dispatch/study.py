"""A day of five-minute dispatches of a test system, whose data is hourly and says nothing of commitment."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from rules.reserves.dispatch.case import INTERVAL_MINUTES, Case, Network, Requirements
from rules.reserves.dispatch.clearing import Clearing
from rules.reserves.dispatch.grid import Floats
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.resources import Resource
from rules.reserves.dispatch.rounding import in_mw
from rules.reserves.dispatch.solver import Dispatcher

HOURS = 24
INTERVALS_AN_HOUR = 60 // INTERVAL_MINUTES
INTERVALS = HOURS * INTERVALS_AN_HOUR
_TURNING_POINTS = (0, INTERVALS_AN_HOUR // 2, INTERVALS_AN_HOUR - 1)

Hourly = dict[str, list[float]]
"""Twenty-four values for each name."""


@dataclass(frozen=True, slots=True)
class StudySystem:
    network: Network
    resources: tuple[Resource, ...]
    full_load_costs: dict[str, Decimal]
    """In $/MWh, for each resource that may be off line. The others follow a forecast."""
    must_take: frozenset[str]
    """Those that give all of their forecast. The others may be curtailed."""


@dataclass(frozen=True, slots=True)
class StudyDay:
    loads_mw: Hourly
    forecasts_mw: Hourly
    zones_mw: Hourly

    @property
    def total_load_mw(self) -> Floats:
        """In each five-minute interval."""
        return _in_intervals(self.loads_mw).sum(axis=1)

    def with_load_times(self, factor: float) -> "StudyDay":
        return replace(
            self, loads_mw={bus: [mw * factor for mw in mws] for bus, mws in self.loads_mw.items()}
        )


def run_day(system: StudySystem, day: StudyDay, requirements: Requirements) -> Iterator[tuple[Case, Outcome]]:
    """Dispatch each interval in turn, ramping from the one before.

    Before each hour, units are put on line until its start, middle and end could be met with no shortage
    or overload, ramps aside (ours). None goes off line again that day, which the system would feel as a trip.
    """
    dispatcher, outcome = Dispatcher(), None
    loads_mw, forecasts_mw = _in_intervals(day.loads_mw), _in_intervals(day.forecasts_mw)

    def case_of(interval: int, resources: tuple[Resource, ...]) -> Case:
        forecasts = zip(day.forecasts_mw, forecasts_mw[interval].tolist(), strict=True)
        return Case(
            resources,
            dict(zip(day.loads_mw, loads_mw[interval].tolist(), strict=True)),
            system.network,
            requirements,
            zones_mw={zone: mws[interval // INTERVALS_AN_HOUR] for zone, mws in day.zones_mw.items()},
            limits_mw={name: (mw if name in system.must_take else 0.0, mw) for name, mw in forecasts},
        )

    commitments = _commitments(system)
    resources = next(commitments)
    for interval in range(INTERVALS):
        starts_hour = interval % INTERVALS_AN_HOUR == 0
        for offset in _TURNING_POINTS if starts_hour else ():
            while not _is_enough(dispatcher.clear(case_of(interval + offset, resources))) and (
                more := next(commitments, None)
            ):
                resources = more
        case = case_of(interval, resources)
        if outcome:
            case = case.after(outcome, starts_hour=starts_hour)
        outcome = dispatcher.solve(case)
        yield case, outcome


def _commitments(system: StudySystem) -> Iterator[tuple[Resource, ...]]:
    """The resources with no unit on line, and then with one more each time, cheapest at full load first."""
    costs, started = system.full_load_costs, {each.name: each for each in system.resources}
    now = started | {name: replace(started[name], is_on_line=False) for name in costs}
    yield tuple(now.values())
    for name in sorted(costs, key=lambda name: (costs[name], name)):
        now[name] = started[name]
        yield tuple(now.values())


def _is_enough(clearing: Clearing) -> bool:
    """Whether there is no call for another unit. Over-generation is none, since one more would add to it."""
    is_overloaded = any(map(in_mw, clearing.overloads_mw.values()))
    return min(clearing.balance.excess_load_mw) < 0 or not (clearing.is_short or is_overloaded)


def _in_intervals(series: Hourly) -> Floats:
    """By interval, then name. An hour's value holds at its middle, and straight lines join the middles."""
    middles = (np.arange(INTERVALS) + 0.5) / INTERVALS_AN_HOUR
    columns = [np.interp(middles, np.arange(HOURS) + 0.5, mws) for mws in series.values()]
    return np.reshape(columns, (-1, INTERVALS)).T.round(3)
