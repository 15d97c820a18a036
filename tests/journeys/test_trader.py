"""A trader reprices tomorrow's evening hours for three resources, then pulls one from the next hour."""

from datetime import timedelta

import pytest
from playwright.sync_api import expect

from offers.queries import offer_day
from rules.operating_day import HOUR
from tests.journeys.visitor import Visitor
from tests.world import DAY, HOURS

TODAY = DAY - timedelta(days=1)


@pytest.mark.once
def test_a_trader_reprices_tomorrows_evening_and_pulls_a_resource_from_the_next_hour(page, world):
    trader, three = Visitor(page), [world.generator, world.battery, world.add_resource("Weir", world.ours)]
    for resource in three:
        world.offer(resource, TODAY)
    trader.sign_in("trader")
    trader.choose("Offers")

    for resource in three:
        page.get_by_role("checkbox", name=resource.name).check()
    trader.send("Review", {"Hour": "HE17", "Through": "HE20", "Capacity price": "99"})
    trader.sees("Pebble, 2026-05-01 HE17–HE20: Capacity price $99 plus ITO $4 is above the cap of $100/MW.")
    trader.send("Review", {"Capacity price": "25"})
    expect(page.locator("#differences tbody tr")).to_have_count(3)
    page.get_by_role("button", name="Submit").dblclick()
    trader.sees("Offer accepted.")
    trader.follow("Back to the desk")
    trader.send("Pull Pebble from HE11")

    trader.sees("Pebble is unavailable for Thu 30 Apr 2026 HE11")
    expect(page.get_by_role("button", name="Restore Pebble to HE11")).to_be_visible()
    for resource in three:
        offer = offer_day(resource, DAY)
        assert offer.version.number == 1
        assert [start for start in HOURS if offer.terms_at(start).capacity_price == 25] == HOURS[16:20]
    today = offer_day(world.battery, TODAY)
    assert [start for start in today.hours if not today.terms_at(start).available] == [world.now + HOUR]
