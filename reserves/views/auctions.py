"""Forward reserve auctions, and the portfolio offers in them."""

from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core.models import Permission
from core.scoping import visible_to
from core.web.form_page import FormPage, bound
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, posted, today
from reserves.forms.forward import AuctionForm, PortfolioForm
from reserves.models import Auction, PortfolioOffer
from reserves.queries.auctions import auctions_seen_by, replays_alike, zone_names
from reserves.services import auctions
from reserves.services.portfolios import submit_portfolio
from reserves.tables import auctions as tables
from reserves.views.guards import find_in_reserves, in_reserve_market
from rules.reserves.forward.calendar import season_of

_TERMS_TEMPLATE = "reserves/forward/auction_terms.html"


@login_not_required
@require_safe
@in_reserve_market
def auction_list(request: PortalRequest) -> HttpResponse:
    rows = auctions_seen_by(request.user).filter(market=request.market)
    return render_page(request, "reserves/forward/auctions.html", {"auctions": tables.auctions(rows)})


@login_not_required
@require_safe
def auction_detail(request: PortalRequest, pk: int) -> HttpResponse:
    auction, user = _find(request, pk), request.user
    of_everyone = user.is_authenticated and user.can(Permission.READ_ALL)
    offers = visible_to(user, auction.offers.filter(is_current=True) if of_everyone else auction.offers.all())
    context: dict[str, Any] = {
        "auction": auction,
        "tone": tables.AUCTION_TONES.get(auction.status, ""),
        "takes_offers": auction.takes_offers_at(request.now),
        "requirements": tables.requirements(auction),
        "offers": tables.portfolio_offers(offers, of_everyone=of_everyone),
    }
    if auction.status == Auction.Status.CLEARED:
        context["prices"] = tables.prices(auction)
        context["awards"] = tables.awards(visible_to(user, auction.awards.all()), of_everyone=of_everyone)
        if of_everyone:
            context["coverage"] = tables.coverage(auction.run.result.coverage, zone_names(auction.market))
    return render_page(request, "reserves/forward/auction.html", context)


@requires(Permission.OPERATE)
@in_reserve_market
def new_auction(request: PortalRequest) -> HttpResponse:
    market = request.market
    held = set(market.reserve_auctions.values_list("season_date", flat=True))
    season = season_of(today(request))
    seasons = [season, season.following, season.following.following]
    form = AuctionForm(posted(request), market, [each for each in seasons if each.first_date not in held], [])

    def save(**values: Any) -> Auction:
        with form.placing_problems():
            create = bound(request, auctions.create_auction, market)
            return create(season_date=values["season_date"], **form.terms())

    page = FormPage(
        "New forward reserve auction",
        "Save the draft",
        "The auction is drafted. Participants see it once you open it.",
        reverse("auctions"),
        next_url=Auction.get_absolute_url,
        template=_TERMS_TEMPLATE,
    )
    return page.respond(request, form, save)


@requires(Permission.OPERATE)
def edit_auction(request: PortalRequest, pk: int) -> HttpResponse:
    auction = _find(request, pk)
    form = AuctionForm(
        posted(request), auction.market, [auction.season], auction.terms, initial=vars(auction)
    )

    def save(**_: Any) -> Auction:
        with form.placing_problems():
            return bound(request, auctions.change_auction, auction)(**form.terms())

    about = "Participants are told of any change." if auction.status == Auction.Status.OPEN else ""
    back_url = auction.get_absolute_url()
    page = FormPage(f"Terms of the {auction}", "Save", "Saved.", back_url, about, template=_TERMS_TEMPLATE)
    return page.respond(request, form, save)


@require_POST
def open_auction(request: PortalRequest, pk: int) -> HttpResponse:
    auction = _find(request, pk)
    with refusals_as_messages(request):
        bound(request, auctions.open_auction, auction)()
        messages.success(request, "The auction is open, and participants have been told.")
    return redirect(auction)


@requires(Permission.OPERATE)
def close_auction(request: PortalRequest, pk: int) -> HttpResponse:
    """It cannot be undone, so it has a page of its own to confirm on."""
    auction = _find(request, pk)
    if request.method != "POST":
        offers = [offer for offer in auction.offers.filter(is_current=True) if offer.blocks]
        return render_page(request, "reserves/forward/close.html", {"auction": auction, "offers": offers})
    with refusals_as_messages(request):
        return redirect(bound(request, auctions.close_auction, auction)())
    return redirect(auction)


@require_POST
@requires(Permission.READ_ALL)
def replay_auction(request: PortalRequest, pk: int) -> HttpResponse:
    auction = find(request, auctions_seen_by(request.user), pk=pk, status=Auction.Status.CLEARED)
    if replays_alike(auction.run):
        messages.success(request, "Clearing the stored inputs again gave the same awards and prices.")
    else:
        messages.error(request, "Clearing the stored inputs again gave a different result. The first stands.")
    return redirect(auction)


@requires(Permission.TRADE)
def edit_portfolio(request: PortalRequest, pk: int) -> HttpResponse:
    auction, participant = _find(request, pk), request.user.participant
    held = visible_to(request.user, auction.offers.filter(is_current=True)).first()
    form = PortfolioForm(posted(request), auction.market, held)
    if form.is_valid():
        with refusals_on(form), form.placing_problems():
            submit = bound(request, submit_portfolio, auction, participant)
            offer = submit(blocks=form.blocks(), based_on=form.cleaned_data["based_on"])
            messages.success(request, "Nothing had changed." if offer == held else f"{offer} is saved.")
            return redirect(offer)
    form.catch_up(held.version if held else 0)
    context = {"auction": auction, "form": form, "takes_offers": auction.takes_offers_at(request.now)}
    return render_page(request, "reserves/forward/portfolio.html", context)


@require_safe
def portfolio_offer(request: PortalRequest, pk: int) -> HttpResponse:
    offers = PortfolioOffer.objects.select_related("auction__market", "participant", "user")
    offer = find_in_reserves(request, offers, pk=pk)
    context = {
        "offer": offer,
        "status": tables.offer_status(offer),
        "takes_offers": offer.auction.takes_offers_at(request.now),
        "blocks": tables.blocks(offer, zone_names(request.market)),
    }
    return render_page(request, "reserves/forward/offer.html", context)


def _find(request: PortalRequest, pk: int) -> Auction:
    return find(request, auctions_seen_by(request.user), pk=pk)
