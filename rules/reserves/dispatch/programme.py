"""The dispatch's linear programme on HiGHS, built once and solved again from its last basis.

Ties would let the answer depend on that basis. So each resource's offer is raised by its own hundredth of a
cent or less, which leaves one best output, and each requirement and line limit is eased by its own few
hundred-thousandths of a MW, which leaves one set of prices. Both vanish in the rounding.
"""

from dataclasses import dataclass
from itertools import accumulate

import highspy
import numpy as np
from numpy.typing import ArrayLike

from rules.reserves.dispatch.balance import Balance
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, Grid, Indices
from rules.reserves.dispatch.needs import Needs

_TIE_PRICE = 1e-4
_EASING_MW = 2e-5
_TOLERANCES = (1e-9, 1e-7, 1e-5)
"""The first tells ties apart. The others are for a case whose numbers span too many digits for it."""

OPTIONS = {"output_flag": False, "presolve": "off", "simplex_scale_strategy": 0}


@dataclass(frozen=True, slots=True)
class Solution:
    output_mw: Floats
    marginal_steps: Indices
    """The steps that are partly used."""
    flows_mw: Floats
    node_prices: Floats
    line_prices: Floats
    requirement_prices: Floats


def shape_of(fleet: Fleet, needs: Needs, room: Room) -> tuple[bytes, ...]:
    """All that the matrix depends on, beside the grid: not prices, limits, load or who is on line."""
    parts = fleet.nodes, fleet.step_owners, fleet.providers, needs.counts, room.reserve_slopes
    return (bytes(len(needs.kinds)), *(part.tobytes() for part in parts))


class Programme:
    """Columns are the MW taken from each step, each provider's reserve within 10 minutes and from 10 to 30,
    node angles, overloads each way, and shortages. Rows are node balances, requirements, each provider's
    headroom, the ramps that vary with output, and line limits."""

    def __init__(self, grid: Grid, fleet: Fleet, needs: Needs, room: Room) -> None:
        self.shape = shape_of(fleet, needs, room)
        self._grid = grid
        self._limited = np.flatnonzero(np.isfinite(grid.limits_mw))
        self._sloped = np.flatnonzero(room.reserve_slopes[:, fleet.providers].any(axis=0))
        providers, lines, requirements = len(fleet.providers), len(self._limited), len(needs.kinds)
        columns = _blocks(
            len(fleet.step_owners), providers, providers, grid.nodes, lines, lines, requirements
        )
        rows = _blocks(grid.nodes, requirements, providers, len(self._sloped), len(self._sloped), lines)
        self._steps, self._in_10, self._in_30, self._angles, self._over, self._under, self._short = columns
        self._balances, self._needs, self._headrooms, self._ramps_10, self._ramps_30, self._limits = rows
        self._changing_columns, self._changing_rows = np.concatenate(columns[:3]), np.concatenate(rows[:-1])
        self._costs = np.zeros(sum(map(len, columns)))
        self._ties = _TIE_PRICE * _distinct(len(fleet.names))[fleet.step_owners]
        self._easings_mw = _EASING_MW * (1 + _distinct(requirements))
        self._highs = highspy.Highs()
        for option, value in OPTIONS.items():
            self._highs.setOptionValue(option, value)
        self._set_tolerance(_TOLERANCES[0])
        self._pass_model(self._entries(fleet, needs, room), sum(map(len, rows)))

    def set_prices(self, fleet: Fleet, needs: Needs) -> None:
        costs = np.zeros_like(self._costs)
        costs[self._steps] = fleet.step_prices + self._ties
        costs[self._over] = costs[self._under] = float(needs.parameters.transmission_penalty)
        costs[self._short] = needs.penalties
        if len(changed := np.flatnonzero(costs != self._costs)):
            self._highs.changeColsCost(len(changed), changed, costs[changed])
        self._costs = costs

    def solve(self, fleet: Fleet, room: Room, balance: Balance, reserve_needs_mw: Floats) -> Solution:
        """`reserve_needs_mw` is what each requirement needs from resources that are on line."""
        widths_mw = fleet.steps_between_mw(room.low_mw, room.high_mw)
        self._bound_columns(fleet, room, balance, widths_mw)
        self._bound_rows(fleet, room, balance, reserve_needs_mw)
        solution = self._run()
        values = np.array(solution.col_value[: self._angles[-1] + 1])
        duals = np.array(solution.row_dual)
        taken_mw = values[self._steps]
        line_prices = np.zeros(len(self._grid.lines))
        line_prices[self._limited] = np.abs(duals[self._limits])
        return Solution(
            room.low_mw + np.bincount(fleet.step_owners, taken_mw, len(fleet.names)),
            np.flatnonzero(np.minimum(taken_mw, widths_mw - taken_mw) > 10 * _TOLERANCES[0]),
            self._grid.flows_mw(values[self._angles]),
            duals[self._balances],
            line_prices,
            duals[self._needs],
        )

    def _bound_columns(self, fleet: Fleet, room: Room, balance: Balance, widths_mw: Floats) -> None:
        reserve_mw = room.reserve_at_low_mw[:, fleet.providers]
        reserve_mw[1] -= reserve_mw[0]
        reserve_mw[:, self._sloped] = np.inf
        upper = np.concatenate([widths_mw, *reserve_mw])
        lower = np.zeros_like(upper)
        if balance.is_pinned.any():
            islands = self._grid.node_islands[fleet.nodes[fleet.step_owners]]
            pinned = np.flatnonzero(balance.is_pinned[islands])
            lower[pinned] = upper[pinned] = (widths_mw * (balance.excess_load_mw[islands] > 0))[pinned]
        self._highs.changeColsBounds(len(upper), self._changing_columns, lower, upper)

    def _bound_rows(self, fleet: Fleet, room: Room, balance: Balance, reserve_needs_mw: Floats) -> None:
        lower, upper = np.full(len(self._changing_rows), -np.inf), np.full(len(self._changing_rows), np.inf)
        lower[self._balances] = upper[self._balances] = balance.wanted_mw
        # With its outputs fixed, an island's other balances imply the last.
        implied = self._grid.references[balance.is_pinned]
        lower[implied], upper[implied] = -np.inf, np.inf
        lower[self._needs] = reserve_needs_mw - self._easings_mw
        upper[self._headrooms] = (np.maximum(room.ceiling_mw, room.high_mw) - room.low_mw)[fleet.providers]
        upper[self._ramps_10], upper[self._ramps_30] = room.reserve_at_low_mw[
            :, fleet.providers[self._sloped]
        ]
        self._highs.changeRowsBounds(len(lower), self._changing_rows, lower, upper)

    def _run(self) -> highspy.HighsSolution:
        self._highs.run()
        for tolerance in _TOLERANCES:
            if self._is_solved():
                break
            self._highs.clearSolver()
            self._set_tolerance(tolerance)
            self._highs.run()
            self._set_tolerance(_TOLERANCES[0])
        if not self._is_solved():
            raise ArithmeticError("HiGHS failed on a dispatch, although every dispatch has a solution.")
        return self._highs.getSolution()

    def _is_solved(self) -> bool:
        return self._highs.getModelStatus() == highspy.HighsModelStatus.kOptimal

    def _set_tolerance(self, tolerance: float) -> None:
        self._highs.setOptionValue("primal_feasibility_tolerance", tolerance)
        self._highs.setOptionValue("dual_feasibility_tolerance", tolerance)

    def _entries(self, fleet: Fleet, needs: Needs, room: Room) -> list[tuple[Indices, Indices, ArrayLike]]:
        """The matrix, as rows, columns and values that broadcast together."""
        grid, limited, sloped = self._grid, self._limited, self._sloped
        entries: list[tuple[Indices, Indices, ArrayLike]] = [
            (self._balances[fleet.nodes[fleet.step_owners]], self._steps, 1),
            (self._needs[:, None], self._in_10, needs.counts[:, 0, fleet.providers]),
            (self._needs[:, None], self._in_30, needs.counts[:, 2, fleet.providers]),
            (self._needs, self._short, 1),
            (self._headrooms, self._in_10, 1),
            (self._headrooms, self._in_30, 1),
            (self._ramps_10, self._in_10[sloped], 1),
            (self._ramps_30, self._in_10[sloped], 1),
            (self._ramps_30, self._in_30[sloped], 1),
            (self._limits, self._over, -1),
            (self._limits, self._under, 1),
        ]
        for rows, owners, factors in (
            (self._headrooms, fleet.providers, np.ones(len(fleet.names))),
            (self._ramps_10, fleet.providers[sloped], -room.reserve_slopes[0]),
            (self._ramps_30, fleet.providers[sloped], -room.reserve_slopes[1]),
        ):
            steps = np.flatnonzero(np.isin(fleet.step_owners, owners))
            of_steps = fleet.step_owners[steps]
            entries.append((rows[np.searchsorted(owners, of_steps)], self._steps[steps], factors[of_steps]))
        for end, flow in ((grid.from_nodes, grid.susceptances), (grid.to_nodes, -grid.susceptances)):
            entries += [
                (self._balances[grid.from_nodes], self._angles[end], -flow),
                (self._balances[grid.to_nodes], self._angles[end], flow),
                (self._limits, self._angles[end[limited]], flow[limited]),
            ]
        return entries

    def _pass_model(self, entries: list[tuple[Indices, Indices, ArrayLike]], height: int) -> None:
        width = len(self._costs)
        flat = [[part.ravel() for part in np.broadcast_arrays(*entry)] for entry in entries]
        rows, columns, values = (np.concatenate(parts) for parts in zip(*flat, strict=True))
        cells, repeats = np.unique((columns * height + rows)[values != 0], return_inverse=True)
        lower, upper = np.zeros(width), np.full(width, np.inf)
        lower[self._angles] = -np.inf
        references = self._angles[self._grid.references]
        lower[references] = upper[references] = 0
        limits_mw = np.zeros(height)
        easings_mw = _EASING_MW * (1 + _distinct(len(self._limited)))
        limits_mw[self._limits] = self._grid.limits_mw[self._limited] + easings_mw
        self._highs.passModel(
            *(width, height, len(cells), highspy.MatrixFormat.kColwise, highspy.ObjSense.kMinimize, 0),
            *(self._costs, lower, upper, -limits_mw, limits_mw),
            np.searchsorted(cells, np.arange(width) * height),
            cells % height,
            np.bincount(repeats, values[values != 0]),
            np.zeros(width, np.int32),
        )


def _blocks(*sizes: int) -> list[Indices]:
    return [np.arange(end - size, end) for size, end in zip(sizes, accumulate(sizes), strict=True)]


def _distinct(count: int) -> Floats:
    """Rising fractions up to 1, unevenly spaced so that sums of them do not tie either."""
    return (np.arange(1, count + 1) / max(count, 1)) ** (np.pi / 4)
