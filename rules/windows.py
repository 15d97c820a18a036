"""When offers close, in terms that any rulebook can fill in."""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True, slots=True)
class HourWindow:
    """The instant from which each field of one hour's offer can no longer be changed."""

    closes_at: dict[str, datetime]

    def open_fields(self, now: datetime) -> tuple[str, ...]:
        return tuple(field for field, closes_at in self.closes_at.items() if now < closes_at)

    def next_close_at(self, now: datetime) -> datetime | None:
        return min((at for at in self.closes_at.values() if now < at), default=None)

    def last_closed_at(self, now: datetime) -> datetime | None:
        return max((at for at in self.closes_at.values() if at <= now), default=None)
