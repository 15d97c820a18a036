"""Creating and changing markets."""

from datetime import UTC, datetime
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Notice, Permission
from core.services import changes
from core.services.saving import assign, save_valid
from rules.errors import Conflict, InvalidInput, Problem

FIXED_BY_USE = {"slug": "short name", "rulebook": "rulebook", "time_zone": "time zone"}


@transaction.atomic
def create_market(actor: Actor, *, now: datetime, **details: Any) -> Market:
    actor.require(Permission.OPERATE)
    market = _save(Market(**details), now)
    changes.record(actor, "market.created", f"Created the market {market}.", now=now)
    return market


@transaction.atomic
def change_market(actor: Actor, market: Market, *, now: datetime, **details: Any) -> Market:
    """Change what is given. What stored records are read by can change only while there are none."""
    actor.require(Permission.OPERATE)
    market = Market.objects.select_for_update().get(pk=market.pk)
    changed = assign(market, details)
    if (fixed := [name for name in changed if name in FIXED_BY_USE]) and is_in_use(market):
        message = "This market holds records, so its {} cannot change. Create another market."
        raise Conflict(Problem("market_in_use", message.format(FIXED_BY_USE[name]), name) for name in fixed)
    if changed:
        _save(market, now)
        changes.record(actor, "market.changed", f"{market}: changed {'; '.join(changed.values())}.", now=now)
    return market


def is_in_use(market: Market) -> bool:
    """Whether any app has stored something in the market. Jobs and notices do not depend on its rules."""
    return any(
        relation.related_model._default_manager.filter(**{relation.field.name: market}).exists()
        for relation in Market._meta.related_objects
        if relation.related_model not in (Job, Notice)
    )


@cache
def time_zones(year: int) -> list[str]:
    """The zones that are whole hours from UTC in both winter and summer, so that their hours are UTC's."""
    seasons = [datetime(year, month, 1, tzinfo=UTC) for month in (1, 7)]
    names = sorted(available_timezones() - {"localtime", "Factory"})
    return [name for name in names if not any(each.astimezone(ZoneInfo(name)).minute for each in seasons)]


def _save(market: Market, now: datetime) -> Market:
    if market.time_zone not in time_zones(now.year):
        message = "Name a time zone that is whole hours from UTC, such as America/New_York."
        raise InvalidInput.because("unknown_time_zone", message, "time_zone")
    return save_valid(market)


def ensure_a_market(actor: Actor, *, now: datetime) -> Market:
    """Every page is shown in a market, so a new portal starts with one under the default rulebook."""
    return Market.objects.first() or create_market(
        actor, slug="regulation", name="Regulation market", now=now
    )
