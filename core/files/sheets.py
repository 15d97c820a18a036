"""A sheet of text cells, and how to get one from delimited text in any of the usual encodings."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice

from core.files import limits
from core.files.spec import Format
from rules.errors import InvalidInput

Record = tuple[int, list[str]]
"""A row that is not empty: its line number and its trimmed cells."""

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_DELIMITERS = "\t;|,"
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060]")
_SAMPLE_BYTES = 64_000


class Stored(str):
    """A number that a workbook or JSON stored as a number, so that its point is surely a decimal mark."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Sheet:
    name: str
    records: Callable[[], Iterator[Record]]
    length: int
    """The number of lines, empty ones included."""
    text: bytes = b""
    """For delimited text, the whole of it in UTF-8."""
    delimiter: str = ""
    guessed_encoding: bool = False
    format: Format | None = None
    """Set where the file's structure has already told its format."""


def listed_sheet(name: str, records: list[Record], form: Format | None = None) -> Sheet:
    return Sheet(name, lambda: iter(records), len(records), format=form)


def top_of(content: bytes, encoding: str | None) -> str:
    """The start of a text, near enough to tell what it is."""
    top = content[: 2 * limits.MAX_LINE_CHARACTERS]
    return _INVISIBLE.sub("", top.decode(_known_encoding(content, encoding) or "utf-8", "replace"))


def to_utf8(content: bytes, encoding: str | None) -> tuple[bytes, bool]:
    """The text in UTF-8 without a byte-order mark, and whether its encoding was only a guess."""
    encoding = _known_encoding(content, encoding)
    if encoding is None and content.isascii():
        return content, False
    try:
        return _recode(content, encoding or "utf-8", "strict"), False
    except ValueError:
        if encoding is None:
            return _recode(content, "cp1252", "replace"), True
        message = f"The file is not valid {encoding} text. Check that it is whole, or save it again as UTF-8."
        raise InvalidInput.because("bad_encoding", message) from None


def _known_encoding(content: bytes, given: str | None) -> str | None:
    for mark, name in _BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return name
    if given:
        return given
    head = content[:400]
    for zeros, others, name in (head[1::2], head[::2], "utf-16-le"), (head[::2], head[1::2], "utf-16-be"):
        if zeros.count(0) > len(zeros) / 2 > others.count(0):
            return name
    return None


def _recode(content: bytes, encoding: str, errors: str) -> bytes:
    # A piece at a time, because Python's own copy of a large text can take four bytes a character.
    stream = io.TextIOWrapper(io.BytesIO(content), encoding, errors, newline="")
    recoded = io.BytesIO()
    while piece := stream.read(limits.MEGABYTE):
        recoded.write((piece if piece.isascii() else _INVISIBLE.sub("", piece)).encode())
    return recoded.getvalue()


def text_sheet(text: bytes, guessed_encoding: bool) -> Sheet:
    if text.endswith((b"\x1a", b"\0")):
        text = text.rstrip(b"\x1a\0")
    if b"\0" in text:
        raise InvalidInput.because(
            "not_a_table", "The file is not text or an xlsx workbook, or it is damaged. Save it again as CSV."
        )
    if b"\r" in text and text.count(b"\r") != text.count(b"\r\n"):
        text = text.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    length = text.count(b"\n") + (not text.endswith(b"\n"))
    limits.check_limit(length, limits.MAX_LINES, "lines")
    delimiter = _delimiter(text[:_SAMPLE_BYTES].decode(errors="ignore"))
    return Sheet("", partial(split_records, text, delimiter), length, text, delimiter, guessed_encoding)


def _delimiter(sample: str) -> str:
    """The one that splits the most lines into the same number of cells."""
    if declared := re.match(r'"?sep=([\t;|,])', sample, re.IGNORECASE):
        return declared[1]

    def evenness(delimiter: str) -> tuple[int, int]:
        rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
        widths = Counter(len(row) for row in islice(rows, 200) if len(row) > 1)
        return max(((count, width) for width, count in widths.items()), default=(0, 0))

    return max(_DELIMITERS, key=evenness)


def split_records(text: bytes, delimiter: str) -> Iterator[Record]:
    rows = csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in rows:
            if any(cells := [cell.strip() for cell in row]):
                if len(cells) > limits.MAX_COLUMNS:
                    limits.check_limit(len(without_padding(cells)), limits.MAX_COLUMNS, "columns")
                if rows.line_num > line and any(_swallows_rows(cell, delimiter, cells) for cell in row):
                    raise csv.Error
                yield line, cells[: limits.MAX_COLUMNS]
            line = rows.line_num + 1
    except csv.Error:
        message = "A quotation mark opens here and is not closed in this row. Close it or remove it."
        raise InvalidInput.because("open_quote", message, row=line) from None


def _swallows_rows(cell: str, delimiter: str, cells: list[str]) -> bool:
    """Whether a cell of several lines is really the rows that follow a stray quotation mark."""
    return any(line.count(delimiter) >= max(len(cells) - 1, 2) for line in cell.split("\n")[1:])


def _lines(text: bytes) -> Iterator[str]:
    stream = io.TextIOWrapper(io.BytesIO(text), "utf-8", "replace")
    while line := stream.readline(limits.MAX_LINE_CHARACTERS + 1):
        limits.check_limit(
            len(line), limits.MAX_LINE_CHARACTERS, "characters in a line", "Save it with one row to a line."
        )
        yield line


def without_padding(cells: list[str]) -> list[str]:
    end = len(cells)
    while end and not cells[end - 1]:
        end -= 1
    return cells[:end]
