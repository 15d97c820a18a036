"""Columns of regulation and energy prices."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from core import formats
from core.web import tables
from rules.selection_words import SelectionWords


def exact_price(heading: str, source: tables.Source) -> tables.Column:
    """An hourly mean can have more places than cents, and is settled on all of them."""
    return replace(tables.money(heading, source), show=lambda value: formats.exact(value, 2))


def price_columns(words: SelectionWords, within: str = "") -> list[tables.Column]:
    """The market's prices, of a row or of the row's attribute `within`."""
    columns = [exact_price(str(term), f"{within}.{name}".lstrip(".")) for name, term in words.prices.items()]
    if words.total_price is None:
        return columns

    def total(row: Any) -> Decimal | None:
        prices = getattr(row, within) if within else row
        return prices and prices.capacity_price + prices.service_price

    return [exact_price(str(words.total_price), total), *columns]


def marginal_factor_columns(words: SelectionWords) -> list[tables.Column]:
    source = "marginal_benefits_factor"
    return (
        [tables.number("Marginal benefits factor", source, 4)] if "benefits_factor" in words.figures else []
    )


STAGE = tables.text(
    "Stage", "get_stage_display", tone=lambda row: "good" if row.stage == "final" else "quiet"
)
SOURCE = tables.text("Source", lambda price: price.source.capitalize())
