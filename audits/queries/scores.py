"""Reads of telemetry and scores, and the envelopes behind a score."""

from datetime import datetime

from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery

from audits.models import Score, Source, TelemetryHour
from core.models import Market, Resource
from rules.operating_day import HOUR
from rules.scoring import HourDetail
from rules.telemetry import join, sample


def current_telemetry(resource: Resource, source: Source) -> QuerySet[TelemetryHour]:
    return resource.telemetry.filter(source=source, is_current=True).order_by("start")


def official_scores(market: Market, start: datetime, end: datetime) -> QuerySet[Score]:
    """The scores that count for pay."""
    return Score.objects.filter(
        resource__market=market, source=Source.OFFICIAL, is_current=True, start__gte=start, start__lt=end
    ).defer("carry_in", "carry_out")


def side_by_side(scores: QuerySet[Score]) -> QuerySet[Score]:
    """One current score for each resource and hour, official if there is one, with its `shadow_score`."""
    same_hour = Score.objects.filter(resource=OuterRef("resource"), start=OuterRef("start"), is_current=True)
    has_no_official = ~Exists(same_hour.filter(source=Source.OFFICIAL))
    return (
        scores.filter(Q(source=Source.OFFICIAL) | has_no_official, is_current=True)
        .annotate(shadow_score=Subquery(same_hour.filter(source=Source.SHADOW).values("score")))
        .defer("carry_in", "carry_out", "packed_intervals")
    )


def lowest_first(scores: QuerySet[Score], start: datetime, end: datetime) -> QuerySet[Score]:
    """The hours on regulation in a period, as `side_by_side` gives them."""
    regulated = scores.filter(start__gte=start, start__lt=end, seconds__gt=0)
    return side_by_side(regulated).select_related("resource__market").order_by("score", "-start", "id")


def with_telemetry(scores: QuerySet[Score]) -> QuerySet[Score]:
    """Load all that `detail_of` reads."""
    return scores.defer(None).select_related("resource__market", "telemetry", "earlier_telemetry")


def detail_of(score: Score) -> HourDetail | None:
    """Work a score out again, sample by sample. None if the resource had no offer to be judged by."""
    if (capability := score.capability) is None:
        return None
    start, rules = score.start, score.market.rules_at(score.start)
    readings = join(hour.readings for hour in (score.earlier_telemetry, score.telemetry) if hour)
    trace = sample(
        readings, start, start + HOUR, rules.parameters.monitoring, more_follow=score.more_followed
    )
    return rules.trace_hour(trace, capability, score.carried_in)
