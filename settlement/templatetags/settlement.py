from django import template
from django.urls import reverse

from core.web.request import today
from settlement.queries.differences import paid_days

register = template.Library()


@register.simple_tag(takes_context=True)
def statement_tabs(context: template.Context) -> list[tuple[str, str, str]]:
    """The name, label and URL of each tab that applies in this market."""
    request = context["request"]
    market = request.market
    tabs = [
        ("daily", "Daily", "statements", True),
        ("monthly", "Monthly", "monthly-statements", True),
        ("revenue", "Revenue", "revenue", True),
        ("differences", "Differences", "differences", market.is_shadow or paid_days(request.user, market)),
        ("disputes", "Disputes", "disputes", not market.is_shadow),
        ("loads", "Loads", "loads", not market.is_shadow),
        ("reserves", "Reserves", "reserve-awards", market.rules_on(today(request)).takes_reserves),
    ]
    return [(name, label, reverse(url_name)) for name, label, url_name, applies in tabs if applies]
