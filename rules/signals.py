"""The mileage of a regulation signal that runs from −1 to 1."""

import re
from datetime import datetime
from decimal import Decimal

import numpy as np

from rules.money import rounded
from rules.resources import Signal
from rules.telemetry import HOUR_MS, Floats, Integers, SamplingRule, from_ms


def signal_named_in(text: str) -> Signal | None:
    """The one signal that a heading or a file's name mentions.

    >>> [signal_named_in(text) for text in ("regd_2020.csv", "Reg A", "regular.csv", "rega_regd.csv")]
    [<Signal.REG_D: 'RegD'>, <Signal.REG_A: 'RegA'>, None, None]
    """
    letters = set(re.findall(r"(?<![a-z])reg[ _-]?([ad])(?![a-z])", text.lower()))
    return Signal(f"Reg{letters.pop().upper()}") if len(letters) == 1 else None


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
