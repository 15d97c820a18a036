"""Where an hour's points went. This explains a score and never changes one; the method is this project's.

The output is compared with that of a follower whose delay and ramp rate are fitted to the hour. A sample
that lost points is put down to the first of these that holds:

- after a failure;
- out of energy, if a store rests at 0 MW while asked to go on, and next moves only the other way;
- short of the limit, if the output rests at the furthest it got all hour while asked to go further;
- late or slow, whichever holds the follower further back, if the follower is near the output;
- other, such as noise, an offset, or no response at all.
"""

from dataclasses import dataclass
from math import fsum

import numpy as np

from rules.compiled import compiled
from rules.scoring import Capability, HourDetail, LossCause
from rules.simulation import ResourceModel
from rules.telemetry import TICK, TICK_S, TICKS_PER_MINUTE, Flags, Floats, Integers, Trace

# The followers that are tried: up to eight minutes late, at these fractions of the offered rate.
LAG_SAMPLES = (0, 2, 5, *range(10, 121, 5))
RAMP_FRACTIONS = (4.0, 2.0, 1.4, 1.0, 0.85, 0.7, 0.6, 0.5, 0.4, 0.3, 0.22, 0.15, 0.1, 0.07, 0.05, 0.03, 0.015)

# An output rests at a level if it stays this near, as a fraction of capacity, for this many samples.
RESTING_BAND = 0.02
RESTING_SAMPLES = 8

CAUSES = list(LossCause)
NO_LOSS = -1


@dataclass(frozen=True, slots=True)
class _Hour:
    """A trace, and for each sample the way (1, −1 or 0) in which the output seems unable to go on."""

    trace: Trace
    actual_mw: Floats
    band_mw: float
    stretch_ages: Integers
    spent: Floats
    capped: Floats
    anchored: Flags

    def follower(self, lag: int, step_mw: float) -> tuple[Floats, float]:
        """A follower's output, and its mean distance from the real one."""
        path_mw = np.empty(len(self.trace))
        setpoint_mw, actual_mw = self.trace.setpoint_mw, self.trace.actual_mw
        return path_mw, _follow(
            setpoint_mw, actual_mw, self.stretch_ages, self.anchored, lag, step_mw, path_mw
        )

    def best_follower(self, offered_step_mw: float) -> tuple[int, float]:
        """The lag and step of the follower that stays nearest to the real output."""
        lags = [lag for lag in LAG_SAMPLES if lag <= max(0, self.stretch_ages.max()) // 2]
        return min(
            ((lag, fraction * offered_step_mw) for lag in lags for fraction in RAMP_FRACTIONS),
            key=lambda candidate: self.follower(*candidate)[1],
        )


def lost_points(detail: HourDetail, capability: Capability) -> dict[LossCause, float]:
    """Split 1 − score among the causes. Every cause is a key, and all are 0 for an hour with no score.

    Missing telemetry takes minutes off the hour and no points off the score: see `missing_share`.
    """
    causes, losses = _cause_numbers(detail, capability), 1 - detail.sample_scores
    samples = max(1, int(detail.trace.on_regulation.sum()))
    return {cause: fsum(losses[causes == number]) / samples for number, cause in enumerate(CAUSES)}


def missing_share(detail: HourDetail) -> float:
    """The share of the hour, from 0 to 1, that had no telemetry and so counted as off regulation."""
    return 1 - detail.summary.coverage


def sample_causes(detail: HourDetail, capability: Capability) -> list[LossCause | None]:
    """Why each sample lost points, or None where it lost none."""
    return [None if number == NO_LOSS else CAUSES[number] for number in _cause_numbers(detail, capability)]


def fit_response(detail: HourDetail, capability: Capability) -> tuple[ResourceModel, Flags]:
    """A model of how the resource behaved in an hour on regulation, and when it was out of energy.

    The model is faster than the offer only as far as the output was seen to be.
    """
    hour = _read_hour(detail.trace, capability)
    offered_step_mw = capability.arr_mw_per_min / TICKS_PER_MINUTE
    lag, step_mw = hour.best_follower(offered_step_mw)
    fastest_step_mw = float(np.nanmax(np.abs(np.diff(hour.actual_mw)), initial=offered_step_mw))
    heard_mw = _heard_mw(hour, lag)
    is_capped = hour.capped * heard_mw > hour.band_mw
    high_mw, low_mw = (
        float(np.median(hour.actual_mw[at])) if (at := is_capped & (hour.capped == side)).any() else None
        for side in (1, -1)
    )
    if high_mw is not None and low_mw is not None:
        low_mw = min(low_mw, high_mw)
    ramp_mw_per_min = min(step_mw, fastest_step_mw) * TICKS_PER_MINUTE
    model = ResourceModel(lag * TICK_S, ramp_mw_per_min, high_reach_mw=high_mw, low_reach_mw=low_mw)
    return model, hour.spent * heard_mw > hour.band_mw


def _cause_numbers(detail: HourDetail, capability: Capability) -> Integers:
    trace, failed_at = detail.trace, detail.summary.failed_at
    lost = detail.sample_scores < 1
    if not lost.any():
        return np.full(len(trace), NO_LOSS)
    failed_tick = (failed_at - trace.start) // TICK if failed_at else len(trace)
    findings = {LossCause.AFTER_FAILURE: np.arange(len(trace)) >= failed_tick, **_faults(detail, capability)}
    numbers = np.select(
        list(findings.values()), list(map(CAUSES.index, findings)), CAUSES.index(LossCause.OTHER)
    )
    return np.where(lost, numbers, NO_LOSS)


def _faults(detail: HourDetail, capability: Capability) -> dict[LossCause, Flags]:
    """The samples that each fault would explain, most telling fault first."""
    hour = _read_hour(detail.trace, capability)
    actual_mw, band_mw = hour.actual_mw, hour.band_mw
    if np.nanmax(actual_mw) - np.nanmin(actual_mw) <= 3 * band_mw:
        # It never moved. A store that was only ever asked one way may have been empty or full throughout.
        one_way = not (hour.spent.min() < 0 < hour.spent.max())
        return {LossCause.OUT_OF_ENERGY: (hour.spent != 0) & one_way}

    offered_step_mw = capability.arr_mw_per_min / TICKS_PER_MINUTE
    lag, step_mw = hour.best_follower(offered_step_mw)
    fitted_mw = hour.follower(lag, step_mw)[0]
    only_late_mw = hour.follower(lag, max(step_mw, offered_step_mw))[0]
    only_slow_mw = hour.follower(0, step_mw)[0]

    heard_mw = _heard_mw(hour, lag)
    behind_mw = detail.perfect_mw - actual_mw
    missed_mw = np.abs(fitted_mw - actual_mw)
    # Some lag will match any short stretch by chance, so the follower must fit the hour as a whole.
    fits = np.nanmean(missed_mw) <= np.nanmean(np.abs(behind_mw)) / 2
    explained = fits & ~hour.anchored & (missed_mw < np.abs(behind_mw) / 2)
    late = np.sign(behind_mw) * (only_slow_mw - only_late_mw) > 0
    return {
        LossCause.OUT_OF_ENERGY: hour.spent * heard_mw > band_mw,
        LossCause.SHORT_OF_LIMIT: hour.capped * heard_mw > band_mw,
        LossCause.LATE: (explained & late) | (hour.anchored & (lag > 0)),
        LossCause.SLOW: explained & (step_mw < offered_step_mw),
    }


def _heard_mw(hour: _Hour, lag: int) -> Floats:
    """The move that the setpoint of `lag` samples ago asks for. A resource that is only late has made it."""
    return hour.trace.setpoint_mw[np.maximum(np.arange(len(hour.trace)) - lag, 0)] - hour.actual_mw


def _read_hour(trace: Trace, capability: Capability) -> _Hour:
    actual_mw = np.where(trace.on_regulation, trace.actual_mw, np.nan)
    band_mw = max(RESTING_BAND * capability.capacity_mw, 3 * _noise_mw(actual_mw))
    asked_mw = trace.setpoint_mw - actual_mw
    asked = np.where(np.abs(asked_mw) > 2 * band_mw, np.sign(asked_mw), 0.0)

    spent = np.zeros(len(trace))
    if capability.low_limit_mw < 0 < capability.high_limit_mw:
        for rest in _runs(np.abs(actual_mw) <= band_mw, RESTING_SAMPLES):
            later_mw = actual_mw[rest.stop :]
            next_moves = np.sign(later_mw[np.abs(later_mw) > 2 * band_mw][:1])
            spent[rest] = np.where(np.isin(asked[rest], next_moves), 0.0, asked[rest])

    capped = np.zeros(len(trace))
    for side, limit_mw in ((1, capability.high_limit_mw), (-1, capability.low_limit_mw)):
        level_mw = side * actual_mw
        furthest_mw = np.nanmax(level_mw)
        if furthest_mw < side * limit_mw:
            for rest in _runs((level_mw >= furthest_mw - 2 * band_mw) & (asked == side), RESTING_SAMPLES):
                # A slow resource spends a while near its peak too, but climbs all the way there.
                early_mw, late_mw = map(np.median, np.array_split(level_mw[rest], 2))
                if late_mw - early_mw < band_mw / 3:
                    capped[rest] = side

    stretch_ages = np.full(len(trace), -1)
    for stretch in _runs(trace.on_regulation, 1):
        stretch_ages[stretch] = np.arange(stretch.stop - stretch.start)
    return _Hour(trace, actual_mw, band_mw, stretch_ages, spent, capped, (spent != 0) | (capped != 0))


def _noise_mw(actual_mw: Floats) -> float:
    """The meter's standard deviation, from second differences, which a steady ramp does not add to."""
    bends_mw = np.abs(np.diff(actual_mw, 2))
    bends_mw = bends_mw[~np.isnan(bends_mw)]
    # For normal noise the lower quartile of these is 0.78 deviations. Real turns fall above that quartile.
    return float(np.quantile(bends_mw, 0.25)) / 0.78 if len(bends_mw) else 0.0


def _runs(flags: Flags, shortest: int) -> list[slice]:
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2)
    return [slice(first, stop) for first, stop in edges.tolist() if stop - first >= shortest]


@compiled
def _follow(
    setpoint_mw: Floats,
    actual_mw: Floats,
    stretch_ages: Integers,
    anchored: Flags,
    lag: int,
    step_mw: float,
    path_mw: Floats,
) -> float:
    """Fill in a follower's path. It takes the real output where anchored, and until it hears a setpoint."""
    level_mw = distance_mw = 0.0
    compared = 0
    for tick in range(len(path_mw)):
        if stretch_ages[tick] <= lag or anchored[tick]:
            level_mw = actual_mw[tick]
        else:
            level_mw = min(max(setpoint_mw[tick - lag], level_mw - step_mw), level_mw + step_mw)
            distance_mw += abs(level_mw - actual_mw[tick])
            compared += 1
        path_mw[tick] = level_mw
    return distance_mw / compared if compared else np.inf
