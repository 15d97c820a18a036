"""Which constraint or resource set each price, in data and in words."""

from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from rules.money import dollars
from rules.reserves.dispatch.clearing import Clearing
from rules.reserves.dispatch.outcome import BindingLine, Cause, Cover, Island, Reason, Requirement
from rules.reserves.dispatch.rounding import HALF_CENT, HALF_KW, in_cents, in_mw

_TITLES = {
    Requirement.SPINNING: "The ten-minute spinning requirement",
    Requirement.TEN_MINUTE: "The ten-minute requirement",
    Requirement.THIRTY_MINUTE: "The thirty-minute requirement",
}


class _Marginal(NamedTuple):
    """A resource partway through a step. If its LMP is not that step's price, reserve is the reason."""

    place: int
    name: str
    island: int
    trades_reserve: bool
    words: str


class Explanation:
    def __init__(self, clearing: Clearing) -> None:
        self._clearing = clearing
        self._marginals = [self._marginal(step) for step in clearing.solution.marginal_steps]

    def islands(self) -> tuple[Island, ...]:
        clearing = self._clearing
        figures = zip(
            clearing.grid.island_buses,
            map(in_cents, clearing.energy_prices),
            map(in_mw, clearing.balance.load_mw),
            clearing.balance.excess_load_mw,
            strict=True,
        )
        return tuple(
            Island(buses, price, load, max(0.0, excess), max(0.0, -excess), self._energy(n, price, excess))
            for n, (buses, price, load, excess) in enumerate(figures)
        )

    def binding_lines(self) -> tuple[BindingLine, ...]:
        prices = self._clearing.solution.line_prices
        return tuple(self._binding_line(line) for line, price in prices.items() if price >= HALF_CENT)

    def covers(self) -> list[Cover]:
        """In the order of the needs."""
        clearing = self._clearing
        figures = zip(
            clearing.needs.kinds,
            clearing.required_mw,
            map(in_mw, clearing.available_mw),
            map(in_mw, clearing.short_mw),
            map(in_cents, clearing.solution.requirement_prices),
            strict=True,
        )
        return [
            Cover(*kind, required, available, short, price, self._reserve(n, required, short, price))
            for n, (kind, required, available, short, price) in enumerate(figures)
        ]

    def warnings(self) -> tuple[Cause, ...]:
        names, room = self._clearing.fleet.names, self._clearing.room
        is_outside = np.maximum(room.floor_mw - room.high_mw, room.low_mw - room.ceiling_mw) > HALF_KW
        found = [
            (
                names[n],
                f"cannot ramp from {_mw(room.starting_mw[n])} into its range of {_mw(room.floor_mw[n])} to "
                f"{_mw(room.ceiling_mw[n])} in five minutes. It gets as far as {_mw(room.low_mw[n])}.",
            )
            for n in is_outside.nonzero()[0].tolist()
        ]
        found += [
            (
                names[n],
                f"has more regulation than its range holds. Its target is {_mw(room.floor_mw[n])}.",
            )
            for n in room.over_regulated
        ]
        public = "A resource could not be kept within its range, so it cannot set a price."
        return tuple(Cause(Reason.OUT_OF_RANGE, public, (name,), f"{name} {words}") for name, words in found)

    def _marginal(self, step: int) -> _Marginal:
        clearing, fleet = self._clearing, self._clearing.fleet
        n = fleet.step_owners.item(step)
        offer, lmp = fleet.step_prices.item(step), clearing.node_prices.item(fleet.nodes.item(n))
        state = f"at {_mw(clearing.solution.output_mw.item(n))}, where its price is {_price(offer)}"
        if trades_reserve := abs(lmp - offer) >= HALF_CENT:
            verb = "held back" if lmp > offer else "kept up"
            words = f"is {verb} for reserve {state} and its LMP is {_price(lmp)}."
        else:
            words = f"is marginal {state}."
        return _Marginal(
            n, fleet.names[n], fleet.islands.item(n), trades_reserve, f"{fleet.names[n]} {words}"
        )

    def _energy(self, island: int, price: Decimal, excess_mw: float) -> Cause:
        if island in self._clearing.balance.pinned:
            return _imbalance(excess_mw, price)
        marginals = [each for each in self._marginals if each.island == island]
        if free := [each for each in marginals if not each.trades_reserve]:
            setters = "A marginal offer or bid sets" if len(free) == 1 else "Marginal offers or bids set"
            return _naming(free, Reason.MARGINAL_OFFER, f"{setters} the energy price, {dollars(price)}.")
        words = (
            f"One more MW of energy would change the reserve that is held. So the energy price, "
            f"{dollars(price)}, is a marginal offer or bid together with the worth of that reserve."
        )
        return _naming(marginals, Reason.OFFER_AND_RESERVE, words)

    def _binding_line(self, n: int) -> BindingLine:
        grid, solution = self._clearing.grid, self._clearing.solution
        price, overload_mw = (
            in_cents(solution.line_prices[n]),
            in_mw(self._clearing.overloads_mw[n]),
        )
        line, limit_mw = grid.lines[n], grid.limits_mw.item(n)
        source, sink = (line.from_bus, line.to_bus)[:: 1 if solution.flows_mw.item(n) > 0 else -1]
        island = grid.node_islands.item(grid.node_of[source])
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
        if not (price or short_mw):
            return _costless(*needs.kinds[n], is_required=required_mw > 0)
        title = f"{_title(*needs.kinds[n])}, {_mw(required_mw)},"
        if short_mw:
            words = f"{title} is {_mw(short_mw)} short. It adds its penalty factor, {dollars(price)}."
            return Cause(Reason.RESERVE_SHORTAGE, words)
        held = [each for each in self._marginals if each.trades_reserve and needs.counts[n, 0, each.place]]
        words = (
            f"{title} is met by moving resources off their best output. It adds that cost, {dollars(price)}."
        )
        return _naming(held, Reason.HELD_BACK, words)


def _imbalance(excess_mw: float, price: Decimal) -> Cause:
    penalty = f"The energy price is the penalty, {dollars(price)}."
    if excess_mw > 0:
        words = f"Load is {_mw(excess_mw)} more than the resources on line can reach, and that is not served."
        return Cause(Reason.UNSERVED_LOAD, f"{words} {penalty}")
    if excess_mw < 0:
        words = f"The resources on line cannot come down far enough, and give {_mw(-excess_mw)} too much."
        return Cause(Reason.OVER_GENERATION, f"{words} {penalty}")
    return Cause(Reason.NOTHING_CAN_MOVE, f"No resource can move to serve one more MW. {penalty}")


def _title(requirement: Requirement, zone: str) -> str:
    return _TITLES.get(requirement) or f"The requirement of zone {zone}"


@lru_cache
def _costless(requirement: Requirement, zone: str, *, is_required: bool) -> Cause:
    if is_required:
        return Cause(Reason.ENOUGH_RESERVE, f"{_title(requirement, zone)} is met at no cost.")
    return Cause(Reason.NOT_REQUIRED, f"{_title(requirement, zone)} is 0 MW.")


def _naming(marginals: list[_Marginal], reason: Reason, words: str) -> Cause:
    names = tuple(each.name for each in marginals)
    return Cause(reason, words, names, " ".join(each.words for each in marginals))


def _mw(value: float) -> str:
    return f"{in_mw(value):,.3f}".rstrip("0").rstrip(".").replace("-", "−") + " MW"


def _price(value: float) -> str:
    return dollars(in_cents(value))
