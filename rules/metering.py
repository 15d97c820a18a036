"""What a resource is paid on when its stored score will not do: part of an hour, or staff's estimate."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

from rules.intervals import IntervalScore
from rules.money import rounded
from rules.operating_day import SECONDS_PER_HOUR
from rules.scoring import HourDetail
from rules.telemetry import TICK, TICK_S, TICKS_PER_HOUR

Spans = Sequence[Sequence[int]]
"""Parts of an hour, each as its first second and the second after its last."""


def measured_within(detail: HourDetail, spans: Spans, periods: int) -> list[IntervalScore]:
    """An hour in equal periods, counting only the samples on regulation that lie in the spans."""
    start, failed_at, ticks = detail.trace.start, detail.summary.failed_at, np.arange(TICKS_PER_HOUR)
    counted = _counted(detail, spans)
    failure = (failed_at - start) // TICK if failed_at else TICKS_PER_HOUR
    is_scored = detail.summary.score is not None
    measured = []
    for period in np.split(ticks, periods):
        on = period[counted[period]]
        performing = on[on < failure]
        measured.append(
            IntervalScore(
                start=start + int(period[0]) * TICK,
                seconds=len(on) * TICK_S,
                performing_seconds=len(performing) * TICK_S,
                mileage_mw=rounded(detail.sample_mileage_mw[on].sum(), 3),
                score=rounded(detail.sample_scores[on].mean(), 6) if len(on) and is_scored else None,
                mean_perfect_mw=rounded(detail.perfect_mw[performing].mean(), 3) if len(performing) else None,
            )
        )
    return measured


def net_energy_within(detail: HourDetail, spans: Spans) -> Decimal:
    """The MWh put into the grid in those same samples."""
    return rounded(detail.trace.actual_mw[_counted(detail, spans)].sum() / TICKS_PER_HOUR, 6)


def estimated(
    start: datetime, spans: Spans, periods: int, *, score: Decimal, mileage_mw: Decimal
) -> list[IntervalScore]:
    """One score for all the assigned time, with the mileage spread evenly over it.

    The output is unknown, so there is no regulating level. A score of 0 means that it never regulated.
    """
    length, assigned = SECONDS_PER_HOUR // periods, sum(last - first for first, last in spans)
    measured = []
    for opens in range(0, SECONDS_PER_HOUR, length):
        overlap = sum(max(0, min(last, opens + length) - max(first, opens)) for first, last in spans)
        seconds = overlap if score else 0
        measured.append(
            IntervalScore(
                start=start + timedelta(seconds=opens),
                seconds=seconds,
                performing_seconds=seconds,
                mileage_mw=rounded(mileage_mw * seconds / assigned, 3),
                score=score if seconds else None,
                mean_perfect_mw=None,
            )
        )
    return measured


def _counted(detail: HourDetail, spans: Spans) -> NDArray[np.bool_]:
    seconds = np.arange(TICKS_PER_HOUR) * TICK_S
    assigned = np.any([(first <= seconds) & (seconds < last) for first, last in spans], axis=0)
    return assigned & detail.trace.on_regulation
