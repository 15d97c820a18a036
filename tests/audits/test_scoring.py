"""Telemetry through the database, however it arrives."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.core import mail
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from audits.models import TelemetryHour
from audits.queries import official_scores
from audits.queries.scores import detail_of
from audits.services import batches
from audits.services.scoring import request_due_scoring, score_new_telemetry
from audits.services.telemetry import record_telemetry
from core.files import read
from core.models import Job, Market, Notice, ParameterSet
from core.models.fields import to_json
from core.services.notices import email_new_notices
from core.worker import run_queued
from rules.errors import InvalidInput, MissingData, NotAllowed
from rules.operating_day import DAY as ONE_DAY
from rules.operating_day import EASTERN, HOUR, hours_of
from rules.rulebook import Parameters
from rules.scoring import Capability, MonitoringParameters
from rules.settlement import Performance
from rules.telemetry import TICK, Readings, to_ms
from tests.audits.conftest import codes, current, steady
from tests.world import DAY, HOURS, follow, readings

MILLSTREAM = Capability(10, 250, 100)


def ragged_record(rng):
    """Six hours of uneven readings, with a spell off regulation and gaps that begin near the hour."""
    seconds = np.cumsum(rng.choice([1.5, 4, 4, 4, 7, 11], 4200))
    for hour in rng.choice(5, 2, replace=False) + 1:
        begins = 3600 * hour - rng.choice([0, 3, 9, 200])
        seconds = seconds[(seconds < begins) | (seconds > begins + rng.choice([30, 3650, 7300]))]
    setpoint_mw = np.repeat(rng.choice([130.0, 150, 215], len(seconds) // 120 + 1), 120)[: len(seconds)]
    actual_mw = follow(setpoint_mw, rng.choice([4, 9, 14])) + rng.normal(0, 1, len(seconds))
    on = np.abs(seconds - rng.uniform(0, 20_000)) > 400
    return Readings(to_ms(HOURS[0]) + (seconds * 1000).astype(np.int64), setpoint_mw, actual_mw, on)


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(seed=st.integers(0, 2**32), span_hours=st.sampled_from([3, 192]))
def test_any_batching_gives_the_scores_of_the_whole_file(offered, monkeypatch, seed, span_hours):
    monkeypatch.setattr(batches, "SPAN", span_hours * HOUR)
    rng, staff = np.random.default_rng(seed), offered.actor("staff")
    whole = ragged_record(rng)
    on_the_hour = whole.time_ms.searchsorted([to_ms(start) for start in rng.choice(HOURS[1:6], 3)])
    parts = np.split(np.arange(len(whole)), np.unique([*on_the_hour, *rng.integers(0, len(whole), 3)]))
    parts += [parts[0], np.flatnonzero(rng.random(len(whole)) < 0.3)]
    wrong = whole[parts[1]]

    with transaction.atomic():
        offered.score(offered.generator, replace(wrong, actual_mw=wrong.actual_mw + 40))
        for index in rng.permutation(len(parts)):
            record_telemetry(staff, offered.generator, whole[parts[index]], now=offered.now)
            if rng.random() < 0.7:
                score_new_telemetry(staff, offered.market, now=offered.now)
        score_new_telemetry(staff, offered.market, now=offered.now)
        stored = current(offered.generator)
        drawn = [detail_of(score).summary for score in stored]
        tests = list(offered.generator.audit_tests.order_by("start").values_list("start", "end"))
        transaction.set_rollback(True)

    rules = offered.market.rules_on(DAY)
    expected = [detail.summary for detail in rules.score_readings(whole, MILLSTREAM)]
    assert [(score.start, score.performance, score.failed_at) for score in stored] == [
        (hour.start, Performance.of(hour), hour.failed_at) for hour in expected
    ]
    assert drawn == expected
    assert tests == [(test.start, test.end) for test in rules.find_tests_in_readings(whole, MILLSTREAM, 1.0)]


def test_the_last_reading_reaches_into_the_next_hour_once_a_much_later_one_arrives(offered):
    offered.score(offered.generator, steady())
    offered.score(offered.generator, steady(HOURS[9]))

    # The reading at 59:56 is at most 12 seconds old at the next hour's first three ticks.
    assert [(score.start, score.seconds) for score in current(offered.generator)] == [
        (HOURS[0], 3600),
        (HOURS[1], 12),
        (HOURS[9], 3600),
    ]
    assert not official_scores(offered.market, HOURS[1], HOURS[2]).exists()


def test_a_correction_keeps_the_earlier_score_and_its_envelopes(offered):
    offered.score(offered.generator, steady(off_by=10, since=100, until=190))
    offered.score(offered.generator, steady()[100:190])

    old, new = offered.generator.scores.order_by("id")
    assert (old.is_current, old.score, new.is_current, new.score) == (False, Decimal("0.9"), True, 1)
    assert (detail_of(old).trace.actual_mw[100], detail_of(new).trace.actual_mw[100]) == (160, 150)


def test_a_repeated_batch_changes_nothing(offered):
    offered.score(offered.generator, steady(hours=2))

    assert record_telemetry(offered.actor("staff"), offered.generator, steady()[5:50], now=offered.now) == 0
    assert (offered.generator.scores.count(), TelemetryHour.objects.count()) == (2, 2)


def test_a_late_hour_rescores_the_rest_of_its_stretch(offered):
    offered.score(offered.generator, steady(HOURS[1], level=200))
    offered.score(offered.generator, steady(HOURS[0], level=150))

    # Perfect output now enters the second hour at 150 MW, and has 50 MW to travel.
    assert [score.mileage_mw for score in offered.generator.scores.filter(start=HOURS[1]).order_by("id")] == [
        0,
        50,
    ]


def test_an_hour_is_scored_by_the_schedule_once_it_ends(offered):
    offered.clock.move_to(HOURS[0] + timedelta(minutes=30), tick=False)
    offered.score(offered.generator, steady()[:450])
    request_due_scoring(now=offered.now)
    assert (current(offered.generator), Job.objects.count()) == ([], 0)

    offered.clock.move_to(HOURS[1], tick=False)
    request_due_scoring(now=offered.now)
    run_queued()

    assert [(score.seconds, score.coverage) for score in current(offered.generator)] == [
        (1800, Decimal("0.5"))
    ]


def test_a_participant_gets_a_shadow_score_that_is_never_paid_audited_or_told(offered):
    offered.score(offered.generator, steady(off_by=5, since=1))
    offered.score(offered.generator, steady(off_by=60, since=100), by="trader")

    [official], [shadow] = (
        official_scores(offered.market, HOURS[0], HOURS[1]),
        current(offered.generator, "shadow"),
    )
    assert (official.source, official.failed_at, shadow.failed_at) == (
        "official",
        None,
        HOURS[0] + 115 * TICK,
    )
    assert not Notice.objects.exists()


@pytest.mark.parametrize("role", ["viewer", "rival", "monitor"])
def test_nobody_else_may_send_telemetry(offered, role):
    with pytest.raises(NotAllowed):
        record_telemetry(offered.actor(role), offered.generator, steady(), now=offered.now)


@pytest.mark.parametrize(
    ("batch", "words"),
    [
        (steady(HOURS[-1] + 11 * HOUR), "is in the future"),
        (steady(off_by=1e9, since=5), "within ±1,000,000 MW"),
        (steady(off_by=np.nan, since=5), "within ±1,000,000 MW"),
    ],
)
def test_impossible_readings_are_refused_whole(offered, batch, words):
    with pytest.raises(InvalidInput, match=words):
        record_telemetry(offered.actor("staff"), offered.generator, batch, now=offered.now)
    assert not TelemetryHour.objects.exists()


def test_telemetry_that_came_before_its_offer_is_scored_once_the_offer_arrives(world):
    world.clock.move_to(HOURS[-1], tick=False)
    with pytest.raises(MissingData, match="no offer to score it by in 2 hours from 2026-05-01 HE01"):
        world.score(world.generator, steady(hours=2))
    assert "cannot be scored" not in world.browser("trader").get("/").text
    Market.objects.update(is_shadow=True)  # Only there can a past offer still be entered.
    assert "2 hours of telemetry cannot be scored" in world.browser("trader").get("/").text

    world.offer(world.generator)

    assert score_new_telemetry(world.actor("staff"), world.market, now=world.now) == 2
    assert "cannot be scored" not in world.browser("trader").get("/").text


def test_each_day_is_scored_by_the_offer_and_the_parameters_in_force_on_it(offered):
    later, last = (hours_of(DAY + days * ONE_DAY, EASTERN)[0] for days in (1, 3))
    ParameterSet.objects.create(
        market=offered.market,
        effective_date=DAY + ONE_DAY,
        values=to_json(Parameters(monitoring=MonitoringParameters(wide_band_score=0.5))),
        reason="A trial",
        published_at=HOURS[0],
    )
    offered.market = type(offered.market).objects.get()
    offered.offer(offered.generator, DAY + 2 * ONE_DAY, arr_mw_per_min=Decimal(15))
    offered.clock.move_to(last + 2 * HOUR, tick=False)
    for start in (HOURS[5], later, last):
        record_telemetry(
            offered.actor("staff"), offered.generator, steady(start, off_by=7.5, since=450), now=offered.now
        )
    score_new_telemetry(offered.actor("staff"), offered.market, now=offered.now)

    # Half the hour is on the wide edge, or halfway to it once the capacity is 75 MW.
    whole_hours = [score.score for score in current(offered.generator) if score.seconds == 3600]
    assert whole_hours == [Decimal("0.85"), Decimal("0.75"), Decimal("0.875")]


def test_a_score_keeps_its_twelve_intervals(offered):
    setpoint_mw = np.where(np.arange(900) < 30, 150.0, 160.0)
    actual_mw = np.where(np.arange(900) < 165, follow(setpoint_mw, 10), 100.0)
    offered.score(offered.generator, readings(HOURS[0], setpoint_mw, actual_mw, np.arange(900) < 795))

    intervals = official_scores(offered.market, HOURS[0], HOURS[1]).get().intervals
    rows = [(i.seconds, i.performing_seconds, i.mileage_mw, i.score, i.mean_perfect_mw) for i in intervals]
    # Perfect output spends 30 samples at 150, 15 on a ramp that averages 155⅓, and 30 at 160.
    assert rows[0] == (300, 300, 10, 1, Decimal("155.067"))
    assert rows[1] == (300, 300, 0, 1, 160)
    # Fifteen good samples, fifteen far outside, and then the failure.
    assert rows[2] == (300, 120, 0, Decimal("0.2"), 160)
    assert rows[3:] == [(300, 0, 0, 0, None)] * 7 + [(180, 0, 0, 0, None), (0, 0, 0, None, None)]
    assert [interval.start for interval in intervals] == [
        HOURS[0] + timedelta(minutes=5 * n) for n in range(12)
    ]


def test_a_failed_hour_is_told_once_withdrawn_when_it_clears_and_told_again_if_it_returns(offered):
    def standing():
        email_new_notices(now=offered.now)
        return list(Notice.objects.filter(dismissed_at=None).values_list("subject", flat=True))

    offered.score(offered.generator, steady(off_by=60, since=100))
    offered.score(offered.generator, steady(off_by=60, since=200))
    assert standing() == ["Millstream failed 2026-05-01 HE01"]
    [email] = mail.outbox
    assert "It failed at 00:07:40 EDT" in email.body
    assert "trader@example.invalid" in email.to
    assert "rival@example.invalid" not in email.to

    offered.score(offered.generator, steady())
    assert standing() == ["Millstream did not fail 2026-05-01 HE01"]

    offered.score(offered.generator, steady(off_by=60, since=300))
    assert standing() == ["Millstream failed 2026-05-01 HE01"]
    assert len(mail.outbox) == 3


def test_the_api_takes_small_batches_in_any_order(offered):
    api = offered.api("staff")

    def send(*seconds, actual_mw=150):
        rows = [
            {"time": HOURS[0] + timedelta(seconds=second), "setpoint_mw": 150, "actual_mw": actual_mw}
            for second in seconds
        ]
        return api.post("/api/v1/telemetry/", {"resource": offered.generator.pk, "readings": rows})

    for response in (send(12, 8, 8, actual_mw=160), send(4, 0), send(0)):
        assert response.status_code == 202
    run_queued()

    [score] = api.get("/api/v1/scores/").json()["results"]
    assert (score["score"], score["minutes"]) == (50, pytest.approx(16 / 60))
    twice = [{"time": HOURS[0], "setpoint_mw": 1, "actual_mw": mw} for mw in (1, 2)]
    refused = api.post("/api/v1/telemetry/", {"resource": offered.generator.pk, "readings": twice})
    assert codes(refused) == (400, ["conflicting_rows"])


def test_scoring_again_takes_up_a_changed_offer(offered):
    offered.score(offered.generator, steady(off_by=7.5, since=450))
    offered.offer(offered.generator, arr_mw_per_min=Decimal(15))
    body = {"resource": offered.generator.pk, "first_date": DAY, "last_date": DAY}

    assert codes(offered.api("trader").post("/api/v1/scores/rescore/", body)) == (409, ["no_telemetry"])
    assert offered.api("staff").post("/api/v1/scores/rescore/", body).status_code == 202
    run_queued()

    assert [score.score for score in offered.generator.scores.order_by("id")] == [
        Decimal("0.85"),
        Decimal("0.925"),
    ]


@pytest.mark.parametrize(("method", "fails"), [("CON", True), ("ENC", False)])
def test_an_hour_is_judged_by_the_envelopes_of_its_dispatch_method(offered, method, fails):
    offered.battery.first_dispatch_method = method
    offered.battery.save()

    # 7 MW is 35% of Pebble's capacity: outside the conventional failure envelope, and inside the other.
    offered.score(offered.battery, steady(level=0, off_by=7, since=450))

    [score] = current(offered.battery)
    assert (score.dispatch_method, score.failed_at is not None) == (method, fails)


def test_an_hours_four_second_data_reads_back_as_the_telemetry_that_was_sent(offered):
    sent = steady(off_by=1.234, since=450)[:600]
    offered.score(offered.generator, sent)
    url = current(offered.generator)[0].get_absolute_url()

    exported = offered.browser("viewer").get(f"{url}&export=four-second-data.csv").content

    back = read(exported).telemetry[""]
    assert (back.time_ms.tolist(), back.actual_mw.tolist()) == (
        sent.time_ms.tolist(),
        sent.actual_mw.tolist(),
    )
