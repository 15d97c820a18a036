"""`regportal demo` and `regportal serve`, as processes with their own workers and schedule."""

import json
import re
import socket
from collections import Counter
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest

from tests.running import run_command, serving
from tests.shared_data import shared_file
from tests.world import pdf_text

pytestmark = pytest.mark.standalone


def tokens(folder):
    return {
        name: each["token"]
        for name, each in json.loads((folder / "demo-credentials.json").read_text()).items()
    }


def check_the_small_markets(server, token):
    def listed(route, market, name="staff"):
        return server.everything(f"/api/v1/{route}/?market={market}", token[name])

    for market in ("demo-legacy", "demo-pjm"):
        assert listed("statements", market, "participant")
        assert listed("statements", market, "other_participant")
    requests = listed("self-schedule-requests", "demo-legacy")
    assert [each["status"] for each in requests] == ["pending", "approved", "approved"]
    assert "self_scheduled" in {award["reason"] for award in listed("awards", "demo-legacy")}
    assert {score["signal"] for score in listed("scores", "demo-pjm") if score["minutes"]} == {"RegA", "RegD"}
    (comparison,) = listed("comparisons", "demo", "participant")
    assert [Decimal(each["cost"]) > 0 for each in comparison["rulebooks"]] == [True] * 4


def test_the_demo_is_a_living_market_with_its_stories_and_a_second_run_reuses_it(tmp_path):
    with serving("demo", "--data-dir", tmp_path) as server:
        token = tokens(tmp_path)
        staff, trader = token["staff"], token["participant"]
        assert server.fetch("/healthz") == b"ok\n"
        assert b"Simulated data" in server.fetch("/")
        assert (tmp_path / "demo-credentials.json").stat().st_mode & 0o077 == 0

        resources = {each["id"]: each for each in server.everything("/api/v1/resources/?market=demo", staff)}
        assert len(resources) == 21
        assert {each["type"] for each in resources.values()} == {
            "generator",
            "atrr",
            "dard",
            "demand_response",
        }
        assert len(server.everything("/api/v1/participants/", staff)) == 5
        assert len(server.everything("/api/v1/settlements/?market=demo", staff)) >= 7

        scores = [
            each
            for each in server.everything("/api/v1/scores/?market=demo&page_size=1000", trader)
            if each["minutes"]
        ]
        assert datetime.now(UTC) - datetime.fromisoformat(scores[0]["start"]) < timedelta(hours=3)
        failed = {resources[score["resource"]]["name"] for score in scores if score["failed_at"]}
        assert "Heron Falls Hydro" in failed
        by_name = {
            each["name"]: [s["score"] for s in scores if s["resource"] == pk]
            for pk, each in resources.items()
        }
        assert min(by_name["Quarry Road Battery"]) < 95
        assert sum(by_name["Osprey Point Steam"]) / len(by_name["Osprey Point Steam"]) < 98
        assert "failed" in {
            report["result"] for report in server.everything("/api/v1/audit-reports/", trader)
        }

        check_the_small_markets(server, token)

        tomorrow = datetime.now(UTC).replace(minute=0, second=0, microsecond=0) + timedelta(days=1)
        job = server.json("/api/v1/selections/", staff, {"start": tomorrow.isoformat()})
        assert server.finished(job, staff)["status"] == "succeeded"
        assert datetime.fromisoformat(server.json("/api/v1/prices/")["results"][0]["start"]) == tomorrow

    with serving("demo", "--data-dir", tmp_path) as server:
        assert "Reusing" in server.output
        assert len(server.everything("/api/v1/resources/?market=demo", staff)) == 21


def test_a_real_day_is_cleared_scored_and_settled_with_every_hour_in_balance(tmp_path):
    prices = shared_file("data/isone/smd_hourly_2023_JanFeb_ISO_NE_CA.csv")
    signal = shared_file("data/pjm/regd_2020-07-16.csv")
    arguments = ["--day", "2023-02-04", "--prices", prices, "--signal", signal, "--data-dir", tmp_path]

    with serving("demo", *arguments) as server:
        staff = tokens(tmp_path)["staff"]
        listed = server.everything("/api/v1/statements/?date=2023-02-04", staff)
        lines = [
            line
            for each in listed
            for line in server.json(f"/api/v1/statements/{each['id']}/", staff)["lines"]
        ]
        obligations = server.everything("/api/v1/load-obligations/?date=2023-02-04", staff)
        assert "Sat 4 Feb 2023" in pdf_text(server.fetch(f"/api/v1/statements/{listed[0]['id']}/pdf/", staff))
        first_hour = server.everything(
            "/api/v1/scores/?start_from=2023-02-04T05:00Z&start_before=2023-02-04T06:00Z", staff
        )
        score = next(each for each in first_hour if each["minutes"])
        samples = server.json(f"/api/v1/scores/{score['id']}/samples/", staff)

    credits, charges, loads = Counter(), Counter(), Counter()
    for line in lines:
        if line["kind"] == "regulation_charge":
            charges[line["start"]] -= Decimal(line["amount"])
        elif line["kind"] in ("capacity_credit", "service_credit", "make_whole"):
            credits[line["start"]] += Decimal(line["amount"])
    for obligation in obligations:
        loads[obligation["start"]] += Decimal(obligation["load_mwh"])
    assert len(+credits) == 24
    assert credits == charges
    published = [row.split(",")[3] for row in prices.read_text().splitlines() if row.startswith("2023-02-04")]
    assert [loads[start] for start in sorted(loads)] == [
        pytest.approx(Decimal(mwh), abs=Decimal("0.001")) for mwh in published
    ]
    first_signal = float(signal.read_text().splitlines()[1].split(",")[1])
    high, low = float(score["high_limit_mw"]), float(score["low_limit_mw"])
    assert samples["setpoint_mw"][0] == pytest.approx(
        (high + low + first_signal * (high - low)) / 2, abs=0.01
    )


def test_a_day_that_the_price_file_lacks_is_refused_and_nothing_is_built(tmp_path):
    prices = shared_file("data/isone/smd_hourly_2023_JanFeb_ISO_NE_CA.csv")

    result = run_command(
        "demo", "--day", "2023-06-01", "--prices", prices, "--port", 0, "--data-dir", tmp_path
    )

    assert result.returncode == 1
    assert "runs from 2023-01-01 HE01 to 2023-02-28 HE24" in result.stderr
    assert not (tmp_path / "demo-credentials.json").exists()


def test_a_port_in_use_is_reported_before_any_work(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run_command("serve", "--port", taken.getsockname()[1], "--data-dir", tmp_path)

    assert result.returncode == 1
    assert "cannot be used" in result.stderr
    assert "Traceback" not in result.stderr


def test_the_first_run_of_serve_sets_up_an_administrator_who_can_sign_in(tmp_path, browser):
    with serving("serve", "--data-dir", tmp_path) as server:
        page = browser.new_page()
        page.goto(f"{server.url}/accounts/login/")
        page.get_by_label("Username").fill("admin")
        page.get_by_label("Password").fill(re.search(r"with the password (\S+)", server.output)[1])
        page.get_by_role("button", name="Sign in").click()
        page.get_by_role("button", name="Sign out").wait_for()
        assert "ISO staff" in page.text_content("header")
        assert "Simulated" not in page.inner_text("header")
        page.close()

    with serving("serve", "--data-dir", tmp_path) as server:
        assert "password" not in server.output


def test_a_file_can_be_imported_while_the_portal_is_running(tmp_path):
    (tmp_path / "needs.csv").write_text("date,hour_ending,capacity_mw,service_mw\n2030-05-01,1,80,800\n")

    with serving("serve", "--data-dir", tmp_path) as server:
        result = run_command("import", tmp_path / "needs.csv", "--data-dir", tmp_path)
        published = server.everything("/api/v1/requirements/?date=2030-05-01")

    assert result.returncode == 0, result.stderr
    assert [hour["capacity_mw"] for hour in published] == [80]
