"""Millstream and Thunderhead each offer 50 MW and Pebble 20 MW, and an hour needs 70 MW."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse

from core.actor import COMMAND_LINE
from core.models import Change, Market, Notice, Resource
from core.worker import run_queued
from market.models import Instruction, SelfScheduleRequest
from market.needs import Need
from market.queries.selection import current_awards
from market.queries.self_schedules import self_schedules
from market.services.requirements import override_hours
from market.services.self_schedules import (
    decide_request,
    direct_for_reliability,
    send_request,
    withdraw_request,
)
from rules.errors import Refusal
from rules.operating_day import HOUR
from tests.world import HOURS

pytestmark = pytest.mark.rulebook("isone-legacy")

TEN = HOURS[10]


class Desk:
    def __init__(self, world):
        self.world, self.staff = world, world.actor("staff")
        world.open_day(need=(70, 0))

    def at(self, minutes, seconds=0):
        self.world.clock.move_to(TEN + timedelta(minutes=minutes, seconds=seconds), tick=False)
        return self.world.now

    def send(self, ask="start", resource=None, limitation="", **limits):
        resource = resource or self.world.generator
        actor = self.world.actor("rival" if resource == self.world.rival_unit else "trader")
        limits = {name: Decimal(value) for name, value in limits.items()}
        return send_request(actor, resource, ask=ask, limitation=limitation, now=self.world.now, **limits)

    def approve(self, request):
        return decide_request(self.staff, request, approve=True, now=self.world.now)

    def agree(self, *arguments, **details):
        return self.approve(self.send(*arguments, **details))

    def capacities(self, minutes, seconds=0):
        instant = TEN + timedelta(minutes=minutes, seconds=seconds)
        found = [
            self_schedules(self.world.market, start, instant).at(instant) for start in (HOURS[0], instant)
        ]
        assert found[0] == found[1]
        return {pk: limits.capacity_mw for pk, limits in found[0].items()}


@pytest.fixture
def desk(world):
    desk = Desk(world)
    desk.at(10)
    return desk


def refusal(action, *arguments, **details):
    with pytest.raises(Refusal) as caught:
        action(*arguments, **details)
    return [(problem.code, problem.field) for problem in caught.value.problems]


def test_a_self_schedule_runs_from_its_approval_through_a_change_to_its_stop(desk, world):
    desk.agree()
    desk.at(70, -1)
    assert refusal(desk.send, "change", arr_mw_per_min=8) == [("self_schedule_held", "limitation")]
    desk.at(70)
    change = desk.send("change", arr_mw_per_min=8)
    desk.at(90)
    desk.approve(change)
    desk.at(180, -1)
    assert refusal(desk.send, "stop") == [("self_schedule_held", "limitation")]
    desk.at(180)
    desk.agree("stop")
    desk.at(240, -1)
    assert refusal(desk.send) == [("too_soon_after_stopping", "ask")]
    desk.at(240)
    desk.send()

    times = [(10, -1), (10, 0), (120, -1), (120, 0), (180, -1), (180, 0), (300, 0)]
    assert [desk.capacities(*time).get(world.generator.pk) for time in times] == [
        None,
        50,
        50,
        40,
        40,
        None,
        None,
    ]


def test_a_physical_limitation_lifts_the_hold_and_blank_words_do_not(desk, world):
    desk.agree()
    desk.at(11)

    assert refusal(desk.send, "stop", limitation="  ") == [("self_schedule_held", "limitation")]
    desk.agree("change", high_limit_mw=160, limitation="A feed pump tripped.")
    assert desk.capacities(11) == {world.generator.pk: 30}


def test_staff_cannot_approve_what_takes_the_total_over_the_requirement(desk, world):
    desk.agree(resource=world.rival_unit)
    request = desk.send()

    assert refusal(desk.approve, request) == [("over_requirement", None)]
    withdraw_request(world.actor("trader"), request, now=world.now)
    desk.agree(arr_mw_per_min=4)
    assert sum(desk.capacities(10).values()) == 70


def test_a_late_decision_is_held_against_the_next_hour_and_all_that_is_approved_for_it(desk, world):
    override_hours(COMMAND_LINE, world.market, {TEN + HOUR: Need(60, 0)}, reason="Calm", now=world.now)
    desk.at(40)
    desk.agree(resource=world.rival_unit)

    assert desk.capacities(60, -1) == {}
    assert refusal(desk.agree, resource=world.battery) == [("over_requirement", None)]


def test_a_limited_energy_generator_must_redeclare_its_limits(desk, world):
    world.generator.is_limited_energy = True
    world.generator.save()

    assert refusal(desk.send, high_limit_mw=180) == [("redeclaration_required", "low_limit_mw")]
    desk.agree(high_limit_mw=180, low_limit_mw=150)
    assert desk.capacities(10) == {world.generator.pk: 15}


def test_bad_requests_are_refused_with_their_rule_and_nothing_is_saved(desk, world):
    idle = world.add_resource("Idle", world.ours)
    new = world.add_resource("New", world.ours, status=Resource.Status.TEST_ENVIRONMENT)

    assert refusal(desk.send, high_limit_mw=410) == [("above_ceiling", "high_limit_mw")]
    assert refusal(desk.send, "stop") == [("not_self_scheduled", "ask")]
    assert refusal(desk.send, resource=idle) == [("unavailable", "resource")]
    assert refusal(desk.send, resource=new) == [("not_qualified", "resource")]
    assert not SelfScheduleRequest.objects.exists()
    request = desk.send()
    assert refusal(desk.send) == [("request_pending", "resource")]
    stale = SelfScheduleRequest.objects.get()
    desk.approve(request)
    assert refusal(withdraw_request, world.actor("trader"), stale, now=world.now) == [
        ("already_closed", None)
    ]
    desk.at(70)
    assert refusal(desk.send, "change") == [("nothing_changed", "high_limit_mw")]
    assert refusal(desk.send, "stop", low_limit_mw=100) == [("not_wanted", "low_limit_mw")]


def test_staff_direct_only_a_unit_that_is_self_scheduled_now(desk, world):
    request = desk.send()
    assert (
        refusal(direct_for_reliability, desk.staff, request, hours=2, now=world.now)[0][0]
        == "not_self_scheduled"
    )
    desk.approve(request)
    url = reverse("api:self-schedule-direct", args=[request.pk])

    assert world.api("staff").post(url, {"hours": 25}, format="json").status_code == 400
    assert world.api("staff").post(url, {"hours": 2}, format="json").status_code == 201
    instruction = Instruction.objects.get()
    assert (instruction.kind, instruction.start, instruction.end) == ("force_in", TEN, TEN + 2 * HOUR)
    assert Notice.objects.filter(
        participant=world.ours, subject__contains="directed for reliability"
    ).exists()


def test_an_early_approval_reselects_the_hour_and_a_direction_recasts_it(desk, world):
    world.select([TEN])

    def award():
        run_queued()
        return current_awards(world.market, TEN, TEN + HOUR).get(resource=world.rival_unit)

    assert not award().is_selected
    request = desk.agree(resource=world.rival_unit, arr_mw_per_min=8)
    scheduled = award()
    desk.at(20)
    direct_for_reliability(desk.staff, request, hours=1, now=world.now)
    directed = award()

    assert (scheduled.spans, scheduled.adjusted_capacity_mw) == ([[600, 3600]], 40)
    assert (scheduled.reason, scheduled.self_scheduled) == ("self_scheduled", True)
    assert (directed.reason, directed.self_scheduled, directed.spans) == ("forced_in", False, [[600, 3600]])


def test_a_request_goes_from_the_traders_page_to_staffs_home_and_back_as_a_notice(desk, world):
    trader, staff = world.browser("trader"), world.browser("staff")
    form_url = reverse("send-self-schedule", args=[world.generator.pk])

    refused = trader.post(form_url, {"ask": "start", "high_limit_mw": "410"})
    assert "EcoMax of 400 MW" in refused.text
    assert 'value="410"' in refused.text
    url = trader.post(form_url, {"ask": "start"}).url
    assert "1 self-schedule request awaiting a decision" in staff.get("/").text
    assert "With this one" in staff.get(url).text
    assert "With this one" not in trader.get(url).text
    assert "Say how it would harm reliability" in staff.post(url, {"approve": "false"}).text
    staff.post(url, {"approve": "false", "answer": "A line is out."})

    assert "self-schedule" not in staff.get("/").text.split("<main")[1]
    assert "request to self-schedule 50 MW is refused" in trader.get("/").text
    assert desk.capacities(60) == {}
    logged = Change.objects.filter(action__startswith="self_schedule", participant=world.ours).order_by("id")
    assert [each.action for each in logged] == ["self_schedule.requested", "self_schedule.refused"]


def test_the_api_sends_decides_and_lists_requests(desk, world):
    url, trader = reverse("api:self-schedule-list"), world.api("trader")
    sent = trader.post(
        url, {"resource": world.generator.pk, "ask": "start", "low_limit_mw": "200"}, format="json"
    )
    desk.at(30)
    world.api("staff").post(f"{url}{sent.data['id']}/decide/", {"approve": True}, format="json")
    early = trader.post(url, {"resource": world.generator.pk, "ask": "stop"}, format="json")

    (listed,) = trader.get(url, {"status": "approved", "market": "test"}).json()["results"]
    assert (listed["capacity_mw"], listed["effective_at"]) == ("25.000", "2026-05-01T15:00:00Z")
    assert "Ask again from 12:00:00 EDT" in early.json()["errors"][0]["message"]
    assert "Starts next hour" in world.browser("trader").get(reverse("self-schedules")).text


def test_a_market_under_another_rulebook_has_no_menu_entry_and_refuses_requests(desk, world):
    trader = world.browser("trader")
    assert reverse("self-schedules") in trader.get("/").text
    Market.objects.update(rulebook="isone-2015")

    assert reverse("self-schedules") not in trader.get("/").text
    assert refusal(desk.send, resource=Resource.objects.get(name="Millstream")) == [
        ("no_self_schedules", None)
    ]
