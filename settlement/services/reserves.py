"""Recording what resources were paid for as reserve, where the rulebook charges for the overlap."""

from collections.abc import Mapping
from datetime import datetime

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Market, Permission, Resource
from core.services import changes
from rules.errors import InvalidInput, Problem
from rules.money import rounded
from rules.settlement import Reserve
from settlement.models import ReserveAward
from settlement.services.appending import append, hour_problems, quantity_problems


@transaction.atomic
def record_reserves(
    actor: Actor, market: Market, reserves: Mapping[tuple[Resource, datetime], Reserve], *, now: datetime
) -> int:
    """Save reserve MW and prices by resource and hour, and say how many were news. 0 MW clears an hour."""
    actor.require(Permission.OPERATE)
    problems = []
    for (resource, start), reserve in reserves.items():
        if not market.rules_at(start).takes_reserves:
            problems.append(Problem("no_reserve_charge", "This market's rulebook has no reserve charge."))
        if resource.market_id != market.pk:
            problems.append(Problem("other_market", f"{resource} is not in this market.", "resource"))
        problems += hour_problems(start)
        problems += quantity_problems(reserve.reserve_mw, "Reserve", "reserve_mw")
        problems += quantity_problems(reserve.price, "A reserve price", "price")
    InvalidInput.raise_for(dict.fromkeys(problems))
    rows = [
        ReserveAward(
            resource=resource,
            start=start,
            reserve_mw=rounded(each.reserve_mw, 3),
            price=rounded(each.price, 6),
        )
        for (resource, start), each in reserves.items()
    ]
    if saved := len(append(market, rows, "resource_id", now=now)):
        changes.record(
            actor, "reserves.recorded", f"Recorded {formats.count(saved, 'reserve hour')}.", now=now
        )
    return saved
