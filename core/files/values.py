"""Read a table's cells into values, a column at a time."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import partial
from typing import Any

from core.files import conventions
from core.files.dates import parse_date, parse_hour, parse_stamp
from core.files.findings import BadCell, Findings, name_rows, quoted
from core.files.numbers import parse_number
from core.files.options import ReadOptions
from core.files.spec import NUMERIC, Cell, Column, squeezed
from core.files.tables import Table
from core.files.writing import unescape_formula
from rules.money import plain

Values = dict[str, Any]
"""One row's values by column name, with its line number under `row`."""

_NO_VALUE = frozenset(["-", "--", "—", "n/a", "#n/a", "na", "null", "none"])
_LONGEST_TEXT = 200


def read_values(table: Table, options: ReadOptions, findings: Findings) -> list[Values]:
    """The rows whose cells are all readable. Each of the others is reported."""
    form = table.format
    cells = table.cells_by_name()

    def distinct(*kinds: Cell) -> dict[str, None]:
        return {cell: None for name in cells if form.by_name[name].cell in kinds for cell in cells[name]}

    def every_cell() -> set[str]:
        return {cell for _, row in table.records for cell in row}

    mark = conventions.decimal_mark(table, distinct(*NUMERIC), every_cell, options, findings)
    day_first = conventions.day_first(table, distinct(Cell.DATE, Cell.STAMP), options, findings)
    if table.sheet.guessed_encoding:
        warn_of_encoding(distinct(Cell.TEXT), findings)

    lines = [line for line, _ in table.records]
    columns: dict[str, list[Any]] = {"row": lines}
    bad_lines = set()
    for name, texts in cells.items():
        column = form.by_name[name]
        parse = _parser(column, mark, day_first, conventions.scale(table, name, options))
        # A workbook's stored 1.234 and its typed "1.234" are equal as text, but may differ as numbers.
        known = {key: _attempt(parse, column, key[0]) for key in {(text, type(text)) for text in texts}}
        columns[name] = [known[text, type(text)] for text in texts]
        for line, text, value in zip(lines, texts, columns[name], strict=True):
            if isinstance(value, BadCell):
                subject = quoted(text) if text else "The cell"
                findings.fault(
                    "bad_value" if text else "blank", f"{subject} {value}", table.heading(name), line
                )
                bad_lines.add(line)
        if name in form.one_of:
            _warn_of_blanks(table, name, columns[name], findings)
    absent = {column.name: column.default for column in form.columns if column.name not in cells}
    rows = (absent | dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
    return [row for row in rows if row["row"] not in bad_lines]


def _warn_of_blanks(table: Table, name: str, values: list[Any], findings: Findings) -> None:
    """A column of our own table that is blank throughout is only one that the user had no need of."""
    blank = [line for (line, _), value in zip(table.records, values, strict=True) if value is None]
    if blank and (len(blank) < len(values) or table.format.published):
        findings.warn(f"{table.heading(name)} has no value in {name_rows(blank)}.")


def warn_of_encoding(names: Iterable[str], findings: Findings) -> None:
    if accented := next((name for name in names if not name.isascii()), None):
        findings.warn(
            f"The file is not UTF-8, so it was read as Windows-1252. If {quoted(accented)} looks wrong, "
            "set the encoding option."
        )


def _attempt(parse: Callable[[str], Any], column: Column, cell: str) -> Any:
    if not cell:
        needed = column.required and not column.blank_allowed
        return BadCell("is blank. Fill it in, or remove the row.") if needed else column.default
    if not column.required and column.default is None and cell.lower() in _NO_VALUE:
        return None
    try:
        return parse(cell)
    except BadCell as fault:
        return fault


def _parser(column: Column, mark: str, day_first: bool, scale: Decimal) -> Callable[[str], Any]:
    parsers: dict[Cell, Callable[[str], Any]] = {
        Cell.TEXT: parse_text,
        Cell.CHOICE: partial(parse_choice, column),
        Cell.HOUR: parse_hour,
        Cell.DATE: partial(parse_date, day_first=day_first),
        Cell.STAMP: partial(parse_stamp, day_first=day_first),
    }
    return parsers.get(column.cell) or partial(_parse_quantity, column, mark, scale)


def parse_text(cell: str) -> str:
    if len(cell) > _LONGEST_TEXT:
        raise BadCell(f"is too long. Keep a name within {_LONGEST_TEXT} characters.")
    if re.search(r"[\x00-\x08\x0a-\x1f\ud800-\udfff]", cell):
        raise BadCell("holds a line break or a control character. Remove it.")
    return unescape_formula(unicodedata.normalize("NFC", str(cell)).replace("\xa0", " "))


def parse_choice(column: Column, cell: str) -> Any:
    choices = column.choices or {}
    try:
        # Squeezing would turn -1 or 0.1 into a valid answer.
        word = plain(parse_number(cell.replace(",", "."), "."))
    except BadCell:
        word = squeezed(cell)
    if word not in choices:
        first_spellings = {meaning: spelling for spelling, meaning in reversed([*choices.items()])}
        usual = [
            meaning if isinstance(meaning, str) else first_spellings[meaning] for meaning in first_spellings
        ]
        raise BadCell(
            f"is not known here. Write one of: {', '.join(sorted(usual, key=lambda word: word.zfill(2)))}."
        )
    return choices[word]


def _parse_quantity(column: Column, mark: str, scale: Decimal, cell: str) -> Decimal:
    if column.cell is Cell.RATIO and cell.endswith("%"):
        cell, scale = cell[:-1], Decimal("0.01")
    number = parse_number(cell, mark)
    if scale != 1:
        number = number * scale + 0
    if column.minimum is not None and number < column.minimum:
        raise BadCell(f"is below {column.minimum}. Give {column.minimum} or more.")
    if column.maximum is not None and number > column.maximum:
        raise BadCell(f"is above {column.maximum}. Give a fraction such as 0.95, or write 95%.")
    return number
