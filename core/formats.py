"""How numbers and times are written for people, in pages and PDFs. Times are in the active time zone."""

from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.utils import timezone

from rules.money import rounded
from rules.operating_day import hour_label

BLANK = "–"

Number = Decimal | float | int


def market_zone() -> ZoneInfo:
    return timezone.get_current_timezone()


def number(value: Number | None, places: int = 0) -> str:
    if value is None:
        return BLANK
    return f"{rounded(value, places):,}".replace("-", "−")


def exact(value: Number | None, least_places: int = 0) -> str:
    """Every digit that a value has, padded to `least_places`."""
    if value is None:
        return BLANK
    places = -int(Decimal(str(value)).normalize().as_tuple().exponent)
    return number(value, max(least_places, places))


def dollars(value: Number | None) -> str:
    if value is None:
        return BLANK
    return f"{'−' if rounded(value, 2) < 0 else ''}${number(abs(rounded(value, 2)), 2)}"


def day(value: date | None) -> str:
    if isinstance(value, datetime):
        value = timezone.localdate(value)
    return f"{value:%a} {value.day} {value:%b %Y}" if value else BLANK


def moment(value: datetime | None) -> str:
    return f"{timezone.localtime(value):%Y-%m-%d %H:%M:%S %Z}" if value else BLANK


def clock(value: datetime | None) -> str:
    return f"{timezone.localtime(value):%H:%M %Z}" if value else BLANK


def hour_ending(start: datetime | None) -> str:
    return f"HE{hour_label(start, market_zone())}" if start else BLANK


def hour(start: datetime | None) -> str:
    return f"{day(start)} {hour_ending(start)}" if start else BLANK


def count(quantity: int, noun: str) -> str:
    return f"{quantity:,} {noun}{'' if quantity == 1 else 's'}"


def percent(fraction: Number | None, places: int = 1) -> str:
    """A fraction of 1 as a number out of 100, without the sign."""
    return BLANK if fraction is None else number(Decimal(str(fraction)) * 100, places)
