"""What an issued statement keeps in its JSON columns."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import Decimal

from core.models import Market
from rules.money import ZERO
from rules.reserves.settlement.line_kinds import RESERVE_KINDS
from rules.rulebook import Rulebook
from rules.settlement import Cause, LineKind, Measures

LOAD = "Load"
"""What a row is called that is about no resource, and has no name of its own."""


def in_order(resource_id: int | None, name: str) -> tuple[bool, bool, str]:
    """Resources come first, then obligations, and load last."""
    return not resource_id, not resource_id and (name or LOAD).startswith(LOAD), name


def kinds_under(rules: Rulebook) -> tuple[LineKind, ...]:
    """Every kind of line that a market with this rulebook can have, in the order in which they are shown."""
    return (*rules.line_kinds, *RESERVE_KINDS)


@dataclass(frozen=True)
class Imprint:
    """The market and its rulebook as they were described on the day of issue."""

    market_name: str
    is_simulated: bool
    is_shadow: bool
    rulebook: str
    scoring_note: str
    kinds: tuple[LineKind, ...]
    paid_on: Measures

    def __str__(self) -> str:
        return self.market_name

    @classmethod
    def of(cls, market: Market, rules: Rulebook) -> "Imprint":
        flags = market.is_simulated, market.is_shadow
        return cls(market.name, *flags, rules.name, rules.scoring_note, kinds_under(rules), rules.paid_on)

    def kind(self, code: str) -> LineKind:
        return next(kind for kind in self.kinds if kind.code == code)


@dataclass(frozen=True)
class Gap:
    """The time in a resource's hour that earned nothing because it had no telemetry."""

    start: datetime
    seconds: int


@dataclass
class Subtotal:
    """A participant's amounts by kind from one resource or, with none, from what the name says, or its load.

    `lost` is its share of what perfect scores would have added.
    """

    resource_id: int | None = None
    resource_name: str = ""
    amounts: dict[str, Decimal] = field(default_factory=dict)
    lost: Decimal = ZERO
    gaps: list[Gap] = field(default_factory=list)

    @property
    def key(self) -> int | str:
        return self.resource_id or self.resource_name

    @property
    def net(self) -> Decimal:
        return sum(self.amounts.values(), ZERO)

    @property
    def gap_seconds(self) -> int:
        return sum(gap.seconds for gap in self.gaps)

    def add(self, kind: str, amount: Decimal) -> None:
        self.amounts[kind] = self.amounts.get(kind, ZERO) + amount


def total_of(subtotals: Iterable[Subtotal]) -> Subtotal:
    total = Subtotal()
    for each in subtotals:
        total.lost += each.lost
        total.gaps += each.gaps
        for kind, amount in each.amounts.items():
            total.add(kind, amount)
    return total


def by_resource(subtotals: Iterable[Subtotal]) -> list[Subtotal]:
    """One subtotal for each resource, under the last name that it had, and then the rest, with load last."""
    groups: dict[int | str, list[Subtotal]] = defaultdict(list)
    for each in subtotals:
        groups[each.key].append(each)
    totals = [
        replace(total_of(group), resource_id=group[-1].resource_id, resource_name=group[-1].resource_name)
        for group in groups.values()
    ]
    return sorted(totals, key=lambda each: in_order(each.resource_id, each.resource_name))


@dataclass(frozen=True)
class Revision:
    """A line that differs from the version before. An amount is None where that version has no such line."""

    start: datetime
    resource_id: int | None
    resource_name: str
    kind: str
    previous_line_id: int | None
    previous_amount: Decimal | None
    amount: Decimal | None
    causes: tuple[Cause, ...]

    @property
    def key(self) -> tuple[datetime, int | str, str]:
        """As a line's."""
        return self.start, self.resource_id or self.resource_name, self.kind

    @property
    def difference(self) -> Decimal:
        return (self.amount or ZERO) - (self.previous_amount or ZERO)

    @property
    def cause_labels(self) -> str:
        return ", ".join(cause.label for cause in self.causes).capitalize()
