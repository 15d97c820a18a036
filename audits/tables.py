"""The columns in which audit tests, reports and track records are shown."""

from django.urls import reverse
from django.utils.text import capfirst

from audits.models import AuditTest
from audits.queries.audits import Need, Standing
from core.web import tables
from rules.rulebook import Rulebook

_TEST_TONES: dict[str, str] = {AuditTest.Status.PENDING: "warning", AuditTest.Status.ACCEPTED: "good"}
_NEED_TONES = {Need.LOW_SCORE: "bad", Need.MAY_LIFT_A_LIMIT: "warning", Need.AUDIT_DUE: "warning"}
RESULT_TONES = {"passed": "good", "failed": "bad", "unrated": "quiet"}


def _resource_at(url_name: str) -> tables.Column:
    return tables.text("Resource", "resource", link=lambda row: reverse(url_name, args=[row.resource.pk]))


RESOURCE = _resource_at("resource")
AUDITED_RESOURCE = _resource_at("resource-audits")


def only(applies: object, *columns: tables.Column) -> tuple[tables.Column, ...]:
    """The columns, if they mean something under the rulebook."""
    return columns if applies else ()


def measure_columns(rules: Rulebook) -> list[tables.Column]:
    return [
        tables.moment("Start", "start", link=tables.own_page),
        tables.number("Capacity score (%)", "capacity_score", 1),
        tables.number(f"{capfirst(rules.rate_name)} score (%)", "arr_score", 1),
    ]


def audit_test_columns(rules: Rulebook) -> list[tables.Column]:
    return [
        *measure_columns(rules),
        tables.text("Status", "get_status_display", tone=lambda test: _TEST_TONES.get(test.status, "quiet")),
    ]


def queue_columns(rules: Rulebook) -> list[tables.Column]:
    """The queue's template takes each checkbox's value from the first column."""
    return [
        tables.text("Test", "pk", link=tables.own_page),
        tables.text(
            "Why", lambda test: Need(test.need).label, tone=lambda test: _NEED_TONES.get(test.need, "quiet")
        ),
        AUDITED_RESOURCE,
        *measure_columns(rules),
    ]


def report_columns(rules: Rulebook) -> list[tables.Column]:
    return [
        tables.text("Report", str, link=tables.own_page),
        tables.day("Issued", "issued_at"),
        tables.text("Result", "result.capitalize", tone=lambda report: RESULT_TONES[report.result]),
        tables.number("Capacity rating (%)", "capacity_rating", 1),
        tables.number(f"{capfirst(rules.rate_name)} rating (%)", "arr_rating", 1),
        tables.number("Audited capacity (MW)", "audited_capacity_mw"),
        tables.number(f"Audited {rules.rate_name} (MW/min)", "audited_arr_mw_per_min", 1),
    ]


def proposal_columns(rules: Rulebook) -> list[tables.Column]:
    history = rules.history
    return [
        _resource_at("resource-qualification"),
        tables.text("Status", "resource.get_status_display"),
        tables.number("Hours on regulation", "record.hours", 1),
        *only(rules.yardstick.gives_score, tables.number("Mean score (%)", "record.score_percent", 1)),
        *only(rules.yardstick.has_envelopes, tables.number("Failed hours", "record.failed_hours")),
        *only(
            history,
            tables.number(
                "Historic score (%)",
                lambda row: 100 * row.historic_score,
                1,
                link=lambda row: reverse("resource-history", args=[row.resource.pk]),
            ),
            tables.text(
                "May clear",
                lambda row: "Disqualified" if history and history.disqualifies(row.historic_score) else "Yes",
                tone=lambda row: "bad" if history and history.disqualifies(row.historic_score) else "good",
            ),
        ),
        *only(
            rules.proposes_factors,
            tables.number("Derate factor", "resource.derate_factor", 3),
            tables.number("Proposed derate factor", "factors.derate_factor", 3),
            tables.number("Service factor", "resource.service_factor", 2),
            tables.number("Proposed service factor", "factors.service_factor", 2),
        ),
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
    tables.text("Next step for staff", "next_step"),
]

INSTRUCTED_COLUMNS = [
    tables.hour(link=tables.own_page),
    tables.prose("Note", "note"),
    tables.moment("Scheduled at", "scheduled_at"),
    tables.moment("Cancelled at", "cancelled_at"),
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
