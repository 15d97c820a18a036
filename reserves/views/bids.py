"""Demand bids, demand response blocks and external transactions."""

from collections.abc import Callable, Mapping
from datetime import date
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core import formats
from core.models import Participant, Permission, Resource
from core.scoping import visible_to
from core.web.form_page import FormPage, bound
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, posted
from offers.deadlines import first_open_hour
from offers.queries import energy_curves
from reserves.forms.batches import as_one_entry
from reserves.forms.fields import one_of
from reserves.forms.real_time import BidForm, BlockForm, DemandBidForm, TransactionForm, WithdrawalForm
from reserves.models import DemandBlock, Transaction
from reserves.queries.bids import blocks_between, transactions_between
from reserves.services import bids as services
from reserves.tables import bids as tables
from reserves.views.guards import in_reserve_market
from reserves.views.hours import on_day
from rules.energy_curve import Step
from rules.operating_day import day_bounds, hours_of
from rules.resources import ResourceType

may_bid = requires(Permission.TRADE, Permission.OPERATE)


@require_safe
@in_reserve_market
def bids(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    blocks, transactions = _standing(request, day)
    demands = _own(request, ResourceType.DARD).in_bulk()
    offers = energy_curves(request.market, day, list(demands)).offers.values()
    context = {
        "day": day,
        "demands": tables.demands(list(offers), demands),
        "blocks": tables.blocks(list(blocks)),
        "transactions": tables.transactions(list(transactions), of_everyone=not request.user.participant_id),
    }
    return render_page(request, "reserves/real_time/bids.html", context)


@may_bid
@in_reserve_market
def bid_demand(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    resources = _own(request, ResourceType.DARD)

    def save(resource: Resource, steps: list[dict[str, Any]], **terms: Any) -> None:
        with as_one_entry(operating_date="start"):
            bound(request, services.submit_demand_bid)(
                resource, day, [Step(**each) for each in steps], **terms
            )

    form = DemandBidForm(posted(request), resources, hours_of(day, request.market.zone))
    about = "It is saved as the resource’s energy offer. The resource must also be a reserve unit."
    return _page("Bid for energy", day, about).respond(request, form, save, day=day)


@may_bid
@in_reserve_market
def offer_blocks(request: PortalRequest) -> HttpResponse:
    whose = {"resource": one_of("Resource", _own(request, ResourceType.DEMAND_RESPONSE))}
    about = "Each hour’s first dispatch decides how much of the block is taken, and holds that for the hour."
    return _hourly_page(request, "Offer demand response", about, BlockForm, whose, DemandBlock)


@may_bid
@in_reserve_market
def schedule_transaction(request: PortalRequest) -> HttpResponse:
    own = request.user.participant
    whose = {} if own else {"participant": one_of("Participant", Participant.objects.all())}

    def build(**terms: Any) -> Transaction:
        return Transaction(**{"participant": own, **terms})

    about = "The dispatch may move it within its flexible range, but never turns an import into an export."
    return _hourly_page(request, "Schedule an external transaction", about, TransactionForm, whose, build)


@may_bid
@in_reserve_market
def withdraw(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    standing: dict[str, Any] = {
        f"{bid._meta.model_name}-{bid.pk}": bid for rows in _standing(request, day) for bid in rows
    }
    form = WithdrawalForm(posted(request), standing)

    def save(chosen: list[str]) -> None:
        with as_one_entry(start="chosen"):
            bound(request, services.withdraw_bids)([standing[key] for key in chosen])

    page = FormPage(
        f"Withdraw from {formats.day(day)}",
        "Withdraw",
        "They are withdrawn.",
        on_day("dispatch-bids", day),
        template="reserves/real_time/bid_form.html",
    )
    return page.respond(request, form, save, day=day)


def _hourly_page(
    request: PortalRequest,
    title: str,
    about: str,
    form_class: type[BidForm],
    whose: Mapping[str, forms.Field],
    build: Callable[..., Any],
) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = form_class(posted(request), market, day, first_open_hour(market, request.now), dict(whose))

    def save(first: object, last: object, **terms: Any) -> None:
        with as_one_entry(start="first"):
            bound(request, services.submit_bids, market)(
                [build(start=start, **terms) for start in form.starts]
            )

    return _page(title, day, about).respond(request, form, save, day=day)


def _page(title: str, day: date, about: str) -> FormPage:
    return FormPage(
        f"{title} on {formats.day(day)}",
        "Submit",
        "It is submitted.",
        on_day("dispatch-bids", day),
        about,
        template="reserves/real_time/bid_form.html",
    )


def _own(request: PortalRequest, kind: ResourceType) -> QuerySet[Resource]:
    return visible_to(request.user, request.market.resources.filter(type=kind))


def _standing(request: PortalRequest, day: date) -> tuple[QuerySet[DemandBlock], QuerySet[Transaction]]:
    market, period = request.market, day_bounds(day, request.market.zone)
    return (
        visible_to(request.user, blocks_between(market, *period)),
        visible_to(request.user, transactions_between(market, *period)),
    )
