"""Every page of the app opens under each rulebook that ranks offers, in that rulebook's words."""

import re

import pytest
from django.urls import reverse

from market.services.requirements import create_draft
from tests.market.ranked import single_price, two_signals
from tests.world import DAY

NEVER = r"[Ss]ervice (price|offer|short|\(MW)|[Cc]apacity (price|offer)|Savings|ITO|least-cost|minimum ARR"


@pytest.mark.parametrize(
    ("build", "name", "foreign"),
    [
        pytest.param(
            single_price, "U1", "[Bb]enefits|effective MW", marks=pytest.mark.rulebook("isone-legacy")
        ),
        pytest.param(two_signals, "Swift", r"\bARR\b|Unit reports", marks=pytest.mark.rulebook("pjm-2015")),
    ],
)
def test_no_page_uses_the_words_of_another_rulebook(world, build, name, foreign):
    market = build(world)
    draft = create_draft(market.staff, world.market, {}, effective_date=DAY, now=world.now)
    run = market.select()
    market.at(61)
    pages = (
        *("requirements", "override-requirement", "requirement-share", "new-schedule", "prices"),
        *("price-history", "correct-prices", "selections", "steering", "energy-prices", "selection-settings"),
    )
    urls = [
        *(reverse(page, query={"date": DAY}) for page in pages),
        *(reverse(page, args=[draft.pk]) for page in ("schedule", "edit-schedule")),
        reverse("resource-awards", args=[market[name].pk]),
        run.get_absolute_url(),
        market.awards[name].get_absolute_url(),
    ]
    found = {url: re.search(f"{NEVER}|{foreign}", market.text("staff", url)) for url in urls}
    assert {url: match[0] for url, match in found.items() if match} == {}
