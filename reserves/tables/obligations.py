"""The tables of forward reserve trades, assignments and delivery."""

from collections.abc import Sequence
from datetime import datetime

from django.db.models import QuerySet
from django.urls import reverse

from core import formats
from core.web import tables
from core.web.tables import Column, Table
from reserves.models import Activation, Assignment, FuelIndex, Trade, UnitStatus
from reserves.queries.delivery import AssignedHour, DayTotals, Holding
from reserves.tables.columns import SUBMISSION, megawatts, participant, shortfall, zone
from rules.reserves.forward.delivery import Limit

TRADE_TONES: dict[str, str] = {Trade.Status.CONFIRMED: "good", Trade.Status.PROPOSED: "warning"}


def trades(rows: QuerySet[Trade], now: datetime) -> Table:
    columns = [
        tables.text("Trade", str, link=tables.own_page),
        tables.text(
            "Status",
            lambda each: each.status_at(now).capitalize(),
            tone=lambda each: TRADE_TONES.get(each.status_at(now), "quiet"),
        ),
        tables.text("Seller", "seller"),
        tables.text("Buyer", "buyer"),
        zone(),
        tables.text("Product", "product"),
        megawatts("Traded", "mw"),
        tables.day("First day", "first_date"),
        tables.day("Last day", "last_date"),
    ]
    empty = "No trades. Once an auction has cleared, a holder can hand an obligation to another participant."
    return Table("trades", columns, rows.select_related("seller", "buyer", "zone"), empty)


def holdings(
    rows: Sequence[Holding], *, of_everyone: bool, is_hourly: bool, name: str = "obligations"
) -> Table:
    """Hour by hour, or else each obligation in its worst hour."""
    hourly = [shortfall("Called, not produced", lambda each: each.delivery.not_produced_mw)]
    columns = [
        *([tables.hour_ending()] if is_hourly else []),
        *participant(is_shown=of_everyone),
        zone(),
        tables.text("Product", "delivery.product.value"),
        megawatts("Obligation", "delivery.obligation_mw"),
        megawatts("Assigned", "delivery.assigned_mw"),
        megawatts("Delivered" if is_hourly else "Expected", "delivery.delivered_mw"),
        megawatts("Of which spare TMNSR", lambda each: each.delivery.stand_in_mw or None),
        shortfall("Short", lambda each: each.delivery.short_mw),
        *(hourly if is_hourly else []),
    ]
    return Table(name, columns, rows, "No obligation on this day.", page_size=200)


def unit_hours(rows: Sequence[AssignedHour], *, is_hourly: bool) -> Table:
    columns = [
        tables.text("Resource", "unit.resource", link=_energy_offer_url),
        tables.text("Product", "product.value"),
        *([] if is_hourly else [Column("Worst hour", "start", formats.hour_ending, "hour")]),
        tables.text("Status", "status.label"),
        megawatts("Assigned", "limits.assigned_mw"),
        megawatts("Capability", "limits.capability_mw"),
        megawatts("At or above threshold", "limits.qualifying_mw"),
        megawatts("Delivered" if is_hourly else "Expected", "limits.delivered_mw"),
        tables.text(
            "Limited by",
            _binding_limit,
            tone=lambda each: "good" if each.limits.binding == Limit.ASSIGNED else "warning",
        ),
    ]
    return Table("resources", columns, rows, "No resource is assigned.", page_size=200)


def _energy_offer_url(row: AssignedHour) -> str:
    return reverse(
        "energy-offers", args=[row.unit.resource_id], query={"date": row.unit.assignment.operating_date}
    )


def _binding_limit(row: AssignedHour) -> str:
    if row.limits.binding == Limit.ASSIGNED:
        return "MW assigned"
    if row.status is None:
        return "No status from staff"
    if row.status == UnitStatus.Status.UNAVAILABLE:
        return "Being unavailable"
    if not row.has_energy_offer:
        return "No energy offer"
    if row.limits.binding == Limit.THRESHOLD:
        return "MW offered at the threshold"
    return "Ramp rate" if row.status == UnitStatus.Status.ON_LINE else f"{row.product.minutes}-minute claim"


def coming_days(rows: Sequence[DayTotals], url: str) -> Table:
    columns = [
        tables.day("Delivery day", "day", link=lambda each: f"{url}?date={each.day}"),
        megawatts("Obligation", "obligation_mw"),
        megawatts(
            "Assigned",
            "assigned_mw",
            tone=lambda each: "warning" if each.assigned_mw < each.obligation_mw else None,
        ),
    ]
    return Table("coming-days", columns, rows, "The season has no more open days.")


def assignment_versions(rows: QuerySet[Assignment]) -> Table:
    def listed(assignment: Assignment) -> str:
        units = assignment.units.all()
        return "; ".join(f"{u}: {formats.exact(u.tmnsr_mw)} and {formats.exact(u.tmor_mw)}" for u in units)

    columns = [
        tables.number("Version", "version"),
        tables.prose("TMNSR and TMOR (MW)", lambda each: listed(each) or "Nothing"),
        *SUBMISSION,
    ]
    rows = rows.select_related("user").prefetch_related("units__resource")
    return Table("versions", columns, rows, "Nothing has been saved for this day.")


def fuel_indices(rows: QuerySet[FuelIndex]) -> Table:
    columns = [
        tables.day("Operating day", "operating_date"),
        Column("Fuel index ($/MMBtu)", "price_per_mmbtu", lambda value: formats.exact(value, 2), "number"),
        tables.moment("Recorded at", "recorded_at"),
    ]
    return Table("fuel-index", columns, rows, "None yet. ISO staff enter one for each delivery day.")


def activations(rows: QuerySet[Activation]) -> Table:
    columns = [
        tables.hour_ending(),
        tables.text("Resource", "resource"),
        megawatts("Called", "called_mw"),
        megawatts("Produced", "produced_mw"),
        tables.moment("Recorded at", "recorded_at"),
    ]
    return Table(
        "activations", columns, rows.select_related("resource"), "No reserve was called on this day."
    )
