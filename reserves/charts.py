"""A day of five-minute prices and load. Intervals that were short are shaded."""

from collections.abc import Callable, Sequence
from datetime import datetime
from itertools import groupby
from typing import Any

from core import formats
from core.web import charts
from core.web.charts import Chart, Trace
from reserves.models import Dispatch
from rules.intervals import INTERVALS_PER_HOUR
from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.products import Product

MOST_LINES = 5
_DASHES = {3: "dash", 4: "dot", 5: "dashdot", 6: "longdash"}


class Timeline:
    """A period's intervals along an axis, with a gap wherever there is no dispatch."""

    def __init__(self, starts: Sequence[datetime], dispatches: Sequence[Dispatch]) -> None:
        by_start = {each.start: each for each in dispatches}
        self.dispatches = [by_start.get(start) for start in starts]
        # The zone is part of a label, so that autumn's repeated hour has its own.
        self.labels = [formats.clock(start) for start in starts]
        self._mode = "lines" if len(dispatches) > INTERVALS_PER_HOUR else "lines+markers"

    def values(self, read: Callable[[Dispatch], Any]) -> list[Any]:
        return [each and read(each) for each in self.dispatches]

    def line(self, name: str, values: Sequence[Any], series: int, **options: Any) -> Trace:
        trace = charts.line(name, self.labels, values, series, "hvh", mode=self._mode, **options)
        # Prices are often equal, and a solid line would hide those drawn before it.
        trace["line"]["dash"] = _DASHES.get(series, "solid")
        return trace

    def layout(self, **axes: Any) -> dict[str, Any]:
        ticks = self.labels[2 * INTERVALS_PER_HOUR :: 4 * INTERVALS_PER_HOUR]
        x_axis = charts.axis(
            "Interval start",
            type="category",
            categoryarray=self.labels,
            range=[-0.5, len(self.labels) - 0.5],
            tickvals=ticks,
            ticktext=[label.split()[0] for label in ticks],
            anchor="y2" if "yaxis2" in axes else "y",
        )
        return {"xaxis": x_axis, "shapes": self._shading(), "hoversubplots": "axis", **axes}

    def _shading(self) -> list[dict[str, Any]]:
        numbered = enumerate(self.values(lambda each: each.is_short))
        runs = [[number for number, _ in run] for short, run in groupby(numbered, lambda n: n[1]) if short]
        style = {"type": "rect", "layer": "below", "fillcolor": "var(--bad-wash)", "line": {"width": 0}}
        place = {"yref": "paper", "y0": 0, "y1": 1, "name": "Shortage"}
        return [
            style | place | {"x0": run[0] - 0.5, "x1": run[-1] + 0.5, "showlegend": run is runs[0]}
            for run in runs
        ]


def prices(timeline: Timeline, zones: Sequence[str]) -> Chart:
    """A zone's three prices are the rest's plus one amount, so one line for each zone says it all."""

    def reserve(zone: str, product: Product) -> list[Any]:
        return timeline.values(lambda each: each.posting.reserve_prices.get(zone, {}).get(product))

    lines = {product.value: reserve(NO_ZONE, product) for product in Product}
    for zone in zones:
        if (in_zone := reserve(zone, Product.TMOR)) != lines[Product.TMOR] and len(lines) < MOST_LINES:
            lines[f"TMOR in {zone}"] = in_zone
    traces = [
        timeline.line("Energy", timeline.values(lambda each: each.energy_price), 1),
        *(timeline.line(*line, series, yaxis="y2") for series, line in enumerate(lines.items(), 2)),
    ]
    layout = timeline.layout(
        yaxis=charts.axis("Energy ($/MWh)", domain=[0.55, 1], rangemode="tozero"),
        yaxis2=charts.axis("Reserve ($/MWh)", domain=[0, 0.47], rangemode="tozero"),
    )
    return Chart("Five-minute energy and reserve prices", traces, layout, is_tall=True)


def lmps(timeline: Timeline, buses: Sequence[str]) -> Chart:
    """Each bus of a small network, or else the highest and the lowest."""
    posted = timeline.values(lambda each: each.posting.lmps)
    if len(buses) <= MOST_LINES:
        lines = {bus: [each and each.get(bus) for each in posted] for bus in buses}
    else:
        lines = {
            "Highest bus": [each and max(each.values()) for each in posted],
            "Mean, weighted by load": timeline.values(lambda each: each.energy_price),
            "Lowest bus": [each and min(each.values()) for each in posted],
        }
    traces = [timeline.line(*line, series) for series, line in enumerate(lines.items(), 1)]
    layout = timeline.layout(yaxis=charts.axis("LMP ($/MWh)", rangemode="tozero"), showlegend=True)
    return Chart("Five-minute locational marginal prices", traces, layout)
