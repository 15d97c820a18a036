from decimal import Decimal

import pytest

from rules.errors import InvalidInput
from rules.intervals import INTERVAL
from rules.offers import OfferTerms
from rules.parameters import with_values
from rules.resources import ResourceFacts, ResourceType, Storage
from rules.rulebooks import get_rulebook
from rules.settlement import Reserve
from tests.rules.test_settlement import START, assignment, hour, paid, period

RULES = get_rulebook("isone-2019")
CONTINUOUS = ResourceFacts(ResourceType.ATRR, storage=Storage.CONTINUOUS)


def offer(low, high):
    return OfferTerms(True, Decimal(60), Decimal(high), Decimal(low), *[Decimal(0)] * 3)


def intervals(*scores):
    return [period(300, 10, score, start=START + number * INTERVAL) for number, score in enumerate(scores)]


@pytest.mark.parametrize(
    ("type", "storage", "deadband", "in_2015", "in_2019"),
    [
        ("generator", "none", 1, 10, 5),
        ("generator", "none", 3, 10, 7),
        ("atrr", "continuous", 1, 1, "0.1"),
        ("atrr", "other", 1, 1, "0.1"),
        ("atrr", "none", 1, 1, 1),
        ("dard", "none", 1, 1, 1),
    ],
)
def test_minimum_capacities_are_lower_for_generators_and_storage(type, storage, deadband, in_2015, in_2019):
    facts = ResourceFacts(ResourceType(type), deadband_mw=Decimal(deadband), storage=Storage(storage))

    assert get_rulebook("isone-2015").minimum_capacity_mw(facts) == in_2015
    assert RULES.minimum_capacity_mw(facts) == Decimal(in_2019)


@pytest.mark.parametrize(("low", "high", "ratio"), [(-8, 10, " 0.1 "), (-16, 10, " -0.1875 ")])
def test_the_rules_two_midpoints_are_refused_for_continuous_storage_alone(low, high, ratio):
    [problem] = RULES.check_offer(offer(low, high), CONTINUOUS)

    assert (problem.code, ratio in problem.message) == ("midpoint_out_of_bounds", True)
    assert RULES.check_offer(offer(low, high), ResourceFacts(ResourceType.ATRR, storage=Storage.OTHER)) == []


@pytest.mark.parametrize(("low", "high"), [(-10, 10), (-10, 7), ("-0.1", "0.1")])
def test_a_midpoint_on_either_bound_is_accepted(low, high):
    assert RULES.check_offer(offer(low, high), CONTINUOUS) == []


def test_staff_set_the_midpoint_bounds_but_cannot_cross_them():
    wider = with_values(RULES.parameters, {"offers.highest_midpoint_ratio": "0.1"})

    assert RULES.with_parameters(wider).check_offer(offer(-8, 10), CONTINUOUS) == []
    with pytest.raises(InvalidInput, match="not be above the highest"):
        with_values(RULES.parameters, {"offers.lowest_midpoint_ratio": "0.1"})


def test_continuous_storage_is_dispatched_by_enc_or_ent():
    assert RULES.dispatch_methods(ResourceType.ATRR, Storage.CONTINUOUS) == ["ENC", "ENT"]


def test_each_interval_is_paid_at_its_own_price_and_made_whole_by_itself():
    # 12 MW for five minutes is 1 MW for an hour. The hour's mean price of $25 would need no make-whole.
    own = assignment(
        *intervals(*["1"] * 6, *["0.5"] * 6), adjusted_capacity_mw=Decimal(12), offers=("20", "0")
    )

    [credits] = RULES.credit_hour(hour(own, prices=[("10", "0.1")] * 6 + [("40", "0.2")] * 6))

    assert paid(credits) == {"capacity_credit": "180.00", "service_credit": "12.00", "make_whole": "54.00"}
    assert credits.lost == 126


@pytest.mark.parametrize(
    ("reserve_mw", "price", "lmp", "charge"),
    [(5, 30, 45, "150.00"), (5, 50, 45, "225.00"), (80, 30, 45, "600.00"), (5, 30, -10, None)],
)
def test_capacity_also_paid_as_reserve_is_charged_at_the_lesser_price_and_refunded_to_load(
    reserve_mw, price, lmp, charge
):
    reserve = Reserve(Decimal(reserve_mw), Decimal(price))
    own = assignment(*intervals(*["1"] * 12), reserve=reserve, lmp=Decimal(lmp), offers=("0", "0"))
    settled = hour(own, prices=[("12", "0")] * 12)

    credits = RULES.credit_hour(settled)
    to_load = paid(RULES.charge_hour(settled, credits)[0])

    assert paid(credits[0]).get("reserve_charge") == (charge and f"-{charge}")
    assert (to_load["regulation_charge"], to_load.get("reserve_refund")) == ("-240.00", charge)
