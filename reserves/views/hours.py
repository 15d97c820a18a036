"""The day and the hour that a real-time page shows."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime

from django.core.exceptions import BadRequest
from django.urls import reverse

from core.web.pages import chosen_day
from core.web.request import PortalRequest
from reserves.queries.dispatches import HourPrices, latest_dispatch
from rules.operating_day import HOUR, day_bounds, hours_by_label


def posted_day(request: PortalRequest) -> date:
    """The day in `?date=`, else that of the latest dispatch, else today."""
    latest = latest_dispatch(request.market, request.now)
    return chosen_day(request, request.market.day_of(latest.start) if latest else None)


def on_day(url_name: str, day: date) -> str:
    return reverse(url_name, query={"date": day})


def chosen_period(request: PortalRequest, day: date) -> tuple[datetime, datetime]:
    """The hour whose label is in `?hour=`, else the whole day."""
    if not (label := request.GET.get("hour")):
        return day_bounds(day, request.market.zone)
    if not (start := hours_by_label(day, request.market.zone).get(label)):
        raise BadRequest("The hour must be one of the day's hours ending, such as 08.")
    return start, start + HOUR


@dataclass(frozen=True)
class HourTile:
    label: str
    prices: HourPrices | None
    is_chosen: bool


def hour_strip(request: PortalRequest, day: date, hours: Iterable[HourPrices]) -> list[HourTile]:
    by_start = {hour.start: hour for hour in hours}
    return [
        HourTile(label, by_start.get(start), label == request.GET.get("hour"))
        for label, start in hours_by_label(day, request.market.zone).items()
    ]
