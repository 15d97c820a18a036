"""A statement as a PDF or a spreadsheet. Each is made from the statement's own copy of its data."""

from typing import Any

from django.http import HttpResponse
from django.utils import timezone

from core import formats
from core.pdf import keep_pdf, render_pdf
from core.web.downloads import download, spreadsheet
from rules.months import month_name
from settlement import tables
from settlement.models import Line, MonthlyStatement, Statement
from settlement.sections import sections_in

AnyStatement = Statement | MonthlyStatement

EXTENSIONS = ("pdf", "csv", "xlsx")


def title_of(statement: AnyStatement) -> str:
    what = "Shadow statement" if statement.imprint.is_shadow else "Statement"
    if isinstance(statement, Statement):
        return f"{what} for {formats.day(statement.operating_date)}"
    return f"{what} for {month_name(statement.month)}"


def days_of(statement: MonthlyStatement) -> list[Statement]:
    return list(statement.days.defer("stored_revisions").order_by("operating_date"))


def statement_file(statement: AnyStatement, extension: str) -> HttpResponse:
    """The statement as `pdf`, or all its lines as `csv` or `xlsx`."""
    if isinstance(statement, Statement):
        period, lines = f"{statement.operating_date}", statement.lines.all()
    else:
        period, lines = f"{statement.month:%Y-%m}", Line.objects.filter(statement__months=statement)
    name = f"statement {statement.participant_code} {period} v{statement.version}"
    with timezone.override(statement.market.zone):
        if extension == "pdf":
            key = f"{statement._meta.model_name}-{statement.pk}"
            content = keep_pdf(key, lambda: render_pdf("settlement/pdf/statement.html", _context(statement)))
            return download(content, name, extension)
        table = tables.every_line(statement, lines)
        return spreadsheet(
            [column.heading for column in table.columns], table.exported_rows(), name, extension
        )


def _context(statement: AnyStatement) -> dict[str, Any]:
    markets = sections_in(statement)
    sections = {each.heading("By resource"): tables.by_resource(statement, each) for each in markets}
    if isinstance(statement, MonthlyStatement):
        sections["By day"] = tables.by_day(statement, days_of(statement))
    else:
        lines = list(statement.lines.all())
        if statement.revisions:
            sections["Changes from the version before"] = tables.revisions(
                statement.imprint, statement.revisions
            )
        sections["By hour"] = tables.by_hour(statement, lines)
        if markets[1:] or any(line.resource_name for line in lines):
            sections |= {each.heading("Every amount"): tables.in_detail(each, lines) for each in markets}
    return {
        "statement": statement,
        "title": title_of(statement),
        # The imprint stands in for the market, whose name may have changed since.
        "market": statement.imprint,
        "time_zone": statement.market.time_zone,
        "sections": sections,
    }
