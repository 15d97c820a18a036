"""What an offer says. Physical and financial terms are apart because each is overridden alone."""

from dataclasses import dataclass, field, fields
from datetime import time
from decimal import Decimal
from typing import Any, Self

from rules.errors import InvalidInput
from rules.money import ZERO
from rules.resources import Signal, capacity_mw


@dataclass(frozen=True)
class Physical:
    """`signal` is None in a market that sends only one."""

    available: bool
    arr_mw_per_min: Decimal
    high_limit_mw: Decimal
    low_limit_mw: Decimal
    signal: Signal | None = field(default=None, kw_only=True)

    @property
    def capacity_mw(self) -> Decimal:
        return capacity_mw(self.arr_mw_per_min, self.high_limit_mw, self.low_limit_mw)


@dataclass(frozen=True)
class Financial:
    """Prices in $/MW. `capacity_price` leaves out the inter-temporal opportunity cost (ITO) part."""

    capacity_price: Decimal
    ito_price: Decimal
    service_price: Decimal
    self_scheduled: bool = field(default=False, kw_only=True)

    @property
    def total_capacity_price(self) -> Decimal:
        return self.capacity_price + self.ito_price


PHYSICAL_FIELDS = tuple(each.name for each in fields(Physical))
FINANCIAL_FIELDS = tuple(each.name for each in fields(Financial))
OFFER_FIELDS = PHYSICAL_FIELDS + FINANCIAL_FIELDS


def values_of(source: object, names: tuple[str, ...] = OFFER_FIELDS) -> dict[str, Any]:
    """Those of the named fields that `source` has. A file's row may lack the ones with defaults."""
    return {name: getattr(source, name) for name in names if hasattr(source, name)}


@dataclass(frozen=True)
class OfferTerms(Financial, Physical):
    """A whole offer for one hour, or for every hour of a day."""

    @classmethod
    def of(cls, source: object) -> Self:
        """The terms that any object with the same field names holds."""
        return cls(**values_of(source))

    @property
    def physical(self) -> Physical:
        return Physical(**values_of(self, PHYSICAL_FIELDS))

    @property
    def financial(self) -> Financial:
        return Financial(**values_of(self, FINANCIAL_FIELDS))

    def overridden(self, physical: Physical | None, financial: Financial | None) -> "OfferTerms":
        return OfferTerms(
            **values_of(physical or self, PHYSICAL_FIELDS), **values_of(financial or self, FINANCIAL_FIELDS)
        )

    def differences(self, other: "OfferTerms") -> list[str]:
        """The names of the fields in which the two differ."""
        return [name for name in OFFER_FIELDS if getattr(self, name) != getattr(other, name)]


# What stands for a resource that has made no offer, or has cancelled it.
NO_OFFER = OfferTerms(False, ZERO, ZERO, ZERO, ZERO, ZERO, ZERO)


@dataclass(frozen=True, slots=True)
class OfferParameters:
    minimum_arr_mw_per_min: Decimal = Decimal(1)
    minimum_generator_capacity_mw: Decimal = Decimal(10)
    minimum_other_capacity_mw: Decimal = Decimal(1)
    minimum_storage_capacity_mw: Decimal = Decimal(1)
    lowest_midpoint_ratio: Decimal = Decimal("-0.15")
    highest_midpoint_ratio: Decimal = Decimal(0)
    capacity_price_cap: Decimal = Decimal(100)
    service_price_cap: Decimal = Decimal(10)
    daily_close_time: time = time(14)
    hourly_close_minutes: int = 5

    def __post_init__(self) -> None:
        if self.lowest_midpoint_ratio > self.highest_midpoint_ratio:
            message = "It must not be above the highest."
            raise InvalidInput.because("bounds_crossed", message, "lowest_midpoint_ratio")


@dataclass(frozen=True, slots=True)
class LegacyOfferParameters:
    """The three times are on the day before the operating day."""

    minimum_range_mw: Decimal = Decimal(10)
    offer_price_cap: Decimal = Decimal(100)
    day_ahead_close_time: time = time(10)
    reoffer_open_time: time = time(12)
    reoffer_close_time: time = time(14)
    assignment_lead_minutes: int = 5

    def __post_init__(self) -> None:
        if self.reoffer_open_time < self.day_ahead_close_time:
            message = "It must not be before the day-ahead close."
            raise InvalidInput.because("times_crossed", message, "reoffer_open_time")
        if self.reoffer_close_time <= self.reoffer_open_time:
            message = "It must be after the re-offer period opens."
            raise InvalidInput.because("times_crossed", message, "reoffer_close_time")


@dataclass(frozen=True, slots=True)
class PjmOfferParameters:
    minimum_offer_mw: Decimal = Decimal("0.1")
    capability_price_cap: Decimal = Decimal(100)
    performance_price_cap: Decimal = Decimal(10)
    day_before_close_time: time = time(14, 15)
    hour_ahead_close_minutes: int = 60
