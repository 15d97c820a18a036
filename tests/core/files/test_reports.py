"""The published formats of which there is no real sample, written here from their descriptions."""

import json
from calendar import month_abbr
from datetime import date, time
from decimal import Decimal

import pytest

from core.files import Kind, ReadOptions, read
from rules.operating_day import DayType
from tests.core.files.samples import by_hour, read_lines, refusal, text, utc, warned, workbook

FIVE_MINUTE = (
    '"H","Local Time","Regulation Service Clearing Price","Regulation Capacity Clearing Price"',
    '"H","Date","$","$"',
)
SMD = ["Date", "Hr_End", "RT_Demand", "RT_LMP", "RT_EC", "Reg_Service_Price", "Reg_Capacity_Price"]


def smd_day(day, hours):
    return read_lines(",".join(SMD), *(f"{day},{hour},{hour},1,1,0,0" for hour in hours))


def test_five_minute_regulation_prices_start_a_second_before_their_stamp():
    document = read_lines(
        '"C","Final prices"', *FIVE_MINUTE, '"D","11/17/2026 00:05:01",0.25,18.5', '"T","1 lines"'
    )
    [row] = document.rows
    assert (row.start, row.minutes, row.final) == (utc("2026-11-17 05:05"), 5, True)
    assert (row.capacity_price, row.service_price) == (Decimal("18.5"), Decimal("0.25"))
    assert document.warnings == ()


@pytest.mark.parametrize("order", [1, -1])
def test_a_final_section_replaces_a_preliminary_one_wherever_it_stands(order):
    sections = [
        [f"C,{title} prices", *FIVE_MINUTE, f"D,11/17/2026 00:05:01,0.25,{price}", "T,1 lines"]
        for title, price in (("Preliminary", 99), ("Final", 18))
    ]
    document = read_lines(*(line for section in sections[::order] for line in section))
    assert [(row.capacity_price, row.final) for row in document.rows] == [(18, True)]
    assert warned(document, "replaced")


def test_five_minute_lmps_take_their_date_from_a_comment():
    document = read_lines(
        "C,Report for: 11/03/2026 - 11/03/2026",
        "C,Report generated: 11/09/2026 06:00:00 EST",
        "H,Location ID,Local Time,Energy Component,Congestion Component,Loss Component,LMP",
        "D,4000,23:55,30,0,-35.5,-5.5",
        "T,1 lines",
    )
    [row] = document.rows
    assert (row.start, row.minutes, row.location) == (utc("2026-11-04 04:55"), 5, "4000")
    assert (row.lmp, row.energy_component) == (Decimal("-5.5"), 30)


def test_five_minute_lmps_without_their_comment_are_refused():
    lines = "H,Location ID,Local Time,Energy Component,LMP", "D,4000,23:55,30,31", "T,1 lines"
    assert "no date" in str(refusal(text(*lines)))


def test_the_regulation_offer_report_gives_offers():
    document = read_lines(
        "H,Day,Hour Ending,Masked Lead Participant ID,Masked Asset ID,Regulation Low Limit,"
        "Regulation High Limit,Regulation Status,Automatic Response Rate,Regulation Service Offer Price,"
        "Regulation Capacity Offer Price,Regulation Inter-Temporal Opportunity Cost",
        "D,05/01/2026,08,111,222,100,200,UNAVAILABLE,12.5,0.2,14,3",
        "T,1 lines",
    )
    [row] = document.expect(Kind.OFFERS).rows
    assert (row.start, row.resource, row.available) == (utc("2026-05-01 11:00"), "222", False)
    assert (row.low_limit_mw, row.high_limit_mw, row.arr_mw_per_min) == (100, 200, Decimal("12.5"))
    assert (row.service_price, row.capacity_price, row.ito_price) == (Decimal("0.2"), 14, 3)
    assert document.warnings == ()


def test_a_trailer_that_disagrees_is_a_warning():
    assert warned(read_lines(*FIVE_MINUTE, "D,11/17/2026 00:05:01,1,2", "T,288 lines"), "counts 288")


def test_a_section_of_something_else_is_left_out_with_a_warning():
    document = read_lines(*FIVE_MINUTE, "D,11/17/2026 00:05:01,1,2", "H,Note,Author", "D,a,b", "T,2 lines")
    assert len(document.rows) == 1
    assert warned(document, "section at row 4")


def test_a_report_saved_day_first_is_told_by_its_consecutive_days():
    lines = "H,Date,Hour Ending,Total Load", "D,02/10/2018,24,1", "D,03/10/2018,01,2", "T,2 lines"
    document = read_lines(*lines)
    assert [row.start for row in document.rows] == [utc("2018-10-03 03:00"), utc("2018-10-03 04:00")]
    assert warned(document, "month-first option")


def test_an_impossible_hour_in_a_report_with_doubtful_dates_names_the_day_first_option():
    assert "day-first option" in str(refusal(text(",".join(SMD), "02/11/2025,02X,1,1,1,0,0")))


def test_a_users_own_hourly_lmps_are_not_taken_for_the_five_minute_report():
    assert by_hour(read_lines("Local Time,LMP", "2026-05-13 00:00,5"), "minutes") == [("04:00", 60)]


@pytest.mark.parametrize("day", ["10/02/2018", "02/10/2018"])
def test_a_reports_comment_settles_the_order_of_its_one_date(day):
    document = read_lines("C,Report for: 10/02/2018", "H,Date,Hour Ending,Total Load", f"D,{day},1,5", "T,1")
    assert (document.rows[0].start, document.warnings) == (utc("2018-10-02 04:00"), ())


def test_a_report_stays_in_eastern_time_whatever_the_option():
    document = read_lines(",".join(SMD), "2023-01-01,1,1,1,1,0,0", time_zone="UTC")
    assert document.rows[0].start == utc("2023-01-01 05:00")


def test_an_old_smd_spring_day_loses_its_averaged_hour():
    document = smd_day("2015-03-08", range(1, 25))
    assert len(document.rows) == 23
    assert by_hour(document, "load_mwh")[:3] == [("05:00", 1), ("06:00", 3), ("07:00", 4)]
    assert warned(document, "dropped")


def test_an_old_smd_autumn_day_uses_he02_twice():
    document = smd_day("2015-11-01", range(1, 25))
    assert len(document.rows) == 25
    assert by_hour(document, "load_mwh")[:4] == [("04:00", 1), ("05:00", 2), ("06:00", 2), ("07:00", 3)]
    assert warned(document, "both")


def test_an_smd_report_without_a_usual_column_says_so():
    assert warned(read_lines(",".join(SMD[:-1]), "2023-01-01,1,1,1,1,0"), "capacity_price")


def test_the_smd_workbook_is_read_from_its_system_sheet_unless_another_is_chosen():
    sheets = {"Notes": [["Date", "the operating day"], ["Hr_End", "its hour"]]}
    sheets |= {
        name: [SMD, [date(2023, 1, 1), "01", load, 1, 1, 0, 0]]
        for name, load in (("ME", 9), ("ISO NE CA", 99))
    }
    assert [(row.location, row.load_mwh) for row in read(workbook(sheets)).rows] == [("", 99)]
    chosen = read(workbook(sheets), ReadOptions(sheet="me"))
    assert [(row.location, row.load_mwh) for row in chosen.rows] == [("ME", 9)]
    assert "'ISO NE CA'" in str(refusal(workbook(sheets), sheet="VT"))


@pytest.mark.parametrize(("name", "minutes"), [("FiveMinRcp", 5), ("HourlyRcp", 60)])
def test_a_lone_object_stands_for_a_list_of_regulation_prices(name, minutes):
    item = {
        "BeginDate": "2026-05-01T00:00:00.000-04:00",
        "RegServiceClearingPrice": 0.1,
        "RegCapacityClearingPrice": 7,
    }
    [row] = read(json.dumps({f"{name}s": {name: item}}).encode()).rows
    assert (row.start, row.minutes) == (utc("2026-05-01 04:00"), minutes)
    assert (row.capacity_price, row.service_price) == (7, Decimal("0.1"))


def test_day_ahead_demand_is_not_taken_for_real_time_load():
    reply = {"HourlyDaDemands": {"HourlyDaDemand": [{"BeginDate": "2026-05-01T00:00:00-04:00", "Load": 1}]}}
    assert "HourlyRtDemands" in str(refusal(json.dumps(reply).encode()))


def test_data_miner_rows_of_other_services_are_passed_over():
    document = read_lines(
        "datetime_beginning_utc,locale,service,reg_ccp,reg_pcp",
        "7/1/2022 4:00:00 AM,PJM_RTO,SR,0,0",
        "7/1/2022 4:00:00 AM,PJM_RTO,REG,20,1",
    )
    assert by_hour(document, "capacity_price") == [("04:00", 20)]


def test_data_miner_rows_without_the_utc_column_are_in_eastern_time():
    document = read_lines("datetime_beginning_ept,reg_ccp,reg_pcp", "7/1/2022 1:00:00 PM,20,1")
    assert by_hour(document, "capacity_price") == [("17:00", 20)]


def requirement_grid(base, merged):
    rows = [["Regulation requirement"], ["", "", "Month"], ["Day type", "HE", *month_abbr[1:]]]
    for n, day_type in enumerate(("week", "sat", "sun")):
        for hour in range(1, 25):
            label = "" if merged and hour > 1 else day_type
            rows.append([label, hour, *(base + 10_000 * n + 100 * hour + month for month in range(1, 13))])
    return rows


@pytest.mark.parametrize("merged", [False, True])
def test_the_requirement_workbook_joins_its_two_sheets(merged):
    sheets = {
        "2026 Reg Service Reqmnt": requirement_grid(0.5, merged),
        "Reg Cap Reqmnt": requirement_grid(0, merged),
    }
    rows = read(workbook(sheets, left=1)).expect(Kind.REQUIREMENT_SCHEDULE).rows
    assert len(rows) == 12 * 3 * 24
    [row] = [row for row in rows if (row.month, row.day_type, row.hour_ending) == (7, DayType.SATURDAY, 18)]
    assert (row.capacity_mw, row.service_mw) == (11807, Decimal("11807.5"))


def test_a_requirement_workbook_with_one_sheet_is_refused():
    assert "Reg Service Reqmnt" in str(refusal(workbook({"Reg Cap Reqmnt": requirement_grid(0, False)})))


def test_a_pjm_signal_workbook_has_a_column_for_each_day():
    rows = [
        ["", date(2020, 7, 1), date(2020, 7, 2)],
        [time(0, 0, 0), 0.1, 0.3],
        [time(23, 59, 58), 0.2, 0.4],
        [time(0, 0, 0), 0.3, 0.5],
    ]
    signal = read(workbook({"Dynamic": rows})).signal
    assert signal.values.tolist() == [0.1, 0.2, 0.3, 0.4]
    first_ms = utc("2020-07-01 04:00").timestamp() * 1000
    assert (signal.time_ms - first_ms).tolist() == [0, 86_398_000, 86_400_000, 172_798_000]


def test_a_requirement_workbook_may_have_its_columns_in_another_order_and_a_total():
    def grid(base):
        months = range(12, 0, -1)
        return [
            [*(month_abbr[month] for month in months), "Hour Ending", "Day"],
            [*(base + month for month in months), 7, "sat"],
            [*(999 for _ in months), "", "Total"],
        ]

    document = read(workbook({"Reg Cap Reqmnt": grid(60), "Reg Service Reqmnt": grid(600)}))

    assert [
        (row.month, row.day_type, row.hour_ending, row.capacity_mw, row.service_mw) for row in document.rows
    ] == [(month, "saturday", 7, 60 + month, 600 + month) for month in range(1, 13)]


def test_a_units_row_in_a_report_needs_no_tag():
    content = text("H,Date,Hour Ending,Total Load", ",,,kWh", "D,05/13/2026,01,2500", "T,1")

    assert read(content).rows[0].load_mwh == 2.5
