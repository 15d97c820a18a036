"""Bilateral trades of forward reserve obligations."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core.models import Permission
from core.scoping import visible_to
from core.web.form_page import FormPage, bound
from core.web.pages import refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, posted
from reserves.forms.forward import TradeForm
from reserves.models import Trade
from reserves.queries.auctions import first_tradable_day, trade_deadline
from reserves.queries.delivery import forward_day_seen_by
from reserves.services import trades
from reserves.tables import obligations as tables
from reserves.views.guards import find_in_reserves, in_reserve_market


@require_safe
@in_reserve_market
def trade_list(request: PortalRequest) -> HttpResponse:
    market = request.market
    rows = visible_to(request.user, Trade.objects.filter(auction__market=market))
    day = first_tradable_day(market, request.now)
    context = {
        "trades": tables.trades(rows, request.now),
        "day": day,
        "closes_at": trade_deadline(market, day),
    }
    return render_page(request, "reserves/forward/trades.html", context)


@requires(Permission.TRADE)
@in_reserve_market
def new_trade(request: PortalRequest) -> HttpResponse:
    market = request.market
    day = first_tradable_day(market, request.now)
    forward = forward_day_seen_by(request.user, market, day)
    page = FormPage(
        "Propose a trade",
        "Propose it",
        "Proposed. It takes effect when the other side confirms.",
        reverse("reserve-trades"),
        "The buyer takes on the obligation, with its credit and its penalties. Any payment is between you.",
        Trade.get_absolute_url,
        "reserves/forward/new_trade.html",
    )
    return page.respond(
        request,
        TradeForm(posted(request), market, day),
        bound(request, trades.propose_trade, market, request.user.participant),
        day=day,
        held=tables.holdings(forward.worst_holdings() if forward else [], of_everyone=False, is_hourly=False),
    )


@require_safe
def trade_detail(request: PortalRequest, pk: int) -> HttpResponse:
    trade = _find(request, pk)
    status = trade.status_at(request.now)
    context = {
        "trade": trade,
        "status": status,
        "tone": tables.TRADE_TONES.get(status, ""),
        "summary": trades.describe(trade),
        "price": trade.auction.prices.filter(zone=trade.zone, product=trade.product).first(),
    }
    return render_page(request, "reserves/forward/trade.html", context)


@require_POST
def confirm_trade(request: PortalRequest, pk: int) -> HttpResponse:
    trade = _find(request, pk)
    with refusals_as_messages(request):
        bound(request, trades.confirm_trade, trade)()
        messages.success(request, "Confirmed. Check that your assignments still cover your obligations.")
    return redirect(trade)


@require_POST
def cancel_trade(request: PortalRequest, pk: int) -> HttpResponse:
    trade = _find(request, pk)
    with refusals_as_messages(request):
        messages.success(request, f"{trade} is {bound(request, trades.cancel_trade, trade)().status}.")
    return redirect(trade)


def _find(request: PortalRequest, pk: int) -> Trade:
    rows = Trade.objects.select_related("auction__market", "seller", "buyer", "zone")
    return find_in_reserves(request, rows, pk=pk)
