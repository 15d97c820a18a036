"""The steps that the real-time pages share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import wraps
from typing import Any

from django.core.exceptions import BadRequest, PermissionDenied
from django.http import Http404, HttpResponse, QueryDict
from django.urls import reverse

from core.models import Permission
from core.web.pages import View
from core.web.request import PortalRequest, posted
from reserves.queries.dispatches import HourPrices
from rules.errors import Problem, Refusal
from rules.operating_day import HOUR, day_bounds, hours_by_label


def check_reserves(request: PortalRequest) -> None:
    if not request.market.has_reserves:
        raise Http404("This market has no reserves.")


def in_reserve_market(view: View) -> View:
    """For a page of the current market, which exists only if that has reserves."""

    @wraps(view)
    def guarded(request: PortalRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        check_reserves(request)
        return view(request, *args, **kwargs)

    return guarded


def on_day(url_name: str, day: date, **query: Any) -> str:
    return reverse(url_name, query={"date": day, **query})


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


@contextmanager
def as_one_entry(**fields: str) -> Iterator[None]:
    """One form may make many rows. Show each kind of fault once, beside its field, renamed by `fields`."""
    try:
        yield
    except Refusal as refusal:
        firsts: dict[tuple[str, str | None], Problem] = {}
        for each in refusal.problems:
            field = fields.get(each.field or "", each.field)
            firsts.setdefault((each.code, field), replace(each, field=field, row=None))
        raise type(refusal)(firsts.values()) from refusal


def console_form(request: PortalRequest) -> QueryDict | None:
    """What binds a form on a page that the market monitor may read, and only staff may post to."""
    if request.method == "POST" and not request.user.can(Permission.OPERATE):
        raise PermissionDenied(f"Your role may not {Permission.OPERATE}.")
    return posted(request)
