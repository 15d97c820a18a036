from dataclasses import replace
from decimal import Decimal

import pytest

from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput
from rules.reserves.dispatch.case import Case, Line, Network
from rules.reserves.dispatch.outcome import Contingency, Reason
from rules.reserves.dispatch.parameters import DispatchParameters
from rules.reserves.dispatch.resources import Kind, Resource, external_transaction, hourly_demand_response
from rules.reserves.dispatch.solver import Dispatcher, solve
from rules.reserves.products import Product
from tests.rules.reserves.dispatch_cases import NO_RESERVE, U1, U2, one_bus, reserve_prices, unit

TMSR, TMNSR, TMOR = Product


class TestTheRulesExample:
    def test_holding_a_unit_back_prices_spinning_reserve_at_what_it_gives_up(self):
        outcome = solve(one_bus(120, U1, U2, needs=(30, 0, 0)))
        assert outcome.output_mw == {"U1": 80, "U2": 40}
        assert outcome.designated_mw == {TMSR: {"U1": 20, "U2": 10}, TMNSR: {}, TMOR: {}}
        assert (outcome.energy_price, reserve_prices(outcome), outcome.cost_per_hour) == (
            50,
            (30, 0, 0),
            3600,
        )
        (energy,), (reserve,) = outcome.causes_of_lmp("System"), outcome.causes_of_reserve_price(TMSR)
        assert (energy.reason, energy.resources) == (Reason.MARGINAL_OFFER, ("U2",))
        assert (reserve.reason, reserve.resources) == (Reason.HELD_BACK, ("U1",))
        assert reserve.staff_words == (
            "U1 is held back for reserve at 80 MW, where its price is $20.00 and its LMP is $50.00."
        )

    def test_a_shortage_prices_it_at_the_penalty_factor(self):
        outcome = solve(one_bus(120, U1, U2, needs=(70, 0, 0)))
        assert outcome.output_mw == {"U1": 50, "U2": 70}
        assert (outcome.energy_price, reserve_prices(outcome), outcome.shortage_adders) == (
            50,
            (50, 0, 0),
            {},
        )
        assert outcome.covers[0].cause.words == (
            "The ten-minute spinning requirement, 70 MW, is 10 MW short. It adds its penalty factor, $50.00."
        )

    def test_with_all_three_short_the_penalty_factors_cascade(self):
        outcome = solve(one_bus(120, U1, U2, needs=(70, 70, 90)))
        assert reserve_prices(outcome) == (2550, 2500, 1000)
        assert [cover.short_mw for cover in outcome.covers] == [10, 10, 10]
        assert len(outcome.causes_of_reserve_price(TMNSR)) == 2


class TestReserves:
    def test_spare_reserve_is_free_and_only_what_is_needed_is_designated_in_proportion(self):
        outcome = solve(one_bus(50, U1, U2, needs=(30, 0, 0)))
        assert (reserve_prices(outcome), outcome.covers[0].available_mw) == ((0, 0, 0), 60)
        assert outcome.designated_mw[TMSR] == {"U1": 25, "U2": 5}

    @pytest.mark.parametrize(
        ("load_mw", "needs", "lmp", "adder"),
        [(150, (70, 0, 0), 70, 20), (190, (70, 80, 90), 2600, 2550), (250, (0, 0, 0), 10_000, 9950)],
    )
    def test_a_shortage_raises_the_energy_price_by_an_adder(self, load_mw, needs, lmp, adder):
        outcome = solve(one_bus(load_mw, U1, U2, needs=needs))
        assert (outcome.lmps, outcome.shortage_adders) == ({"System": lmp}, {"System": adder})

    def test_a_unit_off_line_gives_what_it_claims_but_nothing_spinning(self):
        peaker = unit("CT", 20, 60, 5, 9, is_on_line=False, claimed_10_mw=25, claimed_30_mw=60)
        outcome = solve(one_bus(100, U1, peaker, needs=(5, 25, 60)))
        assert outcome.output_mw == {"CT": 0, "U1": 100}
        assert outcome.designated_mw == {TMSR: {}, TMNSR: {"CT": 25}, TMOR: {"CT": 35}}
        assert reserve_prices(outcome) == (50, 0, 0)

    @pytest.mark.parametrize(("zonal_mw", "u1_mw", "price"), [(25, 75, 30), (95, 20, 250)])
    def test_a_zone_adds_its_own_price_to_all_three_products(self, zonal_mw, u1_mw, price):
        outcome = solve(one_bus(120, replace(U1, zone="City"), U2, zones_mw={"City": zonal_mw}))
        assert outcome.output_mw["U1"] == u1_mw
        assert (reserve_prices(outcome, "City"), reserve_prices(outcome)) == ((price,) * 3, (0, 0, 0))

    def test_requirements_are_sized_from_the_largest_losses_of_supply(self):
        resources = (
            unit("Big", 0, 500, 10, 20),
            unit("Idle", 0, 900, 10, 20, is_on_line=False),
            external_transaction("Tie", Decimal(250), Decimal(50), Decimal(5)),
            hourly_demand_response("Cut", Decimal(800), Decimal(900)),
            U1,
            U2,
        )
        outcome = solve(one_bus(700, *resources, needs=(), starting_mw={"Big": 400, "U2": 10}))
        assert outcome.contingencies == (
            Contingency("Big", 400),
            Contingency("Tie", 300),
            Contingency("U1", 100),
        )
        assert [cover.required_mw for cover in outcome.covers] == [100, 400, 550]

    def test_a_ten_minute_requirement_given_outright_sizes_the_other_two(self):
        outcome = solve(one_bus(50, U1, U2, needs=(None, 40, None)))
        assert [cover.required_mw for cover in outcome.covers] == [10, 40, 90]


class TestKinksAndTies:
    @pytest.mark.parametrize(("load_mw", "price"), [(0, 20), (100, 50), (200, 50)])
    def test_energy_costs_the_next_mw_or_the_last_if_there_is_no_next(self, load_mw, price):
        assert solve(one_bus(load_mw, U1, U2)).energy_price == price

    @pytest.mark.parametrize(("spinning_mw", "price"), [(10, 0), (60, 30)])
    def test_a_requirement_that_is_met_exactly_costs_its_last_mw(self, spinning_mw, price):
        assert reserve_prices(solve(one_bus(120, U1, U2, needs=(spinning_mw, 0, 0)))) == (price, 0, 0)

    def test_of_two_equal_requirements_the_narrower_takes_the_price(self):
        assert reserve_prices(solve(one_bus(120, U1, U2, needs=(30, 30, 30)))) == (30, 0, 0)

    def test_equal_offers_are_taken_in_order_of_name(self):
        outcome = solve(one_bus(150, *(unit(name, 0, 100, 20) for name in "CAB")))
        assert outcome.output_mw == {"A": 100, "B": 50, "C": 0}


class TestResources:
    def test_a_stepped_offer_is_priced_at_the_step_in_use(self):
        steps = (Step(Decimal(mw), Decimal(price)) for mw, price in [(40, 10), (70, 30), (90, 60)])
        stepped = Resource("S", EnergyCurve(Decimal(50), Decimal(100), tuple(steps)))
        outcomes = [solve(one_bus(load_mw, stepped, U2)) for load_mw in (60, 90, 195)]
        assert [(each.output_mw["S"], each.energy_price) for each in outcomes] == [
            (60, 30),
            (70, 50),
            (95, 60),
        ]

    def test_a_unit_moves_five_minutes_from_its_starting_output(self):
        outcome = solve(one_bus(90, U1, U2, starting_mw={"U1": 40, "U2": 28}))
        assert (outcome.output_mw, outcome.energy_price) == ({"U1": 65, "U2": 25}, 50)

    def test_ramping_and_reserve_follow_several_response_rates(self):
        rates = [(50, 10), (100, 1)]
        # One minute to 50 MW, then four at 1 MW/min.
        assert (
            solve(one_bus(90, unit("U", 0, 100, 20, rates), U2, starting_mw={"U": 40})).output_mw["U"] == 54
        )
        outcome = solve(one_bus(40, unit("U", 0, 100, 20, rates), needs=(99, 0, 99), starting_mw={"U": 40}))
        assert outcome.designated_mw == {TMSR: {"U": 19}, TMNSR: {}, TMOR: {"U": 20}}

    def test_a_unit_is_kept_in_its_fast_range_when_reserve_is_worth_it(self):
        case = one_bus(
            90, unit("U", 0, 100, 41, [(50, 10), (100, 1)]), U2, needs=(38, 0, 0), starting_mw={"U": 40}
        )
        outcome = solve(case)
        # From 30 MW it adds 20 MW in two minutes and 8 in the rest. Each MW lower costs $9 and adds 0.9.
        assert (outcome.output_mw["U"], reserve_prices(outcome)[0]) == (30, 10)

    def test_regulation_narrows_the_range_at_each_end_and_is_not_reserve(self):
        regulating = replace(U1, regulation_mw=15), replace(U2, regulation_mw=5)
        assert solve(one_bus(120, *regulating)).output_mw == {"U1": 85, "U2": 35}
        outcome = solve(one_bus(80, *regulating))
        assert (outcome.output_mw, outcome.covers[0].available_mw) == ({"U1": 75, "U2": 5}, 20)

    def test_dispatchable_demand_sets_the_price_and_its_consumption_is_reserve(self):
        pump = unit("Pump", -60, 0, 35, 10, kind=Kind.DISPATCHABLE_DEMAND)
        outcome = solve(one_bus(70, U1, U2, pump, needs=(40, 0, 0)))
        assert (outcome.output_mw, outcome.energy_price) == ({"Pump": -30, "U1": 100, "U2": 0}, 35)
        assert outcome.designated_mw[TMSR] == {"Pump": 30, "U2": 10}

    @pytest.mark.parametrize(
        ("mw", "load_mw", "flow_mw", "price"),
        [(30, 90, 20, 20), (30, 125, 25, 35), (30, 160, 40, 50), (-30, 75, -25, 35), (-30, 120, -20, 50)],
    )
    def test_a_transaction_sets_the_price_only_within_its_range(self, mw, load_mw, flow_mw, price):
        tie = external_transaction("Tie", Decimal(mw), Decimal(10), Decimal(35))
        outcome = solve(one_bus(load_mw, U1, U2, tie))
        assert (outcome.output_mw["Tie"], outcome.energy_price) == (flow_mw, price)

    def test_demand_response_is_chosen_as_the_hour_starts_and_held_until_the_next(self):
        resources = unit("U", 0, 100, 20), hourly_demand_response("Cut", Decimal(30), Decimal(40))
        first = solve(one_bus(112, *resources))
        later = solve(one_bus(80, *resources).after(first, starts_hour=False))
        next_hour = solve(one_bus(80, *resources).after(later, starts_hour=True))
        assert [(each.output_mw["Cut"], each.energy_price) for each in (first, later, next_hour)] == [
            (12, 40),
            (12, 20),
            (0, 20),
        ]

    def test_the_next_case_ramps_from_the_last_except_for_a_unit_that_has_just_come_on_line(self):
        before = solve(one_bus(60, U1, replace(U2, is_on_line=False)))
        assert one_bus(90, U1, U2).after(before, starts_hour=False).starting_mw == {"U1": 60}


def triangle(limit_mw, *resources, **loads_mw):
    lines = Line("AB", "A", "B", 0.1), Line("BC", "B", "C", 0.1), Line("CA", "C", "A", 0.1, limit_mw)
    return Case(resources, loads_mw, Network(("A", "B", "C", "Far"), lines), NO_RESERVE)


class TestTheNetwork:
    PAIR = unit("U1", 0, 200, 20, bus="A"), unit("U2", 0, 200, 50, bus="B")

    def test_a_line_at_its_limit_parts_the_prices(self):
        """The line takes 2/3 of A's output and 1/3 of B's. One more MW at C is 2 from B less 1 from A."""
        outcome = solve(triangle(80, *self.PAIR, C=150))
        assert (outcome.output_mw, outcome.flows_mw) == (
            {"U1": 90, "U2": 60},
            {"AB": 10, "BC": 70, "CA": -80},
        )
        assert [(outcome.lmps[bus], outcome.congestion_at(bus)) for bus in "ABC"] == [
            (20, -60),
            (50, -30),
            (80, 0),
        ]
        assert outcome.causes_of_lmp("A")[1].words == (
            "Line CA is at its limit of 80 MW from A to C. One more MW on it would save $90.00 an hour."
        )

    def test_a_line_is_overloaded_before_load_is_shed(self):
        outcome = solve(triangle(10, *self.PAIR, C=150))
        (line,) = outcome.binding_lines
        assert (line.overload_mw, line.shadow_price, line.cause.reason) == (40, 5000, Reason.LINE_OVERLOADED)
        assert not outcome.is_short

    def test_load_is_served_even_through_overloads_that_cost_more_than_shedding_it(self):
        lines = tuple(Line(a + b, a, b, 1, 5) for a, b in ("AB", "BC", "CD"))
        outcome = solve(Case(self.PAIR[:1], {"D": 50}, Network(tuple("ABCD"), lines), NO_RESERVE))
        assert (outcome.output_mw, outcome.lmps["D"]) == ({"U1": 50}, 15_020)

    def test_reserve_goes_short_before_a_line_is_overloaded(self):
        resources = unit("Far", 0, 200, 20, bus="A"), unit("Near", 0, 100, 50, 10, bus="B")
        network = Network(("A", "B"), (Line("AB", "A", "B", 1, 60),))
        outcome = solve(
            replace(one_bus(0, *resources, needs=(50, 50, 50)), loads_mw={"B": 150}, network=network)
        )
        assert (outcome.flows_mw, outcome.covers[1].short_mw) == ({"AB": 60}, 40)
        assert (outcome.lmps, outcome.shortage_adders) == ({"A": 20, "B": 2600}, {"B": 2550})

    def test_each_island_balances_and_is_priced_by_itself(self):
        outcome = solve(triangle(None, *self.PAIR, C=150, Far=7))
        assert [(each.buses, each.energy_price, each.unserved_mw) for each in outcome.islands] == [
            (("A", "B", "C"), 20, 0),
            (("Far",), 10_000, 7),
        ]

    def test_with_no_network_all_buses_are_one_even_as_they_change(self):
        dispatcher = Dispatcher()
        for bus in "CD":
            outcome = dispatcher.solve(Case(self.PAIR, {bus: 250}, requirements=NO_RESERVE))
            assert outcome.lmps == {"A": 50, "B": 50, bus: 50}


class TestWhatCannotBeMet:
    @pytest.mark.parametrize(
        ("case", "price", "words"),
        [
            (one_bus(230, U1, U2), 10_000, "Load is 30 MW more than the resources on line can reach"),
            (one_bus(90, U1, starting_mw={"U1": 50}), 10_000, "Load is 15 MW more"),
            (
                one_bus(10, unit("U", 40, 90, 20)),
                -10_000,
                "cannot come down far enough, and give 30 MW too much",
            ),
            (one_bus(25, needs=()), 10_000, "Load is 25 MW more"),
            (Case((), {}), 10_000, "No resource can move"),
            (one_bus(40, unit("U", 40, 40, 20)), 10_000, "No resource can move"),
        ],
    )
    def test_an_imbalance_gives_the_penalty_and_says_why(self, case, price, words):
        outcome = solve(case)
        assert outcome.energy_price == price
        assert words in outcome.islands[0].cause.words

    def test_an_offer_above_the_penalty_still_runs_before_load_is_shed(self):
        assert solve(one_bus(150, unit("Dear", 0, 100, 25_000))).output_mw == {"Dear": 100}

    @pytest.mark.parametrize(("start_mw", "output_mw"), [(0, 10), (130, 120)])
    def test_a_unit_that_cannot_reach_its_range_ramps_toward_it(self, start_mw, output_mw):
        outcome = solve(one_bus(150, unit("Slow", 50, 100, 20, 2), U1, U2, starting_mw={"Slow": start_mw}))
        assert outcome.output_mw["Slow"] == output_mw
        assert outcome.warnings[0].staff_words == (
            f"Slow cannot ramp from {start_mw} MW into its range of 50 MW to 100 MW in five minutes. "
            f"It gets as far as {output_mw} MW."
        )

    def test_more_regulation_than_the_range_holds_leaves_the_unit_in_the_middle(self):
        outcome = solve(one_bus(90, replace(U1, regulation_mw=70), U2))
        assert (outcome.output_mw["U1"], outcome.warnings[0].resources) == (50, ("U1",))


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: one_bus(1, U1, U1), "more than one resource called “U1”"),
        (lambda: one_bus(float("nan"), U1), "The load at System must be from"),
        (lambda: one_bus(1, U1, needs=(-1, 0, 0)), "spinning reserve must be from 0"),
        (lambda: one_bus(1, replace(U1, zone="City")), "no zone called “City”"),
        (lambda: one_bus(1, U1, starting_mw={"U9": 1}), "no resource called “U9”"),
        (lambda: one_bus(1, U1, limits_mw={"U1": (9, 3)}), "limits of U1 must be in order"),
        (lambda: triangle(None, U1), "no bus called “System”"),
        (lambda: Line("L", "A", "A", 1), "two different buses"),
        (lambda: Line("L", "A", "B", 0), "needs a reactance"),
        (lambda: unit("U", 0, 9, 1, [(5, 1), (5, 2)]), "must end above the one before"),
        (lambda: DispatchParameters(transmission_penalty=Decimal(2800)), r"penalty factors, \$2,800.00"),
    ],
)
def test_a_case_that_makes_no_sense_is_refused_with_the_cause(build, words):
    with pytest.raises(InvalidInput, match=words):
        build()
