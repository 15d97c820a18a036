"""The pages on which staff set up zones and the network."""

from typing import Any

from django.http import HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from core.forms.rows import as_lines
from core.models import Market, Permission
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, posted, today
from reserves.forms.console import NetworkForm, ZoneForm, ZoneShareForm
from reserves.models import Zone
from reserves.queries.network import BusDetails, LineDetails, network_of
from reserves.services import zones as zone_services
from reserves.services.network import set_network
from reserves.tables import conditions as tables
from reserves.views.guards import find_in_reserves, in_reserve_market, staff_post
from rules.money import plain


@require_safe
@requires(Permission.READ_ALL)
@in_reserve_market
def zones(request: PortalRequest) -> HttpResponse:
    context = {
        "day": chosen_day(request),
        "zones": tables.zones(request.market, may_edit=request.user.can(Permission.OPERATE)),
        "shares": tables.zone_shares(request.market),
    }
    return render_page(request, "reserves/dispatch/zones.html", context)


@requires(Permission.OPERATE)
@in_reserve_market
def add_zone(request: PortalRequest) -> HttpResponse:
    about = "A part of the system that cannot import all the reserve it needs."
    page = FormPage(
        "Add a reserve zone", "Add the zone", "The zone is added.", reverse("reserve-zones"), about
    )
    save = bound(request, zone_services.create_zone, request.market)
    return page.respond(request, ZoneForm(posted(request)), save)


@requires(Permission.OPERATE)
def edit_zone(request: PortalRequest, pk: int) -> HttpResponse:
    zone = find_in_reserves(request, Zone.objects.select_related("market"), pk=pk)
    form = ZoneForm(
        posted(request), initial={"name": zone.name, "requirement_mw": plain(zone.requirement_mw)}
    )
    page = FormPage(zone.name, "Save", "The zone is saved.", reverse("reserve-zones"))
    return page.respond(request, form, bound(request, zone_services.change_zone, zone))


@requires(Permission.OPERATE)
@in_reserve_market
def set_share(request: PortalRequest) -> HttpResponse:
    about = "A zone’s forward reserve premium is charged to the load in it."
    page = FormPage("Place load in a zone", "Save", "The share is saved.", reverse("reserve-zones"), about)
    form = ZoneShareForm(posted(request), request.market, initial={"effective_date": today(request)})
    return page.respond(request, form, bound(request, zone_services.set_zone_share))


@requires(Permission.READ_ALL)
@in_reserve_market
def network(request: PortalRequest) -> HttpResponse:
    market = request.market

    def save(buses: list[dict[str, Any]], lines: list[dict[str, Any]]) -> None:
        given = [BusDetails(**bus) for bus in buses], [LineDetails(**line) for line in lines]
        bound(request, set_network, market)(*given)

    page = FormPage(
        "Network",
        "Save the network",
        "The network is saved, and holds from the next dispatch.",
        reverse("reserve-network"),
        about="A lossless DC network gives each bus its own LMP. With no buses, the market is one bus.",
        template="reserves/dispatch/form.html",
    )
    form = NetworkForm(staff_post(request), initial=_as_text(market))
    return page.respond(request, form, save, day=chosen_day(request), tab="network")


def _as_text(market: Market) -> dict[str, str]:
    buses, lines = network_of(market)
    return {
        "buses": as_lines((bus.name, bus.zone, plain(bus.load_weight)) for bus in buses),
        "lines": as_lines(
            (line.name, line.from_bus, line.to_bus, plain(line.reactance_pu), plain(line.limit_mw))
            for line in lines
        ),
    }
