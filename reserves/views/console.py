"""Staff's console: a day's dispatches, and all that went into one and came out of it."""

from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core.models import Permission
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, render_page, requires
from core.web.request import PortalRequest, actor_of
from market.forms.fields import HoursForm
from reserves import dispatch_tables as columns
from reserves.models import Workings
from reserves.postings import title_of
from reserves.queries.conditions import settings_of
from reserves.queries.designations import designations_in
from reserves.queries.dispatches import current_dispatches, hourly_prices, replay_differences
from reserves.queries.gaps import gaps_on
from reserves.services.dispatching import request_dispatch
from reserves.views.prices import interval_context
from reserves.views.steps import check_reserves, chosen_period, console_form, hour_strip, in_reserve_market
from rules.operating_day import HOUR, day_bounds


def _console_url(dispatch: Any) -> str:
    return reverse("dispatch", args=[dispatch.pk])


_DISPATCH_COLUMNS = [
    columns.interval(link=_console_url),
    columns.linked(columns.SET_BY, _console_url),
    columns.LOAD,
    columns.ENERGY_PRICE,
    *columns.reserve_prices([""], lambda dispatch: dispatch.posting.reserve_prices),
    tables.number("Version", "version"),
    tables.moment("Ran", "ran_at"),
]
_COVER_COLUMNS = [
    tables.prose("Requirement", title_of),
    columns.mean_megawatts("Required", "required_mw"),
    columns.mean_megawatts("Available", "available_mw"),
    tables.number("Short (MW)", "short_mw", 1, tone=lambda cover: cover.short_mw and "bad"),
    columns.price("Shadow price", "shadow_price"),
]
_LINE_COLUMNS = [
    tables.text("Line", "name"),
    columns.mean_megawatts("Limit", "limit_mw"),
    tables.number("Overload (MW)", "overload_mw", 1, tone=lambda line: line.overload_mw and "bad"),
    columns.price("Shadow price", "shadow_price"),
]
_ISLAND_COLUMNS = [
    tables.number("Buses", lambda island: len(island.buses)),
    columns.LOAD,
    tables.number("Unserved (MW)", "unserved_mw", 1, tone=lambda island: island.unserved_mw and "bad"),
    columns.mean_megawatts("Surplus", "surplus_mw"),
    columns.ENERGY_PRICE,
    tables.prose("Marginal", lambda island: ", ".join(island.cause.resources) or None),
]
_CONTINGENCY_COLUMNS = [tables.prose("Contingency", "resource"), columns.mean_megawatts("Size", "mw")]


@requires(Permission.READ_ALL)
@in_reserve_market
def dispatches(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = HoursForm(console_form(request), market, day)
    if form.is_valid():
        with refusals_on(form):
            start, end = form.starts[0], form.starts[-1] + HOUR
            return redirect(request_dispatch(actor_of(request), market, start, end, now=request.now))
    rows = list(current_dispatches(market, *day_bounds(day, market.zone)))
    first, end = chosen_period(request, day)
    chosen = [row for row in reversed(rows) if first <= row.start < end]
    context = {
        "day": day,
        "form": form,
        "settings": settings_of(market),
        "gaps": [gap for gap in gaps_on(market, day) if gap.missing or gap.start <= request.now],
        "strip": hour_strip(request, day, hourly_prices(rows)),
        "intervals": tables.Table(
            "dispatches", _DISPATCH_COLUMNS, chosen, "Nothing has been dispatched here yet.", page_size=24
        ),
    }
    return render_page(request, "reserves/realtime/dispatches.html", context)


@require_safe
@requires(Permission.READ_ALL)
def dispatch(request: PortalRequest, pk: int) -> HttpResponse:
    run = _find(request, pk)
    outcome, starting_mw, designations = run.outcome, run.case.starting_mw, list(designations_in(run))
    unit_columns = [
        columns.DESIGNATION[0],
        tables.text("Zone", lambda row: columns.zone_name(row.member.zone)),
        columns.DESIGNATION[1],
        columns.mean_megawatts("Started from", lambda row: starting_mw.get(row.name)),
        *columns.DESIGNATION[2:-3],
    ]
    context = {
        "run": run,
        "warnings": outcome.warnings,
        "left_out": [each for each in designations if each.member.needs_attention],
        "covers": tables.Table("requirements", _COVER_COLUMNS, outcome.covers),
        "islands": tables.Table("energy", _ISLAND_COLUMNS, outcome.islands),
        "lines": tables.Table(
            "binding-lines", _LINE_COLUMNS, outcome.binding_lines, "No line is at its limit."
        ),
        "contingencies": tables.Table(
            "contingencies", _CONTINGENCY_COLUMNS, outcome.contingencies, "Nothing is on line to be lost."
        ),
        "designations": tables.Table("designations", unit_columns, designations, page_size=200),
    }
    return render_page(request, "reserves/realtime/dispatch.html", interval_context(run.dispatch) | context)


@require_POST
@requires(Permission.READ_ALL)
def replay(request: PortalRequest, pk: int) -> HttpResponse:
    run = _find(request, pk)
    if differences := replay_differences(run):
        messages.error(request, f"Solved again, these came out differently: {', '.join(differences)}.")
    else:
        messages.success(request, "Solved again from its stored inputs, it gives exactly the same result.")
    return redirect(run)


def _find(request: PortalRequest, pk: int) -> Workings:
    run = find(
        request,
        Workings.objects.select_related("dispatch__market", "setup", "requested_by", "follows"),
        pk=pk,
    )
    check_reserves(request)
    return run
