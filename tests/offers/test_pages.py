"""The pages, as a browser without JavaScript uses them."""

from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from offers.models import EnergyOffer, Submission
from offers.queries import energy_curves, offer_day
from tests.offers.samples import cells_of, confirm, edit, grid_url, hidden_fields, post_grid
from tests.world import DAY, HOURS, OFFERS

OFFER_FILE = (
    b"date,hour_ending,resource,arr,high_limit,low_limit,capacity_price,service_price\n"
    b"2026-05-01,18,Pebble,,,,30,0.1\n"
)


@pytest.fixture
def trader(world):
    for resource in (world.generator, world.battery):
        world.offer(resource)
    return world.browser("trader")


def prices(resource):
    return [offer_day(resource, DAY).terms_at(start).capacity_price for start in HOURS]


@pytest.mark.parametrize(
    ("day", "first"),
    [(date(2027, 3, 14), "01 03 04"), (DAY, "01 02 03 04"), (date(2026, 11, 1), "01 02 02X 03 04")],
)
def test_the_grid_has_the_days_own_hours(world, trader, day, first):
    rows = trader.get(grid_url(world.generator, day)).context["rows"]

    assert [row.key for row in rows] == ["daily", *first.split(), *(f"{n:02}" for n in range(5, 25))]


def test_the_grid_tells_inherited_from_overridden_and_open_from_closed(world, trader):
    edit(world, world.generator, HOURS[17], capacity_price=30)
    world.clock.move_to(HOURS[9], tick=False)

    response = trader.get(grid_url(world.generator))

    cells = cells_of(response)
    assert (cells["17-capacity_price"].text, cells["17-capacity_price"].inherited) == ("", "13.57")
    assert cells["18-capacity_price"].text == "30.00"
    open_cells = [name for name, cell in cells.items() if not cell.is_locked]
    assert open_cells[:5] == [
        "10-available",
        "11-available",
        "11-capacity_price",
        "11-ito_price",
        "11-service_price",
    ]
    assert "Status open; the rest closed Fri 08:55" in response.text


def test_an_edit_is_reviewed_then_saved_once_even_if_it_is_sent_again_after_the_deadline(world, trader):
    review = post_grid(trader, world.generator, {"18-capacity_price": "30", "also": world.battery.pk})
    assert Submission.objects.count() == 2

    first = confirm(trader, review)
    world.clock.move_to(HOURS[20], tick=False)
    again = confirm(trader, review)

    assert first.url == again.url == Submission.objects.first().get_absolute_url()
    assert Submission.objects.count() == 3
    assert offer_day(world.battery, DAY).terms_at(HOURS[17]).total_capacity_price == 34
    assert prices(world.generator)[16:19] == [Decimal("13.57"), 30, Decimal("13.57")]


def test_a_review_that_is_confirmed_too_late_is_refused_and_the_edit_is_kept(world, trader):
    review = post_grid(trader, world.generator, {"01-capacity_price": "30", "18-capacity_price": "31"})
    world.clock.move_to(HOURS[0] - timedelta(minutes=5), tick=False)

    response = confirm(trader, review)

    late = cells_of(response)["01-capacity_price"]
    assert (response.status_code, late.text, late.is_invalid, late.is_locked) == (400, "30", True, False)
    assert Submission.objects.count() == 2


def test_every_bad_cell_is_marked_and_keeps_its_text(world, trader):
    typed = {
        "03-ito_price": "1,5",
        "04-high_limit_mw": "410",
        "daily-service_price": "",
        "05-arr_mw_per_min": "NaN",
    }

    response = post_grid(trader, world.generator, typed)

    assert {name: cell.text for name, cell in cells_of(response).items() if cell.is_invalid} == typed


def test_a_stale_edit_shows_the_other_change_and_then_saves_both(world, trader):
    review = post_grid(trader, world.generator, {"18-capacity_price": "30", "19-capacity_price": ""})
    edit(world, world.generator, HOURS[18], by="administrator", capacity_price=44)

    stale = confirm(trader, review)

    assert "by administrator at 2026-04-30 09:00:00 EDT" in stale.text
    assert [(each.hours, each.after) for each in stale.context["differences"]] == [("HE19", "44.00")]
    typed = {name: cell.text for name, cell in cells_of(stale).items()}
    confirm(trader, trader.post(grid_url(world.generator), {**hidden_fields(stale), **typed}))
    assert prices(world.generator)[17:19] == [30, 44]


def test_emptied_cells_inherit_again_and_the_daily_offer_can_be_cancelled(world, trader):
    edit(world, world.generator, HOURS[17], capacity_price=30)

    confirm(trader, post_grid(trader, world.generator, {"18-capacity_price": ""}))
    confirm(trader, post_grid(trader, world.generator, {"daily": "cancel"}))

    offer = offer_day(world.generator, DAY)
    assert (offer.daily, offer.overrides) == (None, {})


def test_another_day_or_an_old_version_fills_the_grid_without_saving(world, trader):
    old = edit(world, world.generator, HOURS[17], capacity_price=30).versions.get()
    copied = trader.get(grid_url(world.generator, date(2026, 5, 2)), {"copy": DAY})
    edit(world, world.generator, None, arr_mw_per_min=5)
    restored = trader.get(grid_url(world.generator), {"version": old.pk})
    compared = trader.get(old.get_absolute_url(), {"with": Submission.objects.first().versions.get().pk})

    assert (cells_of(copied)["18-capacity_price"].text, cells_of(copied)["18-capacity_price"].saved) == (
        "30.00",
        "",
    )
    assert (
        cells_of(restored)["daily-arr_mw_per_min"].text,
        cells_of(restored)["daily-arr_mw_per_min"].saved,
    ) == ("10", "5")
    assert [(each.before, each.after) for each in compared.context["differences"].rows] == [("5", "10")]
    theirs = world.offer(world.rival_unit).pk
    assert trader.get(old.get_absolute_url(), {"with": theirs}).status_code == 404
    assert trader.get(grid_url(world.generator), {"version": theirs}).status_code == 404


def test_staff_redeclare_in_the_grid_with_a_reason(world, trader):
    staff = world.browser("staff")

    assert post_grid(staff, world.generator, {"18-high_limit_mw": "180"}).status_code == 400
    confirm(staff, post_grid(staff, world.generator, {"18-high_limit_mw": "180", "reason": "A mill is out."}))

    assert Submission.objects.first().redeclaration_reason == "A mill is out."


def test_several_offers_are_reviewed_again_if_one_changes_meanwhile(world, trader):
    asked = {
        "resources": [world.generator.pk, world.battery.pk],
        "first": "17",
        "last": "20",
        "capacity_price": "25",
    }
    review = trader.post(reverse("offers"), asked)
    edit(world, world.battery, HOURS[17], capacity_price=9)

    second = confirm(trader, review)
    assert "Someone changed one of these offers" in second.text
    assert confirm(trader, second, "edit").context["form"]["capacity_price"].value() == "25"
    confirm(trader, second)

    assert prices(world.battery) == [8] * 16 + [25] * 4 + [8] * 4
    assert trader.post(reverse("offers"), {**asked, "last": "16"}).status_code == 400
    assert trader.post(reverse("offers"), {**asked, "resources": world.rival_unit.pk}).status_code == 400


def test_a_double_click_pulls_a_resource_once_and_restoring_it_leaves_no_override(world, trader):
    url = reverse("offer-status", args=[world.generator.pk, HOURS[3]])
    world.clock.move_to(HOURS[3] - timedelta(minutes=1), tick=False)

    for _ in range(2):
        trader.post(url, {"once": "a", "pull": ""})
    assert not offer_day(world.generator, DAY).terms_at(HOURS[3]).available
    trader.post(url, {"once": "b", "restore": ""})

    assert Submission.objects.count() == 4
    assert offer_day(world.generator, DAY).overrides == {}


def upload(client, content):
    return client.post(reverse("offer-upload"), {"file": SimpleUploadedFile("offers.csv", content)})


def test_a_file_is_reviewed_saved_once_and_then_found_to_be_in_place(world, trader):
    review = upload(trader, OFFER_FILE)

    assert [(each.field, each.after) for each in review.context["differences"]] == [
        ("capacity_price", "30.00"),
        ("ito_price", "0.00"),
        ("service_price", "0.10"),
    ]
    assert confirm(trader, review).url == confirm(trader, review).url
    assert Submission.objects.filter(channel="file").count() == 1
    assert "already in place" in trader.get(upload(trader, OFFER_FILE).url).text


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (OFFER_FILE.replace(b"30", b"101"), "Row 2, capacity_price: Pebble, 2026-05-01 HE18"),
        (b"time,signal\n2026-05-01T00:00:00Z,0.5\n", "should be given here"),
        (b"x" * 1_000_001, "over the limit of 1,000,000 bytes"),
    ],
    ids=["rule", "kind", "size"],
)
def test_a_bad_file_is_refused_with_its_cause(trader, content, words):
    assert words in upload(trader, content).text


def test_an_energy_offer_is_uploaded_or_typed_and_warns_of_the_limits_that_it_breaks(world, trader):
    url = reverse("energy-offers", args=[world.generator.pk])
    typed = {
        "first": "18",
        "last": "19",
        "eco_min_mw": "50",
        "eco_max_mw": "200",
        "steps": "100\t$20\n200, 30.5\n",
    }
    review = upload(
        trader, b"date,resource,eco_min,eco_max,mw_1,price_1\n2026-05-01,Millstream,50,400,400,21\n"
    )
    assert not EnergyOffer.objects.exists()

    confirm(trader, review)
    page = trader.post(url, typed, follow=True)

    curves = energy_curves(world.market, DAY)
    assert [curves.at(world.generator.pk, start).price_at(150) for start in HOURS[16:20]] == [
        21,
        30.5,
        30.5,
        21,
    ]
    assert "HE18–HE19: High limit 250 MW" in page.text
    assert "HE18–HE19: High limit 250 MW" in trader.get(reverse("home")).text
    assert "Step 1 needs two numbers" in trader.post(url, {**typed, "steps": "100"}).text


@pytest.mark.parametrize(
    "url", ["/offers/", "/offers/receipts/", "/offers/ito/", "/api/v1/submissions/", "/api/v1/offers/"]
)
def test_a_list_takes_no_more_queries_for_more_resources(world, trader, url):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert trader.get(url).status_code == 200
        return len(captured)

    counts = []
    for name in "ABCD":
        resource = world.add_resource(name, world.ours)
        world.offer(resource, ito_price=OFFERS["Pebble"].ito_price)
        edit(world, resource, HOURS[0], ito_price=1)
        counts.append(queries())

    assert counts == [counts[0]] * 4
