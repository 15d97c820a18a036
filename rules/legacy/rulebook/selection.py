from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from rules.intervals import INTERVAL
from rules.isone.rulebook.selection import EnergyCurveRules
from rules.legacy.eligibility import failed_tests
from rules.legacy.selection import select
from rules.merit_order import break_even_price
from rules.money import rounded, to_cents
from rules.offers import OfferTerms
from rules.operating_day import SECONDS_PER_HOUR
from rules.resources import ResourceFacts
from rules.rulebook.selection import Reading
from rules.selection import PRICE_PLACES, Candidate, Expectation, PriceStep, Requirement, Selection, UnitState
from rules.selection_words import SelectionWords, Term

_WORDS = SelectionWords(
    capacity=Term("Capacity", "MW"),
    service=None,
    capacity_price=Term("Clearing price", "$/MWh"),
    service_price=None,
    objective=Term("Cost as ranked", "$"),
    figures={
        "assigned_mw": Term("Capacity", "MW"),
        "capacity_offer": Term("Offer price", "$/MWh"),
        "opportunity_cost": Term("Opportunity cost", "$"),
        "steering_cost": Term("Sensitivity and adder", "$"),
        "rank_price": Term("Rank price", "$/MW"),
    },
    supply_axes=("Capacity, in rank order (MW)", "Rank price ($/MW)"),
    requirement_note="The capacity that must stand ready. This market has no service requirement.",
    price_note="The regulation clearing price (RCP) is weighted by the time for which each price held.",
    supply_note=(
        "Units are taken whole, in rank order. These are the last round’s rank prices, in which the interim "
        "price stands in for every lower offer."
    ),
    break_even_note="With all else unchanged",
    revenue_note="Revenue is for a whole hour of expected mileage, with any make-whole payment.",
)


class LegacySelectionRules(EnergyCurveRules):
    selection_parameters = (
        "selection.sensitivity_weight",
        "selection.sensitivity_minutes",
        "selection.count_test_resources",
        "legacy_selection",
    )
    selection_words = _WORDS
    selection_reads = frozenset({Reading.UNIT_STATE})

    def candidate_for(self, resource: Candidate, terms: OfferTerms) -> Candidate:
        """Nothing is derated, and service is offered at the ratio's share of the one price."""
        unit = replace(resource, derate_factor=Decimal(1)).offering(terms)
        return replace(unit, service_price=unit.capacity_price * self._ratio)

    def why_ineligible(self, terms: OfferTerms, facts: ResourceFacts, state: UnitState) -> str:
        return " ".join(failed_tests(terms, facts, state, self.parameters.legacy_selection.reach_minutes))

    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection:
        return select(candidates, requirement, self.parameters.selection, self.parameters.legacy_selection)

    @property
    def capacity_price_cap(self) -> Decimal:
        return self.parameters.legacy_offers.offer_price_cap

    def break_even_capacity_price(
        self, candidates: Sequence[Candidate], requirement: Requirement, resource: str
    ) -> Decimal | None:
        return break_even_price(candidates, resource, lambda offers: self.select(offers, requirement))

    def expected_of(self, winner: Candidate, selection: Selection) -> Expectation:
        price = to_cents(selection.capacity_price)
        credits = to_cents(winner.capacity_mw * price)
        credits += to_cents(winner.expected_service_mw * price * self._ratio)
        if self.parameters.legacy_selection.design_of_2004:
            credits += winner.opportunity_cost
        return Expectation.made_whole(winner.capacity_mw, credits, winner.cost)

    def tied_service_price(self, capacity_price: Decimal) -> Decimal:
        return rounded(capacity_price * self._ratio, PRICE_PLACES)

    def interval_prices(self, steps: Sequence[PriceStep]) -> list[tuple[Decimal, Decimal]]:
        """Each price counts for the very seconds in which it held."""
        ends, length = [*(step.offset_seconds for step in steps[1:]), SECONDS_PER_HOUR], INTERVAL.seconds
        pairs = []
        for first in range(0, SECONDS_PER_HOUR, length):
            weighted = (
                step.capacity_price * max(0, min(end, first + length) - max(step.offset_seconds, first))
                for step, end in zip(steps, ends, strict=True)
            )
            price = rounded(sum(weighted) / length, PRICE_PLACES)
            pairs.append((price, self.tied_service_price(price)))
        return pairs

    @property
    def _ratio(self) -> Decimal:
        return self.parameters.legacy_selection.service_ratio
