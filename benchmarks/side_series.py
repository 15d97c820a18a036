"""The rest of what piles up day by day: payments, and the reserve markets' inputs and dispatches.

It adds to the reserve market that the access tables set up, so call it once the visits have been listed.
"""

from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal

from benchmarks.fleet import Fleet
from core.actor import COMMAND_LINE
from market.models import Stage, SystemLoad
from market.services.series import record_figures
from reserves.models import DemandBlock, Transaction
from reserves.services.bids import submit_bids
from rules.operating_day import HOUR
from settlement.models import Payment
from settlement.services.payments import record_payments
from tests.reserves import dispatching, forward_market
from tests.world import NOW


def add_side_series(world: Fleet, hours: Sequence[datetime]) -> None:
    market, length = world.market, len(hours) * HOUR
    payments = [
        Payment(resource=resource, start=start, minutes=60, total=Decimal(1500))
        for resource in (world.generator, world.battery, world.rival_unit, *world.others)
        for start in hours
    ]
    record_payments(COMMAND_LINE, market, payments, now=world.now)
    loads = [SystemLoad(start=start, stage=Stage.FINAL, load_mwh=Decimal(600)) for start in hours]
    record_figures(COMMAND_LINE, market, loads, now=world.now)

    forward_market.set_fuel_index(world, 5)
    forward_market.assign(world, world.kestrel, 20, 5)
    for number, start in enumerate(hours[1:]):
        dispatching.set_status(world, "on_line" if number % 2 else "off_line", world.pump, start=start)
    terms = [{"start": start, "bus": world.quay, "price": Decimal(45)} for start in hours]
    blocks = [DemandBlock(resource=world.mill, reduction_mw=Decimal(5), **each) for each in terms]
    flow = {"participant": world.ours, "name": "Tie", "scheduled_mw": 9, "flexible_mw": 1}
    for bids in (blocks, [Transaction(**flow, **each) for each in terms]):
        submit_bids(COMMAND_LINE, market, bids, now=NOW)
    dispatching.enter_load(world, 600, hours[0], length)
    dispatching.dispatch(world, hours[0], length)
