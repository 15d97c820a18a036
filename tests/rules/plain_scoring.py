"""The monitoring rule in plain Python, over a whole record at once. It shares no code with the product.

It is the oracle of the property tests and the baseline of `benchmarks/scoring.py`. Give it `Fraction` as
its `number` and it is exact, so that a sample on an envelope's edge is on it.
"""

from dataclasses import dataclass, field

# Hold in samples, and band in percent of capacity.
CONVENTIONAL = {"nse": (30, 5), "wse": (60, 15), "nfe": (60, 30), "wfe": (60, 50)}
ENERGY_NEUTRAL = {"nse": (30, 5), "wse": (30, 15), "nfe": (30, 40), "wfe": (30, 65)}


@dataclass
class PlainHour:
    scores: list = field(default_factory=list)
    edges: list = field(default_factory=list)
    performing_perfect: list = field(default_factory=list)
    mileage: float = 0
    failed_tick: int | None = None

    @property
    def score(self):
        return sum(self.scores) / len(self.scores) if self.scores else None


def toward(level, goal, step):
    return min(level + step, goal) if goal > level else max(level - step, goal)


def sample_score(output, edges, wide_band_score):
    (narrow_low, narrow_high), (wide_low, wide_high) = edges["nse"], edges["wse"]
    if narrow_low <= output <= narrow_high:
        return 1
    if narrow_high < output <= wide_high:
        return 1 - (1 - wide_band_score) * (output - narrow_high) / (wide_high - narrow_high)
    if wide_low <= output < narrow_low:
        return 1 - (1 - wide_band_score) * (narrow_low - output) / (narrow_low - wide_low)
    return 0


def plain_hours(samples, offers, number=float):
    """Score (setpoint, output, on regulation) samples, 900 to each (ARR, high, low, method) offer."""
    hours, tops, bottoms = [], [], []
    off_for = 900
    for index, (arr, high, low, method) in enumerate(offers):
        hour = PlainHour()
        hours.append(hour)
        capacity = min(5 * arr, (high - low) / 2)
        shapes = CONVENTIONAL if method == "CON" else ENERGY_NEUTRAL
        outside = {"nfe": 0, "wfe": 0}
        for tick, (setpoint, output, on) in enumerate(samples[900 * index : 900 * (index + 1)]):
            if not on:
                off_for += 1
                tops, bottoms, outside = [], [], {"nfe": 0, "wfe": 0}
                continue
            if not tops:
                perfect = slow = output
                grace, off_for = 30 if off_for >= 900 else 0, 0
            else:
                moved_to = toward(perfect, setpoint, arr * 4 / 60)
                hour.mileage += abs(moved_to - perfect)
                perfect, slow = moved_to, toward(slow, setpoint, arr * 4 / 60 * 80 / 100)
            tops.append(max(setpoint, perfect, slow))
            bottoms.append(min(setpoint, perfect, slow))
            edges = {
                name: (
                    min(bottoms[-hold - 1 :]) - capacity * band / 100,
                    max(tops[-hold - 1 :]) + capacity * band / 100,
                )
                for name, (hold, band) in shapes.items()
            }
            if len(tops) > grace:
                for name in outside:
                    outside[name] = 0 if edges[name][0] <= output <= edges[name][1] else outside[name] + 1
            if hour.failed_tick is None and (outside["nfe"] == 31 or outside["wfe"] == 16):
                hour.failed_tick = tick

            hour.edges.append(edges)
            if hour.failed_tick is not None:
                hour.scores.append(0)
                continue
            overshoot = (setpoint >= high and output >= high) or (setpoint <= low and output <= low)
            hour.scores.append(1 if overshoot else sample_score(output, edges, number(7) / 10))
            hour.performing_perfect.append(perfect)
    return hours
