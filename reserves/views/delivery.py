"""Assigning resources to forward reserve, and what they then deliver."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from core import formats
from core.models import Permission
from core.scoping import visible_to
from core.web.form_page import FormPage, bound
from core.web.forms import refusals_on
from core.web.pages import chosen_day, chosen_id, render_page, requires
from core.web.request import PortalRequest, posted, today
from reserves.forms.forward import ActivationForm, AssignmentForm, FuelIndexForm
from reserves.models import Activation
from reserves.queries.auctions import assignment_deadline, first_assignable_day
from reserves.queries.conditions import units_of
from reserves.queries.delivery import ForwardDay, assigned_units, day_totals, forward_day_seen_by
from reserves.services.assignments import assign_resources
from reserves.services.delivery_facts import record_activation, record_fuel_index
from reserves.tables import obligations as tables
from reserves.views.guards import in_reserve_market
from rules.operating_day import day_bounds, hour_ending
from rules.reserves.forward.calendar import (
    delivery_days,
    delivery_hours,
    is_delivery_day,
    nearest_delivery_day,
)

_DAYS_LISTED = 10


@in_reserve_market
def assignment(request: PortalRequest) -> HttpResponse:
    """A participant's own day. The operator, who belongs to none, sees everyone's."""
    market, participant_id = request.market, request.user.participant_id
    open_day = first_assignable_day(market, request.now)
    day = chosen_day(request, open_day)
    forward, closes_at = forward_day_seen_by(request.user, market, day), assignment_deadline(market, day)
    context: dict[str, Any] = {**_day_context(day, forward), "closes_at": closes_at, "open_day": open_day}
    if request.method == "POST" and not request.user.can(Permission.TRADE):
        raise PermissionDenied(f"Your role may not {Permission.TRADE}.")
    if request.user.can(Permission.TRADE) and (
        request.method == "POST" or (forward and request.now < closes_at)
    ):
        context |= _editing(request, day)
        if _has_saved(request, context["form"], day, context["version"]):
            return redirect(f"{request.path}?date={day}")
    if forward:
        coming = delivery_days(max(open_day, day), forward.auction.season.last_date)[:_DAYS_LISTED]
        versions = market.reserve_assignments.filter(operating_date=day, participant=participant_id)
        context |= {
            "is_short": bool(forward.shortfalls()),
            "holdings": tables.holdings(
                forward.worst_holdings(), of_everyone=not participant_id, is_hourly=False
            ),
            "units": tables.unit_hours(forward.worst_unit_hours(), is_hourly=False),
            "coming": tables.coming_days(day_totals(forward.auction, coming, participant_id), request.path),
            "versions": tables.assignment_versions(versions),
        }
    return render_page(request, "reserves/forward/assignment.html", context)


def _editing(request: PortalRequest, day: date) -> dict[str, Any]:
    """The form, filled from the day itself or from the assignment in `?copy=`."""
    own = visible_to(request.user, request.market.reserve_assignments.filter(is_current=True))
    held = own.filter(operating_date=day).first()
    copied = own.filter(pk=copy_id).first() if (copy_id := chosen_id(request, "copy")) else None
    shown, version = copied or held, held.version if held else 0
    units = list(visible_to(request.user, units_of(request.market)))
    earlier, later = own.filter(operating_date__lt=day), own.filter(operating_date__gt=day).reverse()
    return {
        "form": AssignmentForm(posted(request), units, list(shown.units.all()) if shown else [], version),
        "version": version,
        "copied": copied,
        "sources": [*earlier[:_DAYS_LISTED], *later[:_DAYS_LISTED]],
    }


def _has_saved(request: PortalRequest, form: AssignmentForm, day: date, version: int) -> bool:
    if form.is_valid():
        with refusals_on(form), form.placing_problems():
            saved = bound(request, assign_resources, request.market, request.user.participant)(
                operating_date=day,
                shares=form.shares(),
                last_date=form.cleaned_data["last_date"],
                based_on=form.cleaned_data["based_on"],
            )
            messages.success(request, f"Saved for {formats.count(len(saved), 'delivery day')}.")
            return True
    form.catch_up(version)
    return False


@require_safe
@in_reserve_market
def delivery(request: PortalRequest) -> HttpResponse:
    market, participant_id = request.market, request.user.participant_id
    day = chosen_day(request, nearest_delivery_day(today(request), backward=True))
    forward = forward_day_seen_by(request.user, market, day)
    context = _day_context(day, forward)
    if forward:
        hours = {hour_ending(start, market.zone): start for start in delivery_hours(day, market.zone)}
        faults = forward.failures_mw()
        first_fault = next((number for number, start in hours.items() if faults.get(start)), min(hours))
        if (start := hours.get(chosen_id(request, "hour") or first_fault)) is None:
            raise BadRequest(f"The hour must be a delivery hour, from {min(hours)} to {max(hours)}.")
        calls = Activation.objects.filter(resource__market=market, start__in=hours.values(), is_current=True)
        context |= {
            "start": start,
            "strip": [(number, each, faults.get(each)) for number, each in hours.items()],
            "is_forecast": request.now < day_bounds(day, market.zone)[1],
            "hour_holdings": tables.holdings(
                [each for each in forward.holdings if each.start == start],
                of_everyone=not participant_id,
                is_hourly=True,
                name="hour",
            ),
            "units": tables.unit_hours(
                [each for each in forward.unit_hours if each.start == start], is_hourly=True
            ),
            "activations": tables.activations(visible_to(request.user, calls)),
            "holdings": tables.holdings(forward.holdings, of_everyone=not participant_id, is_hourly=True),
        }
    return render_page(request, "reserves/forward/delivery.html", context)


@requires(Permission.OPERATE)
@in_reserve_market
def new_activation(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    assigned = [unit.resource_id for unit in assigned_units(market, [day], None)]
    page = FormPage(
        f"Record an activation on {formats.day(day)}",
        "Record it",
        "Recorded. If the day has been settled, settle it again.",
        reverse("reserve-delivery", query={"date": day}),
        "It replaces what was recorded for the resource in that hour.",
        template="reserves/forward/activation.html",
    )
    form = ActivationForm(posted(request), market, day, assigned)
    return page.respond(request, form, bound(request, record_activation), day=day)


@login_not_required
@require_safe
@in_reserve_market
def fuel_index(request: PortalRequest) -> HttpResponse:
    indices = tables.fuel_indices(request.market.fuel_indices.filter(is_current=True))
    return render_page(request, "reserves/forward/fuel_index.html", {"indices": indices})


@requires(Permission.OPERATE)
@in_reserve_market
def new_fuel_index(request: PortalRequest) -> HttpResponse:
    form = FuelIndexForm(posted(request), initial={"operating_date": chosen_day(request)})
    about = "It replaces what the day has. If the day has been settled, settle it again."
    page = FormPage("Enter a fuel index", "Save", "Saved.", reverse("fuel-index"), about)
    return page.respond(request, form, bound(request, record_fuel_index, request.market))


def _day_context(day: date, forward: ForwardDay | None) -> dict[str, Any]:
    return {"day": day, "forward": forward, "is_delivery_day": is_delivery_day(day)}
