"""The operator's console: a day's hours, and one run in full."""

from dataclasses import dataclass
from datetime import datetime

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core import formats
from core.models import Permission
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, render_page, requires
from core.web.request import PortalRequest, actor_of, posted
from market.charts.benefits import benefits_of
from market.charts.supply import supply_curve
from market.entrants import DayInputs
from market.forms.selection import ReplacementForm, RunForm
from market.models import RegulationPrice, SelectionRun, Stage
from market.queries.placings import placings_of, price_setters
from market.queries.replay import replay_differences
from market.queries.selection import current_runs
from market.queries.series import awaiting_final, regulation_prices
from market.run_inputs import RunInputs, stored_result
from market.services.prices import finalize_prices
from market.services.replacements import add_replacement
from market.services.selection import request_selection
from market.tables.awards import placing_columns, result_of, tone_of, why
from market.tables.prices import price_columns
from market.wording import console_context, words_of
from rules.operating_day import day_bounds, hour_of, hours_of

_RUNS = SelectionRun.objects.select_related("market", "ran_by")


@dataclass(frozen=True)
class _Hour:
    start: datetime
    status: str
    tone: str
    remark: str = ""
    run: SelectionRun | None = None
    price: RegulationPrice | None = None


@requires(Permission.READ_ALL)
def selections(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request)
    form = RunForm(posted(request), market, day, until=hour_of(request.now))
    if form.is_valid():
        with refusals_on(form):
            rerun = form.cleaned_data["rerun"]
            return redirect(
                request_selection(actor_of(request), market, form.starts, rerun=rerun, now=request.now)
            )
    start, end = day_bounds(day, market.zone)
    runs, prices = (
        {run.start: run for run in current_runs(market, start, end)},
        regulation_prices(market, start, end),
    )
    hours = hours_of(day, market.zone)
    inputs = DayInputs(market, day) if len(runs) < len(hours) else None
    rows = [
        _unselected(inputs, hour, request.now)
        if inputs and hour not in runs
        else _selected(runs[hour], prices.get(hour))
        for hour in hours
    ]
    words = words_of(market)
    columns = [
        tables.hour_ending(link="run.get_absolute_url"),
        tables.text("Status", "status", tone=lambda row: row.tone),
        tables.number(words.capacity.worded("{} required"), "run.capacity_required_mw"),
        *(
            tables.number(term.worded("{} short"), f"run.{name}_short_mw", 1)
            for name, term in words.amounts.items()
        ),
        tables.money(str(words.objective), "run.objective"),
        *price_columns(words, "price"),
        tables.text("Prices", "price.get_stage_display"),
        tables.prose("Remark", "remark"),
    ]
    context = {
        "day": day,
        "form": form,
        **console_context(market),
        "alerts": market.input_alerts.filter(resolved_at=None),
        "awaiting_final": awaiting_final(market, request.now).filter(start__gte=start, start__lt=end).count(),
        "hours": tables.Table("selections", columns, rows),
    }
    return render_page(request, "market/selections.html", context)


@requires(Permission.OPERATE)
@require_POST
def finalize(request: PortalRequest) -> HttpResponse:
    day = chosen_day(request)
    count = finalize_prices(actor_of(request), request.market, day, now=request.now)
    messages.success(request, f"Made the prices of {formats.count(count, 'hour')} final.")
    return redirect(reverse("selections", query={"date": day}))


@require_safe
def selection(request: PortalRequest, pk: int) -> HttpResponse:
    run = find(request, _RUNS, pk=pk)
    return _show(request, run, ReplacementForm(None, run))


@requires(Permission.OPERATE)
@require_POST
def rerun(request: PortalRequest, pk: int) -> HttpResponse:
    run = find(request, _RUNS, pk=pk)
    return redirect(request_selection(actor_of(request), run.market, [run.start], now=request.now))


@require_POST
def replay(request: PortalRequest, pk: int) -> HttpResponse:
    run = find(request, _RUNS, pk=pk)
    if differing := replay_differences(run):
        messages.error(request, f"The replay differs from the stored result in: {', '.join(differing)}.")
    else:
        messages.success(request, "The stored inputs gave exactly the same selection, savings and prices.")
    return redirect(run)


@requires(Permission.OPERATE)
@require_POST
def replace(request: PortalRequest, pk: int) -> HttpResponse:
    run = find(request, _RUNS, pk=pk)
    form = ReplacementForm(request.POST, run)
    if run.start != hour_of(request.now):
        messages.error(request, "A replacement can be added only while the hour is under way.")
        return redirect(run)
    if form.is_valid():
        with refusals_on(form):
            return redirect(add_replacement(actor_of(request), now=request.now, **form.cleaned_data))
    return _show(request, run, form)


def _show(request: PortalRequest, run: SelectionRun, form: ReplacementForm) -> HttpResponse:
    words = words_of(run.market)
    placings = placings_of(
        run, run.awards.select_related("resource", "offer_version").order_by("resource__name")
    )
    columns = [
        tables.text("Resource", "award.resource", link="award.get_absolute_url"),
        tables.text("Result", lambda row: result_of(row.award), tone=lambda row: tone_of(row.award)),
        tables.prose("Why", lambda row: why(row.award)),
        *placing_columns(words),
    ]
    history_columns = [
        tables.text("Run", "pk", link=tables.own_page),
        tables.text("Kind", "get_kind_display"),
        tables.moment("Ran at", "ran_at"),
        tables.text("By", lambda each: each.ran_by or "The schedule"),
        *price_columns(words),
    ]
    history = _RUNS.filter(market=run.market, start=run.start).defer("inputs", "result")
    price = regulation_prices(run.market, run.start, run.end)[run.start]
    is_closed = price.stage == Stage.FINAL or (run.continues_id and run.end <= request.now)
    context = {
        "run": run,
        "words": words,
        **console_context(run.market),
        "total_price": run.capacity_price + run.service_price,
        "interim_price": stored_result(run).interim_price,
        "can_rerun": run.is_current and not is_closed,
        "day": run.market.day_of(run.start),
        "requirement": RunInputs.of(run).requirement,
        "current": history.filter(is_current=True).first(),
        "setters": price_setters(placings),
        "is_under_way": run.start <= request.now < run.end,
        "form": form,
        "chart": supply_curve(placings, run.capacity_required_mw, words),
        **benefits_of(run, placings),
        "awards": tables.Table("awards", columns, placings, "No resource was approved.", page_size=200),
        "history": tables.Table("runs", history_columns, history),
    }
    return render_page(request, "market/selection.html", context)


def _selected(run: SelectionRun, price: RegulationPrice | None) -> _Hour:
    remarks = ["Changed within the hour."] if run.continues_id else []
    status, tone = ("Short", "warning") if run.is_short else ("Selected", "good")
    return _Hour(run.start, status, tone, " ".join([*remarks, *run.notes]), run, price)


def _unselected(inputs: DayInputs, start: datetime, now: datetime) -> _Hour:
    is_due = now >= inputs.rules.hourly_deadline(start)
    if missing := inputs.missing(start, inputs.entrants(start, {})):
        return _Hour(
            start, "Lacks inputs", "bad" if is_due else "warning", f"It needs {' and '.join(missing)}."
        )
    return _Hour(start, "Not selected", "bad") if is_due else _Hour(start, "Ready", "quiet")
