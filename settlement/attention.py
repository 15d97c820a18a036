from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.models import Permission
from core.web.attention import Item
from core.web.request import PortalRequest, today
from market.queries.selection import current_runs
from rules.operating_day import DAY, day_bounds


def items(request: PortalRequest) -> Iterator[Item]:
    market, yesterday = request.market, today(request) - DAY
    if (
        request.user.can(Permission.OPERATE)
        and current_runs(market, *day_bounds(yesterday, market.zone)).exists()
        and not market.settlements.filter(operating_date=yesterday).exists()
    ):
        yield Item("warning", f"{formats.day(yesterday)} is not settled", "", reverse("settlements"))
