"""The market monitor asks, the participant justifies, and the monitor records the outcome."""

from datetime import date, datetime

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Permission, Resource
from core.services import notices, resources
from core.services.saving import save_valid
from offers.models import ItoQuery
from offers.queries import offer_day
from rules.errors import Conflict, InvalidInput


@transaction.atomic
def ask(actor: Actor, resource: Resource, day: date, *, question: str, now: datetime) -> ItoQuery:
    """Query a day's ITO. The query keeps the version that it is about, whatever is submitted later."""
    actor.require(Permission.MONITOR)
    resources.lock([resource.pk])
    offer = offer_day(resource, day)
    start = max(offer.hours, key=lambda start: offer.terms_at(start).ito_price)
    if not (ito_price := offer.terms_at(start).ito_price):
        message = f"{resource} offers no ITO on {formats.day(day)}. Choose a day on which it does."
        raise InvalidInput.because("no_ito", message, "operating_date")
    if held := resource.ito_queries.filter(operating_date=day, outcome="").first():
        raise Conflict.because("already_asked", f"{held} is about this day and is still open.")
    query = save_valid(
        ItoQuery(
            resource=resource,
            operating_date=day,
            version=offer.version_at(start),
            ito_price=ito_price,
            question=question.strip(),
            asked_by=actor.user,
            asked_at=now,
        )
    )
    _log(actor, query, "asked", now)
    _tell(query, "asked", f"Justify the ITO of {resource} for {formats.day(day)}", query.question, now)
    return query


@transaction.atomic
def answer(actor: Actor, query: ItoQuery, *, justification: str, now: datetime) -> ItoQuery:
    actor.require_for(query.resource.lead_participant_id, Permission.TRADE)
    query = _still_open(query)
    if query.answered_at:
        raise Conflict.because("already_answered", f"{query} has been answered, and an answer is not edited.")
    query.justification = _required(justification, "justification")
    query.answered_by, query.answered_at = actor.user, now
    _log(actor, save_valid(query), "answered", now)
    notices.withdraw(_key(query, "asked"), now=now)
    return query


@transaction.atomic
def close(actor: Actor, query: ItoQuery, *, outcome: str, finding: str, now: datetime) -> ItoQuery:
    """Record the outcome, with or without an answer. The offer itself is not touched."""
    actor.require(Permission.MONITOR)
    query = _still_open(query)
    query.outcome, query.finding = _required(outcome, "outcome"), _required(finding, "finding")
    query.closed_by, query.closed_at = actor.user, now
    _log(actor, save_valid(query), "closed", now)
    notices.withdraw(_key(query, "asked"), now=now)
    _tell(query, "closed", f"{query} on {query.resource}: {query.status.lower()}", query.finding, now)
    return query


def _still_open(query: ItoQuery) -> ItoQuery:
    query = ItoQuery.objects.select_for_update().get(pk=query.pk)
    if query.outcome:
        raise Conflict.because("already_closed", f"{query} is closed, as {query.status.lower()}.")
    return query


def _required(text: str, field: str) -> str:
    if not text.strip():
        raise InvalidInput.because("required", f"Give the {field}.", field)
    return text.strip()


def _key(query: ItoQuery, event: str) -> str:
    return f"ito-query:{query.pk}:{event}"


def _log(actor: Actor, query: ItoQuery, event: str, now: datetime) -> None:
    summary = f"{query} on {query.resource} for {query.operating_date} was {event}."
    resources.record_change(actor, query.resource, f"ito_query.{event}", summary, now=now)


def _tell(query: ItoQuery, event: str, subject: str, body: str, now: datetime) -> None:
    participant_id, url = query.resource.lead_participant_id, query.get_absolute_url()
    notices.notify(
        query.market, participant_id, key=_key(query, event), subject=subject, body=body, url=url, now=now
    )
