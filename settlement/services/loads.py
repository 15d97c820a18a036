"""Recording real-time load obligations."""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core.actor import Actor
from core.models import Market, Permission
from market.services.series import lock_market
from rules.errors import InvalidInput
from rules.money import rounded
from settlement.models import LoadObligation


@transaction.atomic
def record_loads(
    actor: Actor, market: Market, loads: Mapping[tuple[int, datetime], Decimal], *, now: datetime
) -> int:
    """Save MWh by participant id and hour, and say how many were news."""
    actor.require(Permission.OPERATE)
    if not loads:
        return 0
    if min(loads.values()) < 0:
        raise InvalidInput.because("negative_load", "A load obligation cannot be negative.", "load_mwh")
    lock_market(market)
    starts = [start for _, start in loads]
    period = market.load_obligations.filter(is_current=True, start__range=(min(starts), max(starts)))
    standing = {(row.participant_id, row.start): row for row in period}
    stored = {key: rounded(mwh, 3) for key, mwh in loads.items()}
    news = {key: mwh for key, mwh in stored.items() if key not in standing or standing[key].load_mwh != mwh}
    replaced = [standing[key] for key in news if key in standing]
    for row in replaced:
        row.is_current = False
    period.bulk_update(replaced, ["is_current"], batch_size=500)
    LoadObligation.objects.bulk_create(
        LoadObligation(market=market, participant_id=participant, start=start, load_mwh=mwh, recorded_at=now)
        for (participant, start), mwh in news.items()
    )
    return len(news)
