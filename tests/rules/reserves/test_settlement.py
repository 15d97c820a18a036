from collections import Counter
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.errors import MissingData
from rules.money import split
from rules.reserves.dispatch.case import Requirements
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.products import Product
from rules.reserves.settlement import forward, real_time
from rules.reserves.settlement.contingencies import Contingency, Sizing, charge_owners
from rules.reserves.settlement.forward import MissedCall, Obligation
from rules.reserves.settlement.line_kinds import RESERVE_KINDS
from rules.reserves.settlement.parameters import ReserveSettlementParameters
from rules.reserves.settlement.real_time import UnitHour
from rules.settlement import Reserve
from tests.rules.shown_values import in_cents, value_of
from tests.rules.test_settlement import decimals, paid

TMSR, TMNSR, TMOR = Product
USUAL = ReserveSettlementParameters()
SHARES = Decimal(1), Decimal("0.5")
LOADS = {1: Decimal(100), 2: Decimal(300)}
WHOLLY = {1: Decimal(100)}


def held(delivered_mw=50, price=3200, zone_id=None, **details):
    """50 MW in a month of 320 delivery hours, so that the rest of the system's rate is $10."""
    mws = Decimal(50), Decimal(delivered_mw)
    return Obligation(1, zone_id, TMNSR, *mws, Decimal(price), Decimal(3200), 320, **details)


def by_product(*values):
    return dict(zip(Product, map(Decimal, values), strict=True))


def unit(forward_mw=(0, 0), designated_mw=(30, 0, 20), **details):
    prices = by_product(40, 25, 10)
    return UnitHour(7, WHOLLY, by_product(*designated_mw), prices, by_product(0, *forward_mw), **details)


def owners_charges(credits, dispatches, shares):
    return charge_owners(credits, [Sizing(largest, shares) for largest in dispatches])


def forward_charges(obligations, zonal_loads, loads=LOADS):
    credited = [(each, forward.credit_obligation(each, USUAL)) for each in obligations]
    return forward.charge_load(credited, loads, zonal_loads)


@pytest.mark.parametrize(
    ("delivered_mw", "real_time_price", "amounts"),
    [
        (70, 900, {"forward_credit": "500.00"}),
        (40, 25, {"forward_credit": "400.00", "failure_to_reserve": "-150.00"}),
        (40, 26, {"forward_credit": "400.00", "failure_to_reserve": "-160.00"}),
        (0, 2500, {"forward_credit": "0.00", "failure_to_reserve": "-124500.00"}),
    ],
)
def test_delivery_is_paid_up_to_the_obligation_and_a_shortfall_is_penalised(
    delivered_mw, real_time_price, amounts
):
    own = held(delivered_mw, real_time_price=Decimal(real_time_price))

    assert paid(forward.credit_obligation(own, USUAL)) == amounts


def test_failure_to_activate_goes_by_each_resources_own_lmp():
    calls = [MissedCall("Cheap", Decimal(4), Decimal(-5)), MissedCall("Dear", Decimal(6), Decimal(300))]

    credits = forward.credit_obligation(held(missed_calls=calls), USUAL)

    assert credits.amounts["failure_to_activate"] == -(4 * Decimal("32.5") + 6 * 310)


def test_a_zones_premium_goes_to_its_load_and_the_system_part_to_all_load():
    # The zone's rate is $25. It nets 40 × 25 − 10 × 37.5 = 625, of which three fifths is premium.
    charges = forward_charges([held(), held(40, 8000, zone_id=5)], {5: {2: Decimal(60)}})

    assert (paid(charges[5]), charges[5].weights) == ({"zonal_premium": "-375.00"}, {2: 60})
    assert (paid(charges[None]), charges[None].weights) == ({"forward_charge": "-750.00"}, LOADS)


def test_the_premium_of_a_zone_without_load_stays_with_the_system():
    [charge] = forward_charges([held(50, 8000, zone_id=5)], {5: {2: Decimal(0)}}).values()

    assert paid(charge) == {"forward_charge": "-1250.00"}


def test_forward_credits_with_no_load_at_all_cannot_be_charged():
    with pytest.raises(MissingData, match="any load"):
        forward_charges([held()], {}, {1: Decimal(0)})


@pytest.mark.parametrize(
    ("forward_mw", "credit"),
    [
        ((0, 0), "1400.00"),
        ((10, 0), "1000.00"),
        ((0, 25), "1000.00"),
        ((35, 5), "100.00"),
        ((40, 40), "0.00"),
    ],
)
def test_only_designated_mw_that_are_not_forward_reserve_earn_the_real_time_price(forward_mw, credit):
    assert paid(real_time.credit_unit(unit(forward_mw))) == {"real_time_reserve_credit": credit}


def test_spare_reserve_at_no_price_makes_no_line_and_no_regulation_up_charge():
    free = replace(unit(), prices=by_product(0, 0, 0))

    assert (real_time.credit_unit(free), free.paid_as_reserve) == (None, None)
    assert unit().paid_as_reserve == Reserve(Decimal(50), Decimal(28))


@pytest.mark.parametrize(("produced_mw", "adder"), [(12, "12000.00"), (45, "20000.00")])
def test_forward_mw_that_produce_give_the_shortage_adder_back_to_load(produced_mw, adder):
    called = unit((30, 0), (10, 0, 0), produced_mw=Decimal(produced_mw), shortage_adder=Decimal(1000))

    credits = real_time.credit_unit(called)

    assert paid(credits) == {"real_time_reserve_credit": "0.00", "shortage_adder_charge": f"-{adder}"}
    assert paid(real_time.charge_load([credits], LOADS)) == {"shortage_adder_refund": adder}


@pytest.mark.parametrize(
    ("sizes_mw", "of_owners", "of_load"),
    [
        # The requirement of 700 MW would be 450: 200 MW less for the first, and 50 MW for the second.
        ((500, 400, 300), ["-400.00", "-100.00"], "-900.00"),
        ((500, 500, 500), [], "-1400.00"),
        ((500, 400), ["-1000.00", "-400.00"], "0.00"),
        ((), [], "-1400.00"),
    ],
)
def test_the_two_largest_contingencies_pay_for_the_requirement_that_they_cause(sizes_mw, of_owners, of_load):
    credits = [real_time.credit_unit(unit())]
    largest = [Contingency(Decimal(mw), pk, WHOLLY) for pk, mw in enumerate(sizes_mw, 1)]

    charges = owners_charges(credits, [largest] * 12, SHARES)

    assert [paid(each)["contingency_charge"] for each in charges] == of_owners
    assert paid(real_time.charge_load(credits + charges, LOADS)) == {"real_time_reserve_charge": of_load}


def test_a_contingency_pays_only_for_the_dispatches_in_which_it_was_among_the_largest():
    usual = [Contingency(Decimal(100), pk, WHOLLY) for pk in (1, 2, 3)]
    spike = [Contingency(Decimal(300), 4, WHOLLY), *usual[:2]]

    [charge] = owners_charges([real_time.credit_unit(unit())], [spike, *[usual] * 11], SHARES)

    # 200 MW of 350 + 11 × 150, and so a tenth of $1,400.
    assert (charge.resource_id, paid(charge)) == (4, {"contingency_charge": "-140.00"})


@pytest.mark.parametrize(
    ("fixed", "of_owners"), [({"thirty_minute_mw": 900.0}, []), ({"ten_minute_mw": 800.0}, ["-70.00"])]
)
def test_no_contingency_pays_for_a_requirement_that_staff_fixed(fixed, of_owners):
    largest = [Contingency(Decimal(mw), mw, WHOLLY) for mw in (500, 400, 300)]

    charges = charge_owners(
        [real_time.credit_unit(unit())], [Sizing.of(largest, Requirements(**fixed), DispatchParameters())]
    )

    assert [paid(each)["contingency_charge"] for each in charges] == of_owners


def test_two_halves_that_both_round_up_never_pay_load():
    credits = [real_time.credit_unit(unit(designated_mw=(0, 0, "0.001")))]
    largest = [Contingency(Decimal(100), pk, WHOLLY) for pk in (1, 2)]

    charges = owners_charges(credits, [largest], (Decimal(1), Decimal(1)))

    assert [paid(each)["contingency_charge"] for each in charges] == ["-0.01", "0.00"]


MW, PRICE = st.just(Decimal(0)) | decimals(0, 90, 3), decimals(0, 2600, 4)
OWNERS = decimals(1, 99, 4).map(lambda percent: {1: percent, 3: 100 - percent})
SOME_LOADS = st.fixed_dictionaries({1: MW, 2: decimals(1, 9000, 3), 3: MW})
OBLIGATIONS = st.builds(
    Obligation,
    st.integers(1, 3),
    st.sampled_from([None, 5, 6]),
    st.sampled_from([TMNSR, TMOR]),
    *(MW, MW, decimals(0, 9000, 2), decimals(0, 9000, 2)),
    st.sampled_from([304, 336, 368]),
    PRICE,
    st.lists(st.builds(MissedCall, st.just("Unit"), MW, decimals(-50, 900, 2)), max_size=2),
)
UNITS = st.builds(
    UnitHour,
    st.integers(1, 9),
    OWNERS,
    *(st.fixed_dictionaries(dict.fromkeys(Product, each)) for each in (MW, PRICE)),
    st.fixed_dictionaries({TMNSR: MW, TMOR: MW}),
    MW,
    PRICE,
)
LARGEST = st.lists(st.builds(Contingency, MW, st.none() | st.integers(1, 9), OWNERS), max_size=3)


@settings(max_examples=30)
@given(
    st.lists(OBLIGATIONS, max_size=3),
    st.lists(UNITS, max_size=3),
    st.lists(LARGEST, max_size=2),
    SOME_LOADS,
    MW,
)
def test_every_pool_balances_in_shares_and_every_step_can_be_redone(obligations, units, largest, loads, mwh):
    credits = list(filter(None, map(real_time.credit_unit, units)))
    credits += owners_charges(credits, [sorted(each, key=lambda loss: -loss.mw) for each in largest], SHARES)
    everything = [
        *(forward.credit_obligation(each, USUAL) for each in obligations),
        *forward_charges(obligations, {5: loads, 6: {1: mwh}}, loads).values(),
        *credits,
        *filter(None, [real_time.charge_load(credits, loads)]),
    ]
    pools, totals = {kind.code: kind.pool for kind in RESERVE_KINDS}, Counter()

    for calculation in everything:
        for kind, amount in calculation.amounts.items():
            shares = split(amount, calculation.weights)
            assert sum(shares.values()) == amount
            totals[pools[kind]] += sum(shares.values())
        for step in calculation.workings:
            redone = value_of(step.values)
            assert step.amount == (in_cents(redone) if step.unit == "$" else redone), step

    assert not any(totals.values())


@settings(max_examples=30)
@given(UNITS)
def test_no_mw_is_paid_in_both_reserve_markets(drawn):
    designated_mw, forward_mw = sum(drawn.designated_mw.values()), sum(drawn.forward_mw.values())

    assert sum(drawn.paid_mw.values()) == max(designated_mw - forward_mw, 0)
    assert all(0 <= drawn.paid_mw[product] <= drawn.designated_mw[product] for product in Product)
