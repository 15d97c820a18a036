"""The home page, and the way to the markets in which a participant has no stake yet."""

from collections.abc import Iterator
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.db.models import Count
from django.http import HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from audits import attention as audits_attention
from core import attention as core_attention
from core import formats
from core.models import Notice
from core.scoping import visible_to
from core.web import tables
from core.web.attention import Item
from core.web.pages import render_page
from core.web.request import today
from market import attention as market_attention
from market.queries.requirements import requirements_on
from market.queries.selection import current_awards
from market.queries.series import regulation_prices
from market.wording import words_of
from offers import attention as offers_attention
from offers.deadlines import daily_countdown
from offers.queries import first_open_day
from portal.market_choice import FramedRequest
from portal.stakes import Stake
from reserves import attention as reserves_attention
from reserves.models import Auction
from reserves.queries.auctions import assignment_deadline, auction_for, first_assignable_day
from reserves.queries.dispatches import latest_dispatch
from rules.operating_day import HOUR, hour_of
from settlement import attention as settlement_attention
from settlement.tables import STATEMENT_COLUMNS

_ATTENTION = [
    offers_attention,
    market_attention,
    core_attention,
    audits_attention,
    reserves_attention,
    settlement_attention,
]
_URGENCY = ["bad", "warning", "quiet"]


@login_not_required
@require_safe
def home(request: FramedRequest) -> HttpResponse:
    market, stake = request.market, request.markets.stake_in(request.market)
    context: dict[str, Any] = {"start": hour_of(request.now), "has_stake": bool(stake)}
    is_only_in_reserves = Stake.RESERVES in stake and Stake.REGULATION not in stake
    if not market.is_shadow and not is_only_in_reserves:
        context |= _regulation_prices(request)
    if market.has_reserves:
        context["dispatch"] = latest_dispatch(market, request.now)
    if not request.user.is_authenticated:
        return render_page(request, "portal/welcome.html", context)

    if Stake.REGULATION in stake and not market.is_shadow:
        context |= _regulating(request)
    if Stake.RESERVES in stake and market.has_reserves:
        context |= _reserve_deadlines(request)
    items = [item for app in _ATTENTION for item in app.items(request)] + [*_elsewhere(request)]
    statements = list(visible_to(request.user, market.statements.filter(is_current=True))[:5])
    context["items"] = sorted(items, key=lambda item: _URGENCY.index(item.tone))
    context["statements"] = tables.Table("statements", STATEMENT_COLUMNS, statements, "No statement yet.")
    return render_page(request, "portal/home.html", context)


@require_safe
def other_markets(request: FramedRequest) -> HttpResponse:
    return render_page(request, "portal/other_markets.html", {"others": request.markets.others})


def _regulation_prices(request: FramedRequest) -> dict[str, Any]:
    market, start = request.market, hour_of(request.now)
    return {
        "words": words_of(market),
        "requirement": requirements_on(market, today(request)).get(start),
        "price": regulation_prices(market, start, start + HOUR).get(start),
    }


def _regulating(request: FramedRequest) -> dict[str, Any]:
    """The next daily deadline, and who is selected now."""
    market, start = request.market, hour_of(request.now)
    day, figures = first_open_day(market, request.now), words_of(market).figures
    awards = visible_to(request.user, current_awards(market, start, start + HOUR)).filter(is_selected=True)
    selected = [award for award in awards.select_related("resource") if award.is_assigned_to_the_end]
    columns = [
        tables.text("Resource", "resource", link="resource.get_absolute_url"),
        tables.number(str(figures.get("assigned_mw") or figures["cleared_mw"]), "adjusted_capacity_mw", 1),
    ]
    return {
        "day": day,
        "countdown": daily_countdown(market, day, request.now),
        "selected": tables.Table("regulating", columns, selected, "None this hour."),
    }


def _reserve_deadlines(request: FramedRequest) -> dict[str, Any]:
    market, day = request.market, first_assignable_day(request.market, request.now)
    open_auctions = market.reserve_auctions.filter(status=Auction.Status.OPEN, closes_at__gt=request.now)
    return {
        "auction": open_auctions.order_by("closes_at").first(),
        "delivery_day": day,
        "assignments_close_at": assignment_deadline(market, day) if auction_for(market, day) else None,
    }


def _elsewhere(request: FramedRequest) -> Iterator[Item]:
    """A page shows one market, so this says where else notices are waiting."""
    waiting = Notice.objects.filter(participant=request.user.participant_id, dismissed_at=None)
    counts = visible_to(request.user, waiting).exclude(market=request.market).order_by("market")
    for slug, name, count in counts.values_list("market__slug", "market__name").annotate(Count("pk")):
        url = reverse("home", query={"market": slug})
        yield Item("quiet", f"{formats.count(count, 'notice')} in {name}", "", url)
