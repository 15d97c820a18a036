"""Monitoring under `isone-legacy`, which pays for minutes and mileage and gives no score."""

import re

import numpy as np
import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from audits.services.reports import issue_report
from audits.services.reviews import review_test
from core.models import Notice
from tests.audits.conftest import codes, current, price, stepped
from tests.world import HOURS, pdf_text, readings

pytestmark = pytest.mark.rulebook("isone-legacy")


@pytest.fixture
def ignored(offered):
    """Millstream sits at 150 MW through five steps of 60 MW."""
    price(offered, capacity="20", service="2")
    offered.score(offered.generator, readings(HOURS[0], np.where(np.arange(900) // 150 % 2, 210, 150), 150))
    return offered


def test_an_hour_of_ignored_setpoints_is_paid_in_full_and_has_no_score(ignored):
    [hour], api = current(ignored.generator), ignored.api("viewer")
    shown = api.get(reverse("api:score-detail", args=[hour.pk])).json()
    assert [shown[name] for name in ("score", "failed_at", "minutes", "mileage_mw")] == [
        None,
        None,
        60,
        "300.000",
    ]
    assert not Notice.objects.filter(key__startswith="failed").exists()
    # 50 MW × $20, and 300 MW × $20 × 0.1.
    totals = api.get(reverse("api:performance-detail", args=[ignored.generator.pk])).json()["totals"]
    assert (totals["earned"], totals["lost"], totals["record"]["score_percent"]) == ("1600.00", None, None)
    history = api.get(reverse("api:performance-history", args=[ignored.generator.pk]))
    assert codes(history)[1] == ["no_historic_score"]


def test_no_page_or_report_shows_a_score_an_envelope_or_a_failure(ignored):
    staff, pk = ignored.browser("staff"), [ignored.generator.pk]
    urls = [reverse(f"resource{name}", args=pk) for name in ("", "-calendar", "-advice", "-qualification")]
    pages = [staff.get(url) for url in (*urls, *map(reverse, ("scores", "qualifications", "agc-study")))]
    assert {page.status_code for page in pages} == {200}
    texts = [strip_tags(page.text) for page in pages]
    texts.append(pdf_text(staff.get(reverse("resource-month-pdf", args=pk)).content))
    assert re.findall(r"(?i).{0,20}(?:score|envelope|failed|derate).{0,20}", " ".join(texts)) == []
    assert "$1,600.00" in texts[0]
    assert "$1,600.00" in texts[-1]


def test_a_failed_audit_is_rated_as_in_the_later_market_and_said_to_cap_offers(offered):
    offered.score(offered.generator, stepped(8))
    for test in offered.generator.audit_tests.all():
        review_test(offered.actor("staff"), test, accept=True, now=offered.now)
    report = issue_report(offered.actor("staff"), offered.generator, now=offered.now)
    assert (report.audited_capacity_mw, report.audited_arr_mw_per_min) == (40, 8)
    page = offered.browser("viewer").get(report.get_absolute_url()).text
    assert "selection caps its offers at the audited values" in page
    notice = Notice.objects.get(key__startswith="failed-audit")
    assert "selection caps its offers at 40 MW of capacity and 8 MW/min" in notice.body
