"""Write tables as CSV and xlsx that are safe to open and that read back unchanged."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime
from decimal import Decimal
from itertools import product
from typing import Any

from core.files.document import Kind
from rules.errors import InvalidInput
from rules.operating_day import DayType

_FORMULA = re.compile(r"'*(?:\s*[-=+@\uff1d\uff0b\uff0d\uff20]|[\t\r\n])")
_SHEET_ROWS = 1_048_576
# A workbook must say when it was created. With a fixed time, the same rows always give the same file.
_CREATED_AT = datetime(2000, 1, 1, tzinfo=UTC)


def escape_formula(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run.

    >>> escape_formula("=1+1"), unescape_formula("'=1+1"), escape_formula("O'Hare")
    ("'=1+1", '=1+1', "O'Hare")
    """
    return f"'{text}" if _FORMULA.match(text) else text


def unescape_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def to_csv(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    """UTF-8, with a byte-order mark only where Excel needs one to show the text properly."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_as_text, headings))
    writer.writerows(map(_as_text, row) for row in rows)
    content = text.getvalue()
    return content.encode("utf-8" if content.isascii() else "utf-8-sig", "replace")


def _as_text(value: object) -> str:
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, date):
        return value.isoformat().replace("+00:00", "Z")
    return str(value) if isinstance(value, int | float) else escape_formula(str(value))


def to_xlsx(headings: Sequence[str], rows: Iterable[Sequence[object]], sheet: str = "Data") -> bytes:
    """A workbook of one sheet. A time is written as text, because a spreadsheet's own has no offset."""
    import xlsxwriter  # noqa: PLC0415

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"constant_memory": True, "default_date_format": "yyyy-mm-dd"}) as book:
        book.set_properties({"created": _CREATED_AT})
        page = book.add_worksheet(re.sub(r"[\[\]:*?/\\']", " ", sheet)[:31].strip() or "Data")
        page.freeze_panes(1, 0)
        bold = book.add_format({"bold": True})
        for column, heading in enumerate(headings):
            page.set_column(column, column, max(len(heading) + 2, 12))
            page.write_string(0, column, str(heading), bold)
        for line, row in enumerate(rows, 1):
            if line == _SHEET_ROWS:
                message = f"A sheet holds {_SHEET_ROWS - 1:,} rows at most. Export CSV, or a shorter period."
                raise InvalidInput.because("too_large", message)
            for column, value in enumerate(row):
                _write_cell(page, line, column, value)
    return content.getvalue()


def _write_cell(page: Any, line: int, column: int, value: object) -> None:
    if isinstance(value, bool):
        page.write_boolean(line, column, value)
    elif isinstance(value, int | float | Decimal) and math.isfinite(value):
        page.write_number(line, column, float(value))
    elif isinstance(value, date) and not isinstance(value, datetime):
        page.write_datetime(line, column, value)
    elif isinstance(value, str):
        # A string cell never runs. Only a leading apostrophe needs guarding, from the reader.
        page.write_string(line, column, escape_formula(value) if value.startswith("'") else str(value))
    elif text := _as_text(value):
        page.write_string(line, column, text)


_TEMPLATES = {
    Kind.OFFERS: """
        date,hour_ending,resource,available,arr,high_limit,low_limit,capacity_price,ito_price,service_price
        2026-05-01,,BATTERY1,true,60,20,-20,8.00,4.00,0.05
        2026-05-01,18,BATTERY1,true,60,10,-10,12.50,4.00,0.05""",
    Kind.LEGACY_OFFERS: """
        date,hour_ending,resource,available,arr,high_limit,low_limit,price
        2026-05-01,,GAS1,true,5,375,225,12.50
        2026-05-01,18,GAS1,true,5,350,250,""",
    Kind.PJM_OFFERS: """
        date,hour_ending,resource,available,signal,mw,capability_price,performance_price,self_scheduled
        2026-05-01,,BATTERY1,true,RegD,20,4.00,0.10,false
        2026-05-01,18,BATTERY1,true,RegD,10,,,true""",
    Kind.REQUIREMENTS: """
        date,hour_ending,capacity_mw,service_mw,energy_price
        2026-05-01,1,65,700,40.00
        2026-05-01,2,60,650,38.50""",
    Kind.REQUIREMENT_SCHEDULE: "month,day_type,hour_ending,capacity_mw,service_mw "
    + " ".join(
        f"{month},{day_type},{hour},65,700"
        for month, day_type, hour in product(range(1, 13), DayType, range(1, 25))
    ),
    Kind.SYSTEM_DATA: """
        date,hour_ending,location,load_mwh,lmp,energy_component,capacity_price,service_price,final
        2026-05-01,1,,10250.5,36.99,36.93,24.25,0.05,true
        2026-05-01,2,,9840.0,33.45,33.39,18.70,0.05,true""",
    Kind.LOAD_OBLIGATIONS: """
        date,hour_ending,participant,load_mwh
        2026-05-01,1,UTILITY1,1250.5
        2026-05-01,1,UTILITY2,830.0""",
    Kind.ENERGY_OFFERS: """
        date,hour_ending,resource,eco_min,eco_max,mw_1,price_1,mw_2,price_2,mw_3,price_3
        2026-05-01,,GAS1,100,400,200,28.00,300,34.50,400,47.00
        2026-05-01,18,GAS1,100,400,250,31.00,400,52.00,,""",
    Kind.UNITS: """
        resource,eco_min,eco_max,price,ramp_rate
        GAS1,100,400,34.50,5
        HYDRO1,0,150,12.00,30""",
    Kind.PAYMENTS: """
        date,hour_ending,resource,capacity_credit,service_credit,make_whole,total
        2026-05-01,1,BATTERY1,270.00,45.00,0.00,315.00
        2026-05-01,2,BATTERY1,245.50,38.25,12.00,295.75""",
    Kind.TELEMETRY: """
        time,setpoint_mw,actual_mw,on_regulation
        2026-05-01T00:00:00-04:00,5.0,4.8,true
        2026-05-01T00:00:04-04:00,6.5,5.1,true""",
    Kind.SIGNAL: """
        time,signal
        2026-05-01T00:00:00-04:00,-0.25
        2026-05-01T00:00:02-04:00,-0.31""",
}


def template(kind: Kind) -> tuple[list[str], list[list[object]]]:
    """The headings of one of our own tables and a few example rows, ready for `to_csv` or `to_xlsx`."""
    headings, *rows = (line.split(",") for line in _TEMPLATES[kind].split())
    return headings, [[_example_value(cell) for cell in row] for row in rows]


def _example_value(cell: str) -> object:
    if re.fullmatch(r"-?[\d.]+", cell):
        return Decimal(cell)
    return date.fromisoformat(cell) if re.fullmatch(r"[-\d]{10}", cell) else cell or None
