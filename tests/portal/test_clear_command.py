import json
import subprocess
import sys

import pytest

from portal.cli.main import main
from tests.rules.pjm.test_clearing import FOURTEEN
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


UNITS = ["2026-05-01,U1,6,160,100,5,0", "2026-05-01,U2,5,150,100,8,150", "2026-05-01,U3,5,150,100,10,0"]
SIGNALS = "date,hour_ending,resource,signal,mw,score,capability_price"


@pytest.mark.parametrize("price", ["price", "capacity_price"])
def test_the_single_price_example_needs_no_service_price_under_either_design(clear, price):
    header = {"offer_header": f"date,resource,arr,high_limit,low_limit,{price},opportunity_cost"}
    arguments = UNITS, ["2026-05-01,1,50", "2026-05-01,2,80"], "--json", "--rulebook", "isone-legacy"
    first, second = json.loads(clear(*arguments, **header)[1])["hours"]
    assert [(won["resource"], won["capacity_mw"]) for won in first["selected"]] == [("U1", 30), ("U3", 25)]
    assert (first["capacity_price"], first["service_price"], second["capacity_price"]) == (
        "10.00",
        "1.00",
        "14.00",
    )
    of_2004 = json.loads(clear(*arguments, "--set", "design_of_2004=true", **header)[1])
    assert of_2004["hours"][1]["capacity_price"] == "10.00"


def test_a_service_price_is_ignored_with_a_warning_where_there_is_one_price(clear):
    _, out, err = clear(["2026-05-01,,A,,true,2,20,0,5,3"], ["2026-05-01,1,10"], "--rulebook", "isone-legacy")
    assert "2026-05-01 HE01 100.00 5.00 0.00" in " ".join(out.split())
    assert err == "Warning: service_price was ignored, because isone-legacy has no such price.\n"


def test_pjms_fourteen_factors_come_out_with_the_end_point_set(clear):
    offers = [f"2026-05-01,12,R{n},D,{mw},{score},1" for n, (mw, score, *_) in enumerate(FOURTEEN)]
    arguments = "--json", "--rulebook", "pjm-2015", "--set", "line_end_mw=430"
    (hour,) = json.loads(clear(offers, ["2026-05-01,12,700"], *arguments, offer_header=SIGNALS)[1])["hours"]
    published = {f"R{n}": float(row[3]) for n, row in enumerate(FOURTEEN)}
    assert hour["benefits_factors"] == pytest.approx(published, abs=0.00005)


def test_the_last_pjm_offer_clears_in_part_with_its_opportunity_cost_per_mw(clear):
    offers = ["2026-05-01,1,A,RegA,100,0.5,6,0.2,5,1,", "2026-05-01,1,S,RegA,10,1,,,,,true"]
    header = f"{SIGNALS},performance_price,mileage,opportunity_cost,self_scheduled"
    _, out, _ = clear(offers, ["2026-05-01,1,30"], "--rulebook", "pjm-2015", offer_header=header)
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert "2026-05-01 HE01 320.00 16.00 14.00 2.00 0.00" in lines
    assert "2026-05-01 HE01 A 40.00 1.0000 20.00 16.00" in lines


def test_bad_pjm_rows_and_bad_settings_are_refused_with_their_causes(clear):
    offers = ["2026-05-01,1,X,A,10,1,-1", "2026-05-01,1,X,D,10,,1"]
    arguments = offers, ["2026-05-01,1,30"], "--rulebook", "pjm-2015"
    _, _, err = clear(*arguments, offer_header=SIGNALS)
    assert all(place in err for place in ("Row 2, capability_price", "Row 3, signal", "Row 3, score"))
    assert "break_ties_by_score" in clear(*arguments, "--set", "design_of_2004=true")[2]
    assert "must be a number" in clear(*arguments, "--set", "line_end_mw=lots")[2]
