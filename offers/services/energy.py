"""Energy offer curves, which the energy market owns and the portal only needs to know."""

from datetime import date, datetime

import msgspec
from django.db import transaction

from core.actor import Actor
from core.models import Permission, Resource
from core.services import resources
from offers.models import EnergyOffer
from rules.energy_curve import EnergyCurve


@transaction.atomic
def submit_energy_offer(
    actor: Actor,
    resource: Resource,
    day: date,
    curve: EnergyCurve,
    *,
    start: datetime | None = None,
    now: datetime,
) -> EnergyOffer:
    if not actor.can(Permission.OPERATE):
        actor.require_for(resource.lead_participant_id, Permission.TRADE)
    offer = EnergyOffer.objects.create(
        resource=resource,
        operating_date=day,
        start=start,
        eco_min_mw=curve.eco_min_mw,
        eco_max_mw=curve.eco_max_mw,
        steps=msgspec.to_builtins(curve.steps),
        submitted_at=now,
    )
    resources.record_change(actor, resource, "energy_offer.submitted", f"{offer}, of {resource}.", now=now)
    return offer
