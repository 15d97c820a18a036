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
        self._helping = [
            [n for n, block in enumerate(blocks) if requirement.is_met_by(block.zone, block.product)]
            for requirement in requirements
        ]
        self._highs = highspy.Highs()
        self._highs.setOptionValue("output_flag", False)
        self._highs.setOptionValue("presolve", "off")
        for block in blocks:
            self._highs.addCol(float(block.price), 0, float(block.mw), 0, [], [])
        for helping, need in zip(self._helping, self._needs, strict=True):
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
        """Make the largest accepted fraction of a tied block as small as it can be, then the next largest.

        The fraction is no column, because sizes that span eight digits would then be in the matrix. Each
        tied block gets a twin that costs 1 a MW, and the fraction is raised until no twin is bought.
        """
        blocks = len(self._sizes)
        self._set_costs([0.0] * blocks)
        for column in tied:
            rows = [row for row, helping in enumerate(self._helping) if column in helping]
            self._highs.addCol(1, 0, highspy.kHighsInf, len(rows), rows, [1.0] * len(rows))
        unsettled = set(tied)
        while largest := self._raise_fraction(sorted(unsettled)):
            unsettled -= largest
        shares_mw = self._solve().col_value[:blocks]
        for twin in range(blocks, blocks + len(tied)):
            self._highs.changeColBounds(twin, 0, 0)
        return shares_mw

    def _raise_fraction(self, columns: Sequence[int]) -> set[int]:
        """Newton's method from 0. It gives the blocks that need all of the least fraction that will do."""
        fraction, needed = 0.0, set[int]()
        while True:
            for column in columns:
                self._highs.changeColBounds(column, 0, fraction * self._sizes[column])
            duals, lacking_mw = self._solve().col_dual, self._highs.getObjectiveValue()
            worths = {column: -duals[column] for column in columns if duals[column] < -_NOISE}
            if lacking_mw < _NOISE or not worths:
                return needed
            needed = set(worths)
            fraction += lacking_mw / sum(worth * self._sizes[column] for column, worth in worths.items())

    def _in_whole_steps(self, shares_mw: Sequence[float]) -> list[Decimal]:
        """Round each share up or down, by largest remainder as far as the requirements allow."""
        steps = [round(mw / _STEP, 2) for mw in shares_mw]
        for column, count in enumerate(steps):
            self._highs.changeColBounds(column, floor(count) * _STEP, ceil(count) * _STEP)
        self._set_costs([1 - count % 1 for count in steps])
        return [rounded(mw, 3) for mw in self._solve().col_value[: len(steps)]]

    def _set_costs(self, costs: Sequence[float]) -> None:
        self._highs.changeColsCost(len(costs), list(range(len(costs))), list(costs))

    def _solve(self) -> highspy.HighsSolution:
        self._highs.run()
        if (status := self._highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
            raise ArithmeticError(f"HiGHS ended with {status.name} on an auction that has a solution.")
        return self._highs.getSolution()
