"""Charts for pages, as Plotly's own JSON.

A colour is written `var(--token)`, and `charts.js` fills it in from the stylesheet for the current theme.
"""

import html
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from itertools import groupby
from math import isnan
from typing import Any

from core import formats

Trace = dict[str, Any]


@dataclass(frozen=True)
class Chart:
    """`description` is read out in place of the picture, and is unique in its page."""

    description: str
    traces: Sequence[Trace]
    layout: dict[str, Any] = field(default_factory=dict)
    is_tall: bool = False

    @property
    def figure(self) -> dict[str, Any]:
        return {"data": self.traces, "layout": self.layout}


def colour(series: int) -> str:
    """One of six colours that stay apart under colour blindness, counted from 1."""
    return f"var(--series-{(series - 1) % 6 + 1})"


def label(text: object) -> str:
    """Plotly reads some HTML in labels, so a user's text must pass through here."""
    return html.escape(str(text), quote=False)


def numbers(values: Iterable[Decimal | float | None], places: int = 3) -> list[float | None]:
    """JSON has no NaN, and Plotly draws a null as a gap."""
    return [None if value is None or isnan(value) else round(float(value), places) for value in values]


def axis(title: str, **options: Any) -> dict[str, Any]:
    return {"title": {"text": title}, **options}


def hour_axis() -> dict[str, Any]:
    return axis("Hour ending", type="category")


def hour_labels(starts: Iterable[datetime]) -> list[str]:
    return [formats.hour_ending(start).removeprefix("HE") for start in starts]


def line(
    name: str, x: Sequence[Any], y: Iterable[Any], series: int, shape: str = "linear", **options: Any
) -> Trace:
    style = {"color": colour(series), "width": 2, "shape": shape}
    return {
        "type": "scatter",
        "mode": "lines",
        "name": label(name),
        "x": x,
        "y": numbers(y),
        "line": style,
        **options,
    }


def bars(name: str, x: Sequence[Any], y: Iterable[Any], series: int, **options: Any) -> Trace:
    return {
        "type": "bar",
        "name": label(name),
        "x": x,
        "y": numbers(y),
        "marker": {"color": colour(series)},
        **options,
    }


def band(name: str, x: Sequence[Any], low: Iterable[float], high: Iterable[float], fill: str) -> Trace:
    """A shaded band. Each unbroken run is its own closed shape, so that gaps stay blank."""
    points = zip(x, numbers(low), numbers(high), strict=True)
    xs: list[Any] = []
    ys: list[float | None] = []
    for is_gap, run in groupby(points, key=lambda point: point[1] is None):
        if not is_gap:
            places, lows, highs = zip(*run, strict=True)
            xs += [*places, *reversed(places), None]
            ys += [*lows, *reversed(highs), None]
    shape = {"mode": "none", "fill": "toself", "fillcolor": fill, "hoverinfo": "skip"}
    return {"type": "scatter", "name": label(name), "x": xs, "y": ys, **shape}
