"""Reserve zones and their real-time requirements."""

from datetime import datetime
from typing import Any

from django.db import transaction

from core.actor import Actor
from core.models import Market
from core.services import changes
from core.services.saving import assign, save_valid, taken
from reserves.models import Zone
from reserves.models.network import REST_OF_SYSTEM
from reserves.services.guards import require_operator
from rules.errors import InvalidInput
from rules.money import plain


@transaction.atomic
def create_zone(actor: Actor, market: Market, *, now: datetime, **details: Any) -> Zone:
    require_operator(actor, market)
    zone = _save(Zone(market=market, **details))
    summary = f"{market}: added the reserve zone {zone}, which needs {plain(zone.requirement_mw)} MW."
    changes.record(actor, "zone.created", summary, now=now)
    return zone


@transaction.atomic
def change_zone(actor: Actor, zone: Zone, *, now: datetime, **details: Any) -> Zone:
    """A new requirement holds from the next dispatch."""
    require_operator(actor, zone.market)
    zone = Zone.objects.select_for_update().get(pk=zone.pk)
    if changed := assign(zone, details):
        _save(zone)
        changes.record(actor, "zone.changed", f"Zone {zone}: changed {'; '.join(changed.values())}.", now=now)
    return zone


def _save(zone: Zone) -> Zone:
    if zone.name.casefold() in (REST_OF_SYSTEM.casefold(), "system"):
        raise InvalidInput.because("reserved", "That names what lies outside the zones. Use another.", "name")
    others = zone.market.reserve_zones.all()
    InvalidInput.raise_for(taken(zone, "name", others, "This market already has a zone of that name."))
    return save_valid(zone)
