"""Energy balance, which outranks every other constraint.

Lines and reserves can always give way, so an island is out of balance only when its load is beyond what its
resources can reach. That is known before anything is solved.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, Grid

NUDGE_MW = 2e-6
"""Added to each island's load, so that at the edge between two offers the price is that of the next MW."""


@dataclass(frozen=True, slots=True)
class Balance:
    load_mw: Floats
    excess_load_mw: Floats
    """By island: load that is not served or, if negative, output that nothing takes."""
    is_pinned: NDArray[np.bool_]
    """By island: no resource is free to move, so a penalty sets the price."""
    nudges_mw: Floats
    load_shares: Floats
    served_mw: Floats
    """By node. An imbalance is spread in proportion to load."""
    wanted_mw: Floats
    """By node: what is served, with the nudge, less what resources give at the bottom of their room."""


def balance_of(grid: Grid, fleet: Fleet, room: Room, loads_mw: Floats) -> Balance:
    at_low_mw = np.bincount(fleet.nodes, room.low_mw, grid.nodes)
    least_mw = grid.island_sums(at_low_mw)
    most_mw = grid.island_sums(np.bincount(fleet.nodes, room.high_mw, grid.nodes))
    load_mw = grid.island_sums(loads_mw)
    excess_mw = load_mw - np.minimum(np.maximum(load_mw, least_mw), most_mw)
    is_pinned = (excess_mw.round(3) != 0) | (most_mw - least_mw < 4 * NUDGE_MW)

    shares = grid.load_shares(loads_mw)
    served_mw = loads_mw - shares * excess_mw[grid.node_islands]
    wanted_mw = served_mw - at_low_mw
    # With every resource at its top there is no next MW, and the last one sets the price.
    nudges_mw = np.minimum(NUDGE_MW, most_mw - NUDGE_MW - (load_mw - excess_mw))
    wanted_mw[grid.references] += nudges_mw
    return Balance(load_mw, excess_mw.round(3), is_pinned, nudges_mw, shares, served_mw, wanted_mw)
