from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from rules.benefits import BenefitsCurve
from rules.energy_curve import EnergyCurve
from rules.isone.rulebook.selection import EnergyCurveRules
from rules.merit_order import break_even_price
from rules.money import ZERO, to_cents
from rules.offers import OfferTerms, Physical
from rules.pjm import clearing
from rules.pjm.benefits_factor import curve_for
from rules.rulebook.selection import Reading
from rules.selection import Candidate, Estimate, Expectation, Requirement, Selection
from rules.selection_words import SelectionWords, Term

_WORDS = SelectionWords(
    capacity=Term("Regulation", "effective MW"),
    service=None,
    capacity_price=Term("Capability price", "$/MW"),
    service_price=Term("Performance price", "$/MW"),
    total_price=Term("Clearing price", "$/MW"),
    objective=Term("Cost as offered", "$"),
    figures={
        "signal": Term("Signal"),
        "assigned_mw": Term("Actual", "MW"),
        "historic_score": Term("Historic score"),
        "benefits_factor": Term("Benefits factor"),
        "effective_mw": Term("Effective", "MW"),
        "rank_price": Term("Adjusted total cost", "$/MW"),
        "capacity_offer": Term("Capability offer", "$/MW"),
        "service_offer": Term("Performance offer", "$/MW"),
        "opportunity_cost": Term("Lost opportunity", "$"),
    },
    supply_axes=("Effective MW, cheapest first", "Adjusted total cost ($/MW)"),
    requirement_note="In effective MW: a resource’s MW × its historic score × its benefits factor.",
    price_note=(
        "The regulation market clearing price (RMCP) is the capability price plus the performance price. "
        "An hour’s prices are the means of its twelve five-minute prices."
    ),
    supply_note="Offers are taken by adjusted total cost until the effective MW are met, the last in part.",
    break_even_note="With the performance offer and all else unchanged",
    revenue_note="Revenue is for a whole hour of expected mileage at the historic score.",
)


class PjmSelectionRules(EnergyCurveRules):
    selection_parameters = (
        "selection.count_test_resources",
        "pjm_selection",
        "pjm_monitoring.history",
    )
    selection_words = _WORDS
    selection_reads = frozenset({Reading.LMP_WITHIN_THE_HOUR})

    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> Estimate:
        """The limits lie evenly about the base point, so that is where the resource is held."""
        return replace(super().estimate_opportunity(curve, lmp, offer), sensitivity=ZERO)

    def candidate_for(self, resource: Candidate, terms: OfferTerms) -> Candidate:
        """The historic score does the work of a derate factor."""
        return replace(resource, derate_factor=Decimal(1)).offering(terms)

    def default_requirement_mw(self, hour_ending: int) -> int:
        return self.parameters.pjm_selection.period_of(hour_ending).default_requirement_mw

    def expected_mileage_ratio(self, own_mileage: Decimal, traditional_mileage: Decimal) -> Decimal:
        if own_mileage == traditional_mileage:
            return Decimal(1)
        return own_mileage / max(traditional_mileage, self.parameters.pjm_settlement.rega_mileage_floor)

    def benefits_curve(self, requirement: Requirement) -> BenefitsCurve:
        return curve_for(requirement, self.parameters.pjm_selection)

    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection:
        all_of = self.parameters
        history = all_of.pjm_monitoring.history
        return clearing.select(candidates, requirement, all_of.selection, all_of.pjm_selection, history)

    def reprice(self, candidates: Sequence[Candidate], assigned: Selection) -> Selection:
        return clearing.priced(candidates, assigned)

    @property
    def capacity_price_cap(self) -> Decimal:
        return self.parameters.pjm_offers.capability_price_cap

    def break_even_capacity_price(
        self, candidates: Sequence[Candidate], requirement: Requirement, resource: str
    ) -> Decimal | None:
        return break_even_price(candidates, resource, lambda offers: self.select(offers, requirement))

    def expected_of(self, winner: Candidate, selection: Selection) -> Expectation:
        mw = selection.outcome_of(winner.resource).assigned_mw(winner)
        prices = to_cents(selection.capacity_price), winner.mileage_ratio * to_cents(selection.service_price)
        credits = sum((to_cents(mw * winner.historic_score * price) for price in prices), ZERO)
        return Expectation.made_whole(mw, credits, winner.cost * mw / winner.capacity_mw)
