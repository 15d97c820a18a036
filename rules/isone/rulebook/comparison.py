from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from rules.comparison.fleet import CommonOffer, Instructions, Member, TranslationNotes
from rules.money import ZERO
from rules.offers import OfferTerms
from rules.resources import DispatchMethod
from rules.rulebook.comparison import ComparisonRules
from rules.rulebook.monitoring import MonitoringRules
from rules.scoring import Capability
from rules.telemetry import Floats


class AceDispatchRules(ComparisonRules, MonitoringRules):
    """For a market whose setpoints come straight from area control error."""

    def instruct(
        self, imbalance: Floats, required_mw: Decimal, fleet: Sequence[tuple[Capability, float]]
    ) -> Instructions:
        return Instructions(list(self.simulate_dispatch(imbalance * float(required_mw), fleet).setpoints_mw))


class IsoNeComparisonRules(AceDispatchRules):
    @property
    def translation_notes(self) -> TranslationNotes:
        return TranslationNotes(
            reading=[
                "The inter-temporal opportunity cost is added to the capacity price.",
                "A resource on an energy-neutral dispatch method counts as fast.",
            ],
            writing=[
                "The rate and the limits are kept. The price for each MW held is the capacity price, and the "
                "price for each MW moved is the service price. Each is cut to its cap.",
                "Nobody can self-schedule, so a resource that did offers $0.",
                "A fast resource takes an energy-neutral dispatch method if its type may.",
            ],
            dispatch="The area control error is shared out by response rate, and its quick part goes to "
            "the energy-neutral resources.",
        )

    def read_offer(self, terms: OfferTerms, member: Member) -> CommonOffer:
        whole = replace(terms, capacity_price=terms.total_capacity_price, ito_price=ZERO)
        return CommonOffer(whole, is_fast=member.method != DispatchMethod.CON)

    def write_offers(self, day: Sequence[CommonOffer], member: Member) -> list[OfferTerms]:
        return [self._written(offer.terms) for offer in day]

    def _written(self, terms: OfferTerms) -> OfferTerms:
        if terms.self_scheduled:
            return replace(terms, capacity_price=ZERO, service_price=ZERO, self_scheduled=False)
        caps = self.parameters.offers
        return replace(
            terms,
            capacity_price=min(terms.capacity_price, caps.capacity_price_cap),
            service_price=min(terms.service_price, caps.service_price_cap),
        )
