"""The tables of the forward reserve market."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse

from core import formats
from core.web import tables
from core.web.tables import Column, Table
from reserves.models import Auction, PortfolioOffer, Trade, UnitStatus
from reserves.models.network import REST_OF_SYSTEM, SYSTEM
from reserves.queries.delivery import Holding, UnitHour
from rules.reserves.forward.auction import Coverage
from rules.reserves.forward.delivery import Limit
from rules.reserves.forward.wording import requirement_name
from rules.reserves.products import Product

AUCTION_TONES: dict[str, str] = {Auction.Status.OPEN: "good", Auction.Status.CLOSED: "warning"}
TRADE_TONES: dict[str, str] = {Trade.Status.CONFIRMED: "good", Trade.Status.PROPOSED: "warning"}

_PLACE = [tables.text("Zone", "zone_name"), tables.text("Product", "product")]
_SUBMISSION = [
    tables.moment("Saved at", "submitted_at"),
    tables.text("By", "user"),
    tables.text("Channel", "get_channel_display"),
]


def _mw(heading: str, source: tables.Source, **options: Any) -> Column:
    """Every digit, so that a shortfall of a few kW never shows as 0."""
    return Column(f"{heading} (MW)", source, formats.exact, "number", **options)


def _holder(is_shown: bool, source: str = "participant") -> list[Column]:
    return [tables.text("Participant", source)] if is_shown else []


def auctions(rows: QuerySet[Auction]) -> Table:
    columns = [
        tables.text("Season", lambda each: str(each.season), link=tables.own_page),
        tables.text(
            "Status", "get_status_display", tone=lambda each: AUCTION_TONES.get(each.status, "quiet")
        ),
        tables.moment("Offers close at", "closes_at"),
        tables.day("Obligations from", "first_date"),
        tables.day("Season ends", "season.last_date"),
        tables.number("Heat rate (Btu/kWh)", "heat_rate_btu_per_kwh"),
    ]
    return Table("auctions", columns, rows, "No auction yet. ISO staff open one before each season.")


def requirements(auction: Auction) -> Table:
    columns = [
        tables.text("Where", lambda each: each.zone or SYSTEM),
        tables.text("Met by", lambda each: "TMNSR" if each.product == Product.TMNSR else "TMNSR or TMOR"),
        _mw("Required", "mw"),
    ]
    return Table("requirements", columns, auction.requirements.select_related("zone"))


def prices(auction: Auction) -> Table:
    columns = [
        *_PLACE,
        tables.money("Price ($/MW-month)", "price"),
        tables.prose("What set it", "explanation"),
    ]
    return Table("prices", columns, auction.prices.select_related("zone"))


def awards(rows: QuerySet[Any], *, of_everyone: bool) -> Table:
    columns = [
        *_holder(of_everyone),
        *_PLACE,
        _mw("Awarded", "mw"),
        tables.money("Price ($/MW-month)", "price"),
        tables.money("If fully delivered ($/month)", lambda each: each.mw * each.price),
    ]
    return Table("awards", columns, rows.select_related("zone", "participant"), "No block was accepted.")


def coverage(rows: Sequence[Coverage], zone_names: Mapping[int, str]) -> Table:
    columns = [
        tables.text("Requirement", lambda each: requirement_name(each.requirement, zone_names)),
        _mw("Required", "requirement.mw"),
        _mw("Offered", "offered_mw"),
        _mw("Bought", "bought_mw"),
        _mw("Short", lambda each: each.short_mw or None, tone=lambda _: "bad"),
    ]
    return Table("coverage", columns, rows)


def portfolio_offers(rows: QuerySet[PortfolioOffer], *, of_everyone: bool) -> Table:
    columns = [
        *_holder(of_everyone),
        tables.text("Offer", str, link=tables.own_page),
        tables.text(
            "Status", offer_status, tone=lambda each: "good" if each.is_current and each.blocks else "quiet"
        ),
        tables.number("Blocks", lambda each: len(each.blocks)),
        _mw("Offered", lambda each: sum(block.mw for block in each.terms)),
        *_SUBMISSION,
    ]
    return Table("offers", columns, rows.select_related("participant", "user"), "No offer has been made.")


def offer_status(offer: PortfolioOffer) -> str:
    return "Replaced" if not offer.is_current else "In force" if offer.blocks else "Withdrawn"


def blocks(offer: PortfolioOffer, zone_names: Mapping[int, str]) -> Table:
    columns = [
        tables.text("Zone", lambda each: zone_names[each.zone] if each.zone else REST_OF_SYSTEM),
        tables.text("Product", "product.value"),
        _mw("Offered", "mw"),
        tables.money("Price ($/MW-month)", "price"),
    ]
    return Table("blocks", columns, offer.terms, "This version has no blocks, and so withdraws the offer.")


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
        *_PLACE,
        _mw("Traded", "mw"),
        tables.day("First day", "first_date"),
        tables.day("Last day", "last_date"),
    ]
    empty = "No trades. Once an auction has cleared, a holder can hand an obligation to another participant."
    return Table("trades", columns, rows.select_related("seller", "buyer", "zone"), empty)


def holdings(
    rows: Sequence[Holding], *, of_everyone: bool, is_hourly: bool, name: str = "obligations"
) -> Table:
    """Hour by hour, or else each obligation in its worst hour."""
    hourly = [
        _mw("Called, not produced", lambda each: each.delivery.not_produced_mw or None, tone=lambda _: "bad")
    ]
    columns = [
        *([tables.hour_ending()] if is_hourly else []),
        *_holder(of_everyone),
        tables.text("Zone", "zone_name"),
        tables.text("Product", "delivery.product.value"),
        _mw("Obligation", "delivery.obligation_mw"),
        _mw("Assigned", "delivery.assigned_mw"),
        _mw("Delivered" if is_hourly else "Expected", "delivery.delivered_mw"),
        _mw("Of which spare TMNSR", lambda each: each.delivery.stand_in_mw or None),
        _mw("Short", lambda each: each.delivery.short_mw or None, tone=lambda _: "bad"),
        *(hourly if is_hourly else []),
    ]
    return Table(name, columns, rows, "No obligation on this day.", page_size=200)


def unit_hours(rows: Sequence[UnitHour], *, is_hourly: bool) -> Table:
    columns = [
        tables.text("Resource", "unit.resource", link=energy_offer_url),
        tables.text("Product", "product.value"),
        *([] if is_hourly else [Column("Worst hour", "start", formats.hour_ending, "hour")]),
        tables.text("Status", "status.label"),
        _mw("Assigned", "limits.assigned_mw"),
        _mw("Capability", "limits.capability_mw"),
        _mw("At or above threshold", "limits.qualifying_mw"),
        _mw("Delivered" if is_hourly else "Expected", "limits.delivered_mw"),
        tables.text(
            "Limited by",
            binding_limit,
            tone=lambda each: "good" if each.limits.binding == Limit.ASSIGNED else "warning",
        ),
    ]
    return Table("resources", columns, rows, "No resource is assigned.", page_size=200)


def energy_offer_url(row: UnitHour) -> str:
    return reverse(
        "energy-offers", args=[row.unit.resource_id], query={"date": row.unit.assignment.operating_date}
    )


def binding_limit(row: UnitHour) -> str:
    if row.limits.binding == Limit.ASSIGNED:
        return "MW assigned"
    if row.status == UnitStatus.Status.UNAVAILABLE:
        return "Being unavailable"
    if not row.has_energy_offer:
        return "No energy offer"
    if row.limits.binding == Limit.THRESHOLD:
        return "MW offered at the threshold"
    return "Ramp rate" if row.status == UnitStatus.Status.ON_LINE else f"{row.product.minutes}-minute claim"


def coming_days(rows: Sequence[Any], url: str) -> Table:
    columns = [
        tables.day("Delivery day", "day", link=lambda each: f"{url}?date={each.day}"),
        _mw("Obligation", "obligation_mw"),
        _mw(
            "Assigned",
            "assigned_mw",
            tone=lambda each: "warning" if each.assigned_mw < each.obligation_mw else None,
        ),
    ]
    return Table("coming-days", columns, rows, "The season has no more open days.")


def assignment_versions(rows: QuerySet[Any]) -> Table:
    def listed(assignment: Any) -> str:
        units = assignment.units.all()
        return "; ".join(f"{u}: {formats.exact(u.tmnsr_mw)} and {formats.exact(u.tmor_mw)}" for u in units)

    columns = [
        tables.number("Version", "version"),
        tables.prose("TMNSR and TMOR (MW)", lambda each: listed(each) or "Nothing"),
        *_SUBMISSION,
    ]
    rows = rows.select_related("user").prefetch_related("units__resource")
    return Table("versions", columns, rows, "Nothing has been saved for this day.")


def fuel_indices(rows: QuerySet[Any]) -> Table:
    columns = [
        tables.day("Operating day", "operating_date"),
        Column("Fuel index ($/MMBtu)", "price_per_mmbtu", lambda value: formats.exact(value, 2), "number"),
        tables.moment("Recorded at", "recorded_at"),
    ]
    return Table("fuel-index", columns, rows, "None yet. ISO staff enter one for each delivery day.")


def activations(rows: QuerySet[Any]) -> Table:
    columns = [
        tables.hour_ending(),
        tables.text("Resource", "resource"),
        _mw("Called", "called_mw"),
        _mw("Produced", "produced_mw"),
        tables.moment("Recorded at", "recorded_at"),
    ]
    return Table(
        "activations", columns, rows.select_related("resource"), "No reserve was called on this day."
    )
