"""The tables of forward reserve auctions."""

from collections.abc import Mapping, Sequence

from django.db.models import QuerySet

from core.web import tables
from core.web.tables import Table
from reserves.models import Auction, AuctionAward, PortfolioOffer
from reserves.models.network import SYSTEM
from reserves.tables.columns import SUBMISSION, megawatts, participant, shortfall, zone
from rules.reserves.forward.auction import Coverage
from rules.reserves.forward.wording import requirement_name
from rules.reserves.products import Product

AUCTION_TONES: dict[str, str] = {Auction.Status.OPEN: "good", Auction.Status.CLOSED: "warning"}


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
        megawatts("Required", "mw"),
    ]
    return Table("requirements", columns, auction.requirements.select_related("zone"))


def prices(auction: Auction) -> Table:
    columns = [
        zone(),
        tables.text("Product", "product"),
        tables.money("Price ($/MW-month)", "price"),
        tables.prose("What set it", "explanation"),
    ]
    return Table("prices", columns, auction.prices.select_related("zone"))


def awards(rows: QuerySet[AuctionAward], *, of_everyone: bool) -> Table:
    columns = [
        *participant(is_shown=of_everyone),
        zone(),
        tables.text("Product", "product"),
        megawatts("Awarded", "mw"),
        tables.money("Price ($/MW-month)", "price"),
        tables.money("If fully delivered ($/month)", lambda each: each.mw * each.price),
    ]
    return Table("awards", columns, rows.select_related("zone", "participant"), "No block was accepted.")


def coverage(rows: Sequence[Coverage], zone_names: Mapping[int, str]) -> Table:
    columns = [
        tables.text("Requirement", lambda each: requirement_name(each.requirement, zone_names)),
        megawatts("Required", "requirement.mw"),
        megawatts("Offered", "offered_mw"),
        megawatts("Bought", "bought_mw"),
        shortfall("Short", lambda each: each.short_mw),
    ]
    return Table("coverage", columns, rows)


def portfolio_offers(rows: QuerySet[PortfolioOffer], *, of_everyone: bool) -> Table:
    columns = [
        *participant(is_shown=of_everyone),
        tables.text("Offer", str, link=tables.own_page),
        tables.text(
            "Status", offer_status, tone=lambda each: "good" if each.is_current and each.blocks else "quiet"
        ),
        tables.number("Blocks", lambda each: len(each.blocks)),
        megawatts("Offered", lambda each: sum(block.mw for block in each.terms)),
        *SUBMISSION,
    ]
    return Table("offers", columns, rows.select_related("participant", "user"), "No offer has been made.")


def offer_status(offer: PortfolioOffer) -> str:
    return "Replaced" if not offer.is_current else "In force" if offer.blocks else "Withdrawn"


def blocks(offer: PortfolioOffer, zone_names: Mapping[int, str]) -> Table:
    columns = [
        zone(lambda each: zone_names.get(each.zone)),
        tables.text("Product", "product.value"),
        megawatts("Offered", "mw"),
        tables.money("Price ($/MW-month)", "price"),
    ]
    return Table("blocks", columns, offer.terms, "This version has no blocks, and so withdraws the offer.")
