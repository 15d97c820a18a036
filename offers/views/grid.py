"""One resource's day grid."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core import formats
from core.models import Permission, Resource
from core.queries import historic_scores
from core.web.converters import DateConverter
from core.web.forms import add_problems, refusals_on
from core.web.pages import chosen_day, chosen_id, find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of, posted
from offers import tables
from offers.changes import DailyAction, DayChange
from offers.checks import hindrances
from offers.copying import compare, copy_onto
from offers.deadlines import daily_countdown
from offers.forms import GridForm
from offers.grid import Grid
from offers.queries import (
    OfferDay,
    energy_curves,
    first_open_day,
    has_changed_since,
    offer_day,
    offer_of,
    offer_tagged,
    offerable,
)
from offers.review import review
from offers.views.confirming import is_editing, review_or_submit
from rules.errors import Conflict, InvalidInput, Problem
from rules.money import ZERO
from rules.operating_day import DAY, HOUR


@require_safe
def next_offer(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    return redirect("offer", pk, chosen_day(request, first_open_day(resource.market, request.now)))


def offer(request: PortalRequest, pk: int, day: date) -> HttpResponse:
    """Show, review and submit a day. An htmx post only checks what has been typed so far."""
    resource = find(
        request, Resource.objects.select_related("market").prefetch_related("audited_limits"), pk=pk
    )
    current = offer_day(resource, day)
    form = GridForm(
        posted(request),
        resource.market,
        [each for each in offerable(request.user, resource.market) if each != resource],
        is_redeclaration=_redeclares(request),
    )
    if not form.is_bound:
        return _page(request, form, _opening_grid(request, current), current)

    with refusals_on(form):
        actor_of(request).require(Permission.TRADE, Permission.OPERATE)
    if (seen := offer_tagged(resource, day, request.POST.get("etag", ""))) is None:
        raise BadRequest("The page does not say which offer was edited. Open the offer again.")
    grid = Grid(seen, request.POST)
    if form.is_valid() and not (grid.errors or request.htmx or is_editing(request)):
        # Why the edit was refused is worked out again below, cell by cell.
        with suppress(InvalidInput, Conflict):
            reason = form.cleaned_data.get("reason", "")
            return review_or_submit(request, actor_of(request), lambda: _changes(grid, form), reason=reason)

    context: dict[str, Any] = {}
    if request.htmx:
        context["is_stale"] = has_changed_since(current, seen.etag)
    elif has_changed_since(current, seen.etag):
        grid, context = grid.rebased(current), _newer_offer(seen, current)
        form.add_error(None, "Your edits are kept, over the offer as it now stands. Review them again.")
    return _page(request, form, grid, current, warnings=_check(request, form, grid), **context)


def _redeclares(request: PortalRequest) -> bool:
    return request.user.can(Permission.OPERATE)


def _opening_grid(request: PortalRequest, current: OfferDay) -> Grid:
    """The offer as it stands or, unsaved, as a copy of `?copy=DAY` or `?version=ID`."""
    if (pk := chosen_id(request, "version")) is not None:
        source = offer_of(find(request, current.resource.offer_versions.all(), pk=pk))
        name = f"the offer for {source.version}"
    elif text := request.GET.get("copy"):
        try:
            source = offer_day(current.resource, DateConverter().to_python(text))
        except ValueError:
            raise BadRequest("The day to copy must be written like 2026-05-01.") from None
        name = formats.day(source.day)
    else:
        return Grid(current)
    with refusals_as_messages(request):
        copied = copy_onto(source, current, request.now).applied_to(current.terms, None)
        messages.info(
            request, f"Every open cell is filled in from {name}. Nothing is saved until you submit."
        )
        return Grid.showing(current, copied)
    return Grid(current)


def _changes(grid: Grid, form: GridForm) -> list[DayChange]:
    change = grid.change(form.cleaned_data.get("daily", DailyAction.KEEP))
    if not (change.touches_daily or change.hours):
        return []
    return [
        change,
        *(replace(change, resource=other, etag=None) for other in form.cleaned_data.get("also", [])),
    ]


def _check(request: PortalRequest, form: GridForm, grid: Grid) -> list[Problem] | None:
    """Put each problem in its row of the grid, or else on the form, and return the warnings."""
    if not (changes := _changes(grid, form)):
        if not (grid.errors or request.htmx):
            form.add_error(None, "Nothing has changed. Edit a cell, then review it.")
        return None
    outcome = review(changes, now=request.now, is_redeclaration=_redeclares(request))
    unreadable = {(row, problem.field) for row, problems in grid.errors.items() for problem in problems}
    for check in outcome.checks:
        if check.change.resource != grid.offer.resource:
            add_problems(form, check.problems)
            continue
        for row, problem in check.findings:
            if (row, problem.field) not in unreadable:
                grid.errors[row].append(problem)
    return outcome.warnings


def _newer_offer(seen: OfferDay, current: OfferDay) -> dict[str, Any]:
    versions = [version for version in (current.version, current.daily_version) if version]
    newest = max(versions, key=lambda version: version.pk, default=None)
    return {"newer": newest, "is_rebased": True, "differences": compare(seen, current)}


def _page(
    request: PortalRequest,
    form: GridForm,
    grid: Grid,
    current: OfferDay,
    warnings: list[Problem] | None = None,
    **context: Any,
) -> HttpResponse:
    resource, day = current.resource, current.day
    if grid.errors and not request.htmx:
        problems = formats.count(sum(map(len, grid.errors.values())), "problem")
        form.add_error(None, f"The grid has {problems} to correct. Nothing was saved.")
    curves = energy_curves(resource.market, day, [resource.pk])
    may_edit = resource.is_approved and (request.user.can(Permission.TRADE) or _redeclares(request))
    rows = grid.rows(request.now, is_editable=may_edit, is_redeclaration=_redeclares(request))
    layout, facts = resource.market.offer_layout, curves.facts_at(resource, None)
    if warnings is None:
        warnings = hindrances(
            resource, current.terms, curves, historic_scores([resource], request.now), request.now
        )
    context |= {
        "layout": layout,
        "resource": resource,
        "day": day,
        "day_before": day - DAY,
        "offer": current,
        "etag": grid.offer.etag,
        "form": form,
        "rows": rows,
        "terms": grid.after.daily,
        "bounds": layout.bounds(facts.floor_mw or ZERO, facts.ceiling_mw or ZERO),
        "is_editable": any(not cell.is_locked for row in rows for cell in row.cells),
        "countdown": daily_countdown(resource.market, day, request.now),
        "is_over": current.hours[-1] + HOUR <= request.now,
        "next_row": min(
            (row for row in rows if row.closes_at), key=lambda row: row.closes_at or request.now, default=None
        ),
        "warnings": warnings,
        "versions": tables.versions(resource.offer_versions.filter(operating_date=day), page_size=10),
    }
    return render_page(
        request, "offers/parts/live_check.html" if request.htmx else "offers/offer.html", context
    )
