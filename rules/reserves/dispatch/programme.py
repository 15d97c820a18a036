"""The dispatch's linear programme on HiGHS, built once and solved again from its last basis.

Ties would let the answer depend on that basis. So each resource's offer is raised by its own hundredth of a
cent or less, which leaves one best output, and each requirement and line limit is eased by its own few
hundred-thousandths of a MW, which leaves one set of prices. Both vanish in the rounding.
"""

from typing import NamedTuple

import highspy
import numpy as np

from rules.reserves.dispatch.balance import Balance
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, Grid, totals
from rules.reserves.dispatch.matrix import Matrix
from rules.reserves.dispatch.needs import Needs

_TIE_PRICE = 1e-4
_EASING_MW = 2e-5
_TOLERANCES = (1e-9, 1e-7, 1e-5, 1e-3)
"""The first tells ties apart. The others are for a case whose numbers span too many digits for it."""

OPTIONS: dict[str, bool | int | str] = {
    "output_flag": False,
    "presolve": "off",
    "simplex_scale_strategy": 0,
    # Plain Dantzig pricing. A few steps from the last basis do not repay the weights of steepest edge.
    "simplex_dual_edge_weight_strategy": 0,
}


class Solution(NamedTuple):
    output_mw: Floats
    marginal_steps: list[int]
    """The steps that are partly used."""
    flows_mw: Floats
    node_prices: Floats
    line_prices: dict[int, float]
    """By line, for those that bind."""
    requirement_prices: list[float]


class Programme:
    """A line's limit joins it when the line is first overloaded, and stays. Most lines never need one."""

    def __init__(self, grid: Grid, fleet: Fleet, needs: Needs, room: Room) -> None:
        self.grid, self.fleet, self.needs, self._slopes = grid, fleet, needs, room.reserve_slopes
        self._matrix = matrix = Matrix(grid, fleet, needs, room.reserve_slopes)
        self._highs = highspy.Highs()
        for option, value in OPTIONS.items():
            self._highs.setOptionValue(option, value)
        self._set_tolerance(_TOLERANCES[0])
        matrix.pass_to(self._highs)

        self._rows = np.arange(matrix.height, dtype=np.int32)
        self._unbounded = np.full(matrix.height, np.inf)
        self._lower, self._upper = np.zeros(matrix.angles[0]), np.full(matrix.angles[0], np.inf)
        self._easings_mw = _EASING_MW * (1 + _distinct(len(needs.kinds)))
        self._limited: list[int] = []
        self._limits_to_add_mw = grid.limits_mw + _EASING_MW * (1 + _distinct(len(grid.lines)))
        self._set_costs()

    def adopt(self, fleet: Fleet, needs: Needs, room: Room) -> bool:
        """Take on another case of the same grid, if it has this matrix."""
        if fleet is self.fleet and needs is self.needs and room.reserve_slopes is self._slopes:
            return True
        if not self._matrix.fits(fleet, needs, room.reserve_slopes):
            return False
        self.fleet, self.needs, self._slopes = fleet, needs, room.reserve_slopes
        self._set_costs()
        return True

    def solve(self, room: Room, balance: Balance, required_mw: list[float]) -> Solution:
        fleet, nodes = self.fleet, self.grid.nodes
        widths_mw = fleet.within_steps_mw(room.high_mw) - fleet.within_steps_mw(room.low_mw)
        self._bound_columns(room, balance, widths_mw)
        self._bound_rows(room, balance, required_mw)
        while True:
            solution = self._run()
            values, duals = solution.col_value, solution.row_dual
            flows_mw = self.grid.flows_mw(np.fromiter(values[len(self._upper) :], float, nodes))
            if not (overloaded := (abs(flows_mw) > self._limits_to_add_mw).nonzero()[0].tolist()):
                break
            self._add_limits(overloaded)
        taken_mw = np.fromiter(values, float, len(widths_mw))
        of_lines = zip(self._limited, duals[self._matrix.height :], strict=True)
        return Solution(
            room.low_mw + totals(fleet.step_owners, taken_mw, len(fleet.names)),
            (np.minimum(taken_mw, widths_mw - taken_mw) > 10 * _TOLERANCES[0]).nonzero()[0].tolist(),
            flows_mw,
            np.fromiter(duals, float, nodes),
            {line: abs(dual) for line, dual in sorted(of_lines) if dual},
            duals[nodes : nodes + len(required_mw)],
        )

    def _set_costs(self) -> None:
        fleet, matrix = self.fleet, self._matrix
        costs = np.zeros(self._highs.getNumCol())
        costs[matrix.steps] = fleet.step_prices + _TIE_PRICE * _distinct(len(fleet.names))[fleet.step_owners]
        costs[matrix.shortages] = self.needs.penalties
        costs[matrix.width :] = float(self.needs.parameters.transmission_penalty)
        self._highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), costs)

    def _add_limits(self, lines: list[int]) -> None:
        """A row for each line, and a column for its overload each way."""
        grid, angles = self.grid, self._matrix.angles
        for line in lines:
            over, limit_mw, flow = (
                self._highs.getNumCol(),
                self._limits_to_add_mw[line],
                grid.susceptances[line],
            )
            for _ in range(2):
                self._highs.addCol(float(self.needs.parameters.transmission_penalty), 0, np.inf, 0, [], [])
            columns = [angles[grid.from_nodes[line]], angles[grid.to_nodes[line]], over, over + 1]
            self._highs.addRow(-limit_mw, limit_mw, len(columns), columns, [flow, -flow, -1, 1])
        self._limits_to_add_mw[lines] = np.inf
        self._limited += lines

    def _bound_columns(self, room: Room, balance: Balance, widths_mw: Floats) -> None:
        reserve_mw = room.reserve_at_low_mw.take(self.fleet.providers, axis=1)
        reserve_mw[1] -= reserve_mw[0]
        if len(sloped := self._matrix.sloped):
            reserve_mw[:, sloped] = np.inf
        lower, upper = np.zeros(len(self._lower)), np.concatenate((widths_mw, reserve_mw.ravel()))
        for island in balance.pinned:
            steps = np.flatnonzero(self.fleet.islands[self.fleet.step_owners] == island)
            lower[steps] = upper[steps] = widths_mw[steps] if balance.excess_load_mw[island] > 0 else 0
        changed = ((lower != self._lower) | (upper != self._upper)).nonzero()[0]
        self._highs.changeColsBounds(len(changed), changed.astype(np.int32), lower[changed], upper[changed])
        self._lower, self._upper = lower, upper

    def _bound_rows(self, room: Room, balance: Balance, required_mw: list[float]) -> None:
        matrix, providers = self._matrix, self.fleet.providers
        lower, upper = -self._unbounded, self._unbounded.copy()
        lower[matrix.balances] = upper[matrix.balances] = balance.wanted_mw
        # With its outputs fixed, an island's other balances imply the last.
        for island in balance.pinned:
            lower[self.grid.references[island]], upper[self.grid.references[island]] = -np.inf, np.inf
        lower[matrix.requirements] = required_mw - self.needs.claimed_mw - self._easings_mw
        upper[matrix.headrooms] = (np.maximum(room.ceiling_mw, room.high_mw) - room.low_mw)[providers]
        if len(sloped := matrix.sloped):
            upper[matrix.ramps_10], upper[matrix.ramps_30] = room.reserve_at_low_mw[:, providers[sloped]]
        self._highs.changeRowsBounds(len(lower), self._rows, lower, upper)  # type: ignore[attr-defined]

    def _run(self) -> highspy.HighsSolution:
        tolerances = iter(_TOLERANCES)
        self._highs.run()
        while self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            if not (tolerance := next(tolerances, None)):
                raise ArithmeticError("HiGHS failed on a dispatch, although every dispatch has a solution.")
            self._highs.clearSolver()
            self._set_tolerance(tolerance)
            self._highs.run()
            self._set_tolerance(_TOLERANCES[0])
        return self._highs.getSolution()

    def _set_tolerance(self, tolerance: float) -> None:
        self._highs.setOptionValue("primal_feasibility_tolerance", tolerance)
        self._highs.setOptionValue("dual_feasibility_tolerance", tolerance)


def _distinct(count: int) -> Floats:
    """Rising fractions up to 1, unevenly spaced so that sums of them do not tie either."""
    return (np.arange(1, count + 1) / max(count, 1)) ** (np.pi / 4)
