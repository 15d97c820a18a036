from django.http import HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe

from core.forms.markets import MarketForm
from core.models import Market, Permission
from core.services import markets
from core.web import tables
from core.web.form_page import FormPage, bound
from core.web.pages import find, render_page, requires
from core.web.request import PortalRequest, posted, today


@require_safe
@requires(Permission.OPERATE)
def market_list(request: PortalRequest) -> HttpResponse:
    columns = [
        tables.prose("Market", "name", link=tables.own_page),
        tables.text("Short name", "slug"),
        tables.prose("Rulebook", "get_rulebook_display", link=lambda row: _in_market("parameters", row)),
        tables.text("Time zone", "time_zone"),
        tables.text("Hourly selection", lambda market: "On" if market.selects_hourly else "Off"),
        tables.text("Reserves", lambda market: "On" if market.has_reserves else "Off"),
    ]
    table = tables.Table("markets", columns, Market.objects.all())
    return render_page(request, "core/markets/list.html", {"market_table": table})


@requires(Permission.OPERATE)
def add_market(request: PortalRequest) -> HttpResponse:
    page = FormPage(
        "Create a market",
        "Create the market",
        "The market is created, and you are now in it.",
        reverse("markets"),
        about="Its short name, rulebook and time zone are fixed once it holds any record.",
        next_url=lambda market: _in_market("home", market),
    )
    form = MarketForm(posted(request), today(request), initial=_values(Market()))
    return page.respond(request, form, bound(request, markets.create_market))


@requires(Permission.OPERATE)
def edit_market(request: PortalRequest, pk: int) -> HttpResponse:
    market = find(request, Market.objects.all(), pk=pk)
    is_in_use = markets.is_in_use(market)
    form = MarketForm(posted(request), today(request), is_in_use=is_in_use, initial=_values(market))
    about = "It holds records, so its short name, rulebook and time zone are fixed." if is_in_use else ""
    page = FormPage(market.name, "Save", "The market is saved.", reverse("markets"), about)
    return page.respond(request, form, bound(request, markets.change_market, market))


def _values(market: Market) -> dict[str, object]:
    return {name: getattr(market, name) for name in MarketForm.base_fields}


def _in_market(url_name: str, market: Market) -> str:
    return reverse(url_name, query={"market": market.slug})
