"""A change to one resource's offer for one day, as every channel hands it to the service."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from enum import Enum
from functools import partial
from typing import Any, TypeVar

from core.models import Resource
from offers.day_terms import DayTerms, Row
from rules.offer_layout import Values
from rules.offers import (
    FINANCIAL_FIELDS,
    NO_OFFER,
    OFFER_FIELDS,
    PHYSICAL_FIELDS,
    Financial,
    OfferTerms,
    Physical,
)
from rules.resources import ResourceFacts

Part = TypeVar("Part", Physical, Financial)
Edits = Mapping[Row, Mapping[str, Any]]


class DailyAction(Enum):
    KEEP = "keep"
    CANCEL = "cancel"
    CARRY = "carry"
    """Withdraw this day's own daily offer, so that the one before it carries forward."""


@dataclass(frozen=True)
class DayChange:
    """Overrides are keyed by the hour's start. None removes one, and an hour left out is not touched.

    `edits` changes single fields and keeps the rest of their row. There, None gives an hour's field the
    daily offer's value. They may be named as the rulebook's fields or as terms, and `in_terms` makes
    them all terms, as the other methods need.

    With `etag`, the change is refused if the offer is no longer the one that its author saw. `rows` says
    which line of a file, or item of a request, gave each hour or the daily offer.
    """

    resource: Resource
    day: date
    daily: OfferTerms | DailyAction = DailyAction.KEEP
    physical: Mapping[datetime, Physical | None] = field(default_factory=dict)
    financial: Mapping[datetime, Financial | None] = field(default_factory=dict)
    etag: str | None = None
    rows: Mapping[Row, int] = field(default_factory=dict)
    edits: Edits = field(default_factory=dict)

    @property
    def hours(self) -> list[datetime]:
        return sorted({*self.physical, *self.financial, *filter(None, self.edits)})

    @property
    def touches_daily(self) -> bool:
        return self.daily is not DailyAction.KEEP or None in self.edits

    def in_terms(self, facts_at: Callable[[Row], ResourceFacts]) -> "DayChange":
        layout = self.resource.market.offer_layout
        edits = {row: layout.to_terms(values, partial(facts_at, row)) for row, values in self.edits.items()}
        return replace(self, edits=edits)

    def fields_at(self, start: datetime) -> set[str]:
        """The fields of an hour that the change speaks of."""
        return {
            *(PHYSICAL_FIELDS if start in self.physical else ()),
            *(FINANCIAL_FIELDS if start in self.financial else ()),
            *self.edits.get(start, ()),
        }

    def missing_fields(self, before: DayTerms) -> list[str]:
        """What an edited daily offer still lacks."""
        values = self._daily_values(before) if self._edits_daily else OFFER_FIELDS
        return [name for name in OFFER_FIELDS if name not in values]

    def applied_to(self, before: DayTerms, carried_in: OfferTerms | None) -> DayTerms:
        """The day after this change. `carried_in` is the daily offer of the day before."""
        match self.daily:
            case OfferTerms() as terms:
                day = DayTerms(terms, is_own=True)
            case DailyAction.CANCEL:
                day = DayTerms(None, is_own=True)
            case DailyAction.CARRY:
                day = DayTerms(carried_in)
            case _ if self._edits_daily:
                day = DayTerms(replace(NO_OFFER, **self._daily_values(before)), is_own=True)
            case _:
                day = before
        return replace(
            day,
            physical=self._overrides(before.physical, self.physical, day.inherited.physical),
            financial=self._overrides(before.financial, self.financial, day.inherited.financial),
        )

    @property
    def _edits_daily(self) -> bool:
        return self.daily is DailyAction.KEEP and None in self.edits

    def _daily_values(self, before: DayTerms) -> dict[str, Any]:
        values = {**before.stated(None), **self.edits[None]}
        stated = {name: value for name, value in values.items() if value is not None}
        return self.resource.market.offer_layout.defaults(stated) | stated

    def _overrides(
        self, held: Mapping[datetime, Part], given: Mapping[datetime, Part | None], daily: Part
    ) -> dict[datetime, Part]:
        overrides, inherited = {**held, **given}, vars(daily)
        for start, edits in self.edits.items():
            values = {
                name: inherited[name] if edits[name] is None else edits[name]
                for name in edits
                if name in inherited
            }
            if start and values:
                edited = replace(overrides.get(start) or daily, **values)
                # An hour that is edited back to the daily offer follows it again.
                overrides[start] = None if edited == daily else edited
        return {start: part for start, part in overrides.items() if part}


def whole_offer(values: Values) -> dict[str, Any]:
    """Edits that replace a daily offer with these values, and keep nothing of the one before."""
    return {term: None for term in OFFER_FIELDS if term not in values} | dict(values)
