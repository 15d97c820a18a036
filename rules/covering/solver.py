"""Solve a covering problem, and solve it again with single items ruled in or out."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rules.covering.problem import HARD_ROW, Choice, Covering

# A narrow pass finds a good choice cheaply, and that lets the next one discard far more states.
WIDTHS = (32, 512, 8_192, 49_152, 196_608)
UNLIMITED = 2**62


@dataclass(frozen=True, slots=True)
class _Variant:
    """The best choice so far, which may change only in the free items."""

    choice: Choice
    free: Choice
    needs: tuple[float, float, float]
    hard_need: int


class Solver:
    """Solves variants of one problem within one budget of work.

    `proven` stays true while every answer given is known to be optimal. Each variant gets the
    narrowest pass even if the budget is spent, so there is always a sound answer.
    """

    def __init__(self, problem: Covering, work_budget: int) -> None:
        self.problem = problem
        self.proven = True
        self.work_left = min(work_budget, UNLIMITED)
        self._costs = np.ascontiguousarray(problem.costs, float)
        self._supplies = np.ascontiguousarray(problem.supplies, float)
        # Missing the hard need by one unit costs more than any choice that meets it.
        forbidding = 2 * (abs(problem.costs).sum() + problem.needs @ problem.penalties) + 1
        hard_penalty = forbidding if problem.needs[HARD_ROW] else 0
        self._penalties = float(problem.penalties[0]), float(problem.penalties[1]), float(hard_penalty)

    def best(self) -> Choice:
        """The best choice of all. It may take half of the budget, as other variants usually follow."""
        everything = np.ones(self.problem.size, bool)
        return self._solve([self._variant(everything, everything)], self.work_left // 2)[0]

    def best_with(self, item: int) -> Choice:
        """The best choice that includes an item. It too may take half of the budget."""
        variant = self._variant(np.ones(self.problem.size, bool), np.arange(self.problem.size) != item)
        return self._solve([variant], self.work_left // 2)[0]

    def best_without_each(self, items: Sequence[int], start: Choice) -> Choice:
        """A table with the best choice that leaves out each item, searched for from `start`."""
        problem = self.problem
        # Twins can stand in for each other, so one search serves them all.
        designs = list(zip(problem.costs.tolist(), *problem.supplies.T.tolist(), strict=True))
        stand_ins = {designs[item]: item for item in items}
        others = np.arange(problem.size) != np.array(list(stand_ins.values()), int)[:, None]
        found = self._solve([self._variant(start & free, free) for free in others], self.work_left)

        lines = {design: line for line, design in enumerate(stand_ins)}
        choices = found[[lines[designs[item]] for item in items]]
        for choice, item in zip(choices, items, strict=True):
            choice[stand_ins[designs[item]]], choice[item] = choice[item], False
        return choices

    def _variant(self, start: Choice, free: Choice) -> _Variant:
        """Items that are not free stay as they are in `start`."""
        problem = self.problem
        hard_need = problem.hard_need(start | free)
        fixed = (start & ~free) @ problem.supplies
        first, second, _ = (problem.needs - fixed).tolist()
        needs = float(first), float(second), float(hard_need - fixed[HARD_ROW])
        choice = start.copy() if problem.meets(start, hard_need) else start | free
        return _Variant(choice, free, needs, hard_need)

    def _solve(self, variants: Sequence[_Variant], allowance: int) -> Choice:
        """Widen the search on all the variants together, so that a hard one cannot starve the others."""
        reserve = self.work_left - allowance
        unproven = [
            each for each in variants if each.free.any() and not self._pass(each, WIDTHS[0], UNLIMITED)
        ]
        for width in WIDTHS[1:]:
            unproven = [each for each in unproven if not self._pass(each, width, self.work_left - reserve)]
        self.proven &= not unproven
        return np.array([each.choice for each in variants], bool).reshape(len(variants), self.problem.size)

    def _pass(self, variant: _Variant, width: int, allowance: int) -> bool:
        """Improve a variant's choice, and say whether it is now proven."""
        from rules.covering.search import search  # noqa: PLC0415

        if allowance <= 0:
            return False
        free, choice = variant.free, variant.choice.copy()
        part = choice[free]
        proven, work = search(
            self._costs[free], self._supplies[free], variant.needs, self._penalties, part, width, allowance
        )
        self.work_left -= work
        choice[free] = part
        # With more digits than a float holds, the search can take a near miss for a hit.
        if not self.problem.meets(choice, variant.hard_need):
            return False
        variant.choice[:] = choice
        return proven
