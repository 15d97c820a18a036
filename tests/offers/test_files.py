"""Offers and energy offers in and out of files."""

from datetime import date, timedelta
from decimal import Decimal

import pytest

from core.actor import COMMAND_LINE
from core.files import read, read_path
from core.models import Channel
from offers.exports import EXPORTS
from offers.models import EnergyOffer, OfferVersion
from offers.queries import energy_curves, offer_day
from offers.services.importing import import_energy_offers, import_offers
from rules.errors import InvalidInput, NotAllowed
from rules.operating_day import EASTERN, hours_of
from tests.shared_data import shared_file
from tests.world import DAY, HOURS

OFFERS = (
    "date,hour_ending,resource,available,arr,high_limit,low_limit,capacity_price,ito_price,service_price\n"
)
ENERGY = "date,hour_ending,resource,eco_min,eco_max,mw_1,price_1,mw_2,price_2\n"
AUTUMN = date(2026, 11, 1)
IN_PLACE = "These offers are already in place."


def load(world, text, by="trader"):
    content = text if isinstance(text, bytes) else text.encode()
    document = read(content)
    importer = import_offers if document.kind == "offers" else import_energy_offers
    return importer(world.actor(by, Channel.FILE), world.market, document, now=world.now)


def refusal_of(world, text):
    with pytest.raises(InvalidInput) as refused:
        load(world, text)
    return refused.value.problems


def test_a_file_is_saved_once_however_often_and_however_late_it_is_imported(world):
    text = OFFERS + "2026-05-01,,Millstream,yes,10,250,100,12,0,0.2\n2026-05-01,18,7001,,,,,30,0,0.2\n"

    assert load(world, text).startswith("Submitted 1 offer. Receipt")
    assert load(world, text) == IN_PLACE
    world.clock.move_to(HOURS[-1] + timedelta(days=2))
    assert load(world, text) == IN_PLACE
    assert OfferVersion.objects.get().submission.channel == "file"
    assert offer_day(world.generator, DAY).terms_at(HOURS[17]).capacity_price == 30


def test_each_problem_names_its_resource_and_row_and_nothing_is_saved(world):
    problems = refusal_of(
        world,
        OFFERS + "2026-05-01,,Millstream,yes,10,410,100,12,0,0.2\n"
        "2026-05-01,,Pebble,yes,60,20,-20,8,4,0.05\n"
        "2026-05-01,18,Pebble,,,,,8,4,11\n",
    )

    assert [(each.row, each.message) for each in problems] == [
        (2, "Millstream, 2026-05-01: High limit 410 MW is above this unit's EcoMax of 400 MW."),
        (4, "Pebble, 2026-05-01 HE18: Service price $11 is above the cap of $10/MW."),
    ]
    assert not OfferVersion.objects.exists()


def test_a_rivals_resource_is_unknown_and_two_spellings_of_ours_are_one(world):
    row = "2026-05-01,,{},yes,10,250,100,{},0,0.2\n"
    problems = refusal_of(
        world, OFFERS + row.format("Thunderhead", 1) + row.format("7001", 2) + row.format("millstream", 3)
    )

    assert [(each.code, each.row) for each in problems] == [("unknown_resource", 2), ("repeated_offer", 4)]
    with pytest.raises(NotAllowed):
        load(world, OFFERS + row.format("7001", 2), by="viewer")


def test_a_later_day_keeps_the_value_in_its_row_when_an_earlier_row_changes_what_it_inherits(world):
    world.offer(world.generator)
    row = "2026-05-0{},,Millstream,yes,10,250,100,{},0,0.2\n"
    curve = "2026-05-0{},,Millstream,50,400,400,{},,\n"
    load(world, ENERGY + curve.format(1, 20))

    load(world, OFFERS + row.format(2, 50) + row.format(3, "13.57"))
    load(world, ENERGY + curve.format(2, 50) + curve.format(3, 20))

    days = [date(2026, 5, number) for number in (2, 3)]
    assert [offer_day(world.generator, day).daily.capacity_price for day in days] == [50, Decimal("13.57")]
    curves = [energy_curves(world.market, day).at(world.generator.pk, None) for day in days]
    assert [each.steps[0].price for each in curves] == [50, 20]


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_the_exports_of_a_25_hour_day_import_again_unchanged(world, extension):
    odd = world.add_resource("=Süd, 1", world.ours)
    for resource in (world.generator, world.battery, odd):
        world.offer(resource)
    load(world, OFFERS + "2026-11-01,02X,Pebble,no,60,10.5,-10,,,\n2026-11-01,02,Pebble,,,,,9.99,0,0.01\n")
    load(
        world,
        ENERGY
        + "2026-05-01,,Millstream,50,400,400,20,,\n2026-11-01,02X,Millstream,60.125,300,200,-5.5,300,41\n",
    )

    ours = [world.generator, world.battery, odd]
    files = [export(world.market, ours, AUTUMN, extension).content for export in EXPORTS.values()]

    _, first, repeated, *_ = hours_of(AUTUMN, EASTERN)
    assert [row.start for row in read(files[0]).rows] == [None, None, None, first, repeated]
    assert [row.start for row in read(files[1]).rows] == [None, repeated]
    assert [load(world, content) for content in files] == [IN_PLACE, IN_PLACE]


def test_a_bad_energy_curve_is_refused_with_its_resource_and_row(world):
    problems = refusal_of(
        world,
        ENERGY + "2026-05-01,,Millstream,50,400,400,20,,\n2026-05-01,3,Millstream,50,400,200,30,400,20\n",
    )

    assert [(each.code, each.row, each.message[:11]) for each in problems] == [
        ("curve_price_order", 3, "Millstream:")
    ]
    assert not EnergyOffer.objects.exists()


def test_the_published_energy_offer_report_gives_curves_to_the_assets_that_are_registered(world):
    unit = world.add_resource("Masked", world.ours, asset_id=88115)
    document = read_path(shared_file("data/isone/hbrealtimeenergyoffer_20250626_first120assets.csv"))

    summary = import_energy_offers(COMMAND_LINE, world.market, document, now=world.now)

    day = date(2025, 6, 26)
    curve = energy_curves(world.market, day).at(unit.pk, hours_of(day, EASTERN)[0])
    assert summary.startswith("Saved 24 energy offers. Left out")
    assert [(step.up_to_mw, step.price) for step in curve.steps] == [
        (Decimal("0.1"), 0),
        (Decimal("3.5"), Decimal("0.01")),
    ]
