"""Scoring a run of one resource's hours, so that the result does not depend on how the telemetry came."""

from datetime import datetime
from functools import cache

from django.db import transaction

from audits.judged_terms import JudgedTerms
from audits.models import Score, Source
from audits.queries.scores import current_telemetry
from audits.services import telling
from audits.services.detection import record_tests
from audits.services.history import update_historic_score
from core.models import Resource
from core.services import resources
from rules.intervals import pack_intervals
from rules.money import rounded
from rules.operating_day import HOUR, hours_between
from rules.scoring import Capability
from rules.settlement import Performance
from rules.telemetry import TICKS_PER_HOUR, Trace, join, sample

# The hours of one transaction, which bounds memory and how long other writers wait.
SPAN = 192 * HOUR

# An hour wholly off regulation still passes its state on, and for that any capability will do.
_ANY_CAPABILITY = Capability(1, 1, 0)
# A score that differs from the standing one in nothing else is not news.
_BOOKKEEPING = {"id", "is_current", "recorded_at", "earlier_telemetry", "later_telemetry", "more_followed"}
_RESULTS = [field.attname for field in Score._meta.concrete_fields if field.name not in _BOOKKEEPING]


class Batch:
    """The hours in [start, end) of one resource and source, scored in order so that state carries along."""

    def __init__(self, resource: Resource, source: Source, start: datetime, now: datetime) -> None:
        self.resource, self.source, self.now = resource, source, now
        self.telemetry = current_telemetry(resource, source)
        self.last_start = self.telemetry.values_list("start", flat=True).last() or start
        self.start, self.end = start, min(start + SPAN, self.last_start + HOUR)
        nearby = {"start__range": (start - HOUR, self.end)}
        self.hours = {hour.start: hour for hour in self.telemetry.filter(**nearby)}
        self.readings = join(hour.readings for hour in self.hours.values())
        standing = resource.scores.filter(source=source, is_current=True, **nearby)
        self.standing = {score.start: score for score in standing}
        self.terms = JudgedTerms(resource, start, self.end)
        self._method_on = cache(resource.dispatch_method_on)
        self.scores: list[Score] = []
        self.replaced: list[Score] = []
        self.offerless: list[datetime] = []
        self._traces: dict[int, Trace] = {}

    def run(self) -> None:
        new = {start for start, hour in self.hours.items() if hour.awaits_scoring and start < self.end}
        # New readings reach the first ticks of the next hour, and can end a test or a lag of the one before.
        due = {start + step for start in new for step in (-HOUR, 0 * HOUR, HOUR)}
        worked = []
        for start in hours_between(self.start, self.end):
            if start in due and start + HOUR <= self.now:
                worked.append(start)
                if self._score(start):
                    due.add(start + HOUR)

        Score.objects.filter(pk__in=[score.pk for score in self.replaced]).update(is_current=False)
        Score.objects.bulk_create(self.scores)
        self.telemetry.filter(start__in=worked).update(awaits_scoring=False, lacks_offer=False)
        self.telemetry.filter(start__in=self.offerless).update(lacks_offer=True)
        if self.end in due and self.end <= self.last_start:
            # The next batch goes on from here. The hour at `end` may have no readings to put in the queue.
            self.telemetry.filter(start=self.end if self.end in self.hours else self.end - HOUR).update(
                awaits_scoring=True
            )
        if self.source == Source.OFFICIAL:
            scored = [self.standing[start] for start in worked if start in self.standing]
            record_tests(self.resource, scored, self.readings, self._trace_for)
            telling.tell_of_failed_hours(self.replaced, self.scores, now=self.now)
        if self.scores or self.replaced:
            update_historic_score(self.resource, now=self.now)

    def _score(self, start: datetime) -> bool:
        """Score an hour, and say whether the state that it passes on has changed."""
        old, new = self.standing.get(start), self._work_out(start)
        if old and new and all(getattr(old, name) == getattr(new, name) for name in _RESULTS):
            return False
        if old:
            self.replaced.append(self.standing.pop(start))
        if new:
            self.scores.append(new)
            self.standing[start] = new
        return (old and old.carry_out) != (new and new.carry_out)

    def _trace_for(self, start: datetime) -> Trace:
        """Every loaded hour, sampled under the parameters of the hour at `start`."""
        parameters = self.resource.market.rules_at(start).parameters.monitoring
        if (age_s := parameters.max_reading_age_s) not in self._traces:
            period, more_follow = (self.start - HOUR, self.end + HOUR), self.last_start > self.end
            self._traces[age_s] = sample(self.readings, *period, parameters, more_follow=more_follow)
        return self._traces[age_s]

    def _work_out(self, start: datetime) -> Score | None:
        day = self.resource.market.day_of(start)
        rules = self.resource.market.rules_on(day)
        trace = self._trace_for(start).between(start, start + HOUR + rules.lookahead)
        if not trace.known[:TICKS_PER_HOUR].any():
            return None
        terms = self.terms.at(start)
        if terms is None and trace.on_regulation[:TICKS_PER_HOUR].any():
            self.offerless.append(start)
            return None
        previous, last_read = self.standing.get(start - HOUR), start + HOUR if rules.lookahead else start
        own, earlier = self.hours.get(start), self.hours.get(start - HOUR)
        later = self.hours.get(last_read) if rules.lookahead else None
        # Ids, because a month of a fleet spends seconds on Django's checks of related objects.
        score = Score(
            resource=self.resource,
            source=self.source,
            start=start,
            recorded_at=self.now,
            telemetry_id=own.pk if own else None,
            earlier_telemetry_id=earlier.pk if earlier else None,
            later_telemetry_id=later.pk if later else None,
            more_followed=self.last_start > last_read,
            arr_mw_per_min=terms.arr_mw_per_min if terms else None,
            high_limit_mw=terms.high_limit_mw if terms else None,
            low_limit_mw=terms.low_limit_mw if terms else None,
            dispatch_method=self._method_on(day),
            signal=(terms.signal if terms else None) or "",
            carry_in=previous.carry_out if previous else None,
        )
        capability = score.capability or _ANY_CAPABILITY
        detail = rules.trace_hour(trace, capability, score.carry_in)
        result, paid_on = detail.summary, Performance.of(detail.summary)
        score.score = None if result.score is None else paid_on.score
        for part, value in result.parts.items():
            setattr(score, part, rounded(value, 6))
        score.mileage_mw, score.seconds = paid_on.mileage_mw, paid_on.seconds
        score.performing_seconds = round(result.performing_minutes * 60)
        score.coverage, score.failed_at = rounded(result.coverage, 6), result.failed_at
        score.mean_perfect_mw = None if result.mean_perfect_mw is None else rounded(result.mean_perfect_mw, 3)
        score.net_energy_mwh = rounded(result.net_energy_mwh, 6)
        score.packed_intervals = pack_intervals(detail)
        score.carry_out = result.carry
        return score


@transaction.atomic
def score_batch(resource: Resource, source: Source, now: datetime) -> Batch | None:
    """Score from the earliest ended hour that awaits it. None if there is no such hour."""
    resources.lock([resource.pk])
    waiting = current_telemetry(resource, source).filter(awaits_scoring=True, start__lte=now - HOUR)
    if (first := waiting.values_list("start", flat=True).first()) is None:
        return None
    batch = Batch(resource, source, first - HOUR, now)
    batch.run()
    return batch
