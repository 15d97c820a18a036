import random
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from rules.errors import InvalidInput
from rules.legacy.selection import rank_price
from rules.parameters import with_values
from rules.resources import ResourceFacts, ResourceType
from rules.rulebooks import get_rulebook
from rules.selection import Candidate, PriceStep, Requirement, Standing, UnitState
from tests.world import terms

RULES = get_rulebook("isone-legacy")
OF_2004 = RULES.with_parameters(with_values(RULES.parameters, {"legacy_selection.design_of_2004": True}))


def unit(name, mw, price, opportunity_cost=0, **others):
    amounts = Decimal(mw), Decimal(10), Decimal(price), Decimal(0)
    return Candidate(name, *amounts, opportunity_cost=Decimal(opportunity_cost), **others)


def need(mw):
    return Requirement(Decimal(mw), Decimal(0))


EXAMPLE = [unit("U1", 30, 5), unit("U2", 25, 8, 150), unit("U3", 25, 10)]


def test_the_rules_example_ranks_twice_and_clears_at_ten_dollars():
    hour = RULES.select(EXAMPLE, need(50))
    assert [round(rank_price(each), 2) for each in EXAMPLE] == [10, 22, 20]
    assert [round(each.rank_price, 2) for each in hour.outcomes] == [20, 26, 20]
    assert (hour.selected, hour.interim_price) == (("U1", "U3"), 10)
    assert (hour.capacity_price, hour.service_price, hour.objective) == (10, 1, 300 + 500)
    assert [each.resource for each in hour.outcomes if each.sets_capacity_price] == ["U3"]


def test_the_interim_price_can_put_out_a_cheap_offer_with_an_opportunity_cost():
    # They rank at 10, 20 and 24. At the interim $10, A ranks at 28.
    units = [unit("A", 25, 1, 200), unit("B", 25, 10), unit("C", 25, 12)]
    hour = RULES.select(units, need(50))
    assert (hour.selected, hour.capacity_price) == (("B", "C"), 12)


def test_the_price_has_the_opportunity_cost_except_in_the_design_of_2004():
    assert RULES.select(EXAMPLE, need(80)).capacity_price == 8 + Decimal(150) / 25
    assert OF_2004.select(EXAMPLE, need(80)).capacity_price == 10


def test_a_self_scheduled_unit_goes_first_and_sets_no_price():
    own = unit("S", 25, 99, 900, standing=Standing.SELF_SCHEDULED)
    hour = RULES.select([*EXAMPLE, own], need(50))
    assert (hour.selected, hour.capacity_price) == (("S", "U1"), 5)
    assert hour.outcome_of("S").rank_price == Decimal("0.000001") * 475 / 25


def test_a_forced_unit_counts_and_one_in_the_test_environment_does_not():
    forced, tested = (unit("X", 25, 99, standing=s) for s in (Standing.FORCED_IN, Standing.TEST_ENVIRONMENT))
    assert RULES.select([*EXAMPLE, forced], need(50)).selected == ("U1", "X")
    assert RULES.select([*EXAMPLE, forced], need(50)).capacity_price == 5
    assert RULES.select([*EXAMPLE, tested], need(50)).selected == ("U1", "U3", "X")


def test_the_larger_of_two_equal_units_ranks_first():
    assert RULES.select([unit("A", 20, 5), unit("B", 21, 5)], need(10)).selected == ("B",)


def test_scarcity_takes_everyone_and_no_offers_take_nobody():
    short, empty = RULES.select(EXAMPLE, need(100)), RULES.select([], need(50))
    assert (short.selected, short.capacity_short_mw) == (("U1", "U2", "U3"), 20)
    assert (empty.selected, empty.capacity_price, empty.capacity_short_mw) == ((), 0, 50)
    assert RULES.select([*EXAMPLE, unit("Nil", 0, 0)], need(0)).selected == ()


def test_a_unit_offered_twice_is_refused():
    with pytest.raises(InvalidInput, match="U1 has 2 offers"):
        RULES.select([*EXAMPLE, EXAMPLE[0]], need(50))


def fleet(seed):
    draw = random.Random(seed)
    standings = [Standing.COMPETING] * 7 + [Standing.SELF_SCHEDULED]
    units = [
        unit(
            f"U{number}",
            draw.choice([5, 10, 25, 40]),
            draw.randint(0, 12),
            draw.choice([0, draw.randint(0, 500)]),
            steering_cost=Decimal(draw.choice([0, 0, 30])),
            standing=draw.choice(standings),
        )
        for number in range(draw.randint(1, 9))
    ]
    return units, draw.randint(1, 120)


def by_the_book(units, required_mw):
    """Every round's set, in exact fractions, picking the best unit left one at a time."""
    pool = {each.resource: each for each in units if each.standing == Standing.COMPETING}
    prices, rounds = {name: Fraction(each.capacity_price) for name, each in pool.items()}, []

    def rank(each):
        mw, costs = Fraction(each.capacity_mw), Fraction(each.opportunity_cost + each.steering_cost)
        own = 2 * mw * prices[each.resource] + costs if each.resource in pool else 0
        return (own + (500 - mw) / 10**6) / mw, each.resource

    while len(rounds) < 2 or rounds[-1] != rounds[-2]:
        assert len(rounds) < 20, "The sets cycle."
        left, taken = list(units), []
        while left and sum(each.capacity_mw for each in taken) < required_mw:
            taken.append(left.pop(left.index(min(left, key=rank))))
        rounds.append({each.resource for each in taken})
        interim = max([0, *(each.capacity_price for each in taken if each.resource in pool)])
        prices = {name: Fraction(max(each.capacity_price, interim)) for name, each in pool.items()}
    winners = [pool[name] for name in rounds[-1] & pool.keys()]
    return rounds, max([0, *(w.capacity_price + w.opportunity_cost / w.capacity_mw for w in winners)])


def test_random_fleets_in_any_order_match_the_book_and_never_cycle():
    reranked = 0
    for seed in range(600):
        units, required_mw = fleet(seed)
        rounds, price = by_the_book(units, required_mw)
        hour = RULES.select(units, need(required_mw))
        assert (set(hour.selected), hour.capacity_price) == (rounds[-1], price), seed
        assert RULES.select(random.Random(seed).sample(units, len(units)), need(required_mw)) == hour
        reranked += rounds[0] != rounds[-1]
    assert reranked > 30


def test_a_unit_wins_at_every_price_below_its_break_even_and_at_none_from_there_on():
    assert RULES.break_even_capacity_price(EXAMPLE, need(50), "U3") == Decimal("11.00")
    for seed in range(40):
        (own, *rivals), required_mw = fleet(seed)
        own = replace(own, standing=Standing.COMPETING)
        limit = RULES.break_even_capacity_price([own, *rivals], need(required_mw), own.resource) or 0
        for price in map(Decimal, range(30)):
            rounds, _ = by_the_book([replace(own, capacity_price=price), *rivals], required_mw)
            assert (own.resource in rounds[-1]) == (price < limit), seed


def test_the_hours_price_is_weighted_by_the_second():
    steps = [PriceStep(0, Decimal(10), Decimal(1)), PriceStep(22 * 60, Decimal(16), Decimal("1.6"))]
    pairs = RULES.interval_prices(steps)
    assert sum(price for price, _ in pairs) / 12 == Decimal(22 * 10 + 38 * 16) / 60
    assert pairs[4] == (Decimal("13.6"), Decimal("1.36"))


# Its band is from 130 to 170 MW, and it moves 24 MW in twelve minutes.
OFFER = terms(arr=6, high=200, low=100, service_price=0)
FACTS = ResourceFacts(ResourceType.GENERATOR, manual_ramp_mw_per_min=Decimal(2))


@pytest.mark.parametrize(("output_mw", "passes"), [(150, 1), (106, 1), (194, 1), (105.9, 0), (194.1, 0)])
def test_a_unit_must_be_within_twelve_minutes_of_its_band(output_mw, passes):
    why = RULES.why_ineligible(OFFER, FACTS, UnitState(output_mw=Decimal(str(output_mw))))
    assert why == "" if passes else "24.1 MW from its band of 130 to 170 MW" in why


def test_the_offered_rate_stands_in_for_a_manual_ramp_rate_that_is_not_registered():
    facts = replace(FACTS, manual_ramp_mw_per_min=None)
    assert not RULES.why_ineligible(OFFER, facts, UnitState(output_mw=Decimal(170 + 72)))
    assert "at 6 MW/min" in RULES.why_ineligible(OFFER, facts, UnitState(output_mw=Decimal(170 + 73)))


def test_every_failed_test_is_named_and_a_limited_energy_generator_may_only_self_schedule():
    limited = replace(FACTS, is_limited_energy=True)
    why = RULES.why_ineligible(OFFER, limited, UnitState(is_dispatched=False, has_sound_telemetry=False))
    assert all(words in why for words in ("limited-energy", "dispatched for energy", "telemetry"))
    assert not RULES.why_ineligible(replace(OFFER, self_scheduled=True), limited, UnitState())
