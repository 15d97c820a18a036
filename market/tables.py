"""Columns that several of the market's pages share."""

from calendar import month_name
from dataclasses import replace

from django.utils import timezone

from core import formats
from core.web import tables
from market.models import Award
from market.models.requirements import DAY_TYPES


def result_of(award: Award) -> str:
    return "Part of the hour" if award.is_partial else "Selected" if award.is_selected else "Not selected"


def tone_of(award: Award) -> str:
    return "warning" if award.is_partial else "good" if award.is_selected else "quiet"


def why(award: Award) -> str:
    times = [" to ".join(f"{timezone.localtime(edge):%H:%M:%S}" for edge in each) for each in award.periods]
    return f"{award.explanation} Assigned {' and '.join(times)}." if award.is_partial else award.explanation


def exact_price(heading: str, source: str) -> tables.Column:
    """An hourly mean can have more places than cents, and is settled on all of them."""
    return replace(tables.money(heading, source), show=lambda value: formats.exact(value, 2))


PRICES = [
    exact_price("Capacity price ($/MW)", "capacity_price"),
    exact_price("Service price ($/MW)", "service_price"),
]
STAGE = tables.text(
    "Stage", "get_stage_display", tone=lambda row: "good" if row.stage == "final" else "quiet"
)
SOURCE = tables.text("Source", lambda price: price.source.capitalize())

DIFFERENCES = [
    tables.text("Month", lambda row: month_name[row.month]),
    tables.text("Day type", lambda row: DAY_TYPES[row.day_type]),
    tables.number("Hour ending", "hour_ending"),
    tables.number("Capacity there (MW)", "old.capacity_mw"),
    tables.number("Capacity here (MW)", "new.capacity_mw"),
    tables.number("Service there (MW)", "old.service_mw"),
    tables.number("Service here (MW)", "new.service_mw"),
]

# These are the file format's own headings, so that an export can be imported again.
SCHEDULE_FILE = [
    tables.number("month", lambda item: item[0][0]),
    tables.text("day_type", lambda item: item[0][1].value),
    tables.number("hour_ending", lambda item: item[0][2]),
    tables.number("capacity_mw", lambda item: item[1].capacity_mw),
    tables.number("service_mw", lambda item: item[1].service_mw),
]
