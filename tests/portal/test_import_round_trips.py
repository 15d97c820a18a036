"""Templates and exports, downloaded from the pages and uploaded again."""

from datetime import date
from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from core.files import read
from core.web import tables
from core.web.downloads import table_download
from core.web.tables import Table
from market.models import RegulationPrice, RequirementOverride
from portal.imports.importers import IMPORTERS
from rules.operating_day import EASTERN, hours_of
from tests.core.files.samples import utc
from tests.portal.uploads import Uploader

DAYS = {date(2026, 5, 9): 24, date(2026, 11, 1): 25, date(2027, 3, 14): 23}
each_export = pytest.mark.parametrize(
    ("day", "extension"), [(day, extension) for day in DAYS for extension in ("csv", "xlsx")]
)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_every_template_is_linked_reads_cleanly_and_can_be_saved(world, extension):
    world.add_resource("BATTERY1", world.ours, type="atrr", floor_mw=-20, ceiling_mw=20)
    world.add_resource("GAS1", world.ours)
    for participant, code in (world.ours, "UTILITY1"), (world.theirs, "UTILITY2"):
        participant.code = code
        participant.save()
    tried = set()
    for role in "trader", "staff":
        user = Uploader(world, role)
        start = user.client.get(reverse("import"))
        for kind in start.context["importers"].keys() - tried:
            url = reverse("import-template", args=[kind, extension])
            assert url in start.text
            contents = user.send(content=user.client.get(url).content).upload.review.contents
            assert (contents.kind, contents.warnings) == (kind, ())
            # The example telemetry belongs to no resource until the user chooses one.
            assert [each.code for each in user.upload.problems] == ["resource_needed"] * (kind == "telemetry")
            tried.add(kind)
    assert IMPORTERS.keys() - tried == {"legacy_offers", "pjm_offers", "signal"}


@pytest.mark.parametrize(
    ("kind", "cells"),
    [
        pytest.param("legacy_offers", {"Price": "12.50"}, marks=pytest.mark.rulebook("isone-legacy")),
        pytest.param(
            "pjm_offers", {"Signal": "RegD", "Self scheduled": "No"}, marks=pytest.mark.rulebook("pjm-2015")
        ),
    ],
)
def test_another_rulebooks_offer_template_is_previewed_in_its_own_columns(world, kind, cells):
    world.add_resource("BATTERY1", world.ours)
    world.add_resource("GAS1", world.ours)
    user, url = Uploader(world, "trader"), reverse("import-template", args=[kind, "csv"])

    upload = user.send(content=user.client.get(url).content).upload

    table = user.client.get(upload.get_absolute_url()).context["first_rows"]
    first = {column.heading: column.cell(table.rows[0]).text for column in table.columns}
    assert (upload.status, url in user.client.get(reverse("import")).text) == ("ready", True)
    assert cells.items() <= first.items()
    assert "Service price" not in first


def test_the_api_gives_the_same_template(world):
    page = world.browser("trader").get(reverse("import-template", args=["offers", "csv"]))

    assert world.api("trader").get(reverse("api:import-template"), {"kind": "offers"}).content == page.content


def hours(day):
    starts = hours_of(day, EASTERN)
    assert len(starts) == DAYS[day]
    return list(enumerate(starts))


@each_export
def test_exported_requirements_import_again_unchanged(world, day, extension):
    staff = Uploader(world, "staff")
    given = [(start, 100 + n, 1000 + n) for n, start in hours(day)]
    staff.send("start,capacity_mw,service_mw", *(f"{start},{mw},{more}" for start, mw, more in given)).save()

    export = staff.client.get(reverse("requirements"), {"date": day, "export": f"requirements.{extension}"})

    assert [(row.start, row.capacity_mw, row.service_mw) for row in read(export.content).rows] == given
    assert staff.send(content=export.content).save().upload.status == "saved"
    assert (staff.upload.review.contents.warnings, RequirementOverride.objects.count()) == ((), len(given))


@each_export
def test_exported_prices_import_again_unchanged(world, day, extension):
    world.clock.move_to(utc("2027-04-01 12:00"), tick=False)
    staff = Uploader(world, "staff")
    given = [(start, Decimal("1234.56") + n, Decimal("0.05"), n % 2 == 0) for n, start in hours(day)]
    staff.send("start,capacity_price,service_price,final", *(",".join(map(str, row)) for row in given)).save()

    export = staff.client.get(reverse("prices"), {"date": day, "export": f"prices.{extension}"})

    rows = read(export.content).rows
    assert [(row.start, row.capacity_price, row.service_price, row.final) for row in rows] == given
    assert staff.send(content=export.content).save().upload.status == "saved"
    assert (staff.upload.review.contents.warnings, RegulationPrice.objects.count()) == ((), len(given))


@each_export
def test_exported_load_obligations_import_again_unchanged(world, day, extension):
    world.ours.name = "=Alder, Power"
    world.ours.save()
    for n, start in hours(day):
        world.record_loads([start], ours_mwh=Decimal("1000.125") + n)
    columns = [
        tables.hour(),
        tables.text("Participant", "participant"),
        tables.number("Load (MWh)", "load_mwh"),
    ]
    loads = Table("loads", columns, world.market.load_obligations.all())
    with timezone.override(EASTERN):
        export = table_download([loads], f"loads.{extension}")

    upload = Uploader(world, "staff").send(content=export.content).save().upload

    assert (upload.status, upload.review.contents.row_count) == ("saved", 2 * DAYS[day])
    assert world.market.load_obligations.count() == 2 * DAYS[day]
