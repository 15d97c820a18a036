"""All that one five-minute dispatch reads. `rules.reserves.dispatch.solver.solve(case)` solves it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Self

from rules.errors import InvalidInput, Problem
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.dispatch.resources import MOST_MW, NO_ZONE, Kind, Resource

INTERVAL_MINUTES = 5
LEAST_REACTANCE, MOST_REACTANCE = 0.0001, 10
"""Per unit. Over a wider span, the angles of a heavily loaded network outrun a float's digits."""


@dataclass(frozen=True, slots=True)
class Line:
    """Flow is positive from `from_bus`."""

    name: str
    from_bus: str
    to_bus: str
    reactance: float
    limit_mw: float | None = None

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            Problem("bad_line", f"Line {self.name} {message}", field) for field, message in self._faults()
        )

    def _faults(self) -> Iterator[tuple[str, str]]:
        if self.from_bus == self.to_bus:
            yield "to_bus", "must join two different buses."
        if not LEAST_REACTANCE <= self.reactance <= MOST_REACTANCE:
            yield "reactance", f"needs a reactance from {LEAST_REACTANCE} to {MOST_REACTANCE} per unit."
        if self.limit_mw is not None and not 0 <= self.limit_mw <= MOST_MW:
            yield "limit_mw", f"needs a limit from 0 to {MOST_MW:,} MW."


@dataclass(frozen=True, slots=True)
class Network:
    """A lossless DC network. Buses that no path joins are islands, and each balances by itself."""

    buses: tuple[str, ...]
    lines: tuple[Line, ...] = ()

    def __post_init__(self) -> None:
        ends = (bus for line in self.lines for bus in (line.from_bus, line.to_bus))
        InvalidInput.raise_for(
            [
                *_repeated("bus", self.buses),
                *_repeated("line", (line.name for line in self.lines)),
                *_unknown("bus", ends, self.buses),
            ]
        )


@dataclass(frozen=True, slots=True)
class Requirements:
    """The system's requirements, each a total that better products count toward.

    One that is None is sized from the largest contingencies. One that is 0 does not apply.
    """

    spinning_mw: float | None = None
    ten_minute_mw: float | None = None
    thirty_minute_mw: float | None = None


@dataclass(frozen=True, slots=True)
class Case:
    """One interval. The order of resources, buses, lines and zones never changes the outcome."""

    resources: tuple[Resource, ...]
    loads_mw: dict[str, float]
    """Load that does not bid, by bus. It includes what demand response offers to cut."""
    network: Network | None = None
    """With none, all buses are one."""
    requirements: Requirements = Requirements()
    zones_mw: dict[str, float] = field(default_factory=dict)
    """Each import-constrained zone, with its requirement."""
    starting_mw: dict[str, float] = field(default_factory=dict)
    """The output that a resource ramps from. One that is left out has no ramp limit."""
    limits_mw: dict[str, tuple[float, float]] = field(default_factory=dict)
    """EcoMin and EcoMax for this interval alone, in place of the curve's: a forecast, or a held block."""
    parameters: DispatchParameters = field(default_factory=DispatchParameters)

    def __post_init__(self) -> None:
        InvalidInput.raise_for([*self._naming_problems(), *self._number_problems()])

    def after(self, before: Outcome, *, starts_hour: bool) -> Self:
        """This case as the next after another: resources ramp from where that left them, unless they were
        off line or have a starting output here, and within an hour demand response keeps its block."""
        blocks = {
            resource.name: (mw, mw)
            for resource in self.resources
            if resource.kind == Kind.HOURLY_DEMAND_RESPONSE
            and not starts_hour
            and (mw := before.output_mw.get(resource.name)) is not None
        }
        running = {resource.name for resource in self.resources if resource.is_on_line} - set(before.off_line)
        starting_mw = {name: mw for name, mw in before.output_mw.items() if name in running}
        return replace(self, starting_mw=starting_mw | self.starting_mw, limits_mw=blocks | self.limits_mw)

    def _naming_problems(self) -> Iterator[Problem]:
        names = [resource.name for resource in self.resources]
        yield from _repeated("resource", names)
        yield from _unknown("resource", [*self.starting_mw, *self.limits_mw], names)
        yield from _unknown("zone", (each.zone for each in self.resources), [*self.zones_mw, NO_ZONE])
        if NO_ZONE in self.zones_mw:
            yield Problem("unnamed_zone", "A zone needs a name.")
        if self.network:
            buses = [*self.loads_mw, *(resource.bus for resource in self.resources)]
            yield from _unknown("bus", buses, self.network.buses)

    def _number_problems(self) -> Iterator[Problem]:
        given = self.requirements
        system = {
            "spinning reserve": given.spinning_mw or 0,
            "ten-minute reserve": given.ten_minute_mw or 0,
            "thirty-minute reserve": given.thirty_minute_mw or 0,
        }
        for what, values, least in (
            ("The load at", self.loads_mw, -MOST_MW),
            ("The starting output of", self.starting_mw, -MOST_MW),
            ("The requirement for", system | self.zones_mw, 0),
        ):
            for name, mw in values.items():
                if not least <= mw <= MOST_MW:
                    yield Problem("bad_mw", f"{what} {name} must be from {least:,} to {MOST_MW:,} MW.")
        for name, (low, high) in self.limits_mw.items():
            if not -MOST_MW <= low <= high <= MOST_MW:
                yield Problem("bad_mw", f"The limits of {name} must be in order, within ±{MOST_MW:,} MW.")


def _repeated(what: str, names: Iterable[str]) -> Iterator[Problem]:
    for name, count in Counter(names).items():
        if count > 1:
            yield Problem(f"repeated_{what}", f"There is more than one {what} called “{name}”.")


def _unknown(what: str, names: Iterable[str], known: Iterable[str]) -> Iterator[Problem]:
    for name in sorted(set(names).difference(known)):
        yield Problem(f"unknown_{what}", f"There is no {what} called “{name}”.")
