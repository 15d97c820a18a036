"""Staff's way out of an assigned hour whose telemetry will never come."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.urls import reverse

from core.actor import Actor
from core.models import Permission, Resource
from core.services import changes, notices
from market.services.series import lock_market
from rules.errors import Conflict, InvalidInput, Problem
from rules.money import ZERO, plain, rounded
from rules.operating_day import HOUR, hour_name
from settlement.ledger import work_out
from settlement.models import Ruling
from settlement.services.appending import append, quantity_problems

LONGEST_REASON = 300


@transaction.atomic
def rule_on_hours(
    actor: Actor,
    resource: Resource,
    starts: Sequence[datetime],
    *,
    reason: str,
    score: Decimal = ZERO,
    mileage_mw: Decimal = ZERO,
    now: datetime,
) -> list[Ruling]:
    """Settle each hour on this score and mileage. With a score of 0 it pays nothing.

    Only an hour that lacks telemetry can be ruled on, and a later ruling replaces an earlier one.
    """
    actor.require(Permission.OPERATE)
    InvalidInput.raise_for(_problems(starts, reason, score, mileage_mw))
    market, starts = resource.market, sorted(set(starts))
    lock_market(market)
    open_to_ruling = {
        duty.start
        for day in set(map(market.day_of, starts))
        for duty in work_out(market, day).findings.without_telemetry
        if duty.resource == resource and duty.start + HOUR <= now
    }
    message = "{} is not an hour that has ended in which {} was assigned and lacks telemetry."
    Conflict.raise_for(
        Problem("not_missing", message.format(hour_name(start, market.zone), resource), "starts")
        for start in starts
        if start not in open_to_ruling
    )
    decision = {"score": rounded(score, 6), "mileage_mw": rounded(mileage_mw, 3), "reason": reason.strip()}
    rows = [Ruling(resource=resource, start=start, decided_by=actor.user, **decision) for start in starts]
    if saved := append(market, rows, "resource_id", now=now):
        _announce(actor, saved, now)
    return saved


def _problems(
    starts: Sequence[datetime], reason: str, score: Decimal, mileage_mw: Decimal
) -> Iterator[Problem]:
    if not starts:
        yield Problem("required", "Choose at least one hour.", "starts")
    if not 0 < len(reason.strip()) <= LONGEST_REASON:
        message = f"Give a reason, in at most {LONGEST_REASON} characters. The participant will see it."
        yield Problem("reason_required", message, "reason")
    if not 0 <= score <= 1:
        yield Problem("out_of_range", "A score runs from 0 to 1.", "score")
    yield from quantity_problems(mileage_mw, "Mileage", "mileage_mw")


def _announce(actor: Actor, rulings: Sequence[Ruling], now: datetime) -> None:
    first = rulings[0]
    resource, market, lead_id = first.resource, first.market, first.resource.lead_participant_id
    hours = ", ".join(hour_name(ruling.start, market.zone) for ruling in rulings)
    paid_on = market.rules_at(first.start).paid_on
    terms = f"on a score of {plain(first.score)}" if paid_on.score else "on all its assigned time"
    terms += f" and {plain(first.mileage_mw)} MW of mileage an hour" if paid_on.mileage else ""
    summary = (
        f"For lack of telemetry, {resource} is {f'settled {terms}' if first.score else 'paid nothing'} "
        f"in {hours}. Reason: {first.reason}"
    )
    url = reverse("resource-hour", args=[resource.pk, first.start])
    changes.record(actor, "settlement.ruling", summary, participant_id=lead_id, url=url, now=now)
    subject = f"Staff ruled on missing telemetry of {resource}"
    notices.notify(market, lead_id, key=f"ruling:{first.pk}", subject=subject, body=summary, url=url, now=now)
