from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.errors import InvalidInput
from rules.isone.dispatch import AgcTuning, Targets, Unit, fleet_targets, setpoints
from rules.resources import DispatchMethod
from rules.scoring import Capability
from rules.simulation import simulated_ace

PARAMETERS = AgcTuning()
CON, ENC, ENT = DispatchMethod


def unit(arr, high, low, method=CON, deadband_mw=0):
    return Unit(Capability(arr, high, low, method), deadband_mw)


def dispatched(fleet, total_mw, neutral_mw=0, **options):
    targets = Targets(np.array(total_mw, float), np.full(len(total_mw), neutral_mw, float))
    return setpoints(targets, fleet, PARAMETERS, **options).round(9).tolist()


@pytest.fixture
def day():
    return fleet_targets(simulated_ace(24 * 900, np.random.default_rng(3)), PARAMETERS)


def test_a_lasting_shortage_ends_up_wholly_with_the_conventional_resources():
    targets = fleet_targets(np.full(900, -50.0), PARAMETERS)
    assert (np.diff(targets.total_mw) > 0).all()
    assert targets.total_mw[-1] == pytest.approx(50, abs=0.01)
    assert targets.energy_neutral_mw[:15].min() > 0
    assert targets.energy_neutral_mw.mean() == pytest.approx(0, abs=0.01)


def test_the_energy_neutral_target_averages_about_zero_over_every_fifteen_minutes(day):
    def quarter_hour_means(values_mw):
        return np.abs(np.convolve(values_mw, np.ones(225) / 225, "valid"))

    assert quarter_hour_means(day.energy_neutral_mw).mean() < 0.1 * day.energy_neutral_mw.std()
    # The worst quarter of an hour for both follows a generator trip.
    assert quarter_hour_means(day.energy_neutral_mw).max() < 0.05 * quarter_hour_means(day.total_mw).max()
    assert quarter_hour_means(day.total_mw).mean() > 0.4 * day.total_mw.std()


def test_energy_neutral_setpoints_stay_near_neutral_through_limits_and_steps(day):
    fleet = [unit(10, 200, 100), unit(60, 8, -8, ENC), unit(60, 5, -5, ENT)]
    for setpoint_mw, reach_mw in zip(setpoints(day, fleet, PARAMETERS)[1:], (8, 5), strict=True):
        assert setpoint_mw.std() > 0.4 * reach_mw
        assert np.abs(setpoint_mw.reshape(-1, 225).mean(axis=1)).mean() < 0.1 * reach_mw


def test_conventional_resources_share_by_arr_and_take_over_from_one_at_its_limit():
    fleet = [unit(10, 200, 100), unit(30, 60, 0)]
    assert dispatched(fleet, [20, -20, 60, 500]) == [[155, 145, 180, 200], [45, 15, 60, 60]]


def test_continuous_resources_share_the_neutral_target_and_conventional_ones_take_the_rest():
    fleet = [unit(10, 200, 100), unit(20, 10, -10, ENC), unit(60, 10, -10, ENC)]
    assert dispatched(fleet, [30], [8]) == [[172], [2], [6]]


def test_trinary_resources_go_together_to_a_limit_or_the_midpoint():
    fleet = [unit(60, 4, -4, ENT), unit(20, 3, -1, ENT)]
    assert dispatched(fleet, [0] * 4, [3.1, 2.9, -2.9, -3.1]) == [[4, 0, 0, -4], [3, 1, 1, -1]]


def test_a_conventional_setpoint_moves_only_by_its_deadband_or_more():
    fleet = [unit(10, 200, 100, deadband_mw=2)]
    assert dispatched(fleet, [0, 1.9, 2.5, 1, 0]) == [[150, 150, 152.5, 152.5, 150]]


def test_a_held_setpoint_outside_new_limits_is_not_kept():
    assert dispatched([unit(10, 200, 100, deadband_mw=2)], [50], previous_mw=[201]) == [[200]]


def test_an_empty_fleet_has_no_setpoints(day):
    assert setpoints(day[:900], [], PARAMETERS).shape == (0, 900)


def test_dispatch_hour_by_hour_equals_dispatch_in_one_piece():
    ace_mw = simulated_ace(2700, np.random.default_rng(1))
    fleet = [unit(10, 200, 100, deadband_mw=3), unit(60, 10, -10, ENC), unit(60, 3, -3, ENT)]
    hours, state, previous_mw = [], None, None
    for hour_mw in np.split(ace_mw, 3):
        targets = fleet_targets(hour_mw, PARAMETERS, state)
        hours.append(setpoints(targets, fleet, PARAMETERS, previous_mw))
        state, previous_mw = targets.state, hours[-1][:, -1]
    np.testing.assert_array_equal(
        np.hstack(hours), setpoints(fleet_targets(ace_mw, PARAMETERS), fleet, PARAMETERS)
    )


def test_a_gap_in_ace_is_refused():
    with pytest.raises(InvalidInput, match="ace_mw"):
        fleet_targets(np.array([1, np.nan]), PARAMETERS)


units = st.builds(
    lambda arr, low, width, method, deadband: unit(arr, low + width, low, method, deadband),
    st.integers(1, 200),
    st.integers(-20, 300),
    st.integers(2, 80),
    st.sampled_from(DispatchMethod),
    st.sampled_from([0, 0.5, 2]),
)


@given(st.lists(units, max_size=8), st.integers(0, 99))
def test_setpoints_keep_to_their_limits_and_add_up_to_the_target_while_there_is_room(others, seed):
    fleet = [unit(10, 200, 100), *others]
    targets = fleet_targets(simulated_ace(300, np.random.default_rng(seed)), PARAMETERS)
    high, low = (
        np.array([[getattr(u.capability, f"{end}_limit_mw")] for u in fleet]) for end in ("high", "low")
    )
    con = np.array([u.capability.method == CON for u in fleet])

    exact_mw = setpoints(targets, [replace(u, deadband_mw=0) for u in fleet], PARAMETERS)
    short_mw = targets.total_mw - (exact_mw - (high + low) / 2).sum(axis=0)
    all_high, all_low = (np.isclose(exact_mw, limit)[con].all(axis=0) for limit in (high, low))
    assert ((np.abs(short_mw) < 1e-9) | ((short_mw > 0) & all_high) | ((short_mw < 0) & all_low)).all()

    held_mw = setpoints(targets, fleet, PARAMETERS)
    assert ((low <= held_mw) & (held_mw <= high)).all()
    assert (np.abs(held_mw - exact_mw) <= [[u.deadband_mw] for u in fleet]).all()
