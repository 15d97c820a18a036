from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from core.actor import COMMAND_LINE
from core.models import AuditedLimit, Resource
from core.worker import run_queued
from market.models import SelectionRun, Stage
from market.needs import Need
from market.queries.replay import replay_differences
from market.queries.selection import current_runs
from market.run_inputs import RunInputs
from market.services.prices import enter_forecast, finalize_prices
from market.services.requirements import override_hours
from market.services.selection import select_hour, select_hours
from market.services.steering import withdraw
from rules.errors import Conflict, InvalidInput, MissingData, NotAllowed
from rules.operating_day import EASTERN, HOUR, hours_of
from tests.market.example import START, TABLE, cleared, without
from tests.world import DAY, HOURS


def early(start):
    return start - timedelta(minutes=5)


def change(resource, **values):
    Resource.objects.filter(pk=resource.pk).update(**values)


def test_the_worked_example_gives_the_published_awards_savings_and_prices(example):
    run = example.select()

    awards = example.awards
    assert {name: awards[name].cost for name in TABLE} == {name: row[2] for name, row in TABLE.items()}
    assert {name: awards[name].savings for name in example.selected} == {
        "A": Decimal("1017.50"),
        "C": 210,
        "D": 1829,
        "E": 710,
    }
    assert (run.objective, run.capacity_short_mw) == (Decimal("1358.50"), Decimal("0.5"))
    assert example.price.five_minute_prices == [(125, Decimal("0.5"))] * 12
    assert example.price.stage == Stage.PRELIMINARY
    assert awards["A"].periods == [(START, START + HOUR)]
    assert [awards[name].reason for name in ("A", "B", "Pebble")] == [
        "least_cost",
        "not_least_cost",
        "unavailable",
    ]
    assert cleared(TABLE) == ({"A", "C", "D", "E"}, 125, Decimal("0.5"))


def test_a_run_stands_until_its_inputs_change_and_is_kept_afterwards(example):
    first = example.select(-10)
    assert example.select(-9) == first

    example.set_status("D", False)
    second = example.select(-8)

    assert list(example.market.runs.values_list("pk", "is_current")) == [(first.pk, False), (second.pk, True)]
    assert (example.selected, *example.price.five_minute_prices[0]) == cleared(without("D"))


def test_a_forced_in_resource_counts_but_sets_no_price(example):
    example.steer("force_in", "F", reason="reliability", note="Keep it warm")
    run = example.select()

    assert (example.selected, run.capacity_price, run.service_price) == cleared(TABLE, forced="F")
    assert run.service_price < Decimal("1.5")
    assert (example.awards["F"].reason, example.awards["F"].savings) == ("forced_in", None)
    assert example.awards["F"].explanation == "Forced in by staff. Reliability."


def test_the_later_instruction_counts_until_it_is_withdrawn_and_only_in_its_hours(example):
    example.steer("force_in", "A", reason="reliability")
    out = example.steer("force_out", "A", reason="bad_telemetry")
    example.select(-9)
    assert example.selected == cleared(without("A"))[0]
    assert example.awards["A"].explanation == "Forced out by staff. Bad telemetry."

    withdraw(example.staff, out, now=example.world.now)
    example.select(-8)

    assert example.awards["A"].reason == "forced_in"
    (following,) = example.world.select([START + HOUR])
    assert following.awards.get(resource=example["A"]).reason == "least_cost"
    with pytest.raises(Conflict):
        withdraw(example.staff, out, now=example.world.now)


@pytest.mark.parametrize(("adder", "wins"), [("709.99", True), ("710.01", False)])
def test_an_adder_unseats_a_resource_once_it_passes_its_savings_and_is_no_part_of_its_cost(
    example, adder, wins
):
    example.steer("cost_adder", "E", amount=Decimal(adder))
    example.select()

    assert (example.awards["E"].is_selected, example.awards["E"].cost) == (wins, 620)


def test_a_minimum_arr_that_cannot_be_met_takes_everyone_and_says_so(example):
    example.steer("minimum_arr", amount=Decimal(110))
    run = example.select()

    assert example.selected == set(TABLE)
    assert run.arr_short_mw_per_min == 110 - (5 + 20 + 10 + 60 + 4 + 3)
    assert "missed by 8 MW/min" in run.notes[0]


@pytest.mark.parametrize(
    ("kind", "name", "details", "field"),
    [
        ("force_in", "A", {}, "reason"),
        ("force_in", "A", {"reason": "whim"}, "reason"),
        ("force_out", None, {"reason": "reliability"}, "resource"),
        ("cost_adder", "A", {"amount": Decimal(-1)}, "amount"),
        ("minimum_arr", "A", {"amount": Decimal(5)}, "resource"),
        ("minimum_arr", None, {"amount": Decimal(5), "end": START}, "end"),
    ],
)
def test_an_instruction_that_makes_no_sense_is_refused_at_its_field(example, kind, name, details, field):
    with pytest.raises(InvalidInput) as refusal:
        example.steer(kind, name, **details)

    assert [problem.field for problem in refusal.value.problems] == [field]


def test_forcing_in_cannot_overrule_an_exclusion_an_audit_or_an_unavailable_offer(example):
    change(example["A"], exclusion_reason="Under investigation")
    AuditedLimit.objects.create(resource=example["B"], effective_at=example.world.now, capacity_mw=60)
    example.set_status("F", False)
    for name in "ABF":
        example.steer("force_in", name, reason="reliability")
    example.select()

    assert [example.awards[name].reason for name in "ABF"] == ["excluded", "above_audit", "unavailable"]
    assert example.awards["A"].explanation == "Excluded from selection. Under investigation."
    assert example.selected == {"C", "D", "E"}


def test_a_test_resource_is_always_selected_and_changes_nothing_else(example):
    change(example["F"], status=Resource.Status.TEST_ENVIRONMENT)
    run = example.select()

    names, *prices = cleared(without("F"))
    assert (example.selected, [run.capacity_price, run.service_price]) == (names | {"F"}, prices)
    assert example.awards["F"].reason == "test_environment"


def test_a_node_without_a_price_holds_the_hour_up_until_it_is_forecast(example):
    change(example["B"], pricing_node="NORTH")
    with pytest.raises(MissingData, match="2026-05-01 HE10 cannot be selected without the LMP at NORTH"):
        example.select()

    enter_forecast(example.staff, example.market, {START: Decimal(34)}, node="NORTH", now=example.world.now)
    example.select()

    assert example.awards["B"].opportunity_cost == 75 * (34 - 32)


def test_a_replay_reads_nothing_but_the_run_and_notices_a_changed_input(example, django_assert_num_queries):
    example.steer("cost_adder", "A", amount=Decimal(5))
    run = SelectionRun.objects.get(pk=example.select().pk)
    change(example["D"], derate_factor=0)

    with django_assert_num_queries(0):
        assert replay_differences(run) == []
    run.inputs["requirement"]["energy_price"] = "41"
    assert "objective" in replay_differences(run)


def test_final_prices_cover_only_ended_hours_and_close_them(example):
    example.world.select(HOURS[8:11])
    now = example.at(60)

    assert finalize_prices(example.staff, example.market, DAY, now=now) == 2
    assert finalize_prices(example.staff, example.market, DAY, now=now) == 0
    assert (example.price.stage, example.price.capacity_price) == (Stage.FINAL, 125)
    example.steer("force_out", "A", reason="reliability")
    with pytest.raises(Conflict, match="final prices"):
        example.select(61)
    with pytest.raises(Conflict, match="final prices"):
        override_hours(example.staff, example.market, {START: Need(1, 1)}, reason="Late", now=now)
    with pytest.raises(NotAllowed):
        finalize_prices(example.world.actor("monitor"), example.market, DAY, now=now)


@pytest.mark.parametrize(("day", "count"), [(date(2026, 11, 1), 25), (date(2027, 3, 14), 23)])
def test_a_clock_change_day_is_selected_whole_with_its_inputs_loaded_once(example, day, count):
    hours = hours_of(day, EASTERN)
    example.world.record_lmp(hours, 40, Stage.FORECAST)

    with CaptureQueriesContext(connection) as queries:
        runs = select_hours(COMMAND_LINE, example.market, hours, clock=early)

    assert [run.capacity_price for run in runs] == [125] * count
    assert sum('FROM "market_scheduleentry"' in query["sql"] for query in queries) == 1
    incumbents = [each.resource for each in RunInputs.of(runs[1]).candidates if each.was_selected]
    assert incumbents == [str(example[name].asset_id) for name in "ACDE"]
    assert select_hour(COMMAND_LINE, example.market, hours[5], now=early(hours[5])) == runs[5]
    assert select_hours(COMMAND_LINE, example.market, hours, clock=early, rerun=False) == []


def test_a_job_selects_the_hours_that_it_can_and_names_what_the_others_lack(example):
    client = example.world.api("staff")
    job = client.post(reverse("api:selection-list"), {"start": HOURS[0] - HOUR, "hours": 3}).json()
    run_queued()

    assert [error["message"] for error in client.get(job["url"]).json()["errors"]] == [
        "2026-04-30 HE24 cannot be selected without the requirement.",
        "2026-04-30 HE24 cannot be selected without the system's energy price.",
    ]
    assert [run.start for run in current_runs(example.market, HOURS[0] - HOUR, HOURS[-1])] == HOURS[:2]


def test_a_run_that_is_overtaken_while_it_solves_starts_again_from_the_newer_inputs(example, monkeypatch):
    solve = RunInputs.solve

    def overtaken(inputs):
        monkeypatch.undo()
        example.set_status("D", False)
        example.select()
        return solve(inputs)

    monkeypatch.setattr(RunInputs, "solve", overtaken)
    run = example.select()

    assert list(example.market.runs.all()) == [run]
    assert "D" not in example.selected


def test_an_hour_with_no_offers_is_short_and_priced_at_nothing(world):
    override_hours(COMMAND_LINE, world.market, {START: Need(50, 500)}, reason="First", now=world.now)
    world.record_lmp([START], 40, Stage.FORECAST)
    (run,) = world.select([START])

    assert (run.objective, run.capacity_price, run.service_price) == (50 * 140 + 500 * 10, 0, 0)
    assert b"50 MW short" in world.browser("staff").get(run.get_absolute_url()).content
