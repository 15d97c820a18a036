"""The pages and routes that explain scores."""

from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from audits.queries.months import Month
from rules.operating_day import EASTERN, HOUR, hours_of
from tests.audits.conftest import codes, current, price, steady, text_of
from tests.world import HOURS, follow, pdf_text, readings

SQUARE = np.where(np.arange(1800) // 225 % 2, 225.0, 125.0)


def losses_of(world, score):
    return world.api("trader").get(f"/api/v1/scores/{score.pk}/losses/").json()


def test_lost_points_and_missing_minutes_are_priced_to_the_cent(offered):
    price(offered)
    offered.score(offered.generator, steady(off_by=60, since=300)[:675])

    found = losses_of(offered, current(offered.generator)[0])

    # 50 MW for 45 minutes at $20 is $750. Of 675 samples, 300 score, 15 are outside and 360 have failed.
    assert (found["earned"], found["lost"]) == ("333.33", "416.67")
    assert [(loss["cause"], loss["points"], loss["dollars"]) for loss in found["losses"]] == [
        ("after_failure", "53.34", "400.00"),
        ("other", "2.22", "16.67"),
        ("missing_data", None, "250.00"),
    ]
    assert "until 00:21 EDT" in found["summary"]


@pytest.mark.parametrize(
    ("actual_mw", "words"),
    [
        (follow(np.r_[np.full(60, 125.0), SQUARE[:-60]], 10), "about 240 seconds late"),
        (follow(SQUARE, 5), "about 5.0 MW/min, and the offer was 10 MW/min"),
        (follow(SQUARE.clip(max=215), 10), "stopped at 215.0 MW"),
    ],
    ids=["late", "slow", "short"],
)
def test_the_envelope_page_says_why(offered, actual_mw, words):
    offered.score(offered.generator, readings(HOURS[0], SQUARE, actual_mw))

    page = text_of(
        offered.browser("viewer").get(reverse("resource-hour", args=[offered.generator.pk, HOURS[0]]))
    )

    assert words in page
    assert "no regulation prices, so its cost is not known" in page


def test_an_hour_that_was_not_selected_cost_nothing(world):
    world.open_day(need=(10, 100))
    world.select(HOURS[:1])
    world.clock.move_to(HOURS[2], tick=False)
    world.score(world.generator, steady(off_by=10, since=450))

    found = losses_of(world, current(world.generator)[0])

    assert (found["lost"], found["losses"][0]["points"]) == (None, "50.00")
    assert "not selected" in found["pricing_note"]


def test_the_scores_page_leads_with_the_worst_hour_and_sets_shadow_beside_official(offered):
    price(offered)
    offered.score(offered.generator, steady(hours=2, off_by=10, since=1530))
    offered.score(offered.generator, steady(hours=3, off_by=10, since=2610), by="trader")
    offered.score(offered.rival_unit, steady(off_by=10, since=1))
    browser = offered.browser("trader")

    page = text_of(browser.get(reverse("scores")))
    rows = browser.get(reverse("scores"), {"export": "scores.csv"}).text.splitlines()[1:]

    assert "The lowest hour is Millstream, Fri 1 May 2026 HE02, at 70.0%." in page
    assert "The hour lost 30.00 points, which cost $300.00." in page
    assert [[cell and float(cell) for cell in row.split(",")[2:4]] for row in rows] == [
        [70, 100],
        ["", 90],
        [100, 100],
    ]
    assert "Your lowest score in the last 7 days is 70.0%" in text_of(browser.get("/"))
    listed = offered.api("trader").get("/api/v1/scores/", {"order": "lowest", "below": 95}).json()["results"]
    assert [(score["score"], score["source"]) for score in listed] == [(70, "official"), (90, "shadow")]


def test_an_hour_s_page_lists_its_shadow_and_earlier_scores(offered):
    offered.score(offered.generator, steady(off_by=10, since=450))
    offered.score(offered.generator, steady(off_by=10, since=810))
    offered.score(offered.generator, steady(), by="trader")
    browser, first = offered.browser("viewer"), offered.generator.scores.order_by("id").first()

    now, then = browser.get(offered.generator.get_absolute_url()), browser.get(first.get_absolute_url())

    assert "Official score</dt><dd>90.0%" in text_of(now)
    assert "Shadow score</dt><dd>100.0%" in text_of(now)
    assert [score.percent for score in now.context["versions"].rows] == [90, 100, 50]
    assert "Official score</dt><dd>50.0%" in text_of(then)
    assert "has been scored again since" in text_of(then)


def test_a_month_adds_up_in_the_calendar_the_api_and_the_pdf(offered):
    price(offered)
    offered.score(offered.generator, steady(hours=2, off_by=60, since=1350))
    url = f"/api/v1/performance/{offered.generator.pk}/"

    totals = offered.api("viewer").get(url).json()["totals"]
    page = text_of(offered.browser("viewer").get(reverse("resource-calendar", args=[offered.generator.pk])))
    report = pdf_text(offered.api("viewer").get(f"{url}pdf/", {"month": "2026-05"}).content)

    assert (totals["earned"], totals["lost"], totals["record"]["score_percent"]) == (
        "1500.00",
        "500.00",
        "75.00",
    )
    assert (page.count('<a class="from-98"'), page.count('<a class="failed"')) == (1, 1)
    for words in (
        "May 2026",
        "$1,500.00",
        "Fri 1 May 2026 HE02: 50.0%",
        "which cost $500.00",
        "reconstruction",
    ):
        assert words in report


def test_the_calendar_gives_the_repeated_autumn_hour_its_own_column(offered):
    hours = hours_of(date(2026, 11, 1), EASTERN)
    offered.clock.move_to(hours[-1], tick=False)
    offered.score(offered.generator, steady(hours[1], hours=2, off_by=10, since=1710))

    month = Month(offered.generator, date(2026, 11, 1))

    assert month.labels[:4] == ["01", "02", "02X", "03"]
    assert [cell and cell.percent for cell in month.days[0].cells[:4]] == [None, 100, 90, None]
    assert (len(month.days), month.next_date) == (30, date(2026, 12, 1))


def test_a_unit_that_cannot_keep_its_rate_is_advised_to_offer_less(offered):
    price(offered, service="0")
    offered.score(offered.generator, readings(HOURS[0], SQUARE, follow(SQUARE, 5)))
    url = f"/api/v1/performance/{offered.generator.pk}/advice/"

    advice = offered.api("viewer").get(url, {"high_limit_mw": 450}).json()

    by_name = {outcome["name"]: outcome for outcome in advice["outcomes"]}
    real, same, honest = by_name["As it happened"], by_name["The latest offer"], by_name["ARR at 50%"]
    assert (same["score_percent"], same["revenue_change"]) == (real["score_percent"], "0.00")
    assert Decimal(real["score_percent"]) < 100
    # At its true 5 MW/min it follows perfectly: 25 MW for two hours at $20.
    assert (honest["score_percent"], honest["revenue"], honest["failed_hours"]) == ("100.00", "1000.00", 0)
    assert Decimal(advice["best"]["revenue"]) >= 1000
    assert "EcoMax" in by_name["Your own values"]["obstacle"]
    page = text_of(offered.browser("viewer").get(reverse("resource-advice", args=[offered.generator.pk])))
    assert "would have earned most" in page
    assert "no price changes" in page


def test_bad_queries_are_refused_with_the_cause(offered):
    offered.score(offered.generator, steady())
    api, browser, pk = offered.api("trader"), offered.browser("trader"), offered.generator.pk

    assert codes(api.get(f"/api/v1/performance/{pk}/advice/", {"low_limit_mw": 300})) == (
        400,
        ["limits_crossed"],
    )
    assert codes(api.get(f"/api/v1/performance/{pk}/advice/", {"last_date": "2026-01-01"})) == (
        409,
        ["no_scores"],
    )
    assert codes(api.get(f"/api/v1/performance/{pk}/", {"month": "2026-13"})) == (400, ["invalid"])
    assert browser.get(reverse("resource-calendar", args=[pk]), {"month": "1066-10"}).status_code == 400
    assert browser.get(reverse("scores"), {"days": 9999}).status_code == 400


def test_a_resource_with_no_telemetry_has_pages_that_say_so(world):
    browser = world.browser("trader")
    expected = {
        "resource": "nothing to draw",
        "resource-calendar": "No hour of this month has a score",
        "resource-advice": "has no scored hour",
        "resource-audits": "No qualifying interval",
        "resource-qualification": "A proposal needs 12 hours",
    }

    for name, words in expected.items():
        assert words in text_of(browser.get(reverse(name, args=[world.battery.pk])))


def test_pages_take_no_more_queries_for_more_hours_tests_and_resources(offered):
    browser, pk = offered.browser("staff"), offered.generator.pk
    urls = [reverse(name) for name in ("scores", "audits", "audit-queue", "qualifications", "agc-study")]
    urls += [
        reverse(f"resource-{name}", args=[pk]) for name in ("calendar", "advice", "audits", "qualification")
    ]

    def counts():
        found = []
        for url in urls:
            with CaptureQueriesContext(connection) as queries:
                assert browser.get(url).status_code == 200
            found.append(len(queries))
        return found

    offered.score(offered.generator, readings(HOURS[0], SQUARE, follow(SQUARE, 7)))
    few = counts()
    offered.add_resource("Newcomer", offered.ours)
    for resource in (offered.generator, offered.rival_unit):
        offered.score(resource, readings(HOURS[0] + 2 * HOUR, SQUARE, follow(SQUARE, 9)))

    assert counts() == few
