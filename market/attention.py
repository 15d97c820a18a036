from collections.abc import Iterator
from typing import Literal

from django.urls import reverse

from core import formats
from core.models import Permission
from core.scoping import visible_to
from core.web.attention import Item
from core.web.request import PortalRequest, today
from market.models import SelfScheduleRequest
from market.queries.requirements import requirements_on
from market.queries.selection import current_runs
from market.queries.series import awaiting_final
from market.wording import words_of
from rules.operating_day import DAY, HOUR, day_start, hour_of


def items(request: PortalRequest) -> Iterator[Item]:
    yield from _self_schedule_requests(request)
    yield from _selection(request)


def _self_schedule_requests(request: PortalRequest) -> Iterator[Item]:
    """Staff see each until they decide it, whether or not they dismiss its notice."""
    if not request.market.rules_at(request.now).self_scheduling:
        return
    pending = SelfScheduleRequest.objects.filter(
        resource__market=request.market, status=SelfScheduleRequest.Status.PENDING
    )
    if count := visible_to(request.user, pending).count():
        tone: Literal["bad", "quiet"] = "bad" if request.user.can(Permission.OPERATE) else "quiet"
        title = f"{formats.count(count, 'self-schedule request')} awaiting a decision"
        yield Item(tone, title, "Staff approve or refuse each one.", reverse("self-schedules"))


def _selection(request: PortalRequest) -> Iterator[Item]:
    """Missing inputs are not here, because they arrive as notices."""
    if not request.user.can(Permission.OPERATE):
        return
    market, this_hour = request.market, hour_of(request.now)
    if not requirements_on(market, today(request) + DAY):
        yield Item("warning", "Tomorrow has no requirement", "Publish a schedule.", reverse("schedules"))
    for run in current_runs(market, this_hour, this_hour + 2 * HOUR):
        if run.is_short:
            shortfalls = (
                f"{formats.exact(getattr(run, f'{name}_short_mw'))} {term.unit} of {term.in_sentence}"
                for name, term in words_of(market).amounts.items()
            )
            detail = f"By {' and '.join(shortfalls)}."
            title = f"{formats.hour_ending(run.start)} is short of its requirement"
            yield Item("quiet", title, detail, run.get_absolute_url())
    midnight = day_start(today(request), market.zone)
    if oldest := awaiting_final(market, midnight).first():
        url = reverse("selections", query={"date": market.day_of(oldest.start)})
        yield Item("quiet", f"The prices of {formats.day(oldest.start)} are not final", "", url)
