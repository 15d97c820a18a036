from collections.abc import Sequence
from typing import ClassVar

from rules.isone.line_kinds import REGULATION_CHARGE
from rules.legacy import charges, line_kinds
from rules.legacy import credits as legacy_credits
from rules.rulebook.settlement import SettlementRules
from rules.settlement import Calculation, Credits, Delivery, LineKind, MarketHour, Measures


class LegacySettlementRules(SettlementRules):
    paid_on = Measures("Telemetry", score=False)
    line_kinds: ClassVar[tuple[LineKind, ...]] = (
        line_kinds.TIME_CREDIT,
        line_kinds.SERVICE_CREDIT,
        line_kinds.OPPORTUNITY_CREDIT,
        line_kinds.MAKE_WHOLE,
        REGULATION_CHARGE,
        line_kinds.MAKE_WHOLE_CHARGE,
        line_kinds.MAKE_WHOLE_BY_LOAD,
    )

    def credits_for(self, delivery: Delivery) -> Credits:
        return legacy_credits.credits_for(delivery, self._design)

    def credit_hour(self, hour: MarketHour) -> list[Calculation]:
        return legacy_credits.credit_hour(hour, self._design, self.parameters.settlement)

    def charge_hour(self, hour: MarketHour, credits: Sequence[Calculation]) -> list[Calculation]:
        return charges.charge_hour(hour, credits)

    @property
    def _design(self) -> legacy_credits.Design:
        pricing = self.parameters.legacy_selection
        return legacy_credits.Design(pricing.service_ratio, pays_opportunity_cost=pricing.design_of_2004)
