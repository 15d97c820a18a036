from datetime import date, datetime, time
from decimal import Decimal

import pytest

from core.actor import COMMAND_LINE
from core.editions import editions_of
from core.models import Market
from core.services import markets
from core.services.parameters import publish_parameters
from rules.errors import Conflict, InvalidInput
from rules.operating_day import EASTERN
from rules.parameters import differences, flatten
from rules.rulebook import Parameters
from tests.core.applicants import codes
from tests.core.form_filling import parameters_form
from tests.world import DAY, NOW

JUNE, JULY = date(2026, 6, 1), date(2026, 7, 1)
CAP, BAND = "offers.capacity_price_cap", "monitoring.conventional.nse.band"
ISONE_GROUPS = {"register", "offers", "selection", "monitoring", "audit", "settlement"}


def publish(world, day, values, now=NOW, reason="Yearly review"):
    return publish_parameters(
        world.actor("staff"), world.market, values, effective_date=day, reason=reason, now=now
    )


def changed_on(day):
    return differences(Parameters(), Market.objects.get().rules_on(day).parameters)


@pytest.mark.parametrize("zone", ["Asia/Kolkata", "Australia/Lord_Howe", "Nowhere/Town", "../etc"])
def test_a_market_needs_a_zone_of_whole_hours_all_year(db, zone):
    with pytest.raises(InvalidInput, match="whole hours"):
        markets.create_market(COMMAND_LINE, slug="far", name="Far", time_zone=zone, now=NOW.replace(month=1))


def test_a_markets_zone_can_change_only_while_it_is_empty(world):
    empty = markets.create_market(COMMAND_LINE, slug="west", name="West", now=NOW)

    assert (
        markets.change_market(COMMAND_LINE, empty, time_zone="America/Denver", now=NOW).zone.key
        == "America/Denver"
    )
    assert not markets.change_market(COMMAND_LINE, world.market, selects_hourly=False, now=NOW).selects_hourly
    with pytest.raises(Conflict) as caught:
        markets.change_market(COMMAND_LINE, world.market, time_zone="America/Denver", now=NOW)
    assert codes(caught) == [("market_in_use", "time_zone")]


def test_a_change_may_be_published_until_its_day_begins_in_market_time(world):
    with pytest.raises(InvalidInput, match="earliest date for a change is Sat 2 May 2026"):
        publish(world, DAY, {CAP: 80}, now=datetime(2026, 5, 1, tzinfo=EASTERN))

    publish(world, DAY, {CAP: 80}, now=datetime(2026, 4, 30, 23, 59, 59, tzinfo=EASTERN))

    assert (changed_on(date(2026, 4, 30)), changed_on(DAY)) == ({}, {CAP: 80})


def test_a_published_cap_binds_offers_from_its_day(world):
    world.offer(world.generator, capacity_price=Decimal(90))
    publish(world, JUNE, {CAP: 80})

    with pytest.raises(InvalidInput, match=r"cap of \$80"):
        world.offer(world.generator, JUNE, capacity_price=Decimal(90))


def test_an_earlier_change_carries_into_later_ones_except_where_they_differ(world):
    publish(world, JULY, {CAP: 70})

    publish(world, JUNE, {CAP: 80, BAND: 0.06})

    assert (changed_on(JUNE), changed_on(JULY)) == ({CAP: 80, BAND: 0.06}, {CAP: 70, BAND: 0.06})


def test_a_change_that_would_break_a_later_one_is_refused_whole(world):
    publish(world, JULY, {"monitoring.conventional.wse.band": 0.08})

    with pytest.raises(InvalidInput, match="clashes with the change published for Wed 1 Jul 2026"):
        publish(world, JUNE, {BAND: 0.1})
    assert len(editions_of(world.market)) == 2


def test_publishing_the_old_value_withdraws_a_coming_change(world):
    publish(world, JUNE, {CAP: 80})
    publish(world, JUNE, {CAP: 100})

    assert world.api(None).get(f"/api/v1/markets/{world.market.pk}/parameters/").json()["coming"] == []
    with pytest.raises(InvalidInput, match="already apply"):
        publish(world, JUNE, {CAP: "100.0"})


def test_the_api_shows_what_is_in_force_and_what_is_coming(world):
    url = f"/api/v1/markets/{world.market.pk}/parameters/"
    world.api("staff").post(url, {"effective_date": JUNE, "reason": "Review", "values": {BAND: 0.06}})

    today, later = world.api(None).get(url).json(), world.api(None).get(url, {"date": JUNE}).json()

    in_force = {each["path"]: each for each in today["in_force"]["parameters"]}
    assert (in_force[CAP]["value"], in_force[CAP]["is_ours"]) == ("100", False)
    assert (in_force[BAND]["value"], in_force[BAND]["is_ours"]) == (0.05, True)
    (band,) = [each for each in today["coming"][0]["parameters"] if each["path"] == BAND]
    assert (band["previous_value"], band["value"]) == (0.05, 0.06)
    assert (later["in_force"], later["coming"]) == (today["coming"][0], [])


@pytest.mark.parametrize(("who", "is_shown"), [(None, False), ("trader", False), ("monitor", True)])
def test_steering_costs_and_the_reason_for_changing_them_stay_with_the_operator(world, who, is_shown):
    publish(world, JUNE, {"selection.change_cost": 437}, reason="Less churn")
    urls = ["/parameters/", "/parameters/?date=2026-06-01", f"/api/v1/markets/{world.market.pk}/parameters/"]

    pages = [world.browser(who).get(url).text for url in urls]

    assert [("Less churn" in page, "Change cost" in page) for page in pages] == [(is_shown, is_shown)] * 3


@pytest.mark.parametrize(
    ("details", "groups", "words"),
    [
        ({}, ISONE_GROUPS, {"Monitoring envelopes"}),
        (
            {"has_reserves": True},
            {*ISONE_GROUPS, "reserve_forward", "reserve_dispatch", "reserve_settlement"},
            {"Monitoring envelopes", "10:30"},
        ),
        (
            {"rulebook": "isone-legacy"},
            ISONE_GROUPS - {"register"} | {"legacy_offers", "legacy_selection", "self_schedules"},
            {"Re-offer period"},
        ),
        (
            {"rulebook": "pjm-2015"},
            ISONE_GROUPS - {"offers"} | {"pjm_offers", "pjm_selection", "pjm_monitoring", "pjm_settlement"},
            {"Benefits factor"},
        ),
    ],
)
def test_a_market_shows_only_the_parameters_that_it_uses(db, client, details, groups, words):
    market = markets.create_market(COMMAND_LINE, slug="own", name="Own", now=NOW, **details)

    shown = client.get(f"/api/v1/markets/{market.pk}/parameters/").json()["in_force"]["parameters"]
    page = client.get("/parameters/").text

    assert {each["path"].partition(".")[0] for each in shown} == groups
    telling = ("Monitoring envelopes", "10:30", "Re-offer period", "Benefits factor", "midpoint")
    assert {each for each in telling if each in page} == words
    assert page.count("<h2>Offer limits and windows</h2>") == 1


def test_a_parameter_that_the_market_does_not_use_cannot_be_published(world):
    unused = {"legacy_offers.offer_price_cap": 50, "reserve_dispatch.spinning_penalty": 60}

    with pytest.raises(InvalidInput) as caught:
        publish(world, JUNE, unused | {CAP: 80})

    assert codes(caught) == [("unused_parameter", path) for path in unused]


def test_the_envelopes_read_as_the_rules_table_does(world):
    table = world.browser(None).get("/parameters/").context["envelopes"]

    assert list(table.exported_rows()) == [
        ["Narrow scoring (NSE)", 30, 120, 5, 30, 120, 5],
        ["Wide scoring (WSE)", 60, 240, 15, 30, 120, 15],
        ["Narrow failure (NFE)", 60, 240, 30, 30, 120, 40],
        ["Wide failure (WFE)", 60, 240, 50, 30, 120, 65],
    ]


def test_the_form_has_the_rulebooks_parameters_and_publishes_only_what_was_edited(world):
    typed = parameters_form(world, {BAND: "0.06", "offers.daily_close_time": "13:00"})
    asked = {path for path in flatten(Parameters()) if f"initial-{path}" in typed}
    assert {path.partition(".")[0] for path in asked} == ISONE_GROUPS
    del typed["audit.allow_for_sampling"]
    publish(world, DAY, {CAP: 80})  # Somebody else, while the page is open.

    world.browser("staff").post("/parameters/publish/", typed)

    assert changed_on(DAY) == {
        CAP: 80,
        BAND: 0.06,
        "offers.daily_close_time": time(13),
        "audit.allow_for_sampling": False,
    }
    assert "Market parameters change on Fri 1 May 2026" in world.browser("viewer").get("/").text


def test_a_refused_form_marks_the_field_and_keeps_the_other_edits(world):
    page = world.browser("staff").post(
        "/parameters/publish/", parameters_form(world, {CAP: "-5", BAND: "0.06"})
    )

    assert list(page.context["form"].errors) == [CAP]
    assert f'name="{BAND}" value="0.06"' in page.text
    assert f'name="initial-{BAND}" value="0.05"' in page.text
