from dataclasses import replace
from decimal import Decimal

import pytest

from rules.errors import MissingData
from rules.money import split
from rules.settlement import Basis, Delivery, Performance
from tests.rules.test_settlement import CURVE, OF_2004, assignment, hour, paid, period
from tests.rules.test_settlement import LEGACY as RULES

AT_10 = (("10", "1"),)


def unit(offer="12", **details):
    """20 MW for 45 minutes with 100 MW of mileage. At $58 its opportunity cost is 25 MW × $8 × 0.75 h."""
    return assignment(offers=(offer, "0"), **{"curve": CURVE, "lmp": Decimal(58)} | details)


def charged(settled, rules=RULES):
    return {
        kind: {pk: str(share) for pk, share in split(amount, each.weights).items()}
        for each in rules.charge_hour(settled, rules.credit_hour(settled))
        for kind, amount in each.amounts.items()
    }


@pytest.mark.parametrize("score", ["0", "0.4", "1"])
def test_a_unit_is_paid_for_time_and_mileage_and_made_whole_whatever_its_score(score):
    [credits] = RULES.credit_hour(hour(unit(periods=[period(score=score)]), prices=AT_10))

    # 15 MW × $10, 100 MW × $10 × 0.1, and 180 + 120 + 150 − 250.
    assert paid(credits) == {
        "time_on_regulation_credit": "150.00",
        "service_credit": "100.00",
        "make_whole": "200.00",
    }
    assert credits.lost == 0


@pytest.mark.parametrize(
    ("rules", "offer", "on_top"),
    [
        (RULES, "8", {"make_whole": "100.00"}),
        (RULES, "2", {}),
        (OF_2004, "2", {"opportunity_cost": "150.00"}),
        (OF_2004, "12", {"opportunity_cost": "150.00", "make_whole": "50.00"}),
    ],
)
def test_only_the_2004_design_pays_opportunity_cost_without_setting_it_against_the_margin(
    rules, offer, on_top
):
    [credits] = rules.credit_hour(hour(unit(offer), prices=AT_10))
    measured = Performance(2700, Decimal(100), Decimal(0))
    alone = rules.credits_for(Delivery(Decimal(20), measured, *map(Decimal, [10, 1, offer, 0, 150])))

    assert paid(credits) == {"time_on_regulation_credit": "150.00", "service_credit": "100.00", **on_top}
    assert alone.make_whole == sum(map(Decimal, on_top.values()))


@pytest.mark.parametrize("rules", [RULES, OF_2004])
@pytest.mark.parametrize(("basis", "total"), [(Basis.SELECTED, 250), (Basis.DIRECTED, 450)])
def test_a_self_scheduled_unit_gets_only_the_two_credits_unless_it_was_directed(rules, basis, total):
    [credits] = rules.credit_hour(hour(unit(is_self_scheduled=True, basis=basis), prices=AT_10))

    assert sum(credits.amounts.values()) == total


@pytest.mark.parametrize(
    ("own_mw", "owners", "shares"),
    [
        # Of 21 MW, a third is 7 and two thirds 14. Net purchases are 1 and 14.
        (8, {1: 100}, {1: "-13.33", 2: "-186.67"}),
        # Of 30 MW, its obligation of 10 is more than covered by its own 15.
        (20, {1: 100}, {1: "0.00", 2: "-200.00"}),
        # Each owner has 7.5 MW of it, against 10 and 20.
        (20, {1: 50, 2: 50}, {1: "-33.33", 2: "-166.67"}),
    ],
)
def test_make_whole_is_charged_by_net_purchases_and_the_credits_by_load(own_mw, owners, shares):
    own = unit(
        resource_id=2,
        adjusted_capacity_mw=Decimal(own_mw),
        owners={pk: Decimal(percent) for pk, percent in owners.items()},
        is_self_scheduled=True,
    )

    charges = charged(hour(unit(), own, prices=AT_10))

    assert charges["make_whole_charge"] == shares
    assert sum(map(Decimal, charges["regulation_charge"].values())) == -(350 + Decimal("7.5") * own_mw)


def test_with_no_net_purchaser_make_whole_is_charged_by_load():
    derated_to_nothing = unit(adjusted_capacity_mw=Decimal(0), curve=None)

    charges = charged(hour(derated_to_nothing, prices=AT_10))

    assert charges["make_whole_load_charge"] == {1: "-6.67", 2: "-13.33"}


def test_make_whole_with_no_load_at_all_cannot_be_charged():
    with pytest.raises(MissingData, match="any load"):
        charged(replace(hour(unit(), prices=(("0", "0"),)), loads={1: Decimal(0)}))
