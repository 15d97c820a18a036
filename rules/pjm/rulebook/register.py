from decimal import Decimal

from rules.isone import eligibility
from rules.isone.rulebook.register import IsoNeRegisterRules
from rules.money import ZERO, plain
from rules.pjm.offers import largest_mw
from rules.register import Application, Check, Detail
from rules.resources import DispatchMethod, ResourceFacts, ResourceType, Storage

_ATTESTED_ITEMS = {
    "control_area": "Lies in the control area",
    "telemetry": "Meets the metering and telemetry requirements",
    "follows_setpoints": "Receives and follows RegA or RegD",
    "responsiveness_test": "Has passed a responsiveness test",
}


class PjmRegisterRules(IsoNeRegisterRules):
    """A signal is chosen in each offer, and the historic score does the work of the factors."""

    register_parameters = ("register.sub_resource_limit_mw",)
    resource_factors = ()

    def checklist(self, application: Application) -> list[Check]:
        facts = application.facts
        least_mw = self.minimum_capacity_mw(facts)
        most_mw = largest_mw(facts.floor_mw or ZERO, facts.ceiling_mw or ZERO)
        finding = f"It can offer {plain(most_mw)} MW: half of its range."
        return [
            Check("capacity", f"Room for an offer of {plain(least_mw)} MW", most_mw >= least_mw, finding),
            *eligibility.composition_checks(application, least_mw, self.parameters.register),
            *eligibility.attested_checks(application, _ATTESTED_ITEMS),
        ]

    def minimum_capacity_mw(self, facts: ResourceFacts) -> Decimal:
        return self.parameters.pjm_offers.minimum_offer_mw

    def details_of(self, type: ResourceType) -> set[Detail]:
        return super().details_of(type) - {Detail.ARR}

    def dispatch_methods(self, type: ResourceType, storage: Storage = Storage.NONE) -> list[DispatchMethod]:
        return [DispatchMethod.CON]
