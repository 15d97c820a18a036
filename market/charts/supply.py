"""A run's offers in rising order of cost. It names every resource, so it is for the operator alone."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import accumulate

from core.web import charts
from core.web.charts import Chart
from market.queries.placings import Placing
from market.run_inputs import Reason
from rules.selection_words import SelectionWords


def supply_curve(placings: Iterable[Placing], required_mw: Decimal, words: SelectionWords) -> Chart:
    """Each offer is as wide as what it counts for toward the requirement, in rising order of cost."""
    # A resource in the test environment is left out, since it would push the rest past the requirement.
    counted = (each for each in placings if each.entrant.ruling != Reason.TEST_ENVIRONMENT)
    offered = [each for each in counted if each.cost_per_mw is not None]
    offered.sort(key=lambda each: each.cost_per_mw or 0)
    widths = [each.supply_mw for each in offered]
    blocks = list(zip(offered, widths, accumulate(widths), strict=True))
    groups = {
        "Selected": (charts.colour(1), [block for block in blocks if block[0].is_winner]),
        "Assigned by staff": (charts.colour(3), [block for block in blocks if block[0].entrant.ruling]),
        "Not selected": ("var(--band-nfe)", [block for block in blocks if block[0].is_loser]),
    }
    traces = []
    for name, (fill, group) in groups.items():
        if not group:
            continue
        middles = charts.numbers(end - width / 2 for _, width, end in group)
        costs = [each.cost_per_mw for each, _, _ in group]
        hover = {
            "hovertext": [charts.label(each.award.resource) for each, _, _ in group],
            "customdata": charts.numbers(width for _, width, _ in group),
            "hovertemplate": "%{hovertext}: %{customdata} MW at $%{y:,.2f}/MW<extra></extra>",
        }
        # The outline keeps an offer of $0 in sight.
        style = {"color": fill, "line": {"color": "var(--text-quiet)", "width": 1}}
        traces.append(charts.bars(name, middles, costs, 1, width=hover["customdata"], marker=style, **hover))
    line = {"color": charts.colour(2), "dash": "dash", "width": 2}
    place = {"x0": float(required_mw), "x1": float(required_mw), "y0": 0, "y1": 1, "yref": "paper"}
    layout = {
        "xaxis": charts.axis(words.supply_axes[0], rangemode="tozero"),
        "yaxis": charts.axis(words.supply_axes[1]),
        "shapes": [
            {
                "type": "line",
                "line": line,
                "name": f"{words.capacity.name} required",
                "showlegend": True,
                **place,
            }
        ],
        "barmode": "overlay",
        "hovermode": "closest",
    }
    return Chart("Supply curve", traces, layout)
