"""The public price pages, and staff's correction of a price."""

from datetime import date

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_safe

from core.models import Permission
from core.web import tables
from core.web.forms import DayField, refusals_on
from core.web.pages import chosen_day, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from market.charts import prices as charts
from market.forms.prices import CorrectionForm
from market.models import RegulationPrice
from market.queries.corrections import Correction, corrections
from market.queries.series import current, daily_means, intervals_of, regulation_prices
from market.services.prices import correct_prices
from market.tables.prices import SOURCE, STAGE, exact_price, marginal_factor_columns, price_columns
from market.wording import words_of
from rules.operating_day import DAY, day_bounds, day_start, hours_of
from rules.selection_words import SelectionWords

USUAL_DAYS, MOST_DAYS = 30, 366


class PeriodForm(forms.Form):
    date_from = DayField(label="From")
    date_to = DayField(label="To")

    def clean(self) -> None:
        dates = self.cleaned_data
        if not self.errors and not 0 <= (dates["date_to"] - dates["date_from"]).days < MOST_DAYS:
            self.add_error("date_to", f"Choose a period of 1 to {MOST_DAYS} days.")


@login_not_required
@require_safe
def prices(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request, _latest_day(request))
    rows = list(regulation_prices(market, *day_bounds(day, market.zone)).values())
    words = words_of(market)
    interval_columns = [
        tables.moment("Interval start", "start"),
        *price_columns(words),
        tables.text("Stage", "hour.get_stage_display"),
    ]
    context = {
        "day": day,
        "words": words,
        "summary": next(iter(daily_means(market, rows)), None),
        "chart": charts.price_day(rows, hours_of(day, market.zone), words),
        "prices": _day_table(rows, words),
        "is_correctable": any(row.run_id for row in rows),
        "corrections": _corrections_table(corrections(market, *day_bounds(day, market.zone)), words),
        "intervals": tables.Table("five-minute-prices", interval_columns, intervals_of(rows), page_size=24),
    }
    return render_page(request, "market/prices.html", context)


@login_not_required
@require_safe
def history(request: PortalRequest) -> HttpResponse:
    market, last = request.market, _latest_day(request)
    form = PeriodForm({"date_from": last - (USUAL_DAYS - 1) * DAY, "date_to": last, **request.GET.dict()})
    rows, corrected = RegulationPrice.objects.none(), []
    if form.is_valid():
        first, last = form.cleaned_data["date_from"], form.cleaned_data["date_to"]
        period = day_start(first, market.zone), day_start(last + DAY, market.zone)
        rows, corrected = current(RegulationPrice, market, *period), corrections(market, *period)
    # Whole rows are read only for an export.
    days = daily_means(market, rows.values_list("start", "capacity_price", "service_price", named=True))
    words = words_of(market)
    columns = [
        tables.day("Day", "day", link=lambda row: reverse("prices", query={"date": row.day})),
        tables.money(words.capacity_price.worded("Mean {}"), "capacity_price"),
        tables.money(words.capacity_price.worded("Highest {}"), "highest_capacity_price"),
        *(
            [tables.money(words.service_price.worded("Mean {}"), "service_price")]
            if words.service_price
            else []
        ),
        tables.number("Hours posted", "hours"),
    ]
    context = {
        "form": form,
        "chart": charts.price_history(days, words),
        "days": tables.Table("daily-prices", columns, days[::-1], "No prices are posted for this period."),
        "corrections": _corrections_table(corrected, words),
        "hours": tables.Table("hourly-prices", [tables.hour(), *_hourly_columns(words)], rows),
    }
    return render_page(request, "market/price_history.html", context)


@requires(Permission.OPERATE)
def correct(request: PortalRequest) -> HttpResponse:
    market, day = request.market, chosen_day(request, _latest_day(request))
    form = CorrectionForm(posted(request), market, day)
    if form.is_valid():
        with refusals_on(form):
            correct_prices(actor_of(request), market, now=request.now, **form.cleaned_data)
            messages.success(request, "The correction is published. Settle the day again to apply it.")
            return redirect(reverse("prices", query={"date": day}))
    rows = list(regulation_prices(market, *day_bounds(day, market.zone)).values())
    context = {"day": day, "form": form, "prices": _day_table(rows, words_of(market))}
    return render_page(request, "market/correct_prices.html", context)


def _hourly_columns(words: SelectionWords) -> list[tables.Column]:
    return [*price_columns(words), *marginal_factor_columns(words), STAGE, SOURCE]


def _day_table(rows: list[RegulationPrice], words: SelectionWords) -> tables.Table:
    columns = [tables.hour_ending(), *_hourly_columns(words)]
    return tables.Table("prices", columns, rows, "No prices are posted for this day.")


def _corrections_table(rows: list[Correction], words: SelectionWords) -> tables.Table:
    columns = [tables.hour(source="new.start")]
    for name, term in words.prices.items():
        columns += [exact_price(str(term), f"new.{name}"), exact_price(f"{term.name} before", f"old.{name}")]
    columns += [
        tables.prose("Reason", "new.correction_reason"),
        tables.moment("Corrected", "new.recorded_at"),
    ]
    return tables.Table("corrections", columns, rows)


def _latest_day(request: PortalRequest) -> date:
    begun = RegulationPrice.objects.filter(market=request.market, is_current=True, start__lte=request.now)
    latest = begun.order_by("-start").first()
    return request.market.day_of(latest.start) if latest else today(request)
