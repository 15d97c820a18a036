import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from audits.codec import pack, unpack
from rules.errors import InvalidInput
from rules.scoring import Capability
from rules.simulation import ResourceModel, respond
from rules.telemetry import Readings, thin
from tests.rules.traces import busy_setpoints, readings_at
from tests.shared_data import shared_file

kilowatts = st.integers(-(10**12), 10**12) | st.integers(-300, 300)
slots = st.dictionaries(
    st.integers(0, 899), st.tuples(st.integers(0, 3999), kilowatts, kilowatts, st.booleans())
)


def noisy_hour(setpoint_mw, model, rng):
    """An hour as a real meter would send it: noise to the last kilowatt, and a clock that jitters."""
    seconds = 4 * np.arange(900) - 0.5 + rng.normal(0, 0.02, 900)
    return thin(readings_at(seconds, setpoint_mw, respond(setpoint_mw, model, None, rng)[0]))


@given(slots)
def test_any_hour_comes_back_exactly(by_slot):
    rows = [
        (4 * slot - early / 1000, kw / 1000, other_kw / 1000, on)
        for slot, (early, kw, other_kw, on) in sorted(by_slot.items())
    ]
    readings = readings_at(*zip(*rows, strict=True)) if rows else Readings.empty()
    assert unpack(pack(readings)) == readings


@pytest.mark.parametrize("lag_s", [0, 4, 20, 120])
def test_a_noisy_generator_takes_at_most_four_bytes_a_sample(lag_s):
    rng = np.random.default_rng(1)
    readings = noisy_hour(busy_setpoints(Capability(10, 200, 100), rng), ResourceModel(lag_s, 10, 0.3), rng)
    blob = pack(readings)
    assert unpack(memoryview(blob)) == readings
    assert len(blob) <= 4 * 900


def test_a_noisy_battery_on_a_real_signal_takes_at_most_four_bytes_a_sample():
    with shared_file("data/pjm/regd_2020-07-16.csv").open() as file:
        signal = np.array([float(row["signal"]) for row in csv.DictReader(file)])
    rng = np.random.default_rng(1)
    hours = [
        noisy_hour(20 * hour, ResourceModel(4, 600, 0.1), rng) for hour in signal[:43200:2].reshape(24, 900)
    ]
    assert sum(len(pack(hour)) for hour in hours) <= 4 * 24 * 900


def test_a_steady_hour_takes_almost_nothing():
    assert len(pack(readings_at(4 * np.arange(900), 150))) < 100


def test_an_hour_stored_in_the_first_format_can_always_be_read():
    stored = bytes.fromhex(
        "01789c62666064f896f1782e2303c31746060860fce0c9c4c0c0c0c0f00b2ac0c0f41f0ae04a1801"
        "3a001003a300400c5cfb0162606001888189013000433f0fac"
    )
    assert unpack(stored) == readings_at([0, 3.5, 12], [150, 151.25, -2], [149.999, 150, 151.25], [1, 1, 0])


def test_more_than_three_hours_are_refused():
    with pytest.raises(ValueError, match="by hour"):
        pack(readings_at(4 * np.arange(2701), 150))


def test_an_unknown_version_is_named():
    with pytest.raises(InvalidInput, match="format 9"):
        unpack(b"\x09" + pack(Readings.empty())[1:])


def test_a_cut_or_changed_blob_is_refused_and_never_misread():
    rng = np.random.default_rng(1)
    blob = pack(noisy_hour(rng.uniform(0, 10, 900), ResourceModel(0, 10, 0.3), rng))
    for damaged in (b"", blob[:1], blob[:-1], blob[:999] + bytes([blob[999] ^ 1]) + blob[1000:]):
        with pytest.raises(InvalidInput, match="damaged"):
            unpack(damaged)
