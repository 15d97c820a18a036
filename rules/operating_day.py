"""Operating days, hour-ending labels and day types. Every instant here is aware, and returned in UTC."""

from calendar import MONDAY, SATURDAY, SUNDAY, THURSDAY
from datetime import UTC, date, datetime, time, timedelta
from enum import StrEnum
from functools import cache
from zoneinfo import ZoneInfo

HOUR = timedelta(hours=1)
SECONDS_PER_HOUR = 3600
DAY = timedelta(days=1)
EASTERN = ZoneInfo("America/New_York")


class DayType(StrEnum):
    WEEKDAY = "weekday"
    SATURDAY = "saturday"
    SUNDAY = "sunday"


def at_clock_time(day: date, clock: time, zone: ZoneInfo) -> datetime:
    """The instant at which the market's wall clock shows `clock` on `day`."""
    return datetime.combine(day, clock, zone).astimezone(UTC)


def day_start(day: date, zone: ZoneInfo) -> datetime:
    return at_clock_time(day, time(0), zone)


def day_bounds(day: date, zone: ZoneInfo) -> tuple[datetime, datetime]:
    """The start and the end of an operating day."""
    return day_start(day, zone), day_start(day + DAY, zone)


def day_of(instant: datetime, zone: ZoneInfo) -> date:
    return instant.astimezone(zone).date()


def hour_of(instant: datetime) -> datetime:
    """The start of the hour that holds `instant`. Market zones are whole hours from UTC."""
    return instant.astimezone(UTC).replace(minute=0, second=0, microsecond=0)


def hours_between(start: datetime, end: datetime) -> list[datetime]:
    """The start of every hour that overlaps [start, end)."""
    first = hour_of(start)
    return [first + n * HOUR for n in range(-((first - end) // HOUR))]


def hours_of(day: date, zone: ZoneInfo) -> list[datetime]:
    """The starts of an operating day's 23, 24 or 25 hours.

    >>> len(hours_of(date(2026, 3, 8), EASTERN)), len(hours_of(date(2026, 11, 1), EASTERN))
    (23, 25)
    """
    return hours_between(*day_bounds(day, zone))


def days_between(first: date, last: date) -> list[date]:
    """Every day from `first` to `last`, both included."""
    return [first + n * DAY for n in range((last - first).days + 1)]


def hour_ending(start: datetime, zone: ZoneInfo) -> int:
    """The hour's number, 1 to 24. Both of autumn's repeated hours are 2.

    Spring's 01:00 hour ends when the clock shows 03:00, so that day has no hour 2.
    """
    opens, closes = start.astimezone(zone), (start.astimezone(UTC) + HOUR).astimezone(zone)
    return max(opens.hour + 1, closes.hour)


def hour_label(start: datetime, zone: ZoneInfo) -> str:
    """The hour-ending label, from `01` to `24`, with `02X` for autumn's repeated hour.

    >>> [hour_label(start, EASTERN) for start in hours_of(date(2026, 11, 1), EASTERN)[:4]]
    ['01', '02', '02X', '03']
    >>> [hour_label(start, EASTERN) for start in hours_of(date(2026, 3, 8), EASTERN)[:3]]
    ['01', '03', '04']
    """
    return f"{hour_ending(start, zone):02}{'X' if start.astimezone(zone).fold else ''}"


def hours_by_label(day: date, zone: ZoneInfo) -> dict[str, datetime]:
    return {hour_label(start, zone): start for start in hours_of(day, zone)}


def hour_name(start: datetime, zone: ZoneInfo) -> str:
    """An hour as people write it, such as `2026-05-01 HE08`."""
    return f"{day_of(start, zone)} HE{hour_label(start, zone)}"


@cache
def nerc_holidays(year: int) -> frozenset[date]:
    """The six holidays of the North American Electric Reliability Corporation, as they are kept.

    One that falls on a Sunday is kept on Monday; one on a Saturday stays there.
    """
    fixed = [date(year, 1, 1), date(year, 7, 4), date(year, 12, 25)]
    memorial_day = _on_or_after(date(year, 5, 25), MONDAY)
    labor_day = _on_or_after(date(year, 9, 1), MONDAY)
    thanksgiving = _on_or_after(date(year, 11, 22), THURSDAY)
    kept = [day + DAY if day.weekday() == SUNDAY else day for day in fixed]
    return frozenset([*kept, memorial_day, labor_day, thanksgiving])


def day_type(day: date) -> DayType:
    if day.weekday() == SUNDAY or day in nerc_holidays(day.year):
        return DayType.SUNDAY
    return DayType.SATURDAY if day.weekday() == SATURDAY else DayType.WEEKDAY


def _on_or_after(day: date, weekday: int) -> date:
    return day + (weekday - day.weekday()) % 7 * DAY
