"""Builders of telemetry for the tests of scoring, audits and storage."""

from datetime import UTC, datetime

import numpy as np

from rules.isone.dispatch import AgcTuning, fleet_targets, signal_setpoints
from rules.simulation import simulated_ace
from rules.telemetry import Readings, Trace, to_ms

NOON = datetime(2026, 5, 1, 12, tzinfo=UTC)


def levels(*runs, ticks=900):
    """Runs of (value, samples), then a last value that fills the rest: `levels((150, 10), 210)`."""
    *held, last = runs
    values = [value for value, count in held for _ in range(count)]
    return np.array(values + [last] * (ticks - len(values)))


def trace_of(setpoint_mw, actual_mw, on=True, start=NOON):
    """A trace from arrays or constants. A NaN output is a tick with no telemetry."""
    shape = np.broadcast(setpoint_mw, actual_mw, on).shape or 900
    setpoint_mw, actual_mw = (np.full(shape, mw, float).round(3) for mw in (setpoint_mw, actual_mw))
    known = ~np.isnan(actual_mw)
    return Trace(
        start, np.where(known, setpoint_mw, np.nan), actual_mw, np.full(shape, on, bool) & known, known
    )


def readings_at(seconds, setpoint_mw, actual_mw=None, on=True, start=NOON):
    """Readings at so many seconds after `start`. The output is the setpoint unless it is given."""
    time_ms = to_ms(start) + np.rint(np.array(seconds, float) * 1000).astype(np.int64)
    actual_mw = setpoint_mw if actual_mw is None else actual_mw
    count = len(time_ms)
    return Readings(
        time_ms,
        np.full(count, setpoint_mw, float),
        np.full(count, actual_mw, float),
        np.full(count, on, bool),
    )


def readings_of(trace):
    known = trace.known
    return Readings(
        trace.times_ms[known], trace.setpoint_mw[known], trace.actual_mw[known], trace.on_regulation[known]
    )


def ramping(setpoint_mw, mw_per_min, start_mw=None):
    """The output of a resource that heads for each setpoint at once, at a fixed rate."""
    outputs = [setpoint_mw[0] if start_mw is None else start_mw]
    for asked in setpoint_mw[1:]:
        outputs.append(outputs[-1] + max(-mw_per_min / 15, min(mw_per_min / 15, asked - outputs[-1])))
    return np.array(outputs, float)


def busy_setpoints(capability, rng, ticks=900):
    """Simulated setpoints that use the whole range and often rest at a limit."""
    total_mw = fleet_targets(simulated_ace(ticks + 200, rng), AgcTuning()).total_mw[200:]
    return signal_setpoints((total_mw - np.median(total_mw)) / total_mw.std() / 1.3, capability).round(3)
