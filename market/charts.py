"""The charts of requirements, prices and a run's supply."""

from calendar import month_abbr
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from itertools import accumulate
from typing import Any

from core.web import charts
from core.web.charts import Chart
from market.models import RegulationPrice
from market.needs import HOURS_ENDING, MONTHS, Need, Slot
from market.placings import Placing
from market.queries.requirements import HourlyRequirement
from market.queries.series import DailyPrice, intervals_of
from market.run_inputs import Reason
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.operating_day import DayType
from rules.selection_words import SelectionWords, Term

_HEAT = [[0, "var(--page)"], [1, "var(--band-nse)"]]


def _panels(x_axis: dict[str, Any], terms: Iterable[Term]) -> dict[str, Any]:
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


def _in_panels(terms: Mapping[str, Term]) -> Iterator[tuple[str, Term, int, str]]:
    """Each field and its term, with its colour and its axis."""
    for (name, term), series, axis in zip(terms.items(), (1, 3), ("y", "y2"), strict=False):
        yield name, term, series, axis


def requirement_day(rows: Sequence[HourlyRequirement], words: SelectionWords) -> Chart:
    hours = charts.hour_labels(row.start for row in rows)
    marker = {"color": [charts.colour(2 if row.override_reason else 1) for row in rows]}
    traces = [
        charts.bars(
            term.name, hours, (getattr(row, f"{name}_mw") for row in rows), 1, marker=marker, yaxis=axis
        )
        for name, term, _, axis in _in_panels(words.amounts)
    ]
    return Chart("Requirements by hour", traces, _panels(charts.hour_axis(), words.amounts.values()))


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


def price_day(prices: Sequence[RegulationPrice], hours: Sequence[datetime], words: SelectionWords) -> Chart:
    """Five-minute steps. An interval's place is its offset into the day, which no clock change repeats."""
    posted = {each.start: each for each in intervals_of(prices)}
    starts = [hours[0] + number * INTERVAL for number in range(len(hours) * INTERVALS_PER_HOUR + 1)]
    # A step needs a point at its far end too, where no interval follows it.
    intervals = [posted.get(start) or posted.get(start - INTERVAL) for start in starts]
    places = [round(number / INTERVALS_PER_HOUR, 3) for number in range(len(intervals))]
    labels = [each and each.label for each in intervals]
    hover = {"text": labels, "hovertemplate": "%{text}: $%{y:,.2f}"}
    traces = [
        charts.line(
            term.name,
            places,
            (each and getattr(each, name) for each in intervals),
            series,
            "hv",
            yaxis=axis,
            **hover,
        )
        for name, term, series, axis in _in_panels(words.prices)
    ]
    ticks = {
        "tickvals": [number + 0.5 for number in range(0, len(hours), 2)],
        "ticktext": charts.hour_labels(hours[::2]),
    }
    x_axis = charts.axis("Hour ending", range=[0, len(hours)], **ticks)
    layout = _panels(x_axis, _price_axes(words)) | {"hovermode": "closest"}
    return Chart("Five-minute prices", traces, layout, is_tall=True)


def price_history(days: Sequence[DailyPrice], words: SelectionWords) -> Chart:
    dates = [each.day.isoformat() for each in days]
    traces = [
        charts.bars(
            f"Mean {term.in_sentence}", dates, (getattr(each, name) for each in days), series, yaxis=axis
        )
        for name, term, series, axis in _in_panels(words.prices)
    ]
    x_axis = charts.axis("Operating day", type="category", nticks=12)
    return Chart("Daily mean prices", traces, _panels(x_axis, _price_axes(words)), True)


def _price_axes(words: SelectionWords) -> list[Term]:
    """Two panels have room for only the first word of each name."""
    terms = list(words.prices.values())
    return [Term(term.name.split()[0], term.unit) for term in terms] if words.service_price else terms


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
