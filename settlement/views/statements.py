"""From the list of statements down to the working of one line."""

from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core.scoping import visible_to
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, chosen_id, find, render_page
from core.web.request import PortalRequest, actor_of, posted
from settlement import documents
from settlement import tables as parts
from settlement.forms import DisputeForm
from settlement.models import Line, MonthlyStatement, Statement
from settlement.queries.lines import explain
from settlement.records import Subtotal
from settlement.sections import sections_in
from settlement.services.disputes import raise_dispute

_STATEMENTS = Statement.objects.select_related("market", "settlement")
_MONTHS = MonthlyStatement.objects.select_related("market")
_LOAD = 0


@require_safe
def statements(request: PortalRequest) -> HttpResponse:
    rows = request.market.statements.filter(is_current=True).defer("stored_subtotals", "stored_revisions")
    day = chosen_day(request) if request.GET.get("date") else None
    rows = visible_to(request.user, rows.filter(operating_date=day) if day else rows)
    table = tables.Table("statements", parts.STATEMENT_COLUMNS, rows, "No statement. Staff issue them daily.")
    return render_page(
        request, "settlement/statements.html", {"statements": table, "day": day, "tab": "daily"}
    )


@require_safe
def monthly_statements(request: PortalRequest) -> HttpResponse:
    rows = visible_to(request.user, request.market.monthly_statements.filter(is_current=True))
    empty = "No monthly statement yet. Staff issue them once a month is over."
    table = tables.Table("monthly-statements", parts.MONTHLY_COLUMNS, rows, empty)
    return render_page(request, "settlement/statements.html", {"statements": table, "tab": "monthly"})


@require_safe
def statement(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, _STATEMENTS, pk=pk)
    lines, chosen = list(row.lines.all()), chosen_id(request, "resource")
    # What is no resource, such as a forward obligation or a zone's load, is told by its name.
    shown = [
        line for line in lines if chosen is None or line.key[1] == (chosen or request.GET.get("name", ""))
    ]
    versions = row.market.statements.filter(participant=row.participant_id, operating_date=row.operating_date)

    sections = sections_in(row)

    def only(subtotal: Subtotal) -> str:
        named = {"name": subtotal.resource_name} if subtotal.key and not subtotal.resource_id else {}
        return f"?{urlencode({'resource': subtotal.resource_id or _LOAD, **named})}#hours"

    by_resource = {each.subtotals_heading: parts.by_resource(row, each, only) for each in sections}
    in_detail = {
        each.heading("Hour by hour"): parts.in_detail(each, shown)
        for each in sections
        if each.has({line.kind for line in shown})
    }
    context = {
        **_exportable(by_resource=by_resource, in_detail=in_detail),
        "is_narrowed": chosen is not None,
        "changes": parts.revisions(row.imprint, row.revisions, lines) if row.version > 1 else None,
        "changes_summary": parts.summary_of(row.revisions),
        "is_paging_changes": "changes-page" in request.GET,
        "upheld": row.upheld_disputes.all(),
        "month": row.months.filter(is_current=True).first(),
    }
    return _page(request, "settlement/statement.html", row, list(versions), context)


@require_safe
def monthly_statement(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, _MONTHS, pk=pk)
    versions = list(row.market.monthly_statements.filter(participant=row.participant_id, month=row.month))
    days, previous = (
        documents.days_of(row),
        next((each for each in versions if each.version < row.version), None),
    )
    context = {
        **_exportable(
            by_resource={each.subtotals_heading: parts.by_resource(row, each) for each in sections_in(row)}
        ),
        "by_day": parts.by_day(row, days),
        "previous": previous,
        "change": row.net - previous.net if previous else None,
        "new_days": row.days.exclude(months=previous).order_by("operating_date") if previous else [],
    }
    return _page(request, "settlement/monthly_statement.html", row, versions, context)


@require_safe
def statement_file(request: PortalRequest, pk: int, extension: str) -> HttpResponse:
    return documents.statement_file(find(request, _STATEMENTS, pk=pk), extension)


@require_safe
def monthly_file(request: PortalRequest, pk: int, extension: str) -> HttpResponse:
    return documents.statement_file(find(request, _MONTHS, pk=pk), extension)


def line(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, Line.objects.select_related("statement__market", "statement__settlement"), pk=pk)
    form = DisputeForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            dispute = raise_dispute(actor_of(request), row, now=request.now, **form.cleaned_data)
            messages.success(request, "Your dispute has been sent to staff.")
            return redirect(dispute)
    disputes = list(row.disputes.all())
    context = {
        "line": row,
        "title": documents.title_of(row.statement),
        "explanation": explain(row, request.user),
        "revision": next((each for each in row.statement.revisions if each.key == row.key), None),
        "disputes": disputes,
        "may_dispute": row.statement.is_current and not any(each.is_open for each in disputes),
        "form": form,
    }
    return render_page(request, "settlement/line.html", context)


def _exportable(**groups: dict[str, tables.Table]) -> dict[str, Any]:
    """Each group of tables by heading, and each table on its own too, which is where an export looks."""
    return {**groups, **{table.name: table for group in groups.values() for table in group.values()}}


def _page(
    request: PortalRequest,
    template: str,
    row: documents.AnyStatement,
    versions: list[Statement] | list[MonthlyStatement],
    context: dict[str, Any],
) -> HttpResponse:
    columns = [*parts.VERSION_COLUMNS, tables.money("Net ($)", "net")]
    shared = documents.overview_of(row) | {
        "latest": versions[0],
        "versions": tables.Table("versions", columns, versions) if versions[1:] else None,
    }
    return render_page(request, template, context | shared)
