"""What the forward reserve market puts under "What needs you". Trades and results arrive as notices."""

from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.models import Permission
from core.web.attention import Item
from core.web.request import PortalRequest, today
from offers.deadlines import when
from reserves.models import Auction
from reserves.queries.auctions import auction_for, first_assignable_day
from reserves.queries.delivery import forward_day_seen_by
from reserves.queries.shortfalls import shortfall_key, shortfall_warning
from rules.reserves.forward.calendar import nearest_delivery_day


def items(request: PortalRequest) -> Iterator[Item]:
    if not request.market.has_reserves:
        return
    if request.user.can(Permission.OPERATE):
        yield from _for_staff(request)
    elif request.user.participant_id is not None:
        yield from _shortfall(request)


def _shortfall(request: PortalRequest) -> Iterator[Item]:
    """It stays until it is put right or the day closes, but gives way to the notice that says the same."""
    market, day = request.market, first_assignable_day(request.market, request.now)
    forward = forward_day_seen_by(request.user, market, day)
    for participant, holdings in forward.shortfalls().items() if forward else ():
        if not market.notices.filter(key=shortfall_key(market, participant, day), dismissed_at=None).exists():
            yield Item("bad", *shortfall_warning(market, day, holdings))


def _for_staff(request: PortalRequest) -> Iterator[Item]:
    market, day = request.market, nearest_delivery_day(today(request), backward=True)
    for draft in market.reserve_auctions.filter(status=Auction.Status.DRAFT):
        detail = f"Offers are to close at {when(market, draft.closes_at)}."
        yield Item("quiet", f"The {draft} has not been opened", detail, draft.get_absolute_url())
    if auction_for(market, day) and not market.fuel_indices.filter(operating_date=day).exists():
        detail = "It decides how much forward reserve is delivered."
        url = reverse("new-fuel-index", query={"date": day})
        yield Item("warning", f"Enter the fuel index for {formats.day(day)}", detail, url)
