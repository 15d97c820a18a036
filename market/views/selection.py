from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from core.models import Permission, Resource
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, render_page, requires
from core.web.request import PortalRequest, actor_of
from market.forms import HoursForm
from market.models import Award, SelectionRun
from market.queries.selection import current_awards, current_runs
from market.services.selection import request_selection
from rules.operating_day import day_bounds

_RESULT = tables.text(
    "Result",
    lambda award: "Selected" if award.is_selected else "Not selected",
    tone=lambda award: "good" if award.is_selected else "quiet",
)
_AWARD_COLUMNS = [
    _RESULT,
    tables.prose("Why", "get_reason_display"),
    tables.number("Adjusted capacity (MW)", "adjusted_capacity_mw", 2),
    tables.money(
        "Capacity offer ($/MW)", "financial.total_capacity_price", link="offer_version.get_absolute_url"
    ),
    tables.money("Service offer ($/MW)", "service_price"),
    tables.money("Opportunity cost ($)", "opportunity_cost"),
    tables.money("Cost ($)", "cost"),
]


@requires(Permission.READ_ALL)
def selections(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = HoursForm(request.POST if request.method == "POST" else None, market, day)
    if form.is_valid():
        with refusals_on(form):
            return redirect(request_selection(actor_of(request), market, form.starts, now=request.now))
    columns = [
        tables.hour_ending(link=tables.own_page),
        tables.number("Capacity required (MW)", "capacity_required_mw"),
        tables.number("Capacity short (MW)", "capacity_short_mw", 1),
        tables.number("Service short (MW)", "service_short_mw", 1),
        tables.money("Objective ($)", "objective"),
        tables.money("Capacity price ($/MW)", "capacity_price"),
        tables.money("Service price ($/MW)", "service_price"),
        tables.moment("Ran at", "ran_at"),
    ]
    runs = current_runs(market, *day_bounds(day, market.zone))
    table = tables.Table("selections", columns, runs, "No hour of this day has been selected.")
    return render_page(request, "market/selections.html", {"day": day, "form": form, "runs": table})


@require_safe
def selection(request: PortalRequest, pk: int) -> HttpResponse:
    run = find(request, SelectionRun.objects.select_related("market"), pk=pk)
    awards = run.awards.select_related("resource", "offer_version").order_by("-is_selected", "resource__name")
    columns = [
        tables.text("Resource", "resource", link=_hour_url),
        *_AWARD_COLUMNS,
        tables.money("Savings ($)", "savings"),
    ]
    table = tables.Table("awards", columns, awards, "No resource was approved at the time.", page_size=200)
    return render_page(request, "market/selection.html", {"run": run, "awards": table})


@require_safe
def resource_awards(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    market, latest = (
        resource.market,
        resource.awards.filter(start__lte=request.now).order_by("-start").first(),
    )
    day = chosen_day(request, market.day_of(latest.start) if latest else None)
    awards = current_awards(market, *day_bounds(day, market.zone)).filter(resource=resource)
    table = tables.Table(
        "awards",
        [tables.hour_ending(link=_hour_url), *_AWARD_COLUMNS],
        awards.select_related("offer_version"),
        "No hour of this day has been selected yet.",
    )
    return render_page(
        request, "market/resource_awards.html", {"resource": resource, "day": day, "awards": table}
    )


def _hour_url(award: Award) -> str:
    return reverse("resource-hour", args=[award.resource_id, award.start])
