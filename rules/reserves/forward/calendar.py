"""Seasons, delivery hours and deadlines (Market Rule 1 §III.9.1)."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, datetime
from zoneinfo import ZoneInfo

from rules.operating_day import (
    DAY,
    DayType,
    at_clock_time,
    day_type,
    days_between,
    hour_ending,
    hours_of,
)
from rules.reserves.forward.parameters import ForwardParameters

DELIVERY_HOURS_ENDING = range(8, 24)
_JUNE, _OCTOBER = 6, 10


@dataclass(frozen=True, slots=True)
class Season:
    """June to September, or October to May. Both dates are included."""

    first_date: date
    last_date: date

    def __str__(self) -> str:
        if self.first_date.month == _JUNE:
            return f"Summer {self.first_date.year}"
        return f"Winter {self.first_date.year}–{self.last_date:%y}"

    @property
    def following(self) -> "Season":
        return season_of(self.last_date + DAY)


def season_of(day: date) -> Season:
    """The season that holds a day.

    >>> str(season_of(date(2026, 5, 31))), str(season_of(date(2026, 6, 1)))
    ('Winter 2025–26', 'Summer 2026')
    """
    if _JUNE <= day.month < _OCTOBER:
        return Season(date(day.year, _JUNE, 1), date(day.year, _OCTOBER, 1) - DAY)
    year = day.year if day.month >= _OCTOBER else day.year - 1
    return Season(date(year, _OCTOBER, 1), date(year + 1, _JUNE, 1) - DAY)


def is_delivery_day(day: date) -> bool:
    """A weekday that is not a NERC holiday."""
    return day_type(day) == DayType.WEEKDAY


def delivery_days(first: date, last: date) -> list[date]:
    return list(filter(is_delivery_day, days_between(first, last)))


def nearest_delivery_day(day: date, *, backward: bool = False) -> date:
    """The day itself if it is a delivery day, or else the next one, or the one before."""
    while not is_delivery_day(day):
        day += -DAY if backward else DAY
    return day


def delivery_hours(day: date, zone: ZoneInfo) -> list[datetime]:
    """The starts of HE08 to HE23, or nothing on a weekend or a holiday."""
    hours = hours_of(day, zone) if is_delivery_day(day) else []
    return [start for start in hours if hour_ending(start, zone) in DELIVERY_HOURS_ENDING]


def delivery_hours_in_month(day: date) -> int:
    """What a monthly price is divided by. May 2026 has 21 weekdays, and one is Memorial Day.

    >>> delivery_hours_in_month(date(2026, 5, 12))
    320
    """
    last = day.replace(day=monthrange(day.year, day.month)[1])
    return len(delivery_days(day.replace(day=1), last)) * len(DELIVERY_HOURS_ENDING)


def trade_deadline(day: date, zone: ZoneInfo, parameters: ForwardParameters) -> datetime:
    """When the day-ahead market for `day` closes, and with it trades of that day's obligations."""
    return at_clock_time(day - DAY, parameters.day_ahead_close_time, zone)


def assignment_deadline(day: date, zone: ZoneInfo, parameters: ForwardParameters) -> datetime:
    return at_clock_time(day - DAY, parameters.assignment_close_time, zone)
