from playwright.sync_api import expect

from audits.models import TelemetryHour
from core.worker import run_queued
from tests.core.files.samples import text
from tests.portal.test_browser import serious_violations
from tests.portal.uploads import HISTORIAN


def press(page, button):
    """Press a button, see its job's progress, and wait for the page to bring the outcome by itself."""
    page.get_by_role("button", name=button).click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    run_queued()
    expect(page.get_by_role("heading", level=2).first).to_be_visible()


def test_a_trader_maps_a_historians_export_sees_its_chart_and_saves_it(page, world):
    world.sign_in(page, "trader")
    page.goto("/import/")
    file = {"name": "unit 1.csv", "mimeType": "text/csv", "buffer": text(*HISTORIAN)}
    page.get_by_label("File", exact=True).set_input_files(file)
    press(page, "Upload and preview")

    page.get_by_role("link", name="Map the columns").click()
    choices = {
        "Time column": "Stamp",
        "Setpoint (MW) column": "U1.AGC.SP",
        "Actual (MW) column": "U1.NET",
        "Unit of power": "kW",
        "Sign": "Reversed",
        "Time zone": "Central",
        "Resource": "Millstream",
    }
    for label, choice in choices.items():
        page.get_by_label(label, exact=True).select_option(label=choice)
    press(page, "Check again")
    expect(page.locator(".chart .legendtext")).to_have_text(["Setpoint", "Output"])
    assert serious_violations(page) == []
    press(page, "Confirm and save")

    expect(page.get_by_role("heading", level=1)).to_contain_text("Saved")
    assert TelemetryHour.objects.get().readings.actual_mw.tolist() == [149.5, 150.25]
