"""PJM's score as the manual words it: a numpy loop over windows and lags, which shares no code with ours."""

import numpy as np


def ten_second_samples(values_mw, on_regulation, base_mw):
    """65 minutes of them from four-second ticks, with NaN where there is none."""
    ticks = np.ceil(np.arange(390) * 10 / 4).astype(int)
    padded = np.full(975, np.nan)
    padded[: len(values_mw)] = np.where(on_regulation, values_mw - base_mw, np.nan)[:975]
    return padded[ticks]


def plain_parts(setpoint_mw, actual_mw, on_regulation, base_mw, assigned_mw):
    """Correlation, delay and precision, and each window's lag in seconds."""
    signal = ten_second_samples(setpoint_mw, on_regulation, base_mw)[:360]
    response = ten_second_samples(actual_mw, on_regulation, base_mw)
    bests, weights = [], []
    for first in range(0, 360, 30):
        window = signal[first : first + 30]
        if not (samples := np.isfinite(window).sum()):
            continue
        is_flat, best = np.nanstd(window) <= 0.01 * assigned_mw + 1e-10, (0.0, 0.0, None)
        for lag in range(31):
            later = response[first + lag : first + lag + 30]
            paired = np.isfinite(window + later)
            if paired.sum() < samples / 2:
                continue
            x, y = window[paired], later[paired]
            if is_flat:
                fifths = np.flatnonzero(paired) / 30
                correlation = 1 - abs(slope(fifths, x) - slope(fifths, y)) / assigned_mw
            else:
                correlation = np.corrcoef(x, y)[0, 1] if np.ptp(x) and np.ptp(y) else 0
            delay = min(1, (310 - 10 * lag) / 300)
            if correlation > 1e-10 and correlation + delay > best[0] + best[1] + 1e-10:
                best = correlation, delay, 10 * lag
        bests.append(best)
        weights.append(samples)
    correlations, delays, lags_s = zip(*bests, strict=True)
    precision = max(0, 1 - np.nanmean(np.abs(response[:360] - signal)) / np.nanmean(np.abs(signal)))
    parts = np.average(correlations, weights=weights), np.average(delays, weights=weights), precision
    return parts, list(lags_s)


def slope(x, y):
    return np.cov(x, y)[0, 1] / np.var(x, ddof=1) if len(x) > 1 else 0
