"""What a registration says, and what the rules make of it."""

from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

from rules.errors import InvalidInput
from rules.ranges import out_of_range
from rules.resources import ResourceFacts


@dataclass(frozen=True, slots=True)
class RegisterParameters:
    notice_business_days: int = 30
    sub_resource_limit_mw: Decimal = Decimal(1)

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            out_of_range(self, notice_business_days=(0, 250), sub_resource_limit_mw=(0.001, 1000))
        )


class Detail(StrEnum):
    """What only some rulebooks, or some types of resource, have on the register."""

    ARR = "registered_arr_mw_per_min"
    MANUAL_RAMP = "manual_ramp_mw_per_min"
    LIMITED_ENERGY = "is_limited_energy"
    STORAGE = "storage"
    SEPARATE_METERING = "is_separately_metered"


@dataclass(frozen=True, slots=True)
class Member:
    """One sub-resource of an aggregate."""

    name: str
    capacity_mw: Decimal
    is_in_control_area: bool
    is_metered: bool


@dataclass(frozen=True, slots=True)
class Application:
    """All that eligibility depends on. `attested` holds the codes of the items that staff have recorded."""

    facts: ResourceFacts
    arr_mw_per_min: Decimal | None
    owned_percent: Decimal = Decimal(100)
    members: tuple[Member, ...] = ()
    attested: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Check:
    """One line of the eligibility checklist. `finding` says what was found, or what is still to do."""

    code: str
    requirement: str
    is_met: bool
    finding: str
    is_attested: bool = False
    """Whether staff record it. Otherwise it is worked out from the registration."""
