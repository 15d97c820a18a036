"""Calendar months, each named by its first day, and the periods that a reader may ask about."""

from calendar import monthrange
from datetime import date

from rules.operating_day import DAY, days_between


def month_of(day: date) -> date:
    return day.replace(day=1)


def last_day_of(month: date) -> date:
    return month.replace(day=monthrange(month.year, month.month)[1])


def month_before(month: date) -> date:
    return month_of(month - DAY)


def days_of(month: date) -> list[date]:
    return days_between(month, last_day_of(month))


def month_name(month: date) -> str:
    return f"{month:%B %Y}"


def period_problem(first: date, last: date) -> str:
    """What is wrong with a period that is asked about, if anything."""
    is_sound = 0 <= (last - first).days <= 366
    return "" if is_sound else "The last day must be on or after the first, and within a year of it."
