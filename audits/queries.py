"""Reads of telemetry and scores, and the envelopes behind a score."""

from datetime import datetime

from django.db.models import QuerySet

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


def detail_of(score: Score) -> HourDetail | None:
    """Work a score out again, sample by sample. None if the resource had no offer to be judged by."""
    if (capability := score.capability) is None:
        return None
    start, rules = score.start, score.market.rules_at(score.start)
    # The first and last ticks of an hour can depend on the readings just outside it.
    neighbours = score.resource.telemetry.filter(
        source=score.source, start__in=[start - HOUR, start + HOUR], recorded_at__lte=score.recorded_at
    )
    as_scored = {hour.start: hour for hour in neighbours.order_by("id")}
    readings = join(hour.readings for hour in [*as_scored.values(), score.telemetry])
    trace = sample(readings, start, start + HOUR, rules.parameters.monitoring)
    return rules.trace_hour(trace, capability, score.carried_in)
