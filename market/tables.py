"""Columns that several of the market's pages share."""

from calendar import month_name
from dataclasses import replace
from decimal import Decimal
from typing import Any

from django.utils import timezone

from core import formats
from core.web import tables
from market.models import Award
from market.models.requirements import DAY_TYPES
from rules.selection_words import SelectionWords


def result_of(award: Award) -> str:
    return "Part of the hour" if award.is_partial else "Selected" if award.is_selected else "Not selected"


def tone_of(award: Award) -> str:
    return "warning" if award.is_partial else "good" if award.is_selected else "quiet"


def why(award: Award) -> str:
    times = [" to ".join(f"{timezone.localtime(edge):%H:%M:%S}" for edge in each) for each in award.periods]
    return f"{award.explanation} Assigned {' and '.join(times)}." if award.is_partial else award.explanation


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


def difference_columns(words: SelectionWords) -> list[tables.Column]:
    return [
        tables.text("Month", lambda row: month_name[row.month]),
        tables.text("Day type", lambda row: DAY_TYPES[row.day_type]),
        tables.number("Hour ending", "hour_ending"),
        *(
            tables.number(term.worded(f"{{}} {where}"), f"{side}.{amount}_mw")
            for amount, term in words.amounts.items()
            for side, where in (("old", "there"), ("new", "here"))
        ),
    ]


def schedule_file_columns(words: SelectionWords) -> list[tables.Column]:
    """These are the file format's own headings, so that an export can be imported again."""
    return [
        tables.number("month", lambda item: item[0][0]),
        tables.text("day_type", lambda item: item[0][1].value),
        tables.number("hour_ending", lambda item: item[0][2]),
        tables.number("capacity_mw", lambda item: item[1].capacity_mw),
        *([tables.number("service_mw", lambda item: item[1].service_mw)] if words.service else []),
    ]
