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
from settlement.records import total_of
from settlement.sections import sections_in

AnyStatement = Statement | MonthlyStatement

EXTENSIONS = ("pdf", "csv", "xlsx")


def title_of(statement: AnyStatement) -> str:
    what = "Shadow statement" if statement.imprint.is_shadow else "Statement"
    if isinstance(statement, Statement):
        return f"{what} for {formats.day(statement.operating_date)}"
    return f"{what} for {month_name(statement.month)}"


def overview_of(statement: AnyStatement) -> dict[str, Any]:
    """What heads a statement, alike in its page and its PDF."""
    sections, amounts = sections_in(statement), total_of(statement.subtotals).amounts
    return {
        "statement": statement,
        "title": title_of(statement),
        "section_totals": {each.title: each.total_in(amounts) for each in sections if each.title},
        "has_forward_reserve": any(each.is_forward for each in sections),
        "has_regulated": statement.imprint.kinds[0].code in amounts,
    }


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
    sections = sections_in(statement)
    shown = {each.subtotals_heading: tables.by_resource(statement, each) for each in sections}
    if isinstance(statement, MonthlyStatement):
        shown["By day"] = tables.by_day(statement, days_of(statement))
    else:
        lines = list(statement.lines.all())
        if revisions := statement.revisions:
            shown["Changes from the version before"] = tables.revisions(statement.imprint, revisions)
        shown["By hour"] = tables.by_hour(statement, lines)
        if sections[1:] or any(line.resource_name for line in lines):
            shown |= {each.heading("Every amount"): tables.in_detail(each, lines) for each in sections}
    return overview_of(statement) | {
        # The imprint stands in for the market, whose name may have changed since.
        "market": statement.imprint,
        "time_zone": statement.market.time_zone,
        "tables": shown,
    }
