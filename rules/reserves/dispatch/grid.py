"""A network as arrays, in order of name."""

from collections.abc import Iterable
from itertools import repeat

import numpy as np
from numpy.typing import NDArray

from rules.reserves.dispatch.case import Network
from rules.reserves.dispatch.resources import ONE_BUS

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

_NEXT_TO_NO_LOAD_MW = 1e-30


def totals(groups: Indices, values: Floats, count: int = 0) -> Floats:
    """The sum of the values in each group, for at least `count` groups."""
    return np.asarray(np.bincount(groups, values, count), float)


class Grid:
    """A node is a place that balances. Each bus is one, except that with no network all buses share one."""

    def __init__(self, network: Network | None, named_buses: Iterable[str]) -> None:
        self.network = network
        self.buses = sorted(network.buses if network else named_buses) or [ONE_BUS]
        self.node_of = {bus: n if network else 0 for n, bus in enumerate(self.buses)}
        self.bus_nodes = np.array(list(self.node_of.values()))
        self.nodes = len(self.buses) if network else 1

        self.lines = sorted(network.lines if network else (), key=lambda line: line.name)
        self.line_names = [line.name for line in self.lines]
        self.from_nodes = np.array([self.node_of[line.from_bus] for line in self.lines], np.intp)
        self.to_nodes = np.array([self.node_of[line.to_bus] for line in self.lines], np.intp)
        reactances = np.array([line.reactance for line in self.lines], float)
        # Scaled to be near 1, whatever unit the reactances came in.
        self.susceptances = np.exp(np.log(reactances).sum() / max(len(reactances), 1)) / reactances
        self.limits_mw = np.array([np.inf if line.limit_mw is None else line.limit_mw for line in self.lines])

        firsts, islands, sizes = np.unique(self._first_nodes(), return_inverse=True, return_counts=True)
        by_size = np.argsort(-sizes, kind="stable")
        self.references = firsts[by_size]
        self.node_islands = np.argsort(by_size)[islands]
        self.island_buses = [
            tuple(self.buses[n] for n in np.flatnonzero(self.node_islands[self.bus_nodes] == island))
            for island in range(len(firsts))
        ]

    def at_nodes(self, loads_mw: dict[str, float]) -> Floats:
        return totals(self.bus_nodes, np.fromiter(map(loads_mw.get, self.buses, repeat(0.0)), float))

    def island_sums(self, at_nodes: Floats) -> Floats:
        return totals(self.node_islands, at_nodes)

    def load_shares(self, loads_mw: Floats) -> Floats:
        """Each node's share of its island's load. Where there is no load, the shares are equal."""
        weights = np.maximum(loads_mw, _NEXT_TO_NO_LOAD_MW)
        return weights / self.island_sums(weights)[self.node_islands]

    def flows_mw(self, angles: Floats) -> Floats:
        return self.susceptances * (angles[self.from_nodes] - angles[self.to_nodes])

    def _first_nodes(self) -> Indices:
        """For each node, the first that a path joins it to."""
        firsts = np.arange(self.nodes)
        while (firsts[self.from_nodes] != firsts[self.to_nodes]).any():
            np.minimum.at(firsts, self.from_nodes, firsts[self.to_nodes])
            np.minimum.at(firsts, self.to_nodes, firsts[self.from_nodes])
            firsts = firsts[firsts]
        return firsts
