"""The pages on which staff enter load, say which units are on line, and switch the schedule."""

from datetime import datetime
from functools import partial
from typing import Any

from django.http import HttpResponse

from core import formats
from core.models import Permission
from core.web import tables
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_day, requires
from core.web.request import PortalRequest
from reserves import dispatch_tables as columns
from reserves.five_minutes import interval_of, intervals_between
from reserves.forms.realtime import LoadForm, SettingsForm, StatusForm
from reserves.models import Unit
from reserves.models.network import SYSTEM
from reserves.places import Places
from reserves.queries.conditions import Loads, Statuses, settings_of, units_of
from reserves.queries.dispatches import mean_of
from reserves.services import conditions
from reserves.views.steps import as_one_entry, console_form, in_reserve_market, on_day
from rules.errors import MissingData
from rules.money import ZERO
from rules.operating_day import HOUR, day_bounds, hours_of


@requires(Permission.READ_ALL)
@in_reserve_market
def load(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    places = Places.of(market)
    form = LoadForm(console_form(request), market, day, places)

    def save(**_: Any) -> None:
        with as_one_entry():
            bound(request, conditions.enter_loads, market)(form.figures)

    page = FormPage(
        "Load",
        "Save the load",
        "The load is saved. Intervals that are already dispatched change only if they are run again.",
        on_day("dispatch-load", day),
        about="Where none is entered, the dispatch uses the system load that was imported for the hour.",
        template="reserves/realtime/console_form.html",
    )
    loads = Loads(market, places, *day_bounds(day, market.zone))
    table = _load_table(loads, hours_of(day, market.zone))
    return page.respond(request, form, save, day=day, tab="load", table=table)


@requires(Permission.READ_ALL)
@in_reserve_market
def statuses(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = StatusForm(console_form(request), market, day, interval_of(request.now))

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
        template="reserves/realtime/console_form.html",
    )
    table = _status_table(list(units_of(market)), *day_bounds(day, market.zone))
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
        template="reserves/realtime/console_form.html",
    )
    form = SettingsForm(console_form(request), instance=settings_of(request.market))
    save = bound(request, conditions.change_settings, request.market)
    return page.respond(request, form, save, day=day, tab="settings")


def _load_table(loads: Loads, hours: list[datetime]) -> tables.Table:
    """The hour's means: of what is dispatched, and of what was entered for each place."""
    entered = {
        hour: [loads.entered_at(start) for start in intervals_between(hour, hour + HOUR)] for hour in hours
    }
    totals, faults = {}, {}
    for hour in hours:
        try:
            starts = intervals_between(hour, hour + HOUR)
            totals[hour] = mean_of([sum(loads.at(start).values(), ZERO) for start in starts])
        except MissingData as refusal:
            faults[hour] = str(refusal)

    def mean_entered(place: str, hour: datetime) -> Any:
        given = [each[place] for each in entered[hour] if place in each]
        return mean_of(given) if given else None

    def source(hour: datetime) -> str:
        return faults.get(hour) or ("Entered" if any(entered[hour]) else "Imported system load")

    places = {place for figures in entered.values() for each in figures for place in each}
    load_columns = [
        tables.hour_ending(lambda hour: hour),
        columns.mean_megawatts("Total", totals.get),
        tables.prose("Source", source),
        *(
            columns.mean_megawatts(place, partial(mean_entered, place))
            for place in sorted(places, key=lambda place: (place != SYSTEM, place))
        ),
    ]
    return tables.Table("load", load_columns, hours)


def _status_table(units: list[Unit], start: datetime, end: datetime) -> tables.Table:
    changes = Statuses([unit.resource_id for unit in units], start, end).changes

    def opening(unit: Unit) -> str:
        begun = [each for each in changes[unit.resource_id] if each.start <= start]
        return begun[0].get_status_display() if begun else "None"

    def later(unit: Unit) -> str | None:
        during = [each for each in changes[unit.resource_id] if each.start > start]
        return (
            "; ".join(f"{each.get_status_display()} from {formats.clock(each.start)}" for each in during)
            or None
        )

    status_columns = [
        tables.prose("Unit", str),
        tables.text(
            "As the day begins", opening, tone=lambda unit: not changes[unit.resource_id] and "warning"
        ),
        tables.prose("Then", later),
    ]
    return tables.Table("statuses", status_columns, units, "Enter units under Reserve units first.")
