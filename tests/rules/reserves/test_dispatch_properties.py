import random
from dataclasses import replace
from functools import cache

import msgspec
import pytest

from rules.reserves.dispatch.case import Case, Network, Requirements
from rules.reserves.dispatch.outcome import Outcome, Reason
from rules.reserves.dispatch.ramping import capability_line, reach_mw
from rules.reserves.dispatch.resources import Kind, ResponseRate
from rules.reserves.dispatch.solver import Dispatcher, solve
from rules.reserves.products import Product
from tests.rules.reserves import plain_dispatch
from tests.rules.reserves.dispatch_cases import extreme_case, random_case, reserve_prices

CASES = 40
ROUNDING_MW = 0.006
HARD_SEEDS = [244, 388, 1255, 1343, 5763]
"""These carry huge flows over lines of very unlike reactance."""


@cache
def solved(several_rates=False):
    cases = [random_case(seed, several_rates) for seed in range(CASES)]
    return [(case, solve(case)) for case in cases]


def balanced():
    return [
        (case, outcome)
        for case, outcome in solved()
        if not any(island.unserved_mw or island.surplus_mw for island in outcome.islands)
    ]


def stepped_up(rates, from_mw, minutes):
    """Ramping a second at a time."""
    for _ in range(60 * minutes):
        from_mw += next((rate for rate in rates if from_mw < rate.up_to_mw), rates[-1]).mw_per_min / 60
    return from_mw


def test_the_random_cases_reach_every_reason():
    assert {cause.reason for _, outcome in solved() for cause in outcome.causes} >= set(Reason) - {
        Reason.NOTHING_CAN_MOVE
    }


def test_the_cost_is_the_least_that_a_plainly_written_programme_finds():
    assert len(balanced()) > CASES / 2
    for case, outcome in balanced():
        assert float(outcome.cost_per_hour) == pytest.approx(
            plain_dispatch.least_cost(case, outcome), abs=0.02
        )


def test_flows_are_those_of_the_shift_factors_and_only_an_overloaded_line_passes_its_limit():
    for case, outcome in balanced():
        assert outcome.flows_mw == pytest.approx(plain_dispatch.flows_mw(case, outcome), abs=ROUNDING_MW)
        overloads_mw = {line.name: line.overload_mw for line in outcome.binding_lines}
        for line in case.network.lines:
            if line.limit_mw is not None:
                beyond_mw = max(abs(outcome.flows_mw[line.name]) - line.limit_mw, 0)
                assert beyond_mw == pytest.approx(overloads_mw.get(line.name, 0), abs=ROUNDING_MW)


def test_a_price_is_the_cost_of_one_more_mw_away_from_kinks():
    """At a kink it lies between the last MW's cost and the next one's."""
    smooth = 0
    for case, outcome in balanced()[: CASES // 3]:
        sizes = [cover.required_mw for cover in outcome.covers]
        dispatcher = Dispatcher()

        def slopes(load_at=None, cover=None, case=case, sizes=sizes, outcome=outcome, dispatcher=dispatcher):
            for step in -1, 1:
                needs = [mw + step * (n == cover) for n, mw in enumerate(sizes)]
                loads = {bus: mw + step * (bus == load_at) for bus, mw in case.loads_mw.items()}
                zones = dict(zip(sorted(case.zones_mw), needs[3:], strict=True))
                moved = replace(case, loads_mw=loads, requirements=Requirements(*needs[:3]), zones_mw=zones)
                after = dispatcher.solve(moved)
                if not any(island.unserved_mw or island.surplus_mw for island in after.islands):
                    yield float(after.cost_per_hour - outcome.cost_per_hour) * step

        checks = [(lmp, list(slopes(load_at=bus))) for bus, lmp in outcome.lmps.items()]
        checks += [
            (c.shadow_price, list(slopes(cover=n))) for n, c in enumerate(outcome.covers) if sizes[n] >= 1
        ]
        for price, (last, following) in (check for check in checks if len(check[1]) == 2):
            assert last - 0.03 <= price <= following + 0.03
            smooth += price != 0 and following - last < 0.03
    assert smooth > CASES / 2


@pytest.mark.parametrize("several_rates", [False, True])
def test_a_better_product_never_costs_less_nor_a_zone_less_than_the_system(several_rates):
    for _, outcome in solved(several_rates):
        for zone in outcome.reserve_prices:
            tmsr, tmnsr, tmor = reserve_prices(outcome, zone)
            assert tmsr >= tmnsr >= tmor >= reserve_prices(outcome)[2] >= 0


@pytest.mark.parametrize("several_rates", [False, True])
def test_no_mw_is_both_energy_and_reserve_and_all_reserve_can_be_delivered(several_rates):
    for case, outcome in solved(several_rates):
        for each in case.resources:
            output_mw = outcome.output_mw[each.name]
            tmsr, tmnsr, tmor = (outcome.designated_mw[product].get(each.name, 0) for product in Product)
            if each.kind in (Kind.HOURLY_DEMAND_RESPONSE, Kind.EXTERNAL_TRANSACTION):
                assert tmsr == tmnsr == tmor == 0
            elif not each.is_on_line:
                assert output_mw == tmsr == 0
                assert tmnsr <= each.claimed_10_mw
                assert tmnsr + tmor <= each.claimed_30_mw + ROUNDING_MW
            elif tmsr + tmnsr + tmor:
                assert tmnsr == 0
                assert (
                    output_mw + tmsr + tmor <= float(each.curve.eco_max_mw) - each.regulation_mw + ROUNDING_MW
                )
                for minutes, mw in (10, tmsr), (30, tmsr + tmor):
                    assert (
                        output_mw + mw
                        <= reach_mw(each.response_rates, output_mw + 0.001, minutes) + ROUNDING_MW
                    )


@pytest.mark.parametrize("several_rates", [False, True])
def test_designations_meet_each_requirement_and_one_with_a_price_has_no_spare(several_rates):
    for case, outcome in solved(several_rates):
        zones = {each.name: each.zone for each in case.resources}
        for cover in outcome.covers:
            designated_mw = sum(
                mw
                for product, mws in outcome.designated_mw.items()
                for name, mw in mws.items()
                if cover.is_met_by(product, zones[name])
            )
            assert designated_mw + cover.short_mw >= cover.required_mw - ROUNDING_MW
            if cover.shadow_price:
                assert designated_mw == pytest.approx(cover.available_mw, abs=ROUNDING_MW)
                assert cover.available_mw + cover.short_mw == pytest.approx(
                    cover.required_mw, abs=ROUNDING_MW
                )


def test_each_island_balances_or_says_by_how_much_it_does_not_however_extreme_its_numbers():
    extremes = map(extreme_case, [*range(60), *HARD_SEEDS])
    for case, outcome in [*solved(), *((case, solve(case)) for case in extremes)]:
        for island in outcome.islands:
            given_mw = sum(
                outcome.output_mw[each.name] for each in case.resources if each.bus in island.buses
            )
            load_mw = sum(case.loads_mw[bus] for bus in island.buses)
            assert given_mw + island.unserved_mw - island.surplus_mw == pytest.approx(
                load_mw, abs=ROUNDING_MW
            )


def test_there_is_a_shortage_adder_only_in_a_shortage():
    with_adders = [outcome for _, outcome in solved() if outcome.shortage_adders]
    assert with_adders
    assert all(outcome.is_short and min(outcome.shortage_adders.values()) > 0 for outcome in with_adders)


def test_public_words_name_no_resource_and_each_price_that_a_resource_set_names_it_for_staff():
    set_by_resources = Reason.MARGINAL_OFFER, Reason.OFFER_AND_RESERVE, Reason.HELD_BACK, Reason.LINE_AT_LIMIT
    for case, outcome in solved():
        for cause in outcome.causes:
            assert not any(each.name in cause.words for each in case.resources)
            assert all(name in cause.staff_words for name in cause.resources)
            assert cause.resources or cause.reason not in set_by_resources


def test_the_order_of_the_input_changes_nothing():
    rng = random.Random(1)

    def shuffled(items):
        return tuple(rng.sample(list(items), len(items)))

    for case, outcome in solved(True)[::2]:
        mixed = replace(
            case,
            resources=shuffled(case.resources),
            network=Network(shuffled(case.network.buses), shuffled(case.network.lines)),
            loads_mw=dict(shuffled(case.loads_mw.items())),
            zones_mw=dict(shuffled(case.zones_mw.items())),
        )
        assert msgspec.json.encode(solve(mixed)) == msgspec.json.encode(outcome)


@pytest.mark.parametrize("several_rates", [False, True])
def test_what_was_solved_before_changes_nothing(several_rates):
    rng, dispatcher = random.Random(2), Dispatcher()
    for case, outcome in solved(several_rates):
        dispatcher.solve(
            replace(
                case,
                resources=tuple(replace(each, is_on_line=rng.random() < 0.8) for each in case.resources),
                loads_mw={bus: rng.uniform(0, 2 * mw) for bus, mw in case.loads_mw.items()},
                parameters=replace(case.parameters, transmission_penalty=3000, zonal_penalty=10),
            )
        )
        assert dispatcher.solve(case) == outcome


def test_a_stored_case_gives_the_stored_outcome():
    for case, outcome in solved(True)[:8]:
        stored_case, stored_outcome = map(msgspec.json.encode, (case, outcome))
        assert solve(msgspec.json.decode(stored_case, type=Case)) == msgspec.json.decode(
            stored_outcome, type=Outcome
        )


def test_the_line_for_several_rates_never_promises_more_than_ramping_second_by_second_gives():
    rng = random.Random(3)
    for _ in range(60):
        rates = [ResponseRate(top, rng.choice([0, 1, 2, 5, 9])) for top in sorted(rng.sample(range(100), 3))]
        low, near, high = sorted(rng.uniform(0, 100) for _ in range(3))
        at_low, slope = capability_line(rates, 10, low, high, near)
        for mw in low, near, high, rng.uniform(low, high):
            assert reach_mw(rates, mw, 10) == pytest.approx(stepped_up(rates, mw, 10), abs=1.5)
            assert -1e-6 <= at_low + slope * (mw - low) <= reach_mw(rates, mw, 10) - mw + 1e-5
