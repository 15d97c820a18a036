"""Stand-ins for RegA and RegD, for simulations. The filters are this project's, and not PJM's."""

import numpy as np

from rules.filters import low_pass
from rules.resources import Signal
from rules.telemetry import Floats

# Tuned so that a simulated hour's mileages are near the usual 5 and 30.
_TRADITIONAL_S, _TRADITIONAL_GAIN = 180.0, 0.9
_FAST_SMOOTHING_S, _FAST_RETURN_S, _FAST_GAIN = 36.0, 240.0, 1.2


def simulated_signals(imbalance: Floats) -> dict[Signal, Floats]:
    """Both signals, from −1 to 1. RegA opposes the slow part of an imbalance, and RegD the rest."""
    need, first = -imbalance, -float(imbalance[0])
    traditional = low_pass(low_pass(need, _TRADITIONAL_S, first), _FAST_SMOOTHING_S, first)
    fast = low_pass(need, _FAST_SMOOTHING_S, first) - low_pass(need, _FAST_RETURN_S, first)
    return {
        Signal.REG_A: np.clip(_TRADITIONAL_GAIN * traditional, -1, 1),
        Signal.REG_D: np.clip(_FAST_GAIN * fast, -1, 1),
    }
