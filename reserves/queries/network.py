"""A market's network, in the form in which staff give it."""

from dataclasses import dataclass
from decimal import Decimal

from core.models import Market
from reserves.places import ONE


@dataclass(frozen=True)
class BusDetails:
    """A blank zone is the rest of the system."""

    name: str
    zone: str = ""
    load_weight: Decimal = ONE


@dataclass(frozen=True)
class LineDetails:
    name: str
    from_bus: str
    to_bus: str
    reactance_pu: Decimal
    limit_mw: Decimal


def network_of(market: Market) -> tuple[list[BusDetails], list[LineDetails]]:
    buses = market.buses.select_related("zone")
    lines = market.network_lines.values_list(
        "name", "from_bus__name", "to_bus__name", "reactance_pu", "limit_mw"
    )
    return (
        [BusDetails(bus.name, str(bus.zone or ""), bus.load_weight) for bus in buses],
        [LineDetails(*line) for line in lines],
    )
