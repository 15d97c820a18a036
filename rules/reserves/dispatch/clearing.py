"""One solved interval, before it is rounded and put into words."""

from operator import mul

from rules.reserves.dispatch.balance import Balance
from rules.reserves.dispatch.fleet import Room
from rules.reserves.dispatch.grid import Floats
from rules.reserves.dispatch.outcome import Contingency
from rules.reserves.dispatch.programme import Programme
from rules.reserves.dispatch.rounding import in_mw


class Clearing:
    def __init__(
        self,
        programme: Programme,
        room: Room,
        contingencies: tuple[Contingency, ...],
        loads_mw: Floats,
        required_mw: list[float],
    ) -> None:
        grid, fleet, needs = programme.grid, programme.fleet, programme.needs
        self.grid, self.fleet, self.needs = grid, fleet, needs
        self.room, self.contingencies, self.required_mw = room, contingencies, required_mw
        self.without_shortage: Clearing | None = None
        self.balance = balance = Balance(grid, fleet, room, loads_mw)
        self.solution = solution = programme.solve(room, balance, required_mw)

        self.capability_mw = fleet.capability_mw(room, solution.output_mw)
        self.pooled_mw = needs.pooled_mw(self.capability_mw)
        self.available_mw = [sum(map(self.pooled_mw.__getitem__, pools)) for pools in needs.pools_meeting]
        self.met_mw = list(map(min, required_mw, self.available_mw))
        self.short_mw = [required - met for required, met in zip(required_mw, self.met_mw, strict=True)]
        self.overloads_mw = {
            line: max(abs(solution.flows_mw.item(line)) - grid.limits_mw.item(line), 0)
            for line in solution.line_prices
        }

        self.node_prices = solution.node_prices
        self.energy_prices: list[float] = grid.island_sums(self.node_prices * balance.load_shares).tolist()
        # A pinned island's duals give only the gaps between its prices. The penalty is their level.
        for island in balance.pinned:
            penalty = float(needs.parameters.unserved_energy_penalty)
            if balance.excess_load_mw[island] < 0:
                penalty = -float(needs.parameters.surplus_energy_penalty)
            rise = penalty - self.energy_prices[island]
            self.node_prices = self.node_prices + rise * (grid.node_islands == island)
            self.energy_prices[island] = penalty

    @property
    def is_short(self) -> bool:
        return in_mw(max(self.short_mw)) > 0 or max(self.balance.excess_load_mw) > 0

    @property
    def cost_per_hour(self) -> float:
        """Each violation counts at its shadow price. That is its penalty, or it takes an easing back out."""
        solution, balance = self.solution, self.balance
        return (
            self.fleet.cost_per_hour(solution.output_mw)
            + sum(map(mul, solution.line_prices.values(), self.overloads_mw.values()))
            + sum(map(mul, self.energy_prices, balance.excess_load_mw))
            + sum(map(mul, solution.requirement_prices, self.short_mw))
            - sum(map(mul, solution.node_prices[self.grid.references].tolist(), balance.nudges_mw))
        )
