"""The register from pages and from the API."""

import re
from datetime import date
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from core.actor import COMMAND_LINE
from core.models import Resource, Role
from core.services import accounts, resources, tokens
from rules.register import Member
from tests.core.applicants import FLYWHEEL, STAFF_ITEMS, applicant
from tests.offers.samples import errors_of
from tests.world import DAY, NOW, PASSWORD

PUMP = {"name": "Pump", "floor_mw": 30, "ceiling_mw": 5, "registered_arr_mw_per_min": 4, "deadband_mw": 1}


def test_a_demand_states_its_consumption_and_is_stored_as_negative_output(world):
    browser = world.browser("administrator")

    page = browser.post("/resources/new/?type=dard", PUMP, follow=True)

    pump = Resource.objects.get(name="Pump")
    assert (pump.floor_mw, pump.ceiling_mw, pump.lead_participant) == (-30, -5, world.ours)
    assert "<dt>Maximum consumption</dt><dd>30 MW</dd>" in page.text
    assert "It is 12.5 MW: half of its range." in page.text
    assert 'name="floor_mw" value="30"' in browser.get(f"{pump.details_url}edit/").text


def test_a_refused_registration_keeps_what_was_typed_beside_the_error(world):
    page = world.browser("administrator").post("/resources/new/?type=generator", PUMP)

    assert page.context["form"].errors == {"floor_mw": ["EcoMin (30 MW) must be below EcoMax (5 MW)."]}
    assert 'value="Pump"' in page.text


def test_sub_resources_are_pasted_from_a_spreadsheet_and_survive_being_saved_again(world):
    browser, url = world.browser("administrator"), f"{applicant(world).details_url}sub-resources/"
    expected = [
        Member('Store, "cold"', Decimal("0.4"), True, True),
        Member("<b>Mill", Decimal("0.75"), True, False),
    ]

    page = browser.post(
        url, {"sub_resources": 'Store, "cold"\t0.4\tYes\tTRUE\r\n\r\n<b>Mill, 0.75, y, no'}, follow=True
    )
    browser.post(url, browser.get(url).context["form"].initial)

    assert [each.member for each in Resource.objects.get(name="Spindle").sub_resources.all()] == expected
    assert "&lt;b&gt;Mill has no meter of its own." in page.text


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ("B, 0.4", "Row 2: Give 4 values: Name, Capacity (MW), In the control area, Metered."),
        ("B, lots, yes, yes", "Row 2: Capacity (MW): Enter a number."),
        ("B, 0.4, yes, maybe", "Row 2: Metered: Write yes or no."),
        pytest.param("B" * 200_000, "Row 2: It is too long to read.", id="huge"),
    ],
)
def test_an_unreadable_line_is_named(world, line, error):
    url = f"{world.battery.details_url}sub-resources/"

    page = world.browser("staff").post(url, {"sub_resources": f"A, 0.4, yes, yes\n{line}"})

    assert page.context["form"].errors == {"sub_resources": [error]}


def test_a_co_owner_sees_its_present_share_and_nothing_else(world):
    typed = {"since": "2026-04-01", "owners": "alder, 62.5\nBIRCH, 37.5"}
    world.browser("staff").post(f"{world.generator.details_url}owners/", typed)
    resources.set_owners(COMMAND_LINE, world.generator, {world.ours: Decimal(100)}, since=DAY, now=NOW)
    rival = world.browser("rival")

    shares = list(rival.get("/resources/").context["shares"].exported_rows())

    assert shares == [["Millstream", "Alder Power", date(2026, 4, 1), Decimal("37.5")]]
    assert [each["share_percent"] for each in rival.get("/api/v1/ownerships/").json()["results"]] == [
        "37.5000"
    ]
    assert rival.get(world.generator.details_url).status_code == 404
    world.clock.move_to(DAY.replace(day=2), tick=False)
    assert "Millstream" not in rival.get("/resources/").text


def test_the_factors_page_keeps_the_comment_of_a_factor_that_did_not_change(world):
    staff, url = world.browser("staff"), f"{world.battery.details_url}factors/"

    staff.post(url, {"derate_factor": "0.8", "service_factor": "10", "comment": "Runs flat"})
    staff.post(url, {"derate_factor": "0.8", "service_factor": "25", "comment": "Moves more"})

    stored = Resource.objects.values_list(
        "derate_factor", "derate_comment", "service_factor", "service_comment"
    )
    assert stored.get(name="Pebble") == (Decimal("0.8"), "Runs flat", 25, "Moves more")


def test_a_resource_goes_from_registration_to_a_new_method_by_api(world):
    admin, staff = world.api("administrator"), world.api("staff")
    made = admin.post("/api/v1/resources/", FLYWHEEL | {"status": "qualified", "derate_factor": 0}).json()
    url = f"/api/v1/resources/{made['id']}/"
    assert (made["status"], made["derate_factor"], made["deadband_mw"]) == ("pending", "1.000", "1.000")
    part = {"capacity_mw": "0.75", "is_in_control_area": True, "is_metered": True}
    admin.put(f"{url}sub-resources/", {"sub_resources": [part | {"name": name} for name in "AB"]})
    assert [each["field"] for each in staff.post(f"{url}approve/", {}).json()["errors"]] == STAFF_ITEMS

    checklist = staff.post(f"{url}checklist/", {"items": dict.fromkeys(STAFF_ITEMS, True)}).json()
    staff.post(f"{url}approve/", {})
    changed = admin.post(f"{url}dispatch-method/", {"method": "ENT"}).json()

    assert (checklist["is_eligible"], len(checklist["checks"])) == (True, 9)
    assert (changed["status"], changed["dispatch_method"]) == ("test_environment", "CON")
    assert changed["dispatch_method_changes"] == [{"method": "ENT", "effective_date": "2026-07-01"}]
    assert len(admin.get("/api/v1/sub-resources/", {"resource": made["id"]}).json()["results"]) == 2


@pytest.mark.parametrize(("body", "code"), [({"status": "qualified"}, "not_changeable"), ([], "invalid")])
def test_a_patch_that_cannot_be_applied_is_refused(world, body, code):
    reply = world.api("administrator").patch(f"/api/v1/resources/{applicant(world).pk}/", body)

    assert (reply.status_code, reply.json()["errors"][0]["code"]) == (400, code)


def test_staff_must_name_the_lead_participant(world):
    reply = world.api("staff").post("/api/v1/resources/", FLYWHEEL)

    assert reply.json()["errors"][0]["field"] == "lead_participant"


def test_lists_take_no_more_queries_as_they_grow(world):
    browser = world.browser("staff")
    urls = [
        *(f"/{name}/" for name in ("resources", "users", "participants", "markets", "tokens")),
        *(f"/api/v1/{name}/" for name in ("resources", "users", "tokens", "ownerships")),
        world.battery.details_url,
    ]

    def queries_after_adding(name):
        owner = accounts.create_participant(COMMAND_LINE, name=name, code=name, now=NOW)
        details = {"password": PASSWORD, "role": Role.TRADER, "participant": owner, "now": NOW}
        tokens.create_token(
            COMMAND_LINE, accounts.create_user(COMMAND_LINE, username=name, **details), name=name, now=NOW
        )
        world.add_resource(name, owner)
        since = DAY.replace(day=len(name))
        resources.set_owners(COMMAND_LINE, world.battery, {owner: Decimal(100)}, since=since, now=NOW)
        with CaptureQueriesContext(connection) as captured:
            assert {browser.get(url).status_code for url in urls} == {200}
        return len(captured)

    assert queries_after_adding("Elm") == queries_after_adding("Cedar")


@pytest.mark.rulebook("isone-legacy")
def test_the_single_price_market_registers_generators_with_a_manual_ramp_rate_and_a_mode(world):
    browser, staff = world.browser("administrator"), world.api("staff")
    typed = PUMP | {"floor_mw": 10, "ceiling_mw": 19, "manual_ramp_mw_per_min": 2, "is_limited_energy": "on"}

    page = browser.post("/resources/new/", typed, follow=True)
    unit = Resource.objects.get(name="Pump")
    changes = {"manual_ramp_mw_per_min": "3.5", "is_limited_energy": False}
    amended = staff.patch(f"/api/v1/resources/{unit.pk}/", changes).json()
    battery = staff.post("/api/v1/resources/", FLYWHEEL | {"lead_participant": world.ours.pk})

    assert (unit.manual_ramp_mw_per_min, unit.is_limited_energy) == (2, True)
    assert "<dt>Manual ramp rate</dt><dd>2 MW/min</dd>" in page.text
    assert "It is 9 MW, from EcoMin to EcoMax." in page.text
    assert not re.search("Derate|Dispatch method", page.text)
    assert (amended["manual_ramp_mw_per_min"], amended["is_limited_energy"]) == ("3.500", False)
    assert errors_of(battery) == [("type_not_allowed", "type")]
    assert browser.get("/resources/new/?type=atrr").status_code == 400


@pytest.mark.rulebook("pjm-2015")
def test_the_two_signal_market_registers_no_rate_method_or_factor(world):
    staff, body = world.api("staff"), FLYWHEEL | {"lead_participant": world.ours.pk}
    typed = {"name": "Cell", "floor_mw": -1, "ceiling_mw": 1, "deadband_mw": 0}

    page = world.browser("administrator").post("/resources/new/?type=atrr", typed, follow=True)
    refused = staff.post(
        "/api/v1/resources/", body | {"first_dispatch_method": "ENC", "is_limited_energy": True}
    )
    factor = staff.post(
        f"/api/v1/resources/{world.battery.pk}/factors/", {"derate_factor": 1, "comment": "Why"}
    )

    assert "RegA or RegD, as each offer chooses" in page.text
    assert not re.search(r"\bARR\b|factor|Dispatch method|OP-1", page.text.partition("<main")[2])
    assert errors_of(refused) == [
        ("method_not_allowed", "first_dispatch_method"),
        ("not_registered", "registered_arr_mw_per_min"),
        ("not_registered", "is_limited_energy"),
    ]
    assert errors_of(factor) == [("not_registered", "derate_factor")]
