"""How much of a paid hour had no telemetry. That time counts as off regulation, and so earns nothing."""

import numpy as np

from rules.metering import Spans
from rules.telemetry import TICK_S, Trace


def unknown_seconds(trace: Trace, spans: Spans) -> int:
    """The assigned time that has no sample."""
    seconds = np.arange(len(trace)) * TICK_S
    assigned = np.any([(first <= seconds) & (seconds < last) for first, last in spans], axis=0)
    return int(np.count_nonzero(assigned & ~trace.known)) * TICK_S


def interrupted_seconds(trace: Trace, *, runs_in: bool = False, runs_on: bool = False) -> int:
    """The time with no sample that borders on time on regulation.

    A record may begin or end in mid-hour. So the time before the first sample counts only if the record
    `runs_in` from the hour before, and the time after the last only if it `runs_on` into the next.
    """
    known = np.flatnonzero(trace.known)
    regulating = trace.on_regulation[known]
    ticks = (np.diff(known) - 1)[regulating[:-1] | regulating[1:]].sum()
    if runs_in and regulating[0]:
        ticks += known[0]
    if runs_on and regulating[-1]:
        ticks += len(trace) - 1 - known[-1]
    return int(ticks) * TICK_S
