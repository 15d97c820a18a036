"""The buses and lines of a market's network."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime

from django.db import transaction
from django.db.models import OuterRef, Subquery

from core import formats
from core.actor import Actor
from core.models import Market
from core.services import changes
from market.services.series import lock_market
from reserves.models import Bus, Line, Transaction, Unit, Zone
from reserves.places import Places
from reserves.queries.network import BusDetails, LineDetails
from reserves.services.assignments import follow_units
from reserves.services.guards import require_operator
from rules.errors import InvalidInput, Problem
from rules.operating_day import hour_of
from rules.reserves.dispatch.case import LEAST_REACTANCE, MOST_REACTANCE
from rules.reserves.dispatch.resources import MOST_MW


@transaction.atomic
def set_network(
    actor: Actor, market: Market, buses: Sequence[BusDetails], lines: Sequence[LineDetails], *, now: datetime
) -> None:
    """Replace the whole network from the next dispatch on. A bus that keeps its name keeps its units."""
    require_operator(actor, market)
    lock_market(market)
    places, kept = Places.of(market), {bus.name.casefold() for bus in buses}
    dropped = [bus for bus in places.buses if bus.name.casefold() not in kept]
    InvalidInput.raise_for(
        [
            *_faults_in_buses(buses, places),
            *_faults_in_lines(lines, buses),
            *_still_needed(dropped, buses, now),
        ]
    )
    market.network_lines.all().delete()
    market.buses.filter(pk__in=[bus.pk for bus in dropped]).delete()
    saved = _save_buses(market, buses, places)
    Line.objects.bulk_create(
        Line(
            market=market,
            name=line.name,
            from_bus=saved[line.from_bus.casefold()],
            to_bus=saved[line.to_bus.casefold()],
            reactance_pu=line.reactance_pu,
            limit_mw=line.limit_mw,
        )
        for line in lines
    )
    zone_of_bus = Subquery(Bus.objects.filter(pk=OuterRef("bus")).values("zone"))
    Unit.objects.filter(bus__market=market).update(zone=zone_of_bus)
    follow_units(market, Unit.objects.filter(bus__market=market), now=now)
    size = f"{len(buses)} bus{'' if len(buses) == 1 else 'es'} and {formats.count(len(lines), 'line')}"
    changes.record(actor, "network.set", f"{market}: set a network of {size}.", now=now)


def _save_buses(market: Market, buses: Sequence[BusDetails], places: Places) -> dict[str, Bus]:
    saved = {}
    for details in buses:
        standing, zone = places.named(details.name), places.named(details.zone)
        bus = standing if isinstance(standing, Bus) else Bus(market=market)
        bus.name, bus.load_weight = details.name, details.load_weight
        bus.zone = zone if isinstance(zone, Zone) else None
        bus.save()
        saved[bus.name.casefold()] = bus
    return saved


def _faults_in_buses(buses: Sequence[BusDetails], places: Places) -> Iterator[Problem]:
    yield from _repeats([bus.name for bus in buses], "buses")
    for bus in buses:
        if isinstance(places.named(bus.name), Zone | str):
            message = f"“{bus.name}” already names a zone or the system. Give the bus another name."
            yield Problem("reserved", message, "buses")
        if bus.zone and (places.named(bus.zone) is None or isinstance(places.named(bus.zone), Bus)):
            message = f"{bus.name}: there is no zone called “{bus.zone}”. Add the zone first."
            yield Problem("unknown_zone", message, "buses")
        if bus.load_weight < 0:
            yield Problem("min_value", f"{bus.name}: a load weight cannot be negative.", "buses")


def _faults_in_lines(lines: Sequence[LineDetails], buses: Sequence[BusDetails]) -> Iterator[Problem]:
    yield from _repeats([line.name for line in lines], "lines")
    names = {bus.name.casefold() for bus in buses}
    for line in lines:
        for end in (line.from_bus, line.to_bus):
            if end.casefold() not in names:
                yield Problem("unknown_bus", f"{line.name}: there is no bus called “{end}”.", "lines")
        if line.from_bus.casefold() == line.to_bus.casefold():
            yield Problem("same_bus", f"{line.name} must join two different buses.", "lines")
        if not LEAST_REACTANCE <= float(line.reactance_pu) <= MOST_REACTANCE:
            message = f"{line.name}: its reactance must be from {LEAST_REACTANCE} to {MOST_REACTANCE}."
            yield Problem("out_of_range", message, "lines")
        if not 0 <= line.limit_mw <= MOST_MW:
            yield Problem(
                "out_of_range", f"{line.name}: its limit must be from 0 to {MOST_MW:,} MW.", "lines"
            )


def _repeats(names: Sequence[str], field: str) -> Iterator[Problem]:
    counts = Counter(name.casefold() for name in names)
    for name in {name.casefold(): name for name in names if counts[name.casefold()] > 1}.values():
        yield Problem("unique", f"“{name}” is given more than once.", field)


def _still_needed(dropped: Sequence[Bus], buses: Sequence[BusDetails], now: datetime) -> Iterator[Problem]:
    """With no network left, units and transactions need no bus."""
    if not buses:
        return
    for unit in Unit.objects.filter(bus__in=dropped).select_related("bus", "resource"):
        yield Problem("bus_in_use", f"{unit} is at {unit.bus}. Move it before dropping the bus.", "buses")
    coming = Transaction.objects.filter(bus__in=dropped, is_current=True, start__gte=hour_of(now))
    for name in coming.values_list("bus__name", flat=True).distinct():
        message = f"An external transaction is still to flow at {name}. Withdraw it before dropping the bus."
        yield Problem("bus_in_use", message, "buses")
