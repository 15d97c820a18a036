"""The pages on which staff enter load, say which units are on line, and switch the schedule."""

from datetime import datetime
from typing import Any

from django.http import HttpResponse

from core.models import Permission
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_day, requires
from core.web.request import PortalRequest
from reserves.five_minutes import interval_of
from reserves.forms.batches import as_one_entry
from reserves.forms.console import LoadForm, SettingsForm, StatusForm
from reserves.places import Places
from reserves.queries.conditions import Loads, settings_of, units_of
from reserves.services import conditions
from reserves.tables import conditions as tables
from reserves.views.guards import in_reserve_market, staff_post
from reserves.views.hours import on_day
from rules.operating_day import day_bounds, hours_of


@requires(Permission.READ_ALL)
@in_reserve_market
def load(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    places = Places.of(market)
    form = LoadForm(staff_post(request), market, day, places)

    def save(**_: Any) -> None:
        with as_one_entry():
            bound(request, conditions.enter_loads, market)(form.figures)

    page = FormPage(
        "Load",
        "Save the load",
        "The load is saved. Intervals that are already dispatched change only if they are run again.",
        on_day("dispatch-load", day),
        about="Where none is entered, the dispatch uses the system load that was imported for the hour.",
        template="reserves/dispatch/form.html",
    )
    loads = Loads(market, places, *day_bounds(day, market.zone))
    table = tables.load(loads, hours_of(day, market.zone))
    return page.respond(request, form, save, day=day, tab="load", table=table)


@requires(Permission.READ_ALL)
@in_reserve_market
def statuses(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = StatusForm(staff_post(request), market, day, interval_of(request.now))

    def save(resources: Any, start: datetime, status: str) -> None:
        given = [conditions.StatusChange(resource, start, status) for resource in resources]
        with as_one_entry(resource="resources"):
            bound(request, conditions.set_statuses, market)(given)

    page = FormPage(
        "Units on line",
        "Save the status",
        "The status is saved.",
        on_day("unit-statuses", day),
        about="The dispatch never starts or stops a unit. One that has never had a status takes no part.",
        template="reserves/dispatch/form.html",
    )
    table = tables.statuses(list(units_of(market)), *day_bounds(day, market.zone))
    return page.respond(request, form, save, day=day, tab="statuses", table=table)


@requires(Permission.READ_ALL)
@in_reserve_market
def settings(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    page = FormPage(
        "Dispatch settings",
        "Save",
        "The settings are saved.",
        on_day("dispatch-settings", day),
        about="Penalty factors, and how requirements are sized from contingencies, are under Parameters.",
        template="reserves/dispatch/form.html",
    )
    form = SettingsForm(staff_post(request), instance=settings_of(request.market))
    save = bound(request, conditions.change_settings, request.market)
    return page.respond(request, form, save, day=day, tab="settings")
