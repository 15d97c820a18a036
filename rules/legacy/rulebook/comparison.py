from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from statistics import mean

from rules.comparison.fleet import CommonOffer, Member, TranslationNotes
from rules.isone.rulebook.comparison import AceDispatchRules
from rules.money import ZERO, dollars, plain, to_cents
from rules.offers import OfferTerms


class LegacyComparisonRules(AceDispatchRules):
    @property
    def translation_notes(self) -> TranslationNotes:
        ratio, cap = plain(self._service_ratio), dollars(self.parameters.legacy_offers.offer_price_cap)
        return TranslationNotes(
            reading=[
                f"The one price is paid for each MW held, and {ratio} of it for each MW moved.",
                "A unit that is self-scheduled as an hour begins counts as self-scheduled, on those limits.",
            ],
            writing=[
                "The rate and the limits are kept. The one price is that which pays the same for the "
                "mileage expected: (price for each MW held + service factor × price for each MW moved) ÷ "
                f"(1 + {ratio} × service factor).",
                f"It holds for the whole day, so it is the mean of the available hours', and at most {cap}.",
                "A self-schedule is taken as approved by staff.",
            ],
            dispatch="The area control error is shared out by response rate.",
        )

    def read_offer(self, terms: OfferTerms, member: Member) -> CommonOffer:
        moved = to_cents(terms.capacity_price * self._service_ratio)
        return CommonOffer(replace(terms, service_price=moved), is_fast=False)

    def write_offers(self, day: Sequence[CommonOffer], member: Member) -> list[OfferTerms]:
        factor = member.unpriced.service_factor
        prices = [
            (terms.capacity_price + factor * terms.service_price) / (1 + factor * self._service_ratio)
            for terms in (offer.terms for offer in day)
            if terms.available and not terms.self_scheduled
        ]
        price = min(to_cents(mean(prices or [ZERO])), self.parameters.legacy_offers.offer_price_cap)
        return [replace(offer.terms, capacity_price=price, service_price=ZERO) for offer in day]

    @property
    def _service_ratio(self) -> Decimal:
        return self.parameters.legacy_selection.service_ratio
