"""The inputs and results of settling one resource for one period."""

from dataclasses import dataclass
from decimal import Decimal

from rules.money import ZERO, rounded
from rules.scoring import HourScore


@dataclass(frozen=True, slots=True)
class Performance:
    """What was measured, in the rounded form that is shown and paid on, so that a reader can redo it."""

    seconds: int
    mileage_mw: Decimal
    score: Decimal

    @classmethod
    def of(cls, hour: HourScore) -> "Performance":
        return cls(round(hour.minutes * 60), rounded(hour.mileage_mw, 3), rounded(hour.score or 0, 6))


@dataclass(frozen=True, slots=True)
class Delivery:
    """Offers and prices are in $/MW. The opportunity cost is in dollars, for the time performed."""

    adjusted_capacity_mw: Decimal
    performance: Performance
    capacity_price: Decimal
    service_price: Decimal
    capacity_offer: Decimal = ZERO
    service_offer: Decimal = ZERO
    opportunity_cost: Decimal = ZERO


@dataclass(frozen=True, slots=True)
class Credits:
    """Dollars, in whole cents."""

    capacity_credit: Decimal
    service_credit: Decimal
    make_whole: Decimal
    as_bid_cost: Decimal

    @property
    def total(self) -> Decimal:
        return self.capacity_credit + self.service_credit + self.make_whole


@dataclass(frozen=True, slots=True)
class Working:
    """One step of a calculation, for a reader: its formula in words, with values, and its result."""

    name: str
    formula: str
    values: str
    amount: Decimal
