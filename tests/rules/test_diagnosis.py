from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rules.isone.diagnosis import lost_points, missing_share, sample_causes
from rules.isone.scoring import trace_hour
from rules.resources import DispatchMethod
from rules.scoring import Capability, LossCause, MonitoringParameters
from rules.simulation import ResourceModel, respond
from tests.rules.traces import busy_setpoints, levels, trace_of

GENERATOR = Capability(10, 200, 100)
BATTERY = Capability(120, 10, -10, DispatchMethod.ENC)

FAULTS = {
    "a late generator": (GENERATOR, ResourceModel(220, 10, 0.2), LossCause.LATE),
    "a late battery": (BATTERY, ResourceModel(160, 120, 0.03), LossCause.LATE),
    "a slow generator": (GENERATOR, ResourceModel(8, 3, 0.2), LossCause.SLOW),
    "a slow battery": (BATTERY, ResourceModel(4, 1.5, 0.03), LossCause.SLOW),
    "a generator short of its high limit": (
        GENERATOR,
        ResourceModel(8, 10, 0.2, high_reach_mw=170),
        LossCause.SHORT_OF_LIMIT,
    ),
    "a battery short of its low limit": (
        BATTERY,
        ResourceModel(4, 120, 0.03, low_reach_mw=-4),
        LossCause.SHORT_OF_LIMIT,
    ),
    "a small battery": (BATTERY, ResourceModel(4, 120, 0.03, energy_mwh=0.5), LossCause.OUT_OF_ENERGY),
    "a noisy generator": (GENERATOR, ResourceModel(0, 10, 5), LossCause.OTHER),
}


def scored(setpoint_mw, actual_mw, capability=GENERATOR, on=True):
    return trace_hour(trace_of(setpoint_mw, actual_mw, on), capability, MonitoringParameters(), None)


def simulated(capability, model, seed, on=True):
    rng = np.random.default_rng(seed)
    setpoint_mw = busy_setpoints(capability, rng)
    return scored(setpoint_mw, respond(setpoint_mw, model, None, rng)[0], capability, on)


def causes_in(detail, capability):
    return {cause for cause, points in lost_points(detail, capability).items() if points}


def share_named_correctly(fault, seeds):
    """Of the points that a simulated fault lost before any failure, the share put down to that fault."""
    capability, model, cause = FAULTS[fault]
    totals = Counter()
    for seed in seeds:
        totals.update(lost_points(simulated(capability, model, seed), capability))
    del totals[LossCause.AFTER_FAILURE]
    return totals[cause] / totals.total()


@pytest.mark.parametrize("fault", FAULTS)
def test_a_simulated_fault_gets_the_blame_for_its_lost_points(fault):
    assert share_named_correctly(fault, range(12)) > 0.85


def test_a_late_trinary_battery_resting_at_zero_is_not_out_of_energy():
    setpoint_mw = np.tile([0, 10, 0, -10], 3).repeat(75)
    detail = scored(setpoint_mw, np.append(np.zeros(40), setpoint_mw)[:900], BATTERY)
    assert causes_in(detail, BATTERY) == {LossCause.LATE}


def test_a_battery_that_runs_empty_and_fails_shows_both():
    detail = scored(8, levels((8, 450), 0), BATTERY)
    points = lost_points(detail, BATTERY)
    assert (points[LossCause.OUT_OF_ENERGY], points[LossCause.AFTER_FAILURE]) == (15 / 900, 435 / 900)
    assert (
        sample_causes(detail, BATTERY)
        == [None] * 450 + [LossCause.OUT_OF_ENERGY] * 15 + [LossCause.AFTER_FAILURE] * 435
    )


@pytest.mark.parametrize("capability", [GENERATOR, BATTERY])
def test_a_resource_that_never_moves_is_not_called_slow_or_empty(capability):
    setpoint_mw = busy_setpoints(capability, np.random.default_rng(0))
    detail = scored(setpoint_mw, capability.midpoint_mw, capability)
    assert causes_in(detail, capability) == {LossCause.OTHER, LossCause.AFTER_FAILURE}


@pytest.mark.parametrize("seed", range(8))
def test_a_prompt_unit_that_runs_down_and_stays_there_is_not_called_late(seed):
    rng = np.random.default_rng(seed)
    setpoint_mw = busy_setpoints(GENERATOR, rng)
    actual_mw = respond(setpoint_mw, ResourceModel(8, 10, 0.2), None, rng)[0]
    actual_mw[375:] = np.maximum(actual_mw[375] - np.arange(525), 70)

    assert causes_in(scored(setpoint_mw, actual_mw), GENERATOR) == {LossCause.OTHER, LossCause.AFTER_FAILURE}


def test_missing_data_is_a_share_of_the_hour_and_loses_no_points():
    detail = scored(150, levels((150, 675), np.nan))
    assert (missing_share(detail), causes_in(detail, GENERATOR)) == (0.25, set())


def test_an_hour_with_no_score_loses_nothing():
    assert lost_points(scored(150, 100, on=False), GENERATOR) == dict.fromkeys(LossCause, 0)


@pytest.mark.filterwarnings("error")
@given(st.sampled_from(list(FAULTS)), st.integers(0, 999), st.integers(1, 450), st.integers(0, 450))
def test_the_causes_add_up_to_the_points_lost(fault, seed, on_for, off_for):
    capability, model, _ = FAULTS[fault]
    detail = simulated(capability, model, seed, on=np.arange(900) % (on_for + off_for) < on_for)
    points = lost_points(detail, capability)
    assert min(points.values()) >= 0
    assert sum(points.values()) == pytest.approx(1 - detail.summary.score, abs=1e-12)
