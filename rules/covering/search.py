"""One pass of dynamic programming over departures from the relaxation's choice.

A *flip* adds an item that the relaxation left out, or drops one that it took. A *state* is a set of
flips, and so a whole choice. Each stage offers one more flip to every state. It discards the states
that a lower bound shows cannot beat the best choice so far, and those that a neighbour dominates.
A pass that never has more than `width` states left has proved its answer.

The inputs are whole numbers held as floats, so sums are exact below 2**53, and every bound is
lowered by a margin for rounding. Numba renews its cache only when this file changes: touch it after
editing `bounds` or `relaxation`.
"""

import numpy as np
from numba import njit
from numpy.typing import NDArray

from rules.covering.bounds import (
    BOUNDS,
    Bounds,
    Flips,
    add_bound,
    rounding_margin,
    scale_of,
    worthwhile_flips,
)
from rules.covering.problem import ROWS, Choice
from rules.covering.relaxation import (
    Floats,
    Triple,
    compiled,
    line,
    minus,
    penalty,
    relax,
    rising_order,
    worth,
)

# A state is a line of floats: what it is short in each row, and then these.
COST, TRAIL, PROMISE = ROWS, ROWS + 1, ROWS + 2
FIELDS = ROWS + 3

NO_FLIPS = -1
NEIGHBOURS = 4
SAMPLE = 256
MAX_TRAIL = 8_000_000


@njit(cache=True, nogil=True, error_model="numpy")
def search(
    costs: Floats,
    supplies: Floats,
    needs: Triple,
    penalties: Triple,
    choice: Choice,
    width: int,
    allowance: int,
) -> tuple[bool, int]:
    """Improve `choice` in place. Return whether it is now proven optimal, and the work that took."""
    taken = np.empty(len(costs), np.bool_)
    prices = relax(costs, supplies, needs, penalties, taken)
    scale = scale_of(costs, supplies, needs)
    # A better choice is better by a whole unit, unless units are too fine for floats to tell apart.
    step = max(0.999, 10 * rounding_margin(scale, prices))

    cost, short = _totals(costs, supplies, needs, choice)
    best = cost + penalty(penalties, short)
    cost, short = _totals(costs, supplies, needs, taken)
    improved = cost + penalty(penalties, short) < best
    best, best_trail = min(best, cost + penalty(penalties, short)), NO_FLIPS

    flips = worthwhile_flips(costs, supplies, taken, prices, scale, cost + worth(prices, short), best - step)
    stages = len(flips.items)
    bounds = Bounds(np.zeros((BOUNDS, ROWS)), np.zeros((stages + 1, BOUNDS)), np.zeros(BOUNDS))
    known = add_bound(bounds, 0, prices, flips, scale, 0)
    lead = 0
    for row in range(ROWS):
        if prices[row] * scale.supply[row] > prices[lead] * scale.supply[lead]:
            lead = row

    states, spare = np.empty((2 * width, FIELDS)), np.empty((2 * width, FIELDS))
    _store(states, 0, short, cost, float(NO_FLIPS), 0.0)
    # Each line of the trail is a flip and the line before it, so that states share their history.
    trail = np.empty((min((width + 1) * stages, MAX_TRAIL), 2), np.int32)
    live, trail_size, work, credit, proven = 1, 0, len(costs), 0.0, True
    for stage in range(stages):
        if live == 0 or flips.floors[stage] > best - step:
            continue
        if work > allowance or trail_size + live > len(trail):
            proven = False
            break
        work += 2 * live

        # Spend a steady share of the time on new bounds, each one tight for a state that is still alive.
        credit = min(credit + live / (2 * (stages - stage) + 20), BOUNDS / 4)
        while credit >= 1:
            credit -= 1
            work += stages - stage
            # A prime stride scatters the picks, and leaves nothing to chance.
            short = line(states, work * 7919 % live)
            later_costs, later_supplies = flips.costs[stage:], flips.supplies[stage:]
            tight = relax(later_costs, later_supplies, short, penalties, np.empty(stages, np.bool_))
            known = add_bound(bounds, known, tight, flips, scale, stage)

        live, trail_size, value, found = _advance(
            states[:live], spare, trail, trail_size, flips, stage, bounds, known, penalties, lead, best, step
        )
        if value < best:
            best, best_trail, improved = value, found, True
        states, spare = spare, states
        if 4 * live > stages - stage and trail_size < len(trail):
            value, history, last = _look_ahead(states[:live], flips, stage, penalties, lead)
            if value < best:
                trail[trail_size, 0], trail[trail_size, 1] = last, history
                best, best_trail, trail_size, improved = value, trail_size, trail_size + 1, True
        if live > width:
            live, proven = _thin(states[:live], width, prices), False

    if improved:
        for item in range(len(costs)):
            choice[item] = taken[item]
        while best_trail != NO_FLIPS:
            item, best_trail = flips.items[trail[best_trail, 0]], trail[best_trail, 1]
            choice[item] = not taken[item]

    lowest = np.inf
    for floor in flips.floors:
        lowest = min(lowest, floor)
    return proven or lowest > best - step, work


@compiled
def _totals(costs: Floats, supplies: Floats, needs: Triple, choice: Choice) -> tuple[float, Triple]:
    """What a choice costs before penalties, and what it is short. A surplus is negative."""
    cost, short = 0.0, needs
    for item in range(len(costs)):
        if choice[item]:
            cost, short = cost + costs[item], minus(short, line(supplies, item))
    return cost, short


@compiled
def _advance(
    states: Floats,
    merged: Floats,
    trail: NDArray[np.int32],
    trail_size: int,
    flips: Flips,
    stage: int,
    bounds: Bounds,
    known: int,
    penalties: Triple,
    lead: int,
    best: float,
    step: float,
) -> tuple[int, int, float, int]:
    """Merge the states with their flipped copies, in order of shortfall in the lead row and then cost.

    Return the number kept, the trail's new size, and the best value with its place in the trail.
    """
    flip_cost, flip_supply = flips.costs[stage], line(flips.supplies, stage)
    lead_supply = flip_supply[lead]
    prices, rest, last_used = bounds
    plain = flipped = kept = latest = 0
    found = NO_FLIPS
    for _ in range(2 * len(states)):
        flip = plain == len(states)
        if not flip and flipped < len(states):
            ahead = states[plain, lead] - states[flipped, lead] + lead_supply
            flip = ahead > 0 or (ahead == 0 and states[flipped, COST] + flip_cost < states[plain, COST])
        source = flipped if flip else plain
        short, cost, history = line(states, source), states[source, COST], states[source, TRAIL]
        if flip:
            trail[trail_size, 0], trail[trail_size, 1] = stage, int(history)
            short, cost, history = minus(short, flip_supply), cost + flip_cost, float(trail_size)
        plain, flipped = plain + (not flip), flipped + flip

        value = cost + penalty(penalties, short)
        if value < best:
            best, found = value, int(history)

        # The prices that ruled out the state before are the likeliest to rule out this one.
        bound = cost + worth(line(prices, latest), short) + rest[stage + 1, latest]
        slot = 0
        while bound <= best - step and slot < known:
            bound = max(bound, cost + worth(line(prices, slot), short) + rest[stage + 1, slot])
            if bound > best - step:
                latest, last_used[slot] = slot, stage
            slot += 1

        alive = bound <= best - step
        other = kept - 1
        while alive and other >= max(kept - NEIGHBOURS, 0):
            alive = merged[other, COST] + penalty(penalties, minus(line(merged, other), short)) > cost
            other -= 1
        if alive:
            _store(merged, kept, short, cost, history, bound)
            kept += 1
        if flip and (alive or found == trail_size):
            trail_size += 1
    return kept, trail_size, best, found


@compiled
def _look_ahead(
    states: Floats, flips: Flips, stage: int, penalties: Triple, lead: int
) -> tuple[float, int, int]:
    """Try each later flip on the two states that it brings nearest to an exact fit in the lead row.

    Among equal prices only an exact fit ends the search, and this finds one much sooner. Return the
    best value, with its state's place in the trail and its flip.
    """
    best, history, last = np.inf, NO_FLIPS, stage
    for later in range(stage + 1, len(flips.items)):
        low, high = 0, len(states) - 1
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (
                (middle, high) if states[middle, lead] <= flips.supplies[later, lead] else (low, middle)
            )
        for n in (low, high):
            short = minus(line(states, n), line(flips.supplies, later))
            value = states[n, COST] + flips.costs[later] + penalty(penalties, short)
            if value < best:
                best, history, last = value, int(states[n, TRAIL]), later
    return best, history, last


@compiled
def _store(states: Floats, index: int, short: Triple, cost: float, history: float, promise: float) -> None:
    states[index, 0], states[index, 1], states[index, 2] = short
    states[index, COST], states[index, TRAIL], states[index, PROMISE] = cost, history, promise


@compiled
def _thin(states: Floats, width: int, prices: Triple) -> int:
    """Move at most `width` of the most promising states to the front, in order. Return how many."""
    for n in range(len(states)):
        # Where bounds are equal, as they are among equal prices, prefer a close fit to the needs.
        misfit = abs(states[n, 0]), abs(states[n, 1]), abs(states[n, 2])
        states[n, PROMISE] += 1e-6 * worth(prices, misfit)
    stride = 1 + len(states) // SAMPLE
    sample = np.zeros(len(states) // stride)
    for n in range(len(sample)):
        sample[n] = states[n * stride, PROMISE]
    limit = sample[rising_order(sample)[int(0.9 * len(sample) * width / len(states))]]

    room_at_limit, kept = width, 0
    for n in range(len(states)):
        room_at_limit -= states[n, PROMISE] < limit
    for n in range(len(states)):
        promise = states[n, PROMISE]
        room_at_limit -= promise == limit
        if kept < width and (promise < limit or (promise == limit and room_at_limit >= 0)):
            _store(states, kept, line(states, n), states[n, COST], states[n, TRAIL], promise)
            kept += 1
    return kept
