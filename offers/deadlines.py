"""A resource's windows, and how they are put to a person."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from typing import Self

from core import formats
from core.models import Market, Resource
from rules.offer_layout import OfferLayout
from rules.offers import FINANCIAL_FIELDS, OFFER_FIELDS, PHYSICAL_FIELDS
from rules.operating_day import HOUR, hour_of, hours_of
from rules.resources import ResourceType
from rules.windows import HourWindow, Pause


def daily_window(market: Market, day: date) -> HourWindow:
    return market.rules_on(day).daily_window(day, market.zone)


@dataclass(frozen=True)
class Countdown:
    """What a page counts down to in a window. `pause` is one that has yet to end."""

    closes_at: datetime
    pause: Pause | None
    is_paused: bool

    @classmethod
    def of(cls, window: HourWindow, now: datetime) -> Self:
        paused = window.pause_at(now)
        return cls(window.final_close_at, paused or window.pause_after(now), paused is not None)

    @property
    def next_at(self) -> datetime:
        if self.pause is None:
            return self.closes_at
        return self.pause.end if self.is_paused else self.pause.start


def daily_countdown(market: Market, day: date, now: datetime) -> Countdown:
    return Countdown.of(daily_window(market, day), now)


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


def is_day_closed(resources: Iterable[Resource], day: date, now: datetime) -> bool:
    """Whether a trader can never again change anything that these resources offer on a day."""
    return all(
        window_of(resource, hours_of(day, resource.market.zone)[-1]).final_close_at <= now
        for resource in resources
    )


def when(market: Market, instant: datetime) -> str:
    local = instant.astimezone(market.zone)
    return f"{local:%H:%M %Z} on {formats.day(local.date())}"


def paused_words(market: Market, pause: Pause, closes_at: datetime) -> str:
    """Why nothing is taken just now, and when it will be again."""
    end, close = (f"{each.astimezone(market.zone):%H:%M}" for each in (pause.end, closes_at))
    return (
        f"Offers for this day closed for the day-ahead market at {when(market, pause.start)}. "
        f"Submit again in the re-offer period, from {end} to {close}."
    )


def still_open(layout: OfferLayout, window: HourWindow, now: datetime) -> str:
    """What may still change in an hour, to follow the words "you may still change"."""
    fields = set(window.open_fields(now))
    for needed, words in (
        (OFFER_FIELDS, "everything"),
        (FINANCIAL_FIELDS, "status and prices"),
        (PHYSICAL_FIELDS, layout.words.physical),
    ):
        if fields >= set(needed):
            return words
    return "status" if fields else ""
