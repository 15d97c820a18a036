"""Regulation audits (Manual M-REG): finding qualifying intervals in telemetry, and rating the tests."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from math import isfinite

import numpy as np

from rules.audit import AuditParameters, AuditTest, Rating
from rules.errors import InvalidInput
from rules.money import rounded
from rules.scoring import EDGE_MW, Capability
from rules.telemetry import (
    TICKS_PER_HOUR,
    TICKS_PER_MINUTE,
    Integers,
    Readings,
    SamplingRule,
    Trace,
    unbroken_traces,
)


def find_tests(
    trace: Trace, capability: Capability, deadband_mw: float, parameters: AuditParameters
) -> list[AuditTest]:
    """Every qualifying interval, in order. One that is still open when the trace ends is not a test."""
    if not (isfinite(deadband_mw) and deadband_mw >= 0):
        message = f"The deadband must be a number of at least 0 MW, not {deadband_mw:g}."
        raise InvalidInput.because("deadband_negative", message)
    far = np.abs(trace.setpoint_mw - trace.actual_mw) >= capability.capacity_mw - EDGE_MW
    starts = np.flatnonzero(far[1:] & trace.on_regulation[1:] & ~far[:-1] & trace.known[:-1]) + 1
    tests: list[AuditTest] = []
    for first in _held_for_the_window(starts, trace, capability, parameters):
        if tests and trace.time_at(first) < tests[-1].end:
            continue
        if test := _test_from(first, trace, capability, deadband_mw, parameters):
            tests.append(test)
    return tests


def find_tests_in_readings(
    readings: Readings,
    capability: Capability,
    deadband_mw: float,
    parameters: AuditParameters,
    sampling: SamplingRule,
) -> list[AuditTest]:
    """Every qualifying interval in a whole record, however long its gaps."""
    return [
        test
        for trace in unbroken_traces(readings, sampling)
        for test in find_tests(trace, capability, deadband_mw, parameters)
    ]


def rated_tests(tests: Iterable[AuditTest], parameters: AuditParameters) -> list[AuditTest]:
    """The latest tests, as many as a rating may use, oldest first."""
    return sorted(tests, key=lambda test: test.start)[-parameters.most_tests :]


def rate(
    tests: Iterable[AuditTest],
    offered_capacity_mw: Decimal,
    offered_arr_mw_per_min: Decimal,
    parameters: AuditParameters,
) -> Rating:
    """Rate capacity and ARR separately. Each that fails scales its offered value down to an audited one."""
    latest = rated_tests(tests, parameters)
    if len(latest) < parameters.fewest_tests:
        return Rating()

    def audited(rating: Decimal, offered: Decimal, places: int) -> Decimal | None:
        return rounded(rating * offered / 100, places) if rating < parameters.passing_rating else None

    capacity = compliance_rating([test.capacity_score for test in latest], parameters)
    arr = compliance_rating([test.arr_score for test in latest], parameters)
    return Rating(
        capacity, arr, audited(capacity, offered_capacity_mw, 0), audited(arr, offered_arr_mw_per_min, 1)
    )


def compliance_rating(scores: Sequence[float], parameters: AuditParameters) -> Decimal:
    """The mean of the scores once the lowest is dropped.

    >>> compliance_rating([70, 80, 82, 84, 86, 88], AuditParameters())
    Decimal('84.00')
    """
    kept = [Decimal(str(score)) for score in sorted(scores)[parameters.lowest_dropped :]]
    return rounded(sum(kept, Decimal(0)) / len(kept), parameters.score_places)


def _held_for_the_window(
    starts: Integers, trace: Trace, capability: Capability, parameters: AuditParameters
) -> list[int]:
    """The starts after which the setpoint stays a capacity away from the starting output, on one side."""
    window = parameters.window_minutes * TICKS_PER_MINUTE
    starts = starts[starts + window < len(trace)]
    if not len(starts):
        return []
    asked_mw = trace.setpoint_mw[starts[:, None] + np.arange(window)] - trace.actual_mw[starts, None]
    is_far = asked_mw * np.sign(asked_mw[:, :1]) >= capability.capacity_mw - EDGE_MW
    return starts[is_far.all(axis=1)].tolist()


def _test_from(
    first: int, trace: Trace, capability: Capability, deadband_mw: float, parameters: AuditParameters
) -> AuditTest | None:
    """The test that starts at sample `first`, if the interval qualifies."""
    window_end = first + parameters.window_minutes * TICKS_PER_MINUTE
    start_mw = trace.actual_mw[first]
    side = 1.0 if trace.setpoint_mw[first] > start_mw else -1.0
    # With every level multiplied by `side`, a call for less output reads like a call for more.
    threshold_mw = side * start_mw + capability.capacity_mw - EDGE_MW
    ending = _ending(first, trace, side, threshold_mw, deadband_mw)
    if ending is None:
        return None
    last, arrived = ending
    if not (arrived or parameters.end_when_setpoint_returns):
        return None
    if not _regulating_within_limits(trace, slice(first, max(last, window_end) + 1), capability):
        return None

    capacity_mw = max(0.0, float(side * (trace.actual_mw[window_end] - start_mw)))
    moved_mw = max(0.0, float(side * (trace.actual_mw[last] - start_mw)))
    arr_mw_per_min = moved_mw * TICKS_PER_MINUTE / (last - first)
    # A fast resource needs only part of its last four seconds, and samples cannot show how much.
    one_sample_sooner_mw = capability.arr_mw_per_min * (last - first - 1) / TICKS_PER_MINUTE
    if parameters.allow_for_sampling and arrived and moved_mw > one_sample_sooner_mw + EDGE_MW:
        arr_mw_per_min = max(arr_mw_per_min, capability.arr_mw_per_min)

    def score(observed: float, offered: float) -> float:
        return float(rounded(round(100 * observed / offered, 9), parameters.score_places))

    return AuditTest(
        start=trace.time_at(first),
        end=trace.time_at(last),
        offered_capacity_mw=capability.capacity_mw,
        offered_arr_mw_per_min=capability.arr_mw_per_min,
        observed_capacity_mw=round(capacity_mw, 6),
        observed_arr_mw_per_min=round(arr_mw_per_min, 6),
        capacity_score=score(capacity_mw, capability.capacity_mw),
        arr_score=score(arr_mw_per_min, capability.arr_mw_per_min),
    )


def _ending(
    first: int, trace: Trace, side: float, threshold_mw: float, deadband_mw: float
) -> tuple[int, bool] | None:
    """The interval's last sample and whether the output had arrived, or None if it has no proper end."""
    # An hour at a time, so that a long trace is not scanned to its end for every interval.
    for offset in range(first + 1, len(trace), TICKS_PER_HOUR):
        rows = slice(offset, offset + TICKS_PER_HOUR)
        asked_mw, output_mw = side * trace.setpoint_mw[rows], side * trace.actual_mw[rows]
        gap_mw, returned = asked_mw - output_mw, asked_mw < threshold_mw
        # An output that steps right over the deadband has passed through it, unless the setpoint did that.
        arrived = (gap_mw <= deadband_mw + EDGE_MW) & (~returned | (gap_mw >= -deadband_mw - EDGE_MW))
        ended = arrived | returned | ~trace.on_regulation[rows]
        if ended.any():
            row = int(ended.argmax())
            return (offset + row, bool(arrived[row])) if trace.on_regulation[offset + row] else None
    return None


def _regulating_within_limits(trace: Trace, rows: slice, capability: Capability) -> bool:
    from_midpoint_mw = np.abs(trace.actual_mw[rows] - capability.midpoint_mw)
    return bool((trace.on_regulation[rows] & (from_midpoint_mw <= capability.half_range_mw + EDGE_MW)).all())
