"""Solve a covering problem, and solve it again with single items ruled in or out."""

from collections.abc import Sequence

import numpy as np

from rules.covering.problem import HARD_ROW, ROWS, Choice, Covering


class Solver:
    """Solves variants of one problem. `proven` stays true while every answer is known to be optimal."""

    def __init__(self, problem: Covering, work_budget: int) -> None:
        self.problem = problem
        self.proven = True

    def best(self) -> Choice:
        return self._solve(None, False)

    def best_with(self, item: int) -> Choice:
        return self._solve(item, True)

    def best_without_each(self, items: Sequence[int], start: Choice) -> Choice:
        found = [self._solve(item, False) for item in items]
        return np.array(found, bool).reshape(len(items), self.problem.size)

    def _solve(self, item: int | None, taken: bool) -> Choice:
        import highspy  # noqa: PLC0415

        problem, size = self.problem, self.problem.size
        low, high = np.zeros(size), np.ones(size)
        if item is not None:
            low[item] = high[item] = taken
        model = highspy.Highs()
        model.setOptionValue("output_flag", False)
        model.setOptionValue("mip_rel_gap", 0.0)
        model.addVars(size, low, high)
        columns = np.arange(size, dtype=np.int32)
        model.changeColsCost(size, columns, problem.costs.astype(float) / problem.units_per_dollar)
        model.changeColsIntegrality(size, columns, np.ones(size, np.uint8))
        for row in range(ROWS):
            need = float(problem.hard_need(high > 0) if row == HARD_ROW else problem.needs[row])
            scale = max(need, 1.0) / 100
            model.addRow(need / scale, np.inf, size, columns, problem.supplies[:, row].astype(float) / scale)
            if row != HARD_ROW:
                penalty = float(problem.penalties[row]) * scale / problem.units_per_dollar
                model.addCol(penalty, 0, np.inf, 1, np.array([row], np.int32), np.ones(1))
        model.run()
        return np.array(model.getSolution().col_value[:size]) > 0.5
