"""The test environment, and proposed factors."""

from decimal import Decimal

import numpy as np
from django.urls import reverse

from audits.services.reviews import accept_tests
from core.models import Change
from rules.operating_day import DAY as ONE_DAY
from rules.operating_day import HOUR
from tests.audits.conftest import codes, steady, stepped, text_of
from tests.world import HOURS, readings


def twelve_hours(world):
    """Millstream moves 0.5 MW at every sample but its first, and fails halfway through the last hour."""
    setpoint_mw = 150 + 0.5 * (np.arange(12 * 900) % 2)
    actual_mw = np.where(np.arange(12 * 900) < 11 * 900 + 435, setpoint_mw, 100)
    world.score(world.generator, readings(HOURS[0], setpoint_mw, actual_mw))
    return f"/api/v1/qualifications/{world.generator.pk}/"


def test_factors_are_proposed_from_the_official_scores_of_the_last_thirty_days(offered):
    url, api = twelve_hours(offered), offered.api("viewer")
    offered.score(offered.generator, steady(HOURS[12], hours=5), by="trader")

    # It performed for 11.5 of 12 hours. Then 5,399.5 MW of mileage ÷ (0.958 × 50 MW × 12 h) is 9.39.
    assert api.get(url).json()["proposal"]["factors"] == {"derate_factor": "0.958", "service_factor": "9.39"}
    # Half of 40 MWh lasts 0.4 of an hour at 50 MW.
    as_a_store = api.get(url, {"energy_mwh": 40}).json()["proposal"]["factors"]
    assert as_a_store == {"derate_factor": "0.400", "service_factor": "22.50"}
    offered.clock.move_to(HOURS[0] + 30 * ONE_DAY + HOUR, tick=False)
    later = offered.api("viewer").get(url).json()["proposal"]
    assert (later["record"]["hours"], later["factors"]) == ("11.000", None)


def test_staff_accept_only_the_factors_that_they_saw_and_must_comment(offered):
    url, browser = twelve_hours(offered), offered.browser("staff")
    page = reverse("resource-qualification", args=[offered.generator.pk])

    stale = offered.api("staff").post(f"{url}accept-factors/", {"derate_factor": "0.9", "comment": "Fine."})
    assert codes(stale) == (409, ["proposal_changed"])
    assert browser.post(page, {"derate_factor": "0.958"}).status_code == 400
    assert "Choose the derate factor" in text_of(browser.post(page, {"comment": "Fine."}))
    assert 'name="service_factor" value="9.39" checked' in text_of(browser.get(page))
    browser.post(page, {"service_factor": "9.39", "comment": "From May."})

    unit = type(offered.generator).objects.get(pk=offered.generator.pk)
    assert (unit.derate_factor, unit.service_factor, unit.service_comment) == (
        1,
        Decimal("9.39"),
        "From May.",
    )


def test_a_newcomer_goes_from_no_evidence_to_qualification(offered):
    newcomer = offered.add_resource("Newcomer", offered.ours, status="test_environment")
    offered.offer(newcomer)
    api, url = offered.api("staff"), f"/api/v1/qualifications/{newcomer.pk}/"
    browser, page = offered.browser("staff"), reverse("resource-qualification", args=[newcomer.pk])

    def found():
        return [(check["found"], check["is_met"]) for check in api.get(url).json()["evidence"]["checks"]]

    assert [is_met for _, is_met in found()] == [False, False, False, True, False]
    assert "1 resource in the test environment" in text_of(browser.get("/"))
    offered.score(newcomer, stepped(10))
    offered.score(newcomer, steady(HOURS[2], hours=10))
    accept_tests(offered.actor("staff"), [test.pk for test in newcomer.audit_tests.all()], now=offered.now)

    assert found() == [("12", True), ("100.00%", True), ("12", True), ("0", True), ("100.00%", True)]
    assert "Every check is met" in text_of(browser.get(page))
    assert browser.post(page, {"decision": "qualify"}).status_code == 400
    assert (
        "Newcomer is qualified."
        in browser.post(page, {"decision": "qualify", "comment": "Good."}, follow=True).text
    )
    assert api.get(url).json()["evidence"] is None
    assert "Good." in Change.objects.filter(participant=offered.ours).first().summary
    assert codes(api.post(f"{url}end-test/", {"qualify": False, "comment": "No."})) == (409, ["not_in_test"])


def test_a_newcomer_can_be_rejected(world):
    newcomer = world.add_resource("Newcomer", world.ours, status="test_environment")

    body = {"qualify": False, "comment": "It cannot follow."}
    reply = world.api("staff").post(f"/api/v1/qualifications/{newcomer.pk}/end-test/", body)

    assert reply.json()["status"] == "rejected"
    notice = world.ours.notices.get()
    assert (notice.subject, notice.body) == (
        "Newcomer left the test environment as rejected",
        "It cannot follow.",
    )
