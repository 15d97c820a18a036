"""Who may read a comparison, and the fleet's day that one is run on."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from django.db.models import QuerySet

from core.models import Market, Resource, User
from core.queries import historic_scores, resources_of
from core.scoping import visible_to
from market.queries.requirements import requirements_on
from market.queries.self_schedules import self_schedules
from market.queries.series import energy_prices
from market.queries.signals import signal_mileages
from offers.queries import energy_curves, offer_days
from portal.comparison.models import ComparedResource, Comparison
from rules.comparison.fleet import FleetDay, FleetHour, Member, MemberHour
from rules.errors import MissingData
from rules.money import ZERO
from rules.operating_day import day_bounds, hour_ending, hour_name, hours_of
from rules.selection import Candidate, Requirement


def readable(user: User) -> QuerySet[Comparison]:
    """Another rulebook's prices are new readings of rivals' offers: the single price is one of those offers.

    So a participant reads a comparison only where the offers are made up, and only once the day is over.
    """
    comparisons = Comparison.objects.select_related("market")
    return visible_to(user, comparisons) | comparisons.filter(
        market__is_simulated=True, is_after_the_day=True
    )


def resources_in(comparison: Comparison, user: User) -> QuerySet[ComparedResource]:
    """A participant gets only its own."""
    return visible_to(user, comparison.resources.select_related("resource").order_by("resource__name"))


def fleet_day(market: Market, day: date) -> FleetDay:
    """The day's inputs as they now stand, or a refusal that names the first that is missing."""
    reader = _Reader(market, day)
    members = [reader.member(resource) for resource in reader.resources]
    if not any(hour.terms.available for member in members for hour in member.hours):
        message = f"No qualified resource is offered as available on {day}, so there is nothing to compare."
        raise MissingData.because("missing_offers", message, "operating_date")
    return FleetDay([reader.hour(start) for start in reader.starts], members)


class _Reader:
    def __init__(self, market: Market, day: date) -> None:
        period, self._market, self._day = day_bounds(day, market.zone), market, day
        qualified = resources_of(market).filter(status=Resource.Status.QUALIFIED, exclusion_reason="")
        self.resources, self.starts = list(qualified.order_by("pk")), hours_of(day, market.zone)
        self._offers, self._curves = offer_days(self.resources, day), energy_curves(market, day)
        self._prices, self._requirements = energy_prices(market, *period), requirements_on(market, day)
        self._self_schedules = self_schedules(market, *period)
        self._mileages = signal_mileages(market, *period)
        self._scores = {start: historic_scores(self.resources, start) for start in self.starts}

    def hour(self, start: datetime) -> FleetHour:
        if (need := self._requirements.get(start)) is None:
            raise self._lacks(start, "a requirement")
        if (system := self._prices.system(start)) is None:
            raise self._lacks(start, "the system's energy price")
        requirement = Requirement(
            Decimal(need.capacity_mw),
            Decimal(need.service_mw),
            system.energy_component,
            hour_ending=hour_ending(start, self._market.zone),
        )
        signals = self._market.rules_on(self._day).usual_mileages
        return FleetHour(start, requirement, {signal: self._mileages.at(start, signal) for signal in signals})

    def member(self, resource: Resource) -> Member:
        unpriced = Candidate(
            str(resource.asset_id),
            *(ZERO, ZERO, ZERO, ZERO),
            service_factor=resource.service_factor,
            derate_factor=resource.derate_factor,
        )
        hours = [self._member_hour(resource, start) for start in self.starts]
        method = resource.dispatch_method_on(self._day)
        return Member(resource.pk, unpriced, hours, method, resource.registered_arr_mw_per_min)

    def _member_hour(self, resource: Resource, start: datetime) -> MemberHour:
        offer, curve = self._offers[resource.pk], self._curves.at(resource.pk, start)
        terms, price = offer.terms_at(start), self._prices.at(resource, start)
        if terms.available and (limits := self._self_schedules.at(start).get(resource.pk)):
            terms = replace(terms.overridden(limits, None), self_scheduled=True)
        if terms.available and curve and price is None:
            raise self._lacks(start, f"the LMP at {resource.pricing_node or 'the system'}")
        return MemberHour(
            terms,
            resource.facts_at(start),
            curve,
            price.lmp if price else None,
            offer.offered_at(start),
            self._scores[start].get(resource.pk),
        )

    def _lacks(self, start: datetime, what: str) -> MissingData:
        message = f"{hour_name(start, self._market.zone)} cannot be compared without {what}."
        return MissingData.because("missing_input", message, "operating_date")
