"""The guided path from an empty portal to a shadow statement."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from core.models import Market, Permission, Resource
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from offers.queries import offer_day
from rules.rulebooks import RULEBOOKS, get_rulebook
from settlement.own_offers import as_typed
from settlement.queries.shadow import progress_of
from settlement.services.settling import MOST_DAYS, request_settlement
from settlement.services.shadow import add_own_resource, record_own_offer
from settlement.shadow_forms import OwnResourceForm, OwnTermsForm
from settlement.tables import STATEMENT_COLUMNS


@requires(Permission.OPERATE)
def guide(request: PortalRequest) -> HttpResponse:
    market = request.market
    progress = progress_of(market, now=request.now)
    if request.method == "POST":
        if not progress.due_days:
            messages.info(request, "Every day that has telemetry is already settled.")
            return _to_guide(market)
        with refusals_as_messages(request):
            days = progress.due_days[-MOST_DAYS:]
            return redirect(request_settlement(actor_of(request), market, days, now=request.now))
    rows = market.statements.filter(is_current=True)
    statements = tables.Table("statements", STATEMENT_COLUMNS, rows, page_size=7)
    context = {"progress": progress, "statements": statements, "rules": market.rules_on(today(request))}
    return render_page(request, "settlement/shadow.html", context)


@requires(Permission.OPERATE)
def add_resource(request: PortalRequest) -> HttpResponse:
    market = request.market
    first = market.resources.first() if market.is_shadow else None
    initial = {"rulebook": market.rulebook, "company": first.lead_participant if first else ""}
    # Choosing another rulebook draws the form again, with what has been typed so far.
    chosen = (request.POST or request.GET).get("rulebook", "")
    rules = get_rulebook(chosen if chosen in RULEBOOKS else market.rulebook)
    form = OwnResourceForm(rules, posted(request), initial=initial | request.GET.dict())
    if form.is_valid():
        with refusals_on(form):
            resource = add_own_resource(
                actor_of(request), market, terms=form.terms, now=request.now, **form.details
            )
            messages.success(request, f"Added {resource}.")
            return _to_guide(resource.market)
    return render_page(request, "settlement/own_resource.html", {"form": form})


@requires(Permission.OPERATE)
def change_offer(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    offer = offer_day(resource, today(request))
    layout, initial = resource.market.offer_layout, {}
    if offer.daily and offer.daily_version:
        initial = as_typed(layout, offer.daily) | {"since": offer.daily_version.operating_date}
    form = OwnTermsForm(layout, posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            since = form.cleaned_data["since"]
            record_own_offer(actor_of(request), resource, form.terms, since=since, now=request.now)
            messages.success(request, f"Saved the offer of {resource}. Settle again to apply it.")
            return _to_guide(resource.market)
    return render_page(request, "settlement/own_resource.html", {"form": form, "resource": resource})


def _to_guide(market: Market) -> HttpResponse:
    return redirect(reverse("shadow", query={"market": market.slug}))
