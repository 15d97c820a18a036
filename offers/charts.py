from collections.abc import Sequence
from datetime import date

from core.web import charts
from offers.ito import ItoSummary
from rules.energy_curve import EnergyCurve

MOST_LINES = 6


def ito_by_day(summaries: Sequence[ItoSummary], days: Sequence[date]) -> charts.Chart | None:
    """The resources with the highest ITO, as many as there are colours to tell apart."""
    traces = []
    for series, summary in enumerate([each for each in summaries if each.highest_ito_price][:MOST_LINES], 1):
        means = {each.highest_date: each.mean_ito_price for each in summary.by_day}
        traces.append(
            charts.line(summary.resource.name, days, map(means.get, days), series, mode="lines+markers")
        )
    layout = {"yaxis": charts.axis("Mean ITO ($/MW)", rangemode="tozero"), "showlegend": True}
    return (
        charts.Chart("Mean ITO of each day", traces, {"xaxis": charts.axis("Operating day"), **layout})
        if traces
        else None
    )


def energy_curve(curve: EnergyCurve) -> charts.Chart:
    inner = [step.up_to_mw for step in curve.steps if curve.eco_min_mw < step.up_to_mw < curve.eco_max_mw]
    edges = [curve.eco_min_mw, *inner, curve.eco_max_mw]
    trace = charts.line("Offer price", charts.numbers(edges), map(curve.price_at, edges), 1, "vh")
    layout = {"xaxis": charts.axis("Output (MW)"), "yaxis": charts.axis("Price ($/MWh)")}
    return charts.Chart("The daily energy offer, from EcoMin to EcoMax", [trace], layout)
