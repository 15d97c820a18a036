"""The search for each window's best lag. `rules.pjm.scoring` is its only caller."""

import numpy as np

from rules.compiled import compiled
from rules.telemetry import Floats

# The columns of the working. The two sums are of absolute values, in MW.
SAMPLES, IS_FLAT, LAG, CORRELATION, DELAY, SIGNAL_SUM, ERROR_SUM = range(7)
COLUMNS = 7
NO_LAG = -1

# Far above float noise, and far below anything that telemetry in whole kilowatts can show.
NOISE = 1e-10


@compiled
def best_lags(
    signal_mw: Floats,
    response_mw: Floats,
    delay_scores: Floats,
    length: int,
    assigned_mw: float,
    flat_deviation: float,
    least_paired_share: float,
) -> Floats:
    """One row for each window of `length` samples. A sample that is NaN is left out.

    `delay_scores` has an entry for each lag in samples, and the response runs on by the longest of them.
    """
    working = np.zeros((len(signal_mw) // length, COLUMNS))
    for window, row in enumerate(working):
        signal, later = signal_mw[window * length : (window + 1) * length], response_mw[window * length :]
        # Plain loops, because numba takes seconds to compile masks and reductions.
        row[LAG], total, variation = NO_LAG, 0.0, 0.0
        for at in range(length):
            if not np.isnan(signal[at]):
                row[SAMPLES] += 1
                row[SIGNAL_SUM] += abs(signal[at])
                row[ERROR_SUM] += abs(later[at] - signal[at])
                total += signal[at]
        if not row[SAMPLES]:
            continue
        for at in range(length):
            if not np.isnan(signal[at]):
                away = signal[at] - total / row[SAMPLES]
                variation += away * away
        row[IS_FLAT] = np.sqrt(variation / row[SAMPLES]) <= flat_deviation * assigned_mw + NOISE

        for lag, delay in enumerate(delay_scores):
            if 1 + delay <= row[CORRELATION] + row[DELAY]:
                break  # No longer lag can do better.
            pairs = 0
            x0 = y0 = t = x = y = tt = xx = yy = xy = t_gap = 0.0
            for at in range(length):
                if np.isnan(signal[at] + later[at + lag]):
                    continue
                if not pairs:
                    # Measured from the first pair, a level that never changes has exactly no variance.
                    x0, y0 = signal[at], later[at + lag]
                dx, dy = signal[at] - x0, later[at + lag] - y0
                pairs, t, x, y = pairs + 1, t + at, x + dx, y + dy
                xx, yy, xy = xx + dx * dx, yy + dy * dy, xy + dx * dy
                tt, t_gap = tt + at * at, t_gap + at * (dy - dx)
            if pairs < least_paired_share * row[SAMPLES]:
                continue
            if row[IS_FLAT]:
                slope_gap_mw = (t_gap - t * (y - x) / pairs) / (tt - t * t / pairs) if pairs > 1 else 0.0
                correlation = 1 - abs(slope_gap_mw) * length / assigned_mw
            else:
                spread = (xx - x * x / pairs) * (yy - y * y / pairs)
                correlation = min((xy - x * y / pairs) / np.sqrt(spread), 1.0) if spread > 0 else 0.0
            if correlation > NOISE and correlation + delay > row[CORRELATION] + row[DELAY] + NOISE:
                row[LAG], row[CORRELATION], row[DELAY] = lag, correlation, delay
    return working
