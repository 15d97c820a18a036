"""The sample-by-sample loop of performance monitoring. `rules.isone.scoring` is its only caller."""

import numpy as np

from rules.compiled import compiled
from rules.telemetry import Flags, Floats, Integers

# The columns of the working. Each of the four envelopes has two from EDGES on: its low, then its high.
PERFECT, SLOW, MILEAGE, SCORE, EDGES = range(5)
COLUMNS = EDGES + 8
NSE_LOW, NSE_HIGH, WSE_LOW, WSE_HIGH, NFE_LOW, NFE_HIGH, WFE_LOW, WFE_HIGH = range(EDGES, COLUMNS)

LOWS, HIGHS = 0, 1


@compiled
def follow(
    setpoint_mw: Floats,
    actual_mw: Floats,
    on_regulation: Flags,
    steps_mw: tuple[float, float],
    grace_rule: tuple[int, int],
    state: tuple[int, int, float, float],
    working: Floats,
    counts_toward_failure: Flags,
) -> tuple[int, int, float, float]:
    """Fill in perfect output, slow output and mileage, mark the grace period, and return the new state."""
    perfect_step_mw, slow_step_mw = steps_mw
    grace_samples, off_samples_for_grace = grace_rule
    off_samples, grace_left, perfect_mw, slow_mw = state
    for tick in range(len(on_regulation)):
        if not on_regulation[tick]:
            off_samples += 1
            for column in range(COLUMNS):
                working[tick, column] = np.nan
            continue
        if off_samples:
            grace_left = grace_samples if off_samples >= off_samples_for_grace else 0
            perfect_mw = slow_mw = previous_mw = actual_mw[tick]
            off_samples = 0
        else:
            previous_mw, asked_mw = perfect_mw, setpoint_mw[tick]
            # Clamping the setpoint, instead of adding a clamped move, lands on it exactly.
            perfect_mw = min(max(asked_mw, perfect_mw - perfect_step_mw), perfect_mw + perfect_step_mw)
            slow_mw = min(max(asked_mw, slow_mw - slow_step_mw), slow_mw + slow_step_mw)
        working[tick, PERFECT] = perfect_mw
        working[tick, SLOW] = slow_mw
        working[tick, MILEAGE] = abs(perfect_mw - previous_mw)
        if grace_left:
            grace_left -= 1
        else:
            counts_toward_failure[tick] = True
    return off_samples, grace_left, perfect_mw, slow_mw


@compiled
def draw_edges(
    side: int,
    setpoint_mw: Floats,
    on_regulation: Flags,
    holds: tuple[int, int, int, int],
    bands_mw: tuple[float, float, float, float],
    peak_ticks: Integers,
    peaks_mw: Floats,
    peaks: int,
    working: Floats,
) -> int:
    """Fill in one side of the four envelopes, and return the number of peaks held at the end.

    A peak is a sample that no later one has matched, so the peaks fall with time and an envelope's edge is
    the oldest peak within its hold. The first `peaks` entries come from the hour before. The low side is
    worked upside down.
    """
    sign = 1.0 if side == HIGHS else -1.0
    nse = wse = nfe = wfe = 0
    for tick in range(len(on_regulation)):
        if not on_regulation[tick]:
            peaks = 0
            continue
        level_mw = max(sign * setpoint_mw[tick], sign * working[tick, PERFECT])
        level_mw = max(level_mw, sign * working[tick, SLOW])
        while peaks and peaks_mw[peaks - 1] <= level_mw:
            peaks -= 1
        peak_ticks[peaks], peaks_mw[peaks] = tick, level_mw
        nse, wse, nfe, wfe = min(nse, peaks), min(wse, peaks), min(nfe, peaks), min(wfe, peaks)
        peaks += 1
        while tick - peak_ticks[nse] > holds[0]:
            nse += 1
        while tick - peak_ticks[wse] > holds[1]:
            wse += 1
        while tick - peak_ticks[nfe] > holds[2]:
            nfe += 1
        while tick - peak_ticks[wfe] > holds[3]:
            wfe += 1
        working[tick, NSE_LOW + side] = sign * (peaks_mw[nse] + bands_mw[0])
        working[tick, WSE_LOW + side] = sign * (peaks_mw[wse] + bands_mw[1])
        working[tick, NFE_LOW + side] = sign * (peaks_mw[nfe] + bands_mw[2])
        working[tick, WFE_LOW + side] = sign * (peaks_mw[wfe] + bands_mw[3])
    return peaks


@compiled
def judge(
    setpoint_mw: Floats,
    actual_mw: Floats,
    on_regulation: Flags,
    counts_toward_failure: Flags,
    limits_mw: tuple[float, float],
    failure_samples: tuple[int, int],
    wide_band_score: float,
    edge_mw: float,
    working: Floats,
) -> tuple[int, int, int, float, float, float, float]:
    """Fill in each sample's score.

    Returns the tick of the failure or -1, the samples on regulation, those before any failure, and the
    sums of score, mileage, actual output and (before any failure) perfect output.
    """
    low_limit_mw, high_limit_mw = limits_mw
    failed_tick = -1
    samples = performing = outside_nfe = outside_wfe = 0
    points = mileage_mw = actual_sum_mw = perfect_sum_mw = 0.0
    for tick in range(len(on_regulation)):
        if not on_regulation[tick]:
            outside_nfe = outside_wfe = 0
            continue
        asked_mw, output_mw = setpoint_mw[tick], actual_mw[tick]
        samples += 1
        mileage_mw += working[tick, MILEAGE]
        actual_sum_mw += output_mw

        if failed_tick < 0 and counts_toward_failure[tick]:
            past_nfe_mw = max(working[tick, NFE_LOW] - output_mw, output_mw - working[tick, NFE_HIGH])
            past_wfe_mw = max(working[tick, WFE_LOW] - output_mw, output_mw - working[tick, WFE_HIGH])
            outside_nfe = outside_nfe + 1 if past_nfe_mw > edge_mw else 0
            outside_wfe = outside_wfe + 1 if past_wfe_mw > edge_mw else 0
            if outside_nfe >= failure_samples[0] or outside_wfe >= failure_samples[1]:
                failed_tick = tick
        if failed_tick >= 0:
            working[tick, SCORE] = 0.0
            continue

        past_nse_mw = max(working[tick, NSE_LOW] - output_mw, output_mw - working[tick, NSE_HIGH])
        if (
            past_nse_mw <= edge_mw
            or min(asked_mw, output_mw) >= high_limit_mw - edge_mw
            or max(asked_mw, output_mw) <= low_limit_mw + edge_mw
        ):
            score = 1.0
        else:
            if output_mw > working[tick, NSE_HIGH]:
                width_mw = working[tick, WSE_HIGH] - working[tick, NSE_HIGH]
            else:
                width_mw = working[tick, NSE_LOW] - working[tick, WSE_LOW]
            if past_nse_mw > width_mw + edge_mw:
                score = 0.0
            else:
                score = 1.0 - (1.0 - wide_band_score) * min(past_nse_mw / width_mw, 1.0)
        working[tick, SCORE] = score
        points += score
        performing += 1
        perfect_sum_mw += working[tick, PERFECT]
    return failed_tick, samples, performing, points, mileage_mw, actual_sum_mw, perfect_sum_mw
