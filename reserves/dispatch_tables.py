"""The columns of the real-time pages."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from core import formats
from core.web import tables
from core.web.tables import Column, Source
from reserves.models import Dispatch
from reserves.models.network import REST_OF_SYSTEM
from reserves.queries.dispatches import HourPrices
from rules.intervals import INTERVALS_PER_HOUR
from rules.reserves.products import Product

Getter = Callable[[Any], Any]


def interval(heading: str = "From", source: Source = "start", **options: Any) -> Column:
    """A time of day in the page, and a whole time in an export."""
    return Column(heading, source, formats.clock, **options)


def megawatts(heading: str, source: Source, **options: Any) -> Column:
    return Column(f"{heading} (MW)", source, formats.exact, "number", **options)


def mean_megawatts(heading: str, source: Source) -> Column:
    return tables.number(f"{heading} (MW)", source, 1)


def price(heading: str, source: Source) -> Column:
    return tables.money(f"{heading} ($/MWh)", source)


def zone_name(zone: object) -> str:
    return str(zone or REST_OF_SYSTEM)


def reserve_prices(zones: Iterable[str], prices_of: Getter) -> list[Column]:
    """Three for each zone. `prices_of` gives a row's prices by zone."""

    def read(zone: str, product: Product, row: Any) -> Any:
        return prices_of(row).get(zone, {}).get(product)

    return [
        price(f"{product} in {zone}" if zone else product, partial(read, zone, product))
        for zone in zones
        for product in Product
    ]


def lmps(buses: Iterable[str], lmps_of: Getter) -> list[Column]:
    return [price(bus, partial(lambda bus, row: lmps_of(row).get(bus), bus)) for bus in buses]


def by_product(column: Callable[[str, Source], Column], values_of: Getter) -> list[Column]:
    return [column(product, partial(lambda key, row: values_of(row)[key], product)) for product in Product]


def condition_of(dispatch: Dispatch) -> str:
    """In a few words, what set an interval's prices."""
    posting = dispatch.posting
    is_held_back = any(any(prices.values()) for prices in posting.reserve_prices.values())
    parts = [
        *(["shortage"] if dispatch.is_short else ["reserve held back"] if is_held_back else []),
        *(["congestion"] if len(set(posting.lmps.values())) > 1 else []),
    ]
    text = " and ".join(parts or ["offers alone"]).capitalize()
    return f"{text} (forecast)" if dispatch.is_ahead else text


def hour_state(hour: HourPrices) -> str:
    parts = [
        *([f"short in {formats.count(hour.short_intervals, 'interval')}"] if hour.short_intervals else []),
        *([] if hour.is_complete else [f"{len(hour.dispatches)} of {INTERVALS_PER_HOUR} dispatched"]),
        *(["forecast"] if hour.is_ahead else []),
    ]
    return ", ".join(parts or ["complete"]).capitalize()


SET_BY = tables.text("Set by", condition_of, link=tables.own_page, tone=lambda row: row.is_short and "bad")
HOUR_STATE = tables.text("State", hour_state, tone=lambda hour: hour.short_intervals and "bad")
ENERGY_PRICE = price("Energy", "energy_price")
LOAD = mean_megawatts("Load", "load_mw")

DESIGNATED = [
    mean_megawatts("Output", "output_mw"),
    *by_product(mean_megawatts, lambda row: row.designated_mw),
]
PAID = [price("LMP", "lmp"), *by_product(price, lambda row: row.reserve_prices)]
DESIGNATION = [
    tables.prose("Unit", "name"),
    tables.prose("Status", "status"),
    *DESIGNATED,
    mean_megawatts("Regulation", "regulation_mw"),
    *PAID,
]


def linked(column: Column, link: Source) -> Column:
    return replace(column, link=link)
