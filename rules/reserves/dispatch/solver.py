"""Dispatch energy and designate reserves together (Market Rule 1 §III.2.7A and §III.10)."""

from decimal import Decimal

import numpy as np

from rules.money import ZERO, rounded
from rules.reserves.dispatch.balance import balance_of
from rules.reserves.dispatch.case import Case
from rules.reserves.dispatch.clearing import Clearing, System, in_cents, in_mw
from rules.reserves.dispatch.explaining import Explanation
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, Grid
from rules.reserves.dispatch.needs import Needs, largest_contingencies
from rules.reserves.dispatch.outcome import Contingency, Outcome
from rules.reserves.dispatch.programme import Programme, shape_of
from rules.reserves.dispatch.resources import REST_OF_SYSTEM
from rules.reserves.products import Product


def solve(case: Case) -> Outcome:
    """Solve one interval. Every case has an outcome, with penalty prices where something is short.

    >>> from rules.reserves.dispatch.case import Requirements
    >>> from rules.reserves.dispatch.resources import Resource, ResponseRate, flat_curve
    >>> u1 = Resource("U1", flat_curve(ZERO, Decimal(100), Decimal(20)), (ResponseRate(100, 5),))
    >>> u2 = Resource("U2", flat_curve(ZERO, Decimal(100), Decimal(50)), (ResponseRate(100, 1),))
    >>> outcome = solve(Case((u1, u2), {"System": 120}, requirements=Requirements(30, 0, 0)))
    >>> outcome.output_mw, outcome.energy_price, outcome.reserve_prices[REST_OF_SYSTEM][Product.TMSR]
    ({'U1': 80.0, 'U2': 40.0}, Decimal('50.00'), Decimal('30.00'))
    """
    return Dispatcher().solve(case)


class Dispatcher:
    """Solves case after case, keeping as much of the model and its basis as each allows.

    That makes it quicker than `solve`, and changes no outcome. It is for one thread.
    """

    def __init__(self) -> None:
        self._system: System | None = None
        self._programme: Programme | None = None

    def solve(self, case: Case) -> Outcome:
        system = self._system_for(case)
        room = system.fleet.room(case)
        programme = self._programme_for(system, room)

        def clear(loads_mw: Floats, required_mw: Floats) -> Clearing:
            balance = balance_of(system.grid, system.fleet, room, loads_mw)
            solution = programme.solve(system.fleet, room, balance, required_mw - system.needs.claimed_mw)
            return Clearing(system, room, balance, required_mw, solution)

        contingencies = largest_contingencies(system.fleet, room)
        loads_mw = system.grid.at_nodes(case.loads_mw)
        clearing = without_shortage = clear(loads_mw, system.needs.required_mw(case, contingencies))
        if clearing.is_short:
            # Asked for no more than it gave, the system runs as it did, with no shortage in its prices.
            served_mw = np.minimum(loads_mw, clearing.balance.served_mw)
            without_shortage = clear(served_mw, clearing.required_mw - clearing.short_mw)
        return _outcome(clearing, without_shortage, contingencies)

    def _system_for(self, case: Case) -> System:
        old, zones = self._system, sorted(case.zones_mw)
        buses = set() if case.network else {*case.loads_mw, *(each.bus for each in case.resources)}
        if old and old.grid.network == case.network and (case.network or buses == set(old.grid.buses)):
            grid = old.grid
        else:
            grid, old, self._programme = Grid(case.network, buses), None, None
        fleet = old.fleet if old and old.fleet.given == case.resources else Fleet(case.resources, grid)
        if old and fleet is old.fleet and (zones, case.parameters) == (old.needs.zones, old.needs.parameters):
            return old
        self._system = System(grid, fleet, Needs(fleet, zones, case.parameters))
        return self._system

    def _programme_for(self, system: System, room: Room) -> Programme:
        if not self._programme or self._programme.shape != shape_of(system.fleet, system.needs, room):
            self._programme = Programme(system.grid, system.fleet, system.needs, room)
        self._programme.set_prices(system.fleet, system.needs)
        return self._programme


def _outcome(
    clearing: Clearing, without_shortage: Clearing, contingencies: tuple[Contingency, ...]
) -> Outcome:
    grid, fleet, solution = clearing.grid, clearing.fleet, clearing.solution
    explanation = Explanation(clearing)
    covers, lmps = explanation.covers(), _lmps(clearing)
    otherwise = {} if without_shortage is clearing else _lmps(without_shortage)
    designated_mw = clearing.needs.designated_mw(clearing.capability_mw, clearing.required_mw)
    return Outcome(
        output_mw=dict(zip(fleet.names, in_mw(solution.output_mw), strict=True)),
        off_line=fleet.off_line,
        designated_mw={
            product: {name: mw for name, mw in zip(fleet.names, row, strict=True) if mw}
            for product, row in zip(Product, map(in_mw, designated_mw), strict=True)
        },
        lmps=lmps,
        shortage_adders={bus: lmps[bus] - lmp for bus, lmp in otherwise.items() if lmp < lmps[bus]},
        reserve_prices={
            zone: {
                product: sum((cover.shadow_price for cover in covers if cover.is_met_by(product, zone)), ZERO)
                for product in Product
            }
            for zone in (REST_OF_SYSTEM, *clearing.needs.zones)
        },
        flows_mw=dict(zip(grid.line_names, in_mw(solution.flows_mw), strict=True)),
        islands=explanation.islands(),
        binding_lines=explanation.binding_lines(),
        covers=covers,
        contingencies=contingencies,
        warnings=explanation.warnings(),
        cost_per_hour=rounded(clearing.cost_per_hour, 2),
    )


def _lmps(clearing: Clearing) -> dict[str, Decimal]:
    grid = clearing.grid
    return dict(zip(grid.buses, in_cents(clearing.node_prices[grid.bus_nodes]), strict=True))
