"""Offers under `isone-legacy`, through every channel."""

import re
from datetime import datetime, timedelta
from decimal import Decimal
from xml.etree.ElementTree import fromstring

import pytest

from core.services.resources import limit_by_audit
from offers.queries import offer_day
from rules.errors import InvalidInput, NotAllowed
from rules.operating_day import EASTERN
from tests.offers.messages import MESSAGES, envelope, reasons, send
from tests.offers.samples import cells_of, confirm, edit, errors_of, grid_url, post_grid, upload
from tests.world import DAY, HOURS, legacy_terms

pytestmark = pytest.mark.rulebook("isone-legacy")

OFFER = {"available": True, "arr_mw_per_min": "5.0", "low_limit_mw": "225.0", "high_limit_mw": "375.0"}
FILE = "date,hour_ending,resource,available,arr,high_limit,low_limit,price\n"


def on_the_eve(hour):
    return datetime(2026, 4, 30, hour, tzinfo=EASTERN)


def test_the_grid_takes_one_price_which_carries_forward_and_hourly_limits(world):
    trader, unit = world.browser("trader"), world.generator
    daily = {"arr_mw_per_min": "5", "low_limit_mw": "225", "high_limit_mw": "375", "price": "12.5"}
    cells = {f"daily-{name}": text for name, text in daily.items()} | {"18-high_limit_mw": "235"}

    refused = post_grid(trader, unit, cells | {"daily-price": "100.01", "19-high_limit_mw": "234"})
    review = post_grid(trader, unit, cells)
    receipt = trader.get(confirm(trader, review).url)

    assert "Price $100.01 is above the cap of $100/MWh." in refused.text
    assert "The range of 9 MW is below this unit&#x27;s minimum of 10 MW" in refused.text
    assert (cells_of(refused)["18-price"].is_locked, cells_of(refused)["18-available"].is_locked) == (
        True,
        False,
    )
    assert offer_day(unit, DAY).terms_at(HOURS[17]) == legacy_terms(5, 235, 225, "12.5")
    assert offer_day(unit, DAY + timedelta(days=9)).daily == legacy_terms(5, 375, 225, "12.5")
    assert [each.field for each in review.context["differences"] if each.hours == "HE18"] == ["high_limit_mw"]
    urls = ["/offers/", grid_url(unit), unit.offer_versions.get().get_absolute_url()]
    for page in (review, receipt, *map(trader.get, urls)):
        assert "Price ($/MWh)" in page.text
        assert not re.search(r"\bITO\b|[Ss]ervice price|[Cc]apacity price", page.text.partition("<main")[2])


def test_nothing_is_taken_in_the_pause_or_after_the_close_and_the_refusal_says_what_to_do(world):
    world.offer(world.generator)

    for row, values in ((None, {"price": 20}), (HOURS[5], {"available": False})):
        with pytest.raises(InvalidInput, match=r"10:00 EDT .* re-offer period, from 12:00 to 14:00"):
            edit(world, world.generator, row, now=on_the_eve(10), **values)
        edit(world, world.generator, row, now=on_the_eve(12), **values)
    with pytest.raises(InvalidInput, match=r"closed at 14:00 EDT .* Offer for a later day"):
        edit(world, world.generator, None, now=on_the_eve(14), price=21)
    with pytest.raises(InvalidInput, match="Only a physical restriction can change it now"):
        edit(world, world.generator, HOURS[6], now=on_the_eve(14), available=False)

    world.clock.move_to(on_the_eve(14), tick=False)
    assert world.browser("trader").get("/offers/").context["day"] == DAY + timedelta(days=1)
    assert "This day has closed." in world.browser("trader").get("/offers/", {"date": DAY}).text
    world.clock.move_to(on_the_eve(11), tick=False)
    grid = world.browser("trader").get(grid_url(world.generator))
    assert all(cell.is_locked for cell in cells_of(grid).values())
    assert "The re-offer period, from 12:00 EDT to 14:00 EDT" in grid.text


def test_after_the_close_only_staff_take_a_unit_out_and_never_change_its_price(world):
    world.offer(world.generator)
    late = {"now": HOURS[6] + timedelta(minutes=20), "reason": "Feed pump tripped"}

    with pytest.raises(NotAllowed):
        edit(world, world.generator, HOURS[6], available=False, **late)
    with pytest.raises(InvalidInput, match="one price for the whole day"):
        edit(world, world.generator, HOURS[6], by="staff", price=1, **late)
    edit(world, world.generator, HOURS[6], by="staff", available=False, **late)

    assert [start for start in HOURS if not offer_day(world.generator, DAY).terms_at(start).available] == [
        HOURS[6]
    ]
    assert world.market.notices.get(participant=world.ours).body == "Feed pump tripped"


def test_the_api_reads_and_writes_the_one_price_and_warns_of_an_audited_cap(world):
    api, key = world.api("trader"), {"resource": world.generator.pk, "operating_date": DAY}
    limit_by_audit(world.generator, capacity_mw=Decimal(20), arr_mw_per_min=None, now=world.now)

    foreign = api.post("/api/v1/offers/", key | OFFER | {"capacity_price": 9})
    unpriced = api.post("/api/v1/offers/", key | OFFER)
    made = api.post("/api/v1/offers/", key | OFFER | {"price": "12.50"}).json()
    hourly = api.post(
        "/api/v1/submissions/", {"offers": [key | {"hours": [{"start": HOURS[3], "price": 9}]}]}
    )
    day = api.get("/api/v1/offers/day/", {"resource": world.generator.pk, "date": DAY}).json()

    assert [errors_of(each) for each in (foreign, unpriced, hourly)] == [
        [("unknown_field", "capacity_price")],
        [("required", "price")],
        [("not_hourly", "price")],
    ]
    assert day["daily"] == OFFER | {"price": "12.50"} == {name: made[name] for name in day["daily"]}
    assert not made.keys() & {"capacity_price", "ito_price", "service_price", "signal", "mw"}
    assert "counts as an ARR of 4 MW/min and a capacity of 20 MW" in made["warnings"][0]["message"]
    assert day["pause"] == {"start": "2026-04-30T14:00:00Z", "end": "2026-04-30T16:00:00Z"}


def test_a_file_has_one_price_column_and_its_export_imports_again_unchanged(world):
    trader, rows = world.browser("trader"), "2026-05-01,,Millstream,true,5.0,375.0,225.0,12.50\n"
    hour = "2026-05-01,18,Millstream,false,5.0,350.0,250.0,"

    refused = upload(trader, f"{FILE}{rows}{hour}30\n")
    confirm(trader, upload(trader, f"{FILE}{rows}{hour}\n"))
    exported = trader.get("/offers/export/offers.csv").text

    assert "Millstream, 2026-05-01 HE18: This market takes one price for the whole day." in refused.text
    assert exported.split() == f"{FILE}{rows}{hour}".split()
    assert "already in place" in trader.get(upload(trader, exported).url).text


def test_emarket_carries_the_price_as_regcapother_and_has_no_other(world):
    world.offer(world.generator)
    item = '<{0} day="2026-05-01" ID="7001">{1}</{0}>'.format

    send(world, envelope(item("RegOffer", "<RegCapOther>20</RegCapOther>")))
    service = send(world, envelope(item("RegOffer", "<RegServicePrice>1</RegServicePrice>")))
    hourly = send(world, envelope(item("RegFinancialHourly", ""), "SubmitRegFinancialHourly"))
    filters = "<QueryFilters><Day>2026-05-01</Day><ID>7001</ID></QueryFilters>"
    report = fromstring(send(world, envelope(filters, "GetRegOffer")).content)

    assert "Service price is no part of an offer in this market" in reasons(service)[0]
    assert "takes one price for the day" in reasons(hourly)[0]
    tags = ("RegCapOther", "RegITOCap", "RegServicePrice", "DerateFactor")
    assert [report.find(f".//{{{MESSAGES}}}{tag}").text for tag in tags] == ["20.00", None, None, None]
