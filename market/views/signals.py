from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpResponse
from django.views.decorators.http import require_safe

from core.web import tables
from core.web.pages import chosen_day, render_page
from core.web.request import PortalRequest
from market.models import SignalMileage
from market.queries.signals import Mileages, signal_mileages
from rules.operating_day import day_bounds, hours_of
from rules.resources import Signal


@login_not_required
@require_safe
def mileage(request: PortalRequest) -> HttpResponse:
    market = request.market
    if not market.rules_at(request.now).usual_mileages:
        raise Http404
    latest = SignalMileage.objects.filter(market=market, is_current=True).order_by("start").last()
    day = chosen_day(request, market.day_of(latest.start) if latest else None)
    mileages = signal_mileages(market, *day_bounds(day, market.zone))
    columns = [column for signal in Signal for column in _columns(mileages, signal)]
    hours = hours_of(day, market.zone)
    table = tables.Table("mileage", [tables.hour_ending(lambda start: start), *columns], hours)
    return render_page(request, "market/mileage.html", {"day": day, "mileage": table})


def _columns(mileages: Mileages, signal: Signal) -> list[tables.Column]:
    return [
        tables.number(f"{signal} mileage (MW/MW)", lambda start: mileages.at(start, signal), 3),
        tables.text(
            f"{signal} source",
            lambda start: "Imported" if mileages.is_imported(start, signal) else "Usual",
            tone=lambda start: "good" if mileages.is_imported(start, signal) else "quiet",
        ),
    ]
