"""Stored dispatches, and the hourly means of their prices."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import datetime
from decimal import Decimal
from functools import cached_property
from itertools import groupby
from typing import TypeVar

from django.db.models import QuerySet

from core.models import Market
from reserves.models import Dispatch, Workings
from rules.intervals import INTERVALS_PER_HOUR
from rules.money import ZERO, rounded
from rules.operating_day import hour_of
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.dispatch.solver import solve
from rules.reserves.products import Product

Key = TypeVar("Key", bound=Hashable)


def current_dispatches(market: Market, start: datetime, end: datetime) -> QuerySet[Dispatch]:
    return market.dispatches.filter(is_current=True, start__gte=start, start__lt=end).order_by("start")


def latest_dispatch(market: Market, now: datetime) -> Dispatch | None:
    return market.dispatches.filter(is_current=True, start__lte=now).order_by("-start").first()


def current_workings(market: Market, start: datetime, end: datetime) -> QuerySet[Workings]:
    """Those that share a setup share its object, so that it is unpacked once."""
    rows = Workings.objects.filter(dispatch__in=current_dispatches(market, start, end))
    return rows.select_related("dispatch").prefetch_related("setup").order_by("dispatch__start")


def replay_differences(workings: Workings) -> list[str]:
    """The parts of the outcome that differ when the stored inputs are solved again from scratch."""
    stored, again = workings.outcome, solve(workings.case)
    return [each.name for each in fields(Outcome) if getattr(stored, each.name) != getattr(again, each.name)]


def mean_of(values: Sequence[Decimal]) -> Decimal:
    return rounded(sum(values, ZERO) / len(values), 6)


def means_by_key(mappings: Iterable[Mapping[Key, Decimal]]) -> dict[Key, Decimal]:
    """Each key's mean over the mappings that have it."""
    values = defaultdict(list)
    for mapping in mappings:
        for key, value in mapping.items():
            values[key].append(value)
    return {key: mean_of(each) for key, each in values.items()}


@dataclass(frozen=True)
class HourPrices:
    """The means, in $/MWh, of an hour's dispatches so far. The hour's prices are those of all twelve."""

    start: datetime
    dispatches: Sequence[Dispatch]

    @property
    def is_complete(self) -> bool:
        return len(self.dispatches) == INTERVALS_PER_HOUR

    @property
    def is_forecast(self) -> bool:
        return any(each.is_forecast for each in self.dispatches)

    @property
    def short_intervals(self) -> int:
        return sum(each.is_short for each in self.dispatches)

    @property
    def energy_price(self) -> Decimal:
        return mean_of([each.energy_price for each in self.dispatches])

    @cached_property
    def lmps(self) -> dict[str, Decimal]:
        return means_by_key(each.posting.lmps for each in self.dispatches)

    @cached_property
    def reserve_prices(self) -> dict[str, dict[Product, Decimal]]:
        """By zone, `NO_ZONE` included. Before a zone was made, it had the rest's prices."""
        posted = [each.posting.reserve_prices for each in self.dispatches]
        zones = dict.fromkeys(zone for prices in posted for zone in prices)
        return {zone: means_by_key(prices.get(zone, prices[NO_ZONE]) for prices in posted) for zone in zones}


def hourly_prices(dispatches: Iterable[Dispatch]) -> list[HourPrices]:
    """`dispatches` are in time order."""
    hours = groupby(dispatches, lambda dispatch: hour_of(dispatch.start))
    return [HourPrices(start, list(within)) for start, within in hours]
