"""The offer that each hour of a resource is judged against."""

from datetime import date, datetime

from core.models import Resource
from market.queries.selection import current_awards
from offers.queries import OfferDay, offer_day
from rules.offers import Physical


class JudgedTerms:
    """An hour is judged by the terms that it was selected on or, if it was not selected, by its offer."""

    def __init__(self, resource: Resource, start: datetime, end: datetime) -> None:
        market = resource.market
        awards = current_awards(market, start, end).filter(resource=resource, is_selected=True)
        days = market.day_of(start), market.day_of(end)
        versions = resource.offer_versions.filter(operating_date__range=days)
        self._resource = resource
        self._selected = {award.start: award for award in awards}
        # On any other day the offer is only carried forward, so it need not be read again.
        self._changing_days = {days[0], *versions.values_list("operating_date", flat=True)}
        self._offers: dict[date, OfferDay] = {}

    def at(self, start: datetime) -> Physical | None:
        """None if the resource offered no range to move in."""
        award = self._selected.get(start)
        terms = (award and award.physical) or self._offer_at(start)
        if terms.capacity_mw <= 0:
            return None
        assigned_mw = award.adjusted_capacity_mw if award else None
        return self._resource.market.rules_at(start).judged_terms(terms, assigned_mw)

    def _offer_at(self, start: datetime) -> Physical:
        today = self._resource.market.day_of(start)
        day = max(each for each in self._changing_days if each <= today)
        if day not in self._offers:
            self._offers[day] = offer_day(self._resource, day)
        return self._offers[day].terms_at(start)
