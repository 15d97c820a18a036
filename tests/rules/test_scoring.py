from dataclasses import replace
from datetime import timedelta
from fractions import Fraction

import msgspec
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.audit import AuditParameters
from rules.errors import InvalidInput
from rules.isone.dispatch import AgcTuning
from rules.isone.scoring import score_hour, score_readings, trace_hour
from rules.operating_day import HOUR
from rules.resources import DispatchMethod
from rules.scoring import CONVENTIONAL, Capability, Carry, Envelope, MonitoringParameters
from rules.telemetry import TICK, join
from tests.rules import figure6
from tests.rules.plain_scoring import plain_hours
from tests.rules.traces import NOON, busy_setpoints, levels, ramping, readings_at, readings_of, trace_of

PARAMETERS = MonitoringParameters()
# Capacity is 50 MW, so around a steady 150 MW the envelopes reach 152.5, 157.5, 165 and 175.
UNIT = Capability(arr_mw_per_min=10, high_limit_mw=200, low_limit_mw=100)
seeds = st.integers(0, 2**32)


def score(setpoint_mw, actual_mw, on=True, carry=None, capability=UNIT, parameters=PARAMETERS):
    return score_hour(trace_of(setpoint_mw, actual_mw, on), capability, parameters, carry)


def failed_tick(hour):
    return hour.failed_at and (hour.failed_at - hour.start) // TICK


def one_sample_score(setpoint_mw, actual_mw, capability=UNIT):
    trace = trace_of(setpoint_mw, levels((setpoint_mw, 100), (actual_mw, 1), setpoint_mw))
    return trace_hour(trace, capability, PARAMETERS, None).sample_scores[100]


@pytest.mark.parametrize(
    ("offer", "capacity_mw"), [((5, 375, 225), 25), ((20, 375, 225), 75), ((10, 2, -1), 1.5)]
)
def test_capacity_matches_the_worked_examples(offer, capacity_mw):
    assert Capability(*offer).capacity_mw == capacity_mw


def test_the_published_hour_scores_within_half_a_point_of_the_iso():
    hour = figure6.scored_hour().summary
    assert 100 * hour.score == pytest.approx(96.7, abs=0.5)
    assert hour.failed_at is None


def test_the_envelopes_follow_the_published_drawing_to_about_four_percent_of_capacity():
    means = [distances.mean() for distances in figure6.edge_distances().values()]
    assert np.mean(means) < 4.5
    assert max(means) < 7


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(
    ("off_by_mw", "expected"), [(2.5, 1), (2.501, 0.99994), (5, 0.85), (7.5, 0.7), (7.501, 0)]
)
def test_a_sample_scores_one_then_falls_to_the_wide_band_score_then_zero(side, off_by_mw, expected):
    assert one_sample_score(150, 150 + side * off_by_mw) == pytest.approx(expected, abs=1e-9)


@given(st.integers(-9000, 9000), st.integers(1, 99), st.sampled_from([1, -1]))
def test_float_noise_never_puts_a_sample_on_an_edge_outside_it(setpoint_tenths, arr_tenths, side):
    capability = Capability(arr_tenths / 10, 1000, -1000)
    setpoint_mw, capacity_mw = setpoint_tenths / 10, arr_tenths / 2
    assert one_sample_score(setpoint_mw, setpoint_mw + side * 0.05 * capacity_mw, capability) == 1
    assert one_sample_score(
        setpoint_mw, setpoint_mw + side * 0.15 * capacity_mw, capability
    ) == pytest.approx(0.7)


@pytest.mark.parametrize(
    ("setpoint_mw", "actual_mw", "expected"),
    [(200, 212, 1), (100, 88, 1), (199.999, 212, 0), (100.001, 88, 0), (200, 188, 0), (215, 200, 1)],
)
def test_overshoot_is_acceptable_only_with_setpoint_and_output_both_at_a_limit(
    setpoint_mw, actual_mw, expected
):
    assert one_sample_score(setpoint_mw, actual_mw) == expected


@pytest.mark.parametrize(("method", "narrow", "wide"), [("CON", 30, 60), ("ENC", 30, 30), ("ENT", 30, 30)])
def test_an_envelope_remembers_a_setpoint_for_its_hold(method, narrow, wide):
    trace = trace_of(levels((150, 100), (190, 1), 150), 150)
    detail = trace_hour(trace, replace(UNIT, method=DispatchMethod(method)), PARAMETERS, None)
    assert np.flatnonzero(detail.envelopes["nse"][1] > 190).tolist() == list(range(100, 101 + narrow))
    assert np.flatnonzero(detail.envelopes["wse"][1] > 190).tolist() == list(range(100, 101 + wide))


@pytest.mark.parametrize(
    ("actual_mw", "samples", "expected"),
    [
        (165.001, 30, None),
        (165.001, 31, 130),
        (165, 99, None),
        (124.999, 15, None),
        (124.999, 16, 115),
        (125, 30, None),
    ],
)
def test_failure_is_the_31st_sample_outside_the_narrow_envelope_or_the_16th_outside_the_wide(
    actual_mw, samples, expected
):
    assert failed_tick(score(150, levels((150, 100), (actual_mw, samples), 150))) == expected


def test_one_sample_back_inside_restarts_the_count():
    assert score(150, levels((150, 100), (170, 30), (150, 1), (170, 30), 150)).failed_at is None


def test_a_new_stretch_restarts_the_count():
    actual_mw = levels((150, 100), (180, 15), (150, 2), (180, 15), 150)
    assert score(150, actual_mw, on=levels((1, 115), (0, 1), 1)).failed_at is None


def test_a_new_dispatch_method_gets_its_longer_hold_from_the_first_sample():
    before = score(
        levels((150, 840), (190, 1), 150), 150, capability=replace(UNIT, method=DispatchMethod.ENC)
    )
    wide_high_mw = trace_hour(trace_of(150, 150), UNIT, PARAMETERS, before.carry).envelopes["wse"][1]
    assert wide_high_mw[:2].tolist() == [197.5, 157.5]


def test_a_failure_zeroes_the_rest_of_the_hour_even_in_a_new_stretch_but_not_the_next_hour():
    hour = score(150, levels((150, 300), (180, 16), 150), on=levels((1, 400), (0, 300), 1))
    assert (hour.score, hour.minutes, hour.performing_minutes) == (0.5, 40, 21)
    assert score(150, 150, carry=hour.carry).score == 1


def test_overshoot_far_past_the_limit_still_fails():
    hour = score(200, levels((200, 100), 230))
    assert (failed_tick(hour), hour.score) == (115, 115 / 900)


def test_the_failure_counts_restart_each_hour():
    first = score(150, levels((150, 885), 180))
    assert first.failed_at is None
    assert failed_tick(score(150, 180, carry=first.carry)) == 15


def test_the_first_thirty_samples_do_not_count_toward_failure_but_are_scored():
    hour = score(150, levels((150, 1), 180))
    assert (failed_tick(hour), hour.score) == (45, 1 / 900)


@pytest.mark.parametrize(("samples_off", "expected"), [(899, 16), (900, 45)])
def test_grace_needs_a_full_hour_off_regulation(samples_off, expected):
    before = score(150, 150, on=levels((1, 400), 0))
    back_at = samples_off - 500
    hour = score(150, levels((150, back_at + 1), 180), on=levels((0, back_at), 1), carry=before.carry)
    assert failed_tick(hour) == back_at + expected


def test_grace_runs_on_into_the_next_hour():
    before = score(150, 150, on=levels((0, 890), 1))
    assert failed_tick(score(150, 180, carry=before.carry)) == 35


def test_mileage_is_what_a_perfect_resource_would_move_whatever_the_real_one_did():
    # Three minutes at 10 MW/min is 30 MW of the 50 asked for, and then 30 MW back.
    assert score(levels((150, 10), (200, 45), 150), 150).mileage_mw == pytest.approx(60)


def test_perfect_output_starts_from_the_actual_output():
    detail = trace_hour(
        trace_of(150, 140, on=levels((0, 5), 1)), replace(UNIT, arr_mw_per_min=15), PARAMETERS
    )
    np.testing.assert_allclose(detail.perfect_mw[4:8], [np.nan, 140, 141, 142])
    np.testing.assert_allclose(detail.slow_mw[4:8], [np.nan, 140, 140.8, 141.6])
    assert np.nansum(detail.sample_mileage_mw) == detail.summary.mileage_mw == 10


def test_an_hour_off_regulation_has_no_score_and_carries_nothing():
    hour = score(150, 150, on=False)
    assert (hour.score, hour.mean_perfect_mw, hour.minutes, hour.coverage) == (None, None, 0, 1)
    assert hour.carry == Carry()


def test_missing_telemetry_costs_minutes_and_coverage_but_no_points():
    hour = score(120, levels((120, 450), (np.nan, 225), 120))
    assert (hour.score, hour.minutes, hour.coverage) == (1, 45, 0.75)
    assert (hour.mean_perfect_mw, hour.net_energy_mwh) == (120, 90)


def test_a_steady_hour_carries_one_high_and_one_low():
    assert score(150, 150).carry == Carry(0, 0, 150, 150, (1,), (150,), (1,), (150,))


def test_changed_parameters_change_the_score():
    strict = replace(PARAMETERS, wide_band_score=0.5, wfe_failure_samples=2)
    hour = score(150, levels((150, 100), (155, 100), 180), parameters=strict)
    assert (failed_tick(hour), hour.score) == (201, pytest.approx(175 / 900))


def test_nothing_is_carried_over_an_hour_with_no_telemetry():
    readings = join([readings_at([3584], 150), readings_at([7200], 120)])
    patient = replace(PARAMETERS, max_reading_age_s=15)
    first, second = (detail.summary for detail in score_readings(readings, UNIT, patient))
    assert (first.carry.off_samples, second.start, second.mileage_mw) == (0, NOON + 2 * HOUR, 0)


def test_readings_years_apart_are_two_separate_hours():
    later = NOON + timedelta(days=365 * 500)
    readings = join([readings_at([0, 4], 150), readings_at([0, 4], 120, start=later)])
    hours = [detail.summary for detail in score_readings(readings, UNIT, PARAMETERS)]
    assert [(hour.start, hour.score, hour.mileage_mw) for hour in hours] == [(NOON, 1, 0), (later, 1, 0)]


@pytest.mark.parametrize("trace", [trace_of(np.ones(899), 1), trace_of(1, 1, start=NOON + TICK)])
def test_only_a_whole_clock_hour_can_be_scored(trace):
    with pytest.raises(ValueError, match="one clock hour"):
        score_hour(trace, UNIT, PARAMETERS, None)


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Capability(0, 200, 100), "above 0 MW/min"),
        (lambda: Capability(np.nan, 200, 100), "above 0 MW/min"),
        (lambda: Capability(10, 100, 100), "below the high limit"),
        (lambda: MonitoringParameters(wide_band_score=1.5), "wide_band_score: It must be from 0 to 1"),
        (lambda: replace(CONVENTIONAL, wse=Envelope(60, 0.01)), "wse: A wide envelope"),
        (lambda: msgspec.convert({"grace_samples": -1}, MonitoringParameters), "grace_samples"),
    ],
)
def test_impossible_numbers_are_refused_with_the_rule(build, words):
    with pytest.raises(InvalidInput, match=words):
        build()


@pytest.mark.parametrize(
    "value", [MonitoringParameters(grace_samples=45), AuditParameters(), AgcTuning(), UNIT]
)
def test_parameters_survive_json(value):
    assert msgspec.json.decode(msgspec.json.encode(value), type=type(value)) == value


@given(seeds, st.integers(10, 3000), st.sampled_from(DispatchMethod))
def test_a_perfect_follower_scores_100(seed, arr_tenths, method):
    rng = np.random.default_rng(seed)
    setpoint_mw = rng.uniform(100, 200, 900).repeat(rng.integers(1, 90, 900))[:900].round(3)
    actual_mw = ramping(setpoint_mw, arr_tenths / 10, start_mw=rng.uniform(80, 220))
    assert score(setpoint_mw, actual_mw, capability=Capability(arr_tenths / 10, 200, 100, method)).score == 1


def rough_record(rng, hours):
    """Telemetry in quarters of a MW, which often lands on an edge, with faults, gaps and spells off."""
    ticks = 900 * hours

    def spells(choices, longest):
        return rng.choice(choices, ticks).repeat(rng.integers(1, longest, ticks))[:ticks]

    setpoint_mw = spells([100, 200, *range(100, 200, 5)], rng.choice([4, 40, 200]))
    errors_mw = spells([0] * 20 + [2.5, -5, 7.5, -7.5, 15, -20, 25, 40, -40], 45)
    actual_mw = np.round(4 * np.roll(ramping(setpoint_mw, rng.choice([6, 12, 60])), rng.integers(50))) / 4
    actual_mw += errors_mw + spells([0] * 60 + [np.nan], 20)
    return trace_of(setpoint_mw, actual_mw, on=spells([1, 1, 1, 0], rng.choice([60, 1500])))


def assert_same(detail, plain):
    hour, on = detail.summary, detail.trace.on_regulation
    assert failed_tick(hour) == plain.failed_tick
    assert hour.score == (None if plain.score is None else pytest.approx(float(plain.score), abs=1e-9))
    assert hour.mileage_mw == pytest.approx(float(plain.mileage), abs=1e-6)
    assert hour.performing_minutes == len(plain.performing_perfect) / 15
    if plain.performing_perfect:
        assert hour.mean_perfect_mw == pytest.approx(np.array(plain.performing_perfect, float).mean())
    np.testing.assert_allclose(detail.sample_scores[on], np.array(plain.scores, float), atol=1e-9)
    for name, edges_mw in detail.envelopes.items():
        expected_mw = np.array([edges[name] for edges in plain.edges], float).reshape(-1, 2)
        np.testing.assert_allclose(np.transpose(edges_mw)[on], expected_mw, atol=1e-9)
        assert np.isnan(np.transpose(edges_mw)[~on]).all()


offers = st.tuples(
    st.sampled_from([3, 10, 15, 40]),
    st.sampled_from([200, 190]),
    st.just(100),
    st.sampled_from(DispatchMethod),
)


@settings(max_examples=4)
@given(seeds, st.lists(offers, min_size=2, max_size=2))
def test_samples_on_edges_score_as_they_do_in_exact_arithmetic(seed, hourly_offers):
    check_hour_by_hour(rough_record(np.random.default_rng(seed), 2), hourly_offers, Fraction)


@settings(max_examples=30)
@given(seeds, st.lists(offers, min_size=2, max_size=4))
def test_hour_by_hour_with_changing_offers_matches_the_plain_statement_of_the_rule(seed, hourly_offers):
    rng = np.random.default_rng(seed)
    trace = rough_record(rng, len(hourly_offers))
    # The plain statement makes no allowance for float noise, so keep these samples off the edges.
    trace = replace(trace, actual_mw=trace.actual_mw + rng.normal(0, 0.1, len(trace)))
    check_hour_by_hour(trace, hourly_offers, float)


def check_hour_by_hour(trace, hourly_offers, number):
    samples = [
        (number(setpoint), number(actual), True) if on else (None, None, False)
        for setpoint, actual, on in zip(trace.setpoint_mw, trace.actual_mw, trace.on_regulation, strict=True)
    ]
    plain_offers = [(*map(number, offer[:3]), offer[3]) for offer in hourly_offers]
    carry = None
    for index, plain in enumerate(plain_hours(samples, plain_offers, number)):
        hour = trace.between(NOON + index * HOUR, NOON + (index + 1) * HOUR)
        capability = Capability(*hourly_offers[index])
        detail = trace_hour(hour, capability, PARAMETERS, carry)
        assert_same(detail, plain)
        assert score_hour(hour, capability, PARAMETERS, carry) == detail.summary
        carry = msgspec.json.decode(msgspec.json.encode(detail.summary.carry), type=Carry)


@pytest.mark.parametrize("method", DispatchMethod)
def test_a_day_in_one_piece_equals_the_day_hour_by_hour(method):
    rng = np.random.default_rng(6)
    capability = Capability(12.7123, 200, 100, method)
    setpoint_mw = busy_setpoints(capability, rng, 24 * 900)
    actual_mw = np.roll(ramping(setpoint_mw, 9), 45) + rng.normal(0, 2, 24 * 900)
    trace = trace_of(
        setpoint_mw, actual_mw, on=levels((1, 5000), (0, 1000), (1, 9000), (0, 9), 1, ticks=24 * 900)
    )
    samples = list(
        zip(trace.setpoint_mw.tolist(), trace.actual_mw.tolist(), trace.on_regulation, strict=True)
    )
    in_one_piece = plain_hours(samples, [(12.7123, 200, 100, method)] * 24)
    for detail, plain in zip(
        score_readings(readings_of(trace), capability, PARAMETERS), in_one_piece, strict=True
    ):
        assert_same(detail, plain)
