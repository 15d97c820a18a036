"""One solved interval in arrays, before it is rounded and put into words."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from rules.money import CENT
from rules.reserves.dispatch.balance import Balance
from rules.reserves.dispatch.fleet import Fleet, Room
from rules.reserves.dispatch.grid import Floats, Grid
from rules.reserves.dispatch.needs import Needs
from rules.reserves.dispatch.programme import Solution


@dataclass(frozen=True, slots=True)
class System:
    """What stays the same from one interval to the next, until offers or the network change."""

    grid: Grid
    fleet: Fleet
    needs: Needs


class Clearing:
    def __init__(
        self, system: System, room: Room, balance: Balance, required_mw: Floats, solution: Solution
    ) -> None:
        self.grid, self.fleet, self.needs = grid, fleet, needs = system.grid, system.fleet, system.needs
        self.room, self.balance, self.required_mw, self.solution = room, balance, required_mw, solution
        self.capability_mw = fleet.capability_mw(room, solution.output_mw)
        self.available_mw = needs.met_mw(self.capability_mw)
        self.short_mw = np.maximum(required_mw - self.available_mw, 0)
        self.overloads_mw = np.maximum(np.abs(solution.flows_mw) - grid.limits_mw, 0)

        parameters = needs.parameters
        self._imbalance_prices = np.where(
            balance.excess_load_mw < 0,
            -float(parameters.surplus_energy_penalty),
            float(parameters.unserved_energy_penalty),
        )
        # The duals of a pinned island give only the gaps between its prices. The penalty is their level.
        means = grid.island_sums(solution.node_prices * balance.load_shares)
        self.energy_prices = np.where(balance.is_pinned, self._imbalance_prices, means)
        self.node_prices = solution.node_prices + (self.energy_prices - means)[grid.node_islands]

    @property
    def is_short(self) -> bool:
        return bool(self.short_mw.round(3).any() or (self.balance.excess_load_mw > 0).any())

    @property
    def cost_per_hour(self) -> float:
        """Each violation counts at its shadow price. That is its penalty, or it takes an easing back out."""
        solution, balance, output_mw = self.solution, self.balance, self.solution.output_mw
        return float(
            self.fleet.step_prices @ self.fleet.steps_between_mw(np.zeros_like(output_mw), output_mw)
            + self._imbalance_prices @ balance.excess_load_mw
            + solution.line_prices @ self.overloads_mw
            + solution.requirement_prices @ self.short_mw
            - solution.node_prices[self.grid.references] @ balance.nudges_mw
        )


def in_cents(prices: Floats) -> list[Decimal]:
    return [CENT * cents for cents in _whole(prices, 100).astype(np.int64).tolist()]


def in_mw(values_mw: Floats) -> list[float]:
    return (_whole(values_mw, 1000) / 1000).tolist()


def _whole(values: Floats, scale: int) -> Floats:
    """Round half up. The margin keeps an exact half from falling either way with the solver's last digit."""
    return np.floor(values * scale + 0.50001)
