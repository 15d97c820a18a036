"""A study of automatic generation control (AGC): simulated resources answer area control error (ACE).

Nothing here is saved.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

import numpy as np

from audits.queries.losses import LABELS
from core.files import Kind, ReadOptions, read
from core.models import Market, Resource
from offers.queries import offer_days
from rules.errors import InvalidInput
from rules.operating_day import hour_of
from rules.resources import DispatchMethod
from rules.rulebook import Rulebook
from rules.scoring import Capability, LossCause
from rules.simulation import Dispatch, ResourceModel, respond, simulated_ace
from rules.telemetry import TICK, TICK_MS, TICKS_PER_HOUR, Floats, Readings, from_ms, sample, to_ms

MOST_HOURS = 24
MOST_UNITS = 80
LARGEST_MW = 100_000
LARGEST_FILE_BYTES = 20_000_000

# The numbers that describe a unit: label, least and most.
UNIT_NUMBERS = {
    "arr_mw_per_min": ("ARR (MW/min)", 0.1, LARGEST_MW),
    "high_limit_mw": ("High limit (MW)", -LARGEST_MW, LARGEST_MW),
    "low_limit_mw": ("Low limit (MW)", -LARGEST_MW, LARGEST_MW),
    "lag_s": ("Lag (s)", 0, 3600),
    "ramp_mw_per_min": ("Real ramp (MW/min)", 0, LARGEST_MW),
    "noise_mw": ("Noise (MW)", 0, LARGEST_MW),
    "energy_mwh": ("Store (MWh)", 0.001, LARGEST_MW),
    "efficiency": ("Efficiency (0 to 1)", 0.01, 1),
}


@dataclass(frozen=True)
class StudyUnit:
    """What a resource offers in the study, and how it really behaves."""

    resource: Resource
    capability: Capability
    model: ResourceModel

    @classmethod
    def of(cls, resource: Resource, values: dict[str, Any]) -> "StudyUnit":
        """From values named as `usual_values` names them."""
        arr, high, low = (values[name] for name in ("arr_mw_per_min", "high_limit_mw", "low_limit_mw"))
        capability = Capability(arr, high, low, DispatchMethod(values["method"]))
        if values["energy_mwh"] is not None and not low < 0 < high:
            message = "A store needs a low limit below 0 MW and a high limit above. Leave its energy blank."
            raise InvalidInput.because("not_a_store", message, "energy_mwh")
        behaviour = ("lag_s", "ramp_mw_per_min", "noise_mw", "energy_mwh", "efficiency")
        return cls(resource, capability, ResourceModel(**{name: values[name] for name in behaviour}))


@dataclass(frozen=True, eq=False)
class UnitResult:
    """`score_percent` is the mean over the study. The final charge is None unless the unit is a store."""

    unit: StudyUnit
    setpoint_mw: Floats
    actual_mw: Floats
    score_percent: float | None
    mileage_mw: float
    failed_hours: int
    net_energy_mwh: float
    final_charge_percent: float | None
    main_loss: str | None


@dataclass(frozen=True, eq=False)
class Study:
    ace_mw: Floats
    dispatch: Dispatch
    results: list[UnitResult]

    @property
    def response_mw(self) -> Floats:
        """The fleet's output as a move from its midpoint, to set beside the target."""
        return np.sum([each.actual_mw - each.unit.capability.midpoint_mw for each in self.results], axis=0)


def usual_values(resources: Iterable[Resource], market: Market, now: datetime) -> dict[int, dict[str, Any]]:
    """By resource id: a good follower of today's offer or, with none, of the registered range."""
    day, values = market.day_of(now), {}
    for pk, offer in offer_days(resources, day).items():
        resource, terms = offer.resource, offer.terms_at(hour_of(now))
        arr, high, low = terms.arr_mw_per_min, terms.high_limit_mw, terms.low_limit_mw
        if terms.capacity_mw <= 0:
            high, low = resource.ceiling_mw, resource.floor_mw
            arr = (high - low) / 10
        values[pk] = {
            "method": resource.dispatch_method_on(day).value,
            "arr_mw_per_min": float(arr),
            "high_limit_mw": float(high),
            "low_limit_mw": float(low),
            "lag_s": 8.0,
            "ramp_mw_per_min": float(arr),
            "noise_mw": 0.0,
            "energy_mwh": None,
            "efficiency": 0.9,
        }
    return values


def ace_in_file(content: bytes, market: Market, hours: int, now: datetime) -> Floats:
    """Up to so many hours from the start of a signal file, at four-second ticks."""
    signal = read(content, ReadOptions(time_zone=market.time_zone)).expect(Kind.SIGNAL).signal
    if not signal.is_ace:
        message = "This file holds a signal from −1 to 1. A study needs the columns time and ace_mw."
        raise InvalidInput.because("not_ace", message, "file")
    readings = Readings(signal.time_ms, signal.values, signal.values, np.ones(len(signal.values), np.bool_))
    start = from_ms(signal.time_ms[0])
    end = min(from_ms(signal.time_ms[-1] + 1), start + hours * TICKS_PER_HOUR * TICK)
    trace = sample(readings, start, end, market.rules_at(now).parameters.monitoring)
    if not trace.known.all():
        gap_at = trace.time_at(int(trace.known.argmin())).astimezone(market.zone)
        message = (
            f"The file has no ACE at {gap_at:%Y-%m-%d %H:%M:%S %Z}. Fill the gap, or cut the file there."
        )
        raise InvalidInput.because("ace_missing", message, "file")
    return trace.actual_mw


def run_study(
    market: Market,
    units: Sequence[StudyUnit],
    *,
    ace_mw: Floats | None = None,
    hours: int = 1,
    ace_percent: float = 100,
    seed: int = 1,
    now: datetime,
) -> Study:
    """Without `ace_mw`, `hours` of ACE are simulated, with swings about the size of the fleet's capacity."""
    if not units:
        raise InvalidInput.because("required", "Choose at least one resource.")
    rules, rng = market.rules_at(now), np.random.default_rng(seed)
    if not rules.follows_ace:
        raise InvalidInput.because("no_ace", "Area control error plays no part in this market's rules.")
    if ace_mw is None:
        size_mw = sum(unit.capability.capacity_mw for unit in units)
        ace_mw = simulated_ace(
            hours * TICKS_PER_HOUR, rng, drift_mw=size_mw / 2, swing_mw=size_mw / 2, trip_mw=2 * size_mw
        )
    if len(ace_mw) < 2:
        raise InvalidInput.because("ace_too_short", "A study needs at least eight seconds of ACE.")
    ace_mw = ace_mw * ace_percent / 100
    dispatch = rules.simulate_dispatch(
        ace_mw, [(unit.capability, float(unit.resource.deadband_mw)) for unit in units]
    )
    rows = zip(units, dispatch.setpoints_mw, strict=True)
    return Study(ace_mw, dispatch, [_follow(*row, rules, rng, hour_of(now)) for row in rows])


def _follow(
    unit: StudyUnit, setpoint_mw: Floats, rules: Rulebook, rng: np.random.Generator, start: datetime
) -> UnitResult:
    actual_mw, state = respond(setpoint_mw, unit.model, None, rng)
    time_ms = to_ms(start) + TICK_MS * np.arange(len(actual_mw))
    readings = Readings(time_ms, setpoint_mw, actual_mw, np.ones(len(time_ms), np.bool_))
    details = rules.score_readings(readings, unit.capability)
    hours = [detail.summary for detail in details]
    score = float(np.average([hour.score or 0 for hour in hours], weights=[hour.minutes for hour in hours]))
    lost = rules.lost_points(min(details, key=lambda detail: detail.summary.score or 0), unit.capability)
    # What led up to a failure says more than the zeros after it.
    causes = {cause: share for cause, share in lost.items() if share and cause != LossCause.AFTER_FAILURE}
    return UnitResult(
        unit,
        setpoint_mw,
        actual_mw,
        score_percent=100 * score if rules.yardstick.gives_score else None,
        mileage_mw=sum(hour.mileage_mw for hour in hours),
        failed_hours=sum(hour.failed_at is not None for hour in hours),
        net_energy_mwh=sum(hour.net_energy_mwh for hour in hours),
        final_charge_percent=None if unit.model.energy_mwh is None else 100 * state.state_of_charge,
        main_loss=LABELS[max(causes, key=causes.__getitem__)] if causes else None,
    )
