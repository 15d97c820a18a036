"""The tables of a day's dispatches, and of one dispatch's workings. They are for the operator alone."""

from collections.abc import Sequence

from django.urls import reverse

from core.web import tables
from core.web.tables import Table
from reserves.models import Dispatch
from reserves.postings import title_of
from reserves.tables import columns
from reserves.tables.columns import price, rounded_megawatts, shortfall
from reserves.tables.prices import set_by
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.resources import NO_ZONE


def dispatches(rows: Sequence[Dispatch]) -> Table:
    shown = [
        columns.interval(link=_workings_url),
        set_by(_workings_url),
        columns.LOAD,
        columns.ENERGY_PRICE,
        *columns.reserve_prices([NO_ZONE], lambda dispatch: dispatch.posting.reserve_prices),
        tables.number("Version", "version"),
        tables.moment("Ran", "ran_at"),
    ]
    return Table("dispatches", shown, rows, "Nothing has been dispatched here yet.", page_size=24)


def covers(outcome: Outcome) -> Table:
    shown = [
        tables.prose("Requirement", title_of),
        rounded_megawatts("Required", "required_mw"),
        rounded_megawatts("Available", "available_mw"),
        shortfall("Short", lambda cover: cover.short_mw),
        price("Shadow price", "shadow_price"),
    ]
    return Table("requirements", shown, outcome.covers)


def islands(outcome: Outcome) -> Table:
    shown = [
        tables.number("Buses", lambda island: len(island.buses)),
        columns.LOAD,
        shortfall("Unserved", lambda island: island.unserved_mw),
        shortfall("Surplus", lambda island: island.surplus_mw),
        columns.ENERGY_PRICE,
        tables.prose("Marginal", lambda island: ", ".join(island.cause.resources) or None),
    ]
    return Table("energy", shown, outcome.islands)


def binding_lines(outcome: Outcome) -> Table:
    shown = [
        tables.text("Line", "name"),
        rounded_megawatts("Limit", "limit_mw"),
        shortfall("Overload", lambda line: line.overload_mw),
        price("Shadow price", "shadow_price"),
    ]
    return Table("binding-lines", shown, outcome.binding_lines, "No line is at its limit.")


def contingencies(outcome: Outcome) -> Table:
    shown = [tables.prose("Contingency", "resource"), rounded_megawatts("Size", "mw")]
    return Table("contingencies", shown, outcome.contingencies, "Nothing is on line to be lost.")


def _workings_url(dispatch: Dispatch) -> str:
    return reverse("dispatch", args=[dispatch.pk])
