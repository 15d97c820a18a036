"""What staff record so that delivery can be judged: each day's fuel index, and activations."""

from datetime import date, datetime
from decimal import Decimal

from django.db import transaction

from core.actor import Actor
from core.models import Market, Resource
from core.services import changes, resources
from core.services.saving import save_valid
from market.services.series import lock_market
from reserves.models import Activation, AssignedUnit, FuelIndex
from reserves.services.guards import require_operator
from rules.errors import InvalidInput, Problem
from rules.money import dollars, plain
from rules.operating_day import hour_name
from rules.reserves.forward.calendar import delivery_hours
from rules.reserves.forward.offers import MOST_MW

HIGHEST_FUEL_PRICE = 1000


@transaction.atomic
def record_fuel_index(
    actor: Actor, market: Market, *, operating_date: date, price_per_mmbtu: Decimal, now: datetime
) -> FuelIndex:
    """A correction is a new row. A day that was settled on the old one must be settled again."""
    require_operator(actor, market)
    if not 0 <= price_per_mmbtu <= HIGHEST_FUEL_PRICE:
        message = f"Give from $0 to ${HIGHEST_FUEL_PRICE:,} per MMBtu."
        raise InvalidInput.because("out_of_range", message, "price_per_mmbtu")
    lock_market(market)
    current = market.fuel_indices.filter(operating_date=operating_date, is_current=True)
    if (held := current.first()) and held.price_per_mmbtu == price_per_mmbtu:
        return held
    current.update(is_current=False)
    index = save_valid(
        FuelIndex(
            market=market, operating_date=operating_date, price_per_mmbtu=price_per_mmbtu, recorded_at=now
        )
    )
    summary = f"{market}: the fuel index for {operating_date} is {dollars(price_per_mmbtu)}/MMBtu."
    changes.record(actor, "fuel_index.recorded", summary, now=now)
    return index


@transaction.atomic
def record_activation(
    actor: Actor,
    *,
    resource: Resource,
    start: datetime,
    called_mw: Decimal,
    produced_mw: Decimal,
    now: datetime,
) -> Activation:
    """Replace what was recorded for the resource in that hour."""
    market = resource.market
    require_operator(actor, market)
    resources.lock([resource.pk])
    day, hour = market.day_of(start), hour_name(start, market.zone)
    problems = [
        Problem("invalid_mw", f"Give from 0 to {MOST_MW:,} MW.", field)
        for field, mw in (("called_mw", called_mw), ("produced_mw", produced_mw))
        if not 0 <= mw <= MOST_MW
    ]
    assigned = AssignedUnit.objects.filter(assignment__operating_date=day, assignment__is_current=True)
    if start not in delivery_hours(day, market.zone):
        problems.append(Problem("not_a_delivery_hour", f"{hour} is not a delivery hour.", "start"))
    elif start > now:
        problems.append(Problem("in_the_future", f"{hour} has not begun.", "start"))
    elif not assigned.filter(resource=resource).exists():
        message = f"{resource} is not assigned to forward reserve on {day}."
        problems.append(Problem("not_assigned", message, "resource"))
    InvalidInput.raise_for(problems)
    resource.activations.filter(start=start).update(is_current=False)
    activation = save_valid(
        Activation(
            resource=resource, start=start, called_mw=called_mw, produced_mw=produced_mw, recorded_at=now
        )
    )
    summary = (
        f"{resource}, {hour}: {plain(called_mw)} MW of reserve called, {plain(produced_mw)} MW produced."
    )
    resources.record_change(actor, resource, "activation.recorded", summary, now=now)
    return activation
