"""What takes part in a dispatch. Injection is positive, so demand and exports are negative output."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from itertools import pairwise

from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput, Problem
from rules.money import ZERO

MOST_MW = 1_000_000
MOST_PRICE = 1_000_000
ONE_BUS = "System"
NO_ZONE = ""
"""The zone of whatever is in no import-constrained zone."""


class Kind(StrEnum):
    GENERATOR = "generator"
    DISPATCHABLE_DEMAND = "dispatchable_demand"
    HOURLY_DEMAND_RESPONSE = "hourly_demand_response"
    EXTERNAL_TRANSACTION = "external_transaction"

    @property
    def gives_reserve(self) -> bool:
        return self in (Kind.GENERATOR, Kind.DISPATCHABLE_DEMAND)

    @property
    def can_be_lost(self) -> bool:
        """Whether what it injects is a contingency."""
        return self in (Kind.GENERATOR, Kind.EXTERNAL_TRANSACTION)


@dataclass(frozen=True, slots=True)
class ResponseRate:
    """The rate above the range before, up to `up_to_mw`. The first and last ranges have no end."""

    up_to_mw: float
    mw_per_min: float


@dataclass(frozen=True, slots=True)
class Resource:
    """A resource as it stands for the hour.

    With no response rates it reaches any output within the interval, and gives no reserve while on line.
    Off line it gives no energy, and the reserve that it claims. Its 30-minute claim includes the other.
    """

    name: str
    curve: EnergyCurve
    response_rates: tuple[ResponseRate, ...] = ()
    kind: Kind = Kind.GENERATOR
    bus: str = ONE_BUS
    zone: str = NO_ZONE
    is_on_line: bool = True
    claimed_10_mw: float = 0.0
    claimed_30_mw: float = 0.0
    regulation_mw: float = 0.0

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            Problem("bad_resource", f"{self.name}: {message}", field) for field, message in self._faults()
        )

    def _faults(self) -> Iterator[tuple[str, str]]:
        for field in ("claimed_10_mw", "claimed_30_mw", "regulation_mw"):
            if not 0 <= getattr(self, field) <= MOST_MW:
                yield field, f"It must be from 0 to {MOST_MW:,} MW."
        if not all(0 <= rate.mw_per_min <= MOST_MW for rate in self.response_rates):
            yield "response_rates", f"A response rate must be from 0 to {MOST_MW:,} MW/min."
        if not all(lower.up_to_mw < upper.up_to_mw for lower, upper in pairwise(self.response_rates)):
            yield "response_rates", "Each response rate's range must end above the one before it."
        if max(-self.curve.eco_min_mw, self.curve.eco_max_mw) > MOST_MW:
            yield "curve", f"EcoMin and EcoMax must be within ±{MOST_MW:,} MW."
        if any(abs(step.price) > MOST_PRICE for step in self.curve.steps):
            yield "curve", f"A price must be within ±${MOST_PRICE:,}/MWh."


def flat_curve(low_mw: Decimal, high_mw: Decimal, price: Decimal) -> EnergyCurve:
    """One price for the whole range."""
    return EnergyCurve(low_mw, high_mw, (Step(high_mw, price),))


def external_transaction(
    name: str, mw: Decimal, flexible_mw: Decimal, price: Decimal, bus: str = ONE_BUS
) -> Resource:
    """An import, or with negative `mw` an export, that may move `flexible_mw` each way but not turn round.

    >>> curve = external_transaction("North", Decimal(-20), Decimal(30), Decimal(45)).curve
    >>> curve.eco_min_mw, curve.eco_max_mw
    (Decimal('-50'), Decimal('0'))
    """
    low, high = mw - flexible_mw, mw + flexible_mw
    low, high = (low, min(high, ZERO)) if mw < 0 else (max(low, ZERO), high)
    return Resource(name, flat_curve(low, high, price), kind=Kind.EXTERNAL_TRANSACTION, bus=bus)


def hourly_demand_response(name: str, mw: Decimal, price: Decimal, bus: str = ONE_BUS) -> Resource:
    """An offer to cut load by up to `mw`. What the hour's first dispatch takes is held for the whole hour."""
    return Resource(name, flat_curve(ZERO, mw, price), kind=Kind.HOURLY_DEMAND_RESPONSE, bus=bus)
