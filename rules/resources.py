"""What the rules need to know about a resource."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum


class ResourceType(StrEnum):
    GENERATOR = "generator"
    ATRR = "atrr"
    DARD = "dard"
    DEMAND_RESPONSE = "demand_response"


class DispatchMethod(StrEnum):
    CON = "CON"
    ENC = "ENC"
    ENT = "ENT"


@dataclass(frozen=True, slots=True)
class ResourceFacts:
    """The registered values that an offer is checked against.

    The floor and ceiling are a generator's EcoMin and EcoMax, the bounds that staff set for an
    alternative technology resource, or the negatives of a demand's maximum and minimum consumption.
    """

    type: ResourceType
    floor_mw: Decimal | None = None
    ceiling_mw: Decimal | None = None
    deadband_mw: Decimal = Decimal(0)
    audited_capacity_mw: Decimal | None = None
    audited_arr_mw_per_min: Decimal | None = None


def capacity_mw(arr_mw_per_min: Decimal, high_limit_mw: Decimal, low_limit_mw: Decimal) -> Decimal:
    """Five minutes of movement, or half the range if that is less (Market Rule 1 §III.14).

    >>> capacity_mw(Decimal(5), Decimal(375), Decimal(225))
    Decimal('25')
    >>> capacity_mw(Decimal(10), Decimal(2), Decimal(-1))
    Decimal('1.5')
    """
    return min(5 * arr_mw_per_min, (high_limit_mw - low_limit_mw) / 2)
