"""The columns in which scores, tests and reports are shown."""

from decimal import Decimal

from audits.models import AuditTest, Score
from core.web import tables

LOW_SCORE = Decimal("0.9")
_TEST_TONES: dict[str, str] = {AuditTest.Status.PENDING: "warning", AuditTest.Status.ACCEPTED: "good"}
RESULT_TONES = {"passed": "good", "failed": "bad", "unrated": "quiet"}


def score_tone(score: Score) -> str:
    if score.score is None:
        return "quiet"
    return "bad" if score.failed_at else "warning" if score.score < LOW_SCORE else "good"


RESOURCE = tables.text("Resource", "resource", link="resource.get_absolute_url")

SCORE_COLUMNS = [
    tables.hour(link=tables.own_page),
    tables.number("Score (%)", "percent", 1, tone=score_tone),
    tables.number("Minutes", "minutes", 1),
    tables.number("Mileage (MW)", "mileage_mw", 1),
    tables.number("Coverage (%)", "coverage_percent", 1),
    tables.moment("Failed at", "failed_at"),
    tables.text("Telemetry", "get_source_display"),
]

TEST_COLUMNS = [
    tables.moment("Start", "start", link=tables.own_page),
    tables.number("Capacity score (%)", "capacity_score", 1),
    tables.number("ARR score (%)", "arr_score", 1),
    tables.text("Status", "get_status_display", tone=lambda test: _TEST_TONES.get(test.status, "quiet")),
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
