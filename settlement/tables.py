"""The tables of a statement, which its page and its PDF share."""

from collections.abc import Callable, Sequence
from typing import Any

from core.web import tables
from settlement.models import Line
from settlement.queries import Subtotal, subtotals

STATEMENT_COLUMNS = [
    tables.day("Operating day", "operating_date", link=tables.own_page),
    tables.text("Participant", "participant_name"),
    tables.number("Version", "version"),
    tables.money("Credits ($)", "credits"),
    tables.money("Charges ($)", "charges"),
    tables.money("Net ($)", "net"),
]


def by_resource(lines: Sequence[Line]) -> tables.Table:
    groups = subtotals(lines, lambda line: line.resource_name)
    rows = [groups[name] for name in sorted(groups, key=lambda name: (not name, name))]
    return _with_totals("by-resource", [_RESOURCE], rows, lines)


def by_hour(lines: Sequence[Line]) -> tables.Table:
    rows = list(subtotals(lines, lambda line: line.start).values())
    return _with_totals("by-hour", [tables.hour_ending("first.start")], rows, lines)


def in_detail(lines: Sequence[Line]) -> tables.Table:
    """A row for each resource and hour, in which every amount leads to its working."""
    rows = list(subtotals(lines, lambda line: (line.start, line.resource_name)).values())
    return _with_totals("lines", [tables.hour_ending("first.start"), _RESOURCE], rows, lines, is_linked=True)


_RESOURCE = tables.prose("Resource", lambda row: row.first.resource_name or "Load")


def _with_totals(
    name: str,
    leading: list[tables.Column],
    rows: list[Subtotal],
    lines: Sequence[Line],
    is_linked: bool = False,
) -> tables.Table:
    whole = Subtotal(list(lines))
    amounts = [
        tables.money(
            f"{kind.label} ($)", _of_kind(kind, "amount"), link=_line_url(kind) if is_linked else None
        )
        for kind in Line.Kind
    ]
    amounts.append(tables.money("Net ($)", "amount"))
    totals = {column.heading: column.exported(whole) for column in amounts}
    return tables.Table(
        name, [*leading, *amounts], rows, "No amounts on this day.", page_size=250, totals=totals
    )


def _of_kind(kind: Line.Kind, name: str) -> Callable[[Subtotal], Any]:
    return lambda row: getattr(row.by_kind.get(kind), name, None)


def _line_url(kind: Line.Kind) -> Callable[[Subtotal], str]:
    return lambda row: row.by_kind[kind].first.get_absolute_url()
