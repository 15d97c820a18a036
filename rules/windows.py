"""When offers close, in terms that any rulebook can fill in."""

from dataclasses import dataclass
from datetime import datetime


@dataclass(frozen=True, slots=True)
class Pause:
    """A time before the close in which nothing is taken."""

    start: datetime
    end: datetime


@dataclass(frozen=True, slots=True)
class HourWindow:
    """The instant from which each term of one hour's offer, or of the daily one, can no longer be changed."""

    closes_at: dict[str, datetime]
    pause: Pause | None = None

    def open_fields(self, now: datetime) -> tuple[str, ...]:
        if self.pause_at(now):
            return ()
        return tuple(field for field, closes_at in self.closes_at.items() if now < closes_at)

    def pause_at(self, now: datetime) -> Pause | None:
        """The pause, if it is under way."""
        return self.pause if self.pause and self.pause.start <= now < self.pause.end else None

    def pause_after(self, now: datetime) -> Pause | None:
        """The pause, if it has yet to begin."""
        return self.pause if self.pause and now < self.pause.start else None

    def deadline(self, field: str, now: datetime) -> datetime:
        """When a field that is open next stops being so."""
        return pause.start if (pause := self.pause_after(now)) else self.closes_at[field]

    def next_close_at(self, now: datetime) -> datetime | None:
        return min((self.deadline(field, now) for field in self.open_fields(now)), default=None)

    def last_closed_at(self, now: datetime) -> datetime | None:
        if pause := self.pause_at(now):
            return pause.start
        return max((at for at in self.closes_at.values() if at <= now), default=None)

    @property
    def final_close_at(self) -> datetime:
        return max(self.closes_at.values())
