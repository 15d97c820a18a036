"""The mileage of a regulation signal that runs from −1 to 1."""

from datetime import datetime
from decimal import Decimal

import numpy as np

from rules.money import rounded
from rules.telemetry import HOUR_MS, Floats, Integers, SamplingRule, from_ms


def hourly_mileage(
    time_ms: Integers, values: Floats, sampling: SamplingRule
) -> dict[datetime, Decimal | None]:
    """The sum of the signal's moves in each clock hour, which is MW of movement for each MW assigned.

    A move belongs to the hour in which it starts. An hour in which the signal goes unrecorded for longer
    than a reading lasts has None, since part of its movement is not known.
    """
    hours, firsts = np.unique(time_ms // HOUR_MS, return_index=True)
    longest_ms = max(sampling.max_reading_age_s, 1) * 1000
    moves = np.append(np.abs(np.diff(values)) * (np.diff(time_ms) <= longest_ms), 0)
    mileages: dict[datetime, Decimal | None] = {}
    for hour, times_ms, own in zip(
        hours, np.split(time_ms, firsts[1:]), np.split(moves, firsts[1:]), strict=True
    ):
        gaps_ms = np.diff(times_ms, prepend=hour * HOUR_MS, append=(hour + 1) * HOUR_MS)
        mileages[from_ms(hour * HOUR_MS)] = rounded(own.sum(), 6) if gaps_ms.max() <= longest_ms else None
    return mileages
