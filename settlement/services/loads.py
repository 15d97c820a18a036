"""Recording real-time load obligations."""

from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Market, Permission
from core.services import changes
from rules.errors import InvalidInput
from rules.money import rounded
from settlement.models import LoadObligation
from settlement.services.appending import append, hour_problems, quantity_problems


@transaction.atomic
def record_loads(
    actor: Actor,
    market: Market,
    loads: Mapping[tuple[int, datetime], Decimal],
    *,
    is_final: bool = True,
    now: datetime,
) -> int:
    """Save MWh by participant id and hour, and say how many were news."""
    actor.require(Permission.OPERATE)
    problems = [each for mwh in loads.values() for each in quantity_problems(mwh, "A load", "load_mwh")]
    problems += [each for start in {start for _, start in loads} for each in hour_problems(start)]
    InvalidInput.raise_for(dict.fromkeys(problems))
    rows = [
        LoadObligation(participant_id=pk, start=start, load_mwh=rounded(mwh, 3), is_final=is_final)
        for (pk, start), mwh in loads.items()
    ]
    saved = len(append(market, rows, "participant_id", now=now))
    if saved and actor.user:
        changes.record(
            actor, "loads.recorded", f"Recorded {formats.count(saved, 'load obligation')}.", now=now
        )
    return saved
