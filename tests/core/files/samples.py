"""Small ways to make files and to look at what was read."""

import io
from datetime import UTC, date, datetime, time

import pytest
import xlsxwriter

from core.files import ReadOptions, read
from rules.errors import InvalidInput

OFFER_HEADER = "date,hour_ending,resource,arr,high_limit,low_limit,capacity_price,service_price"
PRICE_HEADER = "date,hour_ending,lmp"
TELEMETRY_HEADER = "time,setpoint_mw,actual_mw"


def text(*lines):
    return "".join(f"{line}\n" for line in lines).encode()


def read_lines(*lines, **options):
    return read(text(*lines), ReadOptions(**options))


def refusal(content, **options):
    with pytest.raises(InvalidInput) as refused:
        read(content, ReadOptions(**options))
    return refused.value


def utc(stamp):
    return datetime.fromisoformat(stamp).replace(tzinfo=UTC)


def by_hour(document, name="lmp"):
    """Each row's UTC clock time with one of its values."""
    return [(f"{row.start:%H:%M}", getattr(row, name)) for row in document.rows]


def warned(document, words):
    return any(words in warning for warning in document.warnings)


def workbook(sheets, top=0, left=0):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        styles = {
            datetime: book.add_format({"num_format": "m/d/yyyy h:mm:ss"}),
            date: book.add_format({"num_format": "m/d/yyyy"}),
            time: book.add_format({"num_format": "h:mm:ss"}),
        }
        for name, rows in sheets.items():
            page = book.add_worksheet(name)
            for line, row in enumerate(rows, top):
                for column, value in enumerate(row, left):
                    page.write(line, column, value, styles.get(type(value)))
    return content.getvalue()
