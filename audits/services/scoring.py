"""Scoring the hours whose telemetry is new."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from django.db import transaction
from django.db.models import QuerySet

from audits.judged_terms import JudgedTerms
from audits.models import Score, Source, TelemetryHour
from audits.queries import current_telemetry
from audits.services.reviews import record_tests
from core import formats
from core.actor import SCHEDULER, Actor
from core.models import Job, Market, Permission, Resource
from core.models.fields import to_json
from core.services import jobs, notices, resources
from rules.errors import MissingData, Problem
from rules.money import rounded
from rules.operating_day import HOUR, hour_name
from rules.scoring import Capability
from rules.settlement import Performance
from rules.telemetry import Readings, join, sample

SCORE_TELEMETRY = "audits.tasks.score_telemetry"

# Hours scored in one transaction, which bounds memory and how long other writers wait.
BATCH = 96 * HOUR

# An hour wholly off regulation still passes its state on, and for that any capability will do.
_ANY_CAPABILITY = Capability(1, 1, 0)
_BOOKKEEPING = {"id", "is_current", "recorded_at"}


def request_scoring(actor: Actor, market: Market, *, now: datetime) -> Job:
    actor.require(Permission.OPERATE, Permission.TRADE)
    return jobs.enqueue(actor, market, SCORE_TELEMETRY, title="Score new telemetry", now=now)


def request_due_scoring(*, now: datetime) -> None:
    """Queue scoring wherever an hour with new telemetry has ended."""
    for market in Market.objects.filter(resources__telemetry__in=_awaiting(now)).distinct():
        request_scoring(SCHEDULER, market, now=now)


def score_new_telemetry(
    actor: Actor, market: Market, *, now: datetime, progress: Callable[[float, str], None] | None = None
) -> int:
    """Score every ended hour that awaits it, and say how many scores are new.

    Hours that cannot be scored are reported together, once all the others are saved.
    """
    waiting = _awaiting(now).filter(resource__market=market)
    if actor.user and not actor.can(Permission.OPERATE):
        waiting = waiting.filter(source=Source.SHADOW, resource__lead_participant=actor.user.participant_id)
    streams = list(waiting.values_list("resource", "source").distinct().order_by("resource"))
    by_id = market.resources.in_bulk([pk for pk, _ in streams])
    scored = 0
    problems: list[Problem] = []
    for done, (pk, source) in enumerate(streams):
        if progress:
            progress(done / len(streams), f"Scoring {by_id[pk]}")
        while (batch := _score_batch(by_id[pk], Source(source), now)) is not None:
            scored, problems = scored + len(batch.scores), problems + batch.problems
    MissingData.raise_for(problems)
    return scored


def _awaiting(now: datetime) -> QuerySet[TelemetryHour]:
    return TelemetryHour.objects.filter(awaits_scoring=True, start__lte=now - HOUR)


@dataclass
class _Batch:
    """Consecutive hours of one resource and source, scored in order so that state carries along."""

    resource: Resource
    source: Source
    readings: Readings
    terms: JudgedTerms
    latest: dict[datetime, Score]
    now: datetime
    scores: list[Score] = field(default_factory=list)
    replaced: list[int] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)

    def score(self, hour: TelemetryHour) -> bool:
        """Score an hour, and say whether the state that it passes on has changed."""
        old, new = self.latest.get(hour.start), self._work_out(hour)
        if old and new and _same(old, new):
            return False
        if old:
            self.replaced.append(self.latest.pop(hour.start).pk)
        if new:
            self.scores.append(new)
            self.latest[hour.start] = new
        return (old and old.carry_out) != (new and new.carry_out)

    def _work_out(self, hour: TelemetryHour) -> Score | None:
        market, start = self.resource.market, hour.start
        rules, terms = market.rules_at(start), self.terms.at(start)
        nearby = self.readings.between(start - HOUR, start + 2 * HOUR)
        trace = sample(nearby, start, start + HOUR, rules.parameters.monitoring)
        if terms is None and trace.on_regulation.any():
            message = (
                f"{self.resource} regulated in {hour_name(start, market.zone)} with no offer to score it by."
            )
            self.problems.append(Problem("no_offer", message))
            return None
        score = Score(
            resource=self.resource,
            source=self.source,
            start=start,
            recorded_at=self.now,
            telemetry=hour,
            arr_mw_per_min=terms.arr_mw_per_min if terms else None,
            high_limit_mw=terms.high_limit_mw if terms else None,
            low_limit_mw=terms.low_limit_mw if terms else None,
            dispatch_method=self.resource.dispatch_method_on(market.day_of(start)),
            carry_in=previous.carry_out if (previous := self.latest.get(start - HOUR)) else None,
        )
        result = rules.score_hour(trace, score.capability or _ANY_CAPABILITY, score.carried_in)
        paid_on = Performance.of(result)
        score.score = None if result.score is None else paid_on.score
        score.mileage_mw, score.seconds = paid_on.mileage_mw, paid_on.seconds
        score.performing_seconds = round(result.performing_minutes * 60)
        score.coverage, score.failed_at = rounded(result.coverage, 6), result.failed_at
        score.mean_perfect_mw = None if result.mean_perfect_mw is None else rounded(result.mean_perfect_mw, 3)
        score.net_energy_mwh = rounded(result.net_energy_mwh, 6)
        score.carry_out = to_json(result.carry)
        return score


@transaction.atomic
def _score_batch(resource: Resource, source: Source, now: datetime) -> _Batch | None:
    """Score from the earliest hour that awaits it. None if there is no such hour."""
    resources.lock([resource.pk])
    telemetry = current_telemetry(resource, source)
    waiting = telemetry & _awaiting(now)
    if (first := waiting.values_list("start", flat=True).first()) is None:
        return None
    # The hour before is scored again too: its last ticks count only once a later reading exists.
    start, end = first - HOUR, first + BATCH
    hours = {hour.start: hour for hour in telemetry.filter(start__range=(start - HOUR, end))}
    scores = resource.scores.filter(source=source, is_current=True, start__range=(start - HOUR, end))
    batch = _Batch(
        resource,
        source,
        readings=join(hour.readings for hour in hours.values()),
        terms=JudgedTerms(resource, start, end),
        latest={score.start: score for score in scores},
        now=now,
    )
    new = {hour.start for hour in hours.values() if hour.awaits_scoring}
    due = new | {each - HOUR for each in new} | {each + HOUR for each in new}
    for hour in hours.values():
        if start <= hour.start < end and hour.start in due and hour.start + HOUR <= now and batch.score(hour):
            due.add(hour.start + HOUR)

    Score.objects.filter(pk__in=batch.replaced).update(is_current=False)
    Score.objects.bulk_create(batch.scores)
    waiting.filter(start__lt=end).update(awaits_scoring=False)
    if end in due:
        telemetry.filter(start=end).update(awaits_scoring=True)
    if source == Source.OFFICIAL:
        record_tests(
            resource, [batch.latest[each] for each in sorted(due & batch.latest.keys())], batch.readings
        )
        _tell_of_failures(batch.scores, now)
    return batch


def _same(old: Score, new: Score) -> bool:
    names = [each.attname for each in Score._meta.concrete_fields if each.name not in _BOOKKEEPING]
    return all(getattr(old, name) == getattr(new, name) for name in names)


def _tell_of_failures(scores: Sequence[Score], now: datetime) -> None:
    for score in scores:
        if score.failed_at:
            resource, zone = score.resource, score.market.zone
            notices.notify(
                resource.market,
                resource.lead_participant_id,
                key=f"failed-hour:{resource.pk}:{score.start.isoformat()}",
                subject=f"{resource} failed {hour_name(score.start, zone)}",
                body=f"It failed at {score.failed_at.astimezone(zone):%H:%M:%S %Z}, and the rest of the hour "
                f"scored 0. The hour's score is {formats.number(score.percent, 1)}%.",
                url=score.get_absolute_url(),
                now=now,
            )
