"""The dispatch through its services. Expected values are the rules' examples, or are worked in comments."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.actor import COMMAND_LINE
from market.models import Stage, SystemLoad
from market.services.series import record_figures
from offers.services.energy import submit_energy_offer
from reserves.models import Bus, DemandBlock, Rate, StoredSetup, Transaction, Workings, Zone
from reserves.places import Places
from reserves.queries.dispatches import replay_differences
from reserves.queries.real_time import Loss, dispatched_day
from reserves.services.bids import submit_bids, submit_demand_bid
from reserves.services.units import UnitDetails, save_unit
from reserves.services.zones import change_zone
from reserves.stored import NO_OFFER, pack
from rules.energy_curve import Step
from rules.errors import MissingData
from rules.intervals import INTERVAL
from rules.operating_day import EASTERN, HOUR, day_start
from rules.reserves.dispatch.outcome import Requirement
from rules.reserves.dispatch.resources import flat_curve
from rules.reserves.products import Product
from tests.reserves.dispatching import START, dispatch, enter_load, fix_requirements, lay_network, set_status
from tests.reserves.small_market import add_unit
from tests.world import DAY, HOURS


def outputs(run):
    return {name: mw for name, mw in run.workings.outcome.output_mw.items() if mw}


def enter_millstream(world):
    rates = [Rate(Decimal(400), Decimal(10))]
    save_unit(COMMAND_LINE, UnitDetails(world.generator, rates), now=world.now)
    set_status(world, "on_line", world.generator)


def test_the_rules_three_examples_come_out_as_versions_of_one_interval(running):
    fix_requirements(running, 30)
    [held_back] = dispatch(running)
    fix_requirements(running, 70)
    [short] = dispatch(running)
    fix_requirements(running, 200, 200, 200)
    [all_short] = dispatch(running)

    assert (outputs(held_back), held_back.energy_price) == ({"U1": 80, "U2": 40}, 50)
    assert (dict(held_back.system_prices)[Product.TMSR], held_back.is_short) == (30, False)
    assert (outputs(short), dict(short.system_prices)[Product.TMSR]) == ({"U1": 50, "U2": 70}, 50)
    assert [each.short_mw for each in short.posting.shortfalls] == [10]
    assert [price for _, price in all_short.system_prices] == [2550, 2500, 1000]
    versions = running.market.dispatches.order_by("version").values_list("version", "is_current")
    assert list(versions) == [(1, False), (2, False), (3, True)]
    assert [replay_differences(run) for run in Workings.objects.all()] == [[], [], []]


def test_a_replay_notices_a_result_that_its_inputs_do_not_give(running):
    enter_load(running, 124, START + INTERVAL, INTERVAL)
    first, second = dispatch(running, length=2 * INTERVAL)
    Workings.objects.filter(pk=first.pk).update(packed_outcome=pack(second.workings.outcome))

    assert "output_mw" in replay_differences(Workings.objects.get(pk=first.pk))


def test_each_interval_ramps_from_the_one_before_even_in_another_run(running):
    enter_load(running, 124, START + INTERVAL, INTERVAL)
    enter_load(running, 135, START + 2 * INTERVAL, INTERVAL)

    first, second = dispatch(running, length=2 * INTERVAL)
    [third] = dispatch(running, START + 2 * INTERVAL)

    # U1 is at its top, and U2 moves 5 MW in an interval.
    assert [outputs(each)["U2"] for each in (first, second, third)] == [20, 24, 29]
    assert [(each.of, each.short_mw) for each in third.posting.shortfalls] == [("Energy", 6)]
    assert [each.workings.follows for each in (first, second, third)] == [None, first, second]


def test_a_unit_that_trips_within_the_hour_is_gone_from_the_next_interval(running):
    set_status(running, "unavailable", running.u2, start=START + INTERVAL)

    runs = dispatch(running, length=2 * INTERVAL)

    assert [(outputs(run), run.is_short) for run in runs] == [
        ({"U1": 100, "U2": 20}, False),
        ({"U1": 100}, True),
    ]


def test_a_regulation_award_narrows_a_units_range(running):
    running.open_day()
    running.select([START])
    enter_millstream(running)
    curve = flat_curve(Decimal(50), Decimal(400), Decimal(10))
    submit_energy_offer(COMMAND_LINE, running.generator, DAY, curve, now=running.now)
    enter_load(running, 460, START - HOUR, 2 * HOUR)

    # 10 MW/min for five minutes is 50 MW of regulation.
    assert outputs(dispatch(running)[0]) == {"Millstream": 350, "U1": 100, "U2": 10}
    assert outputs(dispatch(running, START - HOUR)[0]) == {"Millstream": 400, "U1": 60}


def test_a_line_and_a_short_zone_set_local_prices_and_the_public_words_name_no_unit(running):
    lay_network(running)
    set_status(running, "off_line", running.kestrel)
    change_zone(COMMAND_LINE, running.zone, requirement_mw=Decimal(80), now=running.now)

    [run] = dispatch(running)

    # Kestrel claims 40 MW and U2 can add 30 in thirty minutes, so the zone is 10 MW short.
    posting = run.posting
    assert (outputs(run), posting.lmps) == ({"U1": 60, "U2": 60}, {"North": 20, "Quay": 50})
    assert [posting.reserve_prices[zone][Product.TMOR] for zone in ("", "Harbour")] == [0, 250]
    assert [(each.of, each.short_mw) for each in posting.shortfalls] == [("Reserve in Harbour", 10)]
    assert "Tie" in " ".join(posting.energy_reasons)
    assert not any(name in repr(posting) for name in ("U1", "U2", "Kestrel"))


def test_a_demand_bid_sets_the_price(running):
    pump = add_unit(running, "Pump", running.ours, price=1, rate=5, low=-30, high=0, type="dard")
    steps = [Step(Decimal(10), Decimal(80)), Step(Decimal(30), Decimal(35))]
    submit_demand_bid(running.actor("trader"), pump, DAY, steps, now=running.now)
    set_status(running, "on_line", pump)
    enter_load(running, 80)

    [run] = dispatch(running)

    assert (outputs(run), run.energy_price) == ({"Pump": -20, "U1": 100}, 35)


def test_an_import_sets_the_price_within_its_flexible_range(running):
    terms = {"start": START, "scheduled_mw": Decimal(25), "flexible_mw": Decimal(10), "price": Decimal(40)}
    flow = Transaction(participant=running.ours, name="North", **terms)
    submit_bids(running.actor("trader"), running.market, [flow], now=running.now)

    [run] = dispatch(running)

    assert (outputs(run), run.energy_price) == ({"North (ALDER)": 20, "U1": 100}, 40)


def test_a_demand_response_block_is_held_for_its_hour(running):
    mill = running.add_resource("Mill", running.ours, type="demand_response", floor_mw=0, ceiling_mw=10)
    block = DemandBlock(resource=mill, start=START, reduction_mw=Decimal(10), price=Decimal(30))
    submit_bids(running.actor("trader"), running.market, [block], now=running.now)
    enter_load(running, 105, START + INTERVAL, INTERVAL)

    first, second = dispatch(running, length=2 * INTERVAL)

    assert outputs(first) == {"Mill": 10, "U1": 100, "U2": 10}
    assert (outputs(second), second.energy_price) == ({"Mill": 10, "U1": 90, "U2": 5}, 20)


def test_a_unit_with_no_offer_is_left_out_and_its_trader_is_told(running):
    enter_millstream(running)
    [run] = dispatch(running)
    running.clock.move_to(START + INTERVAL, tick=False)

    assert run.workings.setup.contents.members["Millstream"].absence == NO_OFFER
    assert "The dispatch left out Millstream" in running.browser("trader").get("/").text
    assert "The dispatch left out" not in running.browser("rival").get("/").text


def test_a_system_with_every_unit_unavailable_gets_a_penalty_price(running):
    set_status(running, "unavailable", running.u1, running.u2, start=START)

    [run] = dispatch(running)

    assert (run.energy_price, run.posting.shortfalls[0].short_mw) == (10_000, 120)


def test_imported_system_load_stands_in_where_none_is_entered(running):
    imported = [SystemLoad(start=start, stage=Stage.FINAL, load_mwh=90) for start in (HOURS[0], START)]
    record_figures(COMMAND_LINE, running.market, imported, now=running.now)

    assert [dispatch(running, start)[0].load_mw for start in (HOURS[0], START)] == [90, 120]
    assert dispatch(running, HOURS[1]) == []


def test_the_long_autumn_day_has_300_intervals_that_share_one_stored_setup(running):
    midnight = day_start(date(2026, 11, 1), EASTERN)
    enter_load(running, 120, midnight, 25 * HOUR)

    assert len(dispatch(running, midnight, 25 * HOUR)) == 300
    assert StoredSetup.objects.count() == 1
    assert len(dispatched_day(running.market, date(2026, 11, 1)).hours) == 25


def test_settlement_reads_the_means_of_whole_hours(running, django_assert_num_queries):
    # Half the hour is the rules' first example. Then no reserve is needed, and U2 drops at once.
    fix_requirements(running, 30)
    dispatch(running, length=6 * INTERVAL)
    save_unit(COMMAND_LINE, UnitDetails(running.u2, [Rate(Decimal(100), Decimal(50))]), now=running.now)
    fix_requirements(running)
    dispatch(running, START + 6 * INTERVAL, 6 * INTERVAL)
    enter_load(running, 120, START + HOUR)
    dispatch(running, START + HOUR)

    with django_assert_num_queries(2):
        day = dispatched_day(running.market, DAY)

    hour = day.hours[START]
    u1, kestrel = hour.units[running.u1.pk], hour.units[running.kestrel.pk]
    assert (list(day.hours), len(day.lacking)) == ([START], 23)
    assert (u1.output_mw, u1.designated_mw[Product.TMSR], u1.lmp, u1.intervals_on_line) == (90, 10, 50, 12)
    assert (kestrel.zone_id, kestrel.intervals_on_line, kestrel.lmp) == (running.zone.pk, 0, 50)
    assert [hour.reserve_prices[zone][Product.TMSR] for zone in (None, running.zone.pk)] == [15, 15]
    assert hour.requirements_mw[Requirement.SPINNING] == 15
    # U1 starts from nothing (so its EcoMax counts), then from 80 MW six times, and from 100 MW five.
    assert hour.contingencies[0] == Loss(running.u1.pk, running.ours.pk, Decimal(90))


def places_with(weights):
    zone = Zone(name="Z")
    buses = [
        Bus(name=f"B{n}", zone=zone if n < 2 else None, load_weight=Decimal(w)) for n, w in enumerate(weights)
    ]
    return Places([zone], buses)


def test_a_figure_for_a_whole_goes_by_weight_to_the_parts_that_have_none():
    places = places_with([1, 3, 1, 4])

    assert places.share_out({"System": Decimal(200), "Z": Decimal(100), "B0": Decimal(10)}) == {
        "B0": 10,
        "B1": 90,
        "B2": 20,
        "B3": 80,
    }
    with pytest.raises(MissingData, match="B2 and 1 more"):
        places.share_out({"Z": Decimal(100)})
    with pytest.raises(MissingData, match="more than its 50 MW"):
        places.share_out({"System": Decimal(50), "Z": Decimal(100)})


@given(st.lists(st.integers(1, 99), min_size=3, max_size=8), st.integers(0, 500), st.integers(0, 500))
def test_sharing_load_out_loses_none(weights, zone_mw, rest_mw):
    given_mw = {"Z": Decimal(zone_mw), "System": Decimal(zone_mw + rest_mw)}

    loads_mw = places_with(weights).share_out(given_mw)

    assert round(sum(loads_mw.values()), 9) == zone_mw + rest_mw
    assert round(loads_mw["B0"] + loads_mw["B1"], 9) == zone_mw
