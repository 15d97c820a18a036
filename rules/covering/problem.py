"""A covering problem, scaled to whole numbers so that equal costs compare as equal."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from math import lcm
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Choice = NDArray[np.bool_]
# int64 where that cannot overflow, and otherwise Python's own integers.
Integers = NDArray[Any]

ROWS = 3
HARD_ROW = 2


@dataclass(frozen=True, slots=True)
class Need:
    """An amount to cover, and what each item supplies toward it."""

    amount: Decimal
    supplies: Sequence[Decimal]


@dataclass(frozen=True, slots=True)
class Covering:
    """Minimise the chosen items' costs plus a penalty for each unit short in the first two rows.

    The last row has no penalty: it must be met, or else met as nearly as the items allow.
    `supplies` has a line for each item, and items come in order of preference.
    """

    costs: Integers
    supplies: Integers
    needs: Integers
    penalties: Integers
    units_per_dollar: int

    @classmethod
    def of(cls, costs: Sequence[Decimal], soft: Sequence[tuple[Need, Decimal]], hard: Need) -> Self:
        """Scale a problem that has two soft needs, each with its penalty, and one hard need."""
        rows, penalty_ratios = [], []
        for need, penalty in [*soft, (hard, None)]:
            if need.amount > 0 and penalty != 0:
                row, scale = _whole([value.as_integer_ratio() for value in (need.amount, *need.supplies)])
            else:
                row, scale = [0] * (len(costs) + 1), 1
            numerator, denominator = (penalty or 0).as_integer_ratio()
            rows.append(row)
            penalty_ratios.append((numerator, denominator * scale))

        money, units_per_dollar = _whole([*penalty_ratios, *(cost.as_integer_ratio() for cost in costs)])
        largest = sum(map(abs, money)) + sum((money[n] + 1) * sum(row) for n, row in enumerate(rows))
        dtype = np.int64 if largest < 2**61 else object
        table, prices = np.array(rows, dtype).T, np.array(money, dtype)
        return cls(prices[ROWS:], table[1:], table[0], prices[:ROWS], units_per_dollar)

    @property
    def size(self) -> int:
        return len(self.costs)

    def values(self, choices: Choice) -> Integers:
        """The objective of a choice, or of each line of a table of choices, in money units."""
        return choices @ self.costs + self.penalty(choices @ self.supplies)

    def penalty(self, supplied: Integers) -> Integers:
        return np.maximum(self.needs - supplied, 0) @ self.penalties

    def hard_need(self, allowed: Choice) -> int:
        """What the hard row must reach when only the allowed items can be chosen."""
        return int(min(self.needs[HARD_ROW], allowed @ self.supplies[:, HARD_ROW]))

    def meets(self, choice: Choice, hard_need: int) -> bool:
        return not hard_need or bool(choice @ self.supplies[:, HARD_ROW] >= hard_need)

    def dollars(self, units: Any) -> Decimal:
        return Decimal(int(units)) / self.units_per_dollar


def _whole(ratios: Sequence[tuple[int, int]]) -> tuple[list[int], int]:
    """Fractions as numerators over their least common denominator, and that denominator."""
    scale = lcm(*{denominator for _, denominator in ratios})
    return [numerator * (scale // denominator) for numerator, denominator in ratios], scale
