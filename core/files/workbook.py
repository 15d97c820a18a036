"""Open an xlsx workbook as sheets of text cells, once it is known not to unpack hugely."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from functools import lru_cache, partial
from typing import IO, Any

from core.files import limits
from core.files.findings import Findings
from core.files.sheets import Record, Sheet, Stored
from rules.errors import InvalidInput, Refusal

_FILLED_CELL = re.compile(rb"""\sr\s*=\s*["']\$?([A-Za-z]*)\$?(\d+)["'][^<>/]*>""")
_UNPLACED_CELL = re.compile(rb"<(?:\w+:)?c(?![^<>]*\sr\s*=)[\s>]")
_STRING_COUNT = re.compile(rb"""uniqueCount\s*=\s*["']\+?(\d{1,30})""")
_SHEET_PART = re.compile(r"worksheets/[^/]+$", re.IGNORECASE)
_ROW_END = b"</c></row>"
_SAVE_AS_CSV = "Save the sheet that you need as CSV."


def workbook_sheets(content: bytes, findings: Findings) -> list[Sheet]:
    """The visible sheets, then the hidden ones. Each is loaded when its rows are first asked for."""
    with _damage_refused():
        _check_size(content, findings)
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum  # noqa: PLC0415

        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        listed = [entry for entry in book.sheets_metadata if entry.typ == SheetTypeEnum.WorkSheet]
    listed.sort(key=lambda entry: entry.visible != SheetVisibleEnum.Visible)
    load = lru_cache(maxsize=1)(book.get_sheet_by_name)
    return [Sheet(entry.name, partial(_records, partial(load, entry.name)), 0) for entry in listed]


def tops_of_long_sheets(content: bytes) -> list[Sheet]:
    """The first rows of each sheet that is longer than a table may be, found without loading any sheet.

    The library loads a sheet whole or not at all, so it is given a copy in which the sheets are cut short.
    """
    with _damage_refused(), _checked_archive(content) as archive:
        sheets = [part for part in archive.infolist() if _SHEET_PART.search(part.filename)]
        long = [part for part in sheets if _filled_rows(archive, part) > limits.MAX_TABLE_ROWS]
        if not long:
            return []
        with zipfile.ZipFile(copy := io.BytesIO(), "w") as shortened:
            for part in archive.infolist():
                with archive.open(part) as stream:
                    xml = _first_rows(stream, part in long) if part in sheets else stream.read()
                shortened.writestr(part.filename, xml)
    return workbook_sheets(copy.getvalue(), Findings())


def _filled_rows(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> int:
    """A quick count that can only err low. It also refuses a sheet that plainly has too many cells."""
    rows, cells, carried = 0, 0, b""
    with archive.open(part) as stream:
        while piece := stream.read(limits.MEGABYTE):
            cells += piece.count(b"</c>")
            limits.check_limit(cells, limits.MAX_SHEET_CELLS, "cells in a sheet", _SAVE_AS_CSV)
            rows += (carried + piece).count(_ROW_END)
            carried = piece[1 - len(_ROW_END) :]
    return rows


def _first_rows(stream: IO[bytes], wanted: bool) -> bytes:
    top, found, _ = stream.read(limits.MEGABYTE // 4 if wanted else 0).rpartition(b"</row>")
    return (top + found if found else b"<worksheet><sheetData>") + b"</sheetData></worksheet>"


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except (Refusal, KeyboardInterrupt, SystemExit, GeneratorExit, ImportError):
        raise
    except BaseException as error:  # A panic in the workbook library is not an Exception.
        message = "The workbook is cut off or damaged. Download it again, or open it and save it as CSV."
        raise InvalidInput.because("bad_workbook", message) from error


def _checked_archive(content: bytes) -> zipfile.ZipFile:
    """Open a workbook whose declared size is within the limits."""
    limits.check_limit(
        content.count(b"PK\x01\x02"), limits.MAX_WORKBOOK_PARTS, "parts in a workbook", _SAVE_AS_CSV
    )
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = archive.infolist()
    unpacked = sum(part.file_size for part in parts)
    allowed = min(
        limits.MAX_UNPACKED_BYTES, max(limits.MAX_PACKING_RATIO * len(content), 10 * limits.MEGABYTE)
    )
    limits.check_limit(unpacked, allowed, "bytes unpacked, for a workbook of its size", _SAVE_AS_CSV)
    if not any(part.filename.lower().endswith("workbook.xml") for part in parts):
        message = "This is an archive, not an xlsx workbook. Unpack it, or save the table as xlsx or CSV."
        raise InvalidInput.because("not_a_table", message)
    return archive


def _check_size(content: bytes, findings: Findings) -> None:
    with _checked_archive(content) as archive:
        for part in archive.infolist():
            # Reading to the end also proves the declared size, by the checksum.
            with archive.open(part) as stream:
                _check_part(stream, findings)


def _check_part(stream: IO[bytes], findings: Findings) -> None:
    """The library sets aside the whole rectangle that a sheet's cells span, however few they are."""
    height = width = 1
    carried = b""
    while piece := stream.read(limits.MEGABYTE):
        xml = carried + piece
        carried = xml[-1000:]
        if cells := _FILLED_CELL.findall(xml):
            height = max(height, *(int(number[:12]) for number in {number for _, number in cells}))
            width = max(width, *map(_column_number, {letters for letters, _ in cells}))
        if _UNPLACED_CELL.search(xml[: xml.rfind(b">") + 1]):
            rows = piece.split(b"row>")
            height += len(rows) - 1
            width = max(width, *(len(_UNPLACED_CELL.findall(row)) for row in rows))
        strings = max(map(int, _STRING_COUNT.findall(xml)), default=0)
        limits.check_limit(
            max(height * width, strings), limits.MAX_SHEET_CELLS, "cells in a sheet", _SAVE_AS_CSV
        )
        if b' t="e"' in xml:
            findings.warn(
                "The workbook has formulas that end in errors, such as #N/A. They were read as blank."
            )


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**n for n, letter in enumerate(letters[:8].upper()[::-1]))


def _records(load: Any) -> Iterator[Record]:
    with _damage_refused():
        sheet = load()
        if sheet.start is None:
            return
        limits.check_limit(sheet.width, limits.MAX_COLUMNS, "columns")
        for line, row in enumerate(sheet.iter_rows(), 1):
            if row.count("") < len(row) and any(cells := list(map(_cell, row))):
                yield line, cells


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Stored(repr(value).removesuffix(".0"))
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if isinstance(value, datetime) and value.year <= 1900:
        return "24:00:00" if value.time() == time() else str(value.time())  # A time of day that ran past 1.
    return str(value).strip().strip("\ufeff\u200b")
