"""Revenue by product, with what performance lost stacked on top."""

from collections.abc import Sequence
from typing import Any

from core.web import charts
from rules.settlement import LineKind
from settlement.queries.revenue import Revenue
from settlement.records import Subtotal

MOST_BARS = 30


def by_day(revenue: Revenue, kinds: Sequence[LineKind]) -> charts.Chart:
    days = [f"{day.day} {day:%b}" for day in revenue.days]
    return _stacked("Revenue by day and product", "Operating day", days, list(revenue.days.values()), kinds)


def by_resource(revenue: Revenue, kinds: Sequence[LineKind]) -> charts.Chart:
    largest = sorted(revenue.resources, key=lambda each: -each.net)[:MOST_BARS]
    names = [charts.label(each.resource_name) for each in largest]
    return _stacked("Revenue by resource and product", "Resource, largest first", names, largest, kinds)


def _stacked(
    description: str, axis: str, labels: Sequence[str], rows: Sequence[Subtotal], kinds: Sequence[LineKind]
) -> charts.Chart:
    hover: dict[str, Any] = {"yhoverformat": "$,.2f"}
    traces = [
        charts.bars(kind.label, labels, [row.amounts.get(kind.code) for row in rows], series, **hover)
        for series, kind in enumerate(kinds, 1)
    ]
    hatched = {"color": charts.colour(6), "pattern": {"shape": "/", "bgcolor": "var(--surface)"}}
    traces.append(
        charts.bars("Lost to performance", labels, [row.lost for row in rows], 6, marker=hatched, **hover)
    )
    layout = {
        "barmode": "relative",
        "xaxis": charts.axis(axis, type="category"),
        "yaxis": charts.axis("Revenue ($)"),
    }
    return charts.Chart(description, traces, layout)
