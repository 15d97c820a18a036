"""The tables of statements, which their pages, PDFs and spreadsheets share."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.urls import reverse

from core import formats
from core.web import tables
from rules.money import ZERO
from rules.months import month_name
from rules.settlement import Cause
from settlement.models import Line, MonthlyStatement, Statement
from settlement.records import LOAD, Imprint, Revision, Subtotal, in_order, total_of
from settlement.sections import Section, groups_of, sections_in, sum_within

STAGE = tables.text(
    "Stage", lambda row: row.stage.capitalize(), tone=lambda row: "good" if row.is_final else "warning"
)
_TOTALS = [
    tables.text("Participant", "participant_name"),
    STAGE,
    tables.number("Version", "version"),
    tables.money("Credits ($)", "credits"),
    tables.money("Charges ($)", "charges"),
    tables.money("Net ($)", "net"),
]
STATEMENT_COLUMNS = [tables.day("Operating day", "operating_date", link=tables.own_page), *_TOTALS]
MONTHLY_COLUMNS = [tables.Column("Month", "month", month_name, link=tables.own_page), *_TOTALS]
VERSION_COLUMNS = [
    tables.Column("Version", "version", "Version {}".format, link=tables.own_page),
    STAGE,
    tables.moment("Issued", "issued_at"),
]

_DISPUTE_TONES = {"open": "warning", "upheld": "good"}
DISPUTE_COLUMNS = [
    tables.text("Dispute", str, link=tables.own_page),
    tables.text("Status", "get_status_display", tone=lambda row: _DISPUTE_TONES.get(row.status, "quiet")),
    tables.text("Participant", "line.statement.participant_name"),
    tables.hour("Hour", "line.start"),
    tables.prose("Resource", lambda row: row.line.resource_name or LOAD),
    tables.text("Line", "line.line_kind.label", link="line.get_absolute_url"),
    tables.money("Amount ($)", "line.amount"),
    tables.moment("Raised", "raised_at"),
]

_RESOURCE = tables.prose("Resource", lambda row: row.resource_name or LOAD)


@dataclass
class _Row:
    """The lines of one hour, or of one resource in it."""

    start: datetime
    resource_name: str
    amounts: dict[str, Decimal] = field(default_factory=lambda: defaultdict(Decimal))
    urls: dict[str, str] = field(default_factory=dict)


def by_resource(
    statement: Statement | MonthlyStatement, section: Section, link: tables.Source | None = None
) -> tables.Table:
    leading = [tables.prose(section.subject, _RESOURCE.source, link=link)]
    rows = [each for each in statement.subtotals if section.has(each.amounts)]
    return _by_kind(section.name("by-resource"), [section], leading, rows, lambda row: row.amounts)


def by_day(statement: MonthlyStatement, days: Sequence[Statement]) -> tables.Table:
    leading = [STATEMENT_COLUMNS[0], STAGE, tables.number("Version", "version")]
    amounts = {day.pk: total_of(day.subtotals).amounts for day in days}
    return _by_kind("by-day", sections_in(statement), leading, days, lambda day: amounts[day.pk])


def by_hour(statement: Statement, lines: Sequence[Line]) -> tables.Table:
    rows = _grouped(lines, lambda line: line.start)
    return _by_kind("by-hour", sections_in(statement), [tables.hour_ending()], rows, lambda row: row.amounts)


def in_detail(section: Section, lines: Sequence[Line]) -> tables.Table:
    """A row for each resource and hour, in which every amount leads to its working."""
    rows = _grouped([line for line in lines if section.has([line.kind])], lambda line: line.key[:2])
    leading = [tables.hour_ending(), tables.prose(section.subject, _RESOURCE.source)]
    return _by_kind(
        section.name("amounts"), [section], leading, rows, lambda row: row.amounts, is_linked=True
    )


def revisions(imprint: Imprint, rows: Sequence[Revision], lines: Sequence[Line] = ()) -> tables.Table:
    """With the statement's lines, each new amount leads to its working, as each old one does."""
    ids = {line.key: line.pk for line in lines}
    columns = [
        tables.hour_ending(),
        tables.money("Change ($)", "difference"),
        _RESOURCE,
        tables.text("Line", lambda row: imprint.kind(row.kind).label),
        tables.money("Before ($)", "previous_amount", link=lambda row: _line_url(row.previous_line_id)),
        tables.money("After ($)", "amount", link=lambda row: _line_url(ids.get(row.key))),
        tables.prose("Cause", "cause_labels"),
    ]
    totals = {"Change ($)": sum((row.difference for row in rows), ZERO)}
    return tables.Table("changes", columns, rows, "No amount changed.", totals=totals)


def summary_of(rows: Sequence[Revision]) -> str:
    """A table of changes in one line."""
    if not rows:
        return "No amount changed."
    change = formats.dollars(sum((row.difference for row in rows), ZERO))
    causes = [cause.label.lower() for cause in Cause if any(cause in row.causes for row in rows)]
    return f"{formats.count(len(rows), 'line')} changed, by {change} in all. Cause: {', '.join(causes)}."


def every_line(statement: Statement | MonthlyStatement, lines: Any) -> tables.Table:
    """One row for each line, for a spreadsheet."""
    columns = [
        tables.text("Line", "pk"),
        tables.text("Statement", "statement_id"),
        tables.hour(),
        tables.moment("Start", "start"),
        tables.text("Resource", "resource_name"),
        tables.text("Section", lambda line: statement.imprint.kind(line.kind).section),
        tables.text("Kind", "kind"),
        tables.text("Description", lambda line: statement.imprint.kind(line.kind).label),
        tables.money("Whole amount ($)", "whole_amount"),
        tables.number("Weight", "weight", 4),
        tables.number("Total weight", "total_weight", 4),
        tables.text("Weight unit", lambda line: statement.imprint.kind(line.kind).weight_unit),
        tables.money("Amount ($)", "amount"),
    ]
    return tables.Table("lines", columns, lines)


def _grouped(lines: Sequence[Line], key: Callable[[Line], object]) -> list[_Row]:
    rows: dict[object, _Row] = {}
    for line in sorted(lines, key=lambda line: (line.start, in_order(line.resource_id, line.resource_name))):
        row = rows.setdefault(key(line), _Row(line.start, line.resource_name))
        row.amounts[line.kind] += line.amount
        row.urls[line.kind] = line.get_absolute_url()
    return list(rows.values())


def _by_kind(
    name: str,
    sections: Sequence[Section],
    leading: list[tables.Column],
    rows: Sequence[Any],
    amounts_of: Callable[[Any], dict[str, Decimal]],
    is_linked: bool = False,
) -> tables.Table:
    """A column for each kind of line or each section, and one for their sum."""

    def column(label: str, kinds: list[str]) -> tables.Column:
        link = (lambda row: row.urls[kinds[0]]) if is_linked else None
        return tables.money(f"{label} ($)", lambda row: sum_within(amounts_of(row), kinds), link=link)

    groups = groups_of(sections)
    shown = [kind for kinds in groups.values() for kind in kinds]
    whole = total_of(Subtotal(amounts=amounts_of(row)) for row in rows).amounts
    totals = {f"{label} ($)": sum_within(whole, kinds) for label, kinds in groups.items()}
    totals["Net ($)"] = sum_within(whole, shown) or ZERO
    net = tables.money("Net ($)", lambda row: sum_within(amounts_of(row), shown) or ZERO)
    columns = [*leading, *(column(*each) for each in groups.items()), net]
    return tables.Table(name, columns, rows, "No amounts.", page_size=250, totals=totals)


def _line_url(pk: int | None) -> str | None:
    return reverse("statement-line", args=[pk]) if pk else None
