import csv
from decimal import Decimal
from io import BytesIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from python_calamine import CalamineWorkbook

from core.actor import COMMAND_LINE
from core.files import read
from core.models import Resource
from core.services import resources
from offers.services.energy import submit_energy_offer
from rules.errors import InvalidInput
from settlement.models import LoadObligation
from settlement.services.importing import import_loads
from tests.rules.shown_values import in_cents, value_of
from tests.rules.test_settlement import CURVE
from tests.settlement.books import HOUR8, Duty, lines_of, ready, settle
from tests.world import DAY, HOURS, pdf_text


@pytest.fixture
def shared(world):
    """Ours leads Millstream, and its rival owns 40% of it."""
    shares = {world.ours: Decimal(60), world.theirs: Decimal(40)}
    resources.set_owners(COMMAND_LINE, world.generator, shares, since=DAY, now=world.now)
    submit_energy_offer(COMMAND_LINE, world.generator, DAY, CURVE, now=world.now)
    ready(
        world,
        Duty(world.generator, offers=("31.79", "0.5")),
        Duty(world.battery, offers=(0, 0), score="0.777"),
    )
    world.record_lmp([HOUR8], 58)
    world.settlement = settle(world)
    world.statement = world.settlement.statements.get(participant=world.ours)
    return world


def test_every_line_can_be_redone_from_the_working_that_the_api_gives(shared):
    api, lines = shared.api("trader"), lines_of(shared.settlement, shared.ours)
    for line in lines:
        working = api.get(f"/api/v1/statement-lines/{line.pk}/").json()["working"]
        cut, *odd_cent = working["share"]
        redone = in_cents(value_of(cut["values"]), cut=True)
        assert redone == Decimal(cut["amount"])
        assert line.amount == (in_cents(value_of(odd_cent[0]["values"])) if odd_cent else redone)
        whole = [step for step in working["steps"] if step["name"] == line.line_kind.label]
        assert [in_cents(value_of(step["values"])) for step in whole] == [line.whole_amount] * bool(
            line.resource
        )
    assert len(lines) == 6


def test_a_co_owner_sees_its_share_but_not_the_offer_nor_anything_else_of_the_leads(shared):
    statement = shared.settlement.statements.get(participant=shared.theirs)
    line = lines_of(shared.settlement, shared.theirs).get(kind="make_whole")
    pages, api = shared.browser("rival"), shared.api("rival")
    shown = [
        *(
            pages.get(url).text
            for url in (line.get_absolute_url(), statement.get_absolute_url(), "/statements/revenue/")
        ),
        *(
            api.get(f"/api/v1/{path}/").text
            for path in (f"statement-lines/{line.pk}", f"statements/{statement.pk}")
        ),
        pdf_text(pages.get(f"{statement.get_absolute_url()}pdf/").content),
    ]

    assert "× 40% ÷ 100%" in shown[0]
    secrets = ("31.79", "As-bid", "EcoMax", "Pebble", "Alder")
    assert [secret for secret in secrets for text in shown if secret in text] == []
    own_line = lines_of(shared.settlement, shared.ours).get(kind="make_whole")
    assert "$31.79" in shared.browser("trader").get(own_line.get_absolute_url()).text


def test_a_new_lead_does_not_see_the_old_leads_offer(shared):
    Resource.objects.filter(pk=shared.generator.pk).update(lead_participant=shared.theirs)
    line = lines_of(shared.settlement, shared.theirs).get(kind="make_whole")

    assert "31.79" not in shared.browser("rival").get(line.get_absolute_url()).text


def test_the_spreadsheets_hold_every_line_and_keep_a_name_as_text(world):
    ready(world, Duty(world.add_resource("=SUM(A1)", world.ours), offers=(0, 0)))
    url, trader = (
        settle(world).statements.get(participant=world.ours).get_absolute_url(),
        world.browser("trader"),
    )

    rows = list(csv.DictReader(trader.get(f"{url}csv/").text.splitlines()))
    headings, *cells = (
        CalamineWorkbook.from_filelike(BytesIO(trader.get(f"{url}xlsx/").content))
        .get_sheet_by_index(0)
        .to_python()
    )

    assert (len(rows), len(cells), headings) == (26, 26, list(rows[0]))
    assert sum(Decimal(row["Amount ($)"]) for row in rows) == sum(row[-1] for row in cells) == 210
    assert {row["Resource"] for row in rows} == {"", "'=SUM(A1)"}


def test_revenue_is_by_resource_and_product_with_what_performance_lost(shared):
    period = {"first_date": DAY, "last_date": DAY}

    ours = shared.api("trader").get("/api/v1/revenue/", period).json()
    whole = shared.api("staff").get("/api/v1/revenue/", period | {"resource": shared.generator.pk}).json()

    # A perfect hour earns $300 and $50. Ours has 60% of Millstream's 0.9, and all of Pebble's 0.777.
    assert [
        (each["resource_name"], each["amounts"]["capacity_credit"], each["lost_to_performance"])
        for each in ours["resources"]
    ] == [
        ("Millstream", "162.00", "21.00"),
        ("Pebble", "233.10", "78.05"),
    ]
    assert whole["days"][str(DAY)]["lost_to_performance"] == "35.00"
    page = shared.browser("trader").get("/statements/revenue/")
    assert "$99.05" in page.text
    assert page.context["by_resource"].traces[-1]["y"] == [21, 78.05]
    assert (
        "on or after the first"
        in shared.browser("trader").get("/statements/revenue/", period | {"last_date": "2026-01-01"}).text
    )


def test_pages_take_no_more_queries_for_more_days_and_lines(world):
    def counts(day):
        url = settle(world, day).statements.get(participant=world.ours).get_absolute_url()
        staff, found = world.browser("staff"), []
        for each in (
            "/",
            "/statements/",
            "/statements/revenue/",
            "/settlements/",
            f"/settlements/days/{day}/",
            url,
        ):
            with CaptureQueriesContext(connection) as queries:
                assert staff.get(each).status_code == 200
            found.append(len(queries))
        return found

    ready(world, Duty(world.generator))
    few, later = counts(DAY), DAY.replace(day=2)
    starts = [start.replace(day=start.day + 1) for start in HOURS]
    ready(
        world,
        *(Duty(each, start) for start in starts for each in (world.generator, world.battery)),
        day=later,
    )

    assert counts(later) == few


def test_loads_come_by_file_or_api_and_a_correction_keeps_the_old_row(world):
    document = read(
        b"date,hour_ending,participant,load_mwh\n2026-05-01,8,alder,10.5\n2026-05-01,8,Birch Energy,20\n"
    )
    assert import_loads(COMMAND_LINE, world.market, document, now=world.now) == "Saved 2 load obligations."
    rows = [
        {"participant": world.ours.pk, "start": HOUR8, "load_mwh": 11},
        {"participant": world.theirs.pk, "start": HOUR8, "load_mwh": 20},
    ]

    reply = world.api("staff").post("/api/v1/load-obligations/", {"rows": rows}, format="json")

    assert reply.json() == {"saved": 1}
    own = world.api("trader").get("/api/v1/load-obligations/?history=true").json()["results"]
    assert [(each["load_mwh"], each["is_current"]) for each in own] == [("11.000", True), ("10.500", False)]


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"load_mwh": -1}, "out_of_range"),
        ({"participant": 999_999}, "does_not_exist"),
        ({"start": HOURS[0]}, "repeated"),
    ],
)
def test_one_bad_load_refuses_the_whole_batch(world, change, code):
    good = {"participant": world.ours.pk, "start": HOURS[0], "load_mwh": 1}

    reply = world.api("staff").post(
        "/api/v1/load-obligations/", {"rows": [good, good | {"start": HOUR8} | change]}, format="json"
    )

    assert (reply.status_code, reply.json()["errors"][0]["code"], LoadObligation.objects.count()) == (
        400,
        code,
        0,
    )


def test_a_load_file_that_names_a_stranger_or_one_participant_twice_is_refused(world):
    rows = "".join(f"2026-05-01,8,{name},1\n" for name in ("ALDER", "Alder Power", "Nobody"))
    document = read(f"date,hour_ending,participant,load_mwh\n{rows}".encode())

    with pytest.raises(InvalidInput) as refusal:
        import_loads(COMMAND_LINE, world.market, document, now=world.now)

    assert [(each.code, each.row) for each in refusal.value.problems] == [
        ("repeated", 3),
        ("unknown_participant", 4),
    ]
