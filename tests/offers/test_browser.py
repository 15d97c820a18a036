"""The desk and the grid in Chromium."""

from datetime import timedelta
from decimal import Decimal

from playwright.sync_api import expect

from offers.queries import offer_day
from tests.portal.test_browser import serious_violations
from tests.world import DAY, HOURS

PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
}"""


def test_a_trader_reprices_tomorrows_evening_for_three_resources_and_pulls_one_from_the_next_hour(
    page, world
):
    today, three = (
        DAY - timedelta(days=1),
        [world.generator, world.battery, world.add_resource("Weir", world.ours)],
    )
    for resource in three:
        world.offer(resource, today)
    world.sign_in(page, "trader")
    page.goto("/offers/")
    assert serious_violations(page) == []

    for resource in three:
        page.get_by_role("checkbox", name=resource.name).check()
    page.get_by_label("Hour", exact=True).select_option("HE17")
    page.get_by_label("Through").select_option("HE20")
    page.get_by_label("Capacity price ($/MW)").fill("25")
    page.keyboard.press("Enter")
    expect(page.locator("#differences tbody tr")).to_have_count(3)
    page.get_by_role("button", name="Submit").dblclick()
    page.get_by_role("link", name="Back to the desk").click()
    page.get_by_role("button", name="Pull Pebble from HE11").click()

    expect(page.get_by_text("Pebble is unavailable for Thu 30 Apr 2026 HE11")).to_be_visible()
    for resource in three:
        offer = offer_day(resource, DAY)
        assert offer.version.number == 1
        assert [start for start in HOURS if offer.terms_at(start).capacity_price == 25] == HOURS[16:20]
    assert not offer_day(world.battery, today).terms_at(world.now + timedelta(hours=1)).available


def test_the_grid_is_edited_by_keyboard_fill_down_and_paste(page, world):
    world.offer(world.battery)
    world.sign_in(page, "trader")
    page.goto(f"/resources/{world.battery.pk}/offers/{DAY}/")

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    page.get_by_label("HE01 Capacity price").click()
    press("Enter", "9", "Shift+ArrowDown", "Shift+ArrowDown", "Control+d")
    press("ArrowDown", "ArrowRight", "7", "Control+d")
    expect(page.get_by_label("HE24 ITO")).to_have_value("7")
    press("Control+z", "Escape")

    page.get_by_label("HE24 Status").focus()
    page.evaluate(PASTE, "no\nno\n")
    expect(page.get_by_text("the block does not fit")).to_be_visible()
    page.get_by_label("HE23 Status").focus()
    page.evaluate(PASTE, "yes\t30\t(10)\t10\t$1,012.50\r\nno\t\t\t\t\r\n")
    expect(page.locator("#errors-23")).to_contain_text("Capacity price $1012.5 plus ITO $4 is above the cap")
    expect(page.locator("#capacity-23")).to_have_text("10")
    expect(page.get_by_label("HE23 Capacity price")).to_have_attribute("aria-invalid", "true")
    assert serious_violations(page) == []

    page.get_by_label("HE23 Capacity price").fill("12.5")
    press("Control+Enter")
    expect(page.get_by_role("button", name="Submit")).to_be_focused()
    press("Enter")
    expect(page.get_by_text("Offer accepted")).to_be_visible()

    offer = offer_day(world.battery, DAY)
    assert list(offer.overrides) == [*HOURS[1:4], *HOURS[22:]]
    assert [offer.terms_at(HOURS[n]).capacity_price for n in (1, 2, 3, 22, 23)] == [
        9,
        9,
        9,
        Decimal("12.5"),
        8,
    ]
    assert (offer.terms_at(HOURS[22]).low_limit_mw, offer.terms_at(HOURS[23]).available) == (-10, False)


def test_edits_outlive_the_end_of_a_session(page, world):
    world.offer(world.battery)
    world.sign_in(page, "trader")
    page.goto(f"/resources/{world.battery.pk}/offers/{DAY}/")
    page.context.clear_cookies(name="sessionid")

    page.get_by_label("HE01 Capacity price").fill("9")
    expect(page.get_by_text("You have been signed out")).to_be_visible()
    page.get_by_role("button", name="Review changes").first.click()
    expect(page.get_by_role("navigation", name="Main")).to_have_count(1)
    world.sign_in(page.context.new_page(), "trader")
    page.get_by_role("button", name="Review changes").first.click()
    page.get_by_role("button", name="Submit").click()

    expect(page.get_by_text("Receipt").first).to_be_visible()
    assert offer_day(world.battery, DAY).terms_at(HOURS[0]).capacity_price == Decimal(9)
