from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal

import numpy as np
import pytest

from core.files import read_path
from rules.errors import InvalidInput
from rules.history import HistoryRule
from rules.intervals import pack_intervals, unpack_intervals
from rules.offers import Physical
from rules.operating_day import HOUR
from rules.rulebooks import get_rulebook
from rules.scoring import Capability
from rules.signals import hourly_mileage
from rules.telemetry import Readings, sample, to_ms
from tests.rules.plain_pjm_scoring import plain_parts
from tests.shared_data import shared_file

RULES = get_rulebook("pjm-2015")
START = datetime(2020, 7, 16, 5, tzinfo=UTC)  # 01:00 in the market.
TEN_MW = Capability(2, 10, -10)
SECONDS = np.arange(0, 3901, 2)


def wave(late_s=0, seconds=SECONDS):
    """It repeats in no lag that is searched, and is never flat."""
    knots_s = np.arange(-300, 7300, 15)
    return np.interp(seconds - late_s, knots_s, np.random.default_rng(1).uniform(-10, 10, len(knots_s)))


def recorded(setpoint_mw, actual_mw, on=True, seconds=SECONDS):
    columns = np.broadcast_arrays(setpoint_mw + 0.0, actual_mw + 0.0, on, seconds)[:3]
    return Readings(to_ms(START) + 1000 * seconds, *columns)


def first_hour(readings, capability=TEN_MW):
    return RULES.score_readings(readings, capability)[0]


def parts(detail):
    return list(detail.summary.parts.values())


@pytest.fixture(scope="module")
def regd():
    return read_path(shared_file("data/pjm/regd_2020-07-16.csv")).signal


@pytest.mark.parametrize(
    ("gain", "late_s", "published"), [(1, 0, 1), (0.5, 0, 0.8333), (1, 60, 0.6605), (0, 0, 0)]
)
def test_the_real_regd_signal_scores_as_the_gmlc_scorer_has_it(regd, gain, late_s, published):
    rows = regd.time_ms.searchsorted(to_ms(START) + 1000 * SECONDS)
    readings = recorded(10 * regd.values[rows], 10 * gain * regd.values[rows - late_s // 2])
    assert first_hour(readings).summary.score == pytest.approx(published, abs=0.05)


def test_half_the_movement_loses_half_the_precision_and_nothing_else():
    assert parts(first_hour(recorded(wave(), wave() / 2))) == pytest.approx([1, 1, 0.5], abs=1e-4)


def test_a_minute_late_is_found_in_every_window_and_costs_a_sixth_of_the_delay():
    detail = first_hour(recorded(wave(), wave(60)))
    assert [window.lag_s for window in detail.windows] == [60] * 12
    assert parts(detail)[:2] == pytest.approx([1, 250 / 300])


def test_an_output_that_only_falls_while_the_signal_rises_has_no_correlation_delay_or_lag():
    detail = first_hour(recorded(SECONDS / 400, -SECONDS / 400))
    assert (parts(detail), {window.lag_s for window in detail.windows}) == ([0, 0, 0], {None})


def test_a_flat_signal_is_judged_by_slopes():
    held = first_hour(recorded(5, 5))
    assert (parts(held), {window.is_flat for window in held.windows}) == ([1, 1, 1], {True})
    # 2 MW in five minutes is a fifth of the 10 MW assigned.
    assert parts(first_hour(recorded(5, 5 + SECONDS / 150)))[:2] == pytest.approx([0.8, 1], abs=1e-3)


def test_a_signal_that_asks_for_nothing_is_met_only_by_staying_on_the_base_point():
    assert [parts(first_hour(recorded(0, mw)))[2] for mw in (0, 1)] == [1, 0]


def test_ten_second_telemetry_is_scored_on_its_own_readings():
    seconds = np.arange(0, 3901, 10)
    signal, response = wave(0, seconds).round(3) + 10, wave(30, seconds).round(3) + 10
    precision = 1 - np.abs(response - signal)[:360].mean() / np.abs(signal)[:360].mean()
    found = parts(first_hour(recorded(signal, response, seconds=seconds)))
    assert found == pytest.approx([1, 280 / 300, precision])


def test_a_long_lag_is_found_in_the_last_window_only_with_the_next_five_minutes():
    seconds = SECONDS.astype(float)
    burst = [np.interp(seconds - late_s, [3400, 3420, 3440], [0, 10, 0]) for late_s in (0, 240)]
    whole = recorded(*burst)
    assert first_hour(whole).windows[-1].lag_s == 240
    assert first_hour(whole.between(START, START + HOUR)).windows[-1].lag_s is None


def test_a_perfect_hour_needs_no_later_telemetry_and_time_off_regulation_costs_no_points():
    on = (SECONDS < 700) | (SECONDS >= 1900)
    hour = first_hour(recorded(wave(), np.where(on, wave(), 0), on).between(START, START + HOUR))
    assert (hour.summary.score, hour.summary.minutes, len(hour.windows)) == (pytest.approx(1), 40, 9)


def test_an_hour_off_regulation_has_no_score():
    hour = first_hour(recorded(wave(), wave(), on=False)).summary
    assert (hour.score, hour.parts, hour.mileage_mw) == (None, {}, 0)


def test_mileage_is_the_movement_of_the_setpoint_and_none_is_lost_between_hours():
    hours = RULES.score_readings(recorded(np.where(SECONDS // 600 % 2, 10, -10), 0), TEN_MW)
    assert [hour.summary.mileage_mw for hour in hours] == [100, 20]


def awkward(seed):
    """A signal that rests on its limits, and a late, weak and noisy response with gaps."""
    rng = np.random.default_rng(seed)
    signal = (rng.normal(0, 0.7, len(SECONDS)).cumsum() + rng.normal(0, 3)).clip(-10, 10).round(2)
    response = rng.uniform(-0.3, 1.3) * np.roll(signal, rng.integers(200))
    response += rng.choice([0, 0.3, 3]) * rng.normal(size=len(SECONDS))
    on = np.repeat(rng.random(40) < rng.choice([0.6, 1]), 49)[: len(SECONDS)]
    return recorded(signal, response.round(2), on)[: rng.integers(1500, 2100)]


@pytest.mark.parametrize("seed", range(20))
def test_it_agrees_with_a_plain_loop_over_windows_and_lags(seed):
    trace = sample(awkward(seed), START, START + HOUR + RULES.lookahead, RULES.parameters.monitoring)
    expected, lags_s = plain_parts(trace.setpoint_mw, trace.actual_mw, trace.on_regulation, 0, 10)
    detail = RULES.trace_hour(trace, TEN_MW, None)
    assert parts(detail) == pytest.approx(expected, abs=1e-9)
    assert [window.lag_s for window in detail.windows] == lags_s


@pytest.mark.parametrize("seed", range(20))
def test_parts_lie_from_0_to_1_and_depend_on_neither_base_point_size_nor_direction(seed):
    readings = awkward(seed)
    moved = replace(
        readings, setpoint_mw=300 - 3 * readings.setpoint_mw, actual_mw=300 - 3 * readings.actual_mw
    )
    detail = first_hour(readings)
    assert all(0 <= part <= 1 for part in parts(detail))
    assert parts(first_hour(moved, Capability(6, 330, 270))) == pytest.approx(parts(detail), abs=1e-9)
    assert sum(RULES.lost_points(detail, TEN_MW).values()) == pytest.approx(1 - detail.summary.score)


def test_the_five_minute_scores_average_to_the_hours():
    detail = first_hour(recorded(wave(), np.where(SECONDS < 1000, -wave(), wave(20))))
    scores = [float(each.score) for each in unpack_intervals(START, pack_intervals(detail))]
    assert len(set(scores)) > 1
    assert np.mean(scores) == pytest.approx(detail.summary.score, abs=1e-6)


def test_replaying_the_real_offer_gives_back_the_real_scores():
    seconds = np.arange(0, 7200, 4)
    hours = RULES.score_readings(recorded(wave(0, seconds), wave(200, seconds), seconds=seconds), TEN_MW)
    [replayed] = RULES.replay([(hour, TEN_MW) for hour in hours], [TEN_MW])
    assert [hour.score for hour in replayed] == pytest.approx([hour.summary.score for hour in hours])


def test_a_resource_taken_in_part_is_judged_on_that_part():
    offer = Physical(True, Decimal(10), Decimal(150), Decimal(50))
    terms = RULES.judged_terms(offer, Decimal("1.501"))
    assert (terms.low_limit_mw, terms.capacity_mw) == (Decimal("98.499"), Decimal("1.501"))
    assert RULES.judged_terms(offer) == offer


def test_the_historic_score_is_the_mean_of_the_last_hundred_hours():
    assert HistoryRule().mean_of([Decimal(0)] * 30 + [Decimal("0.9"), Decimal("0.7")] * 50) == Decimal("0.8")
    assert HistoryRule().mean_of([]) == Decimal("0.75")
    assert [HistoryRule().disqualifies(Decimal(score)) for score in ("0.4", "0.399999")] == [False, True]


def test_a_starting_score_that_disqualifies_is_refused():
    with pytest.raises(InvalidInput, match="no newcomer"):
        HistoryRule(starting_score=Decimal("0.3"))


def test_a_signals_mileage_is_known_only_for_hours_with_no_gap():
    seconds = np.setdiff1d(np.arange(0, 3 * 3600, 2), np.arange(5000, 5100))
    values = np.where(seconds // 900 % 2, 1.0, -1.0)
    mileages = hourly_mileage(to_ms(START) + 1000 * seconds, values, RULES.parameters.monitoring)
    assert mileages == {START: 8, START + HOUR: None, START + 2 * HOUR: 6}
