"""Upload, preview and confirm, through the pages."""

import re
from datetime import timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from hypothesis import given
from hypothesis import strategies as st

from audits.models import Source, TelemetryHour
from core.files import limits
from core.models import Change, Job
from core.worker import run_queued
from market.models import RequirementOverride
from portal.imports.models import Upload, UploadPiece
from portal.imports.reviews import outline
from portal.imports.services import uploading
from portal.imports.tasks import clear_old_uploads
from rules.errors import Conflict
from rules.telemetry import Readings, to_ms
from tests.core.files.samples import PRICE_HEADER, TELEMETRY_HEADER, text, utc, workbook
from tests.portal.uploads import HISTORIAN, HISTORIAN_FORM, OFFERS, REQUIREMENTS, Uploader, file_of


@pytest.fixture
def staff(world):
    return Uploader(world, "staff")


@pytest.fixture
def trader(world):
    return Uploader(world, "trader")


def requirements():
    return sorted(RequirementOverride.objects.values_list("start", "capacity_mw", "service_mw"))


def test_a_preview_says_what_was_understood_and_saves_nothing(staff):
    changes = Change.objects.count()

    staff.send(*REQUIREMENTS, REQUIREMENTS[1])

    assert staff.upload.status == "ready"
    assert "2026-05-09 00:00:00 EDT to 2026-05-09 02:00:00 EDT" in staff.text
    assert "<dt>Rows</dt><dd>2</dd>" in staff.text
    assert "Dropped as exact duplicates of earlier rows: row 4." in staff.text
    assert "2 hours" in staff.upload.message
    assert re.search(r"Sat 9 May 2026 HE02</td><td[^>]*>85</td><td[^>]*>850<", staff.text)
    assert (requirements(), Change.objects.count()) == ([], changes)


def test_confirming_saves_the_file_and_removes_its_bytes(staff):
    staff.send(*REQUIREMENTS).save()

    assert staff.upload.status == "saved"
    assert requirements() == [(utc("2026-05-09 04:00"), 80, 800), (utc("2026-05-09 05:00"), 85, 850)]
    assert Change.objects.filter(action="file.imported").count() == 1
    assert not UploadPiece.objects.exists()


def test_a_second_confirmation_and_a_repeated_job_save_nothing_more(world, staff):
    staff.send(*REQUIREMENTS).save()

    with pytest.raises(Conflict, match="already saved"):
        uploading.confirm(world.actor("staff"), staff.upload, now=world.now)
    Job.objects.update(status=Job.Status.QUEUED)

    assert staff.wait().upload.status == "saved"
    assert Change.objects.filter(action="file.imported").count() == 1


def test_progress_is_shown_until_the_job_ends(world):
    client = world.browser("staff")
    url = client.post(reverse("import"), {"file": file_of(*REQUIREMENTS)}).url
    Job.objects.update(percent_done=40, message="Reading")

    assert '<progress max="100" value="40"' in client.get(url, headers={"HX-Request": "true"}).text
    run_queued()
    assert client.get(url, headers={"HX-Request": "true"})["HX-Refresh"] == "true"


def test_every_bad_row_is_listed_and_the_file_cannot_be_confirmed(staff):
    staff.send(*REQUIREMENTS, "2026-05-09,3,<b>lots,800", "2026-05-32,4,80,800")

    assert [[cell.text for cell in row] for row in staff.page.context["bad_rows"].all_cells()] == [
        ["4", "capacity_mw", "'<b>lots' is not a number. Write one such as 12.5."],
        ["5", "date", "'2026-05-32' is not a day of the calendar. Check its day and month."],
    ]
    assert "<b>lots" not in staff.page.text
    assert "The file was refused" in staff.save().text
    assert requirements() == []


TWO_SHEETS = workbook(
    {name: [["start", "lmp"], ["2026-04-20 00:00", lmp]] for name, lmp in {"Old": 1, "New": 2}.items()}
)


@pytest.mark.parametrize(
    ("content", "option", "choice", "understood"),
    [
        (text("date;he;lmp", "2026-04-20;1;1,234"), "decimal_mark", ",", {"lmp": "1.234"}),
        (text(PRICE_HEADER, "01/04/2026,1,5"), "day_first", "True", {"start": "2026-04-01T04:00:00Z"}),
        (text("start,lmp", "2026-03-08 02:00,5"), "time_zone", "UTC", {"start": "2026-03-08T02:00:00Z"}),
        (
            text("start,lmp", "2025-11-02 01:00,5"),
            "repeated_hour",
            "second",
            {"start": "2025-11-02T06:00:00Z"},
        ),
        (
            text("time,lmp", "2026-04-20 01:00,5", "2026-04-21 00:00,6"),
            "interval_end",
            "True",
            {"start": "2026-04-20T04:00:00Z"},
        ),
        ("start,node,lmp\n2026-04-20,Łódź,5\n".encode("cp1250"), "encoding", "cp1250", {"location": "Łódź"}),
        (TWO_SHEETS, "sheet", "New", {"lmp": "2.00"}),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_doubt_leads_to_the_option_that_settles_it(staff, content, option, choice, understood):
    staff.send(content=content)
    assert f'href="#id_{option}"' in staff.text
    assert f'id="id_{option}"' in staff.text

    staff.submit(**{option: choice})

    assert staff.upload.review.contents.first_rows[0].items() >= understood.items()
    assert f'href="#id_{option}"' not in staff.text


def test_a_missing_column_of_any_table_can_be_mapped(staff):
    staff.send("date,hour_ending,participant,Served", "2026-04-20,1,ALDER,12.5")
    assert 'href="#columns"' in staff.text

    staff.submit(column_load_mwh="Served").save()

    assert staff.upload.market.load_obligations.get().load_mwh == Decimal("12.5")


def test_options_changed_after_the_preview_are_checked_instead_of_saved(staff):
    staff.send(*REQUIREMENTS).submit(save="", time_zone="UTC")

    assert "It is not saved yet" in staff.text
    assert (staff.upload.status, requirements()) == ("ready", [])


def test_historian_telemetry_is_mapped_charted_and_saved_as_shadow(trader):
    trader.send(*HISTORIAN)
    assert 'href="#columns"' in trader.text

    setpoint, output = trader.submit(**HISTORIAN_FORM).page.context["charts"][0].traces
    assert setpoint["x"] == ["2026-04-29 08:00:00", "2026-04-29 08:00:04"]
    assert (setpoint["y"], output["y"]) == ([150, 152], [149.5, 150.25])
    assert not TelemetryHour.objects.exists()

    trader.save()
    hour = TelemetryHour.objects.get()
    assert (hour.resource.name, hour.source) == ("Millstream", Source.SHADOW)
    assert hour.readings.time_ms[0] == to_ms(utc("2026-04-29 12:00"))
    assert hour.readings.actual_mw.tolist() == [149.5, 150.25]


def test_a_saved_mapping_is_used_for_that_users_next_file_with_the_same_headings(world, trader):
    trader.send(*HISTORIAN).submit(**HISTORIAN_FORM).save()
    next_file = ("U1.NET;stamp;U1.AGC.SP", "-160000;30.04.2026 07:00:00;-161000")

    assert "mapping of your last file" in trader.send(*next_file).text
    assert trader.save().upload.status == "saved"
    assert TelemetryHour.objects.get(start=utc("2026-04-30 12:00")).readings.actual_mw.tolist() == [160]
    assert not Uploader(world, "administrator").send(*next_file).upload.is_remembered
    assert not trader.send("Stamp;U2.AGC.SP;U2.NET", HISTORIAN[1]).upload.is_remembered


def test_telemetry_without_a_resource_is_charted_and_asks_for_one_of_the_users_own(trader):
    trader.send(TELEMETRY_HEADER, "2026-04-29 08:00:00,150,149")

    assert 'href="#id_resource"' in trader.text
    assert len(trader.page.context["charts"]) == 1
    offered = trader.page.context["form"].fields["resource"].choices
    assert [name for name, _ in offered] == ["", "Millstream", "Pebble"]


def test_a_long_recording_also_has_its_first_hour_charted(trader):
    trader.send(TELEMETRY_HEADER, *(f"2026-04-29 {n // 2:02}:{n % 2 * 30:02}:00,{n},0" for n in range(20)))

    whole, first_hour = trader.page.context["charts"]
    assert (whole.traces[0]["y"], first_hour.traces[0]["y"]) == (list(range(20)), [0, 1])


@given(st.integers(1, 5000), st.integers(0, 2**32))
def test_an_outline_keeps_the_extremes_and_the_gap_in_few_points(count, seed):
    values = np.random.default_rng(seed).normal(size=count)
    time_ms = 1000 * np.arange(count) + 10**7 * (np.arange(count) >= 100)

    drawn = outline("", Readings(time_ms, values, values + 1, np.ones(count, bool)))

    assert {values.min(), values.max()} <= set(drawn.setpoint_mw)
    assert drawn.actual_mw.count(None) == (count > 100)
    assert len(drawn.time_ms) < 1300


def test_an_offer_is_judged_when_it_is_confirmed(world, trader):
    assert "judged by the clock when you confirm" in trader.send(*OFFERS).text
    assert trader.upload.status == "ready"
    world.clock.move_to(utc("2026-05-10 12:00"), tick=False)
    trader.client = world.browser("trader")

    assert trader.save().upload.status == "refused"
    assert not world.generator.offer_versions.exists()


def test_a_participant_is_told_that_a_kind_is_for_staff_before_any_bad_row(trader):
    trader.send(*REQUIREMENTS, "2026-05-09,3,lots,800")

    assert "holds hourly requirements, which only ISO staff may import" in trader.text
    assert len(trader.upload.problems) == 1


def test_staff_cannot_import_a_participants_offers(staff):
    assert "only a participant's traders may import" in staff.send(*OFFERS).text


def test_a_kind_that_the_portal_does_not_store_is_refused(staff):
    assert "which the portal does not store" in staff.send("time,signal", "2026-04-20 00:00,0.5").text


def test_a_colleague_learns_nothing_of_an_upload_from_the_lists_or_its_job(world, trader):
    trader.send(OFFERS[0], "2026-05-09,,Millstream,confidential,250,100,13.57,0.20")
    colleague, api = world.browser("administrator"), world.api("administrator")

    shown = [colleague.get(url).text for url in (reverse("import"), trader.upload.job.get_absolute_url())]
    shown += [api.get(reverse(name)).text for name in ("api:job-list", "api:import-list")]

    assert "confidential" in trader.text
    assert not re.search("confidential|private notes", "".join(shown))


def test_a_job_that_broke_down_leaves_an_upload_that_can_be_checked_again(world, staff):
    upload = uploading.receive(world.actor("staff"), world.market, file_of(*REQUIREMENTS), now=world.now)
    Job.objects.update(status="failed", errors=[{"code": "worker_died", "message": "The worker stopped."}])
    staff.url = upload.get_absolute_url()

    assert "The worker stopped." in staff.wait().text
    assert staff.submit().upload.status == "ready"


def test_an_upload_discarded_while_it_waits_is_never_read(world):
    upload = uploading.receive(world.actor("staff"), world.market, file_of(*REQUIREMENTS), now=world.now)

    world.browser("staff").post(reverse("discard-upload", args=[upload.pk]))
    run_queued()

    assert (Upload.objects.get().status, UploadPiece.objects.count()) == ("discarded", 0)


def test_uploads_are_cleared_away_after_a_day_unless_a_job_needs_them(world, staff):
    staff.send(*REQUIREMENTS)
    queued = uploading.receive(world.actor("staff"), world.market, file_of(*REQUIREMENTS), now=world.now)

    world.clock.shift(timedelta(hours=23))
    clear_old_uploads()
    assert Upload.objects.count() == 2
    world.clock.shift(timedelta(hours=1))
    clear_old_uploads()
    assert [piece.upload for piece in UploadPiece.objects.all()] == [*Upload.objects.all()] == [queued]


def test_a_file_of_several_pieces_is_put_together_in_order(staff, monkeypatch):
    monkeypatch.setattr(uploading, "PIECE_BYTES", 7)

    assert staff.send(*REQUIREMENTS).upload.pieces.count() == 12
    assert staff.upload.review.contents.row_count == 2


@pytest.mark.parametrize(
    ("module", "limit", "words"),
    [(limits, "MAX_BYTES", "over the limit of 10 bytes"), (uploading, "MOST_WAITING_BYTES", "discard some")],
)
def test_a_file_past_a_limit_is_refused_beside_its_field_and_not_stored(
    world, monkeypatch, module, limit, words
):
    monkeypatch.setattr(module, limit, 10)

    response = world.browser("staff").post(reverse("import"), {"file": file_of(*REQUIREMENTS)})

    assert words in response.context["form"].errors["file"][0]
    assert not Upload.objects.exists()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"<html><title>403 Forbidden</title>", "HTML page"),
        (b"[" * 100_000, "nested"),
        (workbook({"Data": [["a\0b", "c"], ["d\0", 1]]}), "No header of a known table"),
        (b'{"HourlyRcps": ""}', "The reply is empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_with_no_data_says_why(staff, content, words):
    assert words in staff.send(content=content).text


def test_the_list_of_uploads_takes_a_fixed_number_of_queries(staff, django_assert_num_queries):
    staff.send(*REQUIREMENTS)
    with CaptureQueriesContext(connection) as first:
        staff.client.get(reverse("import"))
    expected = len(first)
    staff.send(*REQUIREMENTS).send(*OFFERS)

    with django_assert_num_queries(expected):
        staff.client.get(reverse("import"))
