from collections.abc import Sequence
from decimal import Decimal

from rules.energy_curve import EnergyCurve
from rules.isone import opportunity, selection
from rules.offers import Physical
from rules.rulebook.selection import SelectionRules
from rules.selection import Candidate, Requirement, Selection


class IsoNeSelectionRules(SelectionRules):
    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> opportunity.Estimate:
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

    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection:
        return selection.select(candidates, requirement, self.parameters.selection)

    def break_even_capacity_price(
        self, candidates: Sequence[Candidate], requirement: Requirement, resource: str
    ) -> Decimal | None:
        return selection.break_even_capacity_price(
            candidates, requirement, self.parameters.selection, resource
        )
