"""Handing the dispatch's LMPs to the regulation market, as the energy prices of its opportunity costs."""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal

from core.actor import Actor
from core.models import Market
from market.models import EnergyPrice, Stage
from market.models.series import SYSTEM_NODE
from market.queries import selection
from market.queries.series import energy_prices
from market.services.series import record_figures
from reserves.five_minutes import interval_of, place_in_hour
from reserves.queries.conditions import settings_of
from reserves.queries.dispatches import HourPrices, current_dispatches
from rules.operating_day import HOUR
from rules.reserves.dispatch.resources import ONE_BUS

# A quarter to the hour: late enough to be a fair forecast, and early enough for the hour's selection.
_FORECASTING_INTERVAL = 9


def feed_regulation(actor: Actor, market: Market, hour: datetime, *, now: datetime) -> None:
    """If staff have asked for it, record a whole hour's mean LMPs, and the present ones as a forecast."""
    if not settings_of(market).feeds_regulation:
        return
    prices = HourPrices(hour, list(current_dispatches(market, hour, hour + HOUR)))
    buses, figures = _buses_of_nodes(market), []
    if prices.is_complete:
        figures += _figures(prices, buses, hour, Stage.FORECAST if prices.is_forecast else Stage.PRELIMINARY)
    if present := [each for each in prices.dispatches if each.start == interval_of(now)]:
        figures += _forecasts(market, HourPrices(hour, present), buses)
    record_figures(actor, market, figures, now=now)


def _forecasts(market: Market, present: HourPrices, buses: Mapping[str, str]) -> list[EnergyPrice]:
    """The coming hours that selection looks at get a price if they have none, and the next a fresh one."""
    count = max(selection.settings_of(market).warning_hours, 1) + 1
    hours = [present.start + number * HOUR for number in range(count + 1)]
    standing = energy_prices(market, hours[0], hours[-1] + HOUR).by_hour_and_node
    is_time = place_in_hour(present.dispatches[0].start) == _FORECASTING_INTERVAL
    return [
        figure
        for start in hours[1:]
        for figure in _figures(present, buses, start, Stage.FORECAST)
        if (start, figure.node) not in standing or (is_time and start == hours[1])
    ]


def _figures(prices: HourPrices, buses: Mapping[str, str], start: datetime, stage: str) -> list[EnergyPrice]:
    energy_price, at_buses = prices.energy_price, prices.lmps
    lmps: dict[str, Decimal] = {node: at_buses[bus] for node, bus in buses.items() if bus in at_buses}
    return [
        EnergyPrice(start=start, stage=stage, node=node, lmp=lmp, energy_component=energy_price)
        for node, lmp in (lmps | {SYSTEM_NODE: energy_price}).items()
    ]


def _buses_of_nodes(market: Market) -> dict[str, str]:
    """A pricing node is the bus of its name, or else the bus of a unit that is priced at it."""
    names = set(market.buses.values_list("name", flat=True))
    priced = market.resources.exclude(pricing_node=SYSTEM_NODE)
    buses = {}
    for node, unit_bus in priced.values_list("pricing_node", "reserve_unit__bus__name"):
        if bus := (node if node in names else unit_bus) if names else ONE_BUS:
            buses[node] = bus
    return buses
