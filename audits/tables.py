"""The columns in which scores, tests and reports are shown."""

from decimal import Decimal
from typing import Any

from django.urls import reverse

from audits.models import AuditTest, Score, Source
from audits.queries.audits import Need, Standing
from audits.queries.months import Month
from core.web import tables

LOW_SCORE = Decimal("0.9")
_TEST_TONES: dict[str, str] = {AuditTest.Status.PENDING: "warning", AuditTest.Status.ACCEPTED: "good"}
_NEED_TONES = {Need.LOW_SCORE: "bad", Need.MAY_LIFT_A_LIMIT: "warning", Need.AUDIT_DUE: "warning"}
RESULT_TONES = {"passed": "good", "failed": "bad", "unrated": "quiet"}


def score_tone(score: Score) -> str:
    if score.score is None:
        return "quiet"
    return "bad" if score.failed_at else "warning" if score.score < LOW_SCORE else "good"


def _resource_at(url_name: str) -> tables.Column:
    return tables.text("Resource", "resource", link=lambda row: reverse(url_name, args=[row.resource.pk]))


def _shadow_percent(score: Any) -> Decimal | None:
    return None if score.shadow_score is None else score.shadow_score * 100


RESOURCE = _resource_at("resource")
AUDITED_RESOURCE = _resource_at("resource-audits")

_MEASURED = [
    tables.number("Minutes", "minutes", 1),
    tables.number("Mileage (MW)", "mileage_mw", 1),
    tables.number("Coverage (%)", "coverage_percent", 1),
    tables.moment("Failed at", "failed_at"),
]

# For the rows of `side_by_side`.
SCORE_COLUMNS = [
    tables.hour(link=tables.own_page),
    tables.number(
        "Official score (%)",
        lambda score: score.percent if score.source == Source.OFFICIAL else None,
        1,
        tone=score_tone,
    ),
    tables.number("Shadow score (%)", _shadow_percent, 1),
    *_MEASURED,
]

VERSION_COLUMNS = [
    tables.moment("Scored at", "recorded_at", link=tables.own_page),
    tables.text("Telemetry", "get_source_display"),
    tables.text("Standing", lambda score: "Current" if score.is_current else "Replaced"),
    tables.number("Score (%)", "percent", 2, tone=score_tone),
    *_MEASURED,
]

LOSS_COLUMNS = [
    tables.text("Cause", "label"),
    tables.number("Points", "points", 2),
    tables.money("Cost ($)", "dollars"),
    tables.prose("What the telemetry shows", "explanation"),
]

INTERVAL_COLUMNS = [
    tables.moment("Start", "start"),
    tables.number("Score (%)", lambda each: None if each.score is None else each.score * 100, 2),
    tables.number("On regulation (s)", "seconds"),
    tables.number("Performing (s)", "performing_seconds"),
    tables.number("Mileage (MW)", "mileage_mw", 3),
    tables.number("Mean perfect output (MW)", "mean_perfect_mw", 3),
]

OUTCOME_COLUMNS = [
    tables.text("Offer", "name"),
    tables.number("ARR (MW/min)", "terms.arr_mw_per_min", 1),
    tables.number("Low limit (MW)", "terms.low_limit_mw", 1),
    tables.number("High limit (MW)", "terms.high_limit_mw", 1),
    tables.number("Capacity (MW)", "terms.capacity_mw", 1),
    tables.number("Score (%)", "score_percent", 1),
    tables.number("Failed hours", "failed_hours"),
    tables.money("Revenue ($)", "revenue"),
    tables.money("Change ($)", "revenue_change"),
    tables.prose("Obstacle", "obstacle"),
]

TEST_COLUMNS = [
    tables.moment("Start", "start", link=tables.own_page),
    tables.number("Capacity score (%)", "capacity_score", 1),
    tables.number("ARR score (%)", "arr_score", 1),
    tables.text("Status", "get_status_display", tone=lambda test: _TEST_TONES.get(test.status, "quiet")),
]

# The queue's template takes each checkbox's value from the first column.
QUEUE_COLUMNS = [
    tables.text("Test", "pk", link=tables.own_page),
    tables.text(
        "Why", lambda test: Need(test.need).label, tone=lambda test: _NEED_TONES.get(test.need, "quiet")
    ),
    AUDITED_RESOURCE,
    *TEST_COLUMNS[:-1],
]

REPORT_COLUMNS = [
    tables.text("Report", str, link=tables.own_page),
    tables.day("Issued", "issued_at"),
    tables.text("Result", "result.capitalize", tone=lambda report: RESULT_TONES[report.result]),
    tables.number("Capacity rating (%)", "capacity_rating", 1),
    tables.number("ARR rating (%)", "arr_rating", 1),
    tables.number("Audited capacity (MW)", "audited_capacity_mw"),
    tables.number("Audited ARR (MW/min)", "audited_arr_mw_per_min", 1),
]


def _rating_tone(standing: Standing) -> str:
    return "bad" if standing.is_limited else "good"


STANDING_COLUMNS = [
    AUDITED_RESOURCE,
    tables.text(
        "This quarter",
        lambda standing: "Due" if standing.is_due else "Audited",
        tone=lambda standing: "warning" if standing.is_due else "good",
    ),
    tables.day("Last rated", "rated.issued_at", link="rated.get_absolute_url"),
    tables.text("Result", "rated.result.capitalize", tone=_rating_tone),
    tables.number("Tests to review", "pending_tests"),
    tables.number("Accepted, not reported", "new_tests"),
    tables.hour("Instructed test", "next_test_at"),
    tables.text("Next step", "next_step"),
]

INSTRUCTED_COLUMNS = [
    tables.hour(link=tables.own_page),
    tables.prose("Note", "note"),
    tables.moment("Scheduled at", "scheduled_at"),
    tables.moment("Cancelled at", "cancelled_at"),
]

PROPOSAL_COLUMNS = [
    _resource_at("resource-qualification"),
    tables.text("Status", "resource.get_status_display"),
    tables.number("Hours on regulation", "record.hours", 1),
    tables.number("Mean score (%)", "record.score_percent", 1),
    tables.number("Failed hours", "record.failed_hours"),
    tables.number("Derate factor", "resource.derate_factor", 3),
    tables.number("Proposed derate factor", "factors.derate_factor", 3),
    tables.number("Service factor", "resource.service_factor", 2),
    tables.number("Proposed service factor", "factors.service_factor", 2),
]

CHECK_COLUMNS = [
    tables.text("Evidence", "name"),
    tables.text("Looked for", "wanted"),
    tables.text("Found", "found"),
    tables.text(
        "Met",
        lambda check: "Yes" if check.is_met else "No",
        tone=lambda check: "good" if check.is_met else "bad",
    ),
]

STUDY_COLUMNS = [
    tables.text("Resource", "unit.resource"),
    tables.text("Method", "unit.capability.method"),
    tables.number("Capacity (MW)", "unit.capability.capacity_mw", 1),
    tables.number("Score (%)", "score_percent", 1),
    tables.number("Failed hours", "failed_hours"),
    tables.number("Mileage (MW)", "mileage_mw", 1),
    tables.number("Net energy (MWh)", "net_energy_mwh", 2),
    tables.number("Final charge (%)", "final_charge_percent"),
    tables.text("Main loss in its lowest hour", "main_loss"),
]


def days_table(month: Month) -> tables.Table:
    page = month.resource.get_absolute_url()
    measures = [
        tables.number("Hours on regulation", "totals.record.hours", 1),
        tables.number("Mean score (%)", "totals.record.score_percent", 1),
        tables.number("Failed hours", "totals.record.failed_hours"),
        tables.number("Mileage (MW)", "totals.record.mileage_mw", 1),
        tables.money("Credits ($)", "totals.earned"),
        tables.money("Cost of lost points ($)", "totals.lost"),
    ]
    return tables.Table(
        "days",
        [tables.day("Day", "date", link=lambda day: f"{page}?date={day.date}"), *measures],
        month.scored_days,
        "No hour of this month has a score.",
        totals={column.heading: column.exported(month) for column in measures},
    )
