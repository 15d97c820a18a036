"""The linear relaxation, in which items may be taken in part.

For any shadow prices between 0 and the penalties, no choice costs less than the needs at those prices
plus every negative reduced cost. So such a bound holds even if the simplex method stops early.
"""

import numpy as np
from numba.extending import register_jitable
from numpy.typing import NDArray

from rules.covering.problem import ROWS, Choice

Floats = NDArray[np.float64]
# One value for each row. Tuples stay in registers, which the inner loops depend on for their speed.
Triple = tuple[float, float, float]

MAX_PIVOTS = 60
FEASIBLE = 1e-9
SMALLEST_PIVOT = 1e-13

# For functions that only compiled code calls. Leaving out the checks for a zero divisor, which these
# loops never have, shortens the first compilation.
compiled = register_jitable(error_model="numpy")


@compiled
def line(table: Floats, index: int) -> Triple:
    return table[index, 0], table[index, 1], table[index, 2]


@compiled
def minus(left: Triple, right: Triple) -> Triple:
    return left[0] - right[0], left[1] - right[1], left[2] - right[2]


@compiled
def worth(prices: Triple, amounts: Triple) -> float:
    return prices[0] * amounts[0] + prices[1] * amounts[1] + prices[2] * amounts[2]


@compiled
def penalty(penalties: Triple, short: Triple) -> float:
    return worth(penalties, (max(short[0], 0.0), max(short[1], 0.0), max(short[2], 0.0)))


@compiled
def rising_order(keys: Floats) -> NDArray[np.int64]:
    """The indices that sort the keys, by Shell's method. Numba's own sort takes seconds to compile."""
    count = len(keys)
    order = np.empty(count, np.int64)
    for n in range(count):
        order[n] = n
    gap = 1
    while gap < count // 3:
        gap = 3 * gap + 1
    while gap:
        for n in range(gap, count):
            moving, place = order[n], n
            while place >= gap and keys[order[place - gap]] > keys[moving]:
                order[place] = order[place - gap]
                place -= gap
            order[place] = moving
        gap //= 3
    return order


@compiled
def relax(costs: Floats, supplies: Floats, needs: Triple, penalties: Triple, taken: Choice) -> Triple:
    """Return the shadow prices, and mark in `taken` the items that the relaxation takes whole.

    This is the dual simplex method with long steps. After the items' columns come one for each row's
    surplus and one for its shortfall, and every column runs from 0 to 1.
    """
    size = len(costs)
    width = size + 2 * ROWS
    tableau, reduced, upper = np.zeros((ROWS, width)), np.zeros(width), np.zeros(width)
    target, scales, basis = np.zeros(ROWS), np.zeros(ROWS), np.empty(ROWS, np.int64)
    for item in range(size):
        reduced[item] = costs[item]
        upper[item] = costs[item] < 0
    for row in range(ROWS):
        scale = 1.0 + abs(needs[row])
        for item in range(size):
            scale += abs(supplies[item, row])
        for item in range(size):
            tableau[row, item] = -supplies[item, row] / scale
        tableau[row, size + row], tableau[row, size + ROWS + row] = 1.0, -1.0
        reduced[size + ROWS + row] = penalties[row] * scale
        target[row], scales[row], basis[row] = -needs[row] / scale, scale, size + row

    # `upper` is 1 for a column that rests at its upper end, and 0 for the others, basic ones included.
    ratios, columns = np.zeros(width), np.empty(width, np.int64)
    for _ in range(MAX_PIVOTS):
        leaving, excess, direction = -1, FEASIBLE, 0.0
        for row in range(ROWS):
            level = target[row]
            for column in range(width):
                level -= tableau[row, column] * upper[column]
            if -level > excess:
                leaving, excess, direction = row, -level, -1.0
            elif level - 1 > excess:
                leaving, excess, direction = row, level - 1, 1.0
        if leaving < 0:
            break

        # Flip the cheapest columns that reduce the excess. The one that uses it up enters the basis.
        count = 0
        for column in range(width):
            pull = direction * tableau[leaving, column] * (1 - 2 * upper[column])
            if pull > SMALLEST_PIVOT and column != basis[leaving]:
                ratios[count], columns[count] = abs(reduced[column]) / pull, column
                count += 1
        entering = -1
        for n in rising_order(ratios[:count]):
            entering = columns[n]
            upper[entering] = 1 - upper[entering]
            excess -= abs(tableau[leaving, entering])
            if excess <= FEASIBLE:
                break
        if entering < 0:
            break

        upper[basis[leaving]], upper[entering], basis[leaving] = direction > 0, 0.0, entering
        _pivot(tableau, target, reduced, leaving, entering)

    for item in range(size):
        taken[item] = upper[item] > 0
    prices = np.zeros(ROWS)
    for row in range(ROWS):
        prices[row] = min(max(reduced[size + row] / scales[row], 0.0), penalties[row])
    return prices[0], prices[1], prices[2]


@compiled
def _pivot(tableau: Floats, target: Floats, reduced: Floats, leaving: int, entering: int) -> None:
    pivot, price = tableau[leaving, entering], reduced[entering]
    target[leaving] /= pivot
    for column in range(len(reduced)):
        tableau[leaving, column] /= pivot
        reduced[column] -= price * tableau[leaving, column]
    for row in range(ROWS):
        if row != leaving:
            factor = tableau[row, entering]
            target[row] -= factor * target[leaving]
            for column in range(len(reduced)):
                tableau[row, column] -= factor * tableau[leaving, column]
