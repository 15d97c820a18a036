"""What reserves put under "What needs you". Trades, results and missing inputs arrive as notices."""

from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.models import Permission
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest, today
from offers.deadlines import when
from reserves.five_minutes import interval_of
from reserves.models import Auction
from reserves.queries.auctions import auction_for, first_assignable_day
from reserves.queries.conditions import units_of
from reserves.queries.delivery import forward_day_seen_by
from reserves.queries.dispatches import current_workings
from reserves.queries.shortfalls import shortfall_key, shortfall_warning
from reserves.stored import NO_STATUS, Member
from rules.intervals import INTERVAL
from rules.operating_day import HOUR
from rules.reserves.forward.calendar import nearest_delivery_day

MOST_NAMED = 3


def items(request: PortalRequest) -> Iterator[Item]:
    if not request.market.has_reserves:
        return
    yield from _dispatch(request)
    if request.user.can(Permission.OPERATE):
        yield from _forward_duties(request)
    elif request.user.participant_id is not None:
        yield from _shortfall(request)


def _dispatch(request: PortalRequest) -> Iterator[Item]:
    market, is_staff = request.market, request.user.can(Permission.OPERATE)
    latest = current_workings(market, request.now - HOUR, interval_of(request.now) + INTERVAL).last()
    if latest is None:
        if is_staff and not units_of(market).exists():
            yield Item("warning", "No resource is a reserve unit", "Enter some.", reverse("reserve-units"))
        return
    dispatch = latest.dispatch
    if dispatch.is_short:
        detail = "; ".join(
            f"{each.of} by {formats.exact(each.short_mw)} MW" for each in dispatch.posting.shortfalls
        )
        url = (latest if request.user.can(Permission.READ_ALL) else dispatch).get_absolute_url()
        title = f"The system was short at {formats.clock(dispatch.start)}"
        yield Item("bad" if is_staff else "warning", title, f"{detail}.", url)
    if is_staff or request.user.can(Permission.TRADE):
        yield from _left_out(request, latest.setup.contents.members)


def _left_out(request: PortalRequest, members: dict[str, Member]) -> Iterator[Item]:
    own = set(visible_to(request.user, request.market.resources.all()).values_list("pk", flat=True))
    names: dict[str, list[str]] = {}
    for name, member in members.items():
        if member.needs_attention and member.resource_id in own:
            names.setdefault(member.absence, []).append(name)
    for absence, each in names.items():
        more = f" and {len(each) - MOST_NAMED} more" if each[MOST_NAMED:] else ""
        is_for_staff = absence == NO_STATUS and request.user.can(Permission.OPERATE)
        url = reverse("unit-statuses" if is_for_staff else "reserve-units")
        yield Item("warning", f"The dispatch left out {', '.join(each[:MOST_NAMED])}{more}", absence, url)


def _shortfall(request: PortalRequest) -> Iterator[Item]:
    """It stays until it is put right or the day closes, but gives way to the notice that says the same."""
    market, day = request.market, first_assignable_day(request.market, request.now)
    forward = forward_day_seen_by(request.user, market, day)
    for participant, holdings in forward.shortfalls().items() if forward else ():
        if not market.notices.filter(key=shortfall_key(market, participant, day), dismissed_at=None).exists():
            yield Item("bad", *shortfall_warning(market, day, holdings))


def _forward_duties(request: PortalRequest) -> Iterator[Item]:
    market, day = request.market, nearest_delivery_day(today(request), backward=True)
    for draft in market.reserve_auctions.filter(status=Auction.Status.DRAFT):
        detail = f"Offers are to close at {when(market, draft.closes_at)}."
        yield Item("quiet", f"The {draft} has not been opened", detail, draft.get_absolute_url())
    if auction_for(market, day) and not market.fuel_indices.filter(operating_date=day).exists():
        detail = "It decides how much forward reserve is delivered."
        url = reverse("new-fuel-index", query={"date": day})
        yield Item("warning", f"Enter the fuel index for {formats.day(day)}", detail, url)
