from dataclasses import replace
from decimal import Decimal

import pytest

from rules.errors import InvalidInput
from rules.parameters import with_values
from rules.resources import Signal
from rules.rulebooks import get_rulebook
from rules.settlement import Basis
from tests.rules.test_settlement import CURVE, assignment, hour, paid, period

RULES = get_rulebook("pjm-2015")


def settled(score="0.9", signal=Signal.REG_D, rega="5", offers=("0", "0"), seconds=3600, **details):
    """20 MW at prices of $20 and $2, in an hour in which RegD moved 15 MW for each MW."""
    own = assignment(period(seconds, score=score), offers=offers, signal=signal, **details)
    moved = {Signal.REG_A: Decimal(rega), Signal.REG_D: Decimal(15)}
    return replace(hour(own, prices=[("20", "2")]), signal_mileages=moved)


@pytest.mark.parametrize(
    ("signal", "rega", "performance"),
    [
        (Signal.REG_D, "5", "108.00"),
        (Signal.REG_A, "5", "36.00"),
        (Signal.REG_D, "0", "5400.00"),
        (Signal.REG_D, "0.05", "5400.00"),
        (Signal.REG_A, "0", "36.00"),
    ],
)
def test_the_performance_credit_goes_by_the_mileage_ratio_with_its_floor(signal, rega, performance):
    [credits] = RULES.credit_hour(settled(signal=signal, rega=rega))

    assert paid(credits) == {"capability_credit": "360.00", "performance_credit": performance}


@pytest.mark.parametrize(("score", "total", "lost"), [("0.249999", 0, 520), ("0.25", 700, 390)])
def test_an_hour_scoring_under_a_quarter_earns_nothing_and_is_not_made_whole(score, total, lost):
    [credits] = RULES.credit_hour(settled(score, offers=("100", "0"), curve=CURVE, lmp=Decimal(58)))

    assert (sum(credits.amounts.values()), credits.lost) == (total, lost)


@pytest.mark.parametrize(
    ("details", "make_whole"),
    [
        ({}, "149.50"),
        ({"is_self_scheduled": True}, None),
        ({"is_self_scheduled": True, "basis": Basis.DIRECTED}, "149.50"),
    ],
)
def test_only_a_pool_scheduled_resource_is_made_whole(details, make_whole):
    half_hour = settled(offers=("24", "0.5"), seconds=1800, curve=CURVE, lmp=Decimal(58), **details)

    [credits] = RULES.credit_hour(half_hour)
    [charge] = RULES.charge_hour(half_hour, [credits])

    # 9 MW × ($24 + 15 × $0.50) + $100 − $180 − $54.
    assert paid(credits).get("make_whole") == make_whole
    assert charge.amounts == {"regulation_charge": -234 - Decimal(make_whole or 0)}
    assert charge.weights == {1: 1000, 2: 2000}


def test_the_floor_cannot_be_set_to_zero():
    with pytest.raises(InvalidInput, match=r"RegA mileage floor.*0\.001 or more"):
        with_values(RULES.parameters, {"pjm_settlement.rega_mileage_floor": "0"})
