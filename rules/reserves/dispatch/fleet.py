"""The resources as arrays, in order of name, and the room that each has in one interval."""

from itertools import chain, repeat
from math import inf, isnan, nan
from typing import NamedTuple

import numpy as np

from rules.reserves.dispatch.case import INTERVAL_MINUTES, Case
from rules.reserves.dispatch.grid import Floats, Grid
from rules.reserves.dispatch.ramping import capability_line, reach_mw
from rules.reserves.dispatch.resources import Kind, Resource
from rules.reserves.dispatch.rounding import HALF_KW

_HORIZONS = np.array([[10], [30]])


class Room(NamedTuple):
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
    over_regulated: list[int]
    """Those whose regulation is more than their range holds."""


class Fleet:
    def __init__(self, resources: tuple[Resource, ...], grid: Grid) -> None:
        self.given = resources
        self.resources = ordered = sorted(resources, key=lambda resource: resource.name)
        self.names = [each.name for each in ordered]
        self._places = {name: n for n, name in enumerate(self.names)}
        self.off_line = tuple(each.name for each in ordered if not each.is_on_line)
        self.nodes = np.array([grid.node_of[each.bus] for each in ordered], np.intp)
        self.islands = grid.node_islands[self.nodes]
        is_on_line = np.array([each.is_on_line for each in ordered], bool)
        gives_reserve = np.array([each.kind.gives_reserve for each in ordered], bool)
        self._off_line = (~is_on_line).nonzero()[0]
        self.can_be_lost = np.array([each.kind.can_be_lost for each in ordered], float) * is_on_line

        numbers = np.array([_numbers(each) for each in ordered], float).reshape(-1, 6)
        self._eco_limits_mw = numbers[:, :2].copy()
        regulation_mw, rates, claimed_10, claimed_30 = numbers.T[2:]
        self._regulating = [
            (n, regulation_mw.item(n)) for n in (regulation_mw * is_on_line).nonzero()[0].tolist()
        ]
        claims_mw = [0 * claimed_10, claimed_10, np.maximum(claimed_30 - claimed_10, 0)]
        self.claims_mw = np.array(claims_mw) * (gives_reserve & ~is_on_line)
        """By product and resource."""
        self.providers = np.flatnonzero(gives_reserve & ~np.isnan(rates))
        """Those that give reserve whenever they are on line."""
        self._is_providing = gives_reserve & ~np.isnan(rates) & is_on_line
        self._reserve_mw = np.where(self._is_providing, rates, 0) * _HORIZONS
        self._no_slopes = np.zeros_like(self._reserve_mw)
        # An hourly block is an undertaking for the whole hour, so no ramp may hold it up.
        ramps = is_on_line & np.array([each.kind != Kind.HOURLY_DEMAND_RESPONSE for each in ordered], bool)
        self._ramp_mw = np.where(ramps, rates * INTERVAL_MINUTES, nan)
        self._of_several_rates = [
            n for n, each in enumerate(ordered) if len(each.response_rates) > 1 and ramps[n]
        ]

        counts = np.array([len(each.curve.steps) for each in ordered], np.intp)
        steps = [step for each in ordered for step in each.curve.steps]
        self.step_owners = np.repeat(np.arange(len(ordered)), counts)
        self.step_prices = np.array([float(step.price) for step in steps])
        self._step_tops_mw = np.array([float(step.up_to_mw) for step in steps])
        self._step_tops_mw[counts.cumsum() - 1] = inf
        self._step_bottoms_mw = np.roll(self._step_tops_mw, 1)
        self._step_bottoms_mw[counts.cumsum() - counts] = -inf
        self._steps_at_zero_mw = self.within_steps_mw(np.zeros(len(ordered)))

    def room(self, case: Case) -> Room:
        limits_mw = self._eco_limits_mw.copy()
        redeclared = np.fromiter(map(self._places.__getitem__, case.limits_mw), np.intp)
        limits_mw[redeclared] = np.fromiter(chain(*case.limits_mw.values()), float).reshape(-1, 2)
        limits_mw[self._off_line] = 0
        floor_mw, ceiling_mw = limits_mw.T.copy()
        over_regulated = []
        for n, regulation_mw in self._regulating:
            eco_min_mw, eco_max_mw = limits_mw[n].tolist()
            middle_mw = (eco_min_mw + eco_max_mw) / 2
            floor_mw[n] = min(eco_min_mw + regulation_mw, middle_mw)
            ceiling_mw[n] = max(eco_max_mw - regulation_mw, middle_mw)
            if eco_min_mw + regulation_mw > middle_mw + HALF_KW:
                over_regulated.append(n)

        starting_mw = np.fromiter(map(case.starting_mw.get, self.names, repeat(nan)), float)
        down_mw, up_mw = starting_mw - self._ramp_mw, starting_mw + self._ramp_mw
        for n in self._of_several_rates:
            if not isnan(start := starting_mw[n]):
                rates = self.resources[n].response_rates
                down_mw[n] = reach_mw(rates, start, -INTERVAL_MINUTES)
                up_mw[n] = reach_mw(rates, start, INTERVAL_MINUTES)
        # The ramp is physical, so it wins over the range. `fmin` and `fmax` pass over a NaN: no limit.
        low_mw = np.fmin(np.fmax(floor_mw, down_mw), up_mw)
        high_mw = np.fmax(np.fmin(ceiling_mw, up_mw), down_mw)

        reserve = self._reserve_lines(starting_mw, low_mw, high_mw)
        return Room(
            starting_mw, limits_mw[:, 1], floor_mw, ceiling_mw, low_mw, high_mw, *reserve, over_regulated
        )

    def within_steps_mw(self, output_mw: Floats) -> Floats:
        """For each step, the point in it that is nearest to its resource's output."""
        return np.minimum(np.maximum(output_mw[self.step_owners], self._step_bottoms_mw), self._step_tops_mw)

    def cost_per_hour(self, output_mw: Floats) -> float:
        return float(self.step_prices.dot(self.within_steps_mw(output_mw) - self._steps_at_zero_mw))

    def capability_mw(self, room: Room, output_mw: Floats) -> Floats:
        """The most that can be given at once beside some outputs, by product and resource."""
        by_ramp = room.reserve_at_low_mw
        if self._of_several_rates:
            by_ramp = by_ramp + room.reserve_slopes * (output_mw - room.low_mw)
        in_30 = np.maximum(np.minimum(by_ramp[1], room.ceiling_mw - output_mw), 0.0)
        in_10 = np.minimum(by_ramp[0], in_30)
        capability_mw = self.claims_mw.copy()
        capability_mw[0] = in_10
        capability_mw[2] += in_30 - in_10
        return capability_mw

    def _reserve_lines(self, starting_mw: Floats, low_mw: Floats, high_mw: Floats) -> tuple[Floats, Floats]:
        if not self._of_several_rates:
            return self._reserve_mw, self._no_slopes
        reserve_mw, slopes = self._reserve_mw.copy(), self._no_slopes.copy()
        for n in filter(self._is_providing.item, self._of_several_rates):
            low, high, start = low_mw.item(n), high_mw.item(n), starting_mw.item(n)
            near = (low + high) / 2 if isnan(start) else min(max(start, low), high)
            for row, minutes in enumerate(_HORIZONS.ravel().tolist()):
                line = capability_line(self.resources[n].response_rates, minutes, low, high, near)
                reserve_mw[row, n], slopes[row, n] = line
        return reserve_mw, slopes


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
