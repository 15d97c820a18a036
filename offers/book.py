"""Several resources' offers over many days, read in a fixed number of queries and then changed in memory."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from core.models import Resource
from offers.day_terms import DayTerms
from offers.models import OfferVersion
from offers.queries import OfferDay, offer_days
from rules.operating_day import DAY


class OfferBook:
    """Answers for days from the one before `first_day` up to `last_day`."""

    def __init__(self, resources: Iterable[Resource], first_day: date, last_day: date = date.max) -> None:
        opening = offer_days(resources, first_day - DAY)
        self._stated = {pk: {offer.day: replace(offer.terms, is_own=True)} for pk, offer in opening.items()}
        versions = OfferVersion.objects.filter(
            is_current=True, resource__in=opening, operating_date__range=(first_day, last_day)
        )
        for version in versions.prefetch_related("overrides"):
            resource, day = opening[version.resource_id].resource, version.operating_date
            daily_version = None if version.daily == OfferVersion.Daily.CARRIED else version
            self.put(resource, day, OfferDay(resource, day, version, daily_version).terms)

    def terms(self, resource: Resource, day: date) -> DayTerms:
        stated = self._stated[resource.pk]
        since = max(each for each, terms in stated.items() if terms.is_own and each <= day)
        return replace(stated.get(day, DayTerms()), daily=stated[since].daily)

    def put(self, resource: Resource, day: date, terms: DayTerms) -> None:
        self._stated[resource.pk][day] = terms

    def last_carried_day(self, resource: Resource, day: date) -> date | None:
        """The last day that this day's daily offer reaches, or None if no later one replaces it."""
        stated = self._stated[resource.pk]
        return min(
            (each - DAY for each, terms in stated.items() if terms.is_own and each > day), default=None
        )

    def stated_days(self, resource: Resource) -> set[date]:
        return set(self._stated[resource.pk])
