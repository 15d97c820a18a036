"""Submitting regulation offers. Pages, the API, files and eMarket messages all come through `submit`."""

from collections.abc import Sequence
from datetime import datetime

from core import formats
from core.actor import Actor
from core.models.fields import to_json
from core.services import notices, resources
from offers.book import OfferBook
from offers.changes import DayChange
from offers.checks import ChangeCheck
from offers.models import HourlyOverride, OfferVersion, Submission
from offers.review import dry_run, require_author
from offers.services.turns import transaction_in_turn
from rules.operating_day import DAY


@transaction_in_turn()
def submit(
    actor: Actor, changes: Sequence[DayChange], *, now: datetime, redeclaration_reason: str = ""
) -> Submission:
    """Save every change as a new version, or refuse them all with every problem.

    The changes are to resources of one market. With a reason they are a redeclaration, which staff enter.
    """
    require_author(actor, changes, is_redeclaration=bool(redeclaration_reason))
    resources.lock([change.resource.pk for change in changes])
    review = dry_run(actor, changes, now=now, redeclaration_reason=redeclaration_reason)
    leads = {change.resource.lead_participant_id for change in changes}
    submission = Submission.objects.create(
        market_id=changes[0].resource.market_id,
        participant_id=leads.pop() if len(leads) == 1 else None,
        user=actor.user,
        channel=actor.channel,
        submitted_at=now,
        redeclaration_reason=redeclaration_reason,
        warnings=to_json(review.warnings),
    )
    for check in review.checks:
        _announce(actor, _append_version(check, review.book, submission), now)
    return submission


def _append_version(check: ChangeCheck, book: OfferBook, submission: Submission) -> OfferVersion:
    held = book.saved_offer(check.change.resource, check.change.day)
    after, previous, now = check.after, held.version, submission.submitted_at
    if previous:
        OfferVersion.objects.filter(pk=previous.pk).update(is_current=False)
    version = OfferVersion(
        resource=held.resource,
        operating_date=held.day,
        number=previous.number + 1 if previous else 1,
        submission=submission,
        changes=to_json(check.differences),
        **(after.stated(None) if after.is_own else {}),
    )
    if after.is_own:
        version.daily = OfferVersion.Daily.OFFERED if after.daily else OfferVersion.Daily.CANCELLED
        # Repeating an offer keeps its place in a tie.
        same = held.daily_version if after.daily == held.daily else None
        version.offered_at = same.offered_at if same else now
    else:
        version.daily = OfferVersion.Daily.CARRIED
        version.carried_from = book.saved_offer(held.resource, held.day - DAY).daily_version
    version.save()
    book.record(version)
    HourlyOverride.objects.bulk_create(
        HourlyOverride(
            version=version,
            start=start,
            offered_at=held.overrides[start].offered_at
            if after.stated(start) == held.terms.stated(start)
            else now,
            **after.stated(start),
        )
        for start in after.overridden_hours
    )
    return version


def _announce(actor: Actor, version: OfferVersion, now: datetime) -> None:
    resource, submission = version.resource, version.submission
    action = "offer.redeclared" if submission.redeclaration_reason else "offer.submitted"
    resources.record_change(
        actor, resource, action, f"Offer of {resource} for {version} ({submission}).", now=now
    )
    if submission.redeclaration_reason:
        notices.notify(
            resource.market,
            resource.lead_participant_id,
            key=f"redeclaration:{version.pk}",
            subject=f"{resource} was redeclared for {formats.day(version.operating_date)}",
            body=submission.redeclaration_reason,
            url=version.get_absolute_url(),
            now=now,
        )
