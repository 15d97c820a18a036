from datetime import date, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.core.files.samples import PRICE_HEADER, by_hour, read_lines, refusal, text, utc, warned

AUTUMN_HOURS = [("04:00", 1), ("05:00", 2), ("06:00", 3), ("07:00", 4)]


def labelled(day, *labels):
    return PRICE_HEADER, *(f"{day},{label},{n}" for n, label in enumerate(labels, 1))


def stamped(day, *clocks, heading="start"):
    return f"{heading},lmp", *(f"{day} {clock},{n}" for n, clock in enumerate(clocks, 1))


@pytest.mark.parametrize(
    "day",
    [
        *(
            "2026-05-13",
            "2026/5/13",
            "20260513",
            "5/13/2026",
            "05-13-26",
            "13/05/2026",
            "13.05.2026",
            "46155",
        ),
        *(
            "13-May-26",
            '"May 13, 2026"',
            '"Wednesday, May 13th, 2026"',
            "2026-05-13 00:00:00",
            "5/13/2026 12:00 AM",
        ),
    ],
)
def test_every_usual_spelling_of_a_date_is_read(day):
    document = read_lines(*labelled(day, 1))
    assert (document.rows[0].start, document.warnings) == (utc("2026-05-13 04:00"), ())


@pytest.mark.parametrize(
    "day", ["2026-02-30", "0001-01-01", "9999-12-31", "13/13/2026", "soon", "12", "1e400"]
)
def test_an_impossible_date_is_refused_with_its_place(day):
    [problem] = refusal(text(*labelled(day, 1))).problems
    assert (problem.row, problem.field) == (2, "date")
    assert day in problem.message


def test_a_date_that_could_be_swapped_is_read_month_first_and_names_the_option():
    document = read_lines(*labelled("05/01/2026", 1))
    assert document.rows[0].start == utc("2026-05-01 04:00")
    assert warned(document, "day-first option")
    settled = read_lines(*labelled("05/01/2026", 1), day_first=True)
    assert (settled.rows[0].start, settled.warnings) == (utc("2026-01-05 05:00"), ())


def test_one_telling_date_settles_the_order_for_the_whole_file():
    document = read_lines(PRICE_HEADER, "01/05/2026,1,1", "13/05/2026,1,2")
    assert (document.rows[0].start, document.warnings) == (utc("2026-05-01 04:00"), ())


def test_dates_in_both_orders_are_refused():
    assert "month-first" in str(refusal(text(PRICE_HEADER, "05/13/2026,1,1", "14/05/2026,1,2")))


@pytest.mark.parametrize("label", ["24", "HE24", "24:00", "24.0"])
def test_hour_ending_24_is_the_last_hour_of_its_own_day(label):
    assert read_lines(*labelled("2026-05-13", label)).rows[0].start == utc("2026-05-14 03:00")


def test_hours_from_0_are_refused_unless_headed_as_beginnings():
    assert "hour_beginning" in str(refusal(text(*labelled("2026-05-13", 0))))
    assert by_hour(read_lines("date,Hour Beginning,lmp", "2026-05-13,0,1")) == [("04:00", 1)]


@pytest.mark.parametrize(
    "lines",
    [
        labelled("2026-11-01", "01", "02", "02X", "03"),
        labelled("2026-11-01", 1, 2, 2, 3),
        stamped("2026-11-01", "00:00", "01:00", "01:00", "02:00"),
        stamped("2026-11-01", "00:00-04:00", "01:00-04:00", "01:00-05:00", "02:00-05:00"),
        stamped("11/1/2026", "12:00 AM EDT", "1:00 AM EDT", "1:00 AM EST", "2:00 AM EST"),
        stamped("2026-11-01", "01:00", "01:00", "02:00", "03:00", heading="interval_end"),
        stamped("2026-11-01", "01:00", "02:00", "02:00", "03:00", heading="interval_end"),
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_the_repeated_autumn_hour_is_settled_by_label_offset_or_row_order(lines, order):
    assert by_hour(read_lines(lines[0], *lines[1:][::order])) == AUTUMN_HOURS


def test_row_order_settles_the_repeated_hour_for_each_location_apart():
    rows = [f"2026-11-01,2,{location},{lmp}" for location, lmp in (("a", 1), ("b", 2), ("a", 3), ("b", 4))]
    document = read_lines("date,hour_ending,location,lmp", *rows)
    assert by_hour(document) == [("05:00", 1), ("05:00", 2), ("06:00", 3), ("06:00", 4)]


def test_an_unlabelled_repeated_hour_among_shuffled_rows_is_refused():
    assert "02X" in str(refusal(text(*labelled("2026-11-01", 5, 2, 9, 1, 7, 2, 8, 3))))


def test_a_lone_time_in_the_repeated_hour_names_the_option_that_settles_it():
    lines = stamped("2026-11-01", "01:00")
    assert warned(read_lines(*lines), "repeated-hour option")
    assert by_hour(read_lines(*lines, repeated_hour="second")) == [("06:00", 1)]


def test_a_long_day_without_its_repeated_hour_is_warned_of():
    assert warned(read_lines(*labelled("2026-11-01", *range(1, 25))), "no row for the repeated one")


def test_a_long_day_may_count_its_hours_to_25():
    document = read_lines(*labelled("2026-11-01", *range(1, 26)))
    assert by_hour(document)[:4] == AUTUMN_HOURS
    assert document.rows[-1].start == utc("2026-11-02 04:00")


def test_a_long_day_with_hour_25_after_hour_2_means_it_as_the_repeated_one():
    assert by_hour(read_lines(*labelled("2026-11-01", 1, 2, 25, 3))) == AUTUMN_HOURS


@pytest.mark.parametrize("label", ["02X", "25"])
def test_an_ordinary_day_has_no_extra_hour(label):
    assert f"no hour {label}" in str(refusal(text(*labelled("2026-05-13", label))))


@pytest.mark.parametrize("labels", [(1, 3, 4), (1, 2, 4)])
def test_a_spring_day_may_lack_either_he02_or_he03(labels):
    assert by_hour(read_lines(*labelled("2026-03-08", *labels))) == [("05:00", 1), ("06:00", 2), ("07:00", 3)]


@pytest.mark.parametrize("lines", [labelled("2026-03-08", 1, 2, 3), stamped("2026-03-08", "01:00", "02:00")])
def test_the_missing_spring_hour_is_refused(lines):
    [problem] = refusal(text(*lines)).problems
    assert problem.row == 3
    assert "clocks go forward" in problem.message


def test_stamps_that_look_like_interval_ends_are_warned_of_and_the_option_moves_them():
    lines = stamped("2026-05-13", *(f"{hour:02}:00" for hour in range(1, 25)), heading="time")
    assert warned(read_lines(*lines), "interval-end option")
    document = read_lines(*lines, interval_end=True)
    assert (document.rows[0].start, document.rows[-1].start) == (
        utc("2026-05-13 04:00"),
        utc("2026-05-14 03:00"),
    )


def test_the_interval_length_is_taken_from_the_stamps():
    document = read_lines(*stamped("2026-05-13", "00:05", "00:10", heading="Interval Ending"))
    assert by_hour(document, "minutes") == [("04:00", 5), ("04:05", 5)]


def test_a_stamp_off_the_grid_is_refused():
    assert "5-minute" in str(refusal(text(*stamped("2026-05-13", "00:07"))))


def test_a_zone_comes_from_the_offset_then_the_heading_then_the_option():
    def start(clock, heading):
        return by_hour(
            read_lines(*stamped("2026-05-13", clock, heading=heading), time_zone="America/Chicago")
        )[0][0]

    assert start("08:00+02:00", "start (UTC)") == "06:00"
    assert start("08:00", "start (UTC)") == "08:00"
    assert start("08:00", "start") == "13:00"


def test_a_stamp_that_contradicts_the_rows_own_hour_is_refused():
    header = "date,hour_ending,start,lmp"
    assert by_hour(read_lines(header, "2026-05-13,1,2026-05-13T04:00:00Z,1")) == [("04:00", 1)]
    assert "own date and hour" in str(refusal(text(header, "2026-05-14,1,2026-05-13T04:00:00Z,1")))


@given(
    day=st.sampled_from([date(2026, 3, 7), date(2026, 10, 31), date(2026, 10, 24), date(2024, 2, 28)]),
    zone=st.sampled_from(["America/New_York", "America/Los_Angeles", "Europe/Berlin"]),
    minutes=st.sampled_from([15, 60]),
    layout=st.sampled_from(["%Y-%m-%d %H:%M", "%d-%b-%Y %I:%M:%S %p", "%Y-%m-%dT%H:%M:%S%z"]),
)
def test_any_run_of_local_stamps_reads_back_as_the_instants_it_came_from(day, zone, minutes, layout):
    instants = [utc(f"{day} 12:00") + timedelta(minutes=n) for n in range(0, 30 * 60, minutes)]
    lines = (f"{at.astimezone(ZoneInfo(zone)):{layout}},{n}" for n, at in enumerate(instants))
    rows = read_lines("start,lmp", *lines, time_zone=zone).rows
    assert [(row.start, row.lmp) for row in rows] == [(at, n) for n, at in enumerate(instants)]


def test_an_exports_hour_column_gives_the_date_too():
    document = read_lines("Hour,LMP ($/MWh)", "2026-11-01 HE02X,6", "2026-11-01 HE02,5", "2026-10-31 HE24,4")
    assert by_hour(document) == [("03:00", 4), ("05:00", 5), ("06:00", 6)]


@pytest.mark.parametrize(
    "lines",
    [
        ("Hour,lmp", "2026-05-01 HE01,5", "HE02,6"),
        ("date,hour,lmp", "2026-05-01,1,5", "2026-05-01,2026-05-02 HE02,6"),
    ],
)
def test_an_hour_with_no_date_or_with_two_is_refused(lines):
    assert [problem.row for problem in refusal(text(*lines)).problems] == [3]
