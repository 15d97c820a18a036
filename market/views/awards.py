"""A participant's view of selection: its own awards, the reasons, break-even prices and what-ifs."""

from datetime import datetime
from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core import formats
from core.models import Market, Resource
from core.scoping import visible_to
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of, posted
from market.charts.benefits import benefits_of
from market.forms.selection import WhatIfForm, trial_fields
from market.models import BreakEven, WhatIf
from market.queries.placings import placings_of
from market.queries.selection import current_awards, settings_of
from market.queries.series import regulation_prices
from market.services import explaining
from market.tables.awards import award_columns, award_facts, result_of, tone_of, why, with_unit
from market.wording import words_of
from rules.offer_layout import OfferField
from rules.offers import values_of
from rules.operating_day import HOUR, day_bounds
from rules.selection_words import SelectionWords

_RESOURCES = Resource.objects.select_related("market", "lead_participant")
_IN_BRIEF = {
    BreakEven.Verdict.ANY_PRICE.value: "Any price",
    BreakEven.Verdict.NO_PRICE.value: "No price",
    BreakEven.Verdict.TIE_AT_ZERO.value: "Only $0",
    BreakEven.Verdict.NOT_COMPETING.value: "Did not compete",
}
_VERDICTS = {
    BreakEven.Verdict.BELOW_PRICE.value: "It wins with {} below",
    BreakEven.Verdict.TIE_AT_ZERO.value: "It wins only with {} of $0",
    BreakEven.Verdict.ANY_PRICE.value: "It wins with {} at any level below the cap",
    BreakEven.Verdict.NO_PRICE.value: "It loses even with {} of $0",
    BreakEven.Verdict.NOT_COMPETING.value: "Its price had no part in the decision",
}


@require_safe
def resource_awards(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, _RESOURCES, pk=pk)
    market, latest = (
        resource.market,
        resource.awards.filter(start__lte=request.now).order_by("-start").first(),
    )
    day = chosen_day(request, market.day_of(latest.start) if latest else None)
    period = day_bounds(day, market.zone)
    awards = list(
        current_awards(market, *period)
        .filter(resource=resource)
        .select_related("offer_version", "run")
        .defer("run__inputs", "run__result")
    )
    prices, may_see = (
        regulation_prices(market, *period),
        explaining.may_see_break_evens(actor_of(request), market),
    )
    kept = BreakEven.objects.filter(resource=resource, run__in=[award.run.opening_id for award in awards])
    briefs = {
        each.run_id: _IN_BRIEF.get(each.verdict) or f"Below {formats.dollars(each.capacity_price)}"
        for each in kept
    }
    words = words_of(market)
    columns = [
        tables.hour_ending(link=tables.own_page),
        tables.text("Result", result_of, tone=tone_of),
        tables.prose("Why", why),
        *award_columns(words),
        tables.money(str(words.capacity_price), lambda award: prices[award.start].capacity_price),
    ]
    if may_see:
        heading = f"Wins with {_an_offer(words)} of"
        columns.append(tables.text(heading, lambda award: briefs.get(award.run.opening_id)))
    ended = [award for award in awards if award.start + HOUR <= request.now]
    context = {
        "resource": resource,
        "day": day,
        "lacks_break_evens": may_see and any(award.run.opening_id not in briefs for award in ended),
        "awards": tables.Table("awards", columns, awards, "No hour of this day has been selected yet."),
    }
    return render_page(request, "market/resource_awards.html", context)


@require_POST
def break_evens(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, _RESOURCES, pk=pk)
    day = chosen_day(request)
    with refusals_as_messages(request):
        return redirect(explaining.request_break_evens(actor_of(request), resource, day, now=request.now))
    return redirect(reverse("resource-awards", args=[pk], query={"date": day}))


def award(request: PortalRequest, pk: int, start: datetime) -> HttpResponse:
    resource, actor, now = find(request, _RESOURCES, pk=pk), actor_of(request), request.now
    market = resource.market
    shown = find(
        request, current_awards(market, start, start + HOUR).select_related("run"), resource=resource
    )
    shown.resource, has_ended = resource, start + HOUR <= now
    tried = visible_to(request.user, resource.what_ifs.filter(run=shown.run.opening_id))
    form = WhatIfForm(posted(request), market.offer_layout, values_of(tried.first() or shown))
    if form.is_valid():
        with refusals_on(form):
            explaining.try_offer(actor, shown, explaining.trial_terms(shown, form.cleaned_data), now=now)
            return redirect(f"{shown.get_absolute_url()}#what-if")
    actual, may_see = explaining.as_offered(shown), explaining.may_see_break_evens(actor, market)
    words, price = words_of(market), regulation_prices(market, start, start + HOUR).get(start)
    break_even = explaining.break_even(actor, shown, now=now) if has_ended and may_see else None
    context = {
        "resource": resource,
        "award": shown,
        "day": market.day_of(start),
        "result": result_of(shown),
        "tone": tone_of(shown),
        "why": why(shown),
        "words": words,
        "facts": award_facts(words, shown),
        "price": price,
        "posted": price
        and {term.name: with_unit(getattr(price, name), term) for name, term in words.prices.items()},
        "verdict": break_even and _VERDICTS[break_even.verdict].format(_an_offer(words)),
        **(benefits_of(shown.run, placings_of(shown.run, [shown])) if shown.signal else {}),
        "has_ended": has_ended,
        "may_see_break_even": may_see,
        "break_even": break_even,
        "allows_what_if": settings_of(market).allows_what_if,
        "did_compete": actual is not None,
        "what_ifs_left": explaining.what_ifs_left(resource, now),
        "form": form,
        "what_ifs": tables.Table("what-ifs", _what_if_columns(market), [actual, *tried] if actual else []),
    }
    return render_page(request, "market/award.html", context)


def _an_offer(words: SelectionWords) -> str:
    name = words.figures["capacity_offer"].in_sentence
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"


def _what_if_columns(market: Market) -> list[tables.Column]:
    layout = market.offer_layout

    def typed(field: OfferField) -> tables.Column:
        def value(row: WhatIf) -> Any:
            return layout.to_values(values_of(row))[field.name]

        if field.choices:
            return tables.text(field.heading, lambda row: field.written(value(row)))
        return tables.number(field.heading, value, 2 if field.is_price else 1)

    return [
        tables.text("Offer", lambda row: f"Tried {formats.moment(row.tried_at)}" if row.pk else "As offered"),
        *map(typed, trial_fields(layout)),
        tables.text(
            "Result",
            lambda row: "Selected" if row.is_selected else "Not selected",
            tone=lambda row: "good" if row.is_selected else "quiet",
        ),
        tables.number("Award (MW)", "adjusted_capacity_mw", 2),
        tables.money("Revenue ($)", "revenue"),
        tables.money("Cost as offered ($)", "cost"),
    ]
