"""A day's requirements, and a schedule's year."""

from calendar import month_abbr
from collections.abc import Mapping, Sequence

from core.web import charts
from core.web.charts import Chart
from market.charts.panels import in_panels, panel_layout
from market.needs import HOURS_ENDING, MONTHS, Need, Slot
from market.queries.requirements import HourlyRequirement
from rules.operating_day import DayType
from rules.selection_words import SelectionWords

_HEAT = [[0, "var(--page)"], [1, "var(--band-nse)"]]


def requirement_day(rows: Sequence[HourlyRequirement], words: SelectionWords) -> Chart:
    hours = charts.hour_labels(row.start for row in rows)
    marker = {"color": [charts.colour(2 if row.override_reason else 1) for row in rows]}
    traces = [
        charts.bars(
            term.name, hours, (getattr(row, f"{name}_mw") for row in rows), 1, marker=marker, yaxis=axis
        )
        for name, term, _, axis in in_panels(words.amounts)
    ]
    return Chart("Requirements by hour", traces, panel_layout(charts.hour_axis(), words.amounts.values()))


def heat_map(needs: Mapping[Slot, Need], day_type: DayType, amount: str) -> Chart:
    """`amount` is capacity or service. The colours span every day type, so that their maps compare."""
    values = {slot: getattr(need, f"{amount}_mw") for slot, need in needs.items()}
    lowest = min(values.values(), default=0)
    trace = {
        "type": "heatmap",
        "x": [f"{hour:02}" for hour in HOURS_ENDING],
        "y": [month_abbr[month] for month in MONTHS],
        "z": [[values.get((month, day_type, hour)) for hour in HOURS_ENDING] for month in MONTHS],
        "zmin": lowest,
        "zmax": max([lowest + 1, *values.values()]),
        "colorscale": _HEAT,
        "showscale": False,
        "xgap": 1,
        "ygap": 1,
        "texttemplate": "%{z}",
        "textfont": {"color": "var(--text)"},
        "hoverongaps": False,
        "hovertemplate": "%{y}, HE%{x}: %{z:,} MW<extra></extra>",
    }
    layout = {
        "xaxis": charts.hour_axis(),
        "yaxis": {"autorange": "reversed", "showgrid": False, "dtick": 1},
        "hovermode": "closest",
        "margin": {"t": 4},
    }
    return Chart(f"Heat map of the {amount} requirement in MW, by month and hour", [trace], layout)
