"""The public tables of real-time prices."""

from collections.abc import Sequence

from core import formats
from core.web import tables
from core.web.tables import Column, Getter, Table
from reserves.models import Dispatch
from reserves.queries.dispatches import HourPrices
from reserves.tables import columns
from rules.intervals import INTERVALS_PER_HOUR


def set_by(link: Getter = tables.own_page) -> Column:
    return tables.text("Set by", _condition, link=link, tone=lambda dispatch: dispatch.is_short and "bad")


def reserve_prices(
    hours: Sequence[HourPrices], dispatches: Sequence[Dispatch], zones: Sequence[str]
) -> tuple[Table, Table]:
    """By the hour, and by the interval."""
    hourly = columns.reserve_prices(zones, lambda hour: hour.reserve_prices)
    five_minute = columns.reserve_prices(zones, lambda dispatch: dispatch.posting.reserve_prices)
    return (
        _hourly("reserve-prices", [columns.ENERGY_PRICE, *hourly], hours),
        _five_minute("reserve-prices", [columns.LOAD, columns.ENERGY_PRICE, *five_minute], dispatches),
    )


def lmps(
    hours: Sequence[HourPrices], dispatches: Sequence[Dispatch], buses: Sequence[str]
) -> tuple[Table, Table]:
    """By the hour, and by the interval."""
    return (
        _hourly("lmps", columns.lmps(buses, lambda hour: hour.lmps), hours),
        _five_minute("lmps", columns.lmps(buses, lambda dispatch: dispatch.posting.lmps), dispatches),
    )


def interval_lmps(dispatch: Dispatch) -> Table:
    lmps = dispatch.posting.lmps
    shown = [
        tables.text("Bus", str),
        columns.price("LMP", lmps.get),
        columns.price("Above the mean", lambda bus: lmps[bus] - dispatch.energy_price),
    ]
    return Table("lmps", shown, sorted(lmps), page_size=100)


def _hourly(name: str, prices: list[Column], hours: Sequence[HourPrices]) -> Table:
    state = tables.text("State", _hour_state, tone=lambda hour: hour.short_intervals and "bad")
    return Table(f"hourly-{name}", [tables.hour_ending(), state, *prices], hours)


def _five_minute(name: str, prices: list[Column], dispatches: Sequence[Dispatch]) -> Table:
    shown = [columns.interval(), set_by(), *prices]
    return Table(f"five-minute-{name}", shown, dispatches, "This hour has no dispatch.", page_size=24)


def _condition(dispatch: Dispatch) -> str:
    """In a few words, what set an interval's prices."""
    posting = dispatch.posting
    is_held_back = any(any(prices.values()) for prices in posting.reserve_prices.values())
    parts = [
        *(["shortage"] if dispatch.is_short else ["reserve held back"] if is_held_back else []),
        *(["congestion"] if len(set(posting.lmps.values())) > 1 else []),
    ]
    text = " and ".join(parts or ["offers alone"]).capitalize()
    return f"{text} (forecast)" if dispatch.is_forecast else text


def _hour_state(hour: HourPrices) -> str:
    parts = [
        *([f"short in {formats.count(hour.short_intervals, 'interval')}"] if hour.short_intervals else []),
        *([] if hour.is_complete else [f"{len(hour.dispatches)} of {INTERVALS_PER_HOUR} dispatched"]),
        *(["forecast"] if hour.is_forecast else []),
    ]
    return ", ".join(parts or ["complete"]).capitalize()
