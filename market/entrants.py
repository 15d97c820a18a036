"""Gathering a selection's inputs: who may take part in an hour, and at what cost."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from core.models import Market, Resource
from core.queries import resources_of
from market.models import Award
from market.queries.requirements import requirements_on
from market.queries.selection import current_awards
from market.queries.series import EnergyPrices, energy_prices
from offers.models import OfferVersion
from offers.queries import OfferDay, energy_curves, offer_days
from rules.energy_curve import EnergyCurve
from rules.errors import MissingData, Problem
from rules.money import ZERO
from rules.offers import OfferTerms
from rules.operating_day import HOUR, hour_name
from rules.rulebook import Rulebook
from rules.selection import Candidate, Requirement, Standing


@dataclass(frozen=True)
class Entrant:
    """An approved resource and its offer. If it is `barred`, it does not reach the solver."""

    resource: Resource
    terms: OfferTerms
    offer_version: OfferVersion | None
    candidate: Candidate
    barred: Award.Reason | None


def gather(market: Market, start: datetime) -> tuple[list[Entrant], Requirement]:
    """Everything that an hour's selection reads, or a refusal that lists all that is missing."""
    day, rules = market.day_of(start), market.rules_at(start)
    resources = [resource for resource in resources_of(market) if resource.is_approved]
    offers = offer_days(resources, day)
    day_curves = energy_curves(market, day)
    available = [pk for pk, offer in offers.items() if offer.terms_at(start).available]
    curves = {pk: curve for pk in available if (curve := day_curves.at(pk, start))}
    prices = energy_prices(market, start, start + HOUR)
    need, system = requirements_on(market, day).get(start), prices.system(start)

    missing = [] if need else ["the requirement"]
    missing += [] if system else ["the system's energy price"]
    unpriced = {each.pricing_node for each in resources if each.pk in curves and not prices.at(each, start)}
    missing += [f"the LMP at {node}" for node in sorted(unpriced) if node]
    if need is None or system is None or missing:
        hour = hour_name(start, market.zone)
        raise MissingData(
            Problem("missing_input", f"{hour} cannot be selected without {what}.") for what in missing
        )

    previous = dict(current_awards(market, start - HOUR, start).values_list("resource", "is_selected"))
    entrants = [
        _entrant(offer, start, rules, curves.get(pk), prices, previous.get(pk, False) if previous else None)
        for pk, offer in offers.items()
    ]
    return entrants, Requirement(Decimal(need.capacity_mw), Decimal(need.service_mw), system.energy_component)


def _entrant(
    offer: OfferDay,
    start: datetime,
    rules: Rulebook,
    curve: EnergyCurve | None,
    prices: EnergyPrices,
    was_selected: bool | None,
) -> Entrant:
    resource, terms, price = offer.resource, offer.terms_at(start), prices.at(offer.resource, start)
    barred = _bar(resource, terms, start, rules)
    estimate = rules.estimate_opportunity(curve, price.lmp, terms) if curve and price and not barred else None
    in_test = resource.status == Resource.Status.TEST_ENVIRONMENT
    candidate = Candidate(
        resource=str(resource.asset_id),
        capacity_mw=terms.capacity_mw,
        arr_mw_per_min=terms.arr_mw_per_min,
        capacity_price=terms.total_capacity_price,
        service_price=terms.service_price,
        service_factor=resource.service_factor,
        derate_factor=resource.derate_factor,
        opportunity_cost=estimate.opportunity_cost if estimate else ZERO,
        steering_cost=estimate.sensitivity if estimate else ZERO,
        submitted_at=offer.offered_at(start),
        standing=Standing.TEST_ENVIRONMENT if in_test else Standing.COMPETING,
        was_selected=was_selected,
    )
    return Entrant(resource, terms, offer.version_at(start), candidate, barred)


def _bar(resource: Resource, terms: OfferTerms, start: datetime, rules: Rulebook) -> Award.Reason | None:
    facts = resource.facts_at(start)
    if not terms.available:
        return Award.Reason.UNAVAILABLE
    if rules.check_offer(terms, facts):
        return Award.Reason.INVALID_OFFER
    return Award.Reason.ABOVE_AUDIT if rules.offer_warnings(terms, facts) else None
