import json
from dataclasses import fields

import pytest
from django.urls import reverse

from audits.models import TelemetryHour
from core.files import ReadOptions
from core.worker import run_queued
from market.models import RequirementOverride
from portal.imports.models import Upload
from portal.imports.serializers import ImportOptionsSerializer
from tests.core.files.samples import PRICE_HEADER
from tests.portal.uploads import HISTORIAN, REQUIREMENTS, Uploader, file_of

MAPPING = {
    "columns": {"time": "Stamp", "setpoint_mw": "U1.AGC.SP", "actual_mw": "U1.NET"},
    "unit": "kW",
    "flip_columns": ["setpoint_mw", "actual_mw"],
    "time_zone": "America/Chicago",
    "resource": "7001",
}


def post(api, lines, **options):
    options = {name: json.dumps(value) if name == "columns" else value for name, value in options.items()}
    return api.post(reverse("api:import-list"), {"file": file_of(*lines), **options}, format="multipart")


def outcome(api, accepted):
    assert accepted.status_code == 202
    run_queued()
    return api.get(accepted.json()["upload"]).json()


def test_the_api_has_every_option_of_the_reader():
    assert {field.name for field in fields(ReadOptions)} <= ImportOptionsSerializer().fields.keys()


def test_a_file_is_saved_in_one_request(world):
    api = world.api("staff")

    upload = outcome(api, post(api, REQUIREMENTS))

    assert (upload["status"], api.get(upload["job"]).json()["status"]) == ("saved", "succeeded")
    assert RequirementOverride.objects.count() == 2


def test_a_dry_run_saves_nothing_until_it_is_confirmed(world):
    api = world.api("staff")

    upload = outcome(api, post(api, REQUIREMENTS, dry_run=True))

    assert upload["contents"] == {
        "kind": "requirements",
        "format": "Hourly requirements",
        "row_count": 2,
        "start": "2026-05-09T04:00:00Z",
        "end": "2026-05-09T06:00:00Z",
        "first_rows": [
            {"start": "2026-05-09T04:00:00Z", "capacity_mw": 80, "service_mw": 800},
            {"start": "2026-05-09T05:00:00Z", "capacity_mw": 85, "service_mw": 850},
        ],
        "warnings": [],
    }
    assert not RequirementOverride.objects.exists()
    assert outcome(api, api.post(f"{upload['url']}confirm/"))["message"] == upload["message"]
    assert RequirementOverride.objects.count() == 2
    assert api.post(f"{upload['url']}confirm/").status_code == 409


def test_an_option_that_is_left_out_is_not_taken_as_false(world):
    api = world.api("staff")

    upload = outcome(api, post(api, [PRICE_HEADER, "20/04/2026,1,5"], dry_run=True))

    assert upload["contents"]["start"] == "2026-04-20T04:00:00Z"


def test_a_refused_file_lists_every_bad_row_on_the_upload_and_on_a_staff_job(world):
    api = world.api("staff")

    upload = outcome(api, post(api, [*REQUIREMENTS, "2026-05-09,3,x,1", "2026-05-09,4,1,y"]))

    assert [(error["row"], error["field"]) for error in upload["errors"]] == [
        (4, "capacity_mw"),
        (5, "service_mw"),
    ]
    assert api.get(upload["job"]).json()["errors"] == upload["errors"]
    assert not RequirementOverride.objects.exists()


def test_an_importers_long_list_of_faults_is_cut_short(world):
    api = world.api("staff")
    rows = [f"2026-04-20,1,Nobody {n},5" for n in range(250)]

    errors = outcome(api, post(api, ["date,hour_ending,participant,load_mwh", *rows]))["errors"]

    assert (len(errors), errors[-1]["message"]) == (201, "50 more problems are not listed.")


def test_a_refused_file_can_be_mapped_without_sending_it_again(world):
    api = world.api("trader")
    upload = outcome(api, post(api, HISTORIAN))
    assert (upload["status"], upload["headings"]) == ("refused", ["Stamp", "U1.AGC.SP", "U1.NET"])

    upload = outcome(api, api.post(f"{upload['url']}check/", MAPPING))

    assert upload["contents"]["first_rows"][0] == {
        "start": "2026-04-29T12:00:00Z",
        "setpoint_mw": 150,
        "actual_mw": 149.5,
        "on_regulation": True,
    }
    assert not TelemetryHour.objects.exists()


def test_a_mapping_is_recalled_only_on_request_and_the_page_can_use_it(world):
    api = world.api("trader")
    assert outcome(api, post(api, HISTORIAN, **MAPPING))["status"] == "saved"

    assert outcome(api, post(api, HISTORIAN))["status"] == "refused"
    assert outcome(api, post(api, HISTORIAN, use_remembered=True))["status"] == "saved"
    assert Uploader(world, "trader").send(*HISTORIAN).save().upload.status == "saved"
    assert TelemetryHour.objects.get().readings.actual_mw.tolist() == [149.5, 150.25]


@pytest.mark.parametrize(
    "option",
    [
        {"time_zone": "Mars/Olympus"},
        {"time_zone": "../x"},
        {"encoding": "zip"},
        {"columns": ["time"]},
        {"columns": {"a\0": "b"}},
        {"unit": "hp"},
    ],
)
def test_a_bad_option_is_refused_at_once(world, option):
    response = post(world.api("staff"), REQUIREMENTS, **option)

    assert response.status_code == 400
    assert response.json()["errors"][0]["field"].split(".")[0] in option
    assert not Upload.objects.exists()
