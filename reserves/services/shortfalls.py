"""Warning a holder that is short of forward reserve, for as long as it can put that right."""

from datetime import date, datetime

from core.models import Market, Notice, Participant
from core.services import notices
from reserves.queries.auctions import assignment_deadline, first_assignable_day
from reserves.queries.delivery import forward_day
from reserves.queries.shortfalls import SHORTFALL_PREFIX, shortfall_key, shortfall_warning
from rules.operating_day import HOUR


def warn_short_holders(*, now: datetime) -> None:
    """Tell each holder once, in the last hours before a day's deadline, if it is expected to be short."""
    due = [notice for market in Market.objects.filter(has_reserves=True) for notice in _warnings(market, now)]
    notices.notify_each(due)
    standing = Notice.objects.filter(key__startswith=SHORTFALL_PREFIX, dismissed_at=None)
    over = standing.exclude(key__in=[notice.key for notice in due])
    notices.withdraw(*over.values_list("key", flat=True), now=now)


def withdraw_if_covered(market: Market, participant: Participant, day: date, *, now: datetime) -> None:
    forward = forward_day(market, day, participant.pk)
    if forward and not forward.shortfalls():
        notices.withdraw(shortfall_key(market, participant, day), now=now)


def _warnings(market: Market, now: datetime) -> list[Notice]:
    day = first_assignable_day(market, now)
    hours = market.rules_on(day).parameters.reserve_forward.assignment_warning_hours
    if now < assignment_deadline(market, day) - hours * HOUR or not (forward := forward_day(market, day)):
        return []
    return [
        Notice(
            market=market,
            participant=participant,
            key=shortfall_key(market, participant, day),
            created_at=now,
            **shortfall_warning(market, day, holdings)._asdict(),
        )
        for participant, holdings in forward.shortfalls().items()
    ]
