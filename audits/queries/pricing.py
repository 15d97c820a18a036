"""What an hour's performance is worth at the market's prices. None of this changes what is paid."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from audits.models import Score
from core import formats
from core.models import Resource
from market.queries.selection import current_awards
from market.queries.series import regulation_prices
from market.queries.signals import signal_mileages
from rules.money import ZERO
from rules.resources import Signal
from rules.settlement import Delivery, Performance


class Pricing:
    """Values a resource's hours at the market's prices: the two credits, without any make-whole."""

    def __init__(self, resource: Resource, start: datetime, end: datetime) -> None:
        self._resource, self._market = resource, resource.market
        self._prices = regulation_prices(self._market, start, end)
        awards = current_awards(self._market, start, end).filter(resource=resource)
        self._awards = {award.start: award for award in awards}
        has_signals = self._market.rules_at(start).usual_mileages
        self._mileages = signal_mileages(self._market, start, end) if has_signals else None

    def mileages(self, start: datetime) -> dict[Signal, Decimal]:
        """Each signal's in an hour, in a market that sends two."""
        return {signal: self._mileages.at(start, signal) for signal in Signal} if self._mileages else {}

    def mileage_note(self, score: Score) -> str:
        """Says so if the hour's value rests on a mileage that was not imported."""
        if not self._mileages or score.signal == Signal.REG_A:
            return ""
        usual = [
            f"{formats.exact(mileage)} for {signal}"
            for signal, mileage in self.mileages(score.start).items()
            if not self._mileages.is_imported(score.start, signal)
        ]
        return (
            f"For want of an imported signal, the mileage is the usual {' and '.join(usual)}."
            if usual
            else ""
        )

    def why_unpaid(self, start: datetime) -> str:
        """Blank if the hour has a value."""
        if start in self._awards and not self._awards[start].is_selected:
            return "The resource was not selected in this hour, so no money was at stake."
        return (
            "" if start in self._prices else "This hour has no regulation prices, so its cost is not known."
        )

    def credits(
        self, score: Score, performance: Performance, capacity_mw: Decimal | None = None
    ) -> Decimal | None:
        """What the score's hour pays for a performance, at the capacity that was offered or at another."""
        if self.why_unpaid(score.start):
            return None
        price, award = self._prices[score.start], self._awards.get(score.start)
        adjusted_mw = (
            award.adjusted_capacity_mw if award else score.capacity_mw * self._resource.derate_factor
        )
        if capacity_mw is not None:
            adjusted_mw = adjusted_mw * capacity_mw / score.capacity_mw
        delivery = Delivery(
            adjusted_mw,
            performance,
            price.capacity_price,
            price.service_price,
            signal=Signal(score.signal) if score.signal else None,
            signal_mileages=self.mileages(score.start),
        )
        return self._market.rules_at(score.start).credits_for(delivery).total

    def earned(self, score: Score) -> Decimal | None:
        return self.credits(score, score.performance)

    def lost(self, score: Score) -> Decimal | None:
        """What a score of 100% would have added. None if there is no score."""
        if score.score is None and score.seconds:
            return None
        in_full, earned = (
            self.credits(score, replace(score.performance, score=Decimal(1))),
            self.earned(score),
        )
        return None if in_full is None or earned is None else in_full - earned


def known_total(amounts: Iterable[Decimal | None]) -> Decimal | None:
    """The sum of the amounts that are known, or None if none is."""
    known = [amount for amount in amounts if amount is not None]
    return sum(known, ZERO) if known else None
