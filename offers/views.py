from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core.models import Permission, Resource
from core.queries import resources_of
from core.scoping import visible_to
from core.web.forms import add_problems, refusals_on
from core.web.pages import chosen_day, find, render_page
from core.web.request import PortalRequest, actor_of
from offers import tables
from offers.changes import DayChange
from offers.forms import DailyOfferForm
from offers.models import OfferVersion
from offers.queries import OfferDay, first_open_day, offer_day, offer_days
from offers.review import review
from offers.services.submitting import submit
from rules.offers import values_of


@require_safe
def desk(request: PortalRequest) -> HttpResponse:
    market = request.market
    day = chosen_day(request, first_open_day(market, request.now))
    resources = [each for each in visible_to(request.user, resources_of(market)) if each.is_approved]
    context = {
        "day": day,
        "closes_at": market.rules_on(day).daily_deadline(day, market.zone),
        "offers": tables.desk(offer_days(resources, day).values()),
    }
    return render_page(request, "offers/desk.html", context)


@require_safe
def next_offer(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.all(), pk=pk)
    return redirect("offer", pk, chosen_day(request, first_open_day(resource.market, request.now)))


def offer(request: PortalRequest, pk: int, day: date) -> HttpResponse:
    """Show and submit a daily offer. An htmx post only checks what has been typed so far."""
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    current = offer_day(resource, day)
    initial = {"etag": current.etag, **(values_of(current.daily) if current.daily else {"ito_price": 0})}
    form = DailyOfferForm(request.POST if request.method == "POST" else None, initial=initial)
    context: dict[str, Any] = {"terms": current.daily, "warnings": []}
    if form.is_bound:
        context = _check(request, form, current)
    if request.htmx:
        return render_page(request, "offers/parts/live_check.html", {"form": form, **context})
    if form.is_valid():
        with refusals_on(form):
            change = DayChange(resource, day, form.terms, etag=form.cleaned_data["etag"])
            submission = submit(actor_of(request), [change], now=request.now)
            messages.success(request, f"Offer accepted. {submission}.")
            return redirect(submission.versions.get())
        # The author has now been shown the newer offer, so submitting again replaces it.
        form.data = {**request.POST.dict(), "etag": current.etag}
    closes_at = resource.market.rules_on(day).daily_deadline(day, resource.market.zone)
    context |= {
        "resource": resource,
        "day": day,
        "offer": current,
        "form": form,
        "closes_at": closes_at,
        "is_editable": request.user.can(Permission.TRADE) and (request.now < closes_at or form.is_bound),
        "versions": tables.versions(resource.offer_versions.select_related("submission__user")),
    }
    return render_page(request, "offers/offer.html", context)


@require_safe
def version(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, OfferVersion.objects.select_related("resource__market", "submission__user"), pk=pk)
    return render_page(request, "offers/version.html", {"version": row, "resource": row.resource})


def _check(request: PortalRequest, form: DailyOfferForm, current: OfferDay) -> dict[str, Any]:
    if not form.is_valid():
        return {}
    terms = form.terms
    check = review([DayChange(current.resource, current.day, terms)], now=request.now)
    add_problems(form, check.problems)
    return {"terms": terms if terms.capacity_mw > 0 else None, "warnings": check.warnings}
