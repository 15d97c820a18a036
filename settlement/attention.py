from collections.abc import Iterator, Sequence
from datetime import date

from django.urls import reverse

from core import formats
from core.models import Permission
from core.web.attention import Item
from core.web.request import PortalRequest, today
from rules.months import month_name, month_of
from rules.operating_day import DAY
from settlement.models import Dispute
from settlement.queries.days import days_to_settle, known_changed_days, watched_months, watched_settlements


def items(request: PortalRequest) -> Iterator[Item]:
    if not request.user.can(Permission.OPERATE):
        return
    market = request.market
    if market.is_shadow or not market.resources.exists():
        title = "Continue your shadow settlement" if market.is_shadow else "Check what a real market paid you"
        yield Item("quiet", title, "From your own telemetry and the ISO's prices.", reverse("shadow"))
        return

    months = watched_months(market, request.now)
    days = days_to_settle(market, months[-1], today(request) - DAY)
    settled = set(watched_settlements(market, request.now).values_list("operating_date", flat=True))
    yield from _days([day for day in days if day not in settled], "not settled")
    yield from _days(known_changed_days(market, request.now), "settled on inputs that have since changed")
    issued = set(
        market.monthly_statements.filter(month__in=months).values_list("month", flat=True).distinct()
    )
    for month in months[1:]:
        own = {day for day in days if month_of(day) == month}
        if own and month not in issued and own <= settled:
            url = reverse("settlements", query={"month": f"{month:%Y-%m}"})
            yield Item("warning", f"{month_name(month)} is ready to issue", "Every day is settled.", url)
    if waiting := market.disputes.filter(status=Dispute.Status.UPHELD, resettlement=None).count():
        title = f"{formats.count(waiting, 'upheld dispute')} to resettle"
        yield Item("warning", title, "Correct the input, and settle the day again.", reverse("disputes"))
    if still_open := market.disputes.filter(status=Dispute.Status.OPEN).count():
        yield Item("warning", f"{formats.count(still_open, 'dispute')} to answer", "", reverse("disputes"))


def _days(days: Sequence[date], state: str) -> Iterator[Item]:
    if days:
        others = f"So {'is' if len(days) == 2 else 'are'} {formats.count(len(days) - 1, 'later day')}."
        title = f"{formats.day(days[0])} is {state}"
        yield Item("warning", title, others if days[1:] else "", reverse("settlement-day", args=[days[0]]))
