from datetime import datetime, timedelta

import pytest

from core.files import ReadOptions, frames, read
from rules.operating_day import EASTERN
from tests.core.files.samples import TELEMETRY_HEADER, read_lines, refusal, text, utc, warned, workbook

FIRST_MS = utc("2026-05-13 12:00").timestamp() * 1000
HISTORIAN = {"time": "Stamp", "setpoint_mw": "U1.AGC.SP", "actual": "u1.net"}


@pytest.fixture(autouse=True, params=["small", "large"])
def either_way_of_splitting_text(request, monkeypatch):
    if request.param == "large":
        monkeypatch.setattr(frames, "LARGE_TEXT_BYTES", 0)


def samples(document, resource=""):
    """Seconds from 08:00 Eastern on 13 May, with setpoint and output."""
    readings = document.telemetry[resource]
    seconds = (readings.time_ms - FIRST_MS) / 1000
    return list(
        zip(seconds.tolist(), readings.setpoint_mw.tolist(), readings.actual_mw.tolist(), strict=True)
    )


def test_a_historian_export_is_read_with_its_mapping_unit_sign_and_zone():
    document = read_lines(
        "Plant historian export",
        "Stamp;U1.NET;U1.AGC.SP",
        "13-May-26 07:00:00;-1500,5;-2000",
        "13-May-26 07:00:01;Bad;-2000",
        "",
        "13-May-26 07:00:03;I/O Timeout;",
        "13-May-26 07:00:07.250;1.200,25;0",
        columns=HISTORIAN,
        unit="kW",
        flip_sign=True,
        time_zone="America/Chicago",
    )
    assert samples(document) == [(0, 2, 1.5005), (7.25, 0, -1.20025)]
    assert document.telemetry[""].on_regulation.all()
    assert warned(document, "U1.NET has no reading ('Bad') in rows 4, 6")


def test_a_mapping_to_a_heading_that_is_not_there_lists_those_that_are():
    assert "'U1.GROSS'" in str(
        refusal(text("Stamp,U1.AGC.SP,U1.GROSS", "2026-05-13 08:00,1,1"), columns=HISTORIAN)
    )


def test_a_units_row_sets_the_unit_and_one_column_can_be_flipped():
    lines = "time,setpoint,actual", ",MW,kW", "2026-05-13 08:00:00,2,-1500"
    assert samples(read_lines(*lines, flip_columns=("actual_mw",))) == [(0, 2, 1.5)]


@pytest.mark.parametrize(
    "stamp",
    [
        *(
            "2026-05-13T08:01:02-04:00",
            "2026-05-13T12:01:02Z",
            "2026-05-13 08:01:02.000",
            "5/13/2026 8:01:02 AM",
        ),
        *("13.05.2026 08:01:02", "2026-05-13 07:01:02 EST", "2026-05-13T17:31:02+05:30", "46155.33405093"),
        *("1778673662", "1778673662000"),
    ],
)
def test_every_usual_spelling_of_a_time_is_read(stamp):
    assert samples(read_lines(TELEMETRY_HEADER, f"{stamp},1,2")) == [(62, 1, 2)]


def test_the_date_and_the_time_may_be_columns_of_their_own():
    assert samples(read_lines("Date,Time,Setpoint,Actual", "5/13/2026,8:00:04 AM,1,2")) == [(4, 1, 2)]


def test_a_workbook_may_mix_stored_numbers_with_text():
    at = datetime.fromisoformat("2026-05-13 08:00:04")
    rows = [TELEMETRY_HEADER.split(","), [at, 1.234, "2,5"], [at + timedelta(seconds=1), 1, "Bad"]]
    assert samples(read(workbook({"Data": rows}))) == [(4, 1.234, 2.5)]


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("first", ["2026-11-01 04:30", "2026-11-01 05:40", "2026-03-08 06:30"])
def test_local_times_at_irregular_steps_run_through_a_clock_change(first, order):
    instants = [utc(first) + timedelta(seconds=97 * n + n % 5) for n in range(120)]
    lines = [
        f"{at.astimezone(EASTERN):%Y-%m-%d %H:%M:%S},{n},0,{name}"
        for n, at in enumerate(instants)
        for name in "AB"
    ]
    document = read_lines(f"{TELEMETRY_HEADER},resource", *lines[::order])
    assert list(document.telemetry) == ["A", "B"]
    for readings in document.telemetry.values():
        assert readings.time_ms.tolist() == [at.timestamp() * 1000 for at in instants]
        assert readings.setpoint_mw.tolist() == list(range(120))


def test_a_clock_that_ignores_daylight_saving_needs_its_zone_named():
    lines = TELEMETRY_HEADER, "2026-03-08 01:59:59,1,1", "2026-03-08 02:00:00,1,1"
    assert "time-zone option" in str(refusal(text(*lines)))
    readings = read_lines(*lines, time_zone="Etc/GMT+5").telemetry[""]
    assert readings.time_ms[1] == utc("2026-03-08 07:00").timestamp() * 1000


def test_joined_exports_are_sorted_and_their_duplicates_dropped():
    rows = [f"2026-05-13 08:00:0{n},{n},1" for n in range(3)]
    document = read_lines("Export", TELEMETRY_HEADER, *rows[1:], "Export", TELEMETRY_HEADER, *rows[:2])
    assert samples(document) == [(0, 0, 1), (1, 1, 1), (2, 2, 1)]
    assert warned(document, "row 8")


def test_joined_exports_with_their_columns_in_another_order_are_refused():
    lines = (
        TELEMETRY_HEADER,
        "2026-05-13 08:00:00,1,2",
        "time,actual_mw,setpoint_mw",
        "2026-05-13 08:00:01,2,1",
    )
    assert [problem.row for problem in refusal(text(*lines)).problems] == [3]


def test_two_readings_for_one_instant_are_refused():
    [problem] = refusal(text(TELEMETRY_HEADER, "2026-05-13 08:00:00,1,1", "2026-05-13 08:00:00,1,2")).problems
    assert (problem.code, problem.row) == ("conflict", 3)


def test_every_bad_row_is_reported_by_its_line():
    problems = refusal(
        text(
            f"{TELEMETRY_HEADER},on_regulation",
            "2026-05-13 08:00:00,1..5,1,1",
            "",
            "2026-05-13 08:61:00,1,1,1",
            "2026-05-13 08:00:02,1,inf,1",
            "9999-05-13 08:00:03,1,1,1",
            "2026-05-13 08:00:04,1,1,maybe",
            "2026-05-13 08:00:05,1,1,1,5",
            ",1,1,1",
        )
    ).problems
    assert [(problem.row, problem.field) for problem in problems] == [
        *[(2, "setpoint_mw"), (4, "time"), (5, "actual_mw"), (6, "time")],
        *[(7, "on_regulation"), (8, None), (9, "time")],
    ]


def test_readings_of_bad_quality_are_left_out():
    lines = f"{TELEMETRY_HEADER},Quality", "2026-05-13 08:00:00,1,1,Good", "2026-05-13 08:00:01,1,0,Bad"
    assert samples(read_lines(*lines)) == [(0, 1, 1)]


@pytest.mark.parametrize("rows", [[], ["2026-05-13 08:00:00,1,Bad,1"]])
def test_a_file_without_one_good_reading_is_refused(rows):
    assert refusal(text(f"{TELEMETRY_HEADER},on_regulation", *rows)).problems[0].code == "no_readings"


def test_a_total_row_is_left_out():
    assert samples(read_lines(TELEMETRY_HEADER, "2026-05-13 08:00:00,1,2", "Total,1,2")) == [(0, 1, 2)]


def test_a_signal_beyond_its_range_is_refused_unless_it_is_ace():
    assert "ace_mw" in str(refusal(text("time,signal", "2026-05-13 08:00:00,-120")))
    signal = read_lines("time,ACE (MW)", "2026-05-13 08:00:00,-120").signal
    assert (signal.values.tolist(), signal.is_ace) == ([-120], True)


def test_progress_rises_to_one():
    shares = []
    read(text(TELEMETRY_HEADER, "2026-05-13 08:00:00,1,1"), ReadOptions(), shares.append)
    assert len(shares) > 2
    assert (shares, shares[-1]) == (sorted(shares), 1)


def test_a_status_column_that_is_not_mapped_is_warned_of():
    lines = f"{TELEMETRY_HEADER},U1.AGC.MODE", "2026-05-13 08:00:00,1,1,OFF"
    assert warned(read_lines(*lines), "'U1.AGC.MODE' was ignored")
    mapped = read_lines(*lines, columns={"on_regulation": "U1.AGC.MODE"})
    assert mapped.telemetry[""].on_regulation.tolist() == [False]


@pytest.mark.parametrize(
    "rows",
    [[["date", "time", "signal"], [46143, "08:00:02", 0.5]], [["", 46143], ["08:00:02", 0.5]]],
    ids=["table", "grid"],
)
def test_a_date_beside_a_time_of_day_may_be_a_serial_number(rows):
    assert read(workbook({"Data": rows})).signal.time_ms.tolist() == [
        utc("2026-05-01 12:00:02").timestamp() * 1000
    ]


@pytest.mark.parametrize(
    ("seconds", "step"),
    [
        ([0, 60, 120, 124], "60"),
        ([0, 13, 26], "13"),
        ([0, 12, 24], None),
        ([0, 4, 8, 3000], None),
        ([0], None),
    ],
)
def test_telemetry_whose_usual_step_outlasts_a_reading_brings_a_warning(seconds, step):
    rows = [f"2026-05-13 08:{each // 60:02}:{each % 60:02},1,1" for each in seconds]

    warnings = read_lines("time,setpoint_mw,actual_mw", *rows).warnings

    assert len(warnings) == (1 if step else 0)
    assert all(f"usually {step} s apart" in each and "credits will be too low" in each for each in warnings)


def test_each_resource_has_its_own_usual_step():
    fine = [f"2026-05-13 08:00:{second:02},Fine,1,1" for second in range(0, 60, 4)]
    coarse = [f"2026-05-13 08:{minute:02}:00,Coarse,1,1" for minute in range(3)]

    (warning,) = read_lines("time,resource,setpoint_mw,actual_mw", *fine, *coarse).warnings

    assert warning.startswith("The readings of 'Coarse' are usually 60 s apart")
