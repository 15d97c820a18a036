"""Entering resources in the reserve markets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from core.services.saving import assign, save_valid
from reserves.models import Bus, Rate, Unit, Zone
from reserves.models.network import zone_name
from reserves.services.assignments import follow_units
from reserves.services.guards import require_trader
from rules.errors import InvalidInput, Problem
from rules.money import ZERO, plain
from rules.reserves.dispatch.resources import MOST_MW

MOST_RATES = 10


@dataclass(frozen=True)
class UnitDetails:
    """`zone` is for a market with no network. Elsewhere the bus decides it."""

    resource: Resource
    response_rates: Sequence[Rate]
    bus: Bus | None = None
    zone: Zone | None = None
    claimed_10_mw: Decimal = ZERO
    claimed_30_mw: Decimal = ZERO

    @property
    def counted_zone(self) -> Zone | None:
        return self.bus.zone if self.bus else self.zone


@transaction.atomic
def save_units(actor: Actor, given: Sequence[UnitDetails], *, now: datetime) -> list[Unit]:
    """Create or replace each resource's unit, or refuse them all. Problems in a batch carry their row."""
    for details in given:
        require_trader(actor, details.resource.market, details.resource.lead_participant_id)
    resources.lock([details.resource.pk for details in given])
    InvalidInput.raise_for(
        problem.at_row(row if len(given) > 1 else None)
        for row, details in enumerate(given, 1)
        for problem in (*_misplacements(details), *_moves(actor, details), *_faults_in_capability(details))
    )
    return [_save(actor, details, now) for details in given]


def save_unit(actor: Actor, details: UnitDetails, *, now: datetime) -> Unit:
    return save_units(actor, [details], now=now)[0]


def _save(actor: Actor, details: UnitDetails, now: datetime) -> Unit:
    resource = details.resource
    unit = Unit.objects.filter(resource=resource).first() or Unit(resource=resource)
    values = {
        "bus": details.bus,
        "zone": details.counted_zone,
        "response_rates": [[plain(Decimal(number)) for number in rate] for rate in details.response_rates],
        "claimed_10_mw": details.claimed_10_mw,
        "claimed_30_mw": details.claimed_30_mw,
    }
    if changed := assign(unit, values):
        what = f"changed {'; '.join(changed.values())}" if unit.pk else "entered in the reserve markets"
        save_valid(unit)
        follow_units(resource.market, [unit], now=now)
        resources.record_change(actor, resource, "unit.saved", f"{resource}: {what}.", now=now)
    return unit


def _misplacements(details: UnitDetails) -> Iterator[Problem]:
    market, bus, zone = details.resource.market, details.bus, details.zone
    for field, place in (("bus", bus), ("zone", zone)):
        if place and place.market_id != market.pk:
            yield Problem("other_market", f"{place} is not in {market}.", field)
    if bus is None and market.buses.exists():
        yield Problem("required", "This market has a network, so name the unit's bus.", "bus")
    if bus and zone and bus.zone != zone:
        yield Problem(
            "zone_of_bus", f"{bus} is not in {zone}. Leave the zone out: the bus decides it.", "zone"
        )


def _moves(actor: Actor, details: UnitDetails) -> Iterator[Problem]:
    """A unit's place decides what it is paid, so once staff have given it a status only they may move it."""
    resource, bus = details.resource, details.bus
    if actor.can(Permission.OPERATE) or not resource.unit_statuses.exists():
        return
    unit = Unit.objects.get(resource=resource)
    if unit.zone != details.counted_zone or unit.bus not in (None, bus):
        message = (
            f"{resource} has a status, so only ISO staff can move it from {unit.bus or zone_name(unit.zone)}."
        )
        yield Problem("placed", message, "bus" if bus else "zone")


def _faults_in_capability(details: UnitDetails) -> Iterator[Problem]:
    rates, resource = details.response_rates, details.resource
    if not 1 <= len(rates) <= MOST_RATES:
        yield Problem("rate_count", f"Give from 1 to {MOST_RATES} response rates.", "response_rates")
    for number, rate in enumerate(rates, 1):
        if not 0 < rate.mw_per_min <= MOST_MW:
            message = f"Rate {number} must be above 0 and at most {MOST_MW:,} MW/min."
            yield Problem("rate_out_of_range", message, "response_rates")
        if number > 1 and rate.up_to_mw <= (before_mw := rates[number - 2].up_to_mw):
            message = f"Range {number} must end above {plain(before_mw)} MW, where the one before it ends."
            yield Problem("rate_order", message, "response_rates")
    most_mw = max(resource.ceiling_mw, -resource.floor_mw)
    for field in ("claimed_10_mw", "claimed_30_mw"):
        if not 0 <= getattr(details, field) <= most_mw:
            message = f"A claim must be from 0 to {plain(most_mw)} MW, the size of {resource}."
            yield Problem("claim_out_of_range", message, field)
    if details.claimed_30_mw < details.claimed_10_mw:
        message = f"This includes the 10-minute claim, so give at least {plain(details.claimed_10_mw)} MW."
        yield Problem("claim_order", message, "claimed_30_mw")
