from datetime import date
from decimal import Decimal

import msgspec
import pytest

from core.files import Kind, LoadRow, OfferRow, ReadOptions, preview, read, read_path
from rules.errors import InvalidInput
from tests.core.files.samples import (
    OFFER_HEADER,
    PRICE_HEADER,
    by_hour,
    read_lines,
    refusal,
    text,
    utc,
    warned,
    workbook,
)

LOADS = "date,hour_ending,participant,load_mwh\n2026-05-13,1,Énergie,1250.5\n2026-05-13,2,Acme,-3.25\n"
LOAD_ROWS = [
    LoadRow(0, utc("2026-05-13 04:00"), "Énergie", Decimal("1250.5")),
    LoadRow(0, utc("2026-05-13 05:00"), "Acme", Decimal("-3.25")),
]
RESAVED = {
    **{
        name: LOADS.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
    },
    "windows line ends": LOADS.replace("\n", "\r\n").encode(),
    "old mac line ends": LOADS.replace("\n", "\r").encode(),
    "no last line end": LOADS.strip().encode(),
    "tabs": LOADS.replace(",", "\t").encode(),
    "semicolons and decimal commas": LOADS.replace(",", ";").replace(".", ",").encode(),
    "declared separator": ("sep=;\n" + LOADS.replace(",", ";")).encode(),
    "padding": LOADS.replace(",", " , ").replace("\n", ",,\n").encode(),
    "title and empty rows": ("Load, by hour, May\n\n" + LOADS.replace("\n", "\n,,,\n")).encode(),
    "units row": LOADS.replace("mwh\n", "mwh\n,1-24,,MWh\n").encode(),
    "total row": (LOADS + "Total,3,,1247.25\n").encode(),
    "joined downloads": (LOADS + "\ufeff" + LOADS).encode(),
    "other headings and order": text(
        "LOAD (MWh),Notes,Participant,Hour Ending,Date",
        '"1,250.50",a,Énergie,HE01,5/13/2026',
        "(3.25),b,Acme,02,5/13/2026",
    ),
    "kilowatt-hours": text("date,he,participant,Load kWh", "46155,1,Énergie,1250500", "46155,2,Acme,-3250"),
    "workbook": workbook(
        {
            "Notes": [["Prepared for May"]],
            "Load": [
                ["date", "hour_ending", "participant", "load_mwh"],
                [date(2026, 5, 13), 1, "Énergie", 1250.5],
                ["5/13/2026", "2", "Acme", "-3,25"],
            ],
        },
        top=3,
        left=2,
    ),
}


def price(cell, delimiter="\t", **options):
    lines = PRICE_HEADER.split(","), ["2026-05-13", "1", cell]
    return read_lines(*map(delimiter.join, lines), **options).rows[0].lmp


@pytest.mark.parametrize("name", RESAVED)
def test_a_resaved_table_gives_the_same_rows(name):
    assert read(RESAVED[name]).rows == LOAD_ROWS


def test_rows_keep_the_number_that_the_user_sees():
    assert [row.row for row in read(RESAVED["title and empty rows"]).rows] == [5, 7]
    assert [row.row for row in read(RESAVED["workbook"]).rows] == [5, 6]


def test_a_guessed_encoding_names_the_option_that_corrects_it():
    content = LOADS.replace("Énergie", "Łódź").encode("cp1250")
    assert warned(read(content), "encoding option")
    assert read(content, ReadOptions(encoding="cp1250")).rows[0].participant == "Łódź"


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *[
            (cell, "1234.5")
            for cell in ("$1,234.50", "1.234,5", "1\u202f234,50", "1'234.5", "1.2345E+03", "+1234.5")
        ],
        *[
            (cell, "-12.5")
            for cell in ("(12.50)", "-$12.50", "($12.50)", "$(12.50)", "−12.5", "12.5-", "-12,5")
        ],
        *[
            ("$ -", "0"),
            (".5", "0.5"),
            ("0.049999999999999996", "0.05"),
            ("0,125", "0.125"),
            ("1.234", "1.234"),
        ],
    ],
)
def test_every_usual_spelling_of_a_number_is_read(cell, expected):
    assert price(cell) == Decimal(expected)


@pytest.mark.parametrize(
    "cell", ["NaN", "inf", "1e999", "1e12", "1.2.3", "1,23,4", "12 5", "1_000", "5%", "--5", "."]
)
def test_what_is_not_a_sensible_number_is_refused(cell):
    with pytest.raises(InvalidInput, match="Row 2, lmp"):
        price(cell)


@pytest.mark.parametrize(("cell", "delimiter"), [("1,234", "\t"), ("1,234", ";"), ("1.234", ";")])
def test_a_mark_that_could_mean_either_is_refused_until_the_option_settles_it(cell, delimiter):
    with pytest.raises(InvalidInput, match="decimal-mark option"):
        price(cell, delimiter)
    assert {price(cell, delimiter, decimal_mark=mark) for mark in ".,"} == {Decimal("1.234"), 1234}


def test_an_unquoted_separator_in_a_number_is_refused():
    assert "more cells" in str(refusal(text(PRICE_HEADER, "2026-05-13,1,1,234.50")))


def test_an_unclosed_quotation_mark_does_not_swallow_rows():
    lines = f"{PRICE_HEADER},note", '2026-05-13,1,5,"odd', "2026-05-13,2,6,even"
    assert "quotation mark" in str(refusal(text(*lines)))


def test_every_bad_row_is_reported_at_once_with_its_column_and_value():
    problems = refusal(
        text(
            OFFER_HEADER,
            "2026-05-13,1,A,fast,9,1,1,1",
            "2026-05-13,26,B,1,9,1,1,1",
            "2026-05-13,1,,1,9,1,1,1",
        )
    ).problems
    assert [(problem.row, problem.field) for problem in problems] == [
        (2, "arr"),
        (3, "hour_ending"),
        (4, "resource"),
    ]
    assert "'fast'" in problems[0].message


def test_a_long_list_of_faults_is_cut_short_with_a_count():
    problems = refusal(text(PRICE_HEADER, *["2026-05-13,1,x"] * 1000)).problems
    assert (len(problems), problems[-1].message) == (201, "800 more problems are not listed.")


def test_a_missing_column_is_named_even_where_the_rest_would_pass_for_prices():
    [problem] = refusal(text(OFFER_HEADER.replace("arr,", ""), "2026-05-13,1,A,9,1,1,1")).problems
    assert (problem.code, problem.field) == ("missing_column", "arr")


def test_a_column_given_twice_is_refused_until_one_is_picked():
    lines = "date,hour_ending,LMP (day-ahead),LMP (real-time)", "2026-05-13,1,5,6"
    assert "More than one column" in str(refusal(text(*lines)))
    assert read_lines(*lines, columns={"lmp": "LMP (real-time)"}).rows[0].lmp == 6


def test_a_misspelt_optional_column_is_warned_of():
    assert warned(read_lines(f"{OFFER_HEADER},ito_prise", "2026-05-13,1,A,1,9,1,1,1,4"), "ito_price")


@pytest.mark.parametrize("heading", ["lmp ($/kWh)", "lmp (cents)", "load (GWh)"])
def test_a_unit_that_is_not_converted_is_refused(heading):
    assert "another unit" in str(refusal(text(f"date,hour_ending,{heading}", "2026-05-13,1,0.04")))


def test_data_above_the_header_is_warned_of():
    assert warned(read_lines("2026-05-13,1,5", PRICE_HEADER, "2026-05-13,2,6"), "Row 1 is above the header")


def test_an_extra_timestamp_column_does_not_move_an_offer():
    [row] = read_lines(f"{OFFER_HEADER},Timestamp", "2026-05-13,1,A,5,9,1,1,1,2026-05-12 09:00").rows
    assert row.start == utc("2026-05-13 04:00")


def test_a_mapping_meant_for_another_file_is_let_pass_but_an_unknown_name_is_not():
    lines = PRICE_HEADER, "2026-05-13,1,5"
    assert by_hour(read_lines(*lines, columns={"actual_mw": "U1.NET"})) == [("04:00", 5)]
    assert "not one of our columns" in str(refusal(text(*lines), columns={"cost": "lmp"}))


@pytest.mark.parametrize("cell", ["95", "0.95", "95%"])
def test_a_score_headed_as_a_percentage_is_a_fraction_however_it_was_saved(cell):
    header = "date,hour_ending,resource,signal,mw,Score (%),capability_price"
    assert read_lines(header, f"2026-05-13,1,A,D,10,{cell},4").rows[0].score == Decimal("0.95")


def test_overlapping_downloads_are_sorted_and_their_duplicates_dropped():
    document = read_lines(PRICE_HEADER, "2026-05-13,2,-6", "2026-05-13,1,5", "2026-05-13,2,-6.00")
    assert by_hour(document) == [("04:00", 5), ("05:00", -6)]
    assert warned(document, "duplicates of earlier rows: row 4")


def test_two_values_for_one_hour_are_refused_with_both_rows():
    [problem] = refusal(text(PRICE_HEADER, "2026-05-13,1,5", "2026-05-13,1,6")).problems
    assert problem.row == 3
    assert "Row 2" in problem.message


def test_a_final_price_replaces_a_preliminary_one():
    document = read_lines(f"{PRICE_HEADER},status", "2026-05-13,1,5,Final", "2026-05-13,1,6,Preliminary")
    assert by_hour(document) == [("04:00", 5)]


def test_a_blank_price_is_absent_not_zero():
    document = read_lines(f"{PRICE_HEADER},load_mwh", "2026-05-13,1,,900", "2026-05-13,2,0,n/a")
    assert [(row.lmp, row.load_mwh) for row in document.rows] == [(None, 900), (0, None)]
    assert warned(document, "lmp has no value in row 2")


def test_a_download_cut_off_in_a_row_is_refused():
    assert "cut off" in str(
        refusal(text(f"{PRICE_HEADER},load_mwh", "2026-05-13,1,5,900") + b"2026-05-13,2,6")
    )


def test_a_download_cut_off_in_its_last_number_is_warned_of():
    content = text(PRICE_HEADER, *(f"2026-05-13,{hour},35.25" for hour in range(1, 6)))
    assert warned(read(content[:-5]), "cut off")


def test_an_offer_takes_the_documented_defaults():
    [row] = read_lines(OFFER_HEADER, "2026-05-13,,A,5,375,225,12,0.2").rows_of(OfferRow)
    assert (row.day, row.start, row.type, row.available) == (date(2026, 5, 13), None, None, True)
    assert (row.ito_price, row.service_factor, row.derate_factor, row.opportunity_cost) == (0, 10, 1, 0)


def test_an_hourly_offer_may_be_only_physical_or_only_financial():
    physical, financial = read_lines(
        OFFER_HEADER, "2026-05-13,1,A,5,375,225,,", "2026-05-13,2,A,,,,12,0.2"
    ).rows
    assert (physical.available, physical.capacity_price, physical.ito_price) == (True, None, None)
    assert (financial.available, financial.arr_mw_per_min, financial.ito_price) == (None, None, 0)


@pytest.mark.parametrize(
    "row", ["2026-05-13,,A,5,375,225,,", "2026-05-13,1,A,5,,225,1,1", "2026-05-13,1,A,,,,,"]
)
def test_any_other_blank_in_an_offer_is_refused(row):
    assert "blank" in str(refusal(text(OFFER_HEADER, row)))


def test_an_unknown_word_is_refused_with_the_known_ones():
    message = str(refusal(text(f"{OFFER_HEADER},type,available", "2026-05-13,1,A,5,9,1,1,1,boat,-1")))
    assert "atrr, dard, demand_response, generator" in message
    assert "no, yes" in message


def test_a_score_may_be_a_percentage_but_not_a_bare_95():
    header = "date,hour_ending,resource,signal,mw,score,capability_price"
    [row] = read_lines(header, "2026-05-13,1,A,RegD,10,95%,4").expect(Kind.PJM_OFFERS).rows
    assert (row.signal, row.score, row.self_scheduled) == ("D", Decimal("0.95"), False)
    assert "above 1" in str(refusal(text(header, "2026-05-13,1,A,RegD,10,95,4")))


def test_our_own_energy_steps_are_running_totals():
    header = "date,resource,eco_min,eco_max,mw_1,price_1,mw_2,price_2"
    assert read_lines(header, "2026-05-13,A,50,200,120,20,200,30").rows[0].steps == ((120, 20), (200, 30))
    assert "running totals" in str(refusal(text(header, "2026-05-13,A,50,200,120,20,80,30")))


def test_a_file_of_another_kind_is_refused_by_expect():
    with pytest.raises(InvalidInput, match="holds load obligations, but offers"):
        read(LOADS.encode()).expect(Kind.OFFERS)


def test_a_path_that_is_not_there_is_a_clear_error(tmp_path):
    with pytest.raises(InvalidInput, match=r"absent\.csv cannot be opened"):
        read_path(tmp_path / "absent.csv")


def test_options_survive_json_and_refuse_an_unknown_zone_or_encoding():
    options = ReadOptions(
        time_zone="UTC", columns={"time": "T"}, unit="kW", flip_columns=("a",), kind=Kind.SIGNAL
    )
    assert msgspec.json.decode(msgspec.json.encode(options), type=ReadOptions) == options
    with pytest.raises(InvalidInput, match="not a time zone"):
        ReadOptions(time_zone="America")
    with pytest.raises(InvalidInput, match="not a text encoding"):
        ReadOptions(encoding="zip")


def test_a_preview_lists_the_columns_of_a_file_that_is_not_recognised():
    shown = preview(
        text("Plant export", "Stamp;U1.SP;U1.NET", "2026-05-13 00:00;1;Bad", "2026-05-13 00:01;2")
    )
    assert (shown.headings, shown.kind) == (["Stamp", "U1.SP", "U1.NET"], None)
    assert shown.rows == [["2026-05-13 00:00", "1", "Bad"], ["2026-05-13 00:01", "2", ""]]


def test_a_preview_suggests_the_columns_that_it_knows():
    shown = preview(text("Timestamp,Setpoint,U1.NET", "2026-05-13 00:00,1,2"))
    assert (shown.kind, shown.columns) == (Kind.TELEMETRY, {"time": "Timestamp", "setpoint_mw": "Setpoint"})


def test_a_total_row_is_not_a_unit():
    document = read_lines("resource,eco_min,eco_max,price,ramp_rate", "A,0,9,30,5", "Total,0,9,30,5")
    assert [row.resource for row in document.rows] == ["A"]
