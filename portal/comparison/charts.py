"""A rulebook has the same colour in every chart of a comparison."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from core.web import charts
from core.web.charts import Chart
from portal.comparison.models import ComparedResource
from rules.comparison.results import MarketHourResult, ResourceHour, RulebookDay

MOST_BARS = 24
# Neighbouring rulebooks often agree, and a solid line would hide the one beneath it.
_DASHES = ("solid", "dash", "dot", "solid")

Hours = Sequence[MarketHourResult] | Sequence[ResourceHour]


def cost_by_hour(days: Sequence[RulebookDay]) -> Chart:
    return _by_hour("Cost by hour", "Cost ($)", "cost", {day.rulebook: day.hours for day in days})


def price_by_hour(days: Sequence[RulebookDay]) -> Chart:
    hours = {day.rulebook: day.hours for day in days}
    return _by_hour("Price for capacity by hour", "Price for capacity ($/MW)", "capacity_price", hours)


def revenue_by_hour(resource: ComparedResource) -> Chart:
    hours = {name: day.hours for name, day in resource.parts.items()}
    return _by_hour("Revenue by hour", "Revenue ($)", "revenue", hours)


def revenue_by_resource(days: Sequence[RulebookDay], resources: Sequence[ComparedResource]) -> Chart:
    """The largest earners, under whichever rulebook pays each best."""

    def best(resource: ComparedResource) -> Decimal:
        return max(day.revenue for day in resource.parts.values())

    shown = sorted(filter(best, resources), key=best, reverse=True)[:MOST_BARS]
    names = [charts.label(each.resource) for each in shown]
    traces = [
        charts.bars(day.rulebook, names, (each.parts[day.rulebook].revenue for each in shown), series)
        for series, day in enumerate(days, 1)
    ]
    layout = {"xaxis": {"type": "category"}, "yaxis": charts.axis("Revenue ($)")}
    return Chart("Revenue by resource", traces, layout)


def _by_hour(description: str, axis: str, figure: str, by_rulebook: Mapping[str, Hours]) -> Chart:
    traces = []
    for series, (name, hours) in enumerate(by_rulebook.items(), 1):
        labels = charts.hour_labels(hour.start for hour in hours)
        trace = charts.line(name, labels, (getattr(hour, figure) for hour in hours), series, "hvh")
        trace["line"]["dash"] = _DASHES[(series - 1) % len(_DASHES)]
        traces.append(trace)
    return Chart(
        description, traces, {"xaxis": charts.hour_axis(), "yaxis": charts.axis(axis, rangemode="tozero")}
    )
