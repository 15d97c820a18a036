"""A participant disputes a line, staff answer, and an upheld dispute is linked to its resettlement."""

from datetime import date, datetime

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Market, Permission
from core.services import changes, notices
from market.services.series import lock_market
from rules.errors import Conflict, InvalidInput
from rules.operating_day import hour_name
from settlement.models import Dispute, Line
from settlement.models.disputes import LONGEST_TEXT
from settlement.records import Revision


@transaction.atomic
def raise_dispute(actor: Actor, line: Line, *, reason: str, now: datetime) -> Dispute:
    actor.require_for(line.statement.participant_id, Permission.TRADE)
    _require_text(reason, "reason", "Say what is wrong with the amount")
    lock_market(line.market)
    if not line.market.statements.filter(pk=line.statement_id, is_current=True).exists():
        message = "A later version has replaced this statement. Dispute the line there."
        raise Conflict.because("statement_replaced", message)
    if line.disputes.filter(status=Dispute.Status.OPEN).exists():
        raise Conflict.because("already_disputed", "This line already has an open dispute.")
    dispute = Dispute.objects.create(
        market=line.market, line=line, reason=reason.strip(), raised_by=actor.user, raised_at=now
    )
    _record(actor, dispute, "raised", now)
    subject = f"{line.statement.participant_name} disputes {_subject(line)}"
    _tell(dispute, None, "raised", subject, dispute.reason, now)
    return dispute


@transaction.atomic
def answer_dispute(actor: Actor, dispute: Dispute, *, is_upheld: bool, answer: str, now: datetime) -> Dispute:
    """Upholding changes no amount by itself. Staff correct the input and settle the day again."""
    actor.require(Permission.OPERATE)
    _require_text(answer, "answer", "Give the participant an answer")
    status = Dispute.Status.UPHELD if is_upheld else Dispute.Status.REJECTED
    _close(actor, dispute, status, answer.strip(), now)
    statement = dispute.line.statement
    subject = f"Your dispute of {_subject(dispute.line)} was {status}"
    _tell(dispute, statement.participant_id, "answered", subject, dispute.answer, now)
    link_resettlements(dispute.market, statement.operating_date, now=now)
    dispute.refresh_from_db(fields=["resettlement"])
    return dispute


@transaction.atomic
def withdraw_dispute(actor: Actor, dispute: Dispute, *, now: datetime) -> Dispute:
    actor.require_for(dispute.line.statement.participant_id, Permission.TRADE)
    _close(actor, dispute, Dispute.Status.WITHDRAWN, "", now)
    return dispute


def link_resettlements(market: Market, day: date, *, now: datetime) -> None:
    """Link each upheld dispute of a day to the first later statement that corrects its line."""
    waiting = market.disputes.filter(
        status=Dispute.Status.UPHELD, resettlement=None, line__statement__operating_date=day
    )
    for dispute in waiting.select_related("line__statement"):
        line, disputed = dispute.line, dispute.line.statement
        later = market.statements.filter(
            participant=disputed.participant_id, operating_date=day, version__gt=disputed.version
        )
        for statement in later.order_by("version"):
            if any(_corrects(revision, line) for revision in statement.revisions):
                dispute.resettlement = statement
                dispute.save(update_fields=["resettlement"])
                subject = f"Your dispute of {_subject(line)} has been resettled"
                body = f"Version {statement.version} of the statement for {formats.day(day)} corrects it."
                _tell(dispute, disputed.participant_id, "resettled", subject, body, now)
                break


def _corrects(revision: Revision, line: Line) -> bool:
    """A resource's or an obligation's amounts in one market offset one another, so any change counts."""
    if revision.key[:2] != line.key[:2]:
        return False
    is_same_market = line.statement.imprint.kind(revision.kind).section == line.line_kind.section
    return is_same_market if line.resource_name else revision.kind == line.kind


def _close(actor: Actor, dispute: Dispute, status: str, answer: str, now: datetime) -> None:
    lock_market(dispute.market)
    still_open = Dispute.objects.filter(pk=dispute.pk, status=Dispute.Status.OPEN)
    if not still_open.update(status=status, answer=answer, closed_by=actor.user, closed_at=now):
        raise Conflict.because("dispute_closed", "This dispute has already been answered or withdrawn.")
    dispute.refresh_from_db()
    notices.withdraw(f"dispute-raised:{dispute.pk}", now=now)
    _record(actor, dispute, status, now)


def _require_text(text: str, field: str, request: str) -> None:
    if not 0 < len(text.strip()) <= LONGEST_TEXT:
        raise InvalidInput.because("required", f"{request}, in at most {LONGEST_TEXT:,} characters.", field)


def _subject(line: Line) -> str:
    return f"the {line.line_kind.label.lower()} in {hour_name(line.start, line.market.zone)}"


def _record(actor: Actor, dispute: Dispute, event: str, now: datetime) -> None:
    changes.record(
        actor,
        f"dispute.{event}",
        f"{dispute}, of {_subject(dispute.line)}, was {event}.",
        participant_id=dispute.line.statement.participant_id,
        url=dispute.get_absolute_url(),
        now=now,
    )


def _tell(
    dispute: Dispute, participant_id: int | None, event: str, subject: str, body: str, now: datetime
) -> None:
    key, url = f"dispute-{event}:{dispute.pk}", dispute.get_absolute_url()
    notices.notify(dispute.market, participant_id, key=key, subject=subject, body=body, url=url, now=now)
