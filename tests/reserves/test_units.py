from decimal import Decimal

import pytest

from reserves.models import Rate, Unit
from reserves.services.units import UnitDetails, save_unit
from reserves.services.zones import create_zone
from rules.errors import Conflict, InvalidInput, NotAllowed
from tests.reserves.dispatching import lay_network, set_status

RATES = [Rate(Decimal(60), Decimal(2)), Rate(Decimal(100), Decimal("4.5"))]


def test_a_trader_changes_its_own_unit_and_no_other(small):
    save_unit(small.actor("trader"), UnitDetails(small.u1, RATES, zone=small.zone), now=small.now)

    unit = Unit.objects.get(resource=small.u1)
    assert (unit.rates, unit.zone) == (RATES, small.zone)
    with pytest.raises(NotAllowed):
        save_unit(small.actor("trader"), UnitDetails(small.u2, RATES), now=small.now)


def test_once_a_unit_has_a_status_only_staff_move_it(running):
    moved = UnitDetails(running.u1, RATES, zone=running.zone)

    with pytest.raises(InvalidInput, match="only ISO staff can move it from Rest of system"):
        save_unit(running.actor("trader"), moved, now=running.now)
    assert save_unit(running.actor("trader"), UnitDetails(running.u1, RATES), now=running.now).rates == RATES
    assert save_unit(running.actor("staff"), moved, now=running.now).zone == running.zone
    north, _ = lay_network(running)
    set_status(running, "off_line", running.kestrel)
    with pytest.raises(InvalidInput, match="move it from Quay"):
        save_unit(running.actor("trader"), UnitDetails(running.kestrel, RATES, north), now=running.now)


def test_every_fault_in_a_unit_is_named_at_once(small):
    rates = [RATES[1], Rate(Decimal(60), Decimal(0))]
    details = UnitDetails(small.u1, rates, claimed_10_mw=Decimal(101), claimed_30_mw=Decimal(50))

    with pytest.raises(InvalidInput) as refusal:
        save_unit(small.actor("trader"), details, now=small.now)

    codes = [problem.code for problem in refusal.value.problems]
    assert codes == ["rate_out_of_range", "rate_order", "claim_out_of_range", "claim_order"]


def test_a_market_without_reserves_takes_no_zone(world):
    with pytest.raises(Conflict, match="no reserve markets"):
        create_zone(world.actor("staff"), world.market, name="Harbour", now=world.now)
