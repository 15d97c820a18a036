"""How far a resource with several response rates can move."""

from collections.abc import Sequence
from itertools import combinations
from math import inf

from rules.reserves.dispatch.resources import ResponseRate

_HAIR_MW = 1e-6
_STEEPEST = 1000


def reach_mw(rates: Sequence[ResponseRate], from_mw: float, minutes: float) -> float:
    """The output after ramping up for some minutes, or down if they are negative.

    >>> rates = ResponseRate(50, 10), ResponseRate(100, 1)
    >>> reach_mw(rates, 40, 5), reach_mw(rates, 52, -5)
    (54.0, 20.0)
    """
    edges = [-inf, *(rate.up_to_mw for rate in rates[:-1]), inf]
    speeds = [rate.mw_per_min for rate in rates]
    sign = 1 if minutes >= 0 else -1
    ends = zip(edges[1:], speeds, strict=True) if sign > 0 else zip(edges[-2::-1], speeds[::-1], strict=True)
    output_mw, left = from_mw, abs(minutes)
    for end_mw, speed in ends:
        distance_mw = sign * (end_mw - output_mw)
        if distance_mw >= speed * left and distance_mw > 0:
            return float(output_mw + sign * speed * left)
        if distance_mw > 0:
            output_mw, left = end_mw, left - distance_mw / speed
    return float(output_mw)


def capability_line(
    rates: Sequence[ResponseRate], minutes: int, low_mw: float, high_mw: float, near_mw: float
) -> tuple[float, float]:
    """What a resource can add in some minutes, as a line over its output: the MW at `low_mw`, and the slope.

    The true curve bends both ways, so a linear programme cannot hold it. Of the lines that stay between it
    and zero from `low_mw` to `high_mw`, this is the highest at `near_mw`. It never promises too much.

    >>> capability_line((ResponseRate(50, 10), ResponseRate(100, 1)), 10, 20, 50, near_mw=40)
    (37.0, -0.9)
    """
    bends = {low_mw, high_mw}
    for edge_mw in (rate.up_to_mw for rate in rates[:-1]):
        # Below an edge with no rate at all the curve jumps, and the hair finds the foot of the jump.
        bends |= {edge_mw, min(reach_mw(rates, edge_mw, -minutes), edge_mw - _HAIR_MW)}
    width_mw = high_mw - low_mw
    curve = [(mw - low_mw, reach_mw(rates, mw, minutes) - mw) for mw in bends if low_mw <= mw <= high_mw]
    lines = [(min(gain for _, gain in curve), 0.0)]
    for (left, first), (right, second) in combinations(sorted([*curve, (0, 0), (width_mw, 0)]), 2):
        if right == left:
            continue
        slope = round((second - first) / (right - left), 12)
        at_low = first - slope * left
        is_above_zero = min(at_low, at_low + slope * width_mw) >= -_HAIR_MW
        if is_above_zero and slope < _STEEPEST and all(at_low + slope * x <= y + _HAIR_MW for x, y in curve):
            lines.append((max(at_low, -slope * width_mw, 0.0), slope))
    places = near_mw - low_mw, width_mw / 2
    return max(lines, key=lambda line: [*(round(line[0] + line[1] * x, 6) for x in places), -abs(line[1])])
