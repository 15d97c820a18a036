"""The inter-temporal opportunity cost (ITO) part of offers, compared across resources and days."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from core.models import Resource
from offers.book import OfferBook
from rules.errors import InvalidInput
from rules.money import ZERO, rounded
from rules.offers import OfferTerms
from rules.operating_day import days_between, hours_of

MAX_DAYS = 92


@dataclass(frozen=True)
class ItoSummary:
    """A resource's available hours, by day. Days on which it was never available are left out."""

    resource: Resource
    days: dict[date, list[OfferTerms]]

    @property
    def hours(self) -> int:
        return sum(map(len, self.days.values()))

    @property
    def mean_ito_price(self) -> Decimal:
        return rounded(self._total("ito_price") / self.hours, 2)

    @property
    def mean_other_price(self) -> Decimal:
        return rounded(self._total("capacity_price") / self.hours, 2)

    @property
    def ito_percent(self) -> Decimal | None:
        """The ITO's share of the whole capacity price."""
        whole = self._total("total_capacity_price")
        return rounded(100 * self._total("ito_price") / whole, 1) if whole else None

    @property
    def highest_ito_price(self) -> Decimal:
        return self._highest_on(self.highest_date)

    @property
    def highest_date(self) -> date:
        """The latest of the days with the highest ITO."""
        return max(reversed(self.days), key=self._highest_on)

    @property
    def by_day(self) -> list["ItoSummary"]:
        return [ItoSummary(self.resource, {day: offers}) for day, offers in self.days.items()]

    def _highest_on(self, day: date) -> Decimal:
        return max(offer.ito_price for offer in self.days[day])

    def _total(self, price: str) -> Decimal:
        return sum((getattr(offer, price) for offers in self.days.values() for offer in offers), ZERO)


def ito_summaries(resources: Sequence[Resource], first: date, last: date) -> list[ItoSummary]:
    """The resources that were available between two days, both included, with the highest mean ITO first."""
    if not 0 <= (last - first).days < MAX_DAYS:
        message = f"Choose a last day that is not before the first, and at most {MAX_DAYS} days in all."
        raise InvalidInput.because("bad_period", message, "last_date")
    book, summaries = OfferBook(resources, first, last), []
    for resource in resources:
        days = {}
        for day in days_between(first, last):
            hourly = map(book.terms(resource, day).at, hours_of(day, resource.market.zone))
            if offers := [offer for offer in hourly if offer.available]:
                days[day] = offers
        summaries += [ItoSummary(resource, days)] if days else []
    return sorted(summaries, key=lambda summary: (-summary.mean_ito_price, summary.resource.name))
