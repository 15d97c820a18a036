"""The audit report and the performance reports as PDF, and the data of audit tests as CSV."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

from django.utils import timezone

from audits.figures import audit_test_figure, calendar_figure, envelope_figure
from audits.models import AuditReport, AuditTest
from audits.queries.losses import explain
from audits.queries.months import Month
from audits.queries.scores import detail_of, with_telemetry
from audits.tables import TEST_COLUMNS, days_table
from core.files.writing import to_csv
from core.pdf import keep_pdf, render_pdf
from core.web.tables import Table
from rules.rulebook import Rulebook
from rules.scoring import Capability, HourDetail
from rules.settlement import Credits
from rules.telemetry import from_ms

MOST_CHARTS = 24
MONTHLY_CHARTS = 6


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


def tests_csv(tests: Iterable[AuditTest]) -> bytes:
    """The four-second readings of each test, with two minutes on either side. Times are UTC."""
    rows = []
    for test in sorted(tests, key=lambda test: test.start):
        data = test.readings
        columns = data.setpoint_mw.tolist(), data.actual_mw.tolist(), data.on_regulation.tolist()
        for time, *values in zip(map(from_ms, data.time_ms), *columns, strict=True):
            rows.append([test.pk, time, *values, test.start <= time <= test.end])
    return to_csv(["test", "time", "setpoint_mw", "actual_mw", "on_regulation", "in_interval"], rows)


def monthly_pdf(month: Month, now: datetime) -> bytes:
    """A month's scores as they stand now, with the envelopes and the causes of its lowest hours."""
    resource, market = month.resource, month.resource.market
    lowest = resource.scores.filter(pk__in=[score.pk for score in month.lowest(MONTHLY_CHARTS)])
    with timezone.override(market.zone):
        hours = [
            (score, explain(score, detail, month.pricing), envelope_figure(detail))
            for score in with_telemetry(lowest).order_by("score", "start")
            if (detail := detail_of(score))
        ]
        context = {
            "market": market,
            "resource": resource,
            "month": month,
            "now": now,
            "rules": market.rules_on(month.first_date),
            "calendar": calendar_figure(month) if month.scores else None,
            "days": days_table(month),
            "hours": hours,
        }
        return render_pdf("audits/pdf/month.html", context)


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
