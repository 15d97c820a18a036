"""A stepped energy offer, or a demand bid written as negative output."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise

from rules.errors import InvalidInput, Problem
from rules.money import ZERO, plain


@dataclass(frozen=True, slots=True)
class Step:
    """The price in $/MWh of output above the step before, up to and including `up_to_mw`."""

    up_to_mw: Decimal
    price: Decimal


@dataclass(frozen=True, slots=True)
class EnergyCurve:
    """Steps in rising order of output. The first reaches down, and the last up, as far as is needed.

    A demand that pays up to $80 for its first 10 MW and $30 for 20 MW more has an EcoMin of −30, an
    EcoMax of 0, and the steps (−10, $30) and (0, $80).
    """

    eco_min_mw: Decimal
    eco_max_mw: Decimal
    steps: tuple[Step, ...]

    def __post_init__(self) -> None:
        InvalidInput.raise_for(self._problems())

    def price_at(self, output_mw: Decimal) -> Decimal:
        """The price in $/MWh at an output. The edge between two steps belongs to the lower one."""
        return next((step for step in self.steps if output_mw <= step.up_to_mw), self.steps[-1]).price

    def cost_between(self, low_mw: Decimal, high_mw: Decimal) -> Decimal:
        """The area under the curve from one output up to another, in $ per hour.

        >>> steps = Step(Decimal(100), Decimal(20)), Step(Decimal(150), Decimal(30))
        >>> EnergyCurve(Decimal(50), Decimal(150), steps).cost_between(Decimal(90), Decimal(120))
        Decimal('800')
        """
        inner_edges = [step.up_to_mw for step in self.steps if low_mw < step.up_to_mw < high_mw]
        pieces = pairwise([low_mw, *inner_edges, high_mw])
        return sum(((top - bottom) * self.price_at(top) for bottom, top in pieces), ZERO)

    def _problems(self) -> list[Problem]:
        problems = []
        if self.eco_min_mw > self.eco_max_mw:
            message = f"EcoMin {plain(self.eco_min_mw)} MW is above EcoMax {plain(self.eco_max_mw)} MW."
            problems.append(Problem("eco_limits_order", message, "eco_min_mw"))
        if not self.steps:
            problems.append(Problem("curve_empty", "An energy curve needs at least one step.", "steps"))
        for number, (before, step) in enumerate(pairwise(self.steps), start=2):
            if step.up_to_mw <= before.up_to_mw:
                message = (
                    f"Step {number} must end above {plain(before.up_to_mw)} MW, where the step before it "
                    "ends. Give running totals, not widths."
                )
                problems.append(Problem("curve_mw_order", message, "steps"))
            if step.price < before.price:
                message = f"Step {number} must cost at least ${plain(before.price)}, like the step before it."
                problems.append(Problem("curve_price_order", message, "steps"))
        return problems
