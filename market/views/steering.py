"""What staff feed into selection: instructions, the energy price forecast and the switches."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from core import formats
from core.models import Permission
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted
from market.forms.selection import ForecastForm, InstructionForm, SettingsForm
from market.models import EnergyPrice, Instruction
from market.queries.requirements import by_hour
from market.queries.selection import instructions_during, settings_of
from market.queries.series import current
from market.services import steering as services
from market.services.prices import enter_forecast
from market.tables.prices import STAGE, exact_price
from market.wording import console_context, reads
from rules.operating_day import HOUR, day_bounds
from rules.rulebook.selection import Reading


@requires(Permission.READ_ALL)
def steering(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = InstructionForm(posted(request), market, day)
    if form.is_valid():
        with refusals_on(form):
            services.instruct(actor_of(request), market, now=request.now, **form.cleaned_data)
            messages.success(request, "Issued. It counts from the next run of each hour.")
            return redirect(reverse("steering", query={"date": day}))
    issued = instructions_during(market, *day_bounds(day, market.zone)).select_related(
        "resource", "issued_by"
    )
    columns = [
        tables.text("No.", "pk"),
        tables.text("Instruction", "get_kind_display"),
        tables.text("Resource", "resource"),
        tables.hour("From", "start"),
        tables.hour("To", lambda row: row.end - HOUR),
        tables.money(f"Amount ($/h{' or MW/min' if reads(market, Reading.MINIMUM_ARR) else ''})", "amount"),
        tables.prose("Reason", lambda row: ": ".join(filter(None, [row.get_reason_display(), row.note]))),
        tables.text("By", "issued_by"),
        tables.moment("Withdrawn", "withdrawn_at"),
    ]
    context = {
        "day": day,
        "form": form,
        **console_context(market),
        "standing": [each for each in issued if not each.withdrawn_at],
        "instructions": tables.Table("instructions", columns, list(issued), "Nothing steers this day."),
    }
    return render_page(request, "market/steering.html", context)


@requires(Permission.OPERATE)
@require_POST
def withdraw(request: PortalRequest, pk: int) -> HttpResponse:
    instruction = find(request, Instruction.objects.all(), pk=pk)
    with refusals_as_messages(request):
        services.withdraw(actor_of(request), instruction, now=request.now)
        messages.success(request, "Withdrawn. Runs that used it stand until they are rerun.")
    return redirect(reverse("steering", query={"date": chosen_day(request)}))


@requires(Permission.READ_ALL)
def energy_prices(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = ForecastForm(posted(request), market, day)
    if form.is_valid():
        with refusals_on(form):
            lmps, node = by_hour(form.starts, form.cleaned_data["lmp"], "lmp"), form.cleaned_data["node"]
            changed = enter_forecast(actor_of(request), market, lmps, node=node, now=request.now)
            rest = " The rest had this forecast, or a real-time price." if changed < len(lmps) else ""
            messages.success(request, f"Saved {formats.count(changed, 'hour')}.{rest}")
            return redirect(reverse("energy-prices", query={"date": day}))
    columns = [
        tables.hour_ending(),
        tables.text("Node", lambda row: row.node or "The system"),
        exact_price("LMP ($/MWh)", "lmp"),
        exact_price("Energy component ($/MWh)", "energy_component"),
        STAGE,
    ]
    rows = current(EnergyPrice, market, *day_bounds(day, market.zone)).order_by("node", "start")
    lost = "it" if reads(market, Reading.SYSTEM_ENERGY_PRICE) else "an hour with an energy offer"
    table = tables.Table(
        "energy-prices", columns, rows, f"This day has no energy prices, so {lost} cannot be selected."
    )
    context = {"day": day, "form": form, "prices": table, **console_context(market)}
    return render_page(request, "market/energy_prices.html", context)


@requires(Permission.READ_ALL)
def settings(request: PortalRequest) -> HttpResponse:
    form = SettingsForm(posted(request), instance=settings_of(request.market))
    if form.is_valid():
        with refusals_on(form):
            services.change_settings(actor_of(request), request.market, now=request.now, **form.cleaned_data)
            messages.success(request, "Saved.")
            return redirect("selection-settings")
    context = {"day": chosen_day(request), "form": form, **console_context(request.market)}
    return render_page(request, "market/settings.html", context)
