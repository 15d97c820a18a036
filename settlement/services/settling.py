"""Settling a day and issuing its statements."""

import hashlib
from datetime import date, datetime

import msgspec
from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Participant, Permission
from core.services import changes, jobs
from market.services.series import lock_market
from rules.errors import InvalidInput
from rules.money import ZERO
from settlement.ledger import Ledger, work_out
from settlement.models import Line, Pool, ResourceHour, Settlement, Statement

SETTLE_DAY = "settlement.tasks.settle_day"


def request_settlement(actor: Actor, market: Market, day: date, *, now: datetime) -> Job:
    _check(actor, market, day, now)
    return jobs.enqueue(actor, market, SETTLE_DAY, title=f"Settle {day}", now=now, day=day)


@transaction.atomic
def settle_day(actor: Actor, market: Market, day: date, *, now: datetime) -> Settlement:
    """Issue every participant's statement for a day. If nothing has changed, the last settlement stands."""
    _check(actor, market, day, now)
    lock_market(market)
    ledger = work_out(market, day)
    digest = _digest(ledger)
    earlier = market.settlements.filter(operating_date=day)
    last = earlier.first()
    if last and last.digest == digest:
        return last
    earlier.update(is_current=False)
    settlement = Settlement.objects.create(
        market=market,
        operating_date=day,
        version=last.version + 1 if last else 1,
        digest=digest,
        issued_at=now,
        issued_by=actor.user,
    )
    for pool in ledger.pools:
        pool.settlement = settlement
    for hour in ledger.resource_hours:
        hour.settlement = settlement
    Pool.objects.bulk_create(ledger.pools)
    ResourceHour.objects.bulk_create(ledger.resource_hours)
    _issue_statements(settlement, ledger)
    changes.record(actor, "settlement.issued", f"{settlement}.", url=settlement.get_absolute_url(), now=now)
    return settlement


def _check(actor: Actor, market: Market, day: date, now: datetime) -> None:
    actor.require(Permission.OPERATE)
    if day >= market.day_of(now):
        raise InvalidInput.because("day_not_over", "A day can be settled once it is over.", "operating_date")


def _issue_statements(settlement: Settlement, ledger: Ledger) -> None:
    earlier = settlement.market.statements.filter(operating_date=settlement.operating_date, is_current=True)
    # Whoever had a statement gets a new one, even if it is now empty.
    participants = Participant.objects.filter(
        pk__in={*ledger.lines, *earlier.values_list("participant", flat=True)}
    )
    statements = [
        Statement(
            market=settlement.market,
            settlement=settlement,
            participant=participant,
            participant_name=participant.name,
            operating_date=settlement.operating_date,
            version=settlement.version,
            issued_at=settlement.issued_at,
            credits=sum((line.amount for line in ledger.lines[participant.pk] if line.amount > 0), ZERO),
            charges=-sum((line.amount for line in ledger.lines[participant.pk] if line.amount < 0), ZERO),
        )
        for participant in participants
    ]
    earlier.update(is_current=False)
    for statement in Statement.objects.bulk_create(statements):
        for line in ledger.lines[statement.participant_id]:
            line.statement = statement
    Line.objects.bulk_create(line for lines in ledger.lines.values() for line in lines)


def _digest(ledger: Ledger) -> str:
    hours = [(hour.resource_id, hour.start, hour.inputs) for hour in ledger.resource_hours]
    lines = [
        (participant, line.start, line.kind, line.weight, line.amount)
        for participant in sorted(ledger.lines)
        for line in ledger.lines[participant]
    ]
    return hashlib.sha256(msgspec.json.encode([hours, lines])).hexdigest()
