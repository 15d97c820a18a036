"""Dates and hours in URLs."""

from datetime import UTC, date, datetime

FIRST_DAY, LAST_DAY = date(2000, 1, 1), date(2099, 12, 31)


class DateConverter:
    regex = r"20\d\d-\d\d-\d\d"

    def to_python(self, value: str) -> date:
        day = date.fromisoformat(value)
        if not FIRST_DAY <= day <= LAST_DAY:
            raise ValueError(value)
        return day

    def to_url(self, value: date) -> str:
        return value.isoformat()


class HourConverter:
    """An hour by its start in UTC, such as `2026-05-01T04Z`, which no clock change can make ambiguous."""

    regex = r"20\d\d-\d\d-\d\dT\d\dZ"

    def to_python(self, value: str) -> datetime:
        return datetime.fromisoformat(value)

    def to_url(self, value: datetime) -> str:
        return f"{value.astimezone(UTC):%Y-%m-%dT%H}Z"
