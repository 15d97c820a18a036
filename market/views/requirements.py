from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from core import formats
from core.models import Permission
from core.web import charts, tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, actor_of
from market.forms import OverrideForm
from market.queries.requirements import requirements_on, schedule_on
from market.services.requirements import override_hours


@login_not_required
@require_safe
def requirements(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    rows = list(requirements_on(request.market, day).values())
    columns = [
        tables.hour_ending(),
        tables.number("Capacity (MW)", "capacity_mw"),
        tables.number("Service (MW)", "service_mw"),
        tables.prose("Override", "override_reason"),
    ]
    hours = charts.hour_labels(row.start for row in rows)
    context = {
        "day": day,
        "schedule": schedule_on(request.market, day),
        "requirements": tables.Table(
            "requirements", columns, rows, "No requirement is published for this day."
        ),
        "chart": charts.Chart(
            "Capacity requirement by hour",
            [charts.bars("Capacity", hours, (row.capacity_mw for row in rows), 1)],
            {"xaxis": charts.hour_axis(), "yaxis": charts.axis("Capacity (MW)")},
        ),
    }
    return render_page(request, "market/requirements.html", context)


@requires(Permission.OPERATE)
def override(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    form = OverrideForm(request.POST if request.method == "POST" else None, request.market, day)
    if form.is_valid():
        with refusals_on(form):
            reason = form.cleaned_data["reason"]
            saved = override_hours(
                actor_of(request), request.market, form.needs, reason=reason, now=request.now
            )
            messages.success(request, f"Published {formats.count(len(saved), 'hour')}.")
            return redirect(reverse("requirements", query={"date": day}))
    return render_page(request, "market/override.html", {"day": day, "form": form})
