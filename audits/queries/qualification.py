"""The evidence for a resource's factors and for the end of its test. Only official scores count."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import BigIntegerField, Count, F, Q, QuerySet, Sum
from django.db.models.functions import Cast, Round

from audits.models import Score
from audits.models.scores import ON_RECORD
from audits.queries.audits import rated_tests, rating_of
from core.models import Market, Resource
from core.queries import historic_scores
from rules.operating_day import DAY, SECONDS_PER_HOUR
from rules.resources import capacity_mw
from rules.track_record import Check, Factors, TrackRecord


@dataclass(frozen=True)
class Proposal:
    """`factors` is None if the record of the last `days` is too short."""

    resource: Resource
    days: int
    record: TrackRecord
    factors: Factors | None
    historic_score: Decimal | None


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
    historic = historic_scores(chosen, now)
    return [
        Proposal(
            resource,
            days,
            records[resource.pk],
            rules.propose_factors(records[resource.pk], energy_mwh),
            historic.get(resource.pk),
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


def evidence_to_show(resource: Resource, now: datetime) -> Evidence | None:
    """None once the resource has qualified, where the record behind its proposed factors takes over."""
    is_over = resource.status == Resource.Status.QUALIFIED and resource.market.rules_at(now).proposes_factors
    return None if is_over else evidence_for(resource, now)


def _official() -> QuerySet[Score]:
    return Score.objects.filter(ON_RECORD)


def _records(scores: QuerySet[Score]) -> defaultdict[int, TrackRecord]:
    """`TrackRecord.of` each resource's hours, which are too many to load. Whole numbers add up exactly."""
    by_offer = scores.values_list("resource", "arr_mw_per_min", "high_limit_mw", "low_limit_mw").annotate(
        on_s=Sum("seconds"),
        performing_s=Sum("performing_seconds"),
        scored_us=Sum(_whole("score", 6) * F("seconds"), default=0),
        mileage_kw=Sum(_whole("mileage_mw", 3)),
        failed=Count("start", filter=Q(performing_seconds__lt=F("seconds"))),
        sustained=Count("start", filter=Q(performing_seconds=SECONDS_PER_HOUR)),
        unscored=Count("start", filter=Q(score=None)),
    )
    parts = defaultdict(list)
    for pk, arr, high, low, on_s, performing_s, scored_us, mileage_kw, *counts in by_offer:
        scored_s, mileage_mw = Decimal(scored_us).scaleb(-6), Decimal(mileage_kw).scaleb(-3)
        offered = capacity_mw(arr, high, low) * on_s
        parts[pk].append((on_s, performing_s, scored_s, offered, mileage_mw, *counts))
    totals: dict[int, Any] = {pk: map(sum, zip(*each, strict=True)) for pk, each in parts.items()}
    records = {pk: TrackRecord(*sums) for pk, sums in totals.items()}
    return defaultdict(lambda: TrackRecord.of([]), records)


def _whole(column: str, places: int) -> Cast:
    return Cast(Round(F(column) * 10**places), BigIntegerField())
