from datetime import UTC, datetime

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.db import connection
from django.test import RequestFactory
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from playwright.sync_api import expect

from market import attention
from market.models import Instruction
from tests.market.example import START
from tests.world import DAY, HOURS


def test_the_supply_curve_stacks_the_offers_from_the_cheapest(example):
    run = example.select()
    chart = example.world.browser("monitor").get(run.get_absolute_url()).context["chart"]

    blocks = {
        name: (trace["name"], middle, cost)
        for trace in chart.traces
        for name, middle, cost in zip(trace["hovertext"], trace["x"], trace["y"], strict=True)
    }
    assert blocks == {
        "C": ("Selected", 0.75, 0),
        "D": ("Selected", 10.5, 13.25),
        "A": ("Selected", 32, 17.2),
        "B": ("Not selected", 82, 28.5),
        "E": ("Selected", 129.5, 31),
        "F": ("Not selected", 147, 42),
    }


def test_the_console_gives_every_hour_a_status(example):
    example.select()
    client = example.world.browser("staff")

    def statuses(day):
        return [row.status for row in client.get(reverse("selections"), {"date": day}).context["hours"].rows]

    assert statuses(DAY) == ["Not selected"] * 9 + ["Short"] + ["Ready"] * 14
    assert statuses("2026-11-01") == ["Lacks inputs"] * 25


def test_pages_take_no_more_queries_for_more_hours(example):
    run, client = example.select(), example.world.browser("staff")
    names = [
        ("selections", []),
        ("prices", []),
        ("resource-awards", [example["A"].pk]),
        ("api:award-list", []),
    ]
    urls = [reverse(name, args=args, query={"date": DAY}) for name, args in names] + [run.get_absolute_url()]

    def count_queries():
        with CaptureQueriesContext(connection) as queries:
            assert {client.get(url).status_code for url in urls} == {200}
        return len(queries)

    for_one_hour = count_queries()
    example.world.add_resource("G", example.world.ours)
    example.world.select(HOURS[:6])
    assert count_queries() == for_one_hour


def test_an_instruction_over_a_clock_change_ends_at_the_hour_that_was_chosen(world):
    noon = datetime(2026, 10, 31, 15, tzinfo=UTC).isoformat()  # HE12, the day before the clocks go back.
    form = {"kind": "minimum_arr", "amount": "40", "first": noon, "last": noon, "last_date": "2026-11-01"}

    world.browser("staff").post(reverse("steering", query={"date": "2026-10-31"}), form)

    assert Instruction.objects.get().end == datetime(2026, 11, 1, 17, tzinfo=UTC)


def test_staff_are_reminded_of_shortfalls_and_of_prices_that_are_not_final(example):
    def titles(who, minutes):
        request = RequestFactory().get("/")
        request.user, request.market, request.now = (
            example.world.users[who],
            example.market,
            example.at(minutes),
        )
        return [item.title for item in attention.items(request)]

    example.select()
    assert [title[4:] for title in titles("staff", 10)] == [" is short of its requirement"]
    assert titles("staff", 24 * 60) == ["The prices of Fri 1 May 2026 are not final"]
    assert titles("trader", 10) == []


@pytest.mark.django_db(transaction=True)
def test_staff_replace_a_resource_and_its_trader_tries_another_offer(example, page):
    run, world = example.select(), example.world
    example.at(20)
    world.sign_in(page, "staff")
    page.goto(reverse("requirements"))
    expect(page.locator(".heatmaplayer image")).to_be_visible()
    page.goto(run.get_absolute_url())
    expect(page.locator(".barlayer .point")).to_have_count(6)
    page.get_by_label("Add", exact=True).select_option(label="F")
    page.get_by_label("In place of").select_option(label="A")
    page.get_by_label("Reason").select_option(label="Bad telemetry")
    page.get_by_role("button", name="Add the replacement").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Replacement from 09:20 EDT")
    page.get_by_role("button", name="Replay").click()
    expect(page.get_by_role("status")).to_contain_text("exactly the same")
    assert Axe().run(page).violations_count == 0

    page.get_by_role("button", name="Sign out").click()
    example.at(61)
    world.sign_in(page, "trader")
    page.goto(reverse("award", args=[example["A"].pk, START]))
    expect(page.get_by_text("Assigned 09:00:00 to 09:20:00.")).to_be_visible()
    page.get_by_label("Capacity price ($/MW)").fill("52.71")
    page.get_by_role("button", name="Try this offer").click()
    rows = page.locator("#what-ifs tbody tr")
    expect(rows.nth(0)).to_contain_text("3,200.00")  # 25 MW at $125, and 150 MW at $0.50.
    expect(rows.nth(1)).to_contain_text("Not selected")
    assert Axe().run(page).violations_count == 0
