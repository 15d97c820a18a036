"""The test world with reserves switched on, one zone, no network, and three units.

U1 and U2 are those of the rules' example. Kestrel is a quick-start unit in the zone Harbour.

| unit | lead | zone | EcoMin–EcoMax | $/MWh | MW/min | claimed in 10 and 30 minutes |
|---|---|---|---|---|---|---|
| U1 | ours | | 0–100 | 20 | 5 | |
| U2 | theirs | | 0–100 | 50 | 1 | |
| Kestrel | ours | Harbour | 0–40 | 300 | 4 | 25 and 40 |
"""

from decimal import Decimal

from core.actor import COMMAND_LINE
from core.models import Resource
from core.services.markets import change_market
from offers.services.energy import submit_energy_offer
from reserves.models import Rate
from reserves.services.units import UnitDetails, save_unit
from reserves.services.zones import create_zone
from rules.energy_curve import EnergyCurve, Step
from tests.world import NOW


def switch_on(world):
    change_market(COMMAND_LINE, world.market, has_reserves=True, now=world.now)
    world.market.refresh_from_db()


def add_unit(world, name, lead, *, price, rate, high=100, low=0, claimed=(0, 0), type="generator", **place):
    """A resource with a unit and an energy offer that carries forward. `place` is a `zone` or a `bus`.

    `rate` is in MW/min, or is a list of (up to MW, MW/min). The resource is not approved for regulation.
    """
    resource = world.add_resource(
        name, lead, type=type, floor_mw=Decimal(low), ceiling_mw=Decimal(high), status=Resource.Status.PENDING
    )
    rates = [Rate(*map(Decimal, pair)) for pair in (rate if isinstance(rate, list) else [(high, rate)])]
    claims = {"claimed_10_mw": Decimal(claimed[0]), "claimed_30_mw": Decimal(claimed[1])}
    save_unit(COMMAND_LINE, UnitDetails(resource, rates, **claims, **place), now=world.now)
    curve = EnergyCurve(Decimal(low), Decimal(high), (Step(Decimal(high), Decimal(price)),))
    submit_energy_offer(COMMAND_LINE, resource, NOW.date(), curve, now=world.now)
    return resource


def with_reserves(world):
    """Give the world `zone` and the resources `u1`, `u2` and `kestrel`, unless it has them."""
    if not hasattr(world, "kestrel"):
        switch_on(world)
        world.zone = create_zone(COMMAND_LINE, world.market, name="Harbour", now=world.now)
        world.u1 = add_unit(world, "U1", world.ours, price=20, rate=5)
        world.u2 = add_unit(world, "U2", world.theirs, price=50, rate=1)
        world.kestrel = add_unit(
            world, "Kestrel", world.ours, price=300, rate=4, high=40, claimed=(25, 40), zone=world.zone
        )
    return world
