"""The five-minute intervals in which the dispatch runs."""

from datetime import datetime
from zoneinfo import ZoneInfo

from rules.intervals import INTERVAL
from rules.operating_day import hour_of


def place_in_hour(instant: datetime) -> int:
    """Which of its hour's twelve intervals holds an instant, counted from 0."""
    return (instant - hour_of(instant)) // INTERVAL


def interval_of(instant: datetime) -> datetime:
    return hour_of(instant) + place_in_hour(instant) * INTERVAL


def intervals_between(start: datetime, end: datetime) -> list[datetime]:
    """The start of every interval that overlaps [start, end)."""
    first = interval_of(start)
    return [first + n * INTERVAL for n in range(-((first - end) // INTERVAL))]


def interval_name(start: datetime, zone: ZoneInfo) -> str:
    """An interval as people write it, such as `2026-05-01 07:35 EDT`."""
    return f"{start.astimezone(zone):%Y-%m-%d %H:%M %Z}"
