"""A folder in the layout of NREL's RTS-GMLC test system, as a system to dispatch and its days."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from itertools import count, takewhile
from pathlib import Path

from core.files.findings import quoted
from core.files.folders import Cells, Folder
from core.files.options import DEFAULT_OPTIONS, ReadOptions
from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput, Problem
from rules.money import ZERO, rounded, to_cents
from rules.reserves.dispatch.case import Line, Network
from rules.reserves.dispatch.resources import Resource, ResponseRate, flat_curve
from rules.reserves.dispatch.study import HOURS, Hourly, StudyDay, StudySystem

_THERMAL = frozenset({"CT", "CC", "STEAM", "NUCLEAR"})
_FORECASTS = {"WIND": "wind", "PV": "pv", "RTPV": "rtpv", "HYDRO": "hydro", "ROR": "hydro"}
_MUST_TAKE = frozenset({"RTPV", "HYDRO", "ROR"})
_LOAD_FILE = "DAY_AHEAD_regional_Load.csv"
_BRANCH_COLUMNS = ["UID", "From Bus", "To Bus", "X", "Cont Rating"]
_GEN_COLUMNS = [
    *("GEN UID", "Bus ID", "Unit Type", "PMax MW", "PMin MW", "Ramp Rate MW/Min", "Start Time Hot Hr"),
    *("Fuel Price $/MMBTU", "Output_pct_0", "Output_pct_1", "HR_avg_0", "HR_incr_1", "VOM"),
]


@dataclass(frozen=True, slots=True)
class RtsGmlc:
    system: StudySystem
    days: dict[date, StudyDay]
    """In order of date."""
    warnings: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Bus:
    name: str
    area: str
    load_mw: float


@dataclass(frozen=True, slots=True)
class _Plant:
    resource: Resource
    type: str
    full_load_cost: Decimal = ZERO


def read_rts_gmlc(path: Path, options: ReadOptions = DEFAULT_OPTIONS) -> RtsGmlc:
    folder = Folder(path, options)
    buses = folder.read("bus.csv", ["Bus ID", "Area", "MW Load"], _bus)
    with folder.blaming("bus.csv"):
        network = Network(tuple(bus.name for bus in buses))
    areas = {bus.name: bus.area for bus in buses}
    lines = folder.read("branch.csv", _BRANCH_COLUMNS, lambda cells: _line(cells, areas))
    with folder.blaming("branch.csv"):
        network = replace(network, lines=tuple(lines))
    listed = folder.read("gen.csv", _GEN_COLUMNS, lambda cells: _plant(cells, areas))
    plants = [plant for plant in listed if plant.type in _THERMAL or plant.type in _FORECASTS]
    with folder.blaming("gen.csv"):
        InvalidInput.raise_for(
            Problem("conflict", f"More than one row has {quoted(name)}. Keep one.", "GEN UID")
            for name, rows in Counter(plant.resource.name for plant in listed).items()
            if rows > 1
        )
    system = StudySystem(
        network,
        tuple(plant.resource for plant in plants),
        {plant.resource.name: plant.full_load_cost for plant in plants if plant.type in _THERMAL},
        frozenset(plant.resource.name for plant in plants if plant.type in _MUST_TAKE),
    )
    others = ", ".join(sorted({plant.type for plant in listed} - {plant.type for plant in plants}))
    warnings = (f"Units of these types are left out of the dispatch: {others}.",) if others else ()
    return RtsGmlc(system, _days(folder, buses, plants), warnings)


def _bus(cells: Cells) -> _Bus:
    return _Bus(cells.text("Bus ID"), cells.text("Area"), float(cells.number("MW Load")))


def _known_bus(cells: Cells, heading: str, areas: dict[str, str]) -> str:
    if (bus := cells.text(heading)) not in areas:
        raise InvalidInput.because("unknown_bus", f"{quoted(bus)} is not in bus.csv.", heading)
    return bus


def _line(cells: Cells, areas: dict[str, str]) -> Line:
    """As in MATPOWER, a tap ratio scales the reactance, and 0 means no tap or no limit."""
    tap = ZERO if cells.is_blank("Tr Ratio") else cells.number("Tr Ratio")
    return Line(
        cells.text("UID"),
        _known_bus(cells, "From Bus", areas),
        _known_bus(cells, "To Bus", areas),
        float(cells.number("X") * (tap or 1)),
        float(cells.number("Cont Rating")) or None,
    )


def _plant(cells: Cells, areas: dict[str, str]) -> _Plant:
    kind, bus = cells.text("Unit Type").upper(), _known_bus(cells, "Bus ID", areas)
    most_mw, rate = cells.number("PMax MW"), cells.number("Ramp Rate MW/Min")
    rates = () if kind in _MUST_TAKE else (ResponseRate(float(most_mw), float(rate)),)
    resource = Resource(
        cells.text("GEN UID"), flat_curve(ZERO, most_mw, ZERO), rates, bus=bus, zone=_zone(areas[bus])
    )
    if kind not in _THERMAL or not most_mw:
        return _Plant(resource, kind)

    curve = EnergyCurve(cells.number("PMin MW"), most_mw, _steps(cells, most_mw))
    first_mw = cells.number("Output_pct_0") * most_mw
    cost = first_mw * _price(cells, "HR_avg_0") + curve.cost_between(first_mw, most_mw)
    # A hot start ends at EcoMin, and the unit ramps for whatever time is left.
    left = [minutes - 60 * cells.number("Start Time Hot Hr") for minutes in (10, 30)]
    in_10, in_30 = (
        float(min(curve.eco_min_mw + rate * each, most_mw)) if each >= 0 else 0.0 for each in left
    )
    return _Plant(
        replace(resource, curve=curve, claimed_10_mw=in_10, claimed_30_mw=in_30), kind, cost / most_mw
    )


def _steps(cells: Cells, most_mw: Decimal) -> tuple[Step, ...]:
    """One for each point of the heat-rate curve. One that is cheaper than the last is raised to it."""
    steps: list[Step] = []
    for n in takewhile(lambda n: not cells.is_blank(f"Output_pct_{n}"), count(1)):
        price = max([_price(cells, f"HR_incr_{n}"), *(step.price for step in steps)])
        steps.append(Step(rounded(cells.number(f"Output_pct_{n}") * most_mw, 3), price))
    return tuple(steps)


def _price(cells: Cells, heat_rate: str) -> Decimal:
    """In $/MWh, from a heat rate in BTU/kWh."""
    return to_cents(cells.number(heat_rate) / 1000 * cells.number("Fuel Price $/MMBTU") + cells.number("VOM"))


def _zone(area: str) -> str:
    return f"Area {area}"


def _days(folder: Folder, buses: list[_Bus], plants: list[_Plant]) -> dict[date, StudyDay]:
    areas = sorted({bus.area for bus in buses})
    peaks_mw = {area: sum(bus.load_mw for bus in buses if bus.area == area) for area in areas}
    loads = _series(folder, _LOAD_FILE, [area for area in areas if peaks_mw[area]], [])
    days = {
        day: StudyDay(
            {
                bus.name: [mw * bus.load_mw / peaks_mw[bus.area] for mw in loads[day][bus.area]]
                for bus in buses
                if bus.load_mw
            },
            {},
            {_zone(area): [0.0] * HOURS for area in areas},
        )
        for day in sorted(loads)
    }
    for source in sorted({_FORECASTS[plant.type] for plant in plants if plant.type in _FORECASTS}):
        names = [plant.resource.name for plant in plants if _FORECASTS.get(plant.type) == source]
        forecasts = _series(folder, f"DAY_AHEAD_{source}.csv", names, list(days))
        for day, study in days.items():
            study.forecasts_mw.update(forecasts[day])
    for area in areas:
        if folder.find(name := f"DAY_AHEAD_regional_Spin_Up_R{area}.csv"):
            needs = _series(folder, name, [f"Spin_Up_R{area}"], list(days))
            for day, study in days.items():
                study.zones_mw[_zone(area)] = needs[day][f"Spin_Up_R{area}"]
    return days


def _series(folder: Folder, name: str, columns: list[str], needed_days: list[date]) -> dict[date, Hourly]:
    days: dict[date, dict[Decimal, list[float]]] = defaultdict(dict, {day: {} for day in needed_days})

    def add(cells: Cells) -> None:
        try:
            day = date(*(int(cells.number(part)) for part in ("Year", "Month", "Day")))
        except ValueError:
            raise InvalidInput.because("bad_value", "Its year, month and day are not a date.") from None
        if (period := cells.number("Period")) not in range(1, HOURS + 1) or period in days[day]:
            raise InvalidInput.because("bad_value", f"Give each hour from 1 to {HOURS} once a day.", "Period")
        days[day][period] = [float(cells.number(column)) for column in columns]

    folder.read(name, ["Year", "Month", "Day", "Period", *columns], add)
    with folder.blaming(name):
        InvalidInput.raise_for(
            Problem("missing_hours", f"It has {len(hours)} of the {HOURS} hours of {day}.")
            for day, hours in days.items()
            if len(hours) < HOURS
        )
    return {
        day: {column: [hours[hour][n] for hour in sorted(hours)] for n, column in enumerate(columns)}
        for day, hours in days.items()
    }
