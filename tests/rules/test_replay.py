from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.intervals import pack_intervals, unpack_intervals
from rules.isone.scoring import score_readings
from rules.rulebooks import get_rulebook
from rules.scoring import Capability, MonitoringParameters
from rules.simulation import ResourceModel, respond
from tests.rules.traces import busy_setpoints, readings_of, trace_of

PARAMETERS = MonitoringParameters()
replay = get_rulebook("isone-2015").replay
UNIT = Capability(10, 200, 100)
seeds = st.integers(0, 2**32)


def recorded(setpoint_mw, model, capability=UNIT, on=True):
    actual_mw = respond(setpoint_mw, model, None, np.random.default_rng(0))[0]
    details = score_readings(readings_of(trace_of(setpoint_mw, actual_mw, on)), capability, PARAMETERS)
    return [(detail, capability) for detail in details]


def troubled_hours(seed):
    rng = np.random.default_rng(seed)
    model = ResourceModel(rng.uniform(0, 200), rng.uniform(4, 12), rng.uniform(0, 2))
    return recorded(
        busy_setpoints(UNIT, rng, 1800), model, on=np.abs(np.arange(1800) - rng.integers(1800)) > 90
    )


@settings(max_examples=15)
@given(seeds)
def test_the_offer_that_was_made_replays_as_it_happened(seed):
    hours = troubled_hours(seed)

    assert replay(hours, [UNIT]) == [[detail.summary for detail, _ in hours]]


@pytest.mark.parametrize(
    "model", [ResourceModel(0, 5), ResourceModel(200, 10), ResourceModel(0, 10, high_reach_mw=185)]
)
def test_a_replay_is_near_what_the_same_resource_does_on_the_smaller_signal(model):
    setpoint_mw, smaller = busy_setpoints(UNIT, np.random.default_rng(3), 1800), Capability(6, 180, 120)

    [replayed] = replay(recorded(setpoint_mw, model), [smaller])

    really = [detail.summary.score for detail, _ in recorded(150 + 0.6 * (setpoint_mw - 150), model, smaller)]
    assert [hour.score for hour in replayed] == pytest.approx(really, abs=0.02)


def test_offering_a_faster_rate_than_was_shown_loses_points():
    setpoint_mw, model = np.where(np.arange(900) // 150 % 2, 190.0, 110.0), ResourceModel(0, 10)
    boast = replace(UNIT, arr_mw_per_min=30)

    [same], [faster] = replay(recorded(setpoint_mw, model), [UNIT, boast])

    [(really, _)] = recorded(setpoint_mw, model, boast)
    assert same.score == 1 > faster.score == pytest.approx(really.summary.score)


@settings(max_examples=15)
@given(seeds)
def test_the_twelve_intervals_add_up_to_their_hour(seed):
    for detail, _ in troubled_hours(seed):
        hour, intervals = detail.summary, unpack_intervals(detail.summary.start, pack_intervals(detail))

        assert sum(each.seconds for each in intervals) == round(hour.minutes * 60)
        assert sum(each.performing_seconds for each in intervals) == round(hour.performing_minutes * 60)
        assert float(sum(each.mileage_mw for each in intervals)) == pytest.approx(hour.mileage_mw, abs=0.006)
        points = float(sum((each.score or 0) * each.seconds for each in intervals))
        assert points / (hour.minutes * 60) == pytest.approx(hour.score, abs=1e-6)
