"""One resource's offer for one day as a plain value, which can be changed and compared without saving."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from rules.offers import NO_OFFER, Financial, OfferTerms, Physical

Row = datetime | None
"""An hour by its start, or None for the daily offer."""


@dataclass(frozen=True)
class DayTerms:
    """`is_own` says that the daily offer, or its cancellation, starts on this day and is not carried in."""

    daily: OfferTerms | None = None
    is_own: bool = False
    physical: Mapping[datetime, Physical] = field(default_factory=dict)
    financial: Mapping[datetime, Financial] = field(default_factory=dict)

    @property
    def inherited(self) -> OfferTerms:
        """What an hour without an override offers."""
        return self.daily or NO_OFFER

    @property
    def overridden_hours(self) -> list[datetime]:
        return sorted({*self.physical, *self.financial})

    def at(self, start: datetime) -> OfferTerms:
        if start not in self.physical and start not in self.financial:
            return self.inherited
        return self.inherited.overridden(self.physical.get(start), self.financial.get(start))

    def stated(self, row: Row) -> dict[str, Any]:
        """The values that a row gives itself, by field. What it inherits is left out."""
        parts = [self.daily] if row is None else [self.physical.get(row), self.financial.get(row)]
        return {name: value for part in parts if part for name, value in vars(part).items()}
