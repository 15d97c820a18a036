"""Demand bids, hourly demand response blocks and external transactions."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from itertools import pairwise
from typing import TypeVar

from django.db import transaction
from django.urls import reverse

from core import formats
from core.actor import Actor
from core.models import Market, Permission, Resource
from core.services import changes
from market.services.series import lock_market
from offers.deadlines import hourly_deadline, when
from offers.models import EnergyOffer
from offers.services.energy import submit_energy_offer
from reserves.models import DemandBlock, Transaction
from reserves.services.guards import require_trader
from rules.energy_curve import EnergyCurve, Step
from rules.errors import Conflict, InvalidInput, Problem
from rules.money import ZERO, plain
from rules.operating_day import hour_name
from rules.resources import ResourceType

Bid = TypeVar("Bid", DemandBlock, Transaction)

_LARGEST = 100_000
_BATCH = 500


def submit_demand_bid(
    actor: Actor,
    resource: Resource,
    operating_date: date,
    steps: Sequence[Step],
    *,
    minimum_mw: Decimal = ZERO,
    start: datetime | None = None,
    now: datetime,
) -> EnergyOffer:
    """Save a bid to consume, at falling prices, as the resource's energy offer of negative output."""
    require_trader(actor, resource.market, resource.lead_participant_id)
    InvalidInput.raise_for(_faults_in_demand(resource, steps, minimum_mw))
    floors_mw = [ZERO, *(step.up_to_mw for step in steps[:-1])]
    mirrored = [Step(0 - floor_mw, step.price) for floor_mw, step in zip(floors_mw, steps, strict=True)]
    curve = EnergyCurve(-steps[-1].up_to_mw, 0 - minimum_mw, tuple(reversed(mirrored)))
    return submit_energy_offer(actor, resource, operating_date, curve, start=start, now=now)


@transaction.atomic
def submit_bids(actor: Actor, market: Market, bids: Sequence[Bid], *, now: datetime) -> list[Bid]:
    """Save unsaved bids of one kind, each over the one that stands for its hour, or refuse them all."""
    for bid in bids:
        require_trader(actor, market, bid.participant.pk)
    lock_market(market)
    InvalidInput.raise_for(_problems_by_row(actor, market, bids, now))
    if not (latest := {_key(bid): bid for bid in bids}):
        return []
    rows, starts = type(bids[0]).objects, [bid.start for bid in bids]
    standing = rows.filter(market=market, is_current=True, start__range=(min(starts), max(starts)))
    replaced = [bid.pk for bid in standing if _key(bid) in latest]
    for first in range(0, len(replaced), _BATCH):
        rows.filter(pk__in=replaced[first : first + _BATCH]).update(is_current=False)
    for bid in latest.values():
        bid.market, bid.user, bid.submitted_at = market, actor.user, now
    saved = rows.bulk_create(latest.values(), batch_size=_BATCH)
    for participant in {bid.participant for bid in saved}:
        own = [bid for bid in saved if bid.participant == participant]
        what = f"{formats.count(len(own), 'hour')} of {own[0]._meta.verbose_name}s"
        _record(actor, own[0], "bids.submitted", f"Submitted {what}", now)
    return saved


@transaction.atomic
def withdraw_bids(actor: Actor, bids: Sequence[DemandBlock | Transaction], *, now: datetime) -> None:
    """Withdraw them all, or none."""
    for bid in bids:
        require_trader(actor, bid.market, bid.participant.pk)
        InvalidInput.raise_for(_lateness(actor, bid.market, bid.start, now))
        if not type(bid).objects.filter(pk=bid.pk, is_current=True).update(is_current=False):
            raise Conflict.because("not_current", f"{bid} has already been replaced or withdrawn.")
        bid.is_current = False
        _record(actor, bid, "bid.withdrawn", f"Withdrew the {bid._meta.verbose_name} {bid}", now)


def _key(bid: Bid) -> tuple[object, ...]:
    if isinstance(bid, DemandBlock):
        return bid.start, bid.resource_id
    return bid.start, bid.participant_id, bid.name.casefold()


def _record(actor: Actor, bid: DemandBlock | Transaction, action: str, summary: str, now: datetime) -> None:
    market = bid.market
    url = reverse("dispatch-bids", query={"market": market.slug, "date": market.day_of(bid.start)})
    summary = f"{summary}, from {hour_name(bid.start, market.zone)}."
    changes.record(actor, action, summary, participant_id=bid.participant.pk, url=url, now=now)


def _problems_by_row(
    actor: Actor, market: Market, bids: Sequence[DemandBlock | Transaction], now: datetime
) -> Iterator[Problem]:
    has_network = market.buses.exists()
    for row, bid in enumerate(bids, 1):
        for problem in (*_lateness(actor, market, bid.start, now), *_faults(bid, market, has_network)):
            yield problem.at_row(row)


def _lateness(actor: Actor, market: Market, start: datetime, now: datetime) -> Iterator[Problem]:
    closes_at = hourly_deadline(market, start)
    if closes_at <= now and not actor.can(Permission.OPERATE):
        message = (
            f"{hour_name(start, market.zone)} closed at {when(market, closes_at)}. "
            "Choose a later hour, or ask ISO staff to correct it."
        )
        yield Problem("window_closed", message, "start")


def _faults(bid: DemandBlock | Transaction, market: Market, has_network: bool) -> Iterator[Problem]:
    if has_network and bid.bus is None:
        yield Problem("required", "This market has a network, so name the bus.", "bus")
    if bid.bus and bid.bus.market_id != market.pk:
        yield Problem("other_market", f"{bid.bus} is not in {market}.", "bus")
    if abs(bid.price) > _LARGEST:
        yield Problem("too_large", f"A price must be within ±${_LARGEST:,}/MWh.", "price")
    yield from _faults_in_block(bid, market) if isinstance(bid, DemandBlock) else _faults_in_transaction(bid)


def _faults_in_block(block: DemandBlock, market: Market) -> Iterator[Problem]:
    resource = block.resource
    if resource.market_id != market.pk or resource.type != ResourceType.DEMAND_RESPONSE:
        yield Problem("wrong_type", f"{resource} is not a demand response resource of {market}.", "resource")
    most_mw = min(resource.ceiling_mw - min(resource.floor_mw, ZERO), Decimal(_LARGEST))
    if not 0 < block.reduction_mw <= most_mw:
        message = f"A block must be above 0 and at most {plain(most_mw)} MW, the size of {resource}."
        yield Problem("out_of_range", message, "reduction_mw")


def _faults_in_transaction(bid: Transaction) -> Iterator[Problem]:
    if abs(bid.scheduled_mw) > _LARGEST:
        yield Problem("too_large", f"A transaction must be within ±{_LARGEST:,} MW.", "scheduled_mw")
    if not 0 <= bid.flexible_mw <= _LARGEST:
        yield Problem("out_of_range", f"The flexible range must be from 0 to {_LARGEST:,} MW.", "flexible_mw")


def _faults_in_demand(resource: Resource, steps: Sequence[Step], minimum_mw: Decimal) -> Iterator[Problem]:
    if resource.type != ResourceType.DARD:
        yield Problem("wrong_type", f"{resource} is not dispatchable demand.", "resource")
    if not steps or steps[0].up_to_mw <= 0:
        yield Problem("curve_empty", "Give at least one step, which ends above 0 MW.", "steps")
        return
    for number, (before, step) in enumerate(pairwise(steps), 2):
        if step.up_to_mw <= before.up_to_mw:
            message = f"Step {number} must end above {plain(before.up_to_mw)} MW. Give running totals."
            yield Problem("curve_mw_order", message, "steps")
        if step.price > before.price:
            message = f"Step {number} may bid at most ${plain(before.price)}, like the step before it."
            yield Problem("curve_price_order", message, "steps")
    if not 0 <= minimum_mw <= steps[-1].up_to_mw:
        message = f"The minimum must be from 0 to {plain(steps[-1].up_to_mw)} MW, where the last step ends."
        yield Problem("out_of_range", message, "minimum_mw")
