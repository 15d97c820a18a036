from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import msgspec
import pytest

from rules.errors import InvalidInput
from rules.isone.selection import break_even_capacity_price, select
from rules.selection import Candidate, Requirement, Selection, SelectionParameters, Standing
from tests.rules.selection_fleets import FIRST_OFFER_AT, fleet, near_equal, one_price, requirement_for
from tests.rules.selection_oracles import objective, with_change

DEFAULTS = SelectionParameters()


def offer(resource, capacity_mw, capacity_price, arr=5, service_price=0, **others):
    numbers = (Decimal(str(value)) for value in (capacity_mw, arr, capacity_price, service_price))
    others = {name: Decimal(str(v)) if type(v) in (int, float) else v for name, v in others.items()}
    return Candidate(resource, *numbers, **others)


def need(capacity_mw, service_mw=0, energy_price=0, arr=0):
    return Requirement(*map(Decimal, (capacity_mw, service_mw, energy_price, arr)))


def savings_of(selection):
    return {each.resource: each.savings for each in selection.outcomes if each.savings is not None}


EXAMPLE = [
    offer("A", 25, 12, 5, 0.2, service_factor=6, opportunity_cost=100),
    offer("B", 75, 20, 20, 0.1, service_factor=5, opportunity_cost=600),
    offer("C", 1.5, 0, 10, 0, service_factor=30),
    offer("D", 20, 12, 60, 0.05, service_factor=25, derate_factor=0.9),
    offer("E", 20, 25, 4, 0.5, service_factor=8, opportunity_cost=40),
    offer("F", 15, 30, 3, 1.5, service_factor=8),
]
EXAMPLE_NEED = need(65, 700, 40)


def test_the_worked_example_gives_the_published_figures():
    selection = select(EXAMPLE, EXAMPLE_NEED, DEFAULTS)
    assert [each.cost for each in EXAMPLE] == [430, Decimal("2137.5"), 0, Decimal("238.5"), 620, 630]
    assert savings_of(selection) == {"A": Decimal("1017.5"), "C": 210, "D": 1829, "E": 710}
    assert selection.selected == ("A", "C", "D", "E")
    assert (selection.objective, selection.capacity_short_mw) == (Decimal("1358.5"), Decimal("0.5"))
    assert (selection.capacity_price, selection.service_price) == (125, Decimal("0.5"))
    assert [each.resource for each in selection.outcomes if each.sets_capacity_price] == ["C"]
    assert [each.resource for each in selection.outcomes if each.sets_service_price] == ["E"]
    assert (selection.proven_optimal, selection.notes) == (True, ())


def test_a_run_replays_from_json_to_the_stored_result():
    candidates = with_change(EXAMPLE, "F", standing=Standing.FORCED_IN, submitted_at=FIRST_OFFER_AT)
    stored = msgspec.json.encode(
        [candidates, EXAMPLE_NEED, DEFAULTS, select(candidates, EXAMPLE_NEED, DEFAULTS)]
    )
    shape = tuple[list[Candidate], Requirement, SelectionParameters, Selection]
    *inputs, result = msgspec.json.decode(stored, type=shape)
    assert select(*inputs) == result


def test_with_no_offers_everything_is_short_and_both_prices_are_zero():
    selection = select([], EXAMPLE_NEED, DEFAULTS)
    assert selection.objective == 65 * 140 + 700 * 10
    assert (selection.capacity_short_mw, selection.service_short_mw) == (65, 700)
    assert (selection.capacity_price, selection.service_price, selection.outcomes) == (0, 0, ())


def test_in_scarcity_the_capacity_price_is_the_penalty():
    selection = select([offer("A", 10, 5), offer("B", 20, 50)], need(100, energy_price=30), DEFAULTS)
    assert (selection.selected, selection.capacity_price) == (("A", "B"), 130)


def test_a_very_negative_energy_price_makes_a_capacity_shortfall_free():
    selection = select([offer("A", 10, 1)], need(10, energy_price=-150), DEFAULTS)
    assert (selection.selected, selection.objective, selection.capacity_short_mw) == ((), 0, 10)


def test_among_free_offers_the_largest_win_and_none_is_spare():
    candidates = [offer(f"R{mw}", mw, 0) for mw in (10, 20, 30, 40)]
    selection = select(candidates, need(60), DEFAULTS)
    assert (selection.selected, selection.capacity_price) == (("R30", "R40"), 0)


def test_between_twins_the_earlier_offer_wins_and_an_undated_one_comes_last():
    later = FIRST_OFFER_AT + timedelta(seconds=1)
    twins = [
        offer("A", 10, 5),
        offer("B", 10, 5, submitted_at=later),
        offer("C", 10, 5, submitted_at=FIRST_OFFER_AT),
    ]
    assert select(twins, need(10), DEFAULTS).selected == ("C",)
    assert select(twins, need(20), DEFAULTS).selected == ("B", "C")


def test_the_minimum_response_rate_brings_in_a_dearer_and_faster_resource():
    candidates = [offer("fast", 10, 90, arr=50), offer("slow", 10, 5, arr=2)]
    assert select(candidates, need(10), DEFAULTS).selected == ("slow",)
    selection = select(candidates, need(10, arr=20), DEFAULTS)
    assert (selection.selected, selection.capacity_price) == (("fast",), 90)
    assert break_even_capacity_price(candidates, need(10, arr=20), DEFAULTS, "fast") == 100


def test_an_unreachable_response_rate_takes_everything_and_says_so():
    selection = select(EXAMPLE, need(10, arr=110), DEFAULTS)
    assert (selection.selected, selection.arr_short_mw_per_min) == (tuple("ABCDEF"), 8)
    assert "missed by 8 MW/min" in selection.notes[0]


def test_a_steering_cost_changes_the_winner_and_is_not_paid_to_it():
    candidates = [offer("A", 10, 5, steering_cost=100), offer("B", 10, 8, steering_cost=20)]
    selection = select(candidates, need(10), DEFAULTS)
    assert (selection.selected, selection.objective) == (("B",), 100)
    assert selection.capacity_price == (80 + 50) / 10


def test_a_change_cost_keeps_the_incumbent_and_is_not_paid_to_it():
    candidates = [offer("new", 10, 5, was_selected=False), offer("old", 10, 8, was_selected=True)]
    assert select(candidates, need(10), replace(DEFAULTS, change_cost=Decimal(14))).selected == ("new",)
    kept = select(candidates, need(10), replace(DEFAULTS, change_cost=Decimal(16)))
    assert (kept.selected, kept.objective, kept.capacity_price) == (("old",), 80, 8)


def test_a_forced_in_resource_counts_toward_the_requirement_but_sets_no_price():
    forced = offer("F", 10, 99, service_price=9, standing=Standing.FORCED_IN)
    selection = select([forced, offer("A", 10, 5), offer("B", 10, 7)], need(20), DEFAULTS)
    assert (selection.selected, savings_of(selection)) == (("A", "F"), {"A": 20})
    assert (selection.capacity_price, selection.service_price) == (7, 0)


def test_a_forced_out_resource_is_listed_but_never_selected():
    candidates = [offer("A", 10, 0, standing=Standing.FORCED_OUT)]
    selection = select(candidates, need(10), DEFAULTS)
    assert [(each.resource, each.selected) for each in selection.outcomes] == [("A", False)]
    assert break_even_capacity_price(candidates, need(10), DEFAULTS, "A") is None


def test_a_test_resource_is_selected_but_counts_only_if_the_market_says_so():
    candidates = [offer("A", 10, 5), offer("T", 10, 50, standing=Standing.TEST_ENVIRONMENT)]
    assert select(candidates, need(10), DEFAULTS).selected == ("A", "T")
    counted = select(candidates, need(10), replace(DEFAULTS, count_test_resources=True))
    assert (counted.selected, counted.capacity_price) == (("T",), 0)


def test_the_break_even_price_of_a_winner_is_its_offer_plus_its_savings_per_mw():
    assert break_even_capacity_price(EXAMPLE, EXAMPLE_NEED, DEFAULTS, "A") == 12 + Decimal("1017.5") / 25
    assert break_even_capacity_price(EXAMPLE, EXAMPLE_NEED, DEFAULTS, "unknown") is None


def test_numbers_too_long_for_machine_integers_are_still_selected_exactly():
    third = Decimal(1) / 3
    candidates = [offer("A", 30, 5, derate_factor=third), offer("B", 10, 6, opportunity_cost=third)]
    selection = select(candidates, need(10), DEFAULTS)
    assert (selection.selected, round(selection.capacity_price, 4)) == (("A",), Decimal("6.0333"))


@pytest.mark.parametrize(("kind", "work_budget"), [(near_equal, 0), (one_price, 200_000)])
def test_a_spent_budget_gives_a_sound_repeatable_answer_and_says_it_is_unproven(kind, work_budget):
    candidates = fleet(kind, 60, seed=0)
    inputs = (
        requirement_for(candidates, 0, arr_share=Decimal("0.3")),
        replace(DEFAULTS, work_budget=work_budget),
    )
    selection = select(candidates, *inputs)
    assert not selection.proven_optimal
    assert "not proven optimal" in selection.notes[0]
    assert selection.objective == objective(selection.selected, candidates, *inputs)
    assert select(candidates[::-1], *inputs) == selection


@pytest.mark.parametrize(
    ("candidates", "parameters", "message"),
    [
        ([offer("A", 10, 5), offer("A", 20, 5)], DEFAULTS, "A has 2 offers"),
        ([offer("A", -10, 5)], DEFAULTS, "capacity_mw: The value for A is below 0"),
        ([], replace(DEFAULTS, service_penalty=Decimal(-1)), "service_penalty: .* 0 or more"),
    ],
)
def test_impossible_inputs_are_refused(candidates, parameters, message):
    with pytest.raises(InvalidInput, match=message):
        select(candidates, need(10), parameters)
