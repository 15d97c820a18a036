"""Regulation prices, by interval and by day."""

from collections.abc import Sequence
from datetime import datetime

from core.web import charts
from core.web.charts import Chart
from market.charts.panels import in_panels, panel_layout
from market.models import RegulationPrice
from market.queries.series import DailyPrice, intervals_of
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.selection_words import SelectionWords, Term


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
        for name, term, series, axis in in_panels(words.prices)
    ]
    ticks = {
        "tickvals": [number + 0.5 for number in range(0, len(hours), 2)],
        "ticktext": charts.hour_labels(hours[::2]),
    }
    x_axis = charts.axis("Hour ending", range=[0, len(hours)], **ticks)
    layout = panel_layout(x_axis, _price_axes(words)) | {"hovermode": "closest"}
    return Chart("Five-minute prices", traces, layout, is_tall=True)


def price_history(days: Sequence[DailyPrice], words: SelectionWords) -> Chart:
    dates = [each.day.isoformat() for each in days]
    traces = [
        charts.bars(
            f"Mean {term.in_sentence}", dates, (getattr(each, name) for each in days), series, yaxis=axis
        )
        for name, term, series, axis in in_panels(words.prices)
    ]
    x_axis = charts.axis("Operating day", type="category", nticks=12)
    return Chart("Daily mean prices", traces, panel_layout(x_axis, _price_axes(words)), True)


def _price_axes(words: SelectionWords) -> list[Term]:
    """Two panels have room for only the first word of each name."""
    terms = list(words.prices.values())
    return [Term(term.name.split()[0], term.unit) for term in terms] if words.service_price else terms
