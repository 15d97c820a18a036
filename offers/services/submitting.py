"""Submitting regulation offers. Pages, the API and files all come through `submit`."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

import msgspec
from django.db import transaction

from core.actor import Actor
from core.models import Permission
from core.services import resources
from offers.changes import DailyAction, DayChange
from offers.checks import ChangeCheck
from offers.models import HourlyOverride, OfferVersion, Submission
from offers.queries import OfferDay, offer_day
from rules.errors import Conflict, InvalidInput, Problem
from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, OfferTerms, values_of


@transaction.atomic
def submit(
    actor: Actor, changes: Sequence[DayChange], *, now: datetime, redeclaration_reason: str = ""
) -> Submission:
    """Save every change as a new version, or refuse them all with every problem.

    The changes are to resources of one market. With a reason they are a redeclaration, which staff enter.
    """
    if not changes:
        raise InvalidInput.because("nothing_to_submit", "The submission holds no offer.")
    for change in changes:
        if redeclaration_reason:
            actor.require(Permission.OPERATE)
        else:
            actor.require_for(change.resource.lead_participant_id, Permission.TRADE)
    resources.lock([change.resource.pk for change in changes])
    Conflict.raise_for(_stale(change) for change in changes if _is_stale(change))

    submission = _open_submission(actor, changes, now, redeclaration_reason)
    problems: list[Problem] = []
    warnings: list[Problem] = []
    # Earlier days go first, so that later ones are judged with what they inherit.
    for change in sorted(changes, key=lambda change: change.day):
        before = offer_day(change.resource, change.day)
        check = ChangeCheck(change, before, now, is_redeclaration=bool(redeclaration_reason))
        if found := check.problems():
            problems += found
            continue
        warnings += check.warnings()
        version = _append_version(change, before, submission)
        summary = f"Offer of {change.resource} for {version} ({submission})."
        resources.record_change(actor, change.resource, "offer.submitted", summary, now=now)
    InvalidInput.raise_for(sorted(problems, key=lambda problem: problem.row or 0))
    if warnings:
        submission.warnings = msgspec.to_builtins(warnings)
        submission.save(update_fields=["warnings"])
    return submission


def _is_stale(change: DayChange) -> bool:
    return change.etag is not None and change.etag != offer_day(change.resource, change.day).etag


def _stale(change: DayChange) -> Problem:
    message = (
        f"The offer of {change.resource} for {change.day} has changed since you opened it. "
        "Check it as it now stands, then submit again."
    )
    return Problem("stale_offer", message)


def _open_submission(actor: Actor, changes: Sequence[DayChange], now: datetime, reason: str) -> Submission:
    if len({change.resource.market_id for change in changes}) > 1:
        raise InvalidInput.because("several_markets", "Submit each market's offers separately.", "resource")
    leads = {change.resource.lead_participant_id for change in changes}
    return Submission.objects.create(
        market_id=changes[0].resource.market_id,
        participant_id=leads.pop() if len(leads) == 1 else None,
        user=actor.user,
        channel=actor.channel,
        submitted_at=now,
        redeclaration_reason=reason,
    )


def _append_version(change: DayChange, before: OfferDay, submission: Submission) -> OfferVersion:
    previous = before.version
    if previous:
        OfferVersion.objects.filter(pk=previous.pk).update(is_current=False)
    version = OfferVersion.objects.create(
        resource=change.resource,
        operating_date=change.day,
        number=previous.number + 1 if previous else 1,
        submission=submission,
        **_daily_columns(change, before, submission.submitted_at),
    )
    starts = sorted({*before.overrides, *change.hours})
    overrides = (_override(change, before, version, start) for start in starts)
    HourlyOverride.objects.bulk_create([override for override in overrides if override])
    return version


def _daily_columns(change: DayChange, before: OfferDay, now: datetime) -> dict[str, Any]:
    previous = before.version
    match change.daily:
        case OfferTerms() as terms:
            # Repeating an offer keeps its place in a tie.
            same = before.daily_version if terms == before.daily else None
            offered_at = same.offered_at if same else now
            return {"daily": OfferVersion.Daily.OFFERED, "offered_at": offered_at, **values_of(terms)}
        case DailyAction.CANCEL:
            return {"daily": OfferVersion.Daily.CANCELLED, "offered_at": now}
        case DailyAction.KEEP if previous:
            return {"daily": previous.daily, "offered_at": previous.offered_at, **values_of(previous)}
        case _:
            return {"daily": OfferVersion.Daily.CARRIED}


def _override(
    change: DayChange, before: OfferDay, version: OfferVersion, start: datetime
) -> HourlyOverride | None:
    old = before.overrides.get(start)
    physical = change.physical.get(start, old.physical if old else None)
    financial = change.financial.get(start, old.financial if old else None)
    if physical is None and financial is None:
        return None
    unchanged = old is not None and (physical, financial) == (old.physical, old.financial)
    return HourlyOverride(
        version=version,
        start=start,
        offered_at=old.offered_at if old and unchanged else version.submission.submitted_at,
        **(values_of(physical, PHYSICAL_FIELDS) if physical else {}),
        **(values_of(financial, FINANCIAL_FIELDS) if financial else {}),
    )
