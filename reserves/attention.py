"""What the real-time dispatch puts under "What needs you". Missing inputs arrive as notices."""

from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.models import Permission
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest
from reserves.five_minutes import interval_of
from reserves.queries.conditions import units_of
from reserves.queries.dispatches import current_workings
from reserves.stored import NO_STATUS, Member
from rules.intervals import INTERVAL
from rules.operating_day import HOUR

MOST_NAMED = 3


def items(request: PortalRequest) -> Iterator[Item]:
    market, is_staff = request.market, request.user.can(Permission.OPERATE)
    if not market.has_reserves:
        return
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
