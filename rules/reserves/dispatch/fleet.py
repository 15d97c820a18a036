"""The resources as arrays, in order of name, and the room that each has in one interval."""

from dataclasses import dataclass
from math import inf, isnan, nan

import numpy as np
from numpy.typing import NDArray

from rules.reserves.dispatch.case import INTERVAL_MINUTES, Case
from rules.reserves.dispatch.grid import Floats, Grid
from rules.reserves.dispatch.ramping import capability_line, reach_mw
from rules.reserves.dispatch.resources import Kind, Resource

_HORIZONS = np.array([[10], [30]])


@dataclass(frozen=True, slots=True)
class Room:
    """What each resource may do in an interval. Reserve has two rows: within 10 minutes, and within 30."""

    starting_mw: Floats
    """NaN where there is none."""
    eco_max_mw: Floats
    floor_mw: Floats
    ceiling_mw: Floats
    """EcoMin and EcoMax, narrowed by regulation."""
    low_mw: Floats
    high_mw: Floats
    """What it can ramp to. This lies outside the floor and ceiling if it cannot reach them."""
    reserve_at_low_mw: Floats
    reserve_slopes: Floats
    regulation_overflows: NDArray[np.bool_]


class Fleet:
    def __init__(self, resources: tuple[Resource, ...], grid: Grid) -> None:
        self.given = resources
        self.resources = ordered = sorted(resources, key=lambda resource: resource.name)
        self.names = [each.name for each in ordered]
        self.places = {name: n for n, name in enumerate(self.names)}
        self.off_line = tuple(each.name for each in ordered if not each.is_on_line)
        self.nodes = np.array([grid.node_of[each.bus] for each in ordered], np.intp)
        self.zones = np.array([each.zone for each in ordered], object)
        self.is_on_line = np.array([each.is_on_line for each in ordered], bool)
        self.can_be_lost = np.array([each.kind.can_be_lost for each in ordered], bool) & self.is_on_line
        gives_reserve = np.array([each.kind.gives_reserve for each in ordered], bool)

        numbers = np.array([_numbers(each) for each in ordered], float).reshape(-1, 6).T
        self._eco_limits_mw = numbers[:2].copy()
        self._regulation_mw, rates = numbers[2:4]
        self.claims_mw = np.maximum.accumulate(numbers[4:]) * (gives_reserve & ~self.is_on_line)
        self.providers = np.flatnonzero(gives_reserve & ~np.isnan(rates))
        """Those that give reserve whenever they are on line."""
        self._is_providing = gives_reserve & ~np.isnan(rates) & self.is_on_line
        self._reserve_mw = np.where(self._is_providing, rates, 0) * _HORIZONS
        # An hourly block is an undertaking for the whole hour, so no ramp may hold it up.
        is_block = np.array([each.kind == Kind.HOURLY_DEMAND_RESPONSE for each in ordered], bool)
        self._ramp_mw = np.where(is_block, nan, rates * INTERVAL_MINUTES)
        self._of_several_rates = [
            n
            for n, each in enumerate(ordered)
            if len(each.response_rates) > 1 and each.is_on_line and not is_block[n]
        ]

        counts = np.array([len(each.curve.steps) for each in ordered], np.intp)
        steps = [step for each in ordered for step in each.curve.steps]
        self.step_owners = np.repeat(np.arange(len(ordered)), counts)
        self.step_prices = np.array([float(step.price) for step in steps])
        self._step_tops_mw = np.array([float(step.up_to_mw) for step in steps])
        self._step_tops_mw[counts.cumsum() - 1] = inf
        self._step_bottoms_mw = np.roll(self._step_tops_mw, 1)
        self._step_bottoms_mw[counts.cumsum() - counts] = -inf

    def room(self, case: Case) -> Room:
        limits_mw = self._eco_limits_mw.copy()
        if case.limits_mw:
            limits_mw[:, [self.places[name] for name in case.limits_mw]] = list(
                zip(*case.limits_mw.values(), strict=True)
            )
        limits_mw *= self.is_on_line
        half_mw = (limits_mw[1] - limits_mw[0]) / 2
        narrowing_mw = np.minimum(self._regulation_mw, half_mw)
        floor_mw = limits_mw[0] + narrowing_mw
        ceiling_mw = np.maximum(limits_mw[1] - narrowing_mw, floor_mw)

        starting_mw = np.array([case.starting_mw.get(name, nan) for name in self.names], float)
        starting_mw[~self.is_on_line] = nan
        down_mw, up_mw = starting_mw - self._ramp_mw, starting_mw + self._ramp_mw
        for n in self._of_several_rates:
            if not isnan(start := starting_mw[n]):
                rates = self.resources[n].response_rates
                down_mw[n] = reach_mw(rates, start, -INTERVAL_MINUTES)
                up_mw[n] = reach_mw(rates, start, INTERVAL_MINUTES)
        # The ramp is physical, so it wins over the range. `fmin` and `fmax` pass over a NaN: no limit.
        low_mw = np.fmin(np.fmax(floor_mw, down_mw), up_mw)
        high_mw = np.fmax(np.fmin(ceiling_mw, up_mw), down_mw)

        reserve_mw, slopes = self._reserve_mw.copy(), np.zeros_like(self._reserve_mw)
        for n in self._of_several_rates:
            if self._is_providing[n]:
                low, high, start = float(low_mw[n]), float(high_mw[n]), float(starting_mw[n])
                near = (low + high) / 2 if isnan(start) else min(max(start, low), high)
                for row, minutes in enumerate(_HORIZONS.flat):
                    line = capability_line(self.resources[n].response_rates, int(minutes), low, high, near)
                    reserve_mw[row, n], slopes[row, n] = line
        overflows = self.is_on_line & (self._regulation_mw > half_mw + 1e-6)
        return Room(
            starting_mw, limits_mw[1], floor_mw, ceiling_mw, low_mw, high_mw, reserve_mw, slopes, overflows
        )

    def steps_between_mw(self, low_mw: Floats, high_mw: Floats) -> Floats:
        """How much of each step lies on the way from one output to another. Going down, it is negative."""
        low, high = (
            np.minimum(np.maximum(mw[self.step_owners], self._step_bottoms_mw), self._step_tops_mw)
            for mw in (low_mw, high_mw)
        )
        return high - low

    def capability_mw(self, room: Room, output_mw: Floats) -> Floats:
        """The most that can be given at once beside some outputs, by product and resource."""
        by_ramp = room.reserve_at_low_mw + room.reserve_slopes * (output_mw - room.low_mw)
        in_30 = np.maximum(np.minimum(by_ramp[1], room.ceiling_mw - output_mw), 0)
        in_10 = np.maximum(np.minimum(by_ramp[0], in_30), 0)
        claimed_10, claimed_30 = self.claims_mw
        return np.array([in_10, claimed_10, in_30 - in_10 + claimed_30 - claimed_10])


def _numbers(resource: Resource) -> tuple[float, ...]:
    curve, rates = resource.curve, resource.response_rates
    return (
        float(curve.eco_min_mw),
        float(curve.eco_max_mw),
        resource.regulation_mw,
        rates[0].mw_per_min if rates else nan,
        resource.claimed_10_mw,
        resource.claimed_30_mw,
    )
