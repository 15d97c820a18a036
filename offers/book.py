"""Several resources' offers over many days, read in a fixed number of queries and then changed in memory."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import date

from core.models import Resource
from offers.day_terms import DayTerms
from offers.models import OfferVersion
from offers.queries import OfferDay, latest_dailies
from rules.operating_day import DAY


class OfferBook:
    """Answers for days from the one before `first_day` up to `last_day`.

    `terms` shows what has been `put`, and `saved_offer` only what is in the database.
    """

    def __init__(self, resources: Iterable[Resource], first_day: date, last_day: date = date.max) -> None:
        by_id, eve = {resource.pk: resource for resource in resources}, first_day - DAY
        self._saved: dict[int, dict[date, OfferVersion]] = {pk: {} for pk in by_id}
        within = OfferVersion.objects.filter(
            is_current=True, resource__in=by_id, operating_date__range=(eve, last_day)
        )
        versions = list(within.prefetch_related("overrides"))
        for version in (*latest_dailies(by_id, eve), *versions):
            self.record(version)

        self._stated = {
            pk: {eve: replace(self.saved_offer(resource, eve).terms, is_own=True)}
            for pk, resource in by_id.items()
        }
        for version in versions:
            resource, day = by_id[version.resource_id], version.operating_date
            if day > eve:
                daily_version = None if version.daily == OfferVersion.Daily.CARRIED else version
                self.put(resource, day, OfferDay(resource, day, version, daily_version).terms)

    def saved_offer(self, resource: Resource, day: date) -> OfferDay:
        saved = self._saved[resource.pk]
        own = (each for each in saved if each <= day and saved[each].daily != OfferVersion.Daily.CARRIED)
        return OfferDay(resource, day, saved.get(day), saved.get(max(own, default=date.min)))

    def record(self, version: OfferVersion) -> None:
        """Take note of a version that is saved and current."""
        self._saved[version.resource_id][version.operating_date] = version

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
