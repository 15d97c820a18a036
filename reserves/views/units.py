"""A participant's reserve units, and what the dispatch gave them."""

from typing import Any

from django.http import HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from core.forms.rows import as_lines
from core.models import Permission, Resource
from core.scoping import visible_to
from core.web import tables
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_day, chosen_id, find, render_page, requires
from core.web.request import PortalRequest, posted, today
from reserves import dispatch_tables as columns
from reserves.dispatch_inputs import DayInputs
from reserves.forms.realtime import UnitForm
from reserves.models import Rate, Unit, UnitStatus
from reserves.queries.designations import VisibleDesignations
from reserves.queries.dispatches import current_dispatches, hourly_prices
from reserves.services.units import UnitDetails, save_unit
from reserves.views.steps import check_reserves, chosen_period, hour_strip, in_reserve_market
from rules.money import plain
from rules.operating_day import day_bounds
from rules.resources import ResourceType


@require_safe
@in_reserve_market
def units(request: PortalRequest) -> HttpResponse:
    market, inputs = request.market, DayInputs(request.market, today(request))
    own = {each.pk: each for each in visible_to(request.user, market.resources.all())}
    entered = [unit for unit in inputs.units if unit.resource_id in own]
    may_edit = request.user.can(Permission.TRADE) or request.user.can(Permission.OPERATE)

    def edit_url(resource: Resource) -> str | None:
        return reverse("edit-unit", args=[resource.pk]) if may_edit else None

    def standing(unit: Unit) -> str:
        if unit.resource.type == ResourceType.DEMAND_RESPONSE:
            return "It takes part through its hourly blocks."
        absence, status = inputs.absence(unit, request.now), inputs.statuses.at(unit.resource_id, request.now)
        return f"Left out. {absence}" if absence or not status else UnitStatus.Status(status).label

    unit_columns = [
        tables.prose("Unit", str, link=lambda unit: edit_url(unit.resource)),
        tables.text("Zone", lambda unit: columns.zone_name(unit.zone)),
        *([tables.text("Bus", "bus")] if inputs.places.buses else []),
        tables.prose("Response rates (MW/min)", _rates_in_words),
        columns.megawatts("Claimed in 10 minutes", "claimed_10_mw"),
        columns.megawatts("Claimed in 30 minutes", "claimed_30_mw"),
        tables.prose("Now", standing),
        tables.text("Offer", lambda _: "Energy offer", link=lambda unit: _energy_url(unit.resource)),
    ]
    other_columns = [tables.prose("Resource", "name", link=edit_url), tables.text("Type", "get_type_display")]
    others = [own[pk] for pk in own if pk not in {unit.resource_id for unit in entered}]
    context = {
        "units": tables.Table(
            "units", unit_columns, entered, "None yet. Choose a resource below to enter it."
        ),
        "others": tables.Table("other-resources", other_columns, others, "There are no others."),
    }
    return render_page(request, "reserves/realtime/units.html", context)


@requires(Permission.TRADE, Permission.OPERATE)
def edit_unit(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    check_reserves(request)

    def save(response_rates: list[dict[str, Any]], **details: Any) -> Unit:
        rates = [Rate(**rate) for rate in response_rates]
        return bound(request, save_unit)(UnitDetails(resource, rates, **details))

    page = FormPage(
        f"{resource} as a reserve unit",
        "Save the unit",
        "The unit is saved, and holds from the next dispatch.",
        reverse("reserve-units"),
        about="Its limits and prices come from its energy offer. Nobody makes a real-time reserve offer.",
    )
    unit = Unit.objects.filter(resource=resource).first()
    return page.respond(request, UnitForm(posted(request), resource.market, initial=_values(unit)), save)


@require_safe
@in_reserve_market
def designations(request: PortalRequest) -> HttpResponse:
    market, day, resource_id = request.market, chosen_day(request), chosen_id(request, "resource")
    found = VisibleDesignations(request.user, market, *chosen_period(request, day), resource_id)
    hours = hourly_prices(current_dispatches(market, *day_bounds(day, market.zone)))
    hourly_columns = [tables.hour_ending(), tables.prose("Unit", "name"), *columns.DESIGNATED, *columns.PAID]
    interval_columns = [columns.interval(link="dispatch.get_absolute_url"), *columns.DESIGNATION]
    empty = "None of your units was in a dispatch here. Enter them under Reserve units."
    context = {
        "day": day,
        "strip": hour_strip(request, day, hours),
        "resources": visible_to(request.user, market.resources.all()),
        "resource_id": resource_id,
        "hourly": tables.Table("hourly-designations", hourly_columns, found.by_hour, empty, page_size=25),
        "intervals": tables.Table(
            "five-minute-designations", interval_columns, found.by_interval, page_size=36
        ),
    }
    return render_page(request, "reserves/realtime/designations.html", context)


def _energy_url(resource: Resource) -> str:
    return reverse("energy-offers", args=[resource.pk])


def _rates_in_words(unit: Unit) -> str:
    *lower, top = unit.rates
    ranges = [f"{plain(rate.mw_per_min)} up to {plain(rate.up_to_mw)} MW" for rate in lower]
    return ", then ".join([*ranges, plain(top.mw_per_min)])


def _values(unit: Unit | None) -> dict[str, Any]:
    if unit is None:
        return {}
    return {
        "bus": unit.bus_id,
        "zone": unit.zone_id,
        "response_rates": as_lines(unit.response_rates),
        "claimed_10_mw": plain(unit.claimed_10_mw),
        "claimed_30_mw": plain(unit.claimed_30_mw),
    }
