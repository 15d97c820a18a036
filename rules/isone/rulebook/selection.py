from collections.abc import Sequence
from decimal import Decimal

from rules.energy_curve import EnergyCurve
from rules.isone import opportunity, selection
from rules.money import to_cents
from rules.offers import OfferTerms, Physical
from rules.rulebook.selection import Reading, SelectionRules
from rules.selection import Candidate, Estimate, Expectation, Requirement, Selection
from rules.selection_words import SelectionWords, Term

_WORDS = SelectionWords(
    capacity=Term("Capacity", "MW"),
    service=Term("Service", "MW"),
    capacity_price=Term("Capacity price", "$/MW"),
    service_price=Term("Service price", "$/MW"),
    objective=Term("Objective", "$"),
    figures={
        "assigned_mw": Term("Adjusted capacity", "MW"),
        "expected_service_mw": Term("Expected service", "MW"),
        "capacity_offer": Term("Capacity offer", "$/MW"),
        "service_offer": Term("Service offer", "$/MW"),
        "opportunity_cost": Term("Opportunity cost", "$"),
        "cost": Term("Cost", "$"),
        "steering_cost": Term("Steering", "$"),
        "savings": Term("Savings", "$"),
    },
    supply_axes=("Adjusted capacity, cheapest first (MW)", "Cost with steering ($/MW)"),
    requirement_note="Capacity to stand ready, and service: the movement expected of it.",
    price_note="An hour’s regulation prices are the means of its twelve five-minute prices.",
    supply_note=(
        "Resources are taken whole and must also cover the service requirement, so a dearer one can win "
        "over a cheaper one."
    ),
    break_even_note="With the inter-temporal part, and all else unchanged",
    revenue_note="Revenue is for a whole hour of expected service at a perfect score.",
)


class EnergyCurveRules(SelectionRules):
    """Opportunity cost as the area between an energy offer and the LMP, which every rulebook here uses."""

    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> Estimate:
        return opportunity.estimate(
            curve,
            lmp,
            arr_mw_per_min=offer.arr_mw_per_min,
            high_limit_mw=offer.high_limit_mw,
            low_limit_mw=offer.low_limit_mw,
            parameters=self.parameters.selection,
        )

    def opportunity_cost(self, curve: EnergyCurve, lmp: Decimal, regulating_level_mw: Decimal) -> Decimal:
        return opportunity.opportunity_cost(curve, lmp, regulating_level_mw)


class IsoNeSelectionRules(EnergyCurveRules):
    selection_words = _WORDS
    selection_reads = frozenset({Reading.SYSTEM_ENERGY_PRICE, Reading.MINIMUM_ARR})

    def candidate_for(self, resource: Candidate, terms: OfferTerms) -> Candidate:
        return resource.offering(terms)

    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection:
        return selection.select(candidates, requirement, self.parameters.selection)

    def break_even_capacity_price(
        self, candidates: Sequence[Candidate], requirement: Requirement, resource: str
    ) -> Decimal | None:
        return selection.break_even_capacity_price(
            candidates, requirement, self.parameters.selection, resource
        )

    def expected_of(self, winner: Candidate, selection: Selection) -> Expectation:
        capacity = to_cents(winner.adjusted_capacity_mw * to_cents(selection.capacity_price))
        service = to_cents(winner.expected_service_mw * to_cents(selection.service_price))
        return Expectation.made_whole(winner.adjusted_capacity_mw, capacity + service, winner.cost)
