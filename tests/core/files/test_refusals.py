"""Files that are not data, are too large, or are damaged at random."""

import io
import subprocess
import sys
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.files import Kind, ReadOptions, limits, preview, read, read_path
from core.files.writing import template, to_csv, to_xlsx
from rules.errors import InvalidInput
from tests.core.files.samples import PRICE_HEADER, TELEMETRY_HEADER, refusal, text

SHEET = "xl/worksheets/sheet1.xml"
WORKBOOK = to_xlsx(*template(Kind.UNITS))


def with_sheet(change):
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(WORKBOOK)) as old,
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == SHEET else old.read(name))
    return content.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"<!DOCTYPE html><html><head><title>403 Forbidden</title>", "403 Forbidden"),
        (b"Service Unavailable", "Service Unavailable"),
        (b'{"error": "Unauthorized"}', "Unauthorized"),
        (b'{"HourlyRcps": {"HourlyRcp": [{"BeginDate": "2026', "cut off"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "xls"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not text"),
        (WORKBOOK[:-300], "cut off"),
        (b"[" * 100_000, "nested"),
        (b"<a>" * 100_000, "XML"),
        (b"a," * 100_000, "characters in a line"),
        (text("a," * 2000), "columns"),
        (b"[" + b"[]," * limits.MAX_JSON_VALUES, "JSON values"),
        (text(PRICE_HEADER) + b"\n" * limits.MAX_TABLE_ROWS, "rows in a table"),
        (text(TELEMETRY_HEADER) + b"\n" * limits.MAX_LINES, "lines"),
        (with_sheet(lambda xml: xml + b" " * 20_000_000), "unpacked"),
        (with_sheet(lambda xml: xml.replace(b'r="E3"', b'r="XFD1048576"')), "cells in a sheet"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_a_readable_table_is_refused_with_the_cause(content, words):
    assert words in str(refusal(content))


def test_a_file_over_the_byte_limit_is_refused_by_its_size(tmp_path):
    with (path := tmp_path / "huge.csv").open("wb") as stream:
        stream.truncate(limits.MAX_BYTES + 1)
    with pytest.raises(InvalidInput, match="400,000,000 bytes"):
        read_path(path)


def test_a_plain_table_is_read_without_loading_any_heavy_library():
    script = (
        "import sys; from core.files import read; read(b'start,lmp\\n2026-05-13 01:00,5');"
        "print({'django', 'numpy', 'polars', 'python_calamine', 'xlsxwriter'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


SEEDS = [
    *(to_csv(*template(kind)) for kind in Kind),
    text(
        "C,Acme",
        "C,Date: 11/01/2026",
        "H,Trading interval,Asset ID,Share of Load Reading",
        "D,02,1,-5",
        "T,1",
    ),
    text("C,Report for: 11/01/2026", "H,Location ID,Local Time,Energy Component,LMP", "D,1,01:05,3,4", "T,1"),
    text(
        "Date;Time;Setpoint;Actual;Resource", "11/1/2026;1:59:59 AM;1,5;Bad;A", "11/1/2026;1:00:00 AM;2;3;A"
    ),
    text("interval_end,lmp", "2026-03-08 01:00,1", "2026-03-08 03:00,2"),
    text(",7/1/2020,7/2/2020", "0:00:00,0.1,0.2", "0:00:02,0.1,0.2"),
    b'{"HourlyRcps":{"HourlyRcp":[{"BeginDate":"2026-05-01T00:00:00-04:00","RegServiceClearingPrice":1,'
    b'"Location":{"@LocId":"32"}}]}}',
]
PIECES = [
    *(bytes([byte]) for byte in b'\0\r\n\t ",;.:-+/()[]{}<>$%09eXT\xff'),
    *(
        b"NaN",
        b"1e999",
        b"9" * 30,
        b"24:00",
        b"02X",
        b"25",
        b"null",
        b"\\ud800",
        b"2100-12-31",
        b"2026-11-01",
    ),
    *(b"2026-03-08", b"\nH,", b"\nD,", "²".encode(), "٣".encode()),
]
edits = st.lists(
    st.tuples(
        st.integers(0, 2000), st.integers(0, 12), st.sampled_from([b"", *PIECES]) | st.binary(max_size=3)
    ),
    min_size=1,
    max_size=3,
)
options = st.builds(
    ReadOptions,
    time_zone=st.sampled_from(["America/New_York", "Asia/Kolkata", "America/Havana"]),
    day_first=st.none() | st.booleans(),
    decimal_mark=st.sampled_from([None, ".", ","]),
    interval_end=st.none() | st.booleans(),
)


def edited(content, changes):
    for place, length, piece in changes:
        at = len(content) - place % (len(content) + 1)
        content = content[:at] + piece + content[at + length :]
    return content


def assert_a_result_or_a_clear_error(content, options):
    with suppress(InvalidInput):
        preview(content, options)
    try:
        document = read(content, options)
    except InvalidInput as error:
        sentences = [problem.message for problem in error.problems]
        assert sentences
    else:
        keys = [row.key for row in document.rows]
        assert keys == sorted(set(keys))
        sentences = document.warnings
    assert all(sentence.encode().endswith(b".") for sentence in sentences)


@settings(max_examples=400)
@given(st.sampled_from(SEEDS), edits, options)
def test_damaged_text_gives_a_result_or_a_clear_error(seed, changes, options):
    assert_a_result_or_a_clear_error(edited(seed, changes), options)


@given(edits, st.booleans())
def test_a_damaged_workbook_gives_a_result_or_a_clear_error(changes, inside):
    content = with_sheet(lambda xml: edited(xml, changes)) if inside else edited(WORKBOOK, changes)
    assert_a_result_or_a_clear_error(content, ReadOptions())
