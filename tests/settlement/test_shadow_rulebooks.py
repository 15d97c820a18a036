"""Shadow settlement's guided path under `pjm-2015` and `isone-legacy`."""

import csv
from datetime import date
from decimal import Decimal
from itertools import pairwise

import numpy as np
import pytest

from core.actor import COMMAND_LINE
from core.files import ReadOptions, read, read_path
from core.models import Market
from core.worker import run_queued
from market.services.importing import import_system_data
from market.services.signals import import_signal
from rules.operating_day import EASTERN, hours_of
from rules.simulation import ResourceModel, respond
from settlement.services.importing import import_payments
from tests.rules.plain_pjm_scoring import plain_parts
from tests.shared_data import shared_file
from tests.world import NOW, readings

PRICED = date(2022, 7, 5)
EVENING = hours_of(PRICED, EASTERN)[16:]
ADD = "/settlements/shadow/resources/"
OWN = {"company": "Own", "name": "Cell", "since": "2020-01-01"}
BATTERY = OWN | {"type": "atrr", "rulebook": "pjm-2015", "signal": "RegD", "mw": 10}


def begin(world, **typed):
    staff = world.browser("staff")
    assert staff.post(ADD, OWN | typed, follow=True).redirect_chain
    world.market = Market.objects.get(is_shadow=True)
    return staff, world.market.resources.get()


def settle(world, staff):
    staff.post(f"/settlements/shadow/?market={world.market.slug}")
    run_queued()
    return world.market.statements.get(is_current=True)


def evening_of(name):
    """The eight hours in which the two signals overlap, moved from one Tuesday to another that has prices."""
    heading, *rows = shared_file(f"data/pjm/{name}").read_text().splitlines()[: 8 * 1800 + 2]
    moved = (
        "\n".join([heading, *rows]).replace("2017-08-01", "2022-07-05").replace("2017-08-02", "2022-07-06")
    )
    return moved, [float(row.split(",")[1]) for row in rows]


def mileage(values, hour):
    return sum(abs(after - before) for before, after in pairwise(values[hour * 1800 : hour * 1800 + 1801]))


def test_a_simulated_battery_on_pjms_own_signals_and_prices_agrees_with_a_separate_calculation(world):
    prices = shared_file("data/pjm/regulation_market_results_2022-07.csv")
    files = {"RegA": "rega_2017-08-01_1600-2400.csv", "RegD": "regd_2017-08-01_1600_to_08-02_1500.csv"}
    usual = {"capability_price": 0, "performance_price": 0, "self_scheduled": "True", "base_point_mw": 0}
    staff, battery = begin(world, **BATTERY, **usual)
    import_system_data(COMMAND_LINE, world.market, read_path(prices), now=NOW)
    signals = {}
    for signal, name in files.items():
        text, signals[signal] = evening_of(name)
        import_signal(COMMAND_LINE, world.market, read(text.encode(), ReadOptions(signal=signal)), now=NOW)
    setpoint_mw = np.round(10 * np.array(signals["RegD"][:-1:2]), 3)
    store = ResourceModel(lag_s=8, ramp_mw_per_min=120, energy_mwh=2.5, efficiency=0.9)
    actual_mw = np.round(respond(setpoint_mw, store, None, np.random.default_rng(0))[0], 3)
    world.score(battery, readings(EVENING[0], setpoint_mw, actual_mw))

    statement = settle(world, staff)

    rows = csv.DictReader(prices.read_text().splitlines())
    published = [row for row in rows if row["datetime_beginning_ept"].startswith("7/5/2022")][16:]
    expected = {}
    for hour, (start, row) in enumerate(zip(EVENING, published, strict=True)):
        ticks = slice(hour * 900, hour * 900 + 975)
        score = np.mean(plain_parts(setpoint_mw[ticks], actual_mw[ticks], True, 0, 10)[0])
        ratio = mileage(signals["RegD"], hour) / max(mileage(signals["RegA"], hour), 0.1)
        assert 0.25 < score < 1
        expected[start, "capability_credit"] = 10 * score * float(row["reg_ccp"])
        expected[start, "performance_credit"] = 10 * score * ratio * float(row["reg_pcp"])
    paid = {(line.start, line.kind): float(line.amount) for line in statement.lines.all()}
    assert paid == pytest.approx(expected, abs=0.006)
    assert (statement.is_final, statement.charges) == (True, 0)

    short = f"{paid[EVENING[0], 'capability_credit'] - 5:.2f},{paid[EVENING[0], 'performance_credit']}"
    text = f"date,hour_ending,resource,capability_credit,performance_credit\n{PRICED},17,Cell,{short}\n"
    import_payments(COMMAND_LINE, world.market, read(text.encode()), now=NOW)
    query = {"market": world.market.slug, "export": "differences.csv"}
    differences = csv.DictReader(staff.get("/statements/differences/", query).text.splitlines())
    [listed] = [row for row in differences if row["Finding"] == "Underpaid"]
    assert (listed["Capability credit difference ($)"], listed["Performance credit difference ($)"]) == (
        "-5.00",
        "0.00",
    )


def test_a_generator_is_shadow_settled_at_the_single_price(world):
    offer = {"high_limit_mw": 140, "low_limit_mw": 100, "arr_mw_per_min": 4, "price": 12}
    staff, unit = begin(world, type="generator", rulebook="isone-legacy", **offer)
    text = f"date,hour_ending,capacity_price\n{PRICED},17,10\n"
    import_system_data(COMMAND_LINE, world.market, read(text.encode()), now=NOW)
    world.score(unit, readings(EVENING[0], np.repeat([110, 120], 450), 115))

    amounts = dict(settle(world, staff).lines.values_list("kind", "amount"))

    # From its real 115 MW, a perfect follower moves 5 MW and then 10. That it never moved costs it nothing.
    # That and its 20 MW are paid at $10, and made whole to $12.
    assert amounts == {"time_on_regulation_credit": 200, "service_credit": 15, "make_whole": 43}
    assert 'name="price" value="12' in staff.get(f"{ADD}{unit.pk}/").text


def test_the_form_takes_the_chosen_rulebooks_offer_and_keeps_what_was_typed(world):
    page = world.browser("staff").get(ADD, {"rulebook": "pjm-2015", "company": "Typed"}).text

    assert all(words in page for words in ("Capability price", "Base point", 'value="Typed"'))
    assert not any(words in page for words in ("response rate", "Service offer", "Dispatch method"))


@pytest.mark.parametrize(
    ("change", "field", "code"),
    [
        ({"mw": 0}, "mw", "limits_crossed"),
        ({"signal": None}, "signal", "required"),
        ({"arr_mw_per_min": 60}, "arr_mw_per_min", "not_in_rulebook"),
    ],
)
def test_the_api_refuses_an_offer_that_is_not_the_rulebooks(world, change, field, code):
    body = {name: value for name, value in (BATTERY | change).items() if value is not None}

    [error] = world.api("staff").post("/api/v1/shadow-resources/", body, format="json").json()["errors"]

    assert (error["field"], error["code"]) == (field, code)


def test_the_api_sets_a_generators_limits_about_its_base_point(world):
    body = BATTERY | {"type": "generator", "signal": "RegA", "base_point_mw": 150, "capability_price": "7.50"}

    assert world.api("staff").post("/api/v1/shadow-resources/", body, format="json").status_code == 201

    unit = Market.objects.get(is_shadow=True).resources.get()
    assert (unit.floor_mw, unit.ceiling_mw) == (Decimal(140), Decimal(160))
