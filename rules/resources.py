"""What the rules need to know about a resource."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from rules.errors import Problem
from rules.money import plain


class ResourceType(StrEnum):
    GENERATOR = "generator"
    ATRR = "atrr"
    DARD = "dard"
    DEMAND_RESPONSE = "demand_response"


class DispatchMethod(StrEnum):
    CON = "CON"
    ENC = "ENC"
    ENT = "ENT"


class Signal(StrEnum):
    """The traditional and the fast signal, in a market that sends two."""

    REG_A = "RegA"
    REG_D = "RegD"


class Storage(StrEnum):
    """Continuous storage can pass between charging and discharging with no gap."""

    NONE = "none"
    CONTINUOUS = "continuous"
    OTHER = "other"


@dataclass(frozen=True, slots=True)
class ResourceFacts:
    """The registered values that an offer is checked against.

    The floor and ceiling are a generator's EcoMin and EcoMax, the bounds that staff set for an
    alternative technology resource, or the negatives of a demand's maximum and minimum consumption.
    `storage` is None if it is not known, and then the resource has the benefit of the doubt.
    """

    type: ResourceType
    floor_mw: Decimal | None = None
    ceiling_mw: Decimal | None = None
    deadband_mw: Decimal = Decimal(0)
    audited_capacity_mw: Decimal | None = None
    audited_arr_mw_per_min: Decimal | None = None
    storage: Storage | None = None
    manual_ramp_mw_per_min: Decimal | None = None
    is_limited_energy: bool = False


@dataclass(frozen=True, slots=True)
class LimitWords:
    """What a type of resource calls its floor and ceiling. A `sign` of -1 speaks of consumption."""

    floor: str
    ceiling: str
    sign: int = 1

    def spoken(self, output_mw: Decimal) -> Decimal:
        """Output as this type states it, or the other way round.

        >>> LIMIT_WORDS[ResourceType.DARD].spoken(Decimal(-30))
        Decimal('30')
        """
        return self.sign * output_mw + 0  # Adding zero drops the sign of a negative zero.


LIMIT_WORDS = {
    ResourceType.GENERATOR: LimitWords("EcoMin", "EcoMax"),
    ResourceType.ATRR: LimitWords("Floor", "Ceiling"),
    ResourceType.DARD: LimitWords("Maximum consumption", "Minimum consumption", sign=-1),
    ResourceType.DEMAND_RESPONSE: LimitWords("Minimum reduction", "Maximum reduction"),
}


def limit_problems(type: ResourceType, floor_mw: Decimal, ceiling_mw: Decimal) -> Iterator[Problem]:
    """What is wrong with a resource's registered limits, in its own words."""
    words = LIMIT_WORDS[type]
    floor, ceiling = plain(words.spoken(floor_mw)), plain(words.spoken(ceiling_mw))
    if floor_mw >= ceiling_mw:
        side = "below" if words.sign > 0 else "above"
        message = f"{words.floor} ({floor} MW) must be {side} {words.ceiling} ({ceiling} MW)."
        yield Problem("limits_crossed", message, "floor_mw")
    if type == ResourceType.DARD and ceiling_mw > 0:
        message = f"{words.ceiling} cannot be below 0 MW, which is to say that output cannot be above 0."
        yield Problem("wrong_sign", message, "ceiling_mw")
    if type in (ResourceType.GENERATOR, ResourceType.DEMAND_RESPONSE) and floor_mw < 0:
        yield Problem("wrong_sign", f"{words.floor} cannot be below 0 MW.", "floor_mw")


def capacity_mw(arr_mw_per_min: Decimal, high_limit_mw: Decimal, low_limit_mw: Decimal) -> Decimal:
    """Five minutes of movement, or half the range if that is less (Market Rule 1 §III.14).

    >>> capacity_mw(Decimal(5), Decimal(375), Decimal(225))
    Decimal('25')
    >>> capacity_mw(Decimal(10), Decimal(2), Decimal(-1))
    Decimal('1.5')
    """
    return min(5 * arr_mw_per_min, (high_limit_mw - low_limit_mw) / 2)
