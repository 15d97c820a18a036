"""The market monitor's comparison and queries."""

from datetime import date

import pytest
from django.urls import reverse

from core.models import Notice
from offers.models import ItoQuery
from offers.services import ito_queries
from rules.errors import Conflict, InvalidInput
from tests.offers.samples import edit
from tests.world import DAY, HOURS


def test_the_comparison_averages_over_available_hours_and_follows_carried_offers(world):
    world.offer(world.generator)
    world.offer(world.battery)
    edit(world, world.battery, HOURS[17], ito_price=51)
    edit(world, world.battery, HOURS[0], available=False)
    url, period = "/api/v1/ito-queries/comparison/", {"first_date": "2026-04-30", "last_date": "2026-05-02"}

    battery, generator = world.api("monitor").get(url, period).json()["results"]

    # 46 hours at $4 and one at $51 make $235 over 47 hours, beside $8 an hour of other costs.
    names = ("hours", "mean_ito_price", "highest_ito_price", "ito_percent")
    assert [battery[name] for name in names] == [47, "5.00", "51.00", "38.5"]
    assert [(day["operating_date"], day["mean_ito_price"]) for day in battery["days"]] == [
        ("2026-05-01", "6.04"),
        ("2026-05-02", "4.00"),
    ]
    assert generator["mean_ito_price"] == "0.00"
    assert world.api("monitor").get(url, {**period, "last_date": "2026-12-31"}).status_code == 400


def test_the_review_opens_on_the_week_that_ends_tomorrow_and_links_to_the_longest_period(world):
    world.offer(world.battery)
    monitor = world.browser("monitor")

    page = monitor.get(reverse("ito"))

    assert page.context["period"] == (date(2026, 4, 25), DAY)
    assert '"?first_date=2026-01-30&amp;last_date=2026-05-01">92 days' in page.text
    quarter = monitor.get(reverse("ito"), {"first_date": "2026-01-30", "last_date": DAY})
    assert [each.resource for each in quarter.context["by_resource"].rows] == [world.battery]


def test_the_monitor_asks_the_participant_answers_and_the_outcome_is_recorded(world):
    version = world.offer(world.battery)
    monitor, trader = world.browser("monitor"), world.browser("trader")

    url = monitor.post(reverse("ask-ito", args=[world.battery.pk, DAY]), {"question": "Why <b>$4</b>?"}).url
    edit(world, world.battery, None, ito_price=0)
    assert Notice.objects.get(dismissed_at=None).subject == "Justify the ITO of Pebble for Fri 1 May 2026"
    assert "Why &lt;b&gt;$4" in trader.post(url, {"justification": "We charge at noon."}, follow=True).text
    assert trader.post(url, {"justification": "Or not."}).status_code == 400
    assert url in monitor.get(reverse("home")).text
    monitor.post(url, {"outcome": "justified", "finding": "It matches the spread."})

    query = ItoQuery.objects.get()
    assert (query.version, query.ito_price, query.justification, query.status) == (
        version,
        4,
        "We charge at noon.",
        "Justified",
    )
    assert Notice.objects.get(dismissed_at=None).body == "It matches the spread."


def test_a_query_needs_an_ito_and_is_opened_and_closed_once(world):
    monitor = world.actor("monitor")
    world.offer(world.battery)
    query = ito_queries.ask(monitor, world.battery, DAY, question="Why?", now=world.now)

    with pytest.raises(InvalidInput, match="offers no ITO"):
        ito_queries.ask(monitor, world.generator, DAY, question="Why?", now=world.now)
    with pytest.raises(Conflict, match="still open"):
        ito_queries.ask(monitor, world.battery, DAY, question="Why?", now=world.now)
    ito_queries.close(monitor, query, outcome="withdrawn", finding="Asked in error.", now=world.now)
    with pytest.raises(Conflict, match="closed, as withdrawn"):
        ito_queries.answer(world.actor("trader"), query, justification="Late.", now=world.now)
