"""Dispatch energy and designate reserves together (Market Rule 1 §III.2.7A and §III.10)."""

import numpy as np

from rules.reserves.dispatch.case import Case
from rules.reserves.dispatch.clearing import Clearing
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Grid
from rules.reserves.dispatch.needs import Needs, largest_contingencies
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.programme import Programme
from rules.reserves.dispatch.reporting import report


def solve(case: Case) -> Outcome:
    """Solve one interval. Every case has an outcome, with penalty prices where something is short.

    >>> from decimal import Decimal
    >>> from rules.reserves.dispatch.case import Requirements
    >>> from rules.reserves.dispatch.resources import Resource, ResponseRate, flat_curve
    >>> u1 = Resource("U1", flat_curve(Decimal(0), Decimal(100), Decimal(20)), (ResponseRate(100, 5),))
    >>> u2 = Resource("U2", flat_curve(Decimal(0), Decimal(100), Decimal(50)), (ResponseRate(100, 1),))
    >>> outcome = solve(Case((u1, u2), {"System": 120}, requirements=Requirements(30, 0, 0)))
    >>> outcome.output_mw, outcome.energy_price, outcome.covers[0].shadow_price
    ({'U1': 80.0, 'U2': 40.0}, Decimal('50.00'), Decimal('30.00'))
    """
    return Dispatcher().solve(case)


class Dispatcher:
    """Solves case after case, keeping as much of the model and its basis as each allows.

    That makes it quicker than `solve`, and changes no outcome. It is for one thread.
    """

    def __init__(self) -> None:
        self._programme: Programme | None = None

    def solve(self, case: Case) -> Outcome:
        return report(self.clear(case))

    def clear(self, case: Case) -> Clearing:
        """Find every output and price, and stop short of the report."""
        programme, room = self._prepare(case)
        contingencies = largest_contingencies(programme.fleet, room)
        loads_mw = programme.grid.at_nodes(case.loads_mw)
        required_mw = programme.needs.required_mw(case, contingencies)
        clearing = Clearing(programme, room, contingencies, loads_mw, required_mw)
        if clearing.is_short:
            # Asked for no more than it gave, the system runs as it did, with no shortage in its prices.
            served_mw = np.minimum(loads_mw, clearing.balance.served_mw)
            clearing.without_shortage = Clearing(programme, room, contingencies, served_mw, clearing.met_mw)
        return clearing

    def _prepare(self, case: Case) -> tuple[Programme, Room]:
        old, zones = self._programme, sorted(case.zones_mw)
        buses = set() if case.network else {*case.loads_mw, *(each.bus for each in case.resources)}
        if old and (old.grid.network != case.network or not (case.network or buses == set(old.grid.buses))):
            old = None
        grid = old.grid if old else Grid(case.network, buses)
        fleet = old.fleet if old and old.fleet.given == case.resources else Fleet(case.resources, grid)
        if old and fleet is old.fleet and (zones, case.parameters) == (old.needs.zones, old.needs.parameters):
            needs = old.needs
        else:
            needs = Needs(fleet, zones, case.parameters)
        room = fleet.room(case)
        self._programme = (
            old if old and old.adopt(fleet, needs, room) else Programme(grid, fleet, needs, room)
        )
        return self._programme, room
