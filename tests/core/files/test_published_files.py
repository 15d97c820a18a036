"""The real files, each compared with a plain reading of it by the csv and json modules."""

import csv
import json
from collections import Counter
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import accumulate

import pytest

from core.files import Kind, read, read_path
from rules.errors import InvalidInput
from tests.core.files.samples import refusal, utc, warned
from tests.shared_data import shared_file

HOUR = timedelta(hours=1)


def raw_rows(name):
    with shared_file(f"data/{name}").open(newline="") as stream:
        return list(csv.reader(stream))


def document_of(name):
    return read_path(shared_file(f"data/{name}"))


def hours_from(first, count):
    return [utc(first) + n * HOUR for n in range(count)]


def test_the_smd_report_gives_real_time_load_and_prices_for_every_hour():
    name = "isone/smd_hourly_2023_JanFeb_ISO_NE_CA.csv"
    header, *raw = raw_rows(name)
    document = document_of(name)
    assert (document.kind, document.warnings) == (Kind.SYSTEM_DATA, ())
    assert [row.start for row in document.rows] == hours_from("2023-01-01 05:00", 59 * 24)
    for field, heading in {
        "load_mwh": "RT_Demand",
        "lmp": "RT_LMP",
        "energy_component": "RT_EC",
        "capacity_price": "Reg_Capacity_Price",
        "service_price": "Reg_Service_Price",
    }.items():
        expected = [float(cells[header.index(heading)]) for cells in raw]
        assert [float(getattr(row, field)) for row in document.rows] == pytest.approx(expected, rel=1e-13)


def test_the_smd_report_is_placed_rightly_on_both_clock_change_days():
    document = document_of("isone/smd_hourly_2025_DST_rows_ISO_NE_CA.csv")
    assert [row.start for row in document.rows] == [
        *hours_from("2025-03-09 05:00", 5),
        utc("2025-03-10 03:00"),
        *hours_from("2025-11-02 04:00", 5),
        utc("2025-11-03 04:00"),
    ]
    assert document.rows[8].load_mwh == Decimal("9761.262")
    assert document.warnings == ()


def test_iso_express_hourly_load_is_read_month_first_without_a_warning():
    name = "isone/rt_hourlysysload_20181002_20181009.csv"
    document = document_of(name)
    assert [row.start for row in document.rows] == hours_from("2018-10-02 10:00", 168)
    assert [row.load_mwh for row in document.rows] == [Decimal(c[3]) for c in raw_rows(name) if c[0] == "D"]
    assert document.warnings == ()


def test_the_energy_offer_reports_segment_widths_become_running_totals():
    name = "isone/hbrealtimeenergyoffer_20250626_first120assets.csv"
    expected = {}
    for cells in raw_rows(name):
        if cells[0] == "D":
            prices, widths = ([Decimal(cell) for cell in cells[at:33:2] if cell] for at in (13, 14))
            start = utc("2025-06-26 03:00") + int(cells[2]) * HOUR
            steps = tuple(zip(accumulate(widths), prices, strict=True))
            expected[start, cells[4]] = (
                Decimal(cells[8]),
                Decimal(cells[7]),
                steps,
                cells[35] != "UNAVAILABLE",
            )
    document = document_of(name)
    assert len(document.rows) == 2880
    assert {
        (row.start, row.resource): (row.eco_min_mw, row.eco_max_mw, row.steps, row.available)
        for row in document.rows
    } == expected


def test_the_load_obligation_report_is_totalled_by_hour_and_made_positive():
    name = "isone/sd_rtload_sample.csv"
    totals = Counter()
    for cells in raw_rows(name):
        if cells[0] == "D":
            totals[int(cells[1])] -= Decimal(cells[10])
    document = document_of(name)
    assert [row.start for row in document.rows] == hours_from("2017-06-01 04:00", 24)
    assert [row.load_mwh for row in document.rows] == [totals[hour] for hour in range(1, 25)]
    assert {row.participant for row in document.rows} == {"VIU2"}


@pytest.mark.parametrize(
    ("name", "location"),
    [("ws_hourlysysload_day_20241103", ""), ("ws_realtimehourlydemand_day_20241103_location_4001", "4001")],
)
def test_a_web_service_reply_gives_all_25_hours_of_the_long_day(name, location):
    reply = json.loads(shared_file(f"data/isone/{name}.json").read_text(), parse_float=Decimal)
    [[items]] = [wrapper.values() for wrapper in reply.values()]
    document = document_of(f"isone/{name}.json")
    assert [row.start for row in document.rows] == hours_from("2024-11-03 04:00", 25)
    assert [row.load_mwh for row in document.rows] == [item["Load"] for item in items]
    assert {(row.location, row.minutes) for row in document.rows} == {(location, 60)}


def test_five_minute_prices_keep_their_locations():
    name = "isone/ws_fiveminutelmp_current_20260727.json"
    items = json.loads(shared_file(f"data/{name}").read_text(), parse_float=Decimal)["FiveMinLmps"][
        "FiveMinLmp"
    ]
    rows = document_of(name).rows
    assert {row.location: row.lmp for row in rows} == {i["Location"]["@LocId"]: i["LmpTotal"] for i in items}
    assert {(row.start, row.minutes) for row in rows} == {(utc("2026-07-27 21:25"), 5)}


def test_an_empty_reply_has_no_rows_and_says_so():
    document = document_of("isone/ws_empty_response.json")
    assert (document.kind, document.rows) == (Kind.SYSTEM_DATA, [])
    assert warned(document, "empty")


def test_data_miner_prices_are_placed_by_their_utc_column():
    name = "pjm/regulation_market_results_2022-07.csv"
    document = document_of(name)
    assert [row.start for row in document.rows] == hours_from("2022-07-01 04:00", 744)
    assert [(row.capacity_price, row.service_price) for row in document.rows] == [
        (Decimal(cells[6]), Decimal(cells[7])) for cells in raw_rows(name)[1:]
    ]
    assert document.warnings == ()


@pytest.mark.parametrize(
    "name", ["regd_2020-07-16", "rega_2017-08-01_1600-2400", "regd_2017-08-01_1600_to_08-02_1500"]
)
def test_pjm_signals_are_read_sample_for_sample(name):
    raw = raw_rows(f"pjm/{name}.csv")[1:]
    signal = document_of(f"pjm/{name}.csv").signal
    assert signal.time_ms.tolist() == [
        datetime.fromisoformat(f"{at}-04:00").timestamp() * 1000 for at, _ in raw
    ]
    assert signal.values.tolist() == [float(value) for _, value in raw]
    assert not signal.is_ace


def test_the_webinar_telemetry_is_read_sample_for_sample():
    name = "isone/regmon_figure6_telemetry.csv"
    times, setpoints, actuals, flags = zip(*raw_rows(name)[1:], strict=True)
    readings = document_of(name).telemetry[""]
    assert readings.time_ms.tolist() == [datetime.fromisoformat(at).timestamp() * 1000 for at in times]
    assert readings.setpoint_mw.tolist() == list(map(float, setpoints))
    assert readings.actual_mw.tolist() == list(map(float, actuals))
    assert readings.on_regulation.tolist() == [flag == "1" for flag in flags]


def test_a_table_of_no_known_format_is_refused_with_its_headings():
    assert "'nse_high'" in str(refusal(shared_file("data/isone/regmon_figure6_envelopes.csv").read_bytes()))


def test_a_report_cut_off_anywhere_is_refused_or_warned_of():
    whole = shared_file("data/isone/rt_hourlysysload_20181002_20181009.csv").read_bytes()
    for length in range(1000, 1070):
        try:
            assert warned(read(whole[:length]), "cut off")
        except InvalidInput as refused:
            assert "cut off" in str(refused)  # noqa: PT017
