"""Staff's console: a day's dispatches, and all that went into one and came out of it."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from core.models import Permission
from core.web.forms import refusals_on
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, actor_of
from market.forms.fields import HoursForm
from reserves.models import Workings
from reserves.queries.conditions import settings_of
from reserves.queries.designations import designations_in
from reserves.queries.dispatches import current_dispatches, hourly_prices, replay_differences
from reserves.queries.gaps import gaps_on
from reserves.services.dispatching import request_dispatch
from reserves.tables import console as tables
from reserves.tables.units import designations_of
from reserves.views.guards import find_in_reserves, in_reserve_market, staff_post
from reserves.views.hours import chosen_period, hour_strip
from reserves.views.prices import interval_context
from rules.operating_day import HOUR, day_bounds


@requires(Permission.READ_ALL)
@in_reserve_market
def dispatches(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = HoursForm(staff_post(request), market, day)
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
        "intervals": tables.dispatches(chosen),
    }
    return render_page(request, "reserves/dispatch/dispatches.html", context)


@require_safe
@requires(Permission.READ_ALL)
def dispatch(request: PortalRequest, pk: int) -> HttpResponse:
    workings = _find(request, pk)
    outcome, designations = workings.outcome, list(designations_in(workings))
    context = {
        "workings": workings,
        "warnings": outcome.warnings,
        "left_out": [each for each in designations if each.member.needs_attention],
        "covers": tables.covers(outcome),
        "islands": tables.islands(outcome),
        "lines": tables.binding_lines(outcome),
        "contingencies": tables.contingencies(outcome),
        "designations": designations_of(workings, designations),
    }
    return render_page(
        request, "reserves/dispatch/dispatch.html", interval_context(workings.dispatch) | context
    )


@require_POST
@requires(Permission.READ_ALL)
def replay(request: PortalRequest, pk: int) -> HttpResponse:
    workings = _find(request, pk)
    if differences := replay_differences(workings):
        messages.error(request, f"Solved again, these came out differently: {', '.join(differences)}.")
    else:
        messages.success(request, "Solved again from its stored inputs, it gives exactly the same result.")
    return redirect(workings)


def _find(request: PortalRequest, pk: int) -> Workings:
    rows = Workings.objects.select_related("dispatch__market", "setup", "requested_by", "follows")
    return find_in_reserves(request, rows, pk=pk)
