"""The grid in Chromium."""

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
