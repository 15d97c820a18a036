"""Offers through the REST API."""

from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from threading import Barrier

import pytest
from django.db import connection

from core.actor import COMMAND_LINE
from offers.changes import DayChange
from offers.models import EnergyOffer, Submission
from offers.services.submitting import submit
from rules.offers import values_of
from tests.offers.samples import edit
from tests.world import DAY, HOURS, terms

OFFERS, SUBMISSIONS = "/api/v1/offers/", "/api/v1/submissions/"
KEY = {"Idempotency-Key": "k-1"}


def flat(resource, **changes):
    return {**values_of(terms(**changes)), "resource": resource.pk, "operating_date": DAY}


def item(resource, **parts):
    return {"resource": resource.pk, "operating_date": DAY, **parts}


def errors(response):
    return response.status_code, [
        (each["code"], each["field"], each["row"]) for each in response.json()["errors"]
    ]


def test_if_match_catches_a_stale_edit(world):
    api = world.api("trader")
    first = api.post(OFFERS, flat(world.generator))
    tag = {"If-Match": first["ETag"]}
    assert api.get(f"{OFFERS}{first.json()['id']}/")["ETag"] == first["ETag"]

    second = api.post(OFFERS, flat(world.generator, arr=8), headers=tag)
    stale = api.post(OFFERS, flat(world.generator, arr=6), headers=tag)
    in_bulk = api.post(
        SUBMISSIONS, {"offers": [item(world.generator, daily_action="cancel", etag=first["ETag"])]}
    )

    assert (second.status_code, second.json()["capacity_mw"], second.json()["submitted_by"]) == (
        201,
        "40.00",
        "trader",
    )
    assert errors(stale) == (412, [("stale_offer", None, None)])
    assert errors(in_bulk) == (409, [("stale_offer", None, 1)])


def test_a_submission_changes_single_fields_and_the_day_shows_what_each_hour_offers(world):
    api = world.api("trader")
    world.offer(world.generator)
    body = {
        "offers": [item(world.generator, hours=[{"start": "2026-05-01T17:00:00-04:00", "ito_price": "3"}])]
    }

    dry = api.post(SUBMISSIONS, {**body, "dry_run": True}, headers=KEY)
    assert (dry.status_code, Submission.objects.count()) == (200, 1)
    real = api.post(SUBMISSIONS, body, headers=KEY)

    assert real.json()["offers"][0]["differences"] == dry.json()["differences"] != []
    hour = api.get(f"{OFFERS}day/", {"resource": world.generator.pk, "date": DAY}).json()["hours"][17]
    assert (hour["hour_ending"], hour["capacity_price"], hour["ito_price"]) == ("18", "13.57", "3.00")
    assert hour["overridden"] == ["capacity_price", "ito_price", "service_price"]
    assert hour["closes_at"]["ito_price"] == "2026-05-01T20:55:00Z"


def test_a_refused_submission_names_each_item_and_a_misspelt_field_or_misplaced_dry_run_saves_nothing(world):
    api, good = world.api("trader"), item(world.generator, daily=values_of(terms()))

    broken = api.post(
        SUBMISSIONS,
        {"offers": [good, item(world.battery, daily=values_of(terms(10, 20, -21)))]},
    )
    misspelt = api.post(SUBMISSIONS, {"offers": [good], "dryrun": True})
    misplaced = api.post(f"{SUBMISSIONS}?dry_run=true", {"offers": [good]})

    assert errors(broken) == (400, [("below_floor", "low_limit_mw", 2)])
    assert errors(misspelt) == (400, [("unknown_field", "dryrun", None)])
    assert errors(misplaced) == (400, [("misplaced", "dry_run", None)])
    assert not Submission.objects.exists()


def test_a_retry_gets_the_first_answer_after_the_deadline_and_the_key_is_its_users_alone(world):
    api, colleague = world.api("trader"), world.api("administrator")
    assert api.post(OFFERS, flat(world.generator, high=999), headers=KEY).status_code == 400
    first = api.post(OFFERS, flat(world.generator), headers=KEY)
    assert colleague.post(OFFERS, flat(world.generator, arr=8), headers=KEY).json()["number"] == 2
    world.clock.move_to(HOURS[5], tick=False)

    retry = api.post(OFFERS, flat(world.generator), headers=KEY)
    other = api.post(OFFERS, flat(world.generator, arr=9), headers=KEY)

    assert (retry.status_code, retry.json(), retry["ETag"]) == (201, first.json(), first["ETag"])
    assert errors(other) == (409, [("idempotency_key_reused", None, None)])
    assert Submission.objects.count() == 2


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize(
    ("headers", "codes"), [(KEY, [201, 201, 201]), ({"If-Match": '"0-0"'}, [201, 412, 412])]
)
def test_requests_that_race_are_saved_once(world, headers, codes):
    together = Barrier(3)

    def send(api):
        together.wait()
        try:
            return api.post(OFFERS, flat(world.generator), headers=headers).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(3) as pool:
        assert sorted(pool.map(send, [world.api("trader") for _ in range(3)])) == codes
    assert Submission.objects.count() == 1


def test_versions_are_compared_and_an_old_one_resubmitted(world):
    api, old = world.api("trader"), world.offer(world.generator)
    new = edit(world, world.generator, None, capacity_price=20).versions.get()

    (difference,) = api.get(f"{OFFERS}{new.pk}/compare/", {"other": old.pk}).json()["differences"]
    again = api.post(f"{OFFERS}{old.pk}/resubmit/").json()

    assert (difference["before"], difference["after"]) == ("13.57", "20.00")
    assert (again["number"], again["capacity_price"]) == (3, "13.57")
    assert errors(api.post(f"{OFFERS}{old.pk}/resubmit/")) == (400, [("nothing_to_submit", None, None)])


def test_an_exported_file_is_edited_tried_and_submitted(world):
    api = world.api("trader")
    world.offer(world.generator)
    content = api.get(f"{OFFERS}export/", {"date": DAY}).content.replace(b"13.57", b"15")

    def send(**more):
        return api.post(
            f"{SUBMISSIONS}file/", {"file": BytesIO(content), **more}, format="multipart", headers=KEY
        )

    assert [each["after"] for each in send(dry_run=True).json()["differences"]] == ["15.00"]
    assert send().json() == send().json() == {"summary": f"Submitted 1 offer. {Submission.objects.first()}."}
    assert send(dry_run=True).json()["differences"] == []


def test_an_energy_offer_is_saved_once_and_a_falling_curve_is_refused(world):
    api, steps = world.api("trader"), [{"up_to_mw": "100", "price": "20"}, {"up_to_mw": "200", "price": "30"}]
    body = item(world.generator, eco_min_mw="50", eco_max_mw="200", steps=steps)

    assert [api.post("/api/v1/energy-offers/", body).json()["steps"] for _ in range(2)] == [steps, steps]
    assert EnergyOffer.objects.count() == 1
    assert api.post("/api/v1/energy-offers/", {**body, "steps": steps[::-1]}).status_code == 400


def test_a_submission_that_spans_participants_shows_neither_the_others_warnings(world):
    changes = [
        DayChange(each, DAY, physical={HOURS[0]: terms().physical})
        for each in (world.generator, world.rival_unit)
    ]
    assert "Thunderhead" in str(submit(COMMAND_LINE, changes, now=world.now).warnings)

    assert "Thunderhead" not in world.api("trader").get(OFFERS).text
    assert world.api("trader").get(SUBMISSIONS).json()["results"] == []
