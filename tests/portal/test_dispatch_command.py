import json

import pytest

from portal.cli.main import main

UNITS = "resource,eco_min,eco_max,price,ramp_rate\nU2,0,100,50,1\nU1,0,100,20,5\n"
PRICES = ("energy_price", "tmsr_price", "tmnsr_price", "tmor_price")


def hourly(heading, value_at):
    rows = (f"2020,3,1,{hour},{value_at(hour)}\n" for hour in range(1, 25))
    return "".join([f"Year,Month,Day,Period,{heading}\n", *rows])


# Wind at bus 1 can send only 60 MW to the load at bus 2, where gas costs 8,000 BTU/kWh × $3 + $1.
FOLDER = {
    "SourceData/bus.csv": "Bus ID,Area,MW Load\n1,1,0\n2,1,50\n",
    "SourceData/branch.csv": "UID,From Bus,To Bus,X,Cont Rating\nA1,1,2,0.1,60\n",
    "SourceData/gen.csv": (
        "GEN UID,Bus ID,Unit Type,PMax MW,PMin MW,Ramp Rate MW/Min,Start Time Hot Hr,Fuel Price $/MMBTU,"
        "Output_pct_0,Output_pct_1,HR_avg_0,HR_incr_1,VOM\n"
        "Wind,1,WIND,90,0,90,0,0,0,0,0,0,0\nGas,2,CC,200,20,20,1,3,0.1,1,9000,8000,1\n"
        "Oil,2,CT,300,10,30,0,10,0.1,1,12000,11000,0\n"
    ),
    "series/Load/DAY_AHEAD_regional_Load.csv": hourly("1", lambda hour: 150 if hour in (18, 19) else 100),
    "series/WIND/DAY_AHEAD_wind.csv": hourly("Wind", lambda hour: 80),
}


@pytest.fixture
def dispatch(tmp_path, capsys):
    """Runs the command on a table, or on a folder given as files by name."""

    def run(content, arguments=""):
        for name, text in content.items() if isinstance(content, dict) else [("", content)]:
            if text is not None:
                (tmp_path / "input" / name).parent.mkdir(parents=True, exist_ok=True)
                (tmp_path / "input" / name).write_text(text)
        try:
            status = main(["dispatch", str(tmp_path / "input"), *arguments.split()])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


def outputs(document):
    return [(unit["resource"], unit["output_mw"]) for unit in document["units"]]


@pytest.mark.parametrize(
    ("arguments", "prices", "u1_mw"),
    [
        ("", (50, 0, 0, 0), 100),
        ("--spinning 30", (50, 30, 0, 0), 80),
        ("--spinning 70", (50, 50, 0, 0), 50),
        ("--ten-minute 30", (50, 30, 30, 0), 80),
        ("--thirty-minute 45", (50, 30, 30, 30), 85),
        ("--spinning 20 --ten-minute 30 --thirty-minute 40", (50, 30, 30, 0), 80),
        ("--spinning 70 --ten-minute 70 --thirty-minute 90", (1050, 2550, 2500, 1000), 50),
    ],
)
def test_each_requirement_is_a_total_and_one_left_out_is_zero(dispatch, arguments, prices, u1_mw):
    status, out, _ = dispatch(UNITS, f"--load 120 {arguments} --json")
    document = json.loads(out)
    assert (status, [document[name] for name in PRICES]) == (0, [f"{price}.00" for price in prices])
    assert outputs(document) == [("U2", 120 - u1_mw), ("U1", u1_mw)]


def test_the_table_says_what_set_each_price(dispatch):
    _, out, _ = dispatch(UNITS, "--load 120 --spinning 30")
    assert ["U1", "80.000", "20.000", "0.000", "0.000"] in map(str.split, out.splitlines())
    assert "U2 is marginal at 40 MW" in out
    assert "U1 is held back for reserve at 80 MW" in out


@pytest.mark.parametrize(("units", "unserved_mw"), [(UNITS, 50), (UNITS.splitlines()[0], 250)])
def test_a_short_system_is_an_answer_and_not_an_error(dispatch, units, unserved_mw):
    status, out, _ = dispatch(units, "--load 250 --json")
    document = json.loads(out)
    assert (status, document["energy_price"], document["unserved_mw"]) == (0, "10000.00", unserved_mw)


@pytest.mark.parametrize(
    ("units", "arguments", "words"),
    [
        (UNITS, "", "--load: Give the load"),
        (UNITS, "--load nan", "should be a number of MW"),
        (UNITS, "--load 9 --spinning -1", "should be a number of MW"),
        (UNITS, "--load 9 --interval 1", "--interval: It is only for a folder"),
        (UNITS + "U3,90,10,20,5\n", "--load 9", "Row 4"),
        (UNITS + "U3,0,10,2000000,5\n", "--load 9", "Row 4: U3: A price must be within"),
        (FOLDER, "--day 2020-03-02", "The folder has no 2020-03-02. It has 2020-03-01."),
        (FOLDER, "--interval 24:00", "should be a time such as 17:30"),
    ],
)
def test_bad_input_is_refused_with_its_cause(dispatch, units, arguments, words):
    status, out, err = dispatch(units, arguments)
    assert status
    assert not out
    assert words in err


@pytest.mark.parametrize(
    ("arguments", "interval", "gas_mw"),
    [("", "17:30", 90), ("--interval 0:12", "00:10", 40), ("--interval 2 --load 130", "00:05", 70)],
)
def test_a_folder_is_dispatched_at_its_peak_unless_told_otherwise(dispatch, arguments, interval, gas_mw):
    document = json.loads(dispatch(FOLDER, f"{arguments} --json")[1])
    assert (document["day"], document["interval"]) == ("2020-03-01", interval)
    assert outputs(document) == [("Gas", gas_mw), ("Oil", 0), ("Wind", 60)]
    assert [unit["on_line"] for unit in document["units"]] == [True, False, True]
    assert document["lmps"] == {"1": "0.00", "2": "25.00"}


def test_a_whole_day_has_a_row_for_each_interval(dispatch):
    _, *rows = dispatch(FOLDER, "--whole-day")[1].splitlines()
    assert len(rows) == 288
    assert rows[-1].split() == ["23:55", "100", "25.00", "0.00", "25.00", "0.00", "0.00", "0.00", "no", "A1"]


@pytest.mark.parametrize(
    ("name", "old", "new", "words"),
    [
        ("wind.csv", "", None, "has no DAY_AHEAD_wind.csv"),
        ("bus.csv", "Area", "Region", "It has no column 'Area'"),
        ("bus.csv", "1,1,0\n2,1,50\n", "", "rows of data"),
        ("bus.csv", "1,1,0", "2,1,0", "more than one bus called “2”"),
        ("branch.csv", "A1,1,2", "A1,1,7", "Row 2, To Bus: '7' is not in bus.csv"),
        ("branch.csv", "0.1", "0", "Row 2, reactance: Line A1 needs a reactance"),
        ("gen.csv", "200,20", "lots,20", "Row 3, PMax MW: 'lots' is not a number"),
        ("gen.csv", "200,20", "200,220", "EcoMin 220 MW is above EcoMax 200 MW"),
        ("gen.csv", "Oil,", "Gas,", "More than one row has 'Gas'"),
        ("wind.csv", "2020,3,1,24,80\n", "", "It has 23 of the 24 hours of 2020-03-01"),
        ("wind.csv", ",24,80", ",23,80", "Row 25, Period: Give each hour from 1 to 24 once"),
        ("Load.csv", "2020,3,1,5,", "2020,2,31,5,", "Row 6: Its year, month and day are not a date"),
    ],
)
def test_a_missing_or_broken_file_is_named_with_its_fault(dispatch, name, old, new, words):
    (path,) = (path for path in FOLDER if path.endswith(name))
    status, _, err = dispatch(FOLDER | {path: None if new is None else FOLDER[path].replace(old, new)})
    assert status == 1
    assert name in err
    assert words in err
