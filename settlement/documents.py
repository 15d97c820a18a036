"""A statement as a PDF."""

from typing import Any

from django.utils import timezone

from core.pdf import keep_pdf, render_pdf
from settlement import tables
from settlement.models import Statement


def statement_context(statement: Statement) -> dict[str, Any]:
    lines = list(statement.lines.all())
    return {
        "statement": statement,
        "market": statement.market,
        "rules": statement.market.rules_on(statement.operating_date),
        "by_resource": tables.by_resource(lines),
        "by_hour": tables.by_hour(lines),
        "in_detail": tables.in_detail(lines),
    }


def statement_pdf(statement: Statement) -> bytes:
    def render() -> bytes:
        with timezone.override(statement.market.zone):
            return render_pdf("settlement/pdf/statement.html", statement_context(statement))

    return keep_pdf(f"statement-{statement.pk}", render)


def file_name(statement: Statement) -> str:
    return f"statement {statement.participant.code} {statement.operating_date} v{statement.version}"
