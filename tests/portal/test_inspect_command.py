import json

import pytest

from portal.cli.main import main


@pytest.fixture
def inspect(tmp_path, capsys):
    def run(content, *arguments):
        (tmp_path / "file").write_text(content)
        status = main(["inspect", str(tmp_path / "file"), *arguments])
        return status, *capsys.readouterr()

    return run


def test_json_has_money_as_text_and_load_as_a_number_and_leaves_out_what_is_absent(inspect):
    status, out, _ = inspect("date,hour_ending,load_mwh,lmp\n2026-05-01,1,900.5,-12.5\n", "--json")
    assert status == 0
    assert json.loads(out) == {
        "kind": "system_data",
        "format": "Prices and system load",
        "warnings": [],
        "rows": [{"start": "2026-05-01T04:00:00Z", "minutes": 60, "load_mwh": 900.5, "lmp": "-12.50"}],
    }


def test_a_resaved_copy_prints_the_same(inspect):
    clean = inspect("date,hour_ending,lmp\n2026-05-13,1,1200\n2026-05-13,2,0.125\n", "--json")
    assert inspect("Prices\n\nLMP;Date;HE\n0,1250;13.05.2026;2\n1.200,00;13.05.2026;1\n", "--json") == clean


def test_the_reading_options_map_a_historians_file(inspect):
    arguments = (
        "--column time=T --column setpoint_mw=SP --column actual_mw=PV --unit kw --flip-sign --day-first"
    )
    _, out, _ = inspect(
        "T,SP,PV\n01/05/2026 08:00:00,-1500,250\n", *arguments.split(), "--time-zone=UTC", "--json"
    )
    assert json.loads(out)["rows"] == [
        {"start": "2026-05-01T08:00:00Z", "setpoint_mw": 1.5, "actual_mw": -0.25, "on_regulation": True}
    ]


def test_the_table_shows_the_first_rows_with_warnings_on_standard_error(inspect):
    _, out, err = inspect("date,hour_ending,lmp\n05/01/2026,1,5\n05/01/2026,2,6\n", "--rows", "1")
    assert out.splitlines()[0] == "Prices and system load: 2 rows"
    assert out.splitlines()[2].split() == ["2026-05-01T04:00:00Z", "60", "5.00"]
    assert "1 more" in out
    assert "day-first" in err


@pytest.mark.parametrize(
    ("arguments", "cause"), [([], "Row 2, lmp: 'dear'"), (["--time-zone=Mars"], "'Mars'")]
)
def test_bad_input_fails_with_the_cause_on_standard_error(inspect, arguments, cause):
    status, out, err = inspect("date,hour_ending,lmp\n2026-05-01,1,dear\n", "--json", *arguments)
    assert (status, out) == (1, "")
    assert cause in err
