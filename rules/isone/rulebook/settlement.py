from collections.abc import Sequence
from typing import ClassVar

from rules.isone import hourly_charges, hourly_credits, settlement
from rules.isone.line_kinds import CAPACITY_CREDIT, MAKE_WHOLE, NET_ENERGY, REGULATION_CHARGE, SERVICE_CREDIT
from rules.rulebook.settlement import SettlementRules
from rules.settlement import Calculation, Credits, Delivery, LineKind, MarketHour, Measures


class IsoNeSettlementRules(SettlementRules):
    paid_on = Measures("Envelope chart")
    line_kinds: ClassVar[tuple[LineKind, ...]] = (
        CAPACITY_CREDIT,
        SERVICE_CREDIT,
        MAKE_WHOLE,
        NET_ENERGY,
        REGULATION_CHARGE,
    )

    def credits_for(self, delivery: Delivery) -> Credits:
        return settlement.credits_for(delivery)

    def credit_hour(self, hour: MarketHour) -> list[Calculation]:
        return hourly_credits.credit_hour(hour, self.parameters.settlement)

    def charge_hour(self, hour: MarketHour, credits: Sequence[Calculation]) -> list[Calculation]:
        return hourly_charges.charge_hour(hour, credits)
