"""Studies of automatic generation control."""

from datetime import timedelta

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from audits.models import Score, TelemetryHour
from tests.audits.conftest import codes, text_of
from tests.world import HOURS

URL = "/api/v1/agc-studies/"


def ace_file(seconds, heading="ace_mw", value=-30):
    rows = [f"{(HOURS[0] + timedelta(seconds=second)).isoformat()},{value}" for second in seconds]
    return SimpleUploadedFile("ace.csv", "\n".join([f"time,{heading}", *rows]).encode())


def run_page(world, **changes):
    """Submit the page's form as it is first shown, with some changes."""
    browser = world.browser("viewer")
    shown = browser.get(reverse("agc-study")).context
    fields = [field for form in (shown["form"], *shown["rows"]) for field in form]
    data = {field.html_name: field.value() for field in fields if field.value() is not None}
    return browser.post(reverse("agc-study"), data | {"source": "simulated"} | changes)


def test_a_lasting_shortage_ends_up_with_the_conventional_unit_and_nothing_is_saved(offered):
    units = [{"resource": offered.generator.pk}, {"resource": offered.battery.pk, "method": "ENC"}]

    study = offered.api("viewer").post(URL, {"units": units, "ace_mw": [-60] * 900, "ace_percent": 50}).json()

    generator, battery = study["results"]
    assert study["target_mw"][-1] == pytest.approx(30, abs=0.01)
    assert generator["setpoint_mw"][-1] == pytest.approx(175 + 30, abs=1)
    assert (battery["setpoint_mw"][-1], battery["net_energy_mwh"]) == pytest.approx((0, 0), abs=0.01)
    assert (generator["score_percent"], battery["score_percent"]) == (100, 100)
    assert not TelemetryHour.objects.exists()
    assert not Score.objects.exists()


def test_a_small_store_runs_out_of_energy(offered):
    store = {"resource": offered.battery.pk, "energy_mwh": 4}

    [result] = offered.api("trader").post(URL, {"units": [store], "ace_mw": [-10] * 900}).json()["results"]

    assert (result["net_energy_mwh"], result["final_charge_percent"]) == pytest.approx((2, 0), abs=0.001)
    assert (result["main_loss"], result["failed_hours"]) == ("Out of energy", 1)


def test_a_trinary_unit_gets_three_levels_and_a_seed_repeats_a_study(offered):
    api, plan = (
        offered.api("trader"),
        {"units": [{"resource": offered.battery.pk, "method": "ENT"}], "ace_percent": 400},
    )

    study = api.post(URL, plan).json()

    assert set(study["results"][0]["setpoint_mw"]) == {-20, 0, 20}
    assert study == api.post(URL, plan).json() != api.post(URL, plan | {"seed": 2}).json()


def test_a_participant_studies_only_its_own_resources(offered):
    refused = offered.api("trader").post(URL, {"units": [{"resource": offered.rival_unit.pk}]})
    page = run_page(offered, **{f"unit{offered.rival_unit.pk}-is_in": "on"})

    assert codes(refused) == (400, ["does_not_exist"])
    assert [result.unit.resource.name for result in page.context["results"].rows] == ["Millstream", "Pebble"]


def test_a_file_of_ace_is_sampled_every_four_seconds_and_its_study_can_be_downloaded(offered):
    reply = run_page(offered, source="file", file=ace_file(range(0, 601, 10)), download="")

    heading, *rows = reply.text.splitlines()
    values = np.array([row.split(",") for row in rows], float)
    assert heading.startswith(
        "Seconds,ACE (MW),Fleet target (MW),Energy-neutral part (MW),Millstream setpoint"
    )
    assert (values[:, 0].tolist(), set(values[:, 1])) == (list(range(0, 601, 4)), {-30})


def test_a_study_that_cannot_run_says_why(offered):
    row = f"unit{offered.generator.pk}"
    cases = {
        "Choose the file": {"source": "file"},
        "no ACE at 2026-05-01 00:00:24 EDT": {"source": "file", "file": ace_file([0, 4, 8, 100, 104])},
        "needs the columns time and ace_mw": {"source": "file", "file": ace_file([0, 4, 8], "signal", 0.5)},
        "must be a number below the high limit": {f"{row}-low_limit_mw": 300},
        "A store needs a low limit below 0 MW": {f"{row}-energy_mwh": 5},
        "Lag (s): Enter a number": {f"{row}-lag_s": "nan"},
        "Choose at least one resource": {
            f"{row}-is_in": "",
            f"unit{offered.battery.pk}-is_in": "",
            f"{row}-lag_s": "x",
        },
    }

    for words, changes in cases.items():
        reply = run_page(offered, **changes)
        assert (reply.status_code, words in text_of(reply)) == (400, True), words
