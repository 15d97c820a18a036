"""What a dispatch keeps, and how it is packed. Nothing here reads the database."""

import zlib
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self, TypeVar

import msgspec

from rules.reserves.dispatch.case import Case
from rules.reserves.products import Product

Kept = TypeVar("Kept")

# Why a member takes no part.
NO_STATUS = "Staff have not yet said whether it is on line."
UNAVAILABLE = "It is unavailable."
NO_OFFER = "It has no energy offer."
NO_BUS = "It has no bus, and the market has a network."
NO_BLOCK = "It offers no block in this hour."


def pack(value: object) -> bytes:
    return zlib.compress(msgspec.json.encode(value, order="deterministic"))


def unpack(packed: bytes | memoryview, kind: type[Kept]) -> Kept:
    return msgspec.json.decode(zlib.decompress(packed), type=kind)


@dataclass(frozen=True, slots=True)
class Member:
    """Whose a unit, a block or a transaction is, and where. `absence` says why it took no part, if so."""

    participant_id: int
    resource_id: int | None
    bus: str | None
    zone: str
    absence: str = ""

    @property
    def needs_attention(self) -> bool:
        """Whether it was left out for want of an input, and not by anybody's choice."""
        return self.absence not in ("", UNAVAILABLE, NO_BLOCK)


@dataclass(frozen=True, slots=True)
class Setup:
    """The part of a case that seldom changes within an hour, with its members and zone ids by name."""

    case: Case
    members: dict[str, Member]
    zone_ids: dict[str, int]


@dataclass(frozen=True, slots=True)
class Moment:
    """The part of a case that is new in every interval."""

    loads_mw: dict[str, float]
    starting_mw: dict[str, float]
    limits_mw: dict[str, tuple[float, float]]

    @classmethod
    def of(cls, case: Case) -> Self:
        return cls(case.loads_mw, case.starting_mw, case.limits_mw)

    def within(self, setup: Setup) -> Case:
        return replace(
            setup.case, loads_mw=self.loads_mw, starting_mw=self.starting_mw, limits_mw=self.limits_mw
        )


@dataclass(frozen=True, slots=True)
class Shortfall:
    """`of` is a requirement's title, or energy."""

    of: str
    short_mw: float


@dataclass(frozen=True, slots=True)
class Posting:
    """All that is public of a dispatch. It names no resource, and quotes no offer."""

    lmps: dict[str, Decimal]
    reserve_prices: dict[str, dict[Product, Decimal]]
    """By zone, with `NO_ZONE` for the rest of the system."""
    energy_reasons: tuple[str, ...]
    reserve_reasons: dict[str, dict[Product, tuple[str, ...]]]
    shortfalls: tuple[Shortfall, ...]
