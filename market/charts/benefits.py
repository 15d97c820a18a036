"""The charts of a market that clears effective MW. They draw only the resources that they are given."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from core.web import charts
from core.web.charts import Chart, Trace
from market.models import SelectionRun
from market.queries.placings import Placing
from market.run_inputs import RunInputs
from rules.benefits import BenefitsCurve
from rules.money import ZERO


def benefits_of(run: SelectionRun, placings: Sequence[Placing]) -> dict[str, Any]:
    """What a page needs to draw a run's curve with these resources on it. Most rulebooks have none."""
    inputs = RunInputs.of(run)
    if (curve := inputs.rules.benefits_curve(inputs.requirement)) is None:
        return {}
    return {
        "benefits_chart": benefits_curves({"The hour’s curve": curve}, placings),
        "effective_chart": effective_against_actual(placings),
        "regd_cap_mw": curve.regd_cap_mw,
    }


def benefits_curves(curves: Mapping[str, BenefitsCurve], placings: Sequence[Placing] = ()) -> Chart:
    """Named curves, with each RegD resource where its factor was read."""
    placed = [(each, each.outcome) for each in placings if each.outcome and each.outcome.running_mw]
    furthest_mw = max([ZERO, *(outcome.running_mw or ZERO for _, outcome in placed)])
    traces = [
        _curve(name, curve, furthest_mw, series) for series, (name, curve) in enumerate(curves.items(), 1)
    ]
    styles = {
        "Cleared": (True, {"color": charts.colour(2), "symbol": "circle"}),
        "Not cleared": (False, {"color": "var(--text-quiet)", "symbol": "x"}),
    }
    for name, (is_cleared, style) in styles.items():
        if group := [(each, outcome) for each, outcome in placed if outcome.selected == is_cleared]:
            traces.append(
                {
                    "type": "scatter",
                    "mode": "markers",
                    "name": name,
                    "x": charts.numbers(outcome.running_mw for _, outcome in group),
                    "y": charts.numbers((outcome.benefits_factor for _, outcome in group), 4),
                    "marker": {"size": 11, **style},
                    "hovertext": [charts.label(each.award.resource) for each, _ in group],
                    "hovertemplate": "%{hovertext}: %{y} at %{x} MW<extra></extra>",
                }
            )
    layout = {
        "xaxis": charts.axis("RegD MW × historic score, cheapest first", rangemode="tozero"),
        "yaxis": charts.axis("Benefits factor", rangemode="tozero"),
        "hovermode": "closest",
        "showlegend": True,
    }
    return Chart("Benefits-factor curve", traces, layout)


def effective_against_actual(placings: Sequence[Placing]) -> Chart:
    """What each cleared resource regulates with, beside what it counts for."""
    awards = [
        each.award for each in placings if each.award.effective_mw and each.award.is_assigned_to_the_end
    ]
    names = [charts.label(f"{award.resource} ({award.signal})") for award in awards]
    traces = [
        charts.bars("Actual MW", names, (award.adjusted_capacity_mw for award in awards), 1),
        charts.bars("Effective MW", names, (award.effective_mw for award in awards), 2),
    ]
    layout: dict[str, Any] = {
        "xaxis": charts.axis("Cleared resource", type="category"),
        "yaxis": charts.axis("MW", rangemode="tozero"),
        "barmode": "group",
    }
    return Chart("Effective against actual MW", traces if awards else [], layout)


def _curve(name: str, curve: BenefitsCurve, furthest_mw: Decimal, series: int) -> Trace:
    places = [mw for mw, _ in curve.points]
    places += [furthest_mw] if furthest_mw > places[-1] else []
    hover = {"hovertemplate": "%{y} at %{x} MW<extra></extra>"}
    return charts.line(name, charts.numbers(places), map(curve.factor_at, places), series, **hover)
