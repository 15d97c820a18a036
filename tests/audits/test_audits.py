"""From qualifying intervals to reports that bind offers."""

import csv
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.core import mail
from django.urls import reverse

from audits.models import AuditTest, InstructedTest
from audits.services.reports import issue_report
from audits.services.reviews import accept_tests, review_test
from audits.tasks import tell_of_disqualified_offers
from core.models import Notice
from core.services.notices import email_new_notices
from rules.errors import Conflict, InvalidInput, MissingData
from rules.operating_day import DAY as ONE_DAY
from rules.operating_day import EASTERN, hours_of
from rules.telemetry import TICK
from tests.audits.conftest import codes, price, steady, stepped, text_of
from tests.world import DAY, HOURS, pdf_text

NEXT_WEEK = hours_of(DAY + 7 * ONE_DAY, EASTERN)


def audit(world, resource, ramp_mw_per_min, start=HOURS[0], count=6):
    world.score(resource, stepped(ramp_mw_per_min, start, count))
    pending = resource.audit_tests.filter(status="pending").values_list("pk", flat=True)
    accept_tests(world.actor("staff"), list(pending), now=world.now)
    return issue_report(world.actor("staff"), resource, now=world.now)


def standing_notices():
    return sorted(Notice.objects.filter(dismissed_at=None).values_list("subject", flat=True))


def test_scoring_finds_the_tests_of_the_rules_example(offered):
    offered.score(offered.generator, stepped(8))
    offered.score(offered.rival_unit, stepped(8), by="rival")

    found = [
        (test.start, test.capacity_score, test.arr_score, test.status) for test in AuditTest.objects.reverse()
    ]
    assert found == [(HOURS[0] + 150 * step * TICK, 80, 80, "pending") for step in range(1, 7)]


def test_an_excluded_test_stays_excluded_however_its_telemetry_is_corrected(offered):
    def statuses():
        standing = AuditTest.objects.exclude(status="superseded").order_by("start")
        return [(test.capacity_score, test.status, test.exclusion_reason) for test in standing]

    offered.score(offered.generator, stepped(8, count=3))
    first, second, _ = AuditTest.objects.order_by("start")
    review_test(offered.actor("staff"), first, accept=False, reason="Bad meter", now=offered.now)
    review_test(offered.actor("staff"), second, accept=True, now=offered.now)

    offered.score(offered.generator, steady(HOURS[2], level=210))
    assert statuses() == [(80, "excluded", "Bad meter"), (80, "accepted", ""), (80, "pending", "")]
    offered.score(offered.generator, stepped(9, count=3))
    assert statuses() == [(90, "excluded", "Bad meter"), (90, "pending", ""), (90, "pending", "")]
    offered.score(offered.generator, steady(hours=2, level=210))
    assert statuses() == []
    offered.score(offered.generator, stepped(7, count=1))
    assert statuses() == [(70, "excluded", "Bad meter")]
    with pytest.raises(Conflict, match="was corrected"):
        review_test(offered.actor("staff"), second, accept=True, now=offered.now)


def test_an_exclusion_needs_a_reason(offered):
    offered.score(offered.generator, stepped(8, count=1))

    with pytest.raises(InvalidInput, match="Say why"):
        review_test(
            offered.actor("staff"), AuditTest.objects.get(), accept=False, reason=" ", now=offered.now
        )


def test_a_failed_rating_binds_offers_and_is_told_and_a_later_pass_lifts_it(offered):
    failed = audit(offered, offered.generator, 8)
    email_new_notices(now=offered.now)

    facts = offered.generator.facts_at(offered.now)
    assert (failed.capacity_rating, facts.audited_capacity_mw, facts.audited_arr_mw_per_min) == (80, 40, 8)
    assert standing_notices() == [
        "Millstream failed its audit",
        "The offer of Millstream is disqualified from 2026-05-02 HE11",
    ]
    assert "within 40 MW of capacity and 8 MW/min" in mail.outbox[0].body
    assert len(mail.outbox) == 2

    passed = audit(offered, offered.generator, 10, HOURS[4])

    # The latest eleven are six at 100 and five at 80, and one 80 is dropped.
    assert (passed.capacity_rating, passed.result) == (92, "passed")
    assert offered.generator.facts_at(offered.now).audited_capacity_mw is None
    assert standing_notices() == []


def test_a_later_offer_above_the_audit_is_told_of_once(offered):
    audit(offered, offered.generator, 8)
    Notice.objects.update(dismissed_at=offered.now)
    offered.offer(offered.generator, DAY + 2 * ONE_DAY, arr_mw_per_min=Decimal(9))

    tell_of_disqualified_offers()
    tell_of_disqualified_offers()

    assert standing_notices() == ["The offer of Millstream is disqualified from 2026-05-03 HE01"]


def test_a_report_needs_new_accepted_tests_and_six_for_a_rating(offered):
    with pytest.raises(MissingData):
        issue_report(offered.actor("staff"), offered.generator, now=offered.now)

    assert audit(offered, offered.generator, 8, count=5).result == "unrated"
    assert (offered.generator.audited_limit_at(offered.now), standing_notices()) == (None, [])
    with pytest.raises(Conflict, match="already covers"):
        issue_report(offered.actor("staff"), offered.generator, now=offered.now)


def test_a_report_and_its_data_outlive_a_correction(offered):
    url, api = f"/api/v1/audit-reports/{audit(offered, offered.generator, 8).pk}/", offered.api("viewer")
    pdf, data = api.get(f"{url}pdf/").content, api.get(f"{url}data/").text

    offered.score(offered.generator, stepped(10))

    assert (api.get(f"{url}pdf/").content, api.get(f"{url}data/").text) == (pdf, data)
    assert "Compliance rating 80.00% 80.00% Audited value 40 MW 8.0 MW/min" in pdf_text(pdf)
    rows = [row for row in csv.DictReader(data.splitlines()) if row["in_interval"] == "true"]
    assert len({row["test"] for row in rows}) == 6
    assert [(row["time"], row["setpoint_mw"], row["actual_mw"]) for row in (rows[0], rows[75])] == [
        ("2026-05-01T04:10:00Z", "210.0", "150.0"),
        ("2026-05-01T04:15:00Z", "210.0", "190.0"),
    ]


def test_the_queue_puts_low_scores_first_then_limited_resources_then_those_due(offered):
    audited, due = (offered.add_resource(name, offered.ours) for name in ("Audited", "Due"))
    for resource in (audited, due):
        offered.offer(resource)
    audit(offered, offered.generator, 8)
    audit(offered, audited, 10)
    for resource, ramp in ((audited, 10), (due, 10), (offered.generator, 10), (offered.rival_unit, 8)):
        offered.score(resource, stepped(ramp, HOURS[5], count=1))
    api = offered.api("staff")

    shown = offered.browser("staff").get(reverse("audit-queue")).context["page"].rows
    first = api.get("/api/v1/audit-queue/", {"page_size": 3}).json()

    assert [(cells[1].text, cells[2].text) for cells in shown] == [
        ("Low score", "Thunderhead"),
        ("May lift a limit", "Millstream"),
        ("Audit due", "Due"),
        ("Routine", "Audited"),
    ]
    assert [test["need"] for test in first["results"] + api.get(first["next"]).json()["results"]] == [
        1,
        2,
        3,
        4,
    ]


def test_accepting_many_takes_all_or_none(offered):
    offered.score(offered.generator, stepped(8, count=3))
    ids, browser = list(AuditTest.objects.values_list("pk", flat=True)), offered.browser("staff")
    browser.post(reverse("audit-test", args=[ids[0]]), {"exclude": "", "reason": "Bad meter"})

    assert codes(offered.api("staff").post("/api/v1/audit-tests/accept/", {"tests": ids})) == (
        409,
        ["not_pending"],
    )
    assert "Choose at least one test" in browser.post(reverse("audit-queue")).text
    assert browser.post(reverse("audit-queue"), {"tests": ["x"]}).status_code == 400
    assert not AuditTest.objects.filter(status="accepted").exists()
    assert "Accepted 2 tests." in browser.post(reverse("audit-queue"), {"tests": ids[1:]}, follow=True).text
    assert list(AuditTest.objects.values_list("status", flat=True)) == ["excluded", "accepted", "accepted"]


def test_a_resource_is_due_again_when_the_market_s_next_quarter_begins(offered):
    def steps():
        rows = offered.api("staff").get("/api/v1/audit-standings/").json()["results"]
        return {row["name"]: (row["is_due"], row["next_step"]) for row in rows}

    audit(offered, offered.generator, 10)
    offered.score(offered.rival_unit, stepped(10))
    offered.clock.move_to(datetime(2026, 7, 1, 3, 59, tzinfo=UTC), tick=False)
    assert steps() == {
        "Millstream": (False, "Nothing to do"),
        "Pebble": (True, "Schedule a test"),
        "Thunderhead": (True, "Review its tests"),
    }

    offered.rival_unit.audit_tests.update(status="accepted")
    offered.clock.move_to(datetime(2026, 7, 1, 4, tzinfo=UTC), tick=False)
    assert (steps()["Millstream"], steps()["Thunderhead"]) == (
        (True, "Schedule a test"),
        (True, "Issue a report"),
    )


def test_the_trend_shows_each_rating(offered):
    audit(offered, offered.generator, 8)
    audit(offered, offered.generator, 10, HOURS[4])

    chart = (
        offered.browser("viewer")
        .get(reverse("resource-audits", args=[offered.generator.pk]))
        .context["chart"]
    )

    series = {trace["name"]: trace["y"] for trace in chart.traces}
    assert (series["Capacity rating"], sorted(series["ARR score"])) == ([80, 92], [80] * 6 + [100] * 6)


def test_staff_schedule_and_cancel_an_instructed_test_and_the_participant_is_told(offered):
    browser, url = offered.browser("staff"), reverse("resource-audits", args=[offered.generator.pk])
    form = {"day": "2026-05-08", "hour_ending": "9", "note": "Steps of 60 MW."}

    browser.post(url, form)
    assert standing_notices() == ["Millstream will be tested in 2026-05-08 HE09"]
    assert "already scheduled" in text_of(browser.post(url, form))
    assert "no hour ending 02X" in text_of(browser.post(url, form | {"hour_ending": "02x"}))

    test = InstructedTest.objects.get(start=NEXT_WEEK[8])
    browser.post(reverse("cancel-instructed-test", args=[test.pk]))
    assert standing_notices() == ["The test of Millstream in 2026-05-08 HE09 is cancelled"]
    assert codes(offered.api("staff").post(f"/api/v1/instructed-tests/{test.pk}/cancel/")) == (
        409,
        ["not_ahead"],
    )


def test_no_unit_is_started_for_a_test_and_none_is_scheduled_in_the_past(offered):
    offered.offer(offered.generator, DAY + 7 * ONE_DAY, available=False)

    def schedule(start):
        return offered.api("staff").post(
            "/api/v1/instructed-tests/", {"resource": offered.generator.pk, "start": start}
        )

    assert codes(schedule(NEXT_WEEK[0])) == (409, ["unavailable"])
    assert codes(schedule(HOURS[0])) == (400, ["in_the_past"])


def test_advice_recommends_an_allowed_offer_when_the_latest_one_is_barred(offered):
    price(offered)
    audit(offered, offered.generator, 8)

    advice = offered.api("viewer").get(f"/api/v1/performance/{offered.generator.pk}/advice/").json()

    assert advice["best"]["obstacle"] == ""
    assert Decimal(advice["best"]["revenue_change"]) < 0


def test_advice_never_recommends_a_rate_that_the_accepted_tests_would_fail(offered):
    price(offered)
    audit(offered, offered.generator, 10)

    advice = offered.api("viewer").get(f"/api/v1/performance/{offered.generator.pk}/advice/").json()

    obstacles = {outcome["name"]: outcome["obstacle"] for outcome in advice["outcomes"]}
    assert obstacles["ARR at 125%"] == "Its audit tests rate this ARR at 80.0%, which fails."
    assert advice["best"]["name"] == "ARR at 110%"
