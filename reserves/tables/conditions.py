"""The tables of what staff tell the dispatch: load, statuses and zones."""

from datetime import datetime
from functools import partial
from typing import Any

from django.urls import reverse

from core import formats
from core.models import Market
from core.web import tables
from core.web.tables import Table
from reserves.five_minutes import intervals_between
from reserves.models import Unit, ZoneShare
from reserves.models.network import SYSTEM
from reserves.queries.conditions import Loads, Statuses
from reserves.queries.dispatches import mean_of
from reserves.tables.columns import megawatts, rounded_megawatts
from rules.errors import MissingData
from rules.money import ZERO
from rules.operating_day import HOUR


def load(loads: Loads, hours: list[datetime]) -> Table:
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
    columns = [
        tables.hour_ending(lambda hour: hour),
        rounded_megawatts("Total", totals.get),
        tables.prose("Source", source),
        *(
            rounded_megawatts(place, partial(mean_entered, place))
            for place in sorted(places, key=lambda place: (place != SYSTEM, place))
        ),
    ]
    return Table("load", columns, hours)


def statuses(units: list[Unit], start: datetime, end: datetime) -> Table:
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

    columns = [
        tables.prose("Unit", str),
        tables.text(
            "As the day begins", opening, tone=lambda unit: not changes[unit.resource_id] and "warning"
        ),
        tables.prose("Then", later),
    ]
    return Table(
        "statuses", columns, units, "There are no reserve units yet. Enter some under Real-time reserves."
    )


def zones(market: Market, *, may_edit: bool) -> Table:
    columns = [
        tables.text(
            "Zone", "name", link=(lambda zone: reverse("edit-zone", args=[zone.pk])) if may_edit else None
        ),
        megawatts("Real-time requirement", "requirement_mw"),
    ]
    return Table(
        "zones", columns, market.reserve_zones.all(), "There are none, so only the system holds reserve."
    )


def zone_shares(market: Market) -> Table:
    columns = [
        tables.prose("Participant", "participant"),
        tables.text("Zone", "zone"),
        tables.day("From", "effective_date"),
        tables.number("Part of its load (%)", "share_percent", 2),
    ]
    shares = ZoneShare.objects.filter(zone__market=market).select_related("participant", "zone")
    rows = shares.order_by("-effective_date", "participant__name", "zone__name")
    return Table("load-in-zones", columns, rows, "All load counts as in the rest of the system.")
