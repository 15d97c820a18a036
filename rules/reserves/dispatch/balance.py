"""Energy balance, which outranks every other constraint.

Lines and reserves can always give way, so an island is out of balance only when its load is beyond what its
resources can reach. That is known before anything is solved.
"""

from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, Grid, totals
from rules.reserves.dispatch.rounding import in_mw

_NUDGE_MW = 2e-6
"""Added to each island's load, so that at the edge between two offers the price is that of the next MW."""


class Balance:
    """The lists are by island, and the arrays by node."""

    def __init__(self, grid: Grid, fleet: Fleet, room: Room, loads_mw: Floats) -> None:
        self.load_mw: list[float] = grid.island_sums(loads_mw).tolist()
        self.load_shares = grid.load_shares(loads_mw)
        self.excess_load_mw: list[float] = []
        """Load that is not served or, if negative, output that nothing takes."""
        self.nudges_mw: list[float] = []
        self.pinned: list[int] = []
        """The islands where no resource is free to move, so that a penalty sets the price."""
        self.served_mw = loads_mw
        """An imbalance is spread in proportion to load."""

        at_low_mw = totals(fleet.nodes, room.low_mw, grid.nodes)
        least_mw = grid.island_sums(at_low_mw).tolist()
        most_mw = totals(fleet.islands, room.high_mw, len(least_mw)).tolist()
        for island, (load, least, most) in enumerate(zip(self.load_mw, least_mw, most_mw, strict=True)):
            served = min(max(load, least), most)
            if served != load:
                self.served_mw = self.served_mw + (served - load) * self.load_shares * (
                    grid.node_islands == island
                )
            self.excess_load_mw.append(in_mw(load - served))
            # With every resource at its top there is no next MW, and the last one sets the price.
            self.nudges_mw.append(min(_NUDGE_MW, most - _NUDGE_MW - served))
            if self.excess_load_mw[-1] or most - least < 4 * _NUDGE_MW:
                self.pinned.append(island)

        self.wanted_mw = self.served_mw - at_low_mw
        """What is needed beyond the bottom of each resource's room."""
        self.wanted_mw[grid.references] += self.nudges_mw
