"""The auction's linear programme, on HiGHS.

Its rows are two nested families, the ten-minute requirements and the thirty-minute ones, so its matrix is
totally unimodular. Every vertex is then in whole steps of MW and every dual in whole cents, and rounding
the solver's floats gives the exact answer.
"""

from collections.abc import Sequence
from decimal import Decimal
from math import ceil, floor

import highspy

from rules.money import rounded
from rules.reserves.forward.offers import MW_STEP, Block, Requirement

_STEP = float(MW_STEP)
_LESS_THAN_A_CENT = 0.005
_NOISE = 1e-6


class Programme:
    """Buy from `blocks` to meet `requirements`, which the blocks must be enough for. Use it once."""

    def __init__(self, blocks: Sequence[Block], requirements: Sequence[Requirement]) -> None:
        self._sizes = [float(block.mw) for block in blocks]
        self._needs = [float(requirement.mw) for requirement in requirements]
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("presolve", "off")
        for block in blocks:
            self._highs.addCol(float(block.price), 0, float(block.mw), 0, [], [])
        for requirement, need in zip(requirements, self._needs, strict=True):
            helping = [
                n for n, block in enumerate(blocks) if requirement.is_met_by(block.zone, block.product)
            ]
            self._highs.addRow(need, highspy.kHighsInf, len(helping), helping, [1.0] * len(helping))

    def shadow_prices_beyond(self, rows: Sequence[int]) -> dict[int, Decimal]:
        """The shadow prices of some requirements, once all of them are half a step higher.

        Where a block is used up exactly, anything from its price to the next block's is a valid dual. Half
        a step further on there is no such kink, and the duals add up to the cost of the next MW.
        """
        for row in rows:
            self._highs.changeRowBounds(row, self._needs[row] + _STEP / 2, highspy.kHighsInf)
        duals = self._solve().row_dual
        return {row: rounded(duals[row], 2) for row in rows}

    def purchases_mw(self) -> list[Decimal]:
        """From each block: the least cost, then the fewest MW, then the most even shares of tied blocks."""
        tied = self._keep_to_optima(range(len(self._sizes)))
        self._set_costs([1.0] * len(self._sizes))
        tied = self._keep_to_optima(tied)
        return self._in_whole_steps(self._level(tied))

    def _keep_to_optima(self, free: Sequence[int]) -> list[int]:
        """Rule out all but the optimal solutions, by complementary slackness. Gives the blocks still free."""
        solution = self._solve()
        values, reduced_costs = solution.col_value, solution.col_dual
        for row, dual in enumerate(solution.row_dual):
            if abs(dual) > _LESS_THAN_A_CENT:
                self._highs.changeRowBounds(row, self._needs[row], self._needs[row])
        settled = {column for column in free if abs(reduced_costs[column]) > _LESS_THAN_A_CENT}
        for column in settled:
            self._highs.changeColBounds(column, values[column], values[column])
        return [column for column in free if column not in settled]

    def _level(self, tied: Sequence[int]) -> list[float]:
        """Make the largest accepted fraction of a tied block as small as it can be, then the next largest."""
        fraction = len(self._sizes)
        self._set_costs([0.0] * fraction)
        # Scaled to the largest block, the objective is in MW and the duals stay clear of the tolerances.
        scale = max(self._sizes)
        self._highs.addCol(1, 0, highspy.kHighsInf, 0, [], [])
        rows = {column: len(self._needs) + n for n, column in enumerate(tied)}
        for column in tied:
            self._highs.addRow(
                -highspy.kHighsInf, 0, 2, [column, fraction], [1, -self._sizes[column] / scale]
            )
        solution = self._solve()
        while rows and solution.col_value[fraction] > _NOISE:
            values, duals = solution.col_value, solution.row_dual
            column = max(rows, key=lambda each: abs(duals[rows[each]]) * self._sizes[each])
            self._highs.changeColBounds(column, 0, min(max(values[column], 0), self._sizes[column]))
            self._highs.changeRowBounds(rows.pop(column), -highspy.kHighsInf, highspy.kHighsInf)
            solution = self._solve()
        for row in rows.values():
            self._highs.changeRowBounds(row, -highspy.kHighsInf, highspy.kHighsInf)
        return solution.col_value[:fraction]

    def _in_whole_steps(self, shares_mw: Sequence[float]) -> list[Decimal]:
        """Round each share up or down, by largest remainder as far as the requirements allow."""
        steps = [round(mw / _STEP, 2) for mw in shares_mw]
        for column, count in enumerate(steps):
            self._highs.changeColBounds(column, floor(count) * _STEP, ceil(count) * _STEP)
        self._set_costs([1 - count % 1 for count in steps])
        return [rounded(mw, 3) for mw in self._solve().col_value[: len(steps)]]

    def _set_costs(self, costs: Sequence[float]) -> None:
        self._highs.changeColsCost(len(costs), list(range(len(costs))), costs)

    def _solve(self) -> highspy.HighsSolution:
        self._highs.run()
        if (status := self._highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
            raise ArithmeticError(f"HiGHS ended with {status.name} on an auction that has a solution.")
        return self._highs.getSolution()
