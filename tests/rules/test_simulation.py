import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.errors import InvalidInput
from rules.simulation import ResourceModel, ResourceState, respond, simulated_ace
from tests.rules.traces import levels


def response(setpoint_mw, model, state=None):
    return respond(setpoint_mw, model, state, np.random.default_rng(0))


def test_the_same_seed_gives_the_same_ace():
    first, again, other = (simulated_ace(900, np.random.default_rng(seed)) for seed in (1, 1, 2))
    assert first.tolist() == again.tolist() != other.tolist()


def test_ace_has_the_spread_that_was_asked_for():
    ace_mw = simulated_ace(200_000, np.random.default_rng(1), drift_mw=40, swing_mw=30, trips_per_day=0)
    assert (ace_mw.std(), ace_mw.mean()) == pytest.approx((50, 0), abs=4)


def test_a_trip_leaves_the_area_short_by_about_its_size():
    ace_mw = simulated_ace(100_000, np.random.default_rng(1), drift_mw=0, swing_mw=0, trip_mw=200)
    assert ace_mw.max() <= 0
    assert -300 <= np.diff(ace_mw).min() <= -100


def test_a_resource_waits_out_its_lag_and_then_ramps_up_to_its_reach():
    model = ResourceModel(lag_s=8, ramp_mw_per_min=30, high_reach_mw=105)
    assert response(levels((100, 1), 110, ticks=7), model)[0].tolist() == [100, 100, 100, 102, 104, 105, 105]


def test_noise_is_in_the_meter_and_not_in_the_state():
    actual_mw, state = response(levels(100, ticks=9000), ResourceModel(0, 10, noise_mw=0.5))
    assert (actual_mw.std(), state.output_mw) == (pytest.approx(0.5, abs=0.02), 100)


def test_a_half_full_battery_gives_half_its_energy_and_stops():
    actual_mw, state = response(levels(10), ResourceModel(0, 600, energy_mwh=5))
    np.testing.assert_allclose(actual_mw, levels((10, 225), 0), atol=1e-9)
    assert state.state_of_charge == pytest.approx(0)


def test_filling_a_battery_takes_more_energy_than_it_holds():
    model = ResourceModel(0, 600, energy_mwh=4, efficiency=0.8)
    actual_mw, state = response(levels(-10), model, ResourceState(0, state_of_charge=0))
    assert (actual_mw.sum() / 900, state.state_of_charge) == pytest.approx((-5, 1))


@given(st.integers(0, 400), st.integers(0, 300), st.none() | st.floats(0.05, 2))
def test_a_response_in_two_parts_equals_the_response_in_one(lag_s, split, energy_mwh):
    setpoint_mw = np.append(0, np.random.default_rng(lag_s).uniform(-10, 10, 30).repeat(10))
    model = ResourceModel(lag_s, 20, energy_mwh=energy_mwh, efficiency=0.9)
    first_mw, state = response(setpoint_mw[:split], model)
    second_mw, state = response(setpoint_mw[split:], model, state)
    whole_mw, final_state = response(setpoint_mw, model)
    assert ([*first_mw, *second_mw], state) == (whole_mw.tolist(), final_state)


@pytest.mark.parametrize(
    "fault", [{"efficiency": 0}, {"energy_mwh": -1}, {"low_reach_mw": 2, "high_reach_mw": 1}]
)
def test_an_impossible_model_is_refused_by_name(fault):
    with pytest.raises(InvalidInput, match=next(iter(fault))):
        ResourceModel(0, 10, **fault)
