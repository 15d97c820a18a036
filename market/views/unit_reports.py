"""Staff's reports of how each generator stands."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from core.models import Permission
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, actor_of, posted
from market.forms.selection import UnitReportForm
from market.queries.selection import latest_reports
from market.services.unit_reports import report_state
from market.wording import console_context
from rules.operating_day import day_bounds


@requires(Permission.READ_ALL)
def unit_reports(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = UnitReportForm(posted(request), market, day)
    if form.is_valid():
        with refusals_on(form):
            resource = form.cleaned_data["resource"]
            report_state(actor_of(request), resource, form.starts, form.state, now=request.now)
            messages.success(request, "Reported. It counts from the next run of each hour.")
            return redirect(reverse("unit-reports", query={"date": day}))
    columns = [
        tables.hour_ending(),
        tables.text("Resource", "resource"),
        _yes_or_no("Dispatched for energy", "is_dispatched"),
        _yes_or_no("Sound telemetry", "has_sound_telemetry"),
        tables.number("Output (MW)", "output_mw", 1),
        tables.text("By", "reported_by"),
        tables.moment("Reported", "reported_at"),
    ]
    reports = latest_reports(market, *day_bounds(day, market.zone)).values()
    rows = sorted(reports, key=lambda each: (each.start, each.resource.name))
    table = tables.Table("unit-reports", columns, rows, "No unit's state has been reported for this day.")
    context = {"day": day, "form": form, "reports": table, **console_context(market)}
    return render_page(request, "market/unit_reports.html", context)


def _yes_or_no(heading: str, name: str) -> tables.Column:
    return tables.text(
        heading,
        lambda row: "Yes" if getattr(row, name) else "No",
        tone=lambda row: "good" if getattr(row, name) else "bad",
    )
