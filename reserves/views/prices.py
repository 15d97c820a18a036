"""The public pages of reserve prices and LMPs. They read a dispatch's posting, and never its workings."""

from datetime import date
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core.web import tables
from core.web.pages import chosen_day, find, render_page
from core.web.request import PortalRequest
from reserves import dispatch_charts as charts
from reserves import dispatch_tables as columns
from reserves.five_minutes import intervals_between
from reserves.models import Dispatch
from reserves.queries.dispatches import current_dispatches, hourly_prices, latest_dispatch
from reserves.views.steps import check_reserves, chosen_period, hour_strip, in_reserve_market
from rules.intervals import INTERVAL
from rules.operating_day import day_bounds
from rules.reserves.products import Product


class PostedDay:
    """The day that a page asks for, or else that of the latest dispatch."""

    def __init__(self, request: PortalRequest) -> None:
        market, latest = request.market, latest_dispatch(request.market, request.now)
        self.day: date = chosen_day(request, market.day_of(latest.start) if latest else None)
        period, (first, end) = day_bounds(self.day, market.zone), chosen_period(request, self.day)
        self.dispatches = list(current_dispatches(market, *period))
        self.chosen = [each for each in self.dispatches if first <= each.start < end]
        self.hours = hourly_prices(self.dispatches)
        self.timeline = charts.Timeline(intervals_between(*period), self.dispatches)
        self.context: dict[str, Any] = {
            "day": self.day,
            "latest": latest if latest in self.dispatches else None,
            "short": [each for each in self.dispatches if each.is_short],
            "strip": hour_strip(request, self.day, self.hours) if self.hours else None,
        }


@login_not_required
@require_safe
@in_reserve_market
def reserve_prices(request: PortalRequest) -> HttpResponse:
    posted = PostedDay(request)
    zones = sorted({zone for each in posted.dispatches for zone in each.posting.reserve_prices})
    hourly = [columns.ENERGY_PRICE, *columns.reserve_prices(zones, lambda hour: hour.reserve_prices)]
    five_minute = [
        *(columns.interval(), columns.SET_BY, columns.LOAD, columns.ENERGY_PRICE),
        *columns.reserve_prices(zones, lambda dispatch: dispatch.posting.reserve_prices),
    ]
    context = {
        "tab": "reserves",
        "chart": charts.prices(posted.timeline, zones[1:]),
        **_tables("reserve-prices", posted, hourly, five_minute),
    }
    return render_page(request, "reserves/realtime/prices.html", posted.context | context)


@login_not_required
@require_safe
@in_reserve_market
def lmps(request: PortalRequest) -> HttpResponse:
    posted = PostedDay(request)
    buses = sorted({bus for each in posted.dispatches for bus in each.posting.lmps})
    five_minute = [columns.interval(), columns.SET_BY, *columns.lmps(buses, lambda each: each.posting.lmps)]
    context = {
        "tab": "lmps",
        "chart": charts.lmps(posted.timeline, buses),
        **_tables("lmps", posted, columns.lmps(buses, lambda hour: hour.lmps), five_minute),
    }
    return render_page(request, "reserves/realtime/prices.html", posted.context | context)


@login_not_required
@require_safe
def interval_prices(request: PortalRequest, pk: int) -> HttpResponse:
    dispatch = find(request, Dispatch.objects.select_related("market"), pk=pk)
    check_reserves(request)
    posting = dispatch.posting
    reasons = {
        columns.zone_name(zone): [
            (product, prices[product], posting.reserve_reasons[zone][product]) for product in Product
        ]
        for zone, prices in sorted(posting.reserve_prices.items())
    }
    lmp_columns = [
        tables.text("Bus", lambda row: row[0]),
        columns.price("LMP", lambda row: row[1]),
        columns.price("Above the mean", lambda row: row[1] - dispatch.energy_price),
    ]
    context = {
        "reasons": reasons,
        "lmps": tables.Table("lmps", lmp_columns, sorted(posting.lmps.items()), page_size=100),
    }
    return render_page(request, "reserves/realtime/interval.html", interval_context(dispatch) | context)


def interval_context(dispatch: Dispatch) -> dict[str, Any]:
    """What heads the page of one dispatch: its neighbours in time, and its other versions."""
    market, start = dispatch.market, dispatch.start
    near = market.dispatches.filter(start__range=(start - INTERVAL, start + INTERVAL)).defer("packed_posting")
    current = {each.start: each for each in near if each.is_current}
    return {
        "dispatch": dispatch,
        "day": market.day_of(start),
        "earlier": current.get(start - INTERVAL),
        "later": current.get(start + INTERVAL),
        "versions": sorted((each for each in near if each.start == start), key=lambda each: each.version),
    }


def _tables(
    name: str, posted: PostedDay, hourly: list[tables.Column], five_minute: list[tables.Column]
) -> dict[str, tables.Table]:
    return {
        "hourly": tables.Table(
            f"hourly-{name}", [tables.hour_ending(), columns.HOUR_STATE, *hourly], posted.hours
        ),
        "intervals": tables.Table(
            f"five-minute-{name}", five_minute, posted.chosen, "This hour has no dispatch.", page_size=24
        ),
    }
