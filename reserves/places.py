"""The places that load can be given for, and how a figure for many buses is shared among them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from core.models import Market
from reserves.models import Bus, Zone
from reserves.models.network import REST_OF_SYSTEM, SYSTEM, zone_name
from rules.errors import MissingData
from rules.money import ZERO, plain, rounded
from rules.reserves.dispatch.resources import MOST_MW

ONE = Decimal(1)


@dataclass(frozen=True)
class Node:
    """Where load and units are dispatched. `area` is its zone's name, or the rest of the system."""

    name: str
    area: str
    load_weight: Decimal


@dataclass(frozen=True)
class Places:
    """No two of a market's zones and buses share a name, so a name is enough to say where."""

    zones: Sequence[Zone]
    buses: Sequence[Bus]

    @classmethod
    def of(cls, market: Market) -> "Places":
        return cls(list(market.reserve_zones.all()), list(market.buses.select_related("zone")))

    @cached_property
    def nodes(self) -> list[Node]:
        """With no network, each zone is one node and the rest of the system is another."""
        if self.buses:
            return [Node(bus.name, zone_name(bus.zone), bus.load_weight) for bus in self.buses]
        zones = [Node(zone.name, zone.name, ZERO) for zone in self.zones]
        return [Node(REST_OF_SYSTEM, REST_OF_SYSTEM, ONE), *zones]

    @cached_property
    def areas(self) -> list[str]:
        """The zones that have a node, and the rest of the system if it has one."""
        return list(dict.fromkeys(node.area for node in self.nodes))

    def named(self, name: str) -> Bus | Zone | str | None:
        """A bus, a zone, `SYSTEM` or `REST_OF_SYSTEM`, by its name in any mix of capitals."""
        return self._by_name.get(name.casefold())

    def share_out(self, given_mw: Mapping[str, Decimal]) -> dict[str, Decimal]:
        """Each node's load. A figure, less those given for its parts, goes to its other parts by weight."""
        loads_mw = {node.name: given_mw[node.name] for node in self.nodes if node.name in given_mw}
        for area in self.areas:
            if area in given_mw:
                _fill(loads_mw, [node for node in self.nodes if node.area == area], area, given_mw[area])
        if SYSTEM in given_mw:
            _fill(loads_mw, self.nodes, SYSTEM, given_mw[SYSTEM])
        if not loads_mw:
            raise MissingData.because("no_load", "No load has been given.")
        if lacking := [node.name for node in self.nodes if node.load_weight and node.name not in loads_mw]:
            others = f" and {len(lacking) - 1} more" if lacking[1:] else ""
            message = f"No load has been given for {lacking[0]}{others}, or for the system as a whole."
            raise MissingData.because("no_load", message)
        if sum(loads_mw.values()) > MOST_MW:
            raise MissingData.because("loads_disagree", f"The loads add up to more than {MOST_MW:,} MW.")
        return loads_mw

    @cached_property
    def _by_name(self) -> dict[str, Bus | Zone | str]:
        places: list[Bus | Zone | str] = [SYSTEM, REST_OF_SYSTEM, *self.zones, *self.buses]
        return {str(place).casefold(): place for place in places}


def _fill(loads_mw: dict[str, Decimal], parts: Sequence[Node], whole: str, total_mw: Decimal) -> None:
    if not (open_parts := [node for node in parts if node.name not in loads_mw]):
        return
    left_mw = total_mw - sum(loads_mw.get(node.name, ZERO) for node in parts)
    weight = sum(node.load_weight for node in open_parts)
    if not weight and len(open_parts) < len(parts):
        return  # Every part that has load has its own figure, which outranks the whole's.
    if rounded(left_mw, 3) < 0:
        message = f"The loads given for parts of {whole} add up to more than its {plain(total_mw)} MW."
        raise MissingData.because("loads_disagree", message)
    for node in open_parts:
        loads_mw[node.name] = left_mw * (node.load_weight / weight if weight else ONE / len(open_parts))
