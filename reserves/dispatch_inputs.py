"""Gathering what a day's dispatches read, from this app, `offers` and `market`."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime
from functools import cached_property

from core.models import Market
from market.models import Award
from market.queries.selection import current_awards
from offers.queries import energy_curves
from reserves.models import Bus, DemandBlock, Transaction, Unit, UnitStatus
from reserves.places import Places
from reserves.queries.bids import blocks_between, transactions_between
from reserves.queries.conditions import Loads, Statuses, settings_of, units_of
from reserves.stored import NO_BLOCK, NO_BUS, NO_OFFER, NO_STATUS, UNAVAILABLE, Member, Setup
from rules.errors import InvalidInput, MissingData, Problem
from rules.intervals import INTERVAL
from rules.operating_day import day_bounds, hour_of
from rules.reserves.dispatch.case import Case, Line, Network, Requirements
from rules.reserves.dispatch.resources import (
    NO_ZONE,
    ONE_BUS,
    Kind,
    Resource,
    external_transaction,
    hourly_demand_response,
)
from rules.resources import ResourceType

Entry = tuple[str, Member, Resource | None]


class DayInputs:
    """One operating day's inputs, read once for any of its intervals."""

    def __init__(self, market: Market, day: date) -> None:
        self.market, self._period = market, day_bounds(day, market.zone)
        self.places = Places.of(market)
        self.units = list(units_of(market))
        resource_ids = [unit.resource_id for unit in self.units]
        self.loads = Loads(market, self.places, *self._period)
        self.statuses = Statuses(resource_ids, *self._period)
        self._curves = energy_curves(market, day, resource_ids)
        self._parameters = market.rules_on(day).parameters.reserve_dispatch
        self._latest: tuple[object, Setup] | None = None

    def missing(self, start: datetime) -> list[Problem]:
        """What the interval cannot be dispatched without. A system that is merely short lacks nothing."""
        problems: list[Problem] = []
        try:
            self.loads.at(start)
        except MissingData as refusal:
            problems += refusal.problems
        if all(self.absence(unit, start) not in ("", UNAVAILABLE) for unit in self.units):
            message = "No unit is ready. Each needs an energy offer, a status and, in a network, a bus."
            problems.append(Problem("no_units", message))
        return problems

    def absence(self, unit: Unit, start: datetime) -> str:
        """Why a unit takes no part in an interval, or nothing if it does."""
        status = self.statuses.at(unit.resource_id, start)
        if unit.resource.type == ResourceType.DEMAND_RESPONSE:
            return NO_BLOCK
        if status == UnitStatus.Status.UNAVAILABLE:
            return UNAVAILABLE
        if self._bus_name(unit.bus) is None:
            return NO_BUS
        if self._curves.at(unit.resource_id, hour_of(start)) is None:
            return NO_OFFER
        return "" if status else NO_STATUS

    def setup_at(self, start: datetime) -> Setup:
        """Within an hour only statuses and regulation change, so most intervals reuse the one before's."""
        ids = [unit.resource_id for unit in self.units]
        key = hour_of(start), [(self.statuses.at(pk, start), self._regulation_mw(pk, start)) for pk in ids]
        if self._latest is None or self._latest[0] != key:
            self._latest = key, self._build_setup(start)
        return self._latest[1]

    def loads_mw_at(self, start: datetime) -> dict[str, float]:
        loads_mw = self.loads.at(start)
        by_bus = loads_mw if self._network else {ONE_BUS: sum(loads_mw.values())}
        return {bus: round(float(mw), 6) for bus, mw in by_bus.items()}

    def _build_setup(self, start: datetime) -> Setup:
        members: dict[str, Member] = {}
        resources: dict[str, Resource] = {}
        for name, member, resource in self._entries(start):
            # Only a transaction can clash: a participant chooses its name freely.
            while member.resource_id is None and name in members:
                name += "*"
            members[name] = member
            if resource:
                resources[name] = replace(resource, name=name)
        zones = self.places.zones
        case = Case(
            tuple(resources.values()),
            loads_mw={},
            network=self._network,
            requirements=self._requirements,
            zones_mw={zone.name: float(zone.requirement_mw) for zone in zones},
            parameters=self._parameters,
        )
        return Setup(case, members, {zone.name: zone.pk for zone in zones})

    def _entries(self, start: datetime) -> Iterator[Entry]:
        """A demand response resource's block comes after its unit, and so takes its place."""
        yield from (self._unit_entry(unit, start) for unit in self.units)
        yield from map(self._bid_entry, self._bids[hour_of(start)])

    def _unit_entry(self, unit: Unit, start: datetime) -> Entry:
        resource, bus = unit.resource, self._bus_name(unit.bus)
        zone = unit.zone.name if unit.zone else NO_ZONE
        member = Member(resource.lead_participant_id, resource.pk, bus, zone, self.absence(unit, start))
        curve = self._curves.at(resource.pk, hour_of(start))
        if member.absence or curve is None or bus is None:
            return resource.name, member, None
        try:
            entered = Resource(
                resource.name,
                curve,
                unit.ramp,
                Kind.DISPATCHABLE_DEMAND if resource.type == ResourceType.DARD else Kind.GENERATOR,
                bus,
                zone,
                is_on_line=self.statuses.at(resource.pk, start) == UnitStatus.Status.ON_LINE,
                claimed_10_mw=float(unit.claimed_10_mw),
                claimed_30_mw=float(unit.claimed_30_mw),
                regulation_mw=self._regulation_mw(resource.pk, start),
            )
        except InvalidInput as refusal:
            # One participant's unusable numbers must not stop the market.
            return resource.name, replace(member, absence=refusal.problems[0].message), None
        return resource.name, member, entered

    def _bid_entry(self, bid: DemandBlock | Transaction) -> Entry:
        bus = self._bus_name(bid.bus)
        zone = bid.bus.zone.name if bid.bus and bid.bus.zone else NO_ZONE
        if isinstance(bid, DemandBlock):
            name, resource_id = bid.resource.name, bid.resource_id
            entered = hourly_demand_response(name, bid.reduction_mw, bid.price)
        else:
            name, resource_id = f"{bid.name} ({bid.participant.code})", None
            entered = external_transaction(name, bid.scheduled_mw, bid.flexible_mw, bid.price)
        member = Member(bid.participant.pk, resource_id, bus, zone, "" if bus else NO_BUS)
        return name, member, replace(entered, bus=bus, zone=zone) if bus else None

    def _bus_name(self, bus: Bus | None) -> str | None:
        return (bus.name if bus else None) if self.places.buses else ONE_BUS

    def _regulation_mw(self, resource_id: int, start: datetime) -> float:
        award = self._awards.get((resource_id, hour_of(start)))
        if award and any(since < start + INTERVAL and start < until for since, until in award.periods):
            return float(award.offer.capacity_mw)
        return 0.0

    @cached_property
    def _requirements(self) -> Requirements:
        return settings_of(self.market).requirements

    @cached_property
    def _awards(self) -> dict[tuple[int, datetime], Award]:
        awards = current_awards(self.market, *self._period).filter(is_selected=True)
        return {(award.resource_id, award.start): award for award in awards}

    @cached_property
    def _bids(self) -> dict[datetime, list[DemandBlock | Transaction]]:
        by_hour: dict[datetime, list[DemandBlock | Transaction]] = defaultdict(list)
        for rows in (blocks_between, transactions_between):
            for bid in rows(self.market, *self._period):
                by_hour[bid.start].append(bid)
        return by_hour

    @cached_property
    def _network(self) -> Network | None:
        if not (names := {bus.pk: bus.name for bus in self.places.buses}):
            return None
        lines = (
            Line(
                line.name,
                names[line.from_bus_id],
                names[line.to_bus_id],
                float(line.reactance_pu),
                float(line.limit_mw),
            )
            for line in self.market.network_lines.all()
        )
        return Network(tuple(names.values()), tuple(lines))
