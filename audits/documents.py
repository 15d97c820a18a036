"""The audit report and the performance report, as PDF."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from django.utils import timezone

from audits.figures import audit_test_figure, envelope_figure
from audits.models import AuditReport
from audits.tables import TEST_COLUMNS
from core.pdf import keep_pdf, render_pdf
from core.web.tables import Table
from rules.rulebook import Rulebook
from rules.scoring import Capability, HourDetail
from rules.settlement import Credits

MOST_CHARTS = 24


def report_context(report: AuditReport) -> dict[str, Any]:
    return {
        "report": report,
        "test": report.test,
        "market": report.market,
        "rules": report.market.rules_at(report.issued_at),
        "rated_tests": Table("rated-tests", TEST_COLUMNS[:-1], report.rated_tests.defer("data")),
    }


def audit_report_pdf(report: AuditReport) -> bytes:
    def render() -> bytes:
        with timezone.override(report.market.zone):
            context = report_context(report) | {"figure": audit_test_figure(report.test)}
            return render_pdf("audits/pdf/audit_report.html", context)

    return keep_pdf(f"audit-report-{report.pk}", render)


def performance_pdf(
    subject: str,
    hours: Sequence[HourDetail],
    capability: Capability,
    rules: Rulebook,
    credits: Mapping[datetime, Credits],
) -> bytes:
    """Every hour's score, and the envelopes of the lowest-scoring ones, in the active time zone."""
    scored = [hour for hour in hours if hour.summary.score is not None]
    lowest = sorted(scored, key=lambda hour: hour.summary.score or 0)[:MOST_CHARTS]
    context = {
        "subject": subject,
        "capability": capability,
        "rules": rules,
        "has_credits": bool(credits),
        "hours": [(hour.summary, credits.get(hour.summary.start)) for hour in hours],
        "charts": [(hour.summary, envelope_figure(hour)) for hour in scored if hour in lowest],
        "has_every_chart": len(lowest) == len(scored),
    }
    return render_pdf("audits/pdf/performance.html", context)
