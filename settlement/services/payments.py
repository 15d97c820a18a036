"""Recording what a real market paid, to compare with what the portal works out."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta

from django.db import transaction

from core.actor import Actor
from core.models import Market, Permission
from market.services.series import lock_market
from rules.errors import InvalidInput, Problem
from rules.operating_day import HOUR, hour_name, hour_of
from settlement.models import Payment
from settlement.queries.inputs import current_inputs
from settlement.services.appending import append, retire

INTERVAL_MINUTES = (5, 15, 60)


@transaction.atomic
def record_payments(actor: Actor, market: Market, payments: Sequence[Payment], *, now: datetime) -> int:
    """Save unsaved payments, and say how many were news.

    An hour that was held in intervals of another length is replaced whole, so nothing is counted twice.
    """
    if not actor.can(Permission.OPERATE):
        actor.require(Permission.TRADE)
        for lead_id in {payment.resource.lead_participant_id for payment in payments}:
            actor.require_for(lead_id, Permission.TRADE)
    InvalidInput.raise_for(dict.fromkeys(_problems(market, payments)))
    if not payments:
        return 0
    lock_market(market)
    lengths = {_hour(payment): payment.minutes for payment in payments}
    hours = [start for _, start in lengths]
    held = current_inputs(Payment, market, min(hours), max(hours) + HOUR)
    retire([each for each in held if lengths.get(_hour(each), each.minutes) != each.minutes])
    return len(append(market, payments, "resource_id", now=now))


def _hour(payment: Payment) -> tuple[int, datetime]:
    return payment.resource_id, hour_of(payment.start)


def _problems(market: Market, payments: Sequence[Payment]) -> Iterator[Problem]:
    lengths: dict[tuple[int, datetime], int] = {}
    seen = set()
    for payment in payments:
        resource, start, minutes = payment.resource, payment.start, payment.minutes
        where = f"{resource}, {hour_name(hour_of(start), market.zone)}"
        if resource.market_id != market.pk:
            yield Problem("other_market", f"{resource} is not in this market.", "resource")
        if minutes not in INTERVAL_MINUTES or (start - hour_of(start)) % timedelta(minutes=minutes):
            message = f"{where}: An interval lasts 5, 15 or 60 minutes, and starts on a multiple of that."
            yield Problem("bad_interval", message, "minutes")
        if lengths.setdefault(_hour(payment), minutes) != minutes or (resource, start) in seen:
            message = f"{where}: Give each interval once, and an hour in intervals of one length."
            yield Problem("overlapping", message, "start")
        if payment.total is None and not payment.parts:
            yield Problem("no_amount", f"{where}: Give at least one amount.", "total")
        seen.add((resource, start))
