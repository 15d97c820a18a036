"""A resource's windows, and how they are put to a person."""

from datetime import date, datetime

from core import formats
from core.models import Market, Resource
from rules.offers import FINANCIAL_FIELDS, OFFER_FIELDS, PHYSICAL_FIELDS
from rules.operating_day import HOUR, hour_of
from rules.resources import ResourceType
from rules.windows import HourWindow


def daily_deadline(market: Market, day: date) -> datetime:
    return market.rules_on(day).daily_deadline(day, market.zone)


def hourly_deadline(market: Market, start: datetime) -> datetime:
    return market.rules_at(start).hourly_deadline(start)


def first_open_hour(market: Market, now: datetime) -> datetime:
    """The earliest hour whose prices can still be changed."""
    start = hour_of(now)
    while hourly_deadline(market, start) <= now:
        start += HOUR
    return start


def window_of(resource: Resource, start: datetime, *, redeclaration: bool = False) -> HourWindow:
    market = resource.market
    return market.rules_at(start).hour_window(
        start, ResourceType(resource.type), market.zone, redeclaration=redeclaration
    )


def when(market: Market, instant: datetime) -> str:
    local = instant.astimezone(market.zone)
    return f"{local:%H:%M %Z} on {formats.day(local.date())}"


def still_open(window: HourWindow, now: datetime) -> str:
    """What may still change in an hour, to follow the words "you may still change"."""
    fields = set(window.open_fields(now))
    for needed, words in (
        (OFFER_FIELDS, "everything"),
        (FINANCIAL_FIELDS, "status and prices"),
        (PHYSICAL_FIELDS, "status, ARR and limits"),
    ):
        if fields >= set(needed):
            return words
    return "status" if fields else ""
