"""A day's requirements, their overrides, and a participant's share of them."""

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from core import formats
from core.models import Permission
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from market.charts import requirements as charts
from market.charts.benefits import benefits_curves
from market.forms.requirements import OverrideForm, ShareForm
from market.models.requirements import DAY_TYPES
from market.queries.benefits import curves_of
from market.queries.requirements import estimate_shares, needs_of, requirements_on, schedule_on
from market.services.requirements import override_hours
from market.wording import words_of
from rules.operating_day import DAY, day_type


@login_not_required
@require_safe
def requirements(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    rows, schedule = list(requirements_on(request.market, day).values()), schedule_on(request.market, day)
    words, curves = words_of(request.market), curves_of(request.market, rows)
    columns = [
        tables.hour_ending(),
        *(tables.number(str(term), f"{name}_mw") for name, term in words.amounts.items()),
        tables.prose("Reason for override", "override_reason"),
    ]
    context = {
        "day": day,
        "words": words,
        "has_default": any(row.override_reason is None for row in rows) and not schedule,
        "day_type": DAY_TYPES[day_type(day)],
        "schedule": schedule,
        "is_overridden": any(row.override_reason for row in rows),
        "requirements": tables.Table(
            "requirements", columns, rows, "No requirement is published for this day."
        ),
        "chart": charts.requirement_day(rows, words),
        "curves": curves,
        "benefits_chart": benefits_curves(curves),
        "heat_map": charts.heat_map(needs_of(schedule), day_type(day), "capacity"),
    }
    return render_page(request, "market/requirements.html", context)


@requires(Permission.OPERATE)
def override(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    form = OverrideForm(posted(request), request.market, day)
    if form.is_valid():
        with refusals_on(form):
            reason = form.cleaned_data["reason"]
            saved = override_hours(
                actor_of(request), request.market, form.needs, reason=reason, now=request.now
            )
            messages.success(request, f"Changed the requirement of {formats.count(len(saved), 'hour')}.")
            return redirect(reverse("requirements", query={"date": day}))
    return render_page(request, "market/override.html", {"day": day, "form": form})


@require_safe
def share(request: PortalRequest) -> HttpResponse:
    form = ShareForm(
        request.GET if "load_mw" in request.GET else None, initial={"date": today(request) + DAY}
    )
    shares, amounts = [], words_of(request.market).amounts
    if form.is_valid():
        with refusals_on(form):
            asked = form.cleaned_data
            shares = estimate_shares(request.market, asked["date"], asked["load_mw"], asked["system_load_mw"])
    columns = [
        tables.hour_ending(),
        tables.number("Your load (MW)", "load_mw", 1),
        tables.number("System load (MW)", "system_load_mw", 1),
        tables.number("Share (%)", "share_percent", 3),
        *(tables.number(term.worded("Your {}"), f"{name}_mw", 3) for name, term in amounts.items()),
    ]
    table = tables.Table("share", columns, shares, "Give your load forecast to see your share of each hour.")
    return render_page(request, "market/share.html", {"form": form, "shares": table})
