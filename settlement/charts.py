"""Revenue by product, with what performance lost stacked on top."""

from collections.abc import Mapping, Sequence
from typing import Any

from core.web import charts
from settlement.queries.revenue import Revenue
from settlement.records import Subtotal
from settlement.sections import sum_within

MOST_BARS = 30

Groups = Mapping[str, Sequence[str]]
"""The kinds of line in each series, by its label."""


def by_day(revenue: Revenue, groups: Groups, with_lost: bool) -> charts.Chart:
    days = [f"{day.day} {day:%b}" for day in revenue.days]
    return _stacked(
        "Revenue by day and product", "Operating day", days, list(revenue.days.values()), groups, with_lost
    )


def by_resource(revenue: Revenue, groups: Groups, with_lost: bool) -> charts.Chart:
    largest = sorted(revenue.resources, key=lambda each: -each.net)[:MOST_BARS]
    names = [charts.label(each.resource_name) for each in largest]
    return _stacked(
        "Revenue by resource and product", "Resource, largest first", names, largest, groups, with_lost
    )


def _stacked(
    description: str,
    axis: str,
    labels: Sequence[str],
    rows: Sequence[Subtotal],
    groups: Groups,
    with_lost: bool,
) -> charts.Chart:
    hover: dict[str, Any] = {"yhoverformat": "$,.2f"}
    traces = [
        charts.bars(label, labels, [sum_within(row.amounts, kinds) for row in rows], series, **hover)
        for series, (label, kinds) in enumerate(groups.items(), 1)
    ]
    if with_lost:
        hatched = {"color": charts.colour(6), "pattern": {"shape": "/", "bgcolor": "var(--surface)"}}
        lost = [row.lost for row in rows]
        traces.append(charts.bars("Lost to performance", labels, lost, 6, marker=hatched, **hover))
    layout = {
        "barmode": "relative",
        "xaxis": charts.axis(axis, type="category"),
        "yaxis": charts.axis("Revenue ($)"),
    }
    return charts.Chart(description, traces, layout)
