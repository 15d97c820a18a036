"""Scoring the hours whose telemetry is new."""

from collections.abc import Callable
from datetime import date, datetime

from django.db import transaction
from django.db.models import QuerySet

from audits.judged_terms import JudgedTerms
from audits.models import Source, TelemetryHour
from audits.queries.scores import current_telemetry
from audits.services.batches import score_batch
from audits.services.telemetry import source_for
from core import formats
from core.actor import SCHEDULER, Actor
from core.models import Job, Market, Permission, Resource
from core.services import jobs, resources
from rules.errors import InvalidInput, MissingData, Problem
from rules.operating_day import DAY, HOUR, day_start, hour_name

SCORE_TELEMETRY = "audits.tasks.score_telemetry"


def request_scoring(actor: Actor, market: Market, *, now: datetime) -> Job:
    actor.require(Permission.OPERATE, Permission.TRADE)
    title = "Score new telemetry" if market.rules_at(now).yardstick.gives_score else "Measure new telemetry"
    return jobs.enqueue(actor, market, SCORE_TELEMETRY, title=title, now=now)


def request_due_scoring(*, now: datetime) -> None:
    """Queue scoring wherever an hour with new telemetry has ended."""
    for market in Market.objects.filter(pk__in=_awaiting(now).values("resource__market")):
        request_scoring(SCHEDULER, market, now=now)


@transaction.atomic
def request_rescoring(
    actor: Actor, resource: Resource, *, first_date: date, last_date: date, now: datetime
) -> Job:
    """Score held telemetry again, as after a change to a past offer. Only a different result is saved."""
    source, zone = source_for(actor, resource), resource.market.zone
    if last_date < first_date:
        raise InvalidInput.because("out_of_order", "The last day is before the first.", "last_date")
    resources.lock([resource.pk])
    hours = current_telemetry(resource, source).filter(
        start__gte=day_start(first_date, zone), start__lt=day_start(last_date + DAY, zone)
    )
    if not hours.update(awaits_scoring=True):
        raise MissingData.because("no_telemetry", f"{resource} has no {source} telemetry on these days.")
    summary = f"Asked for the {source} scores of {resource} from {first_date} to {last_date} again."
    resources.record_change(actor, resource, "score.rescoring_requested", summary, now=now)
    return request_scoring(actor, resource.market, now=now)


def score_new_telemetry(
    actor: Actor, market: Market, *, now: datetime, progress: Callable[[float, str], None] | None = None
) -> int:
    """Score every ended hour that awaits it, and say how many scores are new.

    Hours that have no offer are reported together, once all the others are saved. A later call scores
    them if the offer has arrived.
    """
    actor.require(Permission.OPERATE, Permission.TRADE)
    own = TelemetryHour.objects.filter(resource__market=market)
    if actor.user and not actor.can(Permission.OPERATE):
        own = own.filter(source=Source.SHADOW, resource__lead_participant=actor.user.participant_id)
    _revive(own.filter(lacks_offer=True), market)
    streams = list((own & _awaiting(now)).values_list("resource", "source").distinct().order_by("resource"))
    by_id = market.resources.in_bulk([pk for pk, _ in streams])
    scored = 0
    problems = []
    for done, (pk, source) in enumerate(streams):
        if progress:
            progress(done / len(streams), f"Scoring {by_id[pk]}")
        offerless: set[datetime] = set()
        while (batch := score_batch(by_id[pk], Source(source), now)) is not None:
            scored += len(batch.scores)
            offerless.update(batch.offerless)
        if offerless:
            problems.append(_no_offer(by_id[pk], offerless))
    MissingData.raise_for(problems)
    return scored


def _awaiting(now: datetime) -> QuerySet[TelemetryHour]:
    return TelemetryHour.objects.filter(awaits_scoring=True, start__lte=now - HOUR)


def _revive(offerless: QuerySet[TelemetryHour], market: Market) -> None:
    """Put back in the queue the hours whose offer has since arrived."""
    for resource in market.resources.filter(pk__in=offerless.values("resource")):
        starts = dict(offerless.filter(resource=resource).values_list("pk", "start"))
        if starts:
            terms = JudgedTerms(resource, min(starts.values()), max(starts.values()) + HOUR)
            offerless.filter(pk__in=[pk for pk in starts if terms.at(starts[pk])]).update(awaits_scoring=True)


def _no_offer(resource: Resource, starts: set[datetime]) -> Problem:
    remedy = (
        "Import the offer, and then try again."
        if resource.market.is_shadow
        else "Such an hour is never selected or paid. Check the resource and the time zone."
    )
    message = (
        f"{resource} regulated with no offer to score it by in {formats.count(len(starts), 'hour')} from "
        f"{hour_name(min(starts), resource.market.zone)}. The telemetry is saved. {remedy}"
    )
    return Problem("no_offer", message)
