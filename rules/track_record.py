"""What a resource's scored hours add up to, and the factors and the evidence that follow from it."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Protocol, Self

from rules.money import ZERO, rounded
from rules.operating_day import SECONDS_PER_HOUR


class ScoredHour(Protocol):
    @property
    def seconds(self) -> int: ...
    @property
    def performing_seconds(self) -> int: ...
    @property
    def score(self) -> Decimal | None: ...
    @property
    def mileage_mw(self) -> Decimal: ...
    @property
    def capacity_mw(self) -> Decimal: ...


@dataclass(frozen=True, slots=True)
class TrackRecord:
    """Sums over hours on regulation. An hour is sustained if the resource performed for all of it."""

    seconds: int
    performing_seconds: int
    scored_seconds: Decimal
    capacity_mw_seconds: Decimal
    mileage_mw: Decimal
    failed_hours: int
    sustained_hours: int
    unscored_hours: int = 0

    @classmethod
    def of(cls, scored: Iterable[ScoredHour]) -> Self:
        hours = list(scored)
        return cls(
            seconds=sum(hour.seconds for hour in hours),
            performing_seconds=sum(hour.performing_seconds for hour in hours),
            scored_seconds=sum(((hour.score or ZERO) * hour.seconds for hour in hours), ZERO),
            capacity_mw_seconds=sum((hour.capacity_mw * hour.seconds for hour in hours), ZERO),
            mileage_mw=sum((hour.mileage_mw for hour in hours), ZERO),
            failed_hours=sum(hour.performing_seconds < hour.seconds for hour in hours),
            sustained_hours=sum(hour.performing_seconds == SECONDS_PER_HOUR for hour in hours),
            unscored_hours=sum(hour.score is None and hour.seconds > 0 for hour in hours),
        )

    @property
    def hours(self) -> Decimal:
        return rounded(Decimal(self.seconds) / SECONDS_PER_HOUR, 3)

    @property
    def score_percent(self) -> Decimal | None:
        """The mean score, weighted by time on regulation. None under rules that give no score."""
        is_scored = self.seconds and not self.unscored_hours
        return rounded(100 * self.scored_seconds / self.seconds, 2) if is_scored else None

    @property
    def mean_capacity_mw(self) -> Decimal | None:
        return rounded(self.capacity_mw_seconds / self.seconds, 3) if self.seconds else None


@dataclass(frozen=True, slots=True)
class Factors:
    derate_factor: Decimal
    service_factor: Decimal


@dataclass(frozen=True, slots=True)
class Check:
    """One thing that staff look for before they qualify a resource, and what the record shows."""

    name: str
    wanted: str
    found: str
    is_met: bool
