"""PJM's hourly performance score: the mean of correlation, delay and precision.

The rule comes from secondary sources, and was not checked against PJM's Manual 12.
"""

from dataclasses import replace
from datetime import timedelta

import numpy as np

from rules.hours import unscored_hour
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.operating_day import HOUR, SECONDS_PER_HOUR
from rules.pjm import window_loop as loop
from rules.scoring import EDGE_MW, Capability, Carry, HourDetail
from rules.telemetry import TICK_S, TICKS_PER_HOUR, Floats, Trace
from rules.three_part import SAMPLE_S, Part, ThreePartParameters, Window

LONGEST_LAG = timedelta(seconds=300)
SAMPLES_PER_HOUR = SECONDS_PER_HOUR // SAMPLE_S

# Each sample is the tick whose slot holds its instant: 0, 12, 20, 32, 40 s and so on. Telemetry that was
# itself recorded every ten seconds therefore comes through unchanged.
_SAMPLED_TICKS = -(-np.arange(0, (HOUR + LONGEST_LAG).seconds, SAMPLE_S) // TICK_S)


def delay_score(lag_s: int) -> float:
    """The first ten seconds are free.

    >>> [round(delay_score(lag_s), 4) for lag_s in (0, 10, 60, 300)]
    [1.0, 1.0, 0.8333, 0.0333]
    """
    return min(1.0, (310 - lag_s) / 300)


_DELAY_SCORES = np.array([delay_score(lag_s) for lag_s in range(0, LONGEST_LAG.seconds + 1, SAMPLE_S)])


def precision(error_mw: float, signal_mw: float) -> float:
    """From the mean sizes of the error and the signal. If nothing was asked, any error scores 0.

    >>> precision(2.5, 10), precision(12, 10), precision(0, 0)
    (0.75, 0.0, 1.0)
    """
    return max(0.0, 1 - error_mw / signal_mw) if signal_mw > EDGE_MW else float(error_mw <= EDGE_MW)


def trace_hour(
    trace: Trace, capability: Capability, parameters: ThreePartParameters, carry: Carry | None = None
) -> HourDetail:
    """Score the clock hour that the trace starts with, about the base point midway between the limits.

    The trace may run on by `LONGEST_LAG`, for the lags of the last window. Where it does not, a lag is
    judged on the pairs of samples that there are.
    """
    hour = trace.between(trace.start, trace.start + HOUR)
    detail = unscored_hour(hour, np.where(hour.on_regulation, hour.setpoint_mw, np.nan), carry)
    if not detail.summary.minutes:
        return detail
    working = loop.best_lags(
        _samples(trace, trace.setpoint_mw - capability.midpoint_mw)[:SAMPLES_PER_HOUR],
        _samples(trace, trace.actual_mw - capability.midpoint_mw),
        _DELAY_SCORES,
        SAMPLES_PER_HOUR // INTERVALS_PER_HOUR,
        float(capability.half_range_mw),
        float(parameters.flat_deviation),
        float(parameters.least_paired_share),
    )
    parts = _parts(working)
    score = sum(parts.values()) / len(parts)
    # Every window takes the hour's precision, so that the windows' scores average to the hour's.
    window_scores = (working[:, loop.CORRELATION] + working[:, loop.DELAY] + parts[Part.PRECISION]) / 3
    window_scores[working[:, loop.SAMPLES] == 0] = score
    sample_scores = window_scores.repeat(TICKS_PER_HOUR // INTERVALS_PER_HOUR)
    return replace(
        detail,
        summary=replace(detail.summary, score=score, parts=parts),
        sample_scores=np.where(hour.on_regulation, sample_scores, np.nan),
        windows=_windows(hour, working),
    )


def lost_points(detail: HourDetail) -> dict[Part, float]:
    """1 − score, split among the parts."""
    return {part: (1 - value) / len(Part) for part, value in detail.summary.parts.items()}


def _samples(trace: Trace, values_mw: Floats) -> Floats:
    """Ten-second samples, which are NaN off regulation and beyond the trace."""
    ticks = _SAMPLED_TICKS[: _SAMPLED_TICKS.searchsorted(len(trace))]
    samples_mw = np.full(len(_SAMPLED_TICKS), np.nan)
    samples_mw[: len(ticks)] = np.where(trace.on_regulation[ticks], values_mw[ticks], np.nan)
    return samples_mw


def _parts(working: Floats) -> dict[Part, float]:
    totals, weighted = working.sum(axis=0).tolist(), (working[:, loop.SAMPLES] @ working).tolist()
    if not (samples := totals[loop.SAMPLES]):  # It regulated only for a moment between two samples.
        return dict.fromkeys(Part, 0.0)
    return {
        Part.CORRELATION: weighted[loop.CORRELATION] / samples,
        Part.DELAY: weighted[loop.DELAY] / samples,
        Part.PRECISION: precision(totals[loop.ERROR_SUM] / samples, totals[loop.SIGNAL_SUM] / samples),
    }


def _windows(hour: Trace, working: Floats) -> list[Window]:
    return [
        Window(
            start=hour.start + number * INTERVAL,
            samples=int(samples),
            is_flat=bool(is_flat),
            lag_s=None if lag == loop.NO_LAG else int(lag) * SAMPLE_S,
            correlation=correlation,
            delay=delay,
            precision=precision(error_mw / samples, signal_mw / samples),
            mean_signal_mw=signal_mw / samples,
            mean_error_mw=error_mw / samples,
        )
        for number, (samples, is_flat, lag, correlation, delay, signal_mw, error_mw) in enumerate(
            working.tolist()
        )
        if samples
    ]
