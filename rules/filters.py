"""Smoothing for four-second signals."""

from math import exp

import numpy as np

from rules.compiled import compiled
from rules.telemetry import TICK_S, Floats


def low_pass(values: Floats, time_constant_s: float, previous: float = 0.0) -> Floats:
    """A first-order lag that goes on from `previous`. It covers 63% of a step in one time constant.

    >>> low_pass(np.ones(15), time_constant_s=60)[-1].round(2).item()
    0.63
    """
    smoothed = np.array(values, np.float64)
    _smooth(smoothed, retention(time_constant_s), float(previous))
    return smoothed


def retention(time_constant_s: float) -> float:
    """The share of its last value that a first-order lag keeps from one tick to the next."""
    return exp(-TICK_S / time_constant_s) if time_constant_s else 0.0


@compiled
def _smooth(values: Floats, kept: float, level: float) -> None:
    for tick in range(len(values)):
        level = kept * level + (1.0 - kept) * values[tick]
        values[tick] = level
