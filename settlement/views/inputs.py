"""The load obligations and reserve hours that a day is settled on."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core import formats
from core.models import Permission
from core.scoping import visible_to
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, render_page
from core.web.request import PortalRequest, actor_of, posted, today
from rules.operating_day import DAY, day_bounds, hours_of
from rules.settlement import Reserve
from settlement.forms import ReserveForm
from settlement.models import LoadObligation, ReserveAward
from settlement.queries.inputs import current_inputs
from settlement.services.reserves import record_reserves
from settlement.tables import STAGE


@require_safe
def loads(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request, today(request) - DAY)
    rows = current_inputs(LoadObligation, request.market, *day_bounds(day, request.market.zone))
    columns = [
        tables.hour_ending(),
        tables.text("Participant", "participant"),
        tables.number("Load (MWh)", "load_mwh", 3),
        STAGE,
    ]
    rows = visible_to(request.user, rows).select_related("participant").order_by("start", "participant__name")
    table = tables.Table("loads", columns, rows, "No load is recorded for this day.", page_size=250)
    return render_page(request, "settlement/inputs.html", {"day": day, "rows": table, "tab": "loads"})


def reserves(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request, today(request) - DAY)
    if request.method == "POST" and not request.user.can(Permission.OPERATE):
        raise PermissionDenied("Only staff may record reserve.")
    resources = visible_to(request.user, market.resources.all())
    form = ReserveForm(resources, hours_of(day, market.zone), posted(request))
    if form.is_valid():
        with refusals_on(form):
            given = form.cleaned_data
            reserve = Reserve(given["reserve_mw"], given["price"])
            hours = {(given["resource"], start): reserve for start in given["starts"]}
            saved = record_reserves(actor_of(request), market, hours, now=request.now)
            messages.success(request, f"Saved {formats.count(saved, 'hour')}.")
            return redirect(request.get_full_path())
    rows = current_inputs(ReserveAward, market, *day_bounds(day, market.zone)).filter(reserve_mw__gt=0)
    columns = [
        tables.hour_ending(),
        tables.text("Resource", "resource"),
        tables.number("Paid as reserve (MW)", "reserve_mw", 3),
        tables.money("Reserve price ($/MWh)", "price"),
    ]
    rows = visible_to(request.user, rows).select_related("resource").order_by("start", "resource__name")
    table = tables.Table("reserves", columns, rows, "No resource was paid as reserve on this day.")
    context = {"day": day, "rows": table, "tab": "reserves", "form": form}
    return render_page(request, "settlement/inputs.html", context)
