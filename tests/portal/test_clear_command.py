import json
import subprocess
import sys

import pytest

from portal.cli.main import main
from tests.shared_data import shared_file

OFFERS = "date,hour_ending,resource,type,available,arr,high_limit,low_limit,capacity_price,service_price"
REQUIREMENTS = "date,hour_ending,capacity_mw"


@pytest.fixture
def clear(tmp_path, capsys):
    def run(offers, requirements, *arguments, offer_header=OFFERS):
        (tmp_path / "offers").write_text("\n".join([offer_header, *offers, ""]))
        (tmp_path / "requirements").write_text("\n".join([REQUIREMENTS, *requirements, ""]))
        status = main(["clear", str(tmp_path / "offers"), str(tmp_path / "requirements"), *arguments])
        return status, *capsys.readouterr()

    return run


def example():
    return [str(shared_file(f"examples/{name}.csv")) for name in ("offers", "requirements")]


def objectives(out):
    return [hour["objective"] for hour in json.loads(out)["hours"]]


def test_the_worked_example_has_money_as_text_and_mw_as_numbers(capsys):
    assert main(["clear", *example(), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["hours"] == [
        {
            "start": "2026-05-01T04:00:00Z",
            "objective": "1358.50",
            "capacity_price": "125.00",
            "service_price": "0.50",
            "capacity_short_mw": 0.5,
            "service_short_mw": 0,
            "proven_optimal": True,
            "selected": [
                {"resource": "A", "capacity_mw": 25, "savings": "1017.50"},
                {"resource": "C", "capacity_mw": 1.5, "savings": "210.00"},
                {"resource": "D", "capacity_mw": 18, "savings": "1829.00"},
                {"resource": "E", "capacity_mw": 20, "savings": "710.00"},
            ],
        }
    ]


def test_the_tables_show_prices_and_winners_without_loading_django():
    program = "import sys; from portal.cli.main import main; sys.exit(main() or 'django' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", program, "clear", *example()], capture_output=True, text=True
    )
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert (done.returncode, done.stderr) == (0, "")
    assert "2026-05-01 HE01 1358.50 125.00 0.50 0.50 0.00" in lines
    assert "2026-05-01 HE01 D 18.00 1829.00" in lines


def test_a_daily_offer_carries_forward_until_replaced_and_an_hourly_one_does_not(clear):
    offers = [
        "2026-05-04,,A,generator,true,2,20,0,7,0",
        "2026-05-02,2,A,generator,true,2,20,0,6,0",
        "2026-05-01,,A,generator,true,2,20,0,5,0",
    ]
    hours = ["2026-04-30,24", "2026-05-01,1", "2026-05-02,2", "2026-05-02,3", "2026-05-03,24", "2026-05-05,1"]
    _, out, err = clear(offers, [f"{hour},10" for hour in hours], "--json")
    assert objectives(out) == ["1000.00", "50.00", "60.00", "50.00", "50.00", "70.00"]
    assert err == "Warning: 2026-04-30 HE24: No offer is available for this hour.\n"


def test_an_override_may_change_only_prices_or_only_physical_values(clear):
    offers = [
        "2026-05-01,,A,atrr,true,4,40,0,5,0,0.5",
        "2026-05-01,1,A,,,,,,8,0,",
        "2026-05-01,2,A,,true,4,20,0,,,",
        "2026-05-01,3,A,,false,4,40,0,,,",
    ]
    requirements = [f"2026-05-01,{hour},10" for hour in (1, 2, 3)]
    _, out, _ = clear(offers, requirements, "--json", offer_header=f"{OFFERS},derate_factor")
    assert objectives(out) == ["80.00", "525.00", "1000.00"]


def test_the_repeated_autumn_hour_is_cleared_on_its_own_offers(clear):
    offers = ["2026-11-01,,A,atrr,true,2,20,0,5,0", "2026-11-01,02X,A,atrr,true,2,20,0,9,0"]
    _, out, _ = clear(offers, ["2026-11-01,2,10", "2026-11-01,02X,10"], "--json")
    assert objectives(out) == ["50.00", "90.00"]


def test_every_broken_rule_is_reported_with_its_row_and_column(clear):
    offers = [
        "2026-05-01,1,Z,atrr,true,2,20,0,101,0",
        "2026-05-01,1,Y,generator,true,2,10,0,5,0",
        "2026-05-09,1,X,atrr,true,2,0,20,5,11",
        "2026-05-01,1,W,atrr,,,,,5,0",
    ]
    status, out, err = clear(offers, ["2026-05-01,1,10"])
    assert (status, out) == (1, "")
    expected = [
        "Row 2, capacity_price: Z: Capacity price $101",
        "Row 3, high_limit: Y: Capacity 5 MW is below",
        "Row 4, low_limit: X:",
        "Row 4, service_price: X:",
        "Row 5, resource: W: There is no daily offer",
    ]
    assert all(start in line for start, line in zip(expected, err.splitlines(), strict=True))


def test_files_given_in_the_wrong_order_are_named(capsys):
    assert main(["clear", *reversed(example())]) == 1
    assert "The file of offers was refused.\nThis file holds hourly requirements" in capsys.readouterr().err


def test_an_unknown_rulebook_is_refused_with_the_choices(clear):
    status, _, err = clear([], [], "--rulebook", "other")
    assert status == 1
    assert "isone-2015" in err
