"""What an issued statement keeps in its JSON columns."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from decimal import Decimal

from core.models import Market
from rules.money import ZERO
from rules.rulebook import Rulebook
from rules.settlement import Cause, LineKind


@dataclass(frozen=True)
class Imprint:
    """The market and its rulebook as they were described on the day of issue."""

    market_name: str
    is_simulated: bool
    is_shadow: bool
    rulebook: str
    scoring_note: str
    kinds: tuple[LineKind, ...]

    def __str__(self) -> str:
        return self.market_name

    @classmethod
    def of(cls, market: Market, rules: Rulebook) -> "Imprint":
        flags = market.is_simulated, market.is_shadow
        return cls(market.name, *flags, rules.name, rules.scoring_note, rules.line_kinds)

    def kind(self, code: str) -> LineKind:
        return next(kind for kind in self.kinds if kind.code == code)


@dataclass(frozen=True)
class Gap:
    """The time in a resource's hour that earned nothing because it had no telemetry."""

    start: datetime
    seconds: int


@dataclass
class Subtotal:
    """A participant's amounts by kind from one resource or, with none, from its load.

    `lost` is its share of what perfect scores would have added.
    """

    resource_id: int | None = None
    resource_name: str = ""
    amounts: dict[str, Decimal] = field(default_factory=dict)
    lost: Decimal = ZERO
    gaps: list[Gap] = field(default_factory=list)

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
    """One subtotal for each resource, under the last name that it had, and then one for load."""
    groups: dict[int | None, list[Subtotal]] = defaultdict(list)
    for each in subtotals:
        groups[each.resource_id].append(each)
    totals = []
    for resource_id, group in groups.items():
        totals.append(
            replace(total_of(group), resource_id=resource_id, resource_name=group[-1].resource_name)
        )
    return sorted(totals, key=lambda each: (each.resource_id is None, each.resource_name))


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
    def difference(self) -> Decimal:
        return (self.amount or ZERO) - (self.previous_amount or ZERO)

    @property
    def cause_labels(self) -> str:
        return ", ".join(cause.label for cause in self.causes).capitalize()
