"""Signal files in the portal, and `regportal score` under the rulebooks that need them or give no score."""

import argparse
import json
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import numpy as np
import pytest
from django.urls import reverse

from market.models import SignalMileage
from market.queries.signals import signal_mileages
from portal.cli import import_files
from portal.cli.main import main
from rules.operating_day import HOUR
from rules.resources import Signal
from tests.portal.test_import_api import outcome, post
from tests.portal.uploads import Uploader
from tests.shared_data import shared_file
from tests.world import pdf_text

pytestmark = pytest.mark.rulebook("pjm-2015")

START = datetime(2022, 7, 1, 5, tzinfo=UTC)  # 01:00 in the market.
PJM = ["--rulebook", "pjm-2015", "--high", 10, "--low", -10]


def square(heading, every_s, form="{}", minutes=65, start=START):
    """Ten-second rows that swing between −1 and 1."""
    levels = {
        start + timedelta(seconds=s): 1 if s // every_s % 2 else -1 for s in range(0, 60 * minutes + 1, 10)
    }
    rows = (f"{time.isoformat()},{form.format(level, level)}" for time, level in levels.items())
    return f"time,{heading}", *rows


def stored():
    return list(SignalMileage.objects.filter(is_current=True).values_list("start", "signal", "mileage"))


def test_the_page_asks_which_signal_a_file_holds_and_the_usual_mileage_stands_in_for_the_other(world):
    staff = Uploader(world, "staff").send(*square("signal", 900))
    assert "Choose RegA or RegD" in staff.text
    assert "RegA mileage of 1 hour. Left out 1 hour" in staff.submit(signal="RegA").save().text
    assert stored() == [(START, "RegA", 8)]

    mileages = signal_mileages(world.market, START, START + HOUR)
    assert [mileages.at(START, signal) for signal in Signal] == [8, 30]
    assert "8.000" in world.browser(None).get(reverse("signal-mileage")).text


def test_the_api_takes_the_signal_from_an_option_or_the_heading_and_a_correction_replaces_an_hour(world):
    api = world.api("staff")
    outcome(api, post(api, square("signal", 900), signal="RegD"))
    outcome(api, post(api, square("RegA", 1800)))
    outcome(api, post(api, square("regd", 600)))
    listed = world.api(None).get(reverse("api:signal-mileage-list")).json()["results"]
    assert {row["signal"]: row["mileage"] for row in listed} == {"RegA": "4.000000", "RegD": "12.000000"}


@pytest.mark.parametrize(
    ("role", "lines", "code"),
    [
        ("staff", square("ace_mw", 900), "not_a_signal"),
        ("staff", square("regd", 900, minutes=50), "no_whole_hour"),
        ("staff", square("regd", 900, start=START.replace(year=2030)), "in_the_future"),
        ("trader", square("regd", 900), "not_allowed"),
    ],
)
def test_a_bad_signal_file_is_refused(world, role, lines, code):
    api = world.api(role)
    assert ([error["code"] for error in outcome(api, post(api, lines))["errors"]], stored()) == ([code], [])


def test_the_command_imports_pjms_own_file_as_the_signal_that_its_name_gives(world):
    path = shared_file("data/pjm/rega_2017-08-01_1600-2400.csv")
    import_files.add_arguments(parser := argparse.ArgumentParser())
    import_files.run(parser.parse_args([str(path)]))
    moves = np.abs(np.diff(np.loadtxt(path, delimiter=",", skiprows=1, usecols=1))).reshape(8, 1800)
    assert {signal for _, signal, _ in stored()} == {"RegA"}
    assert [float(row[2]) for row in sorted(stored())] == pytest.approx(moves.sum(axis=1), abs=1e-6)


@pytest.fixture
def score(tmp_path, capsys, monkeypatch):
    """Runs the command on a half-hearted follower of a 10 MW signal, which swings every two minutes."""
    monkeypatch.chdir(tmp_path)
    files = {
        "telemetry.csv": square("setpoint_mw,actual_mw", 120, "{}0,{}"),
        "rega.csv": square("signal", 900),
        "old.csv": square("signal", 900, start=START - 24 * HOUR),
    }
    for name, lines in files.items():
        (tmp_path / name).write_text("\n".join([*lines, ""]))

    def run(*arguments):
        return main(["score", "telemetry.csv", *map(str, arguments)]), *capsys.readouterr()

    return run


# PJM's prices for the hour are $10.41 and $1.33. The setpoints make 29 swings of 2 for each MW.
@pytest.mark.parametrize(
    ("options", "ratio", "assumed"),
    [
        ([], 1, "the credits are RegA's"),
        (["--signal", "regd"], Decimal(58) / 5, "the usual 5 in 2 of 2 hours"),
        (["--rega", "rega.csv"], Decimal(58) / 8, "the usual 5 in 1 of 2 hours"),
        (["--mileage-ratio", "3"], 3, ""),
    ],
)
def test_credits_at_pjms_prices_use_the_mileage_ratio_and_say_what_was_assumed(
    score, options, ratio, assumed
):
    prices = shared_file("data/pjm/regulation_market_results_2022-07.csv")
    status, out, err = score(*PJM, "--prices", prices, "--json", *options)
    hour = json.loads(out)["hours"][0]
    assert [hour[name] for name in ("score", "correlation", "delay", "precision")] == [70, 100, 100, 10]
    assert (status, hour["capacity_credit"]) == (0, "72.87")
    assert Decimal(hour["service_credit"]) == round(7 * ratio * Decimal("1.33"), 2)
    assert assumed in err if assumed else not err


def test_the_table_and_the_pdf_suit_each_rulebook(score, tmp_path):
    _, out, _ = score(*PJM, "--pdf", "pjm.pdf")
    for text in (out, pdf_text((tmp_path / "pjm.pdf").read_bytes())):
        assert ("Precision (%)" in text, "Failed" in text, "envelope" in text) == (True, False, False)

    legacy = ["--rulebook", "isone-legacy", "--high", 10, "--low", -10, "--arr", 60]
    _, out, _ = score(*legacy, "--pdf", "legacy.pdf")
    for text in (out, pdf_text((tmp_path / "legacy.pdf").read_bytes())):
        assert ("Mileage (MW)" in text, "score" in text.lower(), "Failed" in text) == (True, False, False)
    (tmp_path / "rcp.csv").write_text("date,hour_ending,capacity_price\n2022-07-01,2,12\n")
    hour = json.loads(score(*legacy, "--prices", "rcp.csv", "--json")[1])["hours"][0]
    # From the real output of −1 MW to −10, and then 29 swings of 20.
    assert [hour[name] for name in ("score", "failed", "minutes", "mileage")] == [None, False, 60, 589]
    # The one price pays 10 MW, and a tenth of it pays the mileage.
    assert (hour["capacity_credit"], hour["service_credit"]) == ("120.00", "706.80")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--high", 10, "--low", -10], "--arr: The isone-2015 rulebook needs"),
        (["--high", 10, "--low", -10, "--arr", 2, "--signal", "RegD"], "sends only one signal"),
        ([*PJM, "--signal", "RegA", "--mileage-ratio", 2], "always 1"),
        ([*PJM, "--low", 10], "must be a number below the high limit"),
        ([*PJM, "--rega", "old.csv", "--prices", "unread.csv"], "covers none of the telemetry's hours"),
    ],
)
def test_options_that_do_not_fit_are_refused_with_the_cause(score, arguments, cause):
    status, out, err = score(*arguments)
    assert (status, out) == (1, "")
    assert cause in err
