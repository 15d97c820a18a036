"""Reads of telemetry and scores, and the working behind a score."""

from datetime import date, datetime

from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery

from audits.models import Score, Source, TelemetryHour
from audits.models.scores import HAS_READINGS
from core.models import Market, Resource
from rules.operating_day import HOUR
from rules.scoring import HourDetail
from rules.telemetry import join, sample


def current_telemetry(resource: Resource, source: Source) -> QuerySet[TelemetryHour]:
    return resource.telemetry.filter(source=source, is_current=True).order_by("start")


def official_scores(market: Market, start: datetime, end: datetime) -> QuerySet[Score]:
    """The scores that count for pay."""
    period = Score.objects.filter(resource__market=market, start__gte=start, start__lt=end)
    return period.filter(HAS_READINGS, source=Source.OFFICIAL, is_current=True).defer("carry_in", "carry_out")


def side_by_side(scores: QuerySet[Score]) -> QuerySet[Score]:
    """One current score for each resource and hour, official if there is one, with its `shadow_score`."""
    current = Score.objects.filter(HAS_READINGS, is_current=True)
    same_hour = current.filter(resource=OuterRef("resource"), start=OuterRef("start"))
    has_no_official = ~Exists(same_hour.filter(source=Source.OFFICIAL))
    return (
        scores.filter(Q(source=Source.OFFICIAL) | has_no_official, HAS_READINGS, is_current=True)
        .annotate(shadow_score=Subquery(same_hour.filter(source=Source.SHADOW).values("score")))
        .defer("carry_in", "carry_out", "packed_intervals")
    )


def regulated(scores: QuerySet[Score], start: datetime, end: datetime) -> QuerySet[Score]:
    """The hours on regulation in a period, as `side_by_side` gives them."""
    return side_by_side(scores.filter(start__gte=start, start__lt=end, seconds__gt=0))


def lowest_first(scores: QuerySet[Score], start: datetime, end: datetime) -> QuerySet[Score]:
    return regulated(scores, start, end).select_related("resource__market").order_by("score", "-start", "id")


def last_regulated_day(scores: QuerySet[Score], market: Market, now: datetime) -> date:
    """Today, if none of these hours was on regulation."""
    starts = scores.filter(is_current=True, seconds__gt=0).order_by("start").values_list("start", flat=True)
    return market.day_of(starts.last() or now)


def with_telemetry(scores: QuerySet[Score]) -> QuerySet[Score]:
    """Load the readings that `detail_of` needs along with the scores."""
    return scores.defer(None).select_related("telemetry", "earlier_telemetry", "later_telemetry")


def detail_of(score: Score) -> HourDetail | None:
    """Work a score out again, sample by sample. None if the resource had no offer to be judged by."""
    if (capability := score.capability) is None:
        return None
    start, rules = score.start, score.market.rules_at(score.start)
    readings = join(
        hour.readings for hour in (score.earlier_telemetry, score.telemetry, score.later_telemetry) if hour
    )
    trace = sample(
        readings,
        start,
        start + HOUR + rules.lookahead,
        rules.parameters.monitoring,
        more_follow=score.more_followed,
    )
    return rules.trace_hour(trace, capability, score.carry_in)
