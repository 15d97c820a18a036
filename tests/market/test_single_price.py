from decimal import Decimal

import pytest
from django.urls import reverse

from core.models import AuditedLimit, Resource
from core.worker import run_queued
from market.queries.replay import replay_differences
from market.services.prices import correct_prices
from market.services.replacements import add_replacement
from market.services.self_schedules import decide_request, direct_for_reliability, send_request
from rules.errors import InvalidInput
from rules.operating_day import HOUR
from tests.market.example import START
from tests.market.ranked import single_price
from tests.world import DAY

pytestmark = pytest.mark.rulebook("isone-legacy")


@pytest.fixture
def market(world):
    return single_price(world)


def ask(market, name, minutes, what="start", **limits):
    now = market.at(minutes)
    request = send_request(market.world.actor("trader"), market[name], ask=what, now=now, **limits)
    decide_request(market.staff, request, approve=True, now=now)
    run_queued()
    return request


def test_the_rules_example_clears_at_ten_dollars_and_replays(market):
    run = market.select()
    reasons = {name: market.awards[name].reason for name in market.resources}
    assert reasons == {"U1": "in_merit", "U2": "out_of_merit", "U3": "in_merit"}
    assert (market.price.capacity_price, market.price.service_price) == (10, 1)
    assert market.awards["U2"].opportunity_cost == 150
    assert (replay_differences(run), market.select(-4)) == ([], run)


def test_a_run_keeps_the_design_of_2004_for_its_replay(market):
    market.set_parameters({"legacy_selection.design_of_2004": True})
    market.steer("force_out", "U3", reason="reliability")
    run = market.select()
    market.market.parameter_sets.all().delete()
    assert (run.capacity_price, replay_differences(run)) == (8, [])


def test_a_report_of_bad_telemetry_releases_a_unit_and_the_price_is_weighted_by_time(market):
    market.tick(-90)
    market.tick(-5)
    market.at(22)
    body = {"resource": market["U3"].pk, "start": START, "has_sound_telemetry": False}
    assert market.world.api("staff").post(reverse("api:unit-report-list"), body, "json").status_code == 201
    market.tick(22)
    assert market.regulating == {"U1", "U2"}
    assert market.awards["U3"].explanation.endswith("not eligible in this hour. Its telemetry is not sound.")
    assert market.price.capacity_price == round(Decimal(22 * 10 + 38 * 14) / 60, 6)
    with pytest.raises(InvalidInput, match="telemetry is not sound"):
        add_replacement(market.staff, market["U3"], reason="reliability", now=market.at(25))


def test_a_unit_is_where_its_energy_offer_puts_it_until_staff_report_otherwise(market):
    Resource.objects.filter(name="U2").update(manual_ramp_mw_per_min=2)
    market.select(-10)
    assert "At an output of 150 MW it is 25 MW from its band" in market.awards["U2"].explanation
    hours = {"first": START.isoformat(), "last": START.isoformat(), "resource": market["U2"].pk}
    state = {"output_mw": "-1", "is_dispatched": "on", "has_sound_telemetry": "on"}
    staff, url = market.world.browser("staff"), reverse("unit-reports", query={"date": DAY})
    assert "output_mw" in staff.post(url, hours | state).context["form"].errors
    assert "149.0" in staff.post(url, hours | state | {"output_mw": "149"}, follow=True).text
    market.select()
    assert market.awards["U2"].reason == "out_of_merit"


def test_an_audited_capacity_caps_the_offer_and_does_not_disqualify_it(market):
    AuditedLimit.objects.create(resource=market["U1"], capacity_mw=20, effective_at=market.world.now)
    market.select()
    award = market.awards["U1"]
    assert (market.selected, award.adjusted_capacity_mw) == ({"U1", "U2", "U3"}, 20)
    assert "cap it at 20 MW" in award.explanation


def test_a_limited_energy_generator_regulates_only_on_its_self_scheduled_limits(market):
    Resource.objects.filter(name="U2").update(is_limited_energy=True)
    market["U2"].refresh_from_db()
    market.select(-5)
    assert "limited-energy" in market.awards["U2"].explanation
    ask(market, "U2", 10, high_limit_mw=Decimal(140), low_limit_mw=Decimal(100))
    award = market.awards["U2"]
    assert (award.reason, award.adjusted_capacity_mw, award.spans) == ("self_scheduled", 20, [[600, 3600]])
    assert market.regulating == {"U1", "U2"}
    assert market.price.capacity_price == round(Decimal(10 * 10 + 50 * 5) / 60, 6)


def test_part_of_an_hour_makes_it_all_self_scheduled_unless_staff_direct_the_unit(market):
    market.tick(-90)
    market.tick(-5)
    request = ask(market, "U1", 10)
    assert (market.awards["U1"].reason, market.awards["U1"].spans) == ("self_scheduled", [[0, 3600]])
    market.tick(11)
    assert market.market.runs.filter(start=START).count() == 2
    direct_for_reliability(market.staff, request, hours=1, now=market.at(20))
    run_queued()
    assert (market.awards["U1"].reason, market.awards["U1"].self_scheduled) == ("forced_in", False)


def test_a_break_even_and_a_what_if_use_the_one_price(market):
    market.select()
    market.at(61)
    rival, award = market.world.api("rival"), market.awards["U3"]
    assert rival.get(reverse("api:award-break-even", args=[award.pk])).json()["capacity_price"] == "11.00"

    def tried(**values):
        return rival.post(reverse("api:what-if-list"), {"award": award.pk, **values}, "json").json()

    # It would set the price, and earn it for 25 MW and for a tenth of 250 MW of mileage.
    assert tried(price="10.50")["revenue"] == "525.00"
    assert tried(price="11")["is_selected"] is False
    assert [each["field"] for each in tried(price="101")["errors"]] == ["price"]
    assert [each["field"] for each in tried(service_price="1")["errors"]] == ["service_price"]


def test_the_service_price_follows_a_corrected_price(market):
    market.select()
    details = {"reason": "A wrong offer", "now": market.at(61)}
    with pytest.raises(InvalidInput, match="one price"):
        correct_prices(market.staff, market.market, START, service_prices=[Decimal(2)], **details)
    correct_prices(market.staff, market.market, START, capacity_prices=[Decimal("12.34")], **details)
    assert market.price.service_price == Decimal("1.234")


def test_a_requirement_needs_no_service_and_there_is_no_minimum_rate(market):
    staff, hour = market.world.api("staff"), {"start": START, "capacity_mw": 70}
    staff.post(reverse("api:requirement-list"), {"reason": "Storm", "hours": [hour]}, "json")
    run = market.select()
    assert (run.capacity_required_mw, run.service_required_mw) == (70, 0)
    with pytest.raises(InvalidInput, match="no minimum response rate"):
        market.steer("minimum_arr", amount=Decimal(5), end=START + HOUR)
