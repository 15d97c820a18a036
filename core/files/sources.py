"""Tell from a file's first bytes what it is, and open it as sheets."""

import re

from core.files import limits
from core.files.findings import Findings, quoted
from core.files.options import ReadOptions
from core.files.sheets import Sheet, text_sheet, to_utf8, top_of
from core.files.spec import Timing
from core.files.tables import find_header
from core.files.web_service import reply_sheet
from core.files.workbook import tops_of_long_sheets, workbook_sheets
from rules.errors import InvalidInput

_OTHER_FILES = {
    b"\xd0\xcf\x11\xe0": "This is an old xls workbook, or one with a password. Save it as plain xlsx or CSV.",
    b"%PDF": "This is a PDF. Download the same data as CSV or xlsx.",
    b"\x1f\x8b": "This is a compressed archive. Unpack it first.",
}


def open_sheets(content: bytes, options: ReadOptions, findings: Findings) -> list[Sheet]:
    limits.check_limit(len(content), limits.MAX_BYTES, "bytes")
    if is_workbook(content):
        for sheet in chosen_sheets(tops_of_long_sheets(content), options):
            _check_rows(sheet, limits.MAX_TABLE_ROWS + 1, options)
        return workbook_sheets(content, findings)
    for signature, message in _OTHER_FILES.items():
        if content.startswith(signature):
            raise InvalidInput.because("not_a_table", message)
    # Whatever can be refused from the top of the file is, before the whole of it is copied.
    lines = content.count(b"\n") or content.count(b"\r")
    limits.check_limit(lines, limits.MAX_LINES, "lines")
    top = top_of(content, options.encoding)
    if re.match(r"""\s*(?:\{|\[\s*(?:[\[\]{"\d]|$))""", top):
        limits.check_limit(len(content), limits.MAX_JSON_BYTES, "bytes of JSON")
        return [reply_sheet(to_utf8(content, options.encoding)[0])]
    if re.match(r"\s*<[!?a-zA-Z]", top):
        raise InvalidInput.because("not_a_table", _about_markup(top[:4000]))
    if len(content) > limits.LARGE_BYTES:
        _check_rows(text_sheet(top.encode(errors="replace"), False), lines, options)
    text, guessed_encoding = to_utf8(content, options.encoding)
    if not text or text.isspace():
        raise InvalidInput.because("empty_file", "The file is empty. Download or export it again.")
    return [text_sheet(text, guessed_encoding)]


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def _check_rows(top: Sheet, rows: int, options: ReadOptions) -> None:
    """Refuse a table of too many rows by its header. Only telemetry and signals may be longer."""
    table = find_header(top, options)
    if table and table.format.timing is not Timing.READINGS:
        limits.check_limit(rows, limits.MAX_TABLE_ROWS, "rows in a table")


def _about_markup(head: str) -> str:
    if not re.search(r"<(!doctype html|html|head|body|h1)", head, re.IGNORECASE):
        return "This is XML, which is not read as a file. Download the data as JSON, CSV or xlsx."
    title = re.search(r"<(?:title|h1)[^>]*>([^<]+)", head, re.IGNORECASE)
    titled = f" titled {quoted(title[1].strip())}" if title else ""
    return f"This is an HTML page{titled}, not data. The download probably failed; download it again."


def chosen_sheets(sheets: list[Sheet], options: ReadOptions) -> list[Sheet]:
    """The sheet that the options name, or all of them. Text has a single sheet, whatever they say."""
    if not (sheets and options.sheet) or any(sheet.text or sheet.format for sheet in sheets):
        return sheets
    wanted = options.sheet.strip().casefold()
    if named := [sheet for sheet in sheets if sheet.name.strip().casefold() == wanted]:
        return named
    names = ", ".join(quoted(sheet.name) for sheet in sheets)
    message = f"The workbook has no sheet {quoted(options.sheet)}. Choose one of: {names}."
    raise InvalidInput.because("unknown_sheet", message, "sheet")
