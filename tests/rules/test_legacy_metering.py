from datetime import UTC, datetime

import numpy as np
import pytest

from rules.intervals import pack_intervals, unpack_intervals
from rules.metering import measured_within
from rules.rulebooks import get_rulebook
from rules.scoring import Capability
from rules.telemetry import TICK_MS, Readings, to_ms

LEGACY, LATER = get_rulebook("isone-legacy"), get_rulebook("isone-2015")
START = datetime(2012, 6, 1, tzinfo=UTC)
OFFER = Capability(10, 250, 100)


def recorded(setpoint_mw, actual_mw, on=True):
    columns = np.broadcast_arrays(setpoint_mw, actual_mw, on)
    return Readings(to_ms(START) + TICK_MS * np.arange(len(setpoint_mw)), *columns)


def test_a_unit_that_never_moves_keeps_its_minutes_and_mileage_and_has_no_score():
    [detail] = LEGACY.score_readings(
        recorded(np.where(np.arange(900) // 150 % 2, 210.0, 150.0), 150.0), OFFER
    )
    hour = detail.summary
    assert (hour.score, hour.failed_at, hour.performing_minutes) == (None, None, 60)
    assert hour.mileage_mw == pytest.approx(5 * 60)
    periods = *unpack_intervals(START, pack_intervals(detail)), *measured_within(detail, [(0, 300)], 1)
    assert {(period.score, period.seconds) for period in periods} == {(None, 300)}


@pytest.mark.parametrize("seed", range(5))
def test_minutes_and_mileage_are_those_of_the_later_market(seed):
    rng = np.random.default_rng(seed)
    setpoint_mw = rng.uniform(100, 250, 90).repeat(30)
    readings = recorded(setpoint_mw, np.roll(setpoint_mw, 20), (rng.random(27) < 0.8).repeat(100))
    ours, theirs = (
        [(hour.summary.minutes, hour.summary.mileage_mw) for hour in rules.score_readings(readings, OFFER)]
        for rules in (LEGACY, LATER)
    )
    assert np.array(ours) == pytest.approx(np.array(theirs))
