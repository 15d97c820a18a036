"""The columns that several of the reserve tables share."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from core import formats
from core.web import tables
from core.web.tables import Column, Getter, Source
from reserves.models.network import zone_name
from rules.reserves.products import Product


def interval(heading: str = "From", source: Source = "start", **options: Any) -> Column:
    """A time of day in the page, and a whole time in an export."""
    return Column(heading, source, formats.clock, **options)


def megawatts(heading: str, source: Source, **options: Any) -> Column:
    """Every digit, so that a shortfall of a few kW never shows as 0."""
    return Column(f"{heading} (MW)", source, formats.exact, "number", **options)


def shortfall(heading: str, source: Getter) -> Column:
    """Blank unless something is short."""
    return megawatts(heading, lambda row: source(row) or None, tone=lambda _: "bad")


def rounded_megawatts(heading: str, source: Source) -> Column:
    return tables.number(f"{heading} (MW)", source, 1)


def price(heading: str, source: Source) -> Column:
    return tables.money(f"{heading} ($/MWh)", source)


def zone(source: Getter = lambda row: row.zone) -> Column:
    return tables.text("Zone", lambda row: zone_name(source(row)))


def participant(*, is_shown: bool, source: Source = "participant") -> list[Column]:
    return [tables.text("Participant", source)] if is_shown else []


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


ENERGY_PRICE = price("Energy", "energy_price")
LOAD = rounded_megawatts("Load", "load_mw")
SUBMISSION = [
    tables.moment("Saved at", "submitted_at"),
    tables.text("By", "user"),
    tables.text("Channel", "get_channel_display"),
]
