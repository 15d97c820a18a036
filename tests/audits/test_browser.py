"""An engineer's and a reviewer's way through the pages, in Chromium."""

from playwright.sync_api import expect

from tests.audits.conftest import price, steady, stepped
from tests.portal.test_browser import download_pdf, serious_violations
from tests.world import HOURS


def test_staff_audit_a_unit_and_its_engineer_finds_its_worst_hour_and_the_report(page, offered):
    price(offered)
    offered.score(offered.generator, stepped(8))
    offered.score(offered.generator, steady(HOURS[2], off_by=60, since=450))
    menu = page.get_by_role("navigation", name="Main")

    offered.sign_in(page, "staff")
    page.get_by_role("link", name="6 audit tests to review").click()
    page.get_by_label("Tick every test on this page").check()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Accept the ticked tests").click()
    page.get_by_role("button", name="Issue a report on Millstream").click()
    expect(page.get_by_text("Failed.", exact=True)).to_be_visible()
    page.get_by_role("button", name="Sign out").click()

    offered.sign_in(page, "viewer")
    menu.get_by_role("link", name="Scores").click()
    page.get_by_role("link", name="See the hour").click()
    expect(page.get_by_role("row", name="After the failure")).to_contain_text("483.33")
    expect(page.locator(".chart .annotation-text")).to_have_text("Failed at 02:31:00")
    ticks, plot = page.locator(".chart .xtick").all_text_contents(), page.locator(".chart .nsewdrag").first
    plot.drag_to(
        plot, source_position={"x": 300, "y": 100}, target_position={"x": 450, "y": 102}, steps=4, force=True
    )
    expect(page.locator(".chart .xtick")).not_to_have_text(ticks)
    page.get_by_role("link", name="Calendar").click()
    expect(page.get_by_role("link", name="50 failed")).to_be_visible()
    assert serious_violations(page) == []

    page.get_by_role("navigation", name="Resource").get_by_role("link", name="Audits").click()
    page.get_by_role("link", name="Audit report").click()
    assert "Audited value 40 MW 8.0 MW/min" in download_pdf(page)
