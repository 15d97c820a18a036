from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.energy_curve import EnergyCurve, Step
from rules.errors import MissingData
from rules.intervals import INTERVAL, IntervalScore
from rules.metering import estimated, measured_within, net_energy_within
from rules.money import split
from rules.parameters import with_values
from rules.resources import Signal
from rules.rulebooks import get_rulebook
from rules.scoring import Capability
from rules.settlement import (
    Assignment,
    Basis,
    Delivery,
    MarketHour,
    Performance,
    Reserve,
    SettlementParameters,
)
from rules.telemetry import TICK_MS, Readings, to_ms
from tests.rules.shown_values import in_cents, value_of

START = datetime(2026, 5, 1, 11, tzinfo=UTC)
RULES = get_rulebook("isone-2015")
CURVE = EnergyCurve(
    Decimal(100),
    Decimal(200),
    tuple(Step(Decimal(mw), Decimal(p)) for mw, p in [(100, 20), (150, 30), (200, 50)]),
)


def period(seconds=2700, mileage=100, score="0.9", level=175, performing=None, start=START):
    performing = seconds if performing is None else performing
    return IntervalScore(start, seconds, performing, Decimal(mileage), Decimal(score), Decimal(level))


def assignment(*periods, offers=("25", "0.5"), resource_id=1, **details):
    usual = {
        "owners": {1: Decimal(100)},
        "adjusted_capacity_mw": Decimal(20),
        "periods": periods or [period()],
    }
    capacity_offer, service_offer = map(Decimal, offers)
    return Assignment(
        resource_id, capacity_offer=capacity_offer, service_offer=service_offer, **usual | details
    )


def hour(*assignments, prices=(("20", "0.5"),), loads=(1000, 2000)):
    pairs = [tuple(map(Decimal, pair)) for pair in prices]
    return MarketHour(pairs, assignments, {pk: Decimal(mwh) for pk, mwh in enumerate(loads, 1)})


def paid(calculation):
    return {kind: str(amount) for kind, amount in calculation.amounts.items()}


def step(calculation, name):
    return next(each for each in calculation.workings if each.name == name)


def test_the_rules_example_pays_270_and_45_and_is_made_whole_by_217_50():
    measured = Performance(2700, Decimal(100), Decimal("0.9"))
    credits = RULES.credits_for(
        Delivery(Decimal(20), measured, *map(Decimal, ["20", "0.5", "25", "0.5", "150"]))
    )

    assert (credits.capacity_credit, credits.service_credit, credits.make_whole) == (
        270,
        45,
        Decimal("217.50"),
    )


def test_the_same_example_comes_out_of_an_energy_curve_and_shows_its_levels():
    # 25 MW held back from a $50 step at $58 is $200 an hour, and so $150 for 45 minutes.
    [credits] = RULES.credit_hour(hour(assignment(curve=CURVE, lmp=Decimal(58))))

    assert paid(credits) == {"capacity_credit": "270.00", "service_credit": "45.00", "make_whole": "217.50"}
    assert (step(credits, "Economic level").amount, step(credits, "Regulating level").amount) == (200, 175)
    assert "$20.00 to 100 MW, $30.00 to 150 MW, $50.00 to 200 MW" in step(credits, "Economic level").values
    assert (
        step(credits, "Opportunity cost").values
        == "|(200 MW − 175 MW) × $58.00 − $1,250.00| × 2700 s ÷ 3600 s"
    )
    assert credits.lost == 35


@pytest.mark.parametrize(
    ("lmp", "level", "performing", "cost"),
    [(60, 175, 3600, 250), (25, 125, 3600, 125), (60, 175, 900, "62.5")],
)
def test_opportunity_cost_matches_the_rules_examples_and_stops_at_a_failure(lmp, level, performing, cost):
    own = assignment(period(3600, level=level, performing=performing), curve=CURVE, lmp=Decimal(lmp))

    assert step(RULES.credit_hour(hour(own))[0], "Opportunity cost").amount == Decimal(cost)


def test_a_test_resource_is_paid_the_lowest_offers_and_its_opportunity_cost_whatever_it_offered():
    trial = assignment(offers=("99", "9"), basis=Basis.TEST_ENVIRONMENT, curve=CURVE, lmp=Decimal(58))
    others = [assignment(offers=("10", "0.4")), assignment(offers=("12", "0.2"))]
    another_trial = assignment(offers=("0", "0"), basis=Basis.TEST_ENVIRONMENT)

    credits = RULES.credit_hour(hour(trial, *others, another_trial))[0]

    assert paid(credits) == {"capacity_credit": "135.00", "service_credit": "18.00", "make_whole": "150.00"}


@pytest.mark.parametrize(("is_made_whole", "make_whole"), [(True, Decimal("67.50")), (False, None)])
def test_a_directed_resource_is_made_whole_unless_the_market_says_otherwise(is_made_whole, make_whole):
    parameters = replace(RULES.parameters, settlement=SettlementParameters(make_directed_whole=is_made_whole))

    [credits] = RULES.with_parameters(parameters).credit_hour(hour(assignment(basis=Basis.DIRECTED)))

    assert credits.amounts.get("make_whole") == make_whole


def test_net_energy_is_a_line_that_load_does_not_pay_for():
    battery = assignment(is_separately_metered=True, net_energy_mwh=Decimal("-1.5"), lmp=Decimal("40.01"))
    credits = RULES.credit_hour(hour(battery))

    assert paid(credits[0])["net_energy"] == "-60.02"
    assert paid(RULES.charge_hour(hour(battery), credits)[0]) == {"regulation_charge": "-382.50"}


@pytest.mark.parametrize(("consumed_mwh", "counted"), [(30, ["986.5", "1991"]), (5, ["1000", "2000"])])
def test_a_regulating_demands_load_counts_only_up_to_its_minimum_consumption(consumed_mwh, counted):
    # 10 MW for 45 minutes is 7.5 MWh, so 22.5 of 30 MWh are left out.
    owners = {1: Decimal(60), 2: Decimal(40)}
    demand = assignment(
        owners=owners, minimum_consumption_mw=Decimal(10), net_energy_mwh=Decimal(-consumed_mwh)
    )

    [charge] = RULES.charge_hour(hour(demand), RULES.credit_hour(hour(demand)))

    assert list(charge.weights.values()) == [Decimal(mwh) for mwh in counted]
    assert ("(30 MWh − 10 MW × 2700 s ÷ 3600 s) × 60% = 13.5 MWh" in charge.notes.get(1, "")) == (
        consumed_mwh == 30
    )


def test_credits_with_no_load_to_charge_are_refused():
    unloaded = hour(assignment(), loads=(0, 0))

    with pytest.raises(MissingData, match="any load to charge"):
        RULES.charge_hour(unloaded, RULES.credit_hour(unloaded))


def test_only_the_assigned_part_of_an_hour_is_measured():
    # The setpoint climbs 0.1 MW a sample, and the resource sits on it.
    ramp = np.arange(900) / 10
    readings = Readings(to_ms(START) + TICK_MS * np.arange(900), ramp, ramp, np.ones(900, bool))
    [detail] = RULES.score_readings(readings, Capability(10, 100, 0))

    [whole] = measured_within(detail, [[1800, 3600]], 1)

    assert whole == IntervalScore(START, 1800, 1800, Decimal(45), Decimal(1), Decimal("67.45"))
    assert net_energy_within(detail, [[1800, 3600]]) == Decimal("33.725")
    assert [each.seconds for each in measured_within(detail, [[0, 420], [3300, 3600]], 12)] == [
        300,
        120,
        *[0] * 9,
        300,
    ]


def test_an_estimate_is_spread_over_the_assigned_time():
    periods = estimated(START, [[3150, 3600]], 12, score=Decimal("0.8"), mileage_mw=Decimal(30))

    assert [(each.seconds, each.mileage_mw) for each in periods[-3:]] == [(0, 0), (150, 10), (300, 20)]


def decimals(low, high, places):
    scale = 10**places
    return st.integers(low * scale, high * scale).map(lambda number: Decimal(number).scaleb(-places))


@st.composite
def market_hours(draw, count):
    def drawn(resource_id):
        periods = []
        for number in range(count):
            seconds = 4 * draw(st.integers(0, 900 // count))
            measured = draw(st.tuples(decimals(0, 300, 3), decimals(0, 1, 6), decimals(90, 210, 3)))
            periods.append(
                period(seconds, *measured, draw(st.integers(0, seconds)), START + number * INTERVAL)
            )
        percent = draw(decimals(1, 99, 4))
        return assignment(
            *periods,
            resource_id=resource_id,
            offers=draw(st.tuples(decimals(0, 100, 2), decimals(0, 10, 2))),
            adjusted_capacity_mw=draw(decimals(0, 90, 4)),
            owners={1: percent, 3: 100 - percent},
            basis=draw(st.sampled_from(Basis)),
            curve=draw(st.sampled_from([None, CURVE])),
            signal=draw(st.sampled_from(Signal)),
            is_self_scheduled=draw(st.booleans()),
            lmp=draw(decimals(-50, 200, 2)),
            is_separately_metered=draw(st.booleans()),
            net_energy_mwh=draw(decimals(-40, 40, 6)),
            minimum_consumption_mw=draw(st.none() | decimals(0, 20, 1)),
            reserve=draw(st.none() | st.builds(Reserve, decimals(0, 50, 3), decimals(0, 90, 2)))
            if count > 1
            else None,
        )

    assignments = [drawn(resource_id) for resource_id in range(draw(st.integers(1, 3)))]
    prices = [draw(st.tuples(decimals(0, 200, 6), decimals(0, 10, 6))) for _ in range(count)]
    loads = draw(st.tuples(decimals(0, 50, 3), decimals(1, 9000, 3), decimals(0, 9000, 3)))
    moved = {signal: draw(decimals(0, 40, 3)) for signal in Signal}
    return replace(hour(*assignments, prices=prices, loads=loads), signal_mileages=moved)


LEGACY = get_rulebook("isone-legacy")
OF_2004 = LEGACY.with_parameters(with_values(LEGACY.parameters, {"legacy_selection.design_of_2004": True}))
ISONE_HOUR = st.tuples(st.just(RULES), market_hours(1)) | st.tuples(
    st.just(get_rulebook("isone-2019")), market_hours(12)
)
ANY_HOUR = ISONE_HOUR | st.tuples(
    st.sampled_from([LEGACY, OF_2004, get_rulebook("pjm-2015")]), market_hours(1)
)


@settings(max_examples=90)
@given(ANY_HOUR)
def test_in_every_hour_credits_equal_charges_and_owners_shares_add_up(case):
    rules, drawn = case
    credits = rules.credit_hour(drawn)
    pools = {"net_energy": None} | {kind.code: kind.pool for kind in rules.line_kinds}
    totals = dict.fromkeys(pools.values(), 0)

    for calculation in [*credits, *rules.charge_hour(drawn, credits)]:
        for kind, amount in calculation.amounts.items():
            shares = split(amount, calculation.weights)
            assert sum(shares.values()) == amount
            totals[pools[kind]] += sum(shares.values())

    assert [total for pool, total in totals.items() if pool and total] == []


@settings(max_examples=30)
@given(ISONE_HOUR)
def test_no_performing_resource_gets_less_than_its_as_bid_cost(case):
    rules, drawn = case
    for own, credits in zip(drawn.assignments, rules.credit_hour(drawn), strict=True):
        capacity = Fraction(own.adjusted_capacity_mw) * Fraction(own.capacity_offer) / 3600
        as_bid = sum(
            in_cents(
                (capacity * each.seconds + Fraction(each.mileage_mw * own.service_offer))
                * Fraction(each.score)
            )
            for each in own.periods
            if each.seconds
        )
        total = sum(
            credits.amounts.get(kind, 0) for kind in ("capacity_credit", "service_credit", "make_whole")
        )
        assert total >= as_bid or own.basis == Basis.TEST_ENVIRONMENT


@settings(max_examples=90)
@given(ANY_HOUR)
def test_every_amount_can_be_redone_to_the_cent_from_the_values_shown(case):
    rules, drawn = case
    for credits in rules.credit_hour(drawn):
        for each in credits.workings:
            if each.unit != "MW":
                redone = value_of(each.values)
                if each.unit:
                    assert each.amount == (in_cents(redone) if each.unit == "$" else redone), each
                else:
                    assert abs(Fraction(each.amount) - redone) <= Fraction("0.0000005"), each
        shown = {each.kind: each.amount for each in credits.workings if not each.start}
        assert credits.amounts.items() <= shown.items()
