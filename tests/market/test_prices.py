import csv
from datetime import timedelta
from decimal import Decimal
from io import StringIO

import pytest
from django.urls import reverse

from core.actor import COMMAND_LINE
from core.files import read, read_path
from core.models import Change
from market.models import EnergyPrice, RegulationPrice, Stage
from market.queries.series import regulation_prices
from market.services.importing import import_system_data
from market.services.prices import correct_prices
from rules.errors import Conflict
from rules.operating_day import HOUR
from tests.market.example import START
from tests.settlement.books import ready
from tests.shared_data import shared_file
from tests.world import DAY, HOURS

LATER = HOURS[-1] + HOUR


def import_prices(world, capacity_prices, minutes=5, final="false", start=START):
    lines = [
        f"{(start + timedelta(minutes=minutes * number)).isoformat()},{minutes},{price},0.10,{final}"
        for number, price in enumerate(capacity_prices)
    ]
    text = "\n".join(["start,minutes,capacity_price,service_price,final", *lines])
    return import_system_data(world.actor("staff"), world.market, read(text.encode()), now=LATER)


def posted(world):
    return regulation_prices(world.market, START, START + HOUR)[START]


def test_five_minute_prices_are_kept_and_the_hour_is_their_mean(world):
    said = import_prices(world, [10] * 11 + [11] + [99] * 3)

    assert "Left out 1 hour" in said
    assert [pair.capacity_price for pair in posted(world).five_minute_prices] == [10] * 11 + [11]
    assert (posted(world).capacity_price, posted(world).stage) == (Decimal("10.083333"), Stage.PRELIMINARY)
    assert "0 regulation prices" in import_prices(world, [10] * 11 + [11])

    (hour,) = world.api(None).get(reverse("api:price-list"), {"date": DAY}).json()["results"]
    assert hour["intervals"][11] == {
        "start": "2026-05-01T13:55:00Z",
        "capacity_price": "11.000000",
        "service_price": "0.100000",
    }
    download = world.browser(None).get(reverse("prices"), {"date": DAY, "export": "five-minute-prices.csv"})
    assert download.text.splitlines()[12] == "2026-05-01T09:55:00-04:00,11,0.1,Preliminary"


def test_an_hourly_report_confirms_matching_intervals_and_replaces_others(world):
    import_prices(world, [10] * 11 + [11])

    import_prices(world, ["10.08"], minutes=60, final="true")
    assert (posted(world).stage, posted(world).five_minute_prices[11].capacity_price) == (Stage.FINAL, 11)
    import_prices(world, [50] * 12)
    assert posted(world).capacity_price == Decimal("10.083333")
    import_prices(world, [12], minutes=60, final="true")
    assert posted(world).five_minute_prices == [(12, Decimal("0.1"))] * 12
    assert RegulationPrice.objects.count() == 3


def test_quarter_hour_prices_hold_for_three_intervals_each(world):
    import_prices(world, [1, 2, 3, 4], minutes=15)

    assert [pair.capacity_price for pair in posted(world).five_minute_prices] == [
        1,
        1,
        1,
        2,
        2,
        2,
        3,
        3,
        3,
        4,
        4,
        4,
    ]


def test_an_import_never_replaces_the_markets_own_price(example):
    import_prices(example.world, [7], minutes=60, final="true")
    example.select()
    import_prices(example.world, [8], minutes=60, final="true")

    assert (example.price.capacity_price, example.price.source) == (125, "selection")


def test_the_history_of_published_prices_matches_the_file_that_they_came_from(world):
    path = shared_file("data/isone/smd_hourly_2023_JanFeb_ISO_NE_CA.csv")
    import_system_data(world.actor("staff"), world.market, read_path(path), now=world.now)
    with path.open(encoding="utf-8-sig") as stream:
        cold_snap = [round(Decimal(row["Reg_Capacity_Price"]), 6) for row in csv.DictReader(stream)][
            34 * 24 : 35 * 24
        ]

    def download(name):
        period = {"date_from": "2023-02-04", "date_to": "2023-02-04", "export": name}
        return list(csv.reader(StringIO(world.browser(None).get(reverse("price-history"), period).text)))[1:]

    assert [Decimal(row[1]) for row in download("hourly-prices.csv")] == cold_snap
    ((_, mean, highest, *_),) = download("daily-prices.csv")
    assert (Decimal(mean), Decimal(highest)) == (round(sum(cold_snap) / 24, 6), max(cold_snap))
    assert (
        "1 to 366 days" in world.browser(None).get(reverse("price-history"), {"date_from": "2020-01-01"}).text
    )


def test_a_typed_forecast_fills_its_hours_and_spares_real_time_prices(world):
    world.record_lmp(HOURS[:1], 55)
    form = {"first": HOURS[0].isoformat(), "last": HOURS[2].isoformat(), "lmp": "30 -4.5\n1,200.25"}

    reply = world.browser("staff").post(reverse("energy-prices", query={"date": DAY}), form, follow=True)

    assert "Saved 2 hours." in reply.text
    prices = EnergyPrice.objects.filter(is_current=True).order_by("start")
    assert [price.energy_component for price in prices] == [55, Decimal("-4.5"), Decimal("1200.25")]
    body = {"node": "NOWHERE", "hours": [{"start": START, "lmp": "1"}]}
    assert (
        world.api("staff").post(reverse("api:energy-price-list"), body).json()["errors"][0]["code"]
        == "unknown_node"
    )


@pytest.fixture
def selected(world):
    """A day of final prices from selection runs, at $20 and $0.50."""
    ready(world)
    return world


def correct(world, **body):
    body = {"start": START, "reason": "A <wrong> requirement."} | body
    return world.api("staff").post(reverse("api:price-correct"), body, format="json")


def test_a_correction_is_a_new_final_price_that_is_logged_and_shown_to_the_public(selected):
    reply = correct(selected, capacity_prices=[30] * 11 + [42])

    shown = [reply.json()[name] for name in ("capacity_price", "service_price", "stage", "source")]
    assert (reply.status_code, shown) == (201, ["31.000000", "0.500000", "final", "correction"])
    assert "capacity from 20 to 31" in Change.objects.get(action="prices.corrected").summary
    correct(selected, service_prices=[1])
    assert posted(selected).five_minute_prices[10:] == [(30, 1), (42, 1)]
    for name in ("prices", "price-history"):
        table = selected.browser(None).get(reverse(name), {"export": "corrections.csv"}).text
        rows = list(csv.reader(StringIO(table)))[1:]
        assert [list(map(float, row[1:5])) for row in rows] == [[31, 20, 0.5, 0.5], [31, 31, 1, 0.5]]
        assert "A &lt;wrong&gt; requirement." in selected.browser(None).get(reverse(name)).text


@pytest.mark.parametrize(
    ("body", "code"),
    [
        ({"capacity_prices": [20]}, "unchanged"),
        ({}, "unchanged"),
        ({"capacity_prices": [1, 2]}, "wrong_count"),
        ({"service_prices": [-1]}, "out_of_range"),
        ({"capacity_prices": [1], "reason": " "}, "blank"),
        ({"capacity_prices": [1], "start": LATER}, "not_selected"),
    ],
)
def test_a_correction_that_cannot_stand_is_refused(selected, body, code):
    assert [error["code"] for error in correct(selected, **body).json()["errors"]] == [code]
    assert RegulationPrice.objects.count() == 24


def test_an_hour_is_corrected_only_once_it_has_ended(selected):
    with pytest.raises(Conflict, match="has not ended"):
        correct_prices(
            COMMAND_LINE, selected.market, START, capacity_prices=[Decimal(1)], reason="Why", now=START
        )


def test_an_import_says_what_it_left_alone_and_where_to_correct_it(selected):
    correct(selected, capacity_prices=[30])
    said = import_prices(selected, [5, 5], minutes=60, final="true")

    assert "Left 2 regulation prices alone" in said
    assert "Correct a price on the Prices page" in said
    assert posted(selected).capacity_price == 30
    earlier = HOURS[0] - HOUR
    assert "Left" not in import_prices(selected, [5], minutes=60, final="true", start=earlier)
    assert "Left 1 figure alone, because firmer" in import_prices(selected, [6], minutes=60, start=earlier)
