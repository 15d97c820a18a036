"""Notice periods, counted in business days: Monday to Friday, less the NERC holidays."""

from datetime import date

from rules.operating_day import DAY, DayType, day_type


def last_notice_date(effective_date: date, business_days: int) -> date:
    """The last day that gives enough notice. It counts as one of the days, and the effective date does not.

    >>> last_notice_date(date(2026, 7, 1), 30)
    datetime.date(2026, 5, 19)
    """
    day = effective_date - DAY
    while (business_days := business_days - (day_type(day) == DayType.WEEKDAY)) > 0:
        day -= DAY
    return day


def next_quarter_start(day: date) -> date:
    """The first day of the calendar quarter after the one that holds `day`."""
    years, months = divmod((day.month + 2) // 3 * 3, 12)
    return date(day.year + years, months + 1, 1)


def first_quarter_on_notice(notice_date: date, business_days: int) -> date:
    """The start of the first quarter for which notice on `notice_date` is enough.

    >>> first_quarter_on_notice(date(2026, 5, 20), 30)
    datetime.date(2026, 10, 1)
    """
    start = next_quarter_start(notice_date)
    while notice_date > last_notice_date(start, business_days):
        start = next_quarter_start(start)
    return start
