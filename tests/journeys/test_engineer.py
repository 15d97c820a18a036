from playwright.sync_api import expect

from rules.operating_day import DAY
from tests.audits.conftest import price, steady, stepped
from tests.journeys.visitor import Visitor
from tests.world import HOURS, pdf_text


def test_an_engineer_finds_last_weeks_worst_hour_learns_why_and_downloads_the_audit_report(page, world):
    world.offer(world.generator)
    world.clock.move_to(HOURS[0] + 5 * DAY, tick=False)
    price(world)
    world.score(world.generator, stepped(8))
    world.score(world.generator, steady(HOURS[2], off_by=60, since=450))
    user = Visitor(page)

    user.sign_in("staff")
    user.follow("6 audit tests to review")
    page.get_by_label("Tick every test on this page").check()
    user.send("Accept the ticked tests")
    user.send("Issue a report on Millstream")
    user.sees("Failed.")

    user.sign_in("viewer")
    user.sees("Your lowest score in the last 7 days is 50.0%")
    user.choose("Scores")
    user.sees("The lowest hour is Millstream, Fri 1 May 2026 HE03")
    user.follow("See the hour")

    # It left the setpoint at half past and failed a minute later. 29 minutes of 50 MW at $20 are $483.33.
    why = page.get_by_role("row", name="After the failure")
    expect(why).to_contain_text("483.33")
    expect(why).to_contain_text("It stayed outside a failure envelope until 02:31")
    expect(page.locator(".chart .annotation-text")).to_have_text("Failed at 02:31:00")
    ticks, plot = page.locator(".chart .xtick").all_text_contents(), page.locator(".chart .nsewdrag").first
    plot.drag_to(
        plot, source_position={"x": 300, "y": 100}, target_position={"x": 450, "y": 102}, steps=4, force=True
    )
    expect(page.locator(".chart .xtick")).not_to_have_text(ticks)

    user.follow("Audits")
    with page.expect_download() as started:
        user.follow("Latest rated report (PDF)")

    # The rule's twelve items. The last of six steps of 60 MW was followed at 8 MW/min, to within 1 MW.
    assert (
        "Interval start 2026-05-01 01:00:00 EDT Interval end 2026-05-01 01:07:24 EDT "
        "Offered 50.00 MW 10.00 MW/min Observed 40.00 MW 8.00 MW/min Test score 80.00% 80.00% "
        "Compliance rating 80.00% 80.00% Audited value 40 MW 8.0 MW/min"
    ) in pdf_text(started.value.path().read_bytes())
