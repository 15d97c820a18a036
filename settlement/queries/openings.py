"""When a market began to have something to settle."""

from datetime import date, datetime

from core.models import Market
from rules.operating_day import DAY, HOUR, day_start, hour_of


def first_selected_hour(market: Market) -> datetime | None:
    return market.runs.order_by("start").values_list("start", flat=True).first()


def first_dispatched_hour(market: Market) -> datetime | None:
    """The first whole hour since real-time reserves were first dispatched."""
    if not market.has_reserves:
        return None
    start = market.dispatches.order_by("start").values_list("start", flat=True).first()
    return start if start is None or start == hour_of(start) else hour_of(start) + HOUR


def first_day_to_settle(market: Market) -> date | None:
    """That of its first selection, its first dispatch or its first forward obligation."""
    days: list[date | None] = []
    if selected_at := first_selected_hour(market):
        # A market that opened during a day begins with its first whole one, unless staff fill that day in.
        day = market.day_of(selected_at)
        days.append(day if selected_at == day_start(day, market.zone) else day + DAY)
    if dispatched_at := first_dispatched_hour(market):
        days.append(market.day_of(dispatched_at))
    if market.has_reserves:
        days += market.reserve_auctions.values_list("first_date", flat=True)
    return min(filter(None, days), default=None)
