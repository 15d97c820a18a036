"""The main path in Chromium, on a live server."""

from decimal import Decimal

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.world import pdf_text

expect.set_options(timeout=60_000)


def serious_violations(page):
    found = Axe().run(page).response["violations"]
    return [violation["id"] for violation in found if violation["impact"] in ("serious", "critical")]


def download_pdf(page):
    with page.expect_download() as started:
        page.get_by_role("link", name="Download PDF").click()
    return pdf_text(started.value.path().read_bytes())


def test_a_trader_edits_an_offer_opens_an_envelope_chart_and_downloads_both_pdfs(page, settled):
    settled.sign_in(page, "trader")
    menu = page.get_by_role("navigation", name="Main")

    menu.get_by_role("link", name="Offers", exact=True).click()
    page.get_by_role("link", name="Millstream").click()
    page.get_by_label("Daily High limit (MW)").fill("410")
    expect(page.get_by_text("High limit 410 MW is above this unit's EcoMax of 400 MW.")).to_be_visible()
    page.get_by_label("Daily High limit (MW)").fill("160")
    page.get_by_label("Daily ARR").fill("8")
    expect(page.locator("#capacity")).to_contain_text("30 MW")
    assert serious_violations(page) == []
    page.get_by_role("button", name="Review changes").first.click()
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_text("Offer accepted")).to_be_visible()
    assert settled.generator.offer_versions.first().terms.high_limit_mw == Decimal(160)

    page.get_by_role("link", name="Millstream").click()
    page.get_by_role("link", name="Performance").click()
    page.get_by_role("link", name="HE01").click()
    expect(page.locator(".chart .legendtext")).to_contain_text(
        ["WFE", "NFE", "WSE", "NSE", "Setpoint", "Output"]
    )
    assert serious_violations(page) == []

    menu.get_by_role("link", name="Audits").click()
    page.get_by_role("link", name=str(settled.report)).click()
    assert "Regulation audit report Millstream" in download_pdf(page)

    menu.get_by_role("link", name="Statements").click()
    page.get_by_role("link", name="Fri 1 May 2026").click()
    assert serious_violations(page) == []
    assert f"${settled.statement.net:,}" in download_pdf(page)
