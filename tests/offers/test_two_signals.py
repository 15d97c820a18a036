"""Offers under `pjm-2015`, through every channel."""

import re
from datetime import timedelta
from decimal import Decimal

import pytest

from core.models import HistoricScore
from offers.queries import offer_day
from rules.errors import InvalidInput
from tests.offers.messages import envelope, reasons, send
from tests.offers.samples import confirm, edit, errors_of, grid_url, post_grid, upload
from tests.world import DAY, HOURS, pjm_terms

pytestmark = pytest.mark.rulebook("pjm-2015")

FILE = "date,hour_ending,resource,available,signal,mw,capability_price,performance_price,self_scheduled\n"


def test_the_grid_takes_a_signal_mw_and_prices_or_a_self_schedule(world):
    trader, unit = world.browser("trader"), world.generator
    daily = {"daily-signal": "RegA", "daily-mw": "50", "daily-capability_price": "12"}
    cells = daily | {"18-signal": "RegD", "18-mw": "30", "19-self_scheduled": "Yes"}

    refused = post_grid(trader, unit, daily | {"18-mw": "176", "daily-signal": ""})
    review = post_grid(trader, unit, cells)
    receipt = trader.get(confirm(trader, review).url)

    assert "The daily offer needs its Signal." in refused.text
    assert (
        "176 MW is above 175 MW, which is half of this resource&#x27;s range of 50 to 400 MW" in refused.text
    )
    assert [offer_day(unit, DAY).terms_at(start) for start in HOURS[16:19]] == [
        pjm_terms(performance=0),
        pjm_terms(30, "RegD", performance=0),
        pjm_terms(performance=0, self_scheduled=True),
    ]
    urls = ["/offers/", grid_url(unit), unit.offer_versions.get().get_absolute_url()]
    for page in (review, receipt, *map(trader.get, urls)):
        assert "Offer (MW)" in page.text
        assert not re.search(r"\b(ITO|ARR)\b|High limit|[Ss]ervice price", page.text.partition("<main")[2])


def test_once_an_hour_has_cleared_only_its_status_and_a_redeclaration_are_open(world):
    world.offer(world.battery)

    edit(world, world.battery, HOURS[10], now=HOURS[9] - timedelta(seconds=1), mw=15)
    with pytest.raises(InvalidInput, match=r"Offer closed at 09:00 EDT .* redeclare the signal or MW"):
        edit(world, world.battery, HOURS[10], now=HOURS[9], mw=10)
    edit(world, world.battery, HOURS[10], now=HOURS[10], by="staff", reason="One string is out", mw=10)
    edit(world, world.battery, HOURS[10], now=HOURS[10], available=False)

    terms = offer_day(world.battery, DAY).terms_at(HOURS[10])
    assert (terms.capacity_mw, terms.available) == (10, False)


def test_the_api_has_the_markets_own_fields_and_a_self_schedule_needs_no_price(world):
    api, key = world.api("trader"), {"resource": world.battery.pk, "operating_date": DAY}
    offer = {"signal": "RegD", "mw": "20.0"}
    hour = {"start": HOURS[3], "self_scheduled": False, "capability_price": "4"}

    foreign = api.post("/api/v1/offers/", key | offer | {"high_limit_mw": 9})
    unpriced = api.post("/api/v1/offers/", key | offer)
    api.post("/api/v1/offers/", key | offer | {"self_scheduled": True})
    (made,) = api.post("/api/v1/submissions/", {"offers": [key | {"hours": [hour]}]}).json()["offers"]
    day = api.get("/api/v1/offers/day/", {"resource": world.battery.pk, "date": DAY}).json()

    assert errors_of(foreign) == [("unknown_field", "high_limit_mw")]
    assert errors_of(unpriced) == [("required", "capability_price")]
    free = {
        "available": True,
        "capability_price": "0.00",
        "performance_price": "0.00",
        "self_scheduled": True,
    }
    assert day["daily"] == offer | free == {name: made[name] for name in day["daily"]}
    assert not made.keys() & {"arr_mw_per_min", "high_limit_mw", "capacity_price", "price"}
    (override,) = made["overrides"]
    assert (override["mw"], override["capability_price"], override["self_scheduled"]) == (None, "4.00", False)


def test_a_file_overrides_only_what_differs_and_its_export_imports_again_unchanged(world):
    trader = world.browser("trader")
    rows = "2026-05-01,,Pebble,true,RegD,20.0,4.00,0.10,false\n"
    rows += "2026-05-01,18,Pebble,true,RegA,10.0,4.00,0.10,false"

    scored = upload(trader, "date,resource,signal,mw,score,capability_price\n2026-05-01,Pebble,D,5,0.9,1\n")
    confirm(trader, upload(trader, f"{FILE}{rows}\n"))
    exported = trader.get("/offers/export/offers.csv").text

    assert "Ignored, because the market has its own values for them: score." in scored.text
    terms = offer_day(world.battery, DAY).terms
    assert (list(terms.physical), list(terms.financial)) == ([HOURS[17]], [])
    assert exported.split() == f"{FILE}{rows}".split()
    assert "already in place" in trader.get(upload(trader, exported).url).text


def test_a_disqualified_resource_is_told_so_wherever_it_is_offered_or_registered(world):
    HistoricScore.objects.create(resource=world.battery, effective_at=world.now, score=Decimal("0.39"))
    trader = world.browser("trader")

    warning = world.offer(world.battery).submission.warned_of[0]

    assert "The historic score of 0.39 is under 0.4, which disqualifies the resource." in warning.message
    for url in ("/", "/offers/", grid_url(world.battery), f"/resources/{world.battery.pk}/offers/energy/"):
        assert "which disqualifies the resource" in trader.get(url).text
    assert "Disqualified: its historic score is under 0.40" in trader.get(world.battery.details_url).text
    listed = trader.get("/resources/").context["resources"].exported_rows()
    assert [row[-1] for row in listed] == [Decimal("0.75"), Decimal("0.39")]


def test_emarket_says_that_it_cannot_express_such_an_offer(world):
    reply = send(world, envelope('<RegOffer day="2026-05-01" ID="7001"><ARR>5</ARR></RegOffer>'))

    assert "eMarket messages cannot express. Use the REST API" in reasons(reply)[0]
