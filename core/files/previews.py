"""Show the top of a file that was not recognised, so that its columns can be mapped."""

import re
from dataclasses import dataclass, replace
from itertools import islice

from core.files.document import Kind
from core.files.findings import Findings
from core.files.options import DEFAULT_OPTIONS, ReadOptions
from core.files.sheets import Record, Sheet, without_padding
from core.files.sources import chosen_sheets, open_sheets
from core.files.tables import HEADER_SEARCH_ROWS, find_header


@dataclass(frozen=True, slots=True)
class Preview:
    sheets: list[str]
    """A workbook's sheets, of which `sheet` is the one shown."""
    sheet: str
    headings: list[str]
    rows: list[list[str]]
    kind: Kind | None
    """The kind that the headings come nearest to."""
    columns: dict[str, str]
    """The columns of that kind that were found, in the form of `ReadOptions.columns`."""
    is_complete: bool = False
    """Whether they are all that the kind needs."""


def preview(content: bytes, options: ReadOptions = DEFAULT_OPTIONS, rows: int = 10) -> Preview:
    """A file's headings and first rows as text. Only a file that is no table at all is refused."""
    sheets = open_sheets(content, options, Findings())
    names = [sheet.name for sheet in sheets if not sheet.text and not sheet.format]
    found = []
    for sheet in chosen_sheets(sheets, options):
        table = find_header(sheet, options)
        line, headings = (table.line, table.headings) if table else likely_header(sheet)
        headings = list(map(_shown, without_padding(headings)))
        below = islice((cells for at, cells in sheet.records() if at > line), rows)
        padded = [list(map(_shown, (cells + [""] * len(headings))[: len(headings)])) for cells in below]
        shown = Preview(names, sheet.name, headings, padded, None, {})
        if table:
            columns = {name: _shown(table.heading(name)) for name in table.positions}
            shown = replace(shown, kind=table.format.kind, columns=columns, is_complete=not table.missing())
        found.append(shown)
    empty = Preview(names, "", [], [], None, {})
    # As in reading, the first sheet with a whole header is taken.
    nearest = max(found, key=lambda shown: (len(shown.columns), len(shown.headings) > 1), default=empty)
    return next((shown for shown in found if shown.is_complete), nearest)


def _shown(cell: str) -> str:
    """Plain text that is short enough to show and that any database can store."""
    return re.sub(r"[\x00\ud800-\udfff]", "\ufffd", cell[:200])


def likely_header(sheet: Sheet) -> Record:
    """The first of the top rows that has the most cells with words in them."""

    def words(record: Record) -> int:
        return sum(bool(re.match(r"[\W_]*[^\W\d]", cell)) for cell in record[1])

    return max(islice(sheet.records(), HEADER_SEARCH_ROWS), key=words, default=(0, []))
