"""Lower bounds: which flips are worth trying at all, and the least that the rest can add to a state."""

from math import sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rules.covering.problem import ROWS, Choice
from rules.covering.relaxation import Floats, Triple, compiled, line, rising_order, worth

ROUNDING = 1e-14
BOUNDS = 16


class Scale(NamedTuple):
    """How large sums of costs and of supplies can get, which limits their rounding error."""

    cost: float
    supply: Triple


class Flips(NamedTuple):
    """The flips that could pay, in search order. No choice that makes one costs less than its floor."""

    items: NDArray[np.int64]
    costs: Floats
    supplies: Floats
    floors: Floats


class Bounds(NamedTuple):
    """A pool of shadow prices. `rest[n, k]` is the least that any flips from n on add at prices k."""

    prices: Floats
    rest: Floats
    last_used: Floats


@compiled
def scale_of(costs: Floats, supplies: Floats, needs: Triple) -> Scale:
    cost, supply = 1.0, (1 + abs(needs[0]), 1 + abs(needs[1]), 1 + abs(needs[2]))
    for item in range(len(costs)):
        cost += abs(costs[item])
        supply = supply[0] + supplies[item, 0], supply[1] + supplies[item, 1], supply[2] + supplies[item, 2]
    return Scale(cost, supply)


@compiled
def rounding_margin(scale: Scale, prices: Triple) -> float:
    return ROUNDING * (scale.cost + worth(prices, scale.supply))


@compiled
def worthwhile_flips(
    costs: Floats, supplies: Floats, taken: Choice, prices: Triple, scale: Scale, floor: float, cutoff: float
) -> Flips:
    """Keep the flips whose reduced cost fits under the cutoff. Large ones that cost little go first."""
    margin = rounding_margin(scale, prices)
    reduced = np.zeros(len(costs))
    for item in range(len(costs)):
        extra = (1 - 2 * taken[item]) * (costs[item] - worth(prices, line(supplies, item)))
        reduced[item], floor = max(extra, 0.0), floor + min(extra, 0.0)
    floor -= margin

    shares = 1 / scale.supply[0], 1 / scale.supply[1], 1 / scale.supply[2]
    keys, count = np.zeros(len(costs)), 0
    for item in range(len(costs)):
        if floor + reduced[item] > cutoff:
            keys[item] = np.inf
        else:
            bulk = worth(shares, line(supplies, item)) + ROUNDING
            keys[item], count = (reduced[item] + margin) / (bulk * sqrt(bulk)), count + 1

    flips = Flips(rising_order(keys)[:count], np.zeros(count), np.zeros((count, ROWS)), np.zeros(count))
    for n in range(count):
        item = flips.items[n]
        sign = 1 - 2 * taken[item]
        flips.costs[n], flips.floors[n] = sign * costs[item], floor + reduced[item]
        for row in range(ROWS):
            flips.supplies[n, row] = sign * supplies[item, row]
    return flips


@compiled
def add_bound(bounds: Bounds, known: int, prices: Triple, flips: Flips, scale: Scale, stage: int) -> int:
    """Add prices to the pool, in place of the longest idle if it is full. Return the pool's size."""
    slot = known
    if known == BOUNDS:
        # The first prices are the relaxation's own, and always stay.
        slot = 1
        for other in range(2, BOUNDS):
            if bounds.last_used[other] < bounds.last_used[slot]:
                slot = other
    for row in range(ROWS):
        bounds.prices[slot, row] = prices[row]
    bounds.last_used[slot] = stage + 0.5

    # A state has been valued already, so its bound may assume that at least one more flip follows.
    least, margin = np.inf, rounding_margin(scale, prices)
    bounds.rest[-1, slot] = least
    for n in range(len(flips.items) - 1, stage, -1):
        least = min(least, flips.costs[n] - worth(prices, line(flips.supplies, n)) + min(least, 0.0))
        bounds.rest[n, slot] = least - margin
    return min(known + 1, BOUNDS)
