from datetime import date
from decimal import Decimal

import numpy as np
import pytest

from core.actor import COMMAND_LINE
from core.files import read, read_path
from core.models import Market
from core.worker import run_queued
from market.services.importing import import_system_data
from offers.changes import DayChange
from offers.services.submitting import submit
from rules.errors import Conflict, InvalidInput, NotAllowed
from rules.operating_day import EASTERN, HOUR, day_start
from settlement.models import Payment
from settlement.services.importing import import_payments
from settlement.services.shadow import add_own_resource, record_own_offer
from tests.shared_data import shared_file
from tests.world import DAY, NOW, readings, terms

PAST = date(2023, 2, 4)
START = day_start(PAST, EASTERN)
PERIOD = {"market": "shadow-isone-2015", "first_date": PAST, "last_date": PAST}


@pytest.fixture
def shadow(world):
    """A 10 MW battery in a shadow market beside the usual one, with two hours of perfect telemetry."""
    body = {
        "company": "Own",
        "name": "Cell",
        "type": "atrr",
        "high_limit_mw": 10,
        "low_limit_mw": -10,
        "arr_mw_per_min": 60,
    }
    reply = world.api("staff").post("/api/v1/shadow-resources/", body, format="json").json()
    world.market = Market.objects.get(slug=reply["market"])
    world.cell = world.market.resources.get()
    world.score(world.cell, readings(START, np.zeros(1800)))
    return world


def settle(world):
    api = world.api("staff")
    job = api.post(
        "/api/v1/settlements/", {"market": world.market.slug, "operating_date": PAST}, format="json"
    ).json()
    run_queued()
    return [error["message"] for error in api.get(job["url"]).json()["errors"]]


def import_prices(world, hours=(1, 2)):
    rows = "".join(f"{PAST},{hour},20,0\n" for hour in hours)
    import_system_data(
        COMMAND_LINE,
        world.market,
        read(f"date,hour_ending,capacity_price,service_price\n{rows}".encode()),
        now=NOW,
    )


def pay(world, text, by="staff"):
    return import_payments(world.actor(by), world.market, read(text.encode()), now=NOW)


def test_the_isos_published_prices_give_a_statement_with_no_selection_or_load(shadow):
    path = shared_file("data/isone/smd_hourly_2023_JanFeb_ISO_NE_CA.csv")
    import_system_data(COMMAND_LINE, shadow.market, read_path(path), now=NOW)
    headings, *rows = (row.split(",") for row in path.read_text().splitlines())
    published = [Decimal(row[headings.index("Reg_Capacity_Price")]) for row in rows if row[0] == str(PAST)]
    expected = sum(round(10 * price, 2) for price in published[:2])

    assert settle(shadow) == []

    statement = shadow.market.statements.get()
    assert (statement.credits, statement.charges, statement.is_final) == (expected, 0, True)
    assert not Market.objects.get(slug="test").is_shadow


def test_an_hour_on_regulation_with_no_price_blocks_its_day(shadow):
    import_prices(shadow, [1])

    assert settle(shadow) == ["2023-02-04 HE02 lacks regulation prices."]


def test_an_offer_changed_after_the_fact_is_scored_and_settled_again(shadow):
    import_prices(shadow)
    settle(shadow)
    wider = {
        "high_limit_mw": 15,
        "low_limit_mw": -15,
        "arr_mw_per_min": 60,
        "capacity_price": 0,
        "service_price": 0,
    }
    staff = shadow.browser("staff")

    guide = staff.post(
        f"/settlements/shadow/resources/{shadow.cell.pk}/", wider | {"since": PAST}, follow=True
    )
    assert "1 day to settle" in guide.text
    settle(shadow)

    statement = shadow.market.statements.get(is_current=True)
    assert (statement.net, {each.causes for each in statement.revisions}) == (600, {("selection",)})
    assert {score.high_limit_mw for score in shadow.cell.scores.filter(is_current=True, seconds__gt=0)} == {
        15
    }


def test_only_a_shadow_market_takes_staffs_offers_or_late_ones(world):
    staff = world.actor("staff")
    with pytest.raises(Conflict, match="Only shadow settlement"):
        record_own_offer(staff, world.generator, terms(), since=PAST, now=NOW)
    with pytest.raises(NotAllowed):
        submit(staff, [DayChange(world.generator, DAY, terms())], now=NOW)
    with pytest.raises(InvalidInput, match="below the minimum"):
        add_own_resource(
            staff,
            world.market,
            company="Own",
            name="Cell",
            type="atrr",
            terms=terms(arr="0.5"),
            since=PAST,
            now=NOW,
        )
    assert Market.objects.count() == 1


def test_differences_come_largest_first_and_an_absent_side_is_not_shown_as_zero(shadow):
    import_prices(shadow)
    settle(shadow)
    pay(shadow, f"date,hour_ending,resource,total\n{PAST},1,Cell,201.50\n{PAST},3,Cell,75\n")

    found = shadow.api("staff").get("/api/v1/payment-differences/", PERIOD).json()["results"]

    assert [(each["paid"], each["expected"], each["difference"]) for each in found] == [
        (None, "200.00", "-200.00"),
        ("75.00", None, "75.00"),
        ("201.50", "200.00", "1.50"),
    ]


def test_payments_by_interval_replace_their_hours_and_are_added_up_under_an_hourly_rulebook(shadow):
    import_prices(shadow)
    settle(shadow)
    pay(shadow, f"date,hour_ending,resource,total\n{PAST},1,Cell,999\n{PAST},2,Cell,200\n")
    rows = "".join(f"{(START + number * HOUR / 12).isoformat()},5,Cell,16\n" for number in range(12))

    assert pay(shadow, f"start,minutes,resource,capacity_credit\n{rows}") == "Saved 12 payments."

    first, _ = shadow.api("staff").get("/api/v1/payment-differences/", PERIOD).json()["results"]
    assert (first["minutes"], first["paid"], first["by_kind"]) == (60, "192.00", {"capacity_credit": "-8.00"})
    with pytest.raises(InvalidInput, match="You have no resource called"):
        pay(shadow, f"date,hour_ending,resource,total\n{PAST},1,Cell,1\n", by="trader")
    assert Payment.objects.filter(is_current=True).count() == 13
