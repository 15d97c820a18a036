from collections.abc import Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

import numpy as np

from rules.comparison.fleet import CommonOffer, Instructions, Member, TranslationNotes
from rules.money import ZERO, rounded
from rules.offer_limits import MW_STEP
from rules.offers import OfferTerms
from rules.pjm.signals import simulated_signals
from rules.resources import Signal
from rules.rulebook.comparison import ComparisonRules
from rules.scoring import Capability
from rules.telemetry import TICKS_PER_HOUR, Floats

# For a resource with no registered rate: the seconds in which it is taken to move by the MW that it offers.
_DELIVERY_S = {Signal.REG_A: 120, Signal.REG_D: 10}


class PjmComparisonRules(ComparisonRules):
    @property
    def translation_notes(self) -> TranslationNotes:
        return TranslationNotes(
            reading=[
                "The limits are the base point ± the MW offered, and a RegD resource counts as fast.",
                "No rate is offered, so it is the registered one if that delivers the MW in five minutes. "
                f"Otherwise it delivers them in {_DELIVERY_S[Signal.REG_A]} s on RegA, and in "
                f"{_DELIVERY_S[Signal.REG_D]} s on RegD.",
                "The capability price is the price for each MW held, and the performance price that for each "
                "MW moved. Both are $0 for a self-schedule.",
            ],
            writing=[
                "The MW offered are the offer's capacity, about a base point midway between its limits. "
                "A fast resource offers RegD, and any other RegA.",
                "The price for each MW held is the capability price, and the price for each MW moved is the "
                "performance price. Each is cut to its cap.",
                "The requirement is read as effective MW. A resource's historic score is what it scores in a "
                "trial of the day's first hour, and each signal is expected to move its usual mileage.",
            ],
            dispatch="RegA follows the slow part of the area control error and RegD the quick part, by "
            "filters that are this project's own. The mileage ratio is that of those signals.",
        )

    def read_offer(self, terms: OfferTerms, member: Member) -> CommonOffer:
        arr = member.registered_arr_mw_per_min or ZERO
        if 5 * arr < terms.capacity_mw:
            arr = terms.capacity_mw * 60 / _DELIVERY_S[terms.signal or Signal.REG_A]
        read = replace(terms, arr_mw_per_min=arr.quantize(MW_STEP, ROUND_CEILING), signal=None)
        if terms.self_scheduled:
            read = replace(read, capacity_price=ZERO, service_price=ZERO)
        return CommonOffer(read, is_fast=terms.signal == Signal.REG_D)

    def write_offers(self, day: Sequence[CommonOffer], member: Member) -> list[OfferTerms]:
        return [self._written(offer) for offer in day]

    def instruct(
        self, imbalance: Floats, required_mw: Decimal, fleet: Sequence[tuple[Capability, float]]
    ) -> Instructions:
        signals = simulated_signals(imbalance)
        return Instructions(
            [
                unit.midpoint_mw + unit.half_range_mw * signals[unit.signal or Signal.REG_A]
                for unit, _ in fleet
            ],
            {
                name: rounded(np.abs(np.diff(each[:TICKS_PER_HOUR])).sum(), 3)
                for name, each in signals.items()
            },
        )

    def _written(self, offer: CommonOffer) -> OfferTerms:
        terms, caps = offer.terms, self.parameters.pjm_offers
        mw = terms.capacity_mw.quantize(MW_STEP, ROUND_FLOOR)
        base_mw = ((terms.high_limit_mw + terms.low_limit_mw) / 2).quantize(MW_STEP, ROUND_FLOOR)
        return replace(
            terms,
            arr_mw_per_min=mw,
            high_limit_mw=base_mw + mw,
            low_limit_mw=base_mw - mw,
            signal=Signal.REG_D if offer.is_fast else Signal.REG_A,
            capacity_price=min(terms.capacity_price, caps.capability_price_cap),
            service_price=min(terms.service_price, caps.performance_price_cap),
        )
