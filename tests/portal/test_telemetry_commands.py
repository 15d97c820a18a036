"""`regportal score` and `regportal audit`."""

import csv
import json
from decimal import Decimal

import numpy as np
import pytest

from portal.cli.main import main
from rules.telemetry import TICK
from tests.shared_data import shared_file
from tests.world import HOURS, audit_steps, follow, pdf_text

OFFER = ["--high", "250", "--low", "100", "--arr", "10"]


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status = main(list(map(str, arguments)))
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def telemetry(tmp_path):
    def write(setpoint_mw, actual_mw):
        rows = (
            f"{(HOURS[0] + n * TICK).isoformat()},{a:.3f},{b:.3f}"
            for n, (a, b) in enumerate(zip(setpoint_mw, actual_mw, strict=True))
        )
        path = tmp_path / "telemetry.csv"
        path.write_text("\n".join(["time,setpoint_mw,actual_mw", *rows, ""]))
        return path

    return write


def test_the_isos_own_example_scores_near_its_printed_score_and_is_paid_at_that_hours_prices(run, tmp_path):
    source = shared_file("data/isone/regmon_figure6_telemetry.csv")
    prices = shared_file("data/isone/smd_hourly_2023_JanFeb_ISO_NE_CA.csv")
    arguments = ["score", source, "--high", 200, "--low", 100, "--arr", 12.7, "--prices", prices]

    _, out, _ = run(*arguments, "--json", "--pdf", tmp_path / "report.pdf")

    [hour] = json.loads(out)["hours"]
    [row] = [
        r
        for r in csv.DictReader(prices.read_text().splitlines())
        if (r["Date"], r["Hr_End"]) == ("2023-02-04", "08")
    ]
    samples = sum(r["on_regulation"] == "1" for r in csv.DictReader(source.read_text().splitlines()))
    score = hour["score"] / 100
    assert hour["score"] == pytest.approx(96.7, abs=0.5)
    assert (hour["start"], hour["failed"]) == ("2023-02-04T12:00:00Z", False)
    capacity_credit = 50 * samples / 900 * float(row["Reg_Capacity_Price"]) * score
    assert float(hour["capacity_credit"]) == pytest.approx(capacity_credit, abs=0.006)
    service_credit = hour["mileage"] * float(row["Reg_Service_Price"]) * score
    assert float(hour["service_credit"]) == pytest.approx(service_credit, abs=0.006)
    assert hour["capacity_credit"] in run(*arguments)[1]
    report = pdf_text((tmp_path / "report.pdf").read_bytes())
    assert "reconstruction" in report
    assert f"{Decimal(hour['capacity_credit']):,}" in report


@pytest.mark.parametrize(("rulebook", "credit"), [("isone-2015", "500.00"), ("isone-2019", "250.02")])
def test_half_an_hour_is_paid_the_hours_mean_price_or_its_own_intervals(
    run, telemetry, tmp_path, rulebook, credit
):
    # 50 MW for half an hour at a mean of $20, or six intervals of $41.67 at $10.
    rows = [f"{(HOURS[0] + 75 * n * TICK).isoformat()},{10 if n < 6 else 30},0" for n in range(12)]
    (tmp_path / "prices.csv").write_text("\n".join(["start,capacity_price,service_price", *rows, ""]))
    path = telemetry(np.full(450, 150), np.full(450, 150))

    _, out, _ = run(
        "score", path, *OFFER, "--prices", tmp_path / "prices.csv", "--rulebook", rulebook, "--json"
    )

    assert json.loads(out)["hours"][0]["capacity_credit"] == credit


def test_a_unit_that_ramps_at_eight_of_its_ten_megawatts_a_minute_fails_its_audit(run, telemetry):
    steps = audit_steps()

    result = json.loads(run("audit", telemetry(steps, follow(steps, 8)), *OFFER, "--json")[1])

    scores = [(test["capacity_score"], test["arr_score"]) for test in result.pop("tests")]
    assert scores == [pytest.approx((80, 80), abs=0.05)] * 6
    assert result == pytest.approx(
        {"capacity_rating": 80, "arr_rating": 80, "audited_capacity": 40, "audited_arr": 8}, abs=0.05
    )


def test_five_tests_give_no_rating(run, telemetry):
    steps = audit_steps(5)
    path = telemetry(steps, follow(steps, 8))

    assert json.loads(run("audit", path, *OFFER, "--json")[1])["capacity_rating"] is None
    assert "at least 6 tests" in run("audit", path, *OFFER)[1]


@pytest.mark.parametrize(
    ("extra", "cause"),
    [
        (["--low", "300"], "must be a number below the high limit"),
        (["--arr", "0"], "above 0 MW/min"),
        (["--prices", "absent.csv"], "absent.csv cannot be opened"),
        (["--pdf", "absent/report.pdf"], "No such file or directory"),
        (["--rulebook", "other"], "no rulebook called 'other'"),
    ],
)
def test_bad_input_exits_with_its_cause_and_prints_no_result(run, telemetry, extra, cause):
    status, out, err = run("score", telemetry([150, 150], [150, 150]), *OFFER, *extra)

    assert (status, out) == (1, "")
    assert cause in err
