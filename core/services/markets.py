"""Markets and their parameters."""

from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django.db import transaction

from core.actor import Actor
from core.models import Market, Permission
from core.services import changes
from core.services.saving import save_valid
from rules.errors import InvalidInput
from rules.operating_day import hour_of


@transaction.atomic
def create_market(actor: Actor, *, now: datetime, **details: Any) -> Market:
    actor.require(Permission.OPERATE)
    market = Market(**details)
    if (
        market.time_zone not in available_timezones()
        or hour_of(now).astimezone(ZoneInfo(market.time_zone)).minute
    ):
        message = "Name a time zone that is whole hours from UTC, such as America/New_York."
        raise InvalidInput.because("unknown_time_zone", message, "time_zone")
    save_valid(market)
    changes.record(actor, "market.created", f"Created the market {market}.", now=now)
    return market


def ensure_a_market(actor: Actor, *, now: datetime) -> Market:
    """Every page is shown in a market, so a new portal starts with one under the default rulebook."""
    return Market.objects.first() or create_market(
        actor, slug="regulation", name="Regulation market", now=now
    )
