"""The market monitor's comparison of inter-temporal opportunity costs (ITO), and its queries."""

from datetime import date
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core.models import Market, Permission, Resource
from core.scoping import visible_to
from core.web.forms import refusals_on
from core.web.pages import find, render_page, requires
from core.web.refusals import NoSuchPage
from core.web.request import PortalRequest, actor_of, posted, today
from offers import charts, tables
from offers.forms import JustificationForm, OutcomeForm, PeriodForm, QuestionForm
from offers.ito import ito_summaries
from offers.models import ItoQuery
from offers.queries import offer_day, offerable
from offers.services import ito_queries
from rules.operating_day import DAY, days_between

USUAL_DAYS = 7


@require_safe
def comparison(request: PortalRequest) -> HttpResponse:
    _require_ito(request.market)
    tomorrow = today(request) + DAY
    form = PeriodForm(
        {"first_date": tomorrow - (USUAL_DAYS - 1) * DAY, "last_date": tomorrow, **request.GET.dict()}
    )
    queries = ItoQuery.objects.filter(resource__market=request.market).select_related("resource")
    context: dict[str, Any] = {"form": form, "queries": tables.ito_queries(visible_to(request.user, queries))}
    if form.is_valid():
        with refusals_on(form):
            period = form.cleaned_data["first_date"], form.cleaned_data["last_date"]
            summaries = ito_summaries(offerable(request.user, request.market), *period)
            days = [day for summary in summaries for day in summary.by_day if day.highest_ito_price]
            days.sort(key=lambda day: (day.highest_ito_price, day.highest_date), reverse=True)
            may_ask = request.user.can(Permission.MONITOR)
            context |= {
                "period": period,
                "chart": charts.ito_by_day(summaries, days_between(*period)),
                "by_resource": tables.ito_comparison(summaries, "resources", may_ask=may_ask),
                "by_day": tables.ito_comparison(days, "days", may_ask=may_ask),
            }
    return render_page(request, "offers/ito.html", context)


@requires(Permission.MONITOR)
def ask(request: PortalRequest, pk: int, day: date) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    _require_ito(resource.market)
    form = QuestionForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            return redirect(
                ito_queries.ask(actor_of(request), resource, day, now=request.now, **form.cleaned_data)
            )
    context = {
        "resource": resource,
        "day": day,
        "form": form,
        "hours": tables.hours(offer_day(resource, day)),
    }
    return render_page(request, "offers/ito_ask.html", context)


def query(request: PortalRequest, pk: int) -> HttpResponse:
    """The monitor's form records the outcome, and anyone else's gives the justification."""
    rows = ItoQuery.objects.select_related(
        "resource__market", "version", "asked_by", "answered_by", "closed_by"
    )
    row, data = find(request, rows, pk=pk), posted(request)
    is_monitor = request.user.can(Permission.MONITOR)
    form: forms.Form = OutcomeForm(data) if is_monitor else JustificationForm(data)
    if form.is_valid():
        with refusals_on(form):
            step = ito_queries.close if is_monitor else ito_queries.answer
            return redirect(step(actor_of(request), row, now=request.now, **form.cleaned_data))
    is_awaited = not row.outcome and (
        is_monitor or (request.user.can(Permission.TRADE) and not row.answered_at)
    )
    context = {
        "query": row,
        "tone": tables.ito_tone(row),
        "form": form if is_awaited or form.is_bound else None,
    }
    return render_page(request, "offers/ito_query.html", context)


def _require_ito(market: Market) -> None:
    if not market.offer_layout.has_ito:
        raise NoSuchPage("Offers in this market have no ITO part.")
