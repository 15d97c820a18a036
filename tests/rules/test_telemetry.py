from datetime import timedelta
from functools import reduce

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.errors import InvalidInput
from rules.operating_day import HOUR
from rules.scoring import MonitoringParameters
from rules.telemetry import Readings, by_hour, join, merge, sample, sampled_hours, thin, unbroken_traces
from tests.rules.traces import NOON, readings_at, trace_of

PARAMETERS = MonitoringParameters()
SECOND = timedelta(seconds=1)
MINUTE = 60 * SECOND

# Times around an hour boundary, often on a tick or a millisecond from one.
moments = st.builds(lambda s, ms: s + ms / 1000, st.integers(-40, 40), st.sampled_from([0, 0, 1, 500, 999]))
batches = st.dictionaries(moments, st.tuples(st.floats(-500, 500), st.booleans()), max_size=12)


def as_readings(batch):
    times = sorted(batch)
    return readings_at(times, [batch[t][0] for t in times], on=[batch[t][1] for t in times])


def samples_of(trace):
    columns = zip(trace.setpoint_mw, trace.on_regulation, trace.known, strict=True)
    return [(mw, on) if known else None for mw, on, known in columns]


def test_a_tick_takes_the_latest_reading_up_to_twelve_seconds_old():
    trace = sample(readings_at([0, 1, 3.999, 24], [1, 2, 3, 4]), NOON, NOON + 28 * SECOND, PARAMETERS)
    np.testing.assert_array_equal(trace.actual_mw, [1, 3, 3, 3, np.nan, np.nan, 4])
    assert trace.on_regulation.tolist() == trace.known.tolist() == [1, 1, 1, 1, 0, 0, 1]


def test_a_reading_exactly_twelve_seconds_old_still_counts():
    trace = sample(readings_at([0, 20], 5), NOON, NOON + 24 * SECOND, PARAMETERS)
    assert trace.known.tolist() == [1, 1, 1, 1, 0, 1]


def test_ticks_before_the_first_reading_and_after_the_last_are_not_known():
    trace = sample(readings_at([2, 9], 5), NOON, NOON + 20 * SECOND, PARAMETERS)
    assert trace.known.tolist() == [0, 1, 1, 0, 0]


def test_the_last_reading_is_held_when_later_ones_are_known_to_exist():
    trace = sample(readings_at([2, 9], 5), NOON, NOON + 28 * SECOND, PARAMETERS, more_follow=True)
    assert trace.known.tolist() == [0, 1, 1, 1, 1, 1, 0]


def test_no_readings_give_a_trace_in_which_nothing_is_known():
    trace = sample(Readings.empty(), NOON, NOON + HOUR, PARAMETERS)
    assert samples_of(trace) == [None] * 900
    assert by_hour(thin(join([]))) == {}
    assert list(unbroken_traces(Readings.empty(), PARAMETERS)) == []


def test_thinning_keeps_the_last_reading_of_each_slot_to_a_kilowatt():
    thinned = thin(readings_at([1, 4, 4.001, 7], [1, 2.0004, 3, 4.0006]))
    assert thinned == readings_at([4, 7], [2, 4.001])


def test_the_newer_batch_wins_only_on_an_equal_time():
    merged = merge(readings_at([4, 8], [1, 2]), readings_at([4, 7], [3, 4]))
    assert merged == readings_at([4, 8], [3, 2])


def test_a_reading_just_before_the_hour_is_stored_with_the_tick_that_uses_it():
    hours = by_hour(readings_at([-4, -2, 3596, 3597], 1))
    assert {start: len(part) for start, part in hours.items()} == {NOON - HOUR: 1, NOON: 2, NOON + HOUR: 1}


def test_a_reading_late_in_an_hour_also_reaches_the_next():
    assert sampled_hours(readings_at([3587.999], 1), PARAMETERS) == [NOON]
    assert sampled_hours(readings_at([3588], 1), PARAMETERS) == [NOON, NOON + HOUR]


def test_periods_exclude_their_end_and_stop_at_the_data():
    assert readings_at([0, 4, 8], [1, 2, 3]).between(NOON, NOON + 8 * SECOND) == readings_at([0, 4], [1, 2])
    trace = trace_of(np.arange(5), 0)
    part = trace.between(NOON + SECOND, NOON + 12 * SECOND)
    assert (part.start, part.setpoint_mw.tolist()) == (NOON + 4 * SECOND, [1, 2])
    assert len(trace.between(NOON - HOUR, NOON + HOUR)) == 5
    assert len(trace.between(NOON - HOUR, NOON - MINUTE)) == 0


@pytest.mark.parametrize("value", [np.nan, np.inf, 1e300])
def test_a_value_that_cannot_be_stored_is_refused_by_name(value):
    with pytest.raises(InvalidInput, match="actual_mw"):
        thin(readings_at([0], 1, value))


@pytest.mark.parametrize("seconds", [[4, 0], [4, 4]])
def test_readings_out_of_order_or_repeated_cannot_be_built(seconds):
    with pytest.raises(ValueError, match="sorted and unique"):
        readings_at(seconds, 1)


@given(batches)
def test_sampling_agrees_with_a_search_at_every_tick(batch):
    expected = []
    for tick in range(-60, 60, 4):
        young = [time for time in batch if 0 <= tick - time <= 12 and tick <= max(batch)]
        expected.append((np.round(batch[max(young)][0], 3), batch[max(young)][1]) if young else None)
    assert samples_of(sample(as_readings(batch), NOON - MINUTE, NOON + MINUTE, PARAMETERS)) == expected


@given(st.lists(batches, max_size=5))
def test_batches_stored_by_hour_in_any_order_give_the_samples_of_one_file(parts):
    stored = {}
    for part in parts:
        for hour, readings in by_hour(as_readings(part)).items():
            stored[hour] = merge(stored.get(hour, Readings.empty()), readings)
    whole = as_readings(reduce(dict.__or__, parts, {}))
    period = NOON - MINUTE, NOON + MINUTE, PARAMETERS
    assert samples_of(sample(join(stored.values()), *period)) == samples_of(sample(whole, *period))


@given(batches)
def test_unbroken_traces_are_the_runs_of_known_ticks(batch):
    readings = as_readings(batch)
    whole = sample(readings, NOON - MINUTE, NOON + MINUTE, PARAMETERS)
    runs = np.split(whole.times_ms[whole.known], np.flatnonzero(np.diff(np.flatnonzero(whole.known)) > 1) + 1)
    found = [trace.times_ms.tolist() for trace in unbroken_traces(readings, PARAMETERS)]
    assert found == [run.tolist() for run in runs if len(run)]
