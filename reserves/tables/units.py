"""The tables of reserve units, and of what the dispatch gave them."""

from collections.abc import Sequence
from datetime import datetime

from django.urls import reverse

from core.models import Resource
from core.web import tables
from core.web.tables import Table
from reserves.dispatch_inputs import DayInputs
from reserves.models import Unit, UnitStatus, Workings
from reserves.queries.designations import Designation, VisibleDesignations
from reserves.tables import columns
from reserves.tables.columns import rounded_megawatts
from rules.money import plain
from rules.resources import ResourceType

_UNIT, _STATUS = tables.prose("Unit", "name"), tables.prose("Status", "status")
_GIVEN = [
    rounded_megawatts("Output", "output_mw"),
    *columns.by_product(rounded_megawatts, lambda row: row.designated_mw),
]
_REGULATION, _LMP = rounded_megawatts("Regulation", "regulation_mw"), columns.price("LMP", "lmp")
_PRICES = [_LMP, *columns.by_product(columns.price, lambda row: row.reserve_prices)]


def units(rows: Sequence[Unit], inputs: DayInputs, now: datetime, *, may_edit: bool) -> Table:
    shown = [
        tables.prose("Unit", str, link=(lambda unit: _edit_url(unit.resource)) if may_edit else None),
        columns.zone(),
        *([tables.text("Bus", "bus")] if inputs.places.buses else []),
        tables.prose("Response rates (MW/min)", _rates_in_words),
        columns.megawatts("Claimed in 10 minutes", "claimed_10_mw"),
        columns.megawatts("Claimed in 30 minutes", "claimed_30_mw"),
        tables.prose("Now", lambda unit: _standing(unit, inputs, now)),
        tables.text(
            "Offer",
            lambda _: "Energy offer",
            link=lambda unit: reverse("energy-offers", args=[unit.resource_id]),
        ),
    ]
    return Table("units", shown, rows, "None yet. Each begins as a registered resource.")


def other_resources(rows: Sequence[Resource], *, may_edit: bool) -> Table:
    shown = [
        tables.prose("Resource", "name", link=_edit_url if may_edit else None),
        tables.text("Type", "get_type_display"),
    ]
    return Table("other-resources", shown, rows, "There are no others.")


def hourly_designations(found: VisibleDesignations) -> Table:
    shown = [tables.hour_ending(), _UNIT, *_GIVEN, *_PRICES]
    empty = "No unit of yours was in a dispatch then. Choose another time, or enter one under Units."
    return Table("hourly-designations", shown, found.by_hour, empty, page_size=25)


def five_minute_designations(found: VisibleDesignations) -> Table:
    shown = [
        columns.interval(link="dispatch.get_absolute_url"),
        _UNIT,
        _STATUS,
        *_GIVEN,
        _REGULATION,
        *_PRICES,
    ]
    return Table("five-minute-designations", shown, found.by_interval, page_size=36)


def designations_of(workings: Workings, rows: Sequence[Designation]) -> Table:
    started = rounded_megawatts("Started from", lambda row: workings.case.starting_mw.get(row.name))
    shown = [_UNIT, columns.zone(lambda row: row.member.zone), _STATUS, started, *_GIVEN, _REGULATION, _LMP]
    return Table("designations", shown, rows, page_size=200)


def _edit_url(resource: Resource) -> str:
    return reverse("edit-unit", args=[resource.pk])


def _standing(unit: Unit, inputs: DayInputs, now: datetime) -> str:
    if unit.resource.type == ResourceType.DEMAND_RESPONSE:
        return "It takes part through its hourly blocks."
    absence, status = inputs.absence(unit, now), inputs.statuses.at(unit.resource_id, now)
    return f"Left out. {absence}" if absence or not status else UnitStatus.Status(status).label


def _rates_in_words(unit: Unit) -> str:
    *lower, top = unit.rates
    ranges = [f"{plain(rate.mw_per_min)} up to {plain(rate.up_to_mw)} MW" for rate in lower]
    return ", then ".join([*ranges, plain(top.mw_per_min)])
