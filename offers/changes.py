"""A change to one resource's offer for one day, as every channel hands it to the service."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime
from enum import Enum

from core.models import Resource
from rules.offers import Financial, OfferTerms, Physical


class DailyAction(Enum):
    KEEP = "keep"
    CANCEL = "cancel"
    CARRY = "carry"
    """Withdraw this day's own daily offer, so that the one before it carries forward."""


@dataclass(frozen=True)
class DayChange:
    """Overrides are keyed by the hour's start. None removes one, and an hour left out is not touched.

    With `etag`, the change is refused if the offer is no longer the one that its author saw. `rows`
    says which line of a file gave each hour, with None for the daily offer.
    """

    resource: Resource
    day: date
    daily: OfferTerms | DailyAction = DailyAction.KEEP
    physical: Mapping[datetime, Physical | None] = field(default_factory=dict)
    financial: Mapping[datetime, Financial | None] = field(default_factory=dict)
    etag: str | None = None
    rows: Mapping[datetime | None, int] = field(default_factory=dict)

    @property
    def hours(self) -> list[datetime]:
        return sorted({*self.physical, *self.financial})
