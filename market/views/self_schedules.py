"""Self-schedule requests: a trader sends them, and staff decide them."""

from datetime import datetime
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core.models import Permission, Resource
from core.scoping import visible_to
from core.web import tables
from core.web.form_page import FormPage, bound
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted
from market.forms.self_schedules import DecisionForm, DirectionForm, RequestForm
from market.models import SelfScheduleRequest
from market.queries import self_schedules as queries
from market.services import self_schedules as services
from offers.queries import offerable
from rules.errors import MissingData

_REQUESTS = SelfScheduleRequest.objects.select_related("resource__market", "requested_by")
_TONES = {"pending": "warning", "approved": "good", "refused": "bad", "withdrawn": "quiet"}

_LIMIT_COLUMNS = [
    tables.number("Low limit (MW)", "limits.low_limit_mw", 1),
    tables.number("High limit (MW)", "limits.high_limit_mw", 1),
    tables.number("Response rate (MW/min)", "limits.arr_mw_per_min", 1),
    tables.number("Capacity (MW)", "limits.capacity_mw", 1),
]
_UNIT_COLUMNS = [
    tables.text("Resource", "resource", link="resource.get_absolute_url"),
    tables.text("Now", "state", tone=lambda row: "good" if row.is_self_scheduled else "quiet"),
    *_LIMIT_COLUMNS,
    tables.moment("Must wait until", "free_from"),
]
_ASK_COLUMN = tables.text(
    "Request",
    lambda row: "Change or stop" if row.approved_limits else "Start",
    link=lambda row: reverse("send-self-schedule", args=[row.resource.pk]),
)
_REQUEST_COLUMNS = [
    tables.moment("Sent", "requested_at", link=tables.own_page),
    tables.text("Resource", "resource"),
    tables.text("Request", "get_ask_display"),
    tables.text("Status", "get_status_display", tone=lambda row: _TONES[row.status], link=tables.own_page),
    *_LIMIT_COLUMNS,
    tables.moment("In effect from", "effective_at"),
]


@require_safe
def self_schedules(request: PortalRequest) -> HttpResponse:
    market, rules = request.market, request.market.rules_at(request.now).self_scheduling
    rows = visible_to(request.user, _REQUESTS.filter(resource__market=market))
    units = queries.units_at(market, offerable(request.user, market), request.now) if rules else []
    columns = [*_UNIT_COLUMNS, _ASK_COLUMN] if request.user.can(Permission.TRADE) else _UNIT_COLUMNS
    context = {
        "rules": rules,
        "units": tables.Table("units", columns, units, "There is no approved resource here yet."),
        "requests": tables.Table(
            "self-schedule-requests", _REQUEST_COLUMNS, rows, "No request has been sent."
        ),
    }
    return render_page(request, "market/self_schedules.html", context)


@requires(Permission.TRADE)
def send(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    (unit,) = queries.units_at(resource.market, [resource], request.now)
    page = FormPage(
        f"Self-schedule {resource}",
        "Send to staff",
        "Sent. You will have a notice when staff decide.",
        reverse("self-schedules", query={"market": resource.market.slug}),
        about="A limit that you leave blank keeps the value shown in it.",
        next_url=tables.own_page,
        template="market/send_self_schedule.html",
    )
    form = RequestForm(posted(request), unit)
    return page.respond(request, form, bound(request, services.send_request, resource), unit=unit)


def self_schedule(request: PortalRequest, pk: int) -> HttpResponse:
    row, form = find(request, _REQUESTS, pk=pk), DecisionForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            services.decide_request(actor_of(request), row, now=request.now, **form.cleaned_data)
            messages.success(request, "The participant has been told.")
            return redirect(row)
    holding = queries.self_schedules(row.market, request.now, request.now).holding_at(request.now)
    context = {
        "sent": row,
        "form": form,
        "tone": _TONES[row.status],
        "holds_now": row.limits is not None and holding.get(row.resource_id) == row,
        **(
            _if_approved(row, request.now) if row.is_pending and request.user.can(Permission.READ_ALL) else {}
        ),
    }
    return render_page(request, "market/self_schedule.html", context)


def _if_approved(row: SelfScheduleRequest, now: datetime) -> dict[str, Any]:
    """What approving it now would mean. The total would tell a participant of its rivals."""
    rules = queries.rules_for_requests(row.market, now)
    applies_at = rules.takes_effect_at(now)
    outlook = {"applies_at": applies_at, "applies_at_once": applies_at == now}
    if row.limits is None:
        return outlook
    try:
        room = queries.room_for(row, applies_at)
    except MissingData as refusal:
        return outlook | {"obstacles": refusal.problems}
    return outlook | {"room": room, "obstacles": rules.check_approval(room)}


@require_POST
def withdraw(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, _REQUESTS, pk=pk)
    with refusals_as_messages(request):
        services.withdraw_request(actor_of(request), row, now=request.now)
    return redirect(row)


@requires(Permission.OPERATE)
def direct(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, _REQUESTS, pk=pk)
    page = FormPage(
        f"Direct {row.resource} for reliability",
        "Direct it",
        "Directed. The participant has been told.",
        row.get_absolute_url(),
        about="It is forced in, and those hours settle as directed instead of self-scheduled.",
    )
    return page.respond(
        request, DirectionForm(posted(request)), bound(request, services.direct_for_reliability, row)
    )
