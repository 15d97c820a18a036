from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.audit import AuditParameters, AuditTest, Rating
from rules.errors import InvalidInput
from rules.isone.audit import find_tests, find_tests_in_readings, rate
from rules.operating_day import HOUR
from rules.scoring import Capability, MonitoringParameters
from rules.telemetry import TICK, join
from tests.rules.traces import NOON, levels, ramping, readings_of, trace_of

PARAMETERS = AuditParameters()
UNIT = Capability(arr_mw_per_min=10, high_limit_mw=250, low_limit_mw=100)
STEP = levels((150, 10), 210)


def found(setpoint_mw, actual_mw, on=True, capability=UNIT, deadband_mw=1, parameters=PARAMETERS):
    return find_tests(trace_of(setpoint_mw, actual_mw, on), capability, deadband_mw, parameters)


def scored(capacity_scores, arr_scores=None):
    pairs = enumerate(zip(capacity_scores, arr_scores or capacity_scores, strict=True))
    return [
        AuditTest(NOON + n * HOUR, NOON + n * HOUR + 99 * TICK, 50, 10, c / 2, a / 10, c, a)
        for n, (c, a) in pairs
    ]


def rating_of(tests):
    return rate(tests, Decimal(50), Decimal(10), PARAMETERS)


@pytest.mark.parametrize("delay", [0, 1])
@pytest.mark.parametrize("setpoint_mw", [STEP, levels((210, 10), 150)])
def test_the_worked_example_scores_eighty_percent_twice(setpoint_mw, delay):
    actual_mw = np.append(setpoint_mw[:delay], ramping(setpoint_mw, 8))[:900]
    (test,) = found(setpoint_mw, actual_mw)
    assert (test.capacity_score, test.arr_score) == (80, 80)
    assert (test.offered_capacity_mw, test.observed_capacity_mw) == (50, 40)
    # The 59 MW to the deadband's edge take 110.6 samples at 8 MW/min.
    assert (test.start, test.end) == (NOON + 10 * TICK, NOON + (120 + delay) * TICK)


def test_the_worked_scores_rate_84_percent_and_cut_the_offer():
    rating = rating_of(scored([70, 80, 82, 84, 86, 88]))
    assert rating == Rating(Decimal(84), Decimal(84), Decimal(42), Decimal("8.4"))
    assert rating.failed


def test_five_scores_give_no_rating():
    assert rating_of(scored([10] * 5)) == Rating(None, None, None, None)


def test_only_the_latest_eleven_scores_count_whatever_their_order():
    assert rating_of(reversed(scored([0, 0, 50, 80] + [100] * 9))).capacity_rating == 98


def test_ninety_percent_passes_and_capacity_and_arr_are_judged_apart():
    rating = rating_of(scored([90] * 6, [89.99] * 6))
    assert rating == Rating(Decimal(90), Decimal("89.99"), None, Decimal("9.0"))
    assert not rating_of(scored([90] * 6)).failed


def test_audited_values_round_half_up():
    rating = rating_of(scored([85] * 6, [84.5] * 6))
    assert (rating.audited_capacity_mw, rating.audited_arr_mw_per_min) == (43, Decimal("8.5"))


@pytest.mark.parametrize(("setpoint_mw", "count"), [(199.999, 0), (200, 1)])
def test_the_gap_must_reach_the_offered_capacity(setpoint_mw, count):
    actual_mw = np.append(150, ramping(levels((150, 10), setpoint_mw), 8))[:900]
    assert len(found(levels((150, 10), setpoint_mw), actual_mw)) == count


def test_a_gap_that_was_wide_before_anything_is_known_starts_nothing():
    assert found(210, ramping(levels(210), 8, start_mw=150)) == []
    assert found(STEP, np.where(np.arange(900) == 9, np.nan, ramping(STEP, 8))) == []


@pytest.mark.parametrize(("samples", "count"), [(74, 0), (75, 1)])
def test_the_setpoint_must_stay_away_for_five_minutes(samples, count):
    assert len(found(levels((150, 10), (210, samples), 195), ramping(STEP, 8))) == count


def test_an_interval_ends_when_the_setpoint_comes_back():
    setpoint_mw = levels((150, 10), (210, 150), 150)
    (test,) = found(setpoint_mw, ramping(STEP, 3).clip(max=190))
    assert (test.end, test.capacity_score, test.arr_score) == (NOON + 160 * TICK, 30, 30)
    strict = replace(PARAMETERS, end_when_setpoint_returns=False)
    assert found(setpoint_mw, ramping(STEP, 3).clip(max=190), parameters=strict) == []


def test_a_resource_that_moves_the_wrong_way_scores_zero():
    (test,) = found(levels((150, 10), (210, 100), 150), levels((150, 20), 140))
    assert (test.capacity_score, test.arr_score) == (0, 0)


def test_an_output_that_steps_over_the_deadband_has_arrived():
    (test,) = found(STEP, ramping(levels((150, 10), 220), 8), deadband_mw=0)
    assert test.end == NOON + 122 * TICK


@pytest.mark.parametrize(("output_mw", "on"), [(250.001, 1), (99.999, 1), (np.nan, 1), (200, 0)])
@pytest.mark.parametrize("tick", [50, 100])
def test_leaving_the_limits_or_regulation_voids_the_interval(output_mw, on, tick):
    actual_mw = ramping(STEP, 8)
    actual_mw[tick] = output_mw
    tests = found(STEP, actual_mw, on=levels((1, tick), (on, 1), 1))
    assert NOON + 10 * TICK not in [test.start for test in tests]


def test_an_output_that_arrives_early_must_stay_within_the_limits_for_five_minutes():
    assert len(found(STEP, levels((150, 20), (210, 30), (250, 1), 210))) == 1
    assert found(STEP, levels((150, 20), (210, 30), (251, 1), 210)) == []


def test_an_interval_still_open_at_the_end_of_the_trace_is_not_a_test():
    assert found(STEP[:120], ramping(STEP, 8)[:120]) == []
    assert len(found(STEP[:121], ramping(STEP, 8)[:121])) == 1


def test_an_interval_may_last_for_hours():
    setpoint_mw = levels((150, 10), (210, 2000), 150, ticks=2700)
    (test,) = found(setpoint_mw, 150)
    assert test.end == NOON + 2010 * TICK


def test_noise_across_the_threshold_does_not_count_one_interval_twice():
    actual_mw = levels((150, 11), (161, 5), (159, 5), (161, 5), (159, 5), 161)
    assert len(found(levels((150, 10), (210, 200), 160), actual_mw)) == 1


def test_a_fast_battery_is_not_failed_for_arriving_between_samples():
    battery, setpoint_mw = Capability(120, 10, -10), levels((0, 10), 10)
    actual_mw = levels((0, 11), (8, 1), 10)
    assert found(setpoint_mw, actual_mw, capability=battery)[0].arr_score == 100
    literal = replace(PARAMETERS, allow_for_sampling=False)
    assert found(setpoint_mw, actual_mw, capability=battery, parameters=literal)[0].arr_score == 62.5
    assert found(setpoint_mw, levels((0, 11), (4, 1), (8, 1), 10), capability=battery)[0].arr_score == 41.67


@given(st.integers(10, 6000), st.integers(2, 100), st.sampled_from([0, 0.5, 1]))
def test_a_perfect_follower_rates_100(arr_tenths, half_range_mw, deadband_mw):
    capability = Capability(arr_tenths / 10, half_range_mw, -half_range_mw)
    setpoint_mw = np.tile([0, capability.capacity_mw], 4).repeat(120)
    actual_mw = np.append(0, ramping(setpoint_mw, capability.arr_mw_per_min))[:-1]
    tests = found(setpoint_mw, actual_mw, capability=capability, deadband_mw=deadband_mw)
    rating = rating_of(tests)
    assert len(tests) == 7
    assert (float(rating.capacity_rating), float(rating.arr_rating)) == pytest.approx((100, 100), abs=0.1)


def test_tests_are_found_in_readings_years_apart():
    starts = [NOON, NOON + timedelta(days=365 * 500)]
    readings = join(readings_of(trace_of(STEP, ramping(STEP, 8), start=start)) for start in starts)
    tests = find_tests_in_readings(readings, UNIT, 1, PARAMETERS, MonitoringParameters())
    assert [test.start for test in tests] == [start + 10 * TICK for start in starts]


def test_a_negative_deadband_and_impossible_counts_are_refused():
    with pytest.raises(InvalidInput, match="deadband"):
        found(STEP, 150, deadband_mw=-1)
    with pytest.raises(InvalidInput, match="fewest_tests"):
        AuditParameters(most_tests=5)
