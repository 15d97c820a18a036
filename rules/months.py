"""Calendar months, each named by its first day."""

from calendar import monthrange
from datetime import date

from rules.operating_day import DAY


def month_of(day: date) -> date:
    return day.replace(day=1)


def last_day_of(month: date) -> date:
    return month.replace(day=monthrange(month.year, month.month)[1])


def month_before(month: date) -> date:
    return month_of(month - DAY)


def month_after(month: date) -> date:
    return last_day_of(month) + DAY


def month_name(month: date) -> str:
    return f"{month:%B %Y}"
