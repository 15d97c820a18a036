"""Simulated area control error, and simulated resources that follow setpoints, in four-second ticks."""

from dataclasses import dataclass
from math import inf, sqrt

import numpy as np

from rules.compiled import compiled
from rules.errors import InvalidInput
from rules.filters import low_pass, retention
from rules.ranges import out_of_range
from rules.telemetry import LARGEST_MW, TICK_S, TICKS_PER_HOUR, TICKS_PER_MINUTE, Floats


@dataclass(frozen=True, slots=True)
class ResourceModel:
    """How a simulated resource behaves, which need not be what it offered.

    It acts on each setpoint `lag_s` late, to the nearest tick, and cannot pass its high or low reach.
    `noise_mw` is the standard deviation of its meter. With `energy_mwh` it is a store that discharges above
    0 MW and charges below, and keeps `efficiency` of what it takes in.
    """

    lag_s: float
    ramp_mw_per_min: float
    noise_mw: float = 0.0
    energy_mwh: float | None = None
    efficiency: float = 1.0
    high_reach_mw: float | None = None
    low_reach_mw: float | None = None

    def __post_init__(self) -> None:
        ranges = {
            "lag_s": (0, 3600),
            "ramp_mw_per_min": (0, inf),
            "noise_mw": (0, inf),
            "efficiency": (0.01, 1),
        }
        if self.energy_mwh is not None:
            ranges["energy_mwh"] = (0.001, LARGEST_MW)
        if self.high_reach_mw is not None and self.low_reach_mw is not None:
            ranges["low_reach_mw"] = (-inf, self.high_reach_mw)
        InvalidInput.raise_for(out_of_range(self, **ranges))


@dataclass(frozen=True, slots=True)
class ResourceState:
    """A resource's true output, the setpoints it has yet to act on, and how full it is from 0 to 1."""

    output_mw: float
    recent_setpoints_mw: tuple[float, ...] = ()
    state_of_charge: float = 0.5

    def __post_init__(self) -> None:
        InvalidInput.raise_for(out_of_range(self, state_of_charge=(0, 1)))


@dataclass(frozen=True, slots=True, eq=False)
class Dispatch:
    """The fleet's target as a move from its midpoint, the energy-neutral part, and each unit's setpoints."""

    target_mw: Floats
    energy_neutral_mw: Floats
    setpoints_mw: Floats


def simulated_ace(
    ticks: int,
    rng: np.random.Generator,
    *,
    drift_mw: float = 40.0,
    drift_s: float = 600.0,
    swing_mw: float = 25.0,
    swing_s: float = 45.0,
    trips_per_day: float = 2.0,
    trip_mw: float = 200.0,
    recovery_s: float = 420.0,
) -> Floats:
    """Area control error in MW, negative when the area is short of generation.

    It is a slow drift plus quick swings, each with a standard deviation and a time constant, plus now and
    then a generator trip of about `trip_mw` that fades over `recovery_s`.
    """
    tripped = rng.random(ticks) < trips_per_day / (24 * TICKS_PER_HOUR)
    lost_mw = tripped * rng.uniform(0.5, 1.5, ticks) * trip_mw
    trips_mw = low_pass(lost_mw, recovery_s) / (1 - retention(recovery_s))
    return _wander(ticks, rng, drift_mw, drift_s) + _wander(ticks, rng, swing_mw, swing_s) - trips_mw


def respond(
    setpoints_mw: Floats, model: ResourceModel, state: ResourceState | None, rng: np.random.Generator
) -> tuple[Floats, ResourceState]:
    """The metered output at each tick, and the state to go on from.

    With no state, the resource starts at the first setpoint and half full.
    """
    if not np.isfinite(setpoints_mw).all():
        raise InvalidInput.because("setpoint_missing", "Every tick needs a setpoint.", "setpoint_mw")
    low_mw = -inf if model.low_reach_mw is None else model.low_reach_mw
    high_mw = inf if model.high_reach_mw is None else model.high_reach_mw
    ticks, lag = len(setpoints_mw), round(model.lag_s / TICK_S)
    state = state or ResourceState(min(max(float(setpoints_mw[0]) if ticks else 0.0, low_mw), high_mw))

    waiting_mw = (state.output_mw,) * lag + state.recent_setpoints_mw
    queue_mw = np.concatenate([waiting_mw[len(waiting_mw) - lag :], setpoints_mw], dtype=np.float64)
    output_mw = queue_mw[:ticks].clip(low_mw, high_mw)
    last_mw, state_of_charge = _ramp(
        output_mw,
        model.ramp_mw_per_min / TICKS_PER_MINUTE,
        float((model.energy_mwh or 0) * TICKS_PER_HOUR),
        float(model.efficiency),
        float(state.output_mw),
        float(state.state_of_charge),
    )
    metered_mw = output_mw + rng.normal(0, model.noise_mw, ticks)
    return metered_mw, ResourceState(last_mw, tuple(queue_mw[ticks:].tolist()), state_of_charge)


def _wander(ticks: int, rng: np.random.Generator, deviation_mw: float, time_constant_s: float) -> Floats:
    """Smoothed noise, scaled so that its standard deviation is `deviation_mw` from the first tick."""
    kept = retention(time_constant_s)
    shocks_mw = rng.normal(0, deviation_mw * sqrt((1 + kept) / (1 - kept)), ticks)
    return low_pass(shocks_mw, time_constant_s, rng.normal(0, deviation_mw))


@compiled
def _ramp(
    levels_mw: Floats,
    step_mw: float,
    store_mw_ticks: float,
    efficiency: float,
    output_mw: float,
    charge: float,
) -> tuple[float, float]:
    """Replace each wanted level with the output reached. A store of size 0 means energy is no limit."""
    for tick in range(len(levels_mw)):
        output_mw = min(max(levels_mw[tick], output_mw - step_mw), output_mw + step_mw)
        if store_mw_ticks:
            room_mw = (1.0 - charge) * store_mw_ticks / efficiency
            output_mw = min(max(output_mw, -room_mw), charge * store_mw_ticks)
            drawn_mw = output_mw if output_mw > 0 else output_mw * efficiency
            charge = min(max(charge - drawn_mw / store_mw_ticks, 0.0), 1.0)
        levels_mw[tick] = output_mw
    return output_mw, charge
