from datetime import datetime

from django.db.models import F
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from audits.charts import envelope_chart
from audits.models import Score
from audits.queries.scores import detail_of
from audits.tables import RESOURCE, SCORE_COLUMNS, score_tone
from core.models import Resource
from core.scoping import visible_to
from core.web import tables
from core.web.pages import chosen_day, chosen_id, find, render_page
from core.web.request import PortalRequest
from rules.operating_day import HOUR, day_bounds, hours_of


@require_safe
def scores(request: PortalRequest) -> HttpResponse:
    market = request.market
    rows = visible_to(request.user, Score.objects.filter(resource__market=market, is_current=True))
    latest = rows.order_by("-start").first()
    day = chosen_day(request, market.day_of(latest.start) if latest else None)
    start, end = day_bounds(day, market.zone)
    on_day = rows.filter(start__gte=start, start__lt=end).select_related("resource")
    table = tables.Table(
        "scores",
        [RESOURCE, *SCORE_COLUMNS],
        on_day.order_by(F("score").asc(nulls_last=True), "start", "id"),
        "No hour of this day has a score. Hours are scored once they end and their telemetry is in.",
    )
    return render_page(request, "audits/scores.html", {"day": day, "scores": table})


@require_safe
def performance(request: PortalRequest, pk: int, start: datetime | None = None) -> HttpResponse:
    """A resource's page: the envelopes of one hour, by default the latest that it regulated in."""
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    market = resource.market
    # Within an hour the official score sorts before the shadow one.
    current = resource.scores.filter(is_current=True).order_by("-start", "source")
    latest = current.exclude(score=None).first()
    day = (
        market.day_of(start)
        if start
        else chosen_day(request, market.day_of(latest.start) if latest else None)
    )
    hours = hours_of(day, market.zone)
    by_hour = {score.start: score for score in current.filter(start__range=(hours[0], hours[-1])).reverse()}
    start = start or max((each for each, score in by_hour.items() if score.seconds), default=hours[0])

    score = by_hour.get(start)
    if score_id := chosen_id(request, "score"):
        score = find(request, resource.scores.filter(start=start), pk=score_id)
    detail = detail_of(score) if score else None
    context = {
        "resource": resource,
        "day": day,
        "start": start,
        "previous_hour": start - HOUR,
        "next_hour": start + HOUR,
        "strip": [
            (each, by_hour.get(each), score_tone(by_hour[each]) if each in by_hour else "") for each in hours
        ],
        "score": score,
        "chart": envelope_chart(detail) if detail else None,
        "rules": market.rules_on(day),
    }
    return render_page(request, "audits/performance.html", context)
