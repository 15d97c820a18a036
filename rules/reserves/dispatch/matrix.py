"""The columns, rows and coefficients of the dispatch's linear programme, before any line limit is added."""

from itertools import accumulate

import highspy
import numpy as np
from numpy.typing import ArrayLike

from rules.reserves.dispatch.fleet import Fleet
from rules.reserves.dispatch.grid import Floats, Grid, Indices, totals
from rules.reserves.dispatch.needs import Needs

_Entries = list[tuple[Indices, Indices, ArrayLike]]
"""Rows, columns and values that broadcast together."""


class Matrix:
    """Columns are the MW taken from each step above the bottom of its resource's room, each provider's
    reserve within 10 minutes and from 10 to 30, node angles, and shortages. Rows are node balances,
    requirements, each provider's headroom, and the reserve ramps that vary with output."""

    def __init__(self, grid: Grid, fleet: Fleet, needs: Needs, slopes: Floats) -> None:
        self._grid, self._fleet, self._needs, self._slopes = grid, fleet, needs, slopes
        self.sloped = np.flatnonzero(slopes[:, fleet.providers].any(axis=0))
        """The places, among the providers, of those that have ramp rows."""
        providers, requirements, sloped = len(fleet.providers), len(needs.kinds), len(self.sloped)
        columns = _blocks(len(fleet.step_owners), providers, providers, grid.nodes, requirements)
        rows = _blocks(grid.nodes, requirements, providers, sloped, sloped)
        self.steps, self.in_10, self.in_30, self.angles, self.shortages = columns
        self.balances, self.requirements, self.headrooms, self.ramps_10, self.ramps_30 = rows
        self.width, self.height = sum(map(len, columns)), sum(map(len, rows))

    def fits(self, fleet: Fleet, needs: Needs, slopes: Floats) -> bool:
        """Whether they would give this matrix too. Prices, limits and who is on line are not in it."""
        ours = (
            self._fleet.nodes,
            self._fleet.step_owners,
            self._fleet.providers,
            self._needs.counts,
            self._slopes,
        )
        theirs = fleet.nodes, fleet.step_owners, fleet.providers, needs.counts, slopes
        return all(map(np.array_equal, ours, theirs))

    def pass_to(self, highs: highspy.Highs) -> None:
        """With no costs, no bounds on the rows, and no upper bounds on the columns."""
        flat = [[part.ravel() for part in np.broadcast_arrays(*entry)] for entry in self._entries()]
        rows, columns, values = (np.concatenate(parts) for parts in zip(*flat, strict=True))
        cells, repeats = np.unique((columns * self.height + rows)[values != 0], return_inverse=True)
        lower, upper = np.zeros(self.width), np.full(self.width, np.inf)
        lower[self.angles] = -np.inf
        references = self.angles[self._grid.references]
        lower[references] = upper[references] = 0
        unbounded = np.full(self.height, np.inf)
        highs.passModel(
            *(self.width, self.height, len(cells)),
            *(int(highspy.MatrixFormat.kColwise), int(highspy.ObjSense.kMinimize), 0),
            *(np.zeros(self.width), lower, upper, -unbounded, unbounded),
            np.searchsorted(cells, np.arange(self.width) * self.height),
            cells % self.height,
            totals(repeats, values[values != 0]),
            np.zeros(self.width, np.int32),
        )

    def _entries(self) -> _Entries:
        grid, fleet, sloped = self._grid, self._fleet, self.sloped
        spinning, _, thirty_minute = self._needs.counts[:, :, fleet.providers].transpose(1, 0, 2)
        entries: _Entries = [
            (self.balances[fleet.nodes[fleet.step_owners]], self.steps, 1),
            (self.requirements[:, None], self.in_10, spinning),
            (self.requirements[:, None], self.in_30, thirty_minute),
            (self.requirements, self.shortages, 1),
            (self.headrooms, self.in_10, 1),
            (self.headrooms, self.in_30, 1),
            (self.ramps_10, self.in_10[sloped], 1),
            (self.ramps_30, self.in_10[sloped], 1),
            (self.ramps_30, self.in_30[sloped], 1),
        ]
        for rows, owners, factors in (
            (self.headrooms, fleet.providers, np.ones(len(fleet.names))),
            (self.ramps_10, fleet.providers[sloped], -self._slopes[0]),
            (self.ramps_30, fleet.providers[sloped], -self._slopes[1]),
        ):
            steps = np.flatnonzero(np.isin(fleet.step_owners, owners))
            of_steps = fleet.step_owners[steps]
            entries.append((rows[np.searchsorted(owners, of_steps)], self.steps[steps], factors[of_steps]))
        for end, flow in ((grid.from_nodes, grid.susceptances), (grid.to_nodes, -grid.susceptances)):
            entries.append((self.balances[grid.from_nodes], self.angles[end], -flow))
            entries.append((self.balances[grid.to_nodes], self.angles[end], flow))
        return entries


def _blocks(*sizes: int) -> list[Indices]:
    return [np.arange(end - size, end) for size, end in zip(sizes, accumulate(sizes), strict=True)]
