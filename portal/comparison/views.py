from datetime import datetime

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_safe

from core.web.forms import refusals_on
from core.web.pages import render_page
from core.web.request import PortalRequest, actor_of, enter_market, posted, today
from portal.comparison import charts, tables
from portal.comparison.forms import ComparisonForm
from portal.comparison.models import Comparison
from portal.comparison.queries import readable, resources_in
from portal.comparison.services import may_compare, request_comparison
from rules.operating_day import DAY
from rules.rulebooks import get_rulebook


def comparisons(request: PortalRequest) -> HttpResponse:
    actor, market = actor_of(request), request.market
    form = ComparisonForm(posted(request), initial={"operating_date": today(request) - DAY})
    if form.is_valid():
        with refusals_on(form):
            return redirect(request_comparison(actor, market, now=request.now, **form.cleaned_data))
    context = {
        "form": form,
        "may_compare": may_compare(actor, market),
        "comparisons": tables.comparisons(readable(request.user).filter(market=market)),
    }
    return render_page(request, "portal/comparison/comparisons.html", context)


@require_safe
def comparison(request: PortalRequest, pk: int) -> HttpResponse:
    found = _find(request, pk)
    days, resources = found.days, list(resources_in(found, request.user))
    context = {
        "comparison": found,
        "translations": [(get_rulebook(day.rulebook), day) for day in days],
        "is_short": any(day.hours_short for day in days),
        "summary": tables.summary(days),
        "hours": tables.hours(found),
        "revenue": tables.revenue(days, resources),
        "selected": tables.selected(days, resources),
        "obstacles": tables.obstacles(days, resources),
        "resource_hours": tables.resource_hours(resources),
        "cost_chart": charts.cost_by_hour(days),
        "price_chart": charts.price_by_hour(days),
        "revenue_chart": charts.revenue_by_resource(days, resources),
    }
    return render_page(request, "portal/comparison/comparison.html", context)


@require_safe
def resource(request: PortalRequest, pk: int, resource_id: int) -> HttpResponse:
    found = _find(request, pk)
    part = get_object_or_404(resources_in(found, request.user), resource=resource_id)
    day = part.parts.get(request.GET.get("rulebook", ""), part.days[0])
    context = {
        "comparison": found,
        "part": part,
        "hours": tables.own_hours(day),
        "chart": charts.revenue_by_hour(part),
    }
    return render_page(request, "portal/comparison/resource.html", context)


@require_safe
def hour(request: PortalRequest, pk: int, start: datetime) -> HttpResponse:
    found = _find(request, pk)
    days, starts = found.days, [each.start for each in found.days[0].hours]
    if start not in starts:
        raise Http404
    number, resources = starts.index(start), list(resources_in(found, request.user))
    context = {
        "comparison": found,
        "start": start,
        "starts": starts,
        "outcomes": [(day.rulebook, day.hours[number]) for day in days],
        "assigned": tables.assigned_in(number, days, resources),
    }
    return render_page(request, "portal/comparison/hour.html", context)


def _find(request: PortalRequest, pk: int) -> Comparison:
    found = get_object_or_404(readable(request.user), pk=pk)
    enter_market(request, found.market)
    return found
