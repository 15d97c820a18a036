from datetime import datetime

from django.core.exceptions import BadRequest, ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from audits import score_tables, tables
from audits.charts import hour_chart
from audits.documents import monthly_pdf
from audits.forms import AdviceForm, RescoreForm, month_from
from audits.hour_lines import lines_of
from audits.models import Score
from audits.queries.advice import advise
from audits.queries.losses import explain
from audits.queries.months import Month, latest_month
from audits.queries.scores import detail_of, last_regulated_day, lowest_first, side_by_side
from audits.services.scoring import request_rescoring
from audits.views.finding import find_resource
from core.queries import historic_scores
from core.scoping import history_visible_to, visible_to
from core.web.downloads import download
from core.web.forms import refusals_on
from core.web.pages import chosen_day, chosen_id, find, render_page
from core.web.request import PortalRequest, actor_of, posted
from core.web.tables import Table
from rules.operating_day import DAY, HOUR, day_start, hours_of

PERIODS = {1: "One day", 7: "7 days", 30: "30 days"}


@require_safe
def scores(request: PortalRequest) -> HttpResponse:
    """The hours of a period, lowest first, under an account of the very lowest."""
    market = request.market
    resources = visible_to(request.user, market.resources.all())
    rows = history_visible_to(request.user, Score.objects.filter(resource__market=market))
    if resource_id := chosen_id(request, "resource"):
        rows = rows.filter(resource__in=resources.filter(pk=resource_id))
    last_date, days = (
        chosen_day(request, last_regulated_day(rows, market, request.now)),
        chosen_id(request, "days") or 7,
    )
    if days not in PERIODS:
        raise BadRequest("A period is 1, 7 or 30 days.")
    first_date = last_date - (days - 1) * DAY
    hours = lowest_first(rows, day_start(first_date, market.zone), day_start(last_date + DAY, market.zone))
    rules = market.rules_on(last_date)
    worst = hours.defer(None).first() if rules.yardstick.gives_score else None
    detail = detail_of(worst) if worst else None
    context = {
        "rules": rules,
        "first_date": first_date,
        "last_date": last_date,
        "days": days,
        "periods": PERIODS,
        "resources": resources,
        "resource_id": resource_id,
        "worst": worst,
        "worst_tone": worst and score_tables.score_tone(worst),
        "explanation": explain(worst, detail) if worst and detail else None,
        "scores": Table(
            "scores",
            [tables.RESOURCE, *score_tables.score_columns(rules.yardstick)],
            hours,
            "No hour of this period has a score. Hours are scored once they end and their telemetry is in."
            if rules.yardstick.gives_score
            else "No hour of this period was on regulation. Each shows once it ends and its telemetry is in.",
        ),
    }
    return render_page(request, "audits/scores.html", context)


@require_safe
def performance(request: PortalRequest, pk: int, start: datetime | None = None) -> HttpResponse:
    """A resource's page: one hour in detail, by default the latest that it regulated in."""
    resource = find_resource(request, pk)
    market = resource.market
    if start:
        day = market.day_of(start)
    else:
        day = chosen_day(request, last_regulated_day(resource.scores.all(), market, request.now))
    hours = hours_of(day, market.zone)
    on_day = side_by_side(resource.scores.filter(start__range=(hours[0], hours[-1])))
    by_hour = {score.start: score for score in on_day}
    start = start or max((each for each, score in by_hour.items() if score.seconds), default=hours[0])

    # The current official score comes first, then the current shadow one, then those that were replaced.
    versions = resource.scores.filter(start=start).order_by("-is_current", "source", "-id")
    score_id = chosen_id(request, "score")
    score = find(request, versions, pk=score_id) if score_id else versions.filter(is_current=True).first()
    detail = detail_of(score) if score else None
    explanation = explain(score, detail) if score and detail else None
    rules, capability = market.rules_on(day), score and score.capability
    yardstick = rules.yardstick
    others = [each for each in versions if each != score]
    context = {
        "resource": resource,
        "day": day,
        "start": start,
        "previous_hour": start - HOUR,
        "next_hour": start + HOUR,
        "strip": [
            (each, by_hour.get(each), each in by_hour and score_tables.score_tone(by_hour[each]))
            for each in hours
        ],
        "score": score,
        "counterpart": next(
            (each for each in others if score and each.is_current and each.source != score.source), None
        ),
        "chart": hour_chart(detail, lines_of(detail, capability, yardstick))
        if detail and capability
        else None,
        "explanation": explanation,
        "losses": Table(
            "losses", score_tables.loss_columns(yardstick), explanation.losses if explanation else []
        ),
        "intervals": Table(
            "intervals", score_tables.interval_columns(yardstick), score.intervals if score else []
        ),
        "versions": Table("versions", score_tables.version_columns(yardstick), versions) if others else None,
        "lacks_offer": not score and resource.telemetry.filter(start=start, lacks_offer=True).exists(),
        "windows": Table("windows", score_tables.WINDOW_COLUMNS, detail.windows)
        if detail and detail.windows
        else None,
        "samples": score_tables.samples_table(detail) if detail else None,
        "historic_score": historic_scores([resource], request.now).get(resource.pk),
        "rules": rules,
    }
    return render_page(request, "audits/performance.html", context)


def calendar(request: PortalRequest, pk: int) -> HttpResponse:
    month = _chosen_month(request, pk)
    whole_month = {"first_date": month.first_date, "last_date": month.last_date}
    form = RescoreForm(posted(request), initial=whole_month)
    if form.is_valid():
        with refusals_on(form):
            return redirect(
                request_rescoring(actor_of(request), month.resource, now=request.now, **form.cleaned_data)
            )
    context = {
        "resource": month.resource,
        "month": month,
        "days": score_tables.days_table(month),
        "rules": month.rules,
        "form": form,
    }
    return render_page(request, "audits/calendar.html", context)


@require_safe
def month_pdf(request: PortalRequest, pk: int) -> HttpResponse:
    month = _chosen_month(request, pk)
    return download(monthly_pdf(month, request.now), month.title, "pdf")


@require_safe
def offer_advice(request: PortalRequest, pk: int) -> HttpResponse:
    resource, advice = find_resource(request, pk), None
    rules = resource.market.rules_at(request.now)
    form = AdviceForm(request.GET, rules)
    if form.is_valid():
        with refusals_on(form):
            advice = advise(resource, now=request.now, **form.cleaned_data)
    outcomes = Table(
        "offers", score_tables.outcome_columns(rules.yardstick), advice.outcomes if advice else []
    )
    context = {"resource": resource, "form": form, "advice": advice, "outcomes": outcomes, "rules": rules}
    return render_page(request, "audits/advice.html", context)


def _chosen_month(request: PortalRequest, pk: int) -> Month:
    resource, text = find_resource(request, pk), request.GET.get("month")
    try:
        return Month(resource, month_from(text) if text else latest_month(resource, request.now))
    except ValidationError:
        raise BadRequest("The month must be written like 2026-05, in the years 2000 to 2099.") from None
