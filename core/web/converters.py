"""Dates and hours in URLs.

The patterns take any year, so that a page at the end of the calendar can still link to its neighbours.
"""

from datetime import UTC, date, datetime

from rules.operating_day import DAY

FIRST_DAY, LAST_DAY = date(2000, 1, 1), date(2099, 12, 31)


class DateConverter:
    regex = r"\d{4}-\d\d-\d\d"

    def to_python(self, value: str) -> date:
        day = date.fromisoformat(value)
        if not FIRST_DAY <= day <= LAST_DAY:
            raise ValueError(value)
        return day

    def to_url(self, value: date) -> str:
        return value.isoformat()


class HourConverter:
    """An hour by its start in UTC, such as `2026-05-01T04Z`, which no clock change can make ambiguous."""

    regex = r"\d{4}-\d\d-\d\dT\d\dZ"

    def to_python(self, value: str) -> datetime:
        start = datetime.fromisoformat(value)
        # In UTC, the first and last operating days reach into the days beside them.
        if not FIRST_DAY - DAY <= start.date() <= LAST_DAY + DAY:
            raise ValueError(value)
        return start

    def to_url(self, value: datetime) -> str:
        return f"{value.astimezone(UTC):%Y-%m-%dT%H}Z"
