"""The numbers in the real-time dispatch that a market may change."""

from dataclasses import dataclass
from decimal import Decimal

from rules.errors import InvalidInput, Problem
from rules.money import dollars


@dataclass(frozen=True, slots=True)
class DispatchParameters:
    """Penalties are in $/MWh. The four reserve penalty factors are those of Market Rule 1 §III.2.7A."""

    spinning_share: Decimal = Decimal("0.25")
    first_contingency_share: Decimal = Decimal(1)
    second_contingency_share: Decimal = Decimal("0.5")
    spinning_penalty: Decimal = Decimal(50)
    ten_minute_penalty: Decimal = Decimal(1500)
    thirty_minute_penalty: Decimal = Decimal(1000)
    zonal_penalty: Decimal = Decimal(250)
    transmission_penalty: Decimal = Decimal(5000)
    unserved_energy_penalty: Decimal = Decimal(10_000)
    surplus_energy_penalty: Decimal = Decimal(10_000)

    def __post_init__(self) -> None:
        reserves = (
            self.spinning_penalty + self.ten_minute_penalty + self.thirty_minute_penalty + self.zonal_penalty
        )
        floors = {
            "transmission_penalty": (reserves, "the sum of the reserve penalty factors"),
            "unserved_energy_penalty": (self.transmission_penalty, "the transmission penalty"),
            "surplus_energy_penalty": (self.transmission_penalty, "the transmission penalty"),
        }
        InvalidInput.raise_for(
            Problem("penalty_rank", f"It must be above {what}, {dollars(floor)}.", name)
            for name, (floor, what) in floors.items()
            if getattr(self, name) <= floor
        )
