"""Reserve zones, their real-time requirements, and whose load lies in them."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db import transaction

from core.actor import Actor
from core.models import Market, Participant
from core.services import changes
from core.services.saving import assign, save_valid
from market.services.series import lock_market
from reserves.models import Zone, ZoneShare
from reserves.places import Places
from reserves.queries.conditions import zone_shares
from reserves.services.guards import require_operator
from rules.errors import InvalidInput
from rules.money import ZERO, plain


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


@transaction.atomic
def set_zone_share(
    actor: Actor,
    zone: Zone,
    participant: Participant,
    *,
    effective_date: date,
    share_percent: Decimal,
    now: datetime,
) -> ZoneShare:
    """Say how much of a participant's load lies in a zone. A day already settled changes when resettled."""
    market = zone.market
    require_operator(actor, market)
    lock_market(market)
    key = {"zone": zone, "participant": participant, "effective_date": effective_date}
    share = ZoneShare.objects.filter(**key).first() or ZoneShare(**key)
    share.share_percent = share_percent
    save_valid(share)
    later = ZoneShare.objects.filter(
        zone__market=market, participant=participant, effective_date__gte=effective_date
    )
    for day in sorted(set(later.values_list("effective_date", flat=True))):
        if (total := sum(zone_shares(market, day)[participant.pk].values(), ZERO)) > 1:
            message = f"That puts {plain(100 * total)}% of its load in zones on {day}. The most is 100%."
            raise InvalidInput.because("over_whole", message, "share_percent")
    summary = f"{plain(share_percent)}% of the load of {participant} is in {zone} from {effective_date}."
    changes.record(actor, "zone_share.set", summary, participant_id=participant.pk, now=now)
    return share


def _save(zone: Zone) -> Zone:
    if Places.of(zone.market).named(zone.name) not in (None, zone):
        message = "That already names a zone, a bus or the system. Use another name."
        raise InvalidInput.because("unique", message, "name")
    return save_valid(zone)
