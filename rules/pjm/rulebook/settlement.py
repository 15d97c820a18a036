from collections.abc import Sequence
from typing import ClassVar

from rules.isone import hourly_charges
from rules.isone.line_kinds import NET_ENERGY, REGULATION_CHARGE
from rules.pjm import credits as pjm_credits
from rules.pjm.line_kinds import CAPABILITY_CREDIT, MAKE_WHOLE, PERFORMANCE_CREDIT
from rules.rulebook.settlement import SettlementRules
from rules.settlement import Calculation, Credits, Delivery, LineKind, MarketHour, Measures

_PAID = (CAPABILITY_CREDIT, PERFORMANCE_CREDIT, MAKE_WHOLE)


class PjmSettlementRules(SettlementRules):
    settlement_parameters = ("settlement", "pjm_settlement")
    paid_on = Measures("Score", mileage=False)
    line_kinds: ClassVar[tuple[LineKind, ...]] = (*_PAID, NET_ENERGY, REGULATION_CHARGE)

    def credits_for(self, delivery: Delivery) -> Credits:
        return pjm_credits.credits_for(delivery, self.parameters.pjm_settlement)

    def credit_hour(self, hour: MarketHour) -> list[Calculation]:
        return pjm_credits.credit_hour(hour, self.parameters.pjm_settlement, self.parameters.settlement)

    def charge_hour(self, hour: MarketHour, credits: Sequence[Calculation]) -> list[Calculation]:
        return hourly_charges.charge_hour(hour, credits, _PAID)
