"""The audit report and the performance reports as PDF, and the data of audit tests as CSV."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any

from django.utils import timezone

from audits.figures import audit_test_figure, calendar_figure, hour_figure
from audits.hour_lines import lines_of
from audits.models import AuditReport, AuditTest
from audits.queries.history import history_of
from audits.queries.losses import explain
from audits.queries.months import Month
from audits.queries.scores import detail_of, with_telemetry
from audits.score_tables import WINDOW_COLUMNS, days_table
from audits.tables import measure_columns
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
    rules = report.market.rules_at(report.issued_at)
    return {
        "report": report,
        "test": report.test,
        "market": report.market,
        "rules": rules,
        "rated_tests": Table("rated-tests", measure_columns(rules), report.rated_tests.defer("data")),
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
    """A month's scores as they stand now, with the charts and the causes of its lowest hours."""
    resource, market = month.resource, month.resource.market
    lowest = resource.scores.filter(pk__in=[score.pk for score in month.lowest(MONTHLY_CHARTS)])
    with timezone.override(market.zone):
        hours = [
            (score, explain(score, detail, month.pricing), _drawing(detail, score.capability, month.rules))
            for score in with_telemetry(lowest).order_by("score", "start")
            if (detail := detail_of(score)) and score.capability
        ]
        context = {
            "market": market,
            "resource": resource,
            "month": month,
            "now": now,
            "rules": month.rules,
            "calendar": calendar_figure(month) if hours else None,
            "days": days_table(month),
            "hours": hours,
            "history": history_of(resource, now) if month.rules.history else None,
        }
        return render_pdf("audits/pdf/month.html", context)


def performance_pdf(
    subject: str,
    hours: Sequence[HourDetail],
    capability: Capability,
    rules: Rulebook,
    credits: Mapping[datetime, Credits],
    notes: Sequence[str] = (),
) -> bytes:
    """Every hour's score, and the charts of the lowest-scoring ones, in the active time zone."""
    scored = [hour for hour in hours if hour.summary.minutes]
    lowest = sorted(scored, key=lambda hour: hour.summary.score or 0)[:MOST_CHARTS]
    context = {
        "subject": subject,
        "capability": capability,
        "rules": rules,
        "credit_names": rules.credit_names if credits else [],
        "notes": notes,
        "hours": [(hour.summary, credits.get(hour.summary.start)) for hour in hours],
        "charts": [(hour.summary, _drawing(hour, capability, rules)) for hour in scored if hour in lowest],
        "has_every_chart": len(lowest) == len(scored),
    }
    return render_pdf("audits/pdf/performance.html", context)


def _drawing(detail: HourDetail, capability: Capability, rules: Rulebook) -> dict[str, Any]:
    drawn = lines_of(detail, capability, rules.yardstick)
    windows = Table("windows", WINDOW_COLUMNS, detail.windows) if detail.windows else None
    return {"figure": hour_figure(detail, drawn), "description": drawn.description, "windows": windows}
