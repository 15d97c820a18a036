from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st

from core.actor import COMMAND_LINE
from core.models import Job, Market, Notice, Resource
from core.worker import run_queued
from market.awards import spans_after
from market.models import InputAlert, RegulationPrice
from market.queries.replay import replay_differences
from market.queries.selection import current_runs
from market.services.prices import enter_forecast
from market.services.replacements import add_replacement
from market.services.steering import change_settings
from market.tasks import queue_due_selections
from offers.changes import DayChange
from offers.services.submitting import submit
from rules.errors import Conflict, InvalidInput
from rules.operating_day import HOUR
from tests.market.example import START, TABLE, cleared, without
from tests.world import DAY, HOURS

END = START + HOUR


def minute(number):
    return START + timedelta(minutes=number)


def selected_hours(example):
    return [run.start for run in current_runs(example.market, HOURS[0], HOURS[-1] + 9 * HOUR)]


def test_an_hour_is_selected_once_when_its_offers_close_and_not_a_second_sooner(example):
    example.tick(-5, -1)
    assert selected_hours(example) == []

    for minutes in (-5, -4, 0, 30):
        example.tick(minutes)

    assert [(run.start, run.ran_at) for run in example.market.runs.all()] == [(START, minute(-5))]
    assert Job.objects.count() == 1


def test_a_drop_out_before_the_hour_replaces_the_whole_selection(example):
    example.tick(-5)
    example.set_status("D", False)
    example.tick(-1)

    names, *prices = cleared(without("D"))
    assert (example.selected, example.price.five_minute_prices) == (names, [tuple(prices)] * 12)


def test_a_drop_out_within_the_hour_reassigns_at_once_and_reprices_from_the_next_interval(example):
    example.tick(-5)
    example.at(22)
    example.set_status("D", False)
    example.tick(23)
    example.tick(24)

    names, capacity_price, service_price = cleared(without("D"))
    awards = example.awards
    assert (example.regulating, example.selected) == (names, names | set("ACDE"))
    assert (awards["D"].periods, awards["B"].periods) == ([(START, minute(23))], [(minute(23), END)])
    assert awards["C"].periods == [(START, END)]
    assert (awards["D"].reason, awards["D"].decision, awards["D"].available) == (
        "least_cost",
        "unavailable",
        True,
    )
    assert (
        example.price.five_minute_prices
        == [(125, Decimal("0.5"))] * 5 + [(capacity_price, service_price)] * 7
    )
    assert example.price.capacity_price == round((5 * 125 + 7 * capacity_price) / 12, 6)
    assert RegulationPrice.objects.filter(is_current=True).count() == 1
    assert [replay_differences(run) for run in example.market.runs.all()] == [[], []]
    told = Notice.objects.get(subject="D is off regulation from 09:23 EDT on 2026-05-01")
    assert told.participant == example.world.theirs


def test_a_resource_that_returns_has_two_periods_on_the_terms_that_it_began_on(example):
    example.tick(-5)
    example.set_status("D", False)
    example.tick(10)
    example.set_status("D", True)
    slower = DayChange(example["D"], DAY, edits={START: {"arr_mw_per_min": Decimal(2)}})
    submit(COMMAND_LINE, [slower], redeclaration_reason="Inverter fault", now=example.world.now)
    example.tick(20)
    assert "D" not in example.regulating

    example.select(40)

    award = example.awards["D"]
    assert (award.periods, award.assigned_seconds) == ([(START, minute(10)), (minute(40), END)], 1800)
    assert (award.arr_mw_per_min, award.adjusted_capacity_mw) == (60, 18)
    assert [pair.capacity_price == 125 for pair in example.price.five_minute_prices] == [1] * 2 + [0] * 6 + [
        1
    ] * 4
    assert example.select(41).ran_at == minute(40)
    with pytest.raises(Conflict, match="changed while under way"):
        example.select(60)


def test_forcing_and_exclusion_within_the_hour_are_noticed(example):
    example.tick(-5)
    example.steer("force_in", "F", reason="reliability")
    example.tick(10)
    assert example.regulating == cleared(TABLE, forced="F")[0]

    example.steer("force_out", "F", reason="bad_telemetry")
    example.tick(20)
    assert example.awards["F"].periods == [(minute(10), minute(20))]
    assert (
        example.awards["F"].explanation
        == "Forced in by staff. Later in the hour: forced out by staff. Bad telemetry."
    )

    Resource.objects.filter(pk=example["C"].pk).update(status=Resource.Status.REJECTED)
    example.tick(30)
    assert (example.awards["C"].decision, example.awards["C"].periods[-1][1]) == ("excluded", minute(30))


def test_a_drop_out_in_the_last_interval_changes_no_price(example):
    example.tick(-5)
    example.set_status("D", False)
    example.tick(57)

    assert (example.awards["D"].assigned_seconds, example.price.capacity_price) == (57 * 60, 125)


def test_a_reselection_that_waits_past_the_end_of_the_hour_does_not_erase_the_hour(example):
    run = example.select()
    example.at(59)
    example.set_status("D", False)
    example.world.browser("staff").post(reverse("rerun-selection", args=[run.pk]))
    example.at(60)
    run_queued()

    assert (Job.objects.get().status, example.selected) == (Job.Status.SUCCEEDED, set("ACDE"))


def test_a_replacement_changes_no_price_and_survives_a_later_reselection(example):
    example.tick(-5)
    add_replacement(
        example.staff, example["F"], in_place_of=example["E"], reason="bad_telemetry", now=example.at(15)
    )
    example.tick(16)

    awards = example.awards
    assert (awards["E"].periods, awards["F"].periods) == ([(START, minute(15))], [(minute(15), END)])
    assert (awards["E"].reason, awards["F"].reason, awards["F"].cost) == ("least_cost", "replacement", 630)
    assert (example.price.capacity_price, example.price.intervals, example.market.runs.count()) == (
        125,
        None,
        2,
    )

    example.set_status("A", False)
    example.tick(30)
    names, *prices = cleared(without("A", without("E")), forced="F")
    assert (example.regulating, list(example.price.five_minute_prices[-1])) == (names, prices)
    assert example.awards["F"].decision == "replacement"


def test_a_replacement_must_be_free_to_regulate_and_stand_in_for_one_that_does(example):
    def add(resource, **details):
        add_replacement(example.staff, resource, reason="reliability", now=example.at(15), **details)

    with pytest.raises(Conflict, match="has not been selected"):
        add(example["F"])
    example.select()
    with pytest.raises(InvalidInput, match="already regulating"):
        add(example["A"])
    with pytest.raises(InvalidInput, match="Not offered as available"):
        add(example.world.battery)
    with pytest.raises(InvalidInput, match="not regulating now"):
        add(example["F"], in_place_of=example["B"])
    assert example.market.runs.count() == 1


def test_staff_can_leave_drop_outs_to_themselves(example):
    change_settings(example.staff, example.market, reselects=False, now=example.world.now)
    example.tick(-5)
    example.set_status("D", False)
    example.tick(10)

    assert example.market.runs.count() == 1


def test_hours_missed_in_downtime_are_caught_up_as_far_as_allowed_and_the_rest_are_reported(example):
    change_settings(example.staff, example.market, catch_up_hours=2, now=example.world.now)
    example.tick(-5)
    example.tick(5 * 60 + 20)

    assert selected_hours(example) == [START, START + 3 * HOUR, START + 4 * HOUR, START + 5 * HOUR]
    assert "after the hour began" in example.market.runs.last().notes[0]
    assert Notice.objects.filter(subject="Hours from 2026-05-01 HE11 on were never selected").exists()


def test_a_market_that_does_not_select_hourly_is_left_alone_and_owes_no_catch_up(example):
    example.tick(-5)
    Market.objects.update(selects_hourly=False)
    example.tick(55)
    Market.objects.update(selects_hourly=True)
    example.tick(175)

    assert selected_hours(example) == [START, START + 3 * HOUR]


def test_a_missing_input_is_announced_hours_ahead_and_withdrawn_once_it_arrives(example):
    midnight = HOURS[-1] + HOUR
    example.tick(11 * 60 + 59)
    assert not InputAlert.objects.exists()

    example.tick(12 * 60)
    example.tick(13 * 60)
    alert, console = InputAlert.objects.get(), example.world.browser("staff")
    assert (alert.missing, alert.first_start, alert.hours) == ("the system's energy price", midnight, 2)
    assert b"Selection lacks the system" in console.get(reverse("home")).content
    assert b"Enter a forecast" in console.get(reverse("selections")).content

    example.tick(15 * 60 + 10)
    assert midnight not in selected_hours(example)
    assert not Job.objects.filter(status=Job.Status.FAILED).exists()
    lmps = {midnight + number * HOUR: Decimal(40) for number in range(6)}
    enter_forecast(example.staff, example.market, lmps, now=example.world.now)
    example.tick(15 * 60 + 11)

    assert midnight in selected_hours(example)
    home = example.world.browser("staff").get(reverse("home"))
    assert ("Sign out" in home.text, "Selection lacks" in home.text) == (True, False)
    assert not InputAlert.objects.filter(resolved_at=None).exists()


def test_a_job_that_failed_is_asked_for_again_after_a_minute(example):
    example.at(-5)
    queue_due_selections()
    queue_due_selections()
    Job.objects.update(status=Job.Status.FAILED)
    example.tick(-5, 50)
    assert (Job.objects.count(), selected_hours(example)) == (1, [])

    example.tick(-4)
    assert selected_hours(example) == [START]


@given(st.lists(st.tuples(st.integers(0, 59), st.booleans())))
def test_spans_hold_exactly_the_minutes_whose_last_decision_assigned_them(decisions):
    spans, minutes = [], [False] * 60
    for at, is_assigned in sorted(decisions, key=lambda decision: decision[0]):
        spans = spans_after(spans, 60 * at, is_assigned)
        minutes[at:] = [is_assigned] * (60 - at)

    assert [any(first <= 60 * each < last for first, last in spans) for each in range(60)] == minutes
    edges = [edge for span in spans for edge in span]
    assert edges == sorted(set(edges))
