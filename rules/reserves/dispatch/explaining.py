"""Which constraint or resource set each price, in data and in words."""

from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from rules.money import dollars, rounded
from rules.reserves.dispatch.clearing import Clearing, in_cents, in_mw
from rules.reserves.dispatch.outcome import BindingLine, Cause, Cover, Island, Reason, Requirement

_HALF_CENT = 0.005
_TITLES = {
    Requirement.SPINNING: "The ten-minute spinning requirement",
    Requirement.TEN_MINUTE: "The ten-minute requirement",
    Requirement.THIRTY_MINUTE: "The thirty-minute requirement",
}


@dataclass(frozen=True, slots=True)
class _Marginal:
    """A resource partway through a step. If its LMP is not that step's price, reserve is the reason."""

    place: int
    name: str
    island: int
    trades_reserve: bool
    words: str


class Explanation:
    def __init__(self, clearing: Clearing) -> None:
        self._clearing = clearing
        self._marginals = [self._marginal(step) for step in clearing.solution.marginal_steps.tolist()]

    def islands(self) -> tuple[Island, ...]:
        clearing = self._clearing
        figures = zip(
            clearing.grid.island_buses,
            in_cents(clearing.energy_prices),
            in_mw(clearing.balance.load_mw),
            in_mw(clearing.balance.excess_load_mw),
            strict=True,
        )
        return tuple(
            Island(buses, price, load, max(0.0, excess), max(0.0, -excess), self._energy(n, price, excess))
            for n, (buses, price, load, excess) in enumerate(figures)
        )

    def binding_lines(self) -> tuple[BindingLine, ...]:
        clearing = self._clearing
        binding = np.flatnonzero(clearing.solution.line_prices >= _HALF_CENT)
        prices, overloads = (
            in_cents(clearing.solution.line_prices[binding]),
            in_mw(clearing.overloads_mw[binding]),
        )
        return tuple(map(self._binding_line, binding.tolist(), prices, overloads))

    def covers(self) -> tuple[Cover, ...]:
        clearing = self._clearing
        figures = zip(
            clearing.needs.kinds,
            *map(in_mw, (clearing.required_mw, clearing.available_mw, clearing.short_mw)),
            in_cents(clearing.solution.requirement_prices),
            strict=True,
        )
        covers = [
            Cover(*kind, required, available, short, price, self._reserve(n, required, short, price))
            for n, (kind, required, available, short, price) in enumerate(figures)
        ]
        return tuple(sorted(covers, key=lambda cover: cover.zone))

    def warnings(self) -> tuple[Cause, ...]:
        names, room = self._clearing.fleet.names, self._clearing.room
        is_outside = np.maximum(room.floor_mw - room.high_mw, room.low_mw - room.ceiling_mw).round(3) > 0
        found = [
            (
                names[n],
                f"cannot ramp from {_mw(room.starting_mw[n])} into its range of {_mw(room.floor_mw[n])} to "
                f"{_mw(room.ceiling_mw[n])} in five minutes. It gets as far as {_mw(room.low_mw[n])}.",
            )
            for n in np.flatnonzero(is_outside)
        ]
        found += [
            (
                names[n],
                f"has more regulation than its range holds. Its target is {_mw(room.floor_mw[n])}.",
            )
            for n in np.flatnonzero(room.regulation_overflows)
        ]
        public = "A resource could not be kept within its range, so it cannot set a price."
        return tuple(Cause(Reason.OUT_OF_RANGE, public, (name,), f"{name} {words}") for name, words in found)

    def _marginal(self, step: int) -> _Marginal:
        clearing, fleet = self._clearing, self._clearing.fleet
        n = int(fleet.step_owners[step])
        name, node = fleet.names[n], fleet.nodes[n]
        offer, lmp = float(fleet.step_prices[step]), float(clearing.node_prices[node])
        where = f"at {_mw(clearing.solution.output_mw[n])}, where its price is {_price(offer)}"
        if abs(lmp - offer) < _HALF_CENT:
            words = f"{name} is marginal {where}."
        else:
            verb = "held back" if lmp > offer else "kept up"
            words = f"{name} is {verb} for reserve {where} and its LMP is {_price(lmp)}."
        return _Marginal(n, name, clearing.grid.node_islands[node], abs(lmp - offer) >= _HALF_CENT, words)

    def _energy(self, island: int, price: Decimal, excess_mw: float) -> Cause:
        penalty = f"The energy price is the penalty, {dollars(price)}."
        if excess_mw > 0:
            words = (
                f"Load is {_mw(excess_mw)} more than the resources on line can reach, and that is not served."
            )
            return Cause(Reason.UNSERVED_LOAD, f"{words} {penalty}")
        if excess_mw < 0:
            words = f"The resources on line cannot come down far enough, and give {_mw(-excess_mw)} too much."
            return Cause(Reason.OVER_GENERATION, f"{words} {penalty}")
        if self._clearing.balance.is_pinned[island]:
            return Cause(Reason.NOTHING_CAN_MOVE, f"No resource can move to serve one more MW. {penalty}")
        marginals = [each for each in self._marginals if each.island == island]
        if free := [each for each in marginals if not each.trades_reserve]:
            setters = "A marginal offer or bid sets" if len(free) == 1 else "Marginal offers or bids set"
            return _naming(free, Reason.MARGINAL_OFFER, f"{setters} the energy price, {dollars(price)}.")
        words = (
            f"One more MW of energy would change the reserve that is held. So the energy price, "
            f"{dollars(price)}, is a marginal offer or bid together with the worth of that reserve."
        )
        return _naming(marginals, Reason.OFFER_AND_RESERVE, words)

    def _binding_line(self, n: int, price: Decimal, overload_mw: float) -> BindingLine:
        grid = self._clearing.grid
        line, limit_mw = grid.lines[n], float(grid.limits_mw[n])
        source, sink = (line.from_bus, line.to_bus)[:: 1 if self._clearing.solution.flows_mw[n] > 0 else -1]
        island = int(grid.node_islands[grid.from_nodes[n]])
        subject, limit = f"Line {line.name}", f"its limit of {_mw(limit_mw)} from {source} to {sink}"
        if overload_mw:
            words = (
                f"{subject} is {_mw(overload_mw)} over {limit}. No more relief can be had for less than the "
                f"penalty, {dollars(price)}."
            )
            cause = Cause(Reason.LINE_OVERLOADED, words)
        else:
            words = f"{subject} is at {limit}. One more MW on it would save {dollars(price)} an hour."
            cause = _naming(
                [each for each in self._marginals if each.island == island], Reason.LINE_AT_LIMIT, words
            )
        return BindingLine(line.name, limit_mw, overload_mw, price, island, cause)

    def _reserve(self, n: int, required_mw: float, short_mw: float, price: Decimal) -> Cause:
        needs = self._clearing.needs
        requirement, zone = needs.kinds[n]
        title = _TITLES.get(requirement) or f"The requirement of zone {zone}"
        if not required_mw:
            return Cause(Reason.NOT_REQUIRED, f"{title} is 0 MW.")
        title = f"{title}, {_mw(required_mw)},"
        if short_mw:
            words = f"{title} is {_mw(short_mw)} short. It adds its penalty factor, {dollars(price)}."
            return Cause(Reason.RESERVE_SHORTAGE, words)
        if not price:
            return Cause(Reason.ENOUGH_RESERVE, f"{title} is met at no cost.")
        held = [each for each in self._marginals if each.trades_reserve and needs.counts[n, 0, each.place]]
        words = (
            f"{title} is met by moving resources off their best output. It adds that cost, {dollars(price)}."
        )
        return _naming(held, Reason.HELD_BACK, words)


def _naming(marginals: list[_Marginal], reason: Reason, words: str) -> Cause:
    names = tuple(each.name for each in marginals)
    return Cause(reason, words, names, " ".join(each.words for each in marginals))


def _mw(value: float) -> str:
    return f"{round(float(value), 3) + 0.0:,.3f}".rstrip("0").rstrip(".").replace("-", "−") + " MW"


def _price(value: float) -> str:
    return dollars(rounded(value, 2))
