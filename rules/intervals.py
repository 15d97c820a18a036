"""An hour's performance in its twelve five-minute intervals, rounded as it is shown and paid on."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal

import msgspec
import numpy as np

from rules.scoring import HourDetail
from rules.telemetry import TICK, TICK_S, TICKS_PER_HOUR

INTERVALS_PER_HOUR = 12
INTERVAL = timedelta(minutes=5)

# The stored units of samples, performing samples, mileage, score and mean perfect output.
_SCALES = np.array([[1], [1], [1e3], [1e6], [1e3]])
_NO_SCORE = -1


@dataclass(frozen=True, slots=True)
class IntervalScore:
    """`score` runs from 0 to 1, and is None with no time on regulation or no score for the hour.

    The resource is performing while it is on regulation and has not failed, and `mean_perfect_mw` is None
    if it never was. A failure lasts to the end of the hour, so it reaches into every later interval.
    """

    start: datetime
    seconds: int
    performing_seconds: int
    mileage_mw: Decimal
    score: Decimal | None
    mean_perfect_mw: Decimal | None


def pack_intervals(detail: HourDetail) -> bytes:
    """The twelve intervals in about 200 bytes: five lists of whole numbers, as MessagePack."""
    on, failed_at = detail.trace.on_regulation, detail.summary.failed_at
    samples = np.array([on, on, detail.sample_mileage_mw, detail.sample_scores, detail.perfect_mw])
    samples[:, ~on] = 0
    if failed_at:
        samples[[1, 4], (failed_at - detail.trace.start) // TICK :] = 0
    totals = samples.reshape(len(samples), INTERVALS_PER_HOUR, TICKS_PER_HOUR // INTERVALS_PER_HOUR).sum(2)
    totals[3:] /= np.maximum(totals[:2], 1)
    half_up = np.trunc(totals * _SCALES + np.copysign(0.5, totals))
    if detail.summary.score is None:
        half_up[3] = np.where(totals[0] > 0, _NO_SCORE, 0)
    return msgspec.msgpack.encode(half_up.astype(np.int64).tolist())


def unpack_intervals(start: datetime, packed: bytes) -> list[IntervalScore]:
    columns = msgspec.msgpack.decode(packed) if packed else []
    return [
        IntervalScore(
            start=start + index * INTERVAL,
            seconds=samples * TICK_S,
            performing_seconds=performing * TICK_S,
            mileage_mw=Decimal(mileage_kw).scaleb(-3),
            score=Decimal(millionths).scaleb(-6) if samples and millionths != _NO_SCORE else None,
            mean_perfect_mw=Decimal(perfect_kw).scaleb(-3) if performing else None,
        )
        for index, (samples, performing, mileage_kw, millionths, perfect_kw) in enumerate(
            zip(*columns, strict=True)
        )
    ]
