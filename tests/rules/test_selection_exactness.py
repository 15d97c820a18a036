"""The solver against brute force on small fleets, and against HiGHS on larger ones."""

from datetime import timedelta
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules.isone.selection import break_even_capacity_price, select
from rules.selection import Candidate, Requirement, SelectionParameters, Standing
from tests.rules import selection_fleets as fleets
from tests.rules import selection_oracles as oracles

TICK = Decimal("0.000001")


def amounts(*common, up_to, places):
    """Mostly a few common values, so that ties are frequent."""
    scaled = st.integers(0, up_to * 10**places).map(lambda units: Decimal(units).scaleb(-places))
    usual = st.sampled_from([Decimal(value) for value in common])
    return st.one_of(usual, usual, scaled)


def candidate(number):
    return st.builds(
        Candidate,
        resource=st.just(f"R{number}"),
        capacity_mw=amounts("10", "20", "5", up_to=40, places=2),
        arr_mw_per_min=amounts("2", "10", up_to=30, places=1),
        capacity_price=amounts("0", "10", up_to=100, places=2),
        service_price=amounts("0", "0.5", up_to=10, places=2),
        service_factor=amounts("10", up_to=30, places=1),
        derate_factor=amounts("1", up_to=1, places=2),
        opportunity_cost=amounts("0", up_to=300, places=2),
        steering_cost=amounts("0", up_to=100, places=2),
        submitted_at=st.integers(0, 2).map(lambda n: fleets.FIRST_OFFER_AT + timedelta(minutes=n)),
        standing=st.sampled_from([Standing.COMPETING] * 9 + list(Standing)),
        was_selected=st.sampled_from([None, True, False]),
    )


small_fleets = st.integers(0, 8).flatmap(lambda size: st.tuples(*map(candidate, range(size))))
requirements = st.builds(
    Requirement,
    capacity_mw=amounts("30", "45", up_to=150, places=0),
    service_mw=amounts("300", "0", up_to=1500, places=0),
    energy_price=st.sampled_from([Decimal(price) for price in ("40", "0", "33.33", "-95", "-150", "2000")]),
    minimum_arr_mw_per_min=amounts("0", "0", "12", up_to=80, places=1),
)
parameter_sets = st.builds(
    SelectionParameters, change_cost=amounts("0", up_to=200, places=0), count_test_resources=st.booleans()
)


def check_against(method, candidates, requirement, parameters):
    inputs = candidates, requirement, parameters
    selection = select(*inputs)
    least = oracles.least_objective(method, *inputs)
    assert selection.proven_optimal
    assert selection.objective == least == oracles.objective(selection.selected, *inputs)

    winners = [each for each in oracles.competing(candidates) if each.resource in selection.selected]
    savings = {
        each.resource: max(0, oracles.least_objective(method, *inputs, without=each.resource) - least)
        for each in winners
    }
    assert {each.resource: each.savings for each in selection.outcomes if each.savings is not None} == savings
    capacity_price, service_price = oracles.prices(winners, savings)
    assert abs(selection.capacity_price - capacity_price) <= TICK / 2
    assert selection.service_price == service_price

    names = {each.resource for each in winners}
    losers = [each for each in oracles.competing(candidates) if each.resource not in names]
    for winner in winners:
        rest = names - {winner.resource}
        assert oracles.objective(rest, *inputs) > least
        for loser in losers:
            larger_by_mw = loser.adjusted_capacity_mw - winner.adjusted_capacity_mw
            if larger_by_mw > 0 or (larger_by_mw == 0 and loser.submitted_at < winner.submitted_at):
                assert oracles.objective(rest | {loser.resource}, *inputs) > least


@settings(max_examples=200)
@given(small_fleets, requirements, parameter_sets)
def test_small_fleets_match_brute_force(candidates, requirement, parameters):
    check_against(oracles.brute_force, candidates, requirement, parameters)


@pytest.mark.parametrize(
    ("kind", "size"),
    [
        (fleets.mixed, 40),
        (fleets.round_prices, 40),
        (fleets.identical, 40),
        (fleets.all_free, 40),
        (fleets.near_equal, 18),
        (fleets.one_price, 14),
    ],
)
@pytest.mark.parametrize(
    ("seed", "share", "arr_share"),
    [(1, (0.2, 0.4), 0), (2, (0.2, 0.4), Decimal("0.55")), (3, (0.9, 1.1), 0)],
    ids=["usual", "minimum ARR", "scarce"],
)
def test_larger_fleets_match_highs_at_zero_gap(kind, size, seed, share, arr_share):
    candidates = fleets.fleet(kind, size, seed)
    requirement = fleets.requirement_for(candidates, seed, share, arr_share)
    check_against(oracles.highs, candidates, requirement, SelectionParameters())


@given(small_fleets, requirements, parameter_sets, st.randoms(use_true_random=False))
def test_the_order_of_offers_never_matters(candidates, requirement, parameters, random):
    shuffled = random.sample(candidates, len(candidates))
    assert select(shuffled, requirement, parameters) == select(candidates, requirement, parameters)


@settings(max_examples=150)
@given(small_fleets.filter(oracles.competing), requirements, parameter_sets)
def test_a_resource_wins_below_its_break_even_price_and_loses_above_it(candidates, requirement, parameters):
    resource = oracles.competing(candidates)[0].resource

    def wins_at(price):
        changed = oracles.with_change(candidates, resource, capacity_price=price)
        return resource in select(changed, requirement, parameters).selected

    price = break_even_capacity_price(candidates, requirement, parameters, resource)
    if price is None:
        assert not wins_at(Decimal(0))
    else:
        assert wins_at(max(Decimal(0), price - TICK))
        assert not wins_at(price + TICK) or (price == 100 and wins_at(Decimal(10_000)))
