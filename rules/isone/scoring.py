"""Performance monitoring (Market Rule 1 §III.14): the interval performance score and mileage of an hour.

ISO New England publishes the outline of its method and not the formulas, so this is a reconstruction.
"""

from collections.abc import Iterator

import numpy as np

from rules.hours import hours_in, require_clock_hour
from rules.isone import envelope_loop as loop
from rules.scoring import (
    EDGE_MW,
    ENVELOPE_NAMES,
    Capability,
    Carry,
    HourDetail,
    HourScore,
    MonitoringParameters,
)
from rules.telemetry import (
    TICKS_PER_HOUR,
    TICKS_PER_MINUTE,
    Floats,
    Readings,
    Trace,
)

NOTHING_KNOWN = Carry()


def score_hour(
    trace: Trace, capability: Capability, parameters: MonitoringParameters, carry: Carry | None = None
) -> HourScore:
    """Score one clock hour. `carry` comes from the hour just before, or is None if that is not known."""
    return _work_out(trace, capability, parameters, carry or NOTHING_KNOWN)[0]


def trace_hour(
    trace: Trace, capability: Capability, parameters: MonitoringParameters, carry: Carry | None = None
) -> HourDetail:
    """Score one clock hour as `score_hour` does, and keep the working for each sample."""
    summary, working = _work_out(trace, capability, parameters, carry or NOTHING_KNOWN)
    edges_mw = working.T[loop.EDGES :]
    return HourDetail(
        summary=summary,
        trace=trace,
        perfect_mw=working[:, loop.PERFECT],
        slow_mw=working[:, loop.SLOW],
        sample_scores=working[:, loop.SCORE],
        envelopes={name: (edges_mw[2 * n], edges_mw[2 * n + 1]) for n, name in enumerate(ENVELOPE_NAMES)},
        sample_mileage_mw=working[:, loop.MILEAGE],
    )


def score_readings(
    readings: Readings, capability: Capability, parameters: MonitoringParameters
) -> list[HourDetail]:
    """Score every hour that has any telemetry, in order."""
    return list(trace_hours(readings, capability, parameters))


def trace_hours(
    readings: Readings, capability: Capability, parameters: MonitoringParameters
) -> Iterator[HourDetail]:
    """Yield what `score_readings` returns, one hour at a time, for a record too long to hold in detail."""
    return hours_in(
        readings, parameters, lambda trace, carry: trace_hour(trace, capability, parameters, carry)
    )


def _work_out(
    trace: Trace, capability: Capability, parameters: MonitoringParameters, carry: Carry
) -> tuple[HourScore, Floats]:
    require_clock_hour(trace)
    working = np.empty((TICKS_PER_HOUR, loop.COLUMNS))
    counts_toward_failure = np.zeros(TICKS_PER_HOUR, np.bool_)
    step_mw = capability.arr_mw_per_min / TICKS_PER_MINUTE

    off_samples, grace_left, perfect_mw, slow_mw = loop.follow(
        trace.setpoint_mw,
        trace.actual_mw,
        trace.on_regulation,
        (step_mw, step_mw * parameters.slow_arr_fraction),
        (parameters.grace_samples, parameters.off_samples_for_grace),
        (carry.off_samples, carry.grace_samples_left, float(carry.perfect_mw), float(carry.slow_mw)),
        working,
        counts_toward_failure,
    )
    peaks = _draw_envelopes(trace, capability, parameters, carry, working)
    failed_tick, samples, performing, points, mileage_mw, actual_sum_mw, perfect_sum_mw = loop.judge(
        trace.setpoint_mw,
        trace.actual_mw,
        trace.on_regulation,
        counts_toward_failure,
        (float(capability.low_limit_mw), float(capability.high_limit_mw)),
        (parameters.nfe_failure_samples, parameters.wfe_failure_samples),
        float(parameters.wide_band_score),
        EDGE_MW,
        working,
    )

    if off_samples:
        carry = Carry(off_samples=min(off_samples, TICKS_PER_HOUR))
    else:
        carry = Carry(0, grace_left, perfect_mw, slow_mw, *peaks[loop.HIGHS], *peaks[loop.LOWS])
    summary = HourScore(
        start=trace.start,
        score=points / samples if samples else None,
        mileage_mw=mileage_mw,
        minutes=samples / TICKS_PER_MINUTE,
        coverage=int(np.count_nonzero(trace.known)) / TICKS_PER_HOUR,
        failed_at=trace.time_at(failed_tick) if failed_tick >= 0 else None,
        performing_minutes=performing / TICKS_PER_MINUTE,
        mean_perfect_mw=perfect_sum_mw / performing if performing else None,
        net_energy_mwh=actual_sum_mw / TICKS_PER_HOUR,
        carry=carry,
    )
    return summary, working


def _draw_envelopes(
    trace: Trace, capability: Capability, parameters: MonitoringParameters, carry: Carry, working: Floats
) -> list[tuple[tuple[int, ...], tuple[float, ...]]]:
    """Fill in the envelopes. Returns the ages and levels of the lows, then the highs, to carry forward."""
    nse, wse, nfe, wfe = parameters.envelopes_for(capability.method).in_order
    holds = (nse.hold_samples, wse.hold_samples, nfe.hold_samples, wfe.hold_samples)
    capacity_mw = capability.capacity_mw
    bands_mw = (
        nse.band * capacity_mw,
        wse.band * capacity_mw,
        nfe.band * capacity_mw,
        wfe.band * capacity_mw,
    )
    # The dispatch method may change on the hour, so carry enough for either set of envelopes.
    oldest_tick = TICKS_PER_HOUR - parameters.longest_hold_samples

    carried = []
    for side, sign, ages, levels_mw in (
        (loop.LOWS, -1.0, carry.low_ages, carry.lows_mw),
        (loop.HIGHS, 1.0, carry.high_ages, carry.highs_mw),
    ):
        held = len(ages)
        ticks, peaks_mw = np.empty(held + TICKS_PER_HOUR, np.int64), np.empty(held + TICKS_PER_HOUR)
        ticks[:held], peaks_mw[:held] = [-age for age in ages], [sign * level for level in levels_mw]
        held = loop.draw_edges(
            side, trace.setpoint_mw, trace.on_regulation, holds, bands_mw, ticks, peaks_mw, held, working
        )
        kept = slice(ticks[:held].searchsorted(oldest_tick), held)
        carried.append(
            (tuple((TICKS_PER_HOUR - ticks[kept]).tolist()), tuple((sign * peaks_mw[kept]).tolist()))
        )
    return carried
