"""The real-time half by its pages."""

import csv

from django.urls import reverse
from playwright.sync_api import expect

from core.worker import run_queued
from reserves.models import DemandBlock, Load
from rules.operating_day import HOUR
from tests.portal.test_browser import serious_violations
from tests.reserves.dispatching import START, dispatch, fix_requirements
from tests.reserves.small_market import add_unit
from tests.world import DAY

HOURS = {"first": START.isoformat(), "last": (START + HOUR).isoformat()}


def on_day(name, **query):
    return reverse(name, query={"date": DAY, **query})


def exported(client, name, table, **query):
    text = client.get(on_day(name, export=f"{table}.csv", **query)).content.decode("utf-8-sig")
    return list(csv.DictReader(text.splitlines()))


def test_load_is_pasted_by_the_hour_or_the_interval_and_can_be_taken_back(small):
    staff, url = small.browser("staff"), on_day("dispatch-load")

    def entered(values, **more):
        assert staff.post(url, HOURS | {"place": "System", "load_mw": values, **more}).status_code == 302
        return [load.loads_mw for load in Load.objects.order_by("start")]

    assert entered("1,200 90") == [[1200] * 12, [90] * 12]
    assert entered(" ".join(map(str, range(24)))) == [list(range(12)), list(range(12, 24))]
    refused = staff.post(url, HOURS | {"place": "System", "load_mw": "1 2 3"})
    assert refused.context["form"].errors["load_mw"] == [
        "There are 3 values. For 2 hours, give 1 or 2 or 24."
    ]
    assert staff.post(url, HOURS | {"place": "System"}).status_code == 400
    assert entered("", takes_back="on") == []


def test_a_trader_bids_offers_blocks_and_withdraws_one(small):
    pump = add_unit(small, "Pump", small.ours, price=1, rate=5, low=-30, high=0, type="dard")
    mill = small.add_resource("Mill", small.ours, type="demand_response", floor_mw=0, ceiling_mw=10)
    trader, block = small.browser("trader"), HOURS | {"resource": mill.pk, "price": 30}

    trader.post(on_day("bid-demand"), {"resource": pump.pk, "steps": "10, 80\n30, 35", "minimum_mw": 5})
    refused = trader.post(on_day("offer-blocks"), block | {"reduction_mw": 11})
    trader.post(on_day("offer-blocks"), block | {"reduction_mw": 8})
    trader.post(on_day("withdraw-bids"), {"chosen": f"demandblock-{DemandBlock.objects.get(start=START).pk}"})

    assert refused.context["form"].errors == {
        "reduction_mw": ["A block must be above 0 and at most 10 MW, the size of Mill."]
    }
    [bid] = exported(trader, "dispatch-bids", "demand-bids")
    assert (float(bid["Minimum (MW)"]), bid["Steps ($/MWh)"]) == (5, "$80.00 up to 10 MW, $35.00 up to 30 MW")
    assert [row["Hour ending"] for row in exported(trader, "dispatch-bids", "demand-response-blocks")] == [
        "2026-05-01 HE10"
    ]


def test_downloads_have_every_interval_and_only_a_participants_own_units(running):
    fix_requirements(running, 30)
    dispatch(running, length=HOUR)

    prices = exported(running.browser(None), "reserve-prices", "five-minute-reserve-prices")
    own = exported(running.browser("rival"), "designations", "five-minute-designations")

    assert [(row["Set by"], float(row["TMSR ($/MWh)"])) for row in prices] == [("Reserve held back", 30)] * 12
    assert [(row["Unit"], float(row["TMSR (MW)"])) for row in own] == [("U2", 10)] * 12
    assert running.browser(None).get(on_day("reserve-prices", hour="25")).status_code == 400


def test_staff_set_up_and_run_the_short_example_and_anyone_reads_why(page, small):
    small.clock.move_to(START + HOUR, tick=False)
    small.sign_in(page, "staff")
    menu = page.get_by_role("navigation", name="Main")

    def save(button, done):
        page.get_by_role("button", name=button).click()
        expect(page.get_by_text(done)).to_be_visible()

    def choose_he09():
        page.get_by_label("From").select_option(label="HE09")
        page.get_by_label("To", exact=True).select_option(label="HE09")

    menu.get_by_role("link", name="Dispatch").click()
    expect(page.get_by_text("No load has been given.")).to_be_visible()
    page.get_by_role("link", name="Load", exact=True).click()
    choose_he09()
    page.get_by_label("Load (MW)").fill("120")
    save("Save the load", "The load is saved.")
    page.get_by_role("link", name="Units on line").click()
    page.get_by_label("From").select_option(label="00:00 EDT")
    page.get_by_label("Units").select_option(label=["U1", "U2"])
    save("Save the status", "The status is saved.")
    page.get_by_role("link", name="Settings").click()
    for name, mw in (("ten-minute spinning", "70"), ("ten-minute", "0"), ("thirty-minute", "0")):
        page.get_by_label(f"Fixed {name} requirement").fill(mw)
    save("Save", "The settings are saved.")
    page.get_by_role("link", name="Intervals").click()
    choose_he09()
    save("Run the dispatch", "Queued")
    run_queued()

    page.goto(small.market.dispatches.get(start=START).workings.get_absolute_url())
    save("Replay and compare", "exactly the same result")
    expect(page.locator("#designations")).to_contain_text("U2")
    assert serious_violations(page) == []
    page.context.clear_cookies()
    page.goto("/reserves/real-time/")
    page.locator(".chart .main-svg").first.wait_for()
    assert serious_violations(page) == []
    page.get_by_role("link", name="See why at 08:00 EDT").click()
    expect(page.get_by_role("alert")).to_contain_text("Ten-minute spinning reserve: 10 MW short")
    expect(page.locator("main")).not_to_contain_text("U1")
