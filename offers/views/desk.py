"""Every resource's offer for a day, and the quick ways to change several."""

from datetime import datetime
from typing import Any
from uuid import uuid4

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from core import formats
from core.models import Permission, Resource
from core.queries import historic_scores
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from offers import tables
from offers.changes import DayChange
from offers.checks import hindrances
from offers.deadlines import daily_countdown, first_open_hour, hourly_deadline, is_day_closed, window_of
from offers.forms import SeveralOffersForm
from offers.queries import OfferDay, energy_curves, first_open_day, offer_days, offerable
from offers.services.submitting import submit
from offers.views.confirming import is_editing, once, review_or_submit
from rules.operating_day import DAY, HOUR, hour_of, hours_of


def desk(request: PortalRequest) -> HttpResponse:
    market, now = request.market, request.now
    resources, tomorrow = offerable(request.user, market), today(request) + DAY
    open_day, open_hour = first_open_day(market, now), first_open_hour(market, now)
    day = chosen_day(request, open_day if is_day_closed(resources, tomorrow, now) else tomorrow)
    if (export := request.GET.get("export")) in ("offers.csv", "offers.xlsx"):
        # The table is a summary. What is exported is the whole day, in the form that imports again.
        return redirect(reverse("offer-export", args=export.split("."), query={"date": day}))
    form = SeveralOffersForm(posted(request), market, day, resources)
    if form.is_bound:
        with refusals_on(form):
            actor_of(request).require(Permission.TRADE)
            if form.is_valid() and not is_editing(request):
                return review_or_submit(request, actor_of(request), lambda: form.changes)

    offers, curves = offer_days(resources, day), energy_curves(market, day)
    scores = historic_scores(resources, now)
    warnings = {
        pk: hindrances(offer.resource, offer.terms, curves, scores, now) for pk, offer in offers.items()
    }
    context = {
        "day": day,
        "layout": market.offer_layout,
        "countdown": daily_countdown(market, day, now),
        "today": today(request),
        "tomorrow": tomorrow,
        "is_closed": is_day_closed(resources, day, now),
        "open_day": open_day,
        "open_day_countdown": daily_countdown(market, open_day, now),
        "open_hour": open_hour,
        "open_hour_closes_at": hourly_deadline(market, open_hour),
        "offers": tables.desk(market.offer_layout, offers.values(), warnings),
        "warnings": [(offers[pk], warning) for pk, found in warnings.items() for warning in found],
        "hours": hours_of(day, market.zone),
        "strips": [(offer, _strip(offer)) for offer in offers.values()],
        "form": form,
        **(_coming_hours(request, resources) if request.user.can(Permission.TRADE) else {}),
    }
    return render_page(request, "offers/desk.html", context)


@require_POST
@requires(Permission.TRADE)
def set_status(request: PortalRequest, pk: int, start: datetime) -> HttpResponse:
    """Pull a resource from one hour, or put it back, with a single press."""
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    available, actor = "restore" in request.POST, actor_of(request)

    def save() -> str:
        change = DayChange(resource, resource.market.day_of(start), edits={start: {"available": available}})
        submission = submit(actor, [change], now=request.now)
        warnings = [warning.message for warning in submission.warned_of]
        status = "available again" if available else "unavailable"
        return " ".join([f"{resource} is {status} for {formats.hour(start)}. {submission}.", *warnings])

    with refusals_as_messages(request):
        messages.success(request, once(request, actor, save))
    return redirect("offers")


def _strip(offer: OfferDay) -> list[tuple[Any, bool]]:
    return [(offer.terms_at(start), start in offer.overrides) for start in offer.hours]


def _coming_hours(request: PortalRequest, resources: list[Resource]) -> dict[str, Any]:
    """This hour and the next, with what each resource offers in them and whether its status is open."""
    starts = [hour_of(request.now), hour_of(request.now) + HOUR]
    offers: list[dict[int, OfferDay]] = [
        offer_days(resources, request.market.day_of(start)) for start in starts
    ]

    def is_open(resource: Resource, start: datetime) -> bool:
        return "available" in window_of(resource, start).open_fields(request.now)

    rows = [
        (
            resource,
            [
                (start, day[resource.pk].terms_at(start), is_open(resource, start))
                for start, day in zip(starts, offers, strict=True)
            ],
        )
        for resource in resources
    ]
    may_pull = any(hour[-1] for _, hours in rows for hour in hours)
    return {"coming_hours": starts, "coming": rows, "may_pull": may_pull, "once": uuid4().hex}
