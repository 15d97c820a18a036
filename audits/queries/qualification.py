"""The evidence for a resource's factors and for the end of its test. Only official scores count."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from django.db.models import QuerySet

from audits.models import Score, Source
from audits.queries.audits import rated_tests, rating_of
from audits.queries.scores import HAS_READINGS
from core.models import Market, Resource
from rules.operating_day import DAY
from rules.resources import capacity_mw
from rules.track_record import Check, Factors, TrackRecord


@dataclass(frozen=True)
class Proposal:
    """`factors` is None if the record of the last `days` is too short."""

    resource: Resource
    days: int
    record: TrackRecord
    factors: Factors | None


@dataclass(frozen=True)
class Evidence:
    """All that a resource has done since it first regulated."""

    since_at: datetime | None
    record: TrackRecord
    checks: list[Check]

    @property
    def is_met(self) -> bool:
        return all(check.is_met for check in self.checks)


def proposals(
    market: Market, resources: Iterable[Resource], *, energy_mwh: Decimal | None = None, now: datetime
) -> list[Proposal]:
    chosen, rules = list(resources), market.rules_at(now)
    days = rules.parameters.audit.factor_days
    records = _records(_official().filter(resource__in=chosen, start__gte=now - days * DAY, start__lt=now))
    return [
        Proposal(
            resource, days, records[resource.pk], rules.propose_factors(records[resource.pk], energy_mwh)
        )
        for resource in chosen
    ]


def proposal_for(resource: Resource, *, energy_mwh: Decimal | None = None, now: datetime) -> Proposal:
    return proposals(resource.market, [resource], energy_mwh=energy_mwh, now=now)[0]


def evidence_for(resource: Resource, now: datetime) -> Evidence:
    rules, scores = resource.market.rules_at(now), _official().filter(resource=resource)
    record, rating = _records(scores)[resource.pk], rating_of(rated_tests(resource, rules), rules)
    since_at = scores.order_by("start").values_list("start", flat=True).first()
    return Evidence(since_at, record, rules.qualification_checks(record, rating))


class _Hour(NamedTuple):
    """A fleet's month is too many rows to load as models."""

    resource_id: int
    seconds: int
    performing_seconds: int
    score: Decimal
    mileage_mw: Decimal
    arr_mw_per_min: Decimal
    high_limit_mw: Decimal
    low_limit_mw: Decimal

    @property
    def capacity_mw(self) -> Decimal:
        return capacity_mw(self.arr_mw_per_min, self.high_limit_mw, self.low_limit_mw)


def _official() -> QuerySet[Score]:
    return Score.objects.filter(HAS_READINGS, source=Source.OFFICIAL, is_current=True, seconds__gt=0)


def _records(scores: QuerySet[Score]) -> defaultdict[int, TrackRecord]:
    hours = defaultdict(list)
    for hour in map(_Hour._make, scores.values_list(*_Hour._fields)):
        hours[hour.resource_id].append(hour)
    return defaultdict(lambda: TrackRecord.of([]), {pk: TrackRecord.of(each) for pk, each in hours.items()})
