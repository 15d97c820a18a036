from decimal import Decimal

from rules.isone import eligibility
from rules.isone.rulebook.register import IsoNeRegisterRules
from rules.legacy.offers import minimum_range_mw
from rules.money import ZERO, plain
from rules.register import Application, Check, Detail
from rules.resources import ResourceFacts, ResourceType


class LegacyRegisterRules(IsoNeRegisterRules):
    """Generators alone take part, and their range is judged in place of their capacity (Manual M-REG)."""

    register_parameters = ()
    resource_types = (ResourceType.GENERATOR,)
    resource_factors = ("service_factor",)

    def checklist(self, application: Application) -> list[Check]:
        facts, least_arr = application.facts, self.parameters.offers.minimum_arr_mw_per_min
        least_mw = minimum_range_mw(facts, self.parameters.legacy_offers)
        range_mw = (facts.ceiling_mw or ZERO) - (facts.floor_mw or ZERO)
        finding = f"It is {plain(range_mw)} MW, from EcoMin to EcoMax."
        return [
            eligibility.arr_check(application, least_arr),
            Check("range", f"Range of at least {plain(least_mw)} MW", range_mw >= least_mw, finding),
            *eligibility.composition_checks(application, least_mw, self.parameters.register),
            *eligibility.attested_checks(application, eligibility.ATTESTED_ITEMS),
        ]

    def minimum_capacity_mw(self, facts: ResourceFacts) -> Decimal:
        least_range_mw = minimum_range_mw(facts, self.parameters.legacy_offers)
        return min(5 * self.parameters.offers.minimum_arr_mw_per_min, least_range_mw / 2)

    def details_of(self, type: ResourceType) -> set[Detail]:
        return {Detail.ARR, Detail.MANUAL_RAMP, Detail.LIMITED_ENERGY}
