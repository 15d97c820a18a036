"""A small market under each of the other two rulebooks, from yesterday on, and a comparison of rulebooks."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any

from core.actor import COMMAND_LINE, Actor
from core.models import Channel, Market, Role, User
from core.services import markets
from market.services.requirements import publish_schedule
from market.services.self_schedules import decide_request, send_request
from portal.comparison.services import compare
from portal.demo import fleet, history
from portal.demo.conditions import ZONE, Conditions, capacity_schedule
from portal.demo.control_room import ControlRoom
from portal.demo.trading import offer_day, register, trader_of
from rules.operating_day import DAY, at_clock_time, day_of, day_start, days_between, hour_of
from rules.self_scheduling import Ask

_SHARE_OF_REQUIREMENT = 0.5


def build(main: Market, *, now: datetime, progress: history.Progress) -> None:
    """They come after the main market, whose ids and participants they leave as they are."""
    yesterday = day_of(now, ZONE) - DAY
    staff = Actor(User.objects.get(role=Role.STAFF), Channel.WEB)

    progress(1, "Adding a single-price market")
    single = _open("demo-legacy", "Single-price demo", "isone-legacy", fleet.SINGLE_PRICE_FLEET, 2001, now)
    _self_schedule(single, staff, yesterday, now)
    _live(single, yesterday, now)

    progress(1, "Adding a market with two signals")
    two_signals = _open("demo-pjm", "RegA and RegD demo", "pjm-2015", fleet.TWO_SIGNAL_FLEET, 3001, now)
    _live(two_signals, yesterday, now)

    progress(1, "Comparing the rulebooks")
    compare(staff, main, yesterday, now=now, progress=lambda *_: None)


def _open(
    slug: str, name: str, rulebook: str, plants: Sequence[fleet.Plant], first_asset_id: int, now: datetime
) -> Market:
    first = day_of(now, ZONE) - DAY
    opened_at = day_start(first - 2 * DAY, ZONE)
    market = markets.create_market(
        COMMAND_LINE, slug=slug, name=name, rulebook=rulebook, is_simulated=True, now=opened_at
    )
    register(market, plants, first, opened_at, first_asset_id)
    needs = capacity_schedule(_SHARE_OF_REQUIREMENT)
    publish_schedule(COMMAND_LINE, market, needs, effective_date=first, now=opened_at)
    for day in days_between(first, first + 2 * DAY):
        offer_day(market, day, now)
    return market


def _live(market: Market, first: date, now: datetime) -> None:
    room, start = ControlRoom(Conditions()), day_start(first, ZONE)
    history.live_through(market, room, start, hour_of(now), now=now, progress=lambda *_: None)
    history.look_ahead(market, room.conditions, now=now)


def _self_schedule(market: Market, staff: Actor, day: date, now: datetime) -> None:
    """The pond regulates while it has water to spare, and another unit's request awaits staff."""
    pond, steam = (market.resources.get(name=plant.name) for plant in (fleet.PONDAGE, fleet.STEAM_UNIT))
    redeclared: dict[str, Any] = {"low_limit_mw": Decimal(15), "high_limit_mw": Decimal(35)}
    for ask, clock, limits in [(Ask.START, time(6, 35), redeclared), (Ask.STOP, time(12, 40), {})]:
        sent_at = at_clock_time(day, clock, ZONE)
        request = send_request(trader_of(pond.lead_participant), pond, ask=ask, now=sent_at, **limits)
        decide_request(staff, request, approve=True, now=sent_at + timedelta(minutes=4))
    send_request(trader_of(steam.lead_participant), steam, ask=Ask.START, now=now)
