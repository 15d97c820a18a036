"""Time on regulation and mileage (Market Rule 1 §III.3.2.2, as it stood before 2015). There is no score."""

import numpy as np

from rules.compiled import compiled
from rules.hours import unscored_hour
from rules.scoring import Capability, Carry, HourDetail
from rules.telemetry import TICKS_PER_MINUTE, Flags, Floats, Trace


def measure_hour(trace: Trace, capability: Capability, carry: Carry | None = None) -> HourDetail:
    """Mileage is the movement of a unit that chases each setpoint at the offered rate, with no delay."""
    perfect_mw = _chase(
        trace.setpoint_mw,
        trace.actual_mw,
        trace.on_regulation,
        capability.arr_mw_per_min / TICKS_PER_MINUTE,
        float(carry.perfect_mw) if carry and not carry.off_samples else np.nan,
    )
    return unscored_hour(trace, perfect_mw, carry)


@compiled
def _chase(
    setpoint_mw: Floats, actual_mw: Floats, on_regulation: Flags, step_mw: float, level_mw: float
) -> Floats:
    """Each stretch on regulation starts from the real output. Off regulation the level is NaN."""
    levels_mw = np.empty(len(on_regulation))
    for tick in range(len(on_regulation)):
        if not on_regulation[tick]:
            level_mw = np.nan
        elif np.isnan(level_mw):
            level_mw = actual_mw[tick]
        else:
            level_mw = min(max(setpoint_mw[tick], level_mw - step_mw), level_mw + step_mw)
        levels_mw[tick] = level_mw
    return levels_mw
