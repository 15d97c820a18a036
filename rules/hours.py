"""What every rulebook's monitoring does alike with clock hours of telemetry."""

from collections.abc import Callable, Iterator
from datetime import timedelta

import numpy as np

from rules.operating_day import HOUR
from rules.scoring import Carry, HourDetail, HourScore
from rules.telemetry import (
    HOUR_MS,
    TICKS_PER_HOUR,
    TICKS_PER_MINUTE,
    Floats,
    Readings,
    SamplingRule,
    Trace,
    sample,
    sampled_hours,
    to_ms,
)


def hours_in(
    readings: Readings,
    sampling: SamplingRule,
    work_out: Callable[[Trace, Carry | None], HourDetail],
    lookahead: timedelta = timedelta(0),
) -> Iterator[HourDetail]:
    """Work out every hour that has any telemetry, in order, each from the state that the last one left."""
    previous: HourScore | None = None
    for start in sampled_hours(readings, sampling):
        trace = sample(readings, start, start + HOUR + lookahead, sampling)
        if trace.known[:TICKS_PER_HOUR].any():
            # A skipped hour was a full hour off regulation, which leaves nothing to carry.
            detail = work_out(trace, previous.carry if previous and previous.start + HOUR == start else None)
            previous = detail.summary
            yield detail


def require_clock_hour(trace: Trace) -> None:
    if len(trace) != TICKS_PER_HOUR or to_ms(trace.start) % HOUR_MS:
        raise ValueError(f"A score needs one clock hour, not {len(trace)} samples from {trace.start}.")


def unscored_hour(trace: Trace, perfect_mw: Floats, carry: Carry | None) -> HourDetail:
    """The minutes, mileage and energy of an hour that cannot fail.

    Mileage is the movement of `perfect_mw`, the output of a perfect follower, which is NaN off regulation.
    """
    require_clock_hour(trace)
    on, samples = trace.on_regulation, int(np.count_nonzero(trace.on_regulation))
    before_mw = np.empty(TICKS_PER_HOUR)
    before_mw[0], before_mw[1:] = (
        carry.perfect_mw if carry and not carry.off_samples else np.nan,
        perfect_mw[:-1],
    )
    mileage_mw = np.where(np.isnan(before_mw) & on, 0, np.abs(perfect_mw - before_mw))
    summary = HourScore(
        start=trace.start,
        score=None,
        mileage_mw=float(mileage_mw[on].sum()),
        minutes=samples / TICKS_PER_MINUTE,
        coverage=int(np.count_nonzero(trace.known)) / TICKS_PER_HOUR,
        failed_at=None,
        performing_minutes=samples / TICKS_PER_MINUTE,
        mean_perfect_mw=float(perfect_mw[on].sum()) / samples if samples else None,
        net_energy_mwh=float(trace.actual_mw[on].sum()) / TICKS_PER_HOUR,
        carry=Carry(off_samples=0, perfect_mw=float(perfect_mw[-1])) if on[-1] else Carry(),
    )
    nothing = np.full(TICKS_PER_HOUR, np.nan)
    return HourDetail(summary, trace, perfect_mw, nothing, nothing, {}, mileage_mw)
