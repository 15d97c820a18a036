"""The current prices and loads of a period, whichever way they arrived."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from itertools import groupby
from typing import Any, Protocol, TypeVar

from django.db.models import QuerySet

from core import formats
from core.models import Market, Resource
from market.models import EnergyPrice, PricePair, RegulationPrice, Stage
from market.models.series import SYSTEM_NODE, HourlyFigure, mean_of
from rules.operating_day import HOUR

Figure = TypeVar("Figure", bound=HourlyFigure)


def current(model: type[Figure], market: Market, start: datetime, end: datetime) -> QuerySet[Figure]:
    figures: Any = model
    rows = figures.objects.filter(market=market, is_current=True, start__gte=start, start__lt=end)
    return rows.order_by("start")


def regulation_prices(market: Market, start: datetime, end: datetime) -> dict[datetime, RegulationPrice]:
    return {price.start: price for price in current(RegulationPrice, market, start, end)}


def tied(market: Market, start: datetime, pair: PricePair) -> PricePair:
    """With the service price that the capacity price implies, in a market that has only the one price."""
    implied = market.rules_at(start).tied_service_price(pair.capacity_price)
    return pair if implied is None else pair._replace(service_price=implied)


@dataclass(frozen=True)
class IntervalPrice:
    start: datetime
    capacity_price: Decimal
    service_price: Decimal
    hour: RegulationPrice

    @property
    def label(self) -> str:
        return formats.clock(self.start)


def intervals_of(prices: Iterable[RegulationPrice]) -> list[IntervalPrice]:
    return [
        IntervalPrice(start, *pair, price)
        for price in prices
        for start, pair in zip(price.interval_starts, price.five_minute_prices, strict=True)
    ]


@dataclass(frozen=True)
class DailyPrice:
    """The mean prices of the hours of a day that have any, and its highest capacity price."""

    day: date
    capacity_price: Decimal
    service_price: Decimal
    highest_capacity_price: Decimal
    hours: int


class PricedHour(Protocol):
    start: datetime
    capacity_price: Decimal
    service_price: Decimal


def daily_means(market: Market, prices: Iterable[PricedHour]) -> list[DailyPrice]:
    days = []
    for day, hours in groupby(prices, lambda price: market.day_of(price.start)):
        pairs = [PricePair(hour.capacity_price, hour.service_price) for hour in hours]
        days.append(DailyPrice(day, *mean_of(pairs), max(pairs).capacity_price, len(pairs)))
    return days


def awaiting_final(market: Market, now: datetime) -> QuerySet[RegulationPrice]:
    """The market's own preliminary prices, for hours that have ended."""
    ended = RegulationPrice.objects.filter(market=market, is_current=True, start__lte=now - HOUR)
    return ended.filter(stage=Stage.PRELIMINARY, run__isnull=False).order_by("start")


@dataclass(frozen=True)
class EnergyPrices:
    by_hour_and_node: dict[tuple[datetime, str], EnergyPrice]

    def system(self, start: datetime) -> EnergyPrice | None:
        return self.by_hour_and_node.get((start, SYSTEM_NODE))

    def at(self, resource: Resource, start: datetime) -> EnergyPrice | None:
        """The price at a resource's node. The system's never stands in for a node's that is missing."""
        return self.by_hour_and_node.get((start, resource.pricing_node))


def energy_prices(market: Market, start: datetime, end: datetime) -> EnergyPrices:
    return EnergyPrices(
        {(price.start, price.node): price for price in current(EnergyPrice, market, start, end)}
    )
