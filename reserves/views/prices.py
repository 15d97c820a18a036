"""The public pages of reserve prices and LMPs. They read a dispatch's posting, and never its workings."""

from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core.web.pages import render_page
from core.web.request import PortalRequest
from reserves import charts
from reserves.five_minutes import intervals_between
from reserves.models import Dispatch
from reserves.models.network import zone_name
from reserves.queries.dispatches import current_dispatches, hourly_prices, latest_dispatch
from reserves.tables import prices as tables
from reserves.views.guards import find_in_reserves, in_reserve_market
from reserves.views.hours import chosen_period, hour_strip, posted_day
from rules.intervals import INTERVAL
from rules.operating_day import day_bounds
from rules.reserves.products import Product


class PostedDay:
    """What both pages of a day's prices read."""

    def __init__(self, request: PortalRequest) -> None:
        market, latest = request.market, latest_dispatch(request.market, request.now)
        day = posted_day(request)
        period, (first, end) = day_bounds(day, market.zone), chosen_period(request, day)
        self.dispatches = list(current_dispatches(market, *period))
        self.chosen = [each for each in self.dispatches if first <= each.start < end]
        self.hours = hourly_prices(self.dispatches)
        self.timeline = charts.Timeline(intervals_between(*period), self.dispatches)
        self.context: dict[str, Any] = {
            "day": day,
            "latest": latest if latest in self.dispatches else None,
            "short": [each for each in self.dispatches if each.is_short],
            "strip": hour_strip(request, day, self.hours) if self.hours else None,
        }


@login_not_required
@require_safe
@in_reserve_market
def reserve_prices(request: PortalRequest) -> HttpResponse:
    posted = PostedDay(request)
    zones = sorted({zone for each in posted.dispatches for zone in each.posting.reserve_prices})
    hourly, intervals = tables.reserve_prices(posted.hours, posted.chosen, zones)
    chart = charts.prices(posted.timeline, zones[1:])
    context = {"tab": "prices", "chart": chart, "hourly": hourly, "intervals": intervals}
    return render_page(request, "reserves/real_time/prices.html", posted.context | context)


@login_not_required
@require_safe
@in_reserve_market
def lmps(request: PortalRequest) -> HttpResponse:
    posted = PostedDay(request)
    buses = sorted({bus for each in posted.dispatches for bus in each.posting.lmps})
    hourly, intervals = tables.lmps(posted.hours, posted.chosen, buses)
    chart = charts.lmps(posted.timeline, buses)
    context = {"tab": "lmps", "chart": chart, "hourly": hourly, "intervals": intervals}
    return render_page(request, "reserves/real_time/prices.html", posted.context | context)


@login_not_required
@require_safe
def interval_prices(request: PortalRequest, pk: int) -> HttpResponse:
    dispatch = find_in_reserves(request, Dispatch.objects.select_related("market"), pk=pk)
    posting = dispatch.posting
    reasons = {
        zone_name(zone): [
            (product, prices[product], posting.reserve_reasons[zone][product]) for product in Product
        ]
        for zone, prices in sorted(posting.reserve_prices.items())
    }
    context = {"reasons": reasons, "lmps": tables.interval_lmps(dispatch)}
    return render_page(request, "reserves/real_time/interval.html", interval_context(dispatch) | context)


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
