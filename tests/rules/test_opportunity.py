import csv
from decimal import Decimal
from itertools import accumulate

import pytest

from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput
from rules.isone.opportunity import economic_level_mw, estimate, opportunity_cost
from rules.selection import Estimate, SelectionParameters
from tests.shared_data import shared_file


def curve(eco_min_mw, eco_max_mw, *steps):
    steps = tuple(Step(Decimal(mw), Decimal(price)) for mw, price in steps)
    return EnergyCurve(Decimal(eco_min_mw), Decimal(eco_max_mw), steps)


def estimate_for(energy_curve, lmp, arr, low_mw, high_mw):
    return estimate(
        energy_curve,
        Decimal(lmp),
        arr_mw_per_min=Decimal(arr),
        high_limit_mw=Decimal(high_mw),
        low_limit_mw=Decimal(low_mw),
        parameters=SelectionParameters(),
    )


EXAMPLE = curve(100, 200, (100, 20), (150, 30), (200, 50))


def test_the_worked_examples_cost_250_and_125_dollars():
    assert estimate_for(EXAMPLE, 60, 5, 100, 200) == Estimate(200, 175, 250, Decimal("0.17") * 20 * 25)
    assert estimate_for(EXAMPLE, 25, 5, 100, 200) == Estimate(100, 125, 125, Decimal("0.17") * 10 * 25)


def test_a_resource_with_room_on_both_sides_gives_up_nothing_but_is_sensitive_to_the_step_above():
    assert estimate_for(EXAMPLE, 40, 5, 100, 200) == Estimate(150, 150, 0, Decimal("0.17") * 20 * 25)


@pytest.mark.parametrize(("lmp", "level_mw"), [(-50, 100), ("29.99", 100), (30, 150), (50, 200), (999, 200)])
def test_the_economic_level_includes_a_step_priced_exactly_at_the_lmp(lmp, level_mw):
    assert economic_level_mw(EXAMPLE, Decimal(lmp)) == level_mw


def test_a_cost_that_spans_steps_weights_them_by_mw():
    assert opportunity_cost(EXAMPLE, Decimal(60), Decimal(140)) == 50 * 10 + 10 * 30


def test_the_end_steps_price_output_beyond_the_curve():
    short_curve = curve(50, 120, (100, 20))
    assert economic_level_mw(short_curve, Decimal(25)) == 120
    assert opportunity_cost(short_curve, Decimal(25), Decimal(40)) == 80 * 5


def test_a_demand_bid_loses_the_value_of_what_it_does_not_consume():
    bid = curve(-30, 0, (-10, 30), (0, 80))
    assert estimate_for(bid, 20, 1, -30, 0) == Estimate(-30, -25, 5 * (30 - 20), 0)
    assert economic_level_mw(bid, Decimal(50)) == -10
    assert estimate_for(bid, 100, 1, -30, 0).opportunity_cost == 5 * (100 - 80)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((0, 10), "at least one step"),
        ((20, 10, (10, 5)), "EcoMin 20 MW is above EcoMax 10 MW"),
        ((0, 10, (6, 5), (4, 6)), "Step 2 must end above 6 MW"),
        ((0, 10, (6, 5), (10, 4)), r"Step 2 must cost at least \$5"),
    ],
)
def test_a_curve_that_makes_no_sense_is_refused(arguments, message):
    with pytest.raises(InvalidInput, match=message):
        curve(*arguments)


def published_offers(hour_ending):
    """Each real offer's EcoMin, EcoMax and (width, price) blocks."""
    with shared_file("data/isone/hbrealtimeenergyoffer_20250626_first120assets.csv").open() as file:
        for row in csv.reader(file):
            if row[0] == "D" and row[2] == hour_ending and Decimal(row[8]) < Decimal(row[7]):
                cells = zip(row[14:33:2], row[13:33:2], strict=True)
                blocks = [(Decimal(mw), Decimal(price)) for mw, price in cells if mw and Decimal(mw)]
                yield Decimal(row[8]), Decimal(row[7]), blocks


def margin(blocks, lmp, output_mw):
    """What an output earns over its offer, filling the blocks in turn and stretching the last."""
    total = 0
    for width_mw, price in [*blocks, (output_mw, blocks[-1][1])]:
        total += min(width_mw, output_mw) * (lmp - price)
        output_mw -= min(width_mw, output_mw)
    return total


@pytest.mark.parametrize("lmp", [-20, 0, 35, 80, 400])
def test_on_real_offers_the_cost_is_the_best_margin_less_the_margin_while_regulating(lmp):
    costs = []
    for low_mw, high_mw, blocks in published_offers("18"):
        widths, prices = zip(*blocks, strict=True)
        edges = list(accumulate(widths))
        found = estimate_for(
            curve(low_mw, high_mw, *zip(edges, prices, strict=True)), lmp, 3, low_mw, high_mw
        )
        outputs = [mw for mw in [low_mw, *edges, high_mw] if low_mw <= mw <= high_mw]
        best = max(margin(blocks, lmp, mw) for mw in outputs)
        assert found.opportunity_cost == best - margin(blocks, lmp, found.regulating_level_mw)
        costs.append(found.opportunity_cost)
    assert sum(cost > 0 for cost in costs) > 20
