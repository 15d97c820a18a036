from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core.web import charts, tables
from core.web.pages import chosen_day, render_page
from core.web.request import PortalRequest
from market.models import RegulationPrice
from market.queries.series import regulation_prices
from rules.operating_day import day_bounds


@login_not_required
@require_safe
def prices(request: PortalRequest) -> HttpResponse:
    market = request.market
    posted = RegulationPrice.objects.filter(market=market, is_current=True, start__lte=request.now)
    latest = posted.order_by("-start").first()
    day = chosen_day(request, market.day_of(latest.start) if latest else None)
    rows = list(regulation_prices(market, *day_bounds(day, market.zone)).values())
    columns = [
        tables.hour_ending(),
        tables.money("Capacity price ($/MW)", "capacity_price"),
        tables.money("Service price ($/MW)", "service_price"),
        tables.text("Stage", "get_stage_display"),
        tables.text("Source", lambda price: price.source.capitalize()),
    ]
    hours = charts.hour_labels(row.start for row in rows)
    context = {
        "day": day,
        "prices": tables.Table("prices", columns, rows, "No prices are posted for this day."),
        "chart": charts.Chart(
            "Capacity price by hour",
            [charts.bars("Capacity price", hours, (row.capacity_price for row in rows), 1)],
            {"xaxis": charts.hour_axis(), "yaxis": charts.axis("Capacity price ($/MW)")},
        ),
    }
    return render_page(request, "market/prices.html", context)
