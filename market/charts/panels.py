"""Charts with one panel for each of a market's requirements or prices."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from core.web import charts
from rules.selection_words import Term


def panel_layout(x_axis: dict[str, Any], terms: Iterable[Term]) -> dict[str, Any]:
    """Capacity above and any service below, since their scales are far apart."""
    upper, *lower = map(str, terms)
    if not lower:
        return {"xaxis": x_axis, "yaxis": charts.axis(upper, rangemode="tozero"), "showlegend": False}
    return {
        "xaxis": {**x_axis, "anchor": "y2"},
        "yaxis": charts.axis(upper, domain=[0.45, 1], rangemode="tozero"),
        "yaxis2": charts.axis(lower[0], domain=[0, 0.37], rangemode="tozero"),
        "hoversubplots": "axis",
        "showlegend": False,
    }


def in_panels(terms: Mapping[str, Term]) -> Iterator[tuple[str, Term, int, str]]:
    """Each field and its term, with its colour and its axis."""
    for (name, term), series, axis in zip(terms.items(), (1, 3), ("y", "y2"), strict=False):
        yield name, term, series, axis
