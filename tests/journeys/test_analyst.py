import csv
import re
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from tests.journeys.visitor import Visitor
from tests.rules.shown_values import in_cents, value_of


def amounts(cells):
    return [Decimal(re.sub("[$,]", "", text).replace("−", "-")) for text in cells.all_inner_texts()]


def test_an_analyst_traces_a_statements_total_to_one_four_second_trace_and_disputes_a_line(page, settled):
    user = Visitor(page)
    user.sign_in("trader")
    user.choose("Statements")
    user.follow("Fri 1 May 2026")

    # The total is the sum of the resources, and a resource is the sum of its hours.
    user.sees("By resource")
    nets = amounts(page.locator("#by-resource tbody td:last-child"))
    user.sees(f"${sum(nets):,}")
    user.follow("Millstream")
    user.sees("Show every row")
    hours = amounts(page.locator("#amounts tbody td:last-child"))
    assert (len(hours), sum(hours)) == (24, nets[0])

    # An amount can be redone from its formula.
    service = page.locator("#amounts tbody tr").first.get_by_role("link").nth(1)
    [amount] = amounts(service)
    service.click()
    user.sees(f"Service credit: ${amount:,}")
    formula = page.get_by_role("row", name=re.compile("^Service credit")).locator("code").inner_text()
    assert in_cents(value_of(formula)) == amount

    # The formula's mileage and score come from the trace.
    for source, words in (("Offer version", "13.57"), ("Selection run", "Millstream")):
        user.follow(source)
        user.sees(words)
        page.go_back()
    user.follow("Envelope chart")
    expect(page.locator(".chart .legendtext", has_text="Setpoint")).to_be_visible()
    with page.expect_download() as started:
        user.follow("Four-second data (CSV)")
    samples = list(csv.DictReader(started.value.path().read_text("utf-8-sig").splitlines()))
    mileage_mw, _, score = (float(each) for each in re.findall(r"[\d.]+", formula))
    assert len(samples) == 900
    assert sum(float(each["mileage_mw"]) for each in samples) == pytest.approx(mileage_mw, abs=0.001)
    assert sum(float(each["sample_score"]) for each in samples) / 900 == pytest.approx(score, abs=1e-6)

    page.go_back()
    user.send("Dispute this line", {"What is wrong with this amount?": "The setpoint was stale."})
    user.sees("Your dispute has been sent to staff.")

    user.sign_in("staff")
    user.follow("1 dispute to answer")
    expect(page.get_by_role("row", name="Service credit")).to_contain_text(f"{amount:,}")
    user.follow(re.compile(r"^Dispute \d"))
    user.sees("The setpoint was stale.")
