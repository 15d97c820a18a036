"""The words for a requirement schedule's contents, and what can be worked out from them alone."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import product

from rules.money import rounded
from rules.operating_day import DayType

LARGEST_MW = 1_000_000
MONTHS = range(1, 13)
HOURS_ENDING = range(1, 25)

Slot = tuple[int, DayType, int]
"""A month, a day type and an hour ending."""

SLOTS: list[Slot] = list(product(MONTHS, DayType, HOURS_ENDING))


@dataclass(frozen=True)
class Need:
    capacity_mw: int
    service_mw: int = 0


@dataclass(frozen=True)
class Difference:
    """A slot in which two schedules disagree. A draft may have nothing in it yet."""

    month: int
    day_type: DayType
    hour_ending: int
    old: Need | None
    new: Need | None


def differences(old: Mapping[Slot, Need], new: Mapping[Slot, Need]) -> list[Difference]:
    return [
        Difference(*slot, old.get(slot), new.get(slot)) for slot in SLOTS if old.get(slot) != new.get(slot)
    ]


def share_of(required_mw: int, load_mw: Decimal, system_load_mw: Decimal) -> Decimal:
    """The MW of a requirement that fall to a load, to a thousandth."""
    return rounded(required_mw * load_mw / system_load_mw, 3)
