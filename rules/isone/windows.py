"""When each part of an offer closes (Market Rule 1 §III.14, offer parameters).

A window is open up to its deadline, and closed from that instant on.
"""

from datetime import date, datetime, timedelta
from zoneinfo import ZoneInfo

from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, OfferParameters
from rules.operating_day import DAY, HOUR, at_clock_time, day_of
from rules.resources import ResourceType
from rules.windows import HourWindow


def daily_deadline(day: date, zone: ZoneInfo, parameters: OfferParameters) -> datetime:
    """When the daily offer for `day` closes, on the day before."""
    return at_clock_time(day - DAY, parameters.daily_close_time, zone)


def hourly_deadline(start: datetime, parameters: OfferParameters) -> datetime:
    """When the last changes that selection will see close, a few minutes before the hour."""
    return start - timedelta(minutes=parameters.hourly_close_minutes)


def hour_window(
    start: datetime, type: ResourceType, zone: ZoneInfo, parameters: OfferParameters, *, redeclaration: bool
) -> HourWindow:
    """The deadline of each field. Status stays open until the hour ends, and so does a redeclaration."""
    end = start + HOUR
    if redeclaration:
        return HourWindow(dict.fromkeys(PHYSICAL_FIELDS, end))
    prices_at = hourly_deadline(start, parameters)
    is_generator = type == ResourceType.GENERATOR
    physical_at = daily_deadline(day_of(start, zone), zone, parameters) if is_generator else prices_at
    return HourWindow(
        dict.fromkeys(PHYSICAL_FIELDS, physical_at)
        | dict.fromkeys(FINANCIAL_FIELDS, prices_at)
        | {"available": end}
    )
