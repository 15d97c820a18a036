"""A participant's reserve units, and what the dispatch gave them."""

from typing import Any

from django.http import HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from core.forms.rows import as_lines
from core.models import Permission, Resource
from core.scoping import visible_to
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_id, render_page, requires
from core.web.request import PortalRequest, posted, today
from reserves.dispatch_inputs import DayInputs
from reserves.forms.real_time import UnitForm
from reserves.models import Rate, Unit
from reserves.queries.designations import VisibleDesignations
from reserves.queries.dispatches import current_dispatches, hourly_prices
from reserves.services.units import UnitDetails, save_unit
from reserves.tables import units as tables
from reserves.views.guards import find_in_reserves, in_reserve_market
from reserves.views.hours import chosen_period, hour_strip, posted_day
from rules.money import plain
from rules.operating_day import day_bounds


@require_safe
@in_reserve_market
def units(request: PortalRequest) -> HttpResponse:
    market, inputs = request.market, DayInputs(request.market, today(request))
    own = {each.pk: each for each in visible_to(request.user, market.resources.all())}
    entered = [unit for unit in inputs.units if unit.resource_id in own]
    may_edit = request.user.can(Permission.TRADE) or request.user.can(Permission.OPERATE)
    others = [own[pk] for pk in own if pk not in {unit.resource_id for unit in entered}]
    context = {
        "units": tables.units(entered, inputs, request.now, may_edit=may_edit),
        "others": tables.other_resources(others, may_edit=may_edit),
    }
    return render_page(request, "reserves/real_time/units.html", context)


@requires(Permission.TRADE, Permission.OPERATE)
def edit_unit(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find_in_reserves(request, Resource.objects.select_related("market"), pk=pk)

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
    market, day, resource_id = request.market, posted_day(request), chosen_id(request, "resource")
    found = VisibleDesignations(request.user, market, *chosen_period(request, day), resource_id)
    hours = hourly_prices(current_dispatches(market, *day_bounds(day, market.zone)))
    context = {
        "day": day,
        "strip": hour_strip(request, day, hours),
        "resources": visible_to(request.user, market.resources.all()),
        "resource_id": resource_id,
        "hourly": tables.hourly_designations(found),
        "intervals": tables.five_minute_designations(found),
    }
    return render_page(request, "reserves/real_time/designations.html", context)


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
