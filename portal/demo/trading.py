"""What the demo's participants do in any of its markets: register their plants, and offer them."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time
from decimal import Decimal

from core.actor import COMMAND_LINE, Actor
from core.models import Channel, Market, Participant, Resource, Role
from core.queries import resources_of
from core.services import resources
from offers.changes import DayChange
from offers.services.energy import submit_energy_offer
from offers.services.submitting import submit
from portal.demo.conditions import random_for
from portal.demo.fleet import PLANTS, Plant
from rules.money import to_cents
from rules.operating_day import DAY, at_clock_time, day_start, hours_of
from rules.resources import ResourceType


def register(
    market: Market, plants: Sequence[Plant], since: date, now: datetime, first_asset_id: int = 1001
) -> None:
    participants = Participant.objects.in_bulk(field_name="code")
    for asset_id, plant in enumerate(plants, first_asset_id):
        floor_mw, ceiling_mw = plant.bounds_mw
        resource = resources.add_resource(
            COMMAND_LINE,
            market=market,
            asset_id=asset_id,
            name=plant.name,
            type=plant.type,
            status=Resource.Status.TEST_ENVIRONMENT
            if plant.in_test_environment
            else Resource.Status.QUALIFIED,
            lead_participant=participants[plant.lead],
            deadband_mw=Decimal(1 if plant.type == ResourceType.GENERATOR else "0.1"),
            floor_mw=floor_mw,
            ceiling_mw=ceiling_mw,
            first_dispatch_method=plant.method,
            derate_factor=Decimal(plant.derate_factor),
            is_limited_energy=plant.is_limited_energy,
            service_factor=plant.service_factor,
            now=now,
        )
        if plant.owners:
            shares = {participants[code]: Decimal(share) for code, share in plant.owners.items()}
            resources.set_owners(COMMAND_LINE, resource, shares, since=since, now=now)
        if curve := plant.energy_curve:
            submit_energy_offer(COMMAND_LINE, resource, since, curve, now=now)


def offer_day(market: Market, day: date, now: datetime) -> None:
    """On the morning before, each participant reprices its resources. Stores ask more for the evening."""
    submitted_at = min(at_clock_time(day - DAY, time(9, 30), market.zone), now)
    random = random_for(day_start(day, market.zone), 5)
    for participant in Participant.objects.all():
        changes = []
        for resource in resources_of(market).filter(lead_participant=participant):
            offer = PLANTS[resource.name].offer
            offer = replace(
                offer, capacity_price=to_cents(offer.capacity_price * Decimal(random.uniform(0.85, 1.2)))
            )
            evening = hours_of(day, market.zone)[-7:-4] if offer.ito_price else []
            dearer = replace(offer.financial, ito_price=offer.ito_price * 2)
            changes.append(DayChange(resource, day, offer, financial=dict.fromkeys(evening, dearer)))
        if changes:
            submit(trader_of(participant), changes, now=submitted_at)


def trader_of(participant: Participant) -> Actor:
    """The portal's host stands in for a participant that has no trader."""
    trader = participant.users.filter(role=Role.TRADER).first()
    return Actor(trader, Channel.WEB) if trader else COMMAND_LINE
