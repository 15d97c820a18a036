from collections.abc import Iterator

from django.urls import reverse

from core import formats
from core.models import Permission
from core.web.attention import Item
from core.web.request import PortalRequest, today
from market.queries.requirements import requirements_on
from market.queries.selection import current_runs
from market.queries.series import awaiting_final
from rules.operating_day import DAY, HOUR, day_start, hour_of


def items(request: PortalRequest) -> Iterator[Item]:
    """Missing inputs are not here, because they arrive as notices."""
    if not request.user.can(Permission.OPERATE):
        return
    market, this_hour = request.market, hour_of(request.now)
    if not requirements_on(market, today(request) + DAY):
        yield Item("warning", "Tomorrow has no requirement", "Publish a schedule.", reverse("schedules"))
    for run in current_runs(market, this_hour, this_hour + 2 * HOUR):
        if run.is_short:
            short = f"{formats.exact(run.capacity_short_mw)} MW of capacity"
            detail = f"By {short} and {formats.exact(run.service_short_mw)} MW of service."
            title = f"{formats.hour_ending(run.start)} is short of its requirement"
            yield Item("quiet", title, detail, run.get_absolute_url())
    midnight = day_start(today(request), market.zone)
    if oldest := awaiting_final(market, midnight).first():
        url = reverse("selections", query={"date": market.day_of(oldest.start)})
        yield Item("quiet", f"The prices of {formats.day(oldest.start)} are not final", "", url)
