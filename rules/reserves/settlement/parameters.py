"""The numbers in reserve settlement that a market may change."""

from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True, slots=True)
class ReserveSettlementParameters:
    """Each multiple is of the hourly forward rate, and is the least that its penalty can be."""

    failure_to_reserve_multiple: Decimal = Decimal("1.5")
    failure_to_activate_multiple: Decimal = Decimal("2.25")
    charge_contingency_owners: bool = True
