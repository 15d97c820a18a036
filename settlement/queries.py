"""Statements and settlements, added up for reading. Sums are taken in Python, where they are exact."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from rules.money import ZERO
from settlement.models import Line, Settlement


@dataclass
class Subtotal:
    """Lines that have something in common, such as their resource or their hour."""

    lines: list[Line] = field(default_factory=list)

    @property
    def first(self) -> Line:
        return self.lines[0]

    @property
    def amount(self) -> Decimal:
        return sum((line.amount for line in self.lines), ZERO)

    @property
    def by_kind(self) -> dict[str, "Subtotal"]:
        return subtotals(self.lines, lambda line: line.kind)


def subtotals(lines: Iterable[Line], key: Callable[[Line], Hashable]) -> dict[Any, Subtotal]:
    groups: dict[Any, Subtotal] = defaultdict(Subtotal)
    for line in lines:
        groups[key(line)].lines.append(line)
    return dict(groups)


@dataclass(frozen=True)
class Balance:
    start: datetime
    credits: Decimal
    charges: Decimal
    load_mwh: Decimal


def balances(settlement: Settlement) -> list[Balance]:
    """Each hour's credits and charges, added up again from the lines of the statements."""
    credits: dict[datetime, Decimal] = defaultdict(Decimal)
    charges: dict[datetime, Decimal] = defaultdict(Decimal)
    lines = Line.objects.filter(statement__settlement=settlement)
    for start, kind, amount in lines.values_list("start", "kind", "amount"):
        if kind == Line.Kind.REGULATION_CHARGE:
            charges[start] -= amount
        else:
            credits[start] += amount
    return [
        Balance(pool.start, credits[pool.start], charges[pool.start], pool.load_mwh)
        for pool in settlement.pools.all()
    ]
