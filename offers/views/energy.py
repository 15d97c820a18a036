from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import redirect

from core import formats
from core.models import Permission, Resource
from core.queries import historic_scores
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, render_page
from core.web.request import PortalRequest, actor_of, posted, today
from offers import charts, tables
from offers.checks import hindrances
from offers.forms import EnergyOfferForm
from offers.queries import energy_curves, offer_day
from offers.services.energy import EnergyChange, submit_energy_offers
from rules.energy_curve import EnergyCurve
from rules.money import plain
from rules.operating_day import DAY, hours_of


def energy_offers(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(
        request, Resource.objects.select_related("market").prefetch_related("audited_limits"), pk=pk
    )
    market, day = resource.market, chosen_day(request, today(request) + DAY)
    curves = energy_curves(market, day, [pk])
    daily = curves.at(pk, None)
    form = EnergyOfferForm(posted(request), market, day, initial=_initial(daily))
    if form.is_bound:
        with refusals_on(form):
            actor_of(request).require(Permission.TRADE, Permission.OPERATE)
            if form.is_valid():
                changes = [EnergyChange(resource, day, form.curve, row) for row in form.rows]
                saved = submit_energy_offers(actor_of(request), changes, now=request.now)
                messages.success(
                    request,
                    f"Saved {formats.count(len(saved), 'energy offer')}."
                    if saved
                    else "That is already in place.",
                )
                return redirect(request.get_full_path())
    held = [
        curves.offers[pk, row] for row in (None, *hours_of(day, market.zone)) if (pk, row) in curves.offers
    ]
    prefetch_related_objects(held, "user")
    scores = historic_scores([resource], request.now)
    context = {
        "resource": resource,
        "day": day,
        "form": form,
        "offers": tables.energy_offers(held, market.zone),
        "chart": charts.energy_curve(daily) if daily else None,
        "warnings": hindrances(resource, offer_day(resource, day).terms, curves, scores, request.now),
    }
    return render_page(request, "offers/energy.html", context)


def _initial(curve: EnergyCurve | None) -> dict[str, str]:
    if curve is None:
        return {"first": "daily"}
    steps = "\n".join(f"{plain(step.up_to_mw)} {plain(step.price)}" for step in curve.steps)
    return {
        "first": "daily",
        "eco_min_mw": plain(curve.eco_min_mw),
        "eco_max_mw": plain(curve.eco_max_mw),
        "steps": steps,
    }
