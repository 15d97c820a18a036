import csv
from decimal import Decimal

import pytest
from django.apps import apps
from django.urls import reverse

from core.models import Job, Market, Resource
from core.worker import run_queued
from market.queries.selection import current_awards
from portal.comparison.models import Comparison
from portal.comparison.services import compare
from rules.operating_day import HOUR
from rules.rulebooks import RULEBOOKS
from tests.world import DAY, HOURS


def row_counts():
    return {model.__name__: model._base_manager.count() for model in apps.get_models()}


def run(world, role="staff"):
    return compare(world.actor(role), world.market, DAY, now=world.now, progress=lambda *_: None)


@pytest.mark.parametrize("name", [pytest.param(name, marks=pytest.mark.rulebook(name)) for name in RULEBOOKS])
def test_under_its_own_rulebook_a_day_has_the_awards_and_prices_of_the_real_selection(world, name):
    world.open_day(need=(60, 600 if RULEBOOKS[name].selection_words.service else 0))
    real = world.select(HOURS[8:9])[0]
    awards = current_awards(world.market, real.start, real.end).filter(is_selected=True)
    before = row_counts()

    comparison = run(world)

    own = comparison.days[0]
    assert (own.rulebook, {day.rulebook for day in comparison.days}) == (name, set(RULEBOOKS))
    assert own.hours[8].capacity_price == real.capacity_price > 0
    assigned = {each.resource_id: each.days[0].hours[8].assigned_mw for each in comparison.resources.all()}
    assert {pk: mw for pk, mw in assigned.items() if mw} == {
        a.resource_id: a.adjusted_capacity_mw for a in awards
    }
    assert {model for model, count in row_counts().items() if count != before[model]} == {
        "Comparison",
        "ComparedResource",
    }


def test_the_monitor_runs_a_job_whose_page_and_export_agree_on_the_cost(world):
    world.open_day(need=(60, 600))
    monitor = world.browser("monitor")

    monitor.post(reverse("comparisons"), {"operating_date": DAY})
    run_queued()

    job = Job.objects.get()
    page = monitor.get(job.result_url).text
    assert "Only a generator may be offered" in page
    assert "(1 + 0.1 × service factor)" in page
    rows = list(
        csv.DictReader(
            monitor.get(job.result_url, {"export": "resource-hours.csv"}).text.lstrip("\ufeff").splitlines()
        )
    )
    (listed,) = world.api("monitor").get(reverse("api:comparison-list")).json()["results"]
    assert len(rows) == 3 * 4 * 24
    for day in listed["rulebooks"]:
        paid = sum(Decimal(row["Revenue ($)"]) for row in rows if row["Rulebook"] == day["rulebook"])
        assert Decimal(day["cost"]) == paid > 0
        assert f"{paid:,}" in page
    # A worker that died after saving starts the job again.
    Job.objects.update(status=Job.Status.QUEUED)
    run_queued()
    assert Comparison.objects.count() == 1


def test_a_participant_gets_only_its_own_resources_and_only_of_a_simulated_day_that_is_over(world):
    world.open_day(need=(60, 600))
    Market.objects.update(is_simulated=True)
    Resource.objects.filter(pk=world.battery.pk).update(first_dispatch_method="ENC")
    api, pages, url = world.api("trader"), world.browser("trader"), reverse("api:comparison-list")
    world.clock.move_to(HOURS[-1], tick=False)
    early = run(world)
    assert api.post(url, {"operating_date": DAY}).json()["errors"][0]["code"] == "day_not_over"

    world.clock.move_to(HOURS[-1] + HOUR, tick=False)
    assert api.post(url, {"operating_date": DAY}).status_code == 202
    run_queued()

    (listed,) = api.get(url).json()["results"]
    page_url = reverse("comparison", args=[listed["id"]])
    own = api.get(f"{url}{listed['id']}/resources/").json()["results"]
    assert [each["resource"] for each in own] == [world.generator.pk, world.battery.pk]
    for rest in ("", "?export=resource-hours.csv", "?export=revenue.csv", "hours/2026-05-01T12Z/"):
        text = pages.get(page_url + rest).text
        assert ("Millstream" in text, "Thunderhead" in text) == (True, False)
    assert "RegD" in pages.get(f"{page_url}resources/{world.battery.pk}/", {"rulebook": "pjm-2015"}).text
    assert pages.get(f"{page_url}resources/{world.rival_unit.pk}/").status_code == 404
    assert pages.get(early.get_absolute_url()).status_code == 404
    Market.objects.update(is_simulated=False)
    assert pages.get(page_url).status_code == 404


def test_a_day_that_lacks_an_input_fails_with_its_cause(world):
    def failure():
        world.api("staff").post(reverse("api:comparison-list"), {"operating_date": DAY})
        run_queued()
        return Job.objects.first().problems[0].message

    assert failure().startswith("No qualified resource is offered as available on 2026-05-01")
    world.offer(world.generator)
    assert failure() == "2026-05-01 HE01 cannot be compared without a requirement."
