"""Filters and tags that every template has without loading them."""

from collections.abc import Callable
from datetime import date
from functools import wraps
from typing import Any

from django import template
from django.utils.text import slugify

from core import formats
from core.web.charts import Chart
from core.web.tables import Table
from rules.operating_day import DAY

register = template.Library()


def _blank_as_none(show: Callable[..., str]) -> Callable[..., str]:
    """A template hands over an empty string for a value that is not there."""
    return wraps(show)(lambda value, *arguments: show(None if value == "" else value, *arguments))


for name in ("number", "exact", "percent", "dollars", "day", "moment", "clock", "hour_ending", "hour"):
    register.filter(name, _blank_as_none(getattr(formats, name)))


@register.inclusion_tag("core/parts/table.html", takes_context=True)
def show_table(context: template.RequestContext, table: Table) -> dict[str, Any]:
    return {"table": table, "page": table.page(context.request.GET)}


@register.inclusion_tag("core/parts/day_picker.html", takes_context=True)
def day_picker(context: template.RequestContext, day: date, url: str = "") -> dict[str, Any]:
    """Steps through days with `?date=`, at this page or at `url`."""
    return {"day": day, "previous": day - DAY, "next": day + DAY, "url": url or context.request.path}


@register.inclusion_tag("core/parts/period_links.html", takes_context=True)
def period_links(context: template.RequestContext, first: date, last: date) -> dict[str, Any]:
    """A week, a month and a quarter that end with the days shown, by `?first_date=` and `last_date=`."""
    periods = [(days, last - (days - 1) * DAY) for days in (7, 31, 92)]
    return {"request": context.request, "first": first, "last": last, "periods": periods}


@register.inclusion_tag("core/parts/chart.html")
def show_chart(chart: Chart) -> dict[str, Any]:
    return {"chart": chart, "data_id": f"chart-{slugify(chart.description)}"}
