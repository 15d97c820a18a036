"""The home page and the error pages."""

from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from audits import attention as audits_attention
from core import attention as core_attention
from core.api.errors import errors_body
from core.scoping import visible_to
from core.web import tables
from core.web.pages import render_page
from core.web.request import PortalRequest, today
from market import attention as market_attention
from market.queries.requirements import requirements_on
from market.queries.selection import current_awards
from market.queries.series import regulation_prices
from market.wording import words_of
from offers import attention as offers_attention
from offers.deadlines import daily_countdown
from offers.queries import first_open_day
from reserves import attention as reserves_attention
from reserves import forward_attention
from rules.errors import Problem
from rules.operating_day import HOUR, hour_of
from settlement import attention as settlement_attention
from settlement.tables import STATEMENT_COLUMNS

_ATTENTION = [
    offers_attention,
    market_attention,
    core_attention,
    audits_attention,
    reserves_attention,
    forward_attention,
    settlement_attention,
]
_URGENCY = ["bad", "warning", "quiet"]


@login_not_required
@require_safe
def home(request: PortalRequest) -> HttpResponse:
    market, start = request.market, hour_of(request.now)
    context = {
        "start": start,
        "words": words_of(market),
        "requirement": requirements_on(market, today(request)).get(start),
        "price": regulation_prices(market, start, start + HOUR).get(start),
    }
    if not request.user.is_authenticated:
        return render_page(request, "portal/welcome.html", context)
    day = first_open_day(market, request.now)
    items = [item for app in _ATTENTION for item in app.items(request)]
    awards = visible_to(request.user, current_awards(market, start, start + HOUR)).filter(is_selected=True)
    selected = [award for award in awards.select_related("resource") if award.is_assigned_to_the_end]
    figures = words_of(market).figures
    assigned = figures.get("assigned_mw") or figures["cleared_mw"]
    columns = [
        tables.text("Resource", "resource", link="resource.get_absolute_url"),
        tables.number(str(assigned), "adjusted_capacity_mw", 1),
    ]
    statements = visible_to(request.user, market.statements.filter(is_current=True))[:5]
    return render_page(
        request,
        "portal/home.html",
        context
        | {
            "items": sorted(items, key=lambda item: _URGENCY.index(item.tone)),
            "day": day,
            "countdown": daily_countdown(market, day, request.now),
            "selected": tables.Table("regulating", columns, selected, "None this hour."),
            "statements": tables.Table(
                "statements", STATEMENT_COLUMNS, list(statements), "No statement yet."
            ),
        },
    )


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    is_ours = isinstance(exception, BadRequest)
    return _error(
        request, 400, "bad_request", str(exception) if is_ours else "The request could not be read."
    )


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 403, "not_allowed", str(exception) or "Your role may not open this page.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 404, "not_found", "There is nothing at this address, or it is not yours to see.")


def _error(request: HttpRequest, status: int, code: str, message: str) -> HttpResponse:
    if request.path.startswith("/api/"):
        return JsonResponse(errors_body(Problem(code, message)), status=status)
    title = {400: "That did not work", 403: "Not for your role", 404: "Not found"}[status]
    return render(request, "portal/error.html", {"title": title, "message": message}, status=status)
