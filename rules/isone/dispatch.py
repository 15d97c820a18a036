"""Automatic generation control (AGC) for studies: from area control error (ACE) to each resource's setpoint.

A target is a move from the fleet's midpoint, positive for more output. A setpoint is a level in MW.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rules.compiled import compiled
from rules.errors import InvalidInput
from rules.filters import low_pass
from rules.ranges import out_of_range
from rules.resources import DispatchMethod
from rules.scoring import Capability
from rules.telemetry import Floats


@dataclass(frozen=True, slots=True)
class AgcTuning:
    """The controller's tuning, all of it this project's choice. Times are first-order time constants.

    Recorded ACE does not answer to the fleet, so a true integral would grow without end. This one forgets
    over `integral_s`, and a steady ACE asks in the end for the sum of the two gains times itself.
    Trinary resources leave their midpoint once their share passes `trinary_threshold` of their reach.
    """

    smoothing_s: float = 30.0
    proportional_gain: float = 0.7
    integral_gain: float = 0.3
    integral_s: float = 300.0
    high_pass_s: float = 60.0
    trinary_threshold: float = 0.5

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            out_of_range(
                self,
                smoothing_s=(0, 3600),
                proportional_gain=(0, 100),
                integral_gain=(0, 100),
                integral_s=(0, 86400),
                high_pass_s=(0, 3600),
                trinary_threshold=(0, 1),
            )
        )


@dataclass(frozen=True, slots=True)
class ControllerState:
    """The last value of each of the controller's filters, from which the next stretch of ACE goes on."""

    smoothed_ace_mw: float = 0.0
    integral_mw: float = 0.0
    trend_mw: float = 0.0
    leftover_trend_mw: float = 0.0


@dataclass(frozen=True, slots=True, eq=False)
class Targets:
    """The whole fleet's target at each tick, and its energy-neutral part. Slice it to get one hour."""

    total_mw: Floats
    energy_neutral_mw: Floats
    state: ControllerState | None = None

    def __len__(self) -> int:
        return len(self.total_mw)

    def __getitem__(self, ticks: slice) -> "Targets":
        return Targets(self.total_mw[ticks], self.energy_neutral_mw[ticks])


@dataclass(frozen=True, slots=True)
class Unit:
    """A resource on regulation. Only a conventional resource's deadband affects its setpoints."""

    capability: Capability
    deadband_mw: float = 0.0


def fleet_targets(ace_mw: Floats, parameters: AgcTuning, state: ControllerState | None = None) -> Targets:
    """The targets that oppose four-second ACE. Pass the `state` of earlier targets to go on from them."""
    if not np.isfinite(ace_mw).all():
        message = "Every tick needs an area control error. Fill the gaps, or dispatch each part by itself."
        raise InvalidInput.because("ace_missing", message, "ace_mw")
    state = state or ControllerState()
    smoothed_mw = low_pass(ace_mw, parameters.smoothing_s, state.smoothed_ace_mw)
    integral_mw = low_pass(smoothed_mw, parameters.integral_s, state.integral_mw)
    total_mw = -(parameters.proportional_gain * smoothed_mw + parameters.integral_gain * integral_mw)
    # One high-pass stage would still draw energy in proportion to a lasting shift. The second returns it.
    trend_mw = low_pass(total_mw, parameters.high_pass_s, state.trend_mw)
    leftover_mw = low_pass(total_mw - trend_mw, parameters.high_pass_s, state.leftover_trend_mw)
    if len(total_mw):
        state = ControllerState(*(float(mw[-1]) for mw in (smoothed_mw, integral_mw, trend_mw, leftover_mw)))
    return Targets(total_mw, total_mw - trend_mw - leftover_mw, state)


def setpoints(
    targets: Targets,
    fleet: Sequence[Unit],
    parameters: AgcTuning,
    previous_mw: Sequence[float | None] | None = None,
) -> Floats:
    """Setpoints in MW, with a row for each unit and a column for each tick.

    `previous_mw` gives each unit's last setpoint, or None for one that has just joined, so that deadbands
    hold from one hour into the next.
    """
    capabilities = [unit.capability for unit in fleet]
    arr = np.array([capability.arr_mw_per_min for capability in capabilities], np.float64)
    reach_mw = np.array([capability.half_range_mw for capability in capabilities], np.float64)
    con, enc, ent = (
        np.array([capability.method == method for capability in capabilities], np.bool_)
        for method in (DispatchMethod.CON, DispatchMethod.ENC, DispatchMethod.ENT)
    )

    moves_mw = np.zeros((len(fleet), len(targets)))
    if not con.all():
        trinary_mw = targets.energy_neutral_mw * (arr[ent].sum() / arr[~con].sum())
        called = np.abs(trinary_mw) > parameters.trinary_threshold * reach_mw[ent].sum()
        moves_mw[ent] = np.outer(reach_mw[ent], np.sign(trinary_mw) * called)
        moves_mw[enc] = _share_by_arr(targets.energy_neutral_mw - trinary_mw, arr[enc], reach_mw[enc])
    moves_mw[con] = _share_by_arr(targets.total_mw - moves_mw.sum(axis=0), arr[con], reach_mw[con])

    levels_mw = np.empty_like(moves_mw)
    lasts_mw = [None] * len(fleet) if previous_mw is None else previous_mw
    for row, (unit, last_mw) in enumerate(zip(fleet, lasts_mw, strict=True)):
        levels_mw[row] = signal_setpoints(moves_mw[row] / reach_mw[row], unit.capability)
        if con[row] and unit.deadband_mw:
            low_mw, high_mw = unit.capability.low_limit_mw, unit.capability.high_limit_mw
            held_mw = last_mw if last_mw is not None and low_mw <= last_mw <= high_mw else np.inf
            _hold_within_deadband(levels_mw[row], float(unit.deadband_mw), float(held_mw))
    return levels_mw


def signal_setpoints(signal: Floats, capability: Capability) -> Floats:
    """Setpoints for a signal that runs from −1 at the low limit to 1 at the high limit.

    >>> signal_setpoints(np.array([-1, 0.5, 3]), Capability(10, 200, 100)).tolist()
    [100.0, 175.0, 200.0]
    """
    return np.interp(signal, [-1, 1], [capability.low_limit_mw, capability.high_limit_mw])


def _share_by_arr(target_mw: Floats, arr: Floats, reach_mw: Floats) -> Floats:
    """Share a target in proportion to ARR. What a unit at its limit cannot take goes to the others."""
    # Every unit is asked for the same minutes of its own ARR. The fleet's move is linear in those minutes,
    # with a bend where each unit reaches its limit, so the minutes for a target can be read off that line.
    bends = np.unique(np.append(reach_mw / arr, 0.0))
    fleet_moves_mw = np.minimum(np.outer(bends, arr), reach_mw).sum(axis=1)
    minutes = np.interp(np.abs(target_mw), fleet_moves_mw, bends)
    return np.minimum(np.outer(arr, minutes), reach_mw[:, None]) * np.sign(target_mw)


@compiled
def _hold_within_deadband(levels_mw: Floats, deadband_mw: float, held_mw: float) -> None:
    for tick in range(len(levels_mw)):
        if abs(levels_mw[tick] - held_mw) >= deadband_mw:
            held_mw = levels_mw[tick]
        levels_mw[tick] = held_mw
