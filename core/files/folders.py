"""A folder of tables that are known by their names, and whose headings their publisher fixed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import TypeVar

from core.files import limits
from core.files.findings import BadCell, Findings, quoted
from core.files.numbers import parse_number, shown_mark
from core.files.options import ReadOptions
from core.files.reader import content_of
from core.files.sources import open_sheets
from rules.errors import InvalidInput, Problem

Item = TypeVar("Item")

_DEPTHS = ("*", "*/*", "*/*/*")


@dataclass(frozen=True, slots=True)
class Cells:
    """One row, by heading."""

    by_heading: dict[str, str]
    decimal_mark: str

    def is_blank(self, heading: str) -> bool:
        return self.by_heading.get(heading.casefold(), "") in ("", "NA")

    def text(self, heading: str) -> str:
        if self.is_blank(heading):
            raise InvalidInput.because("blank", "It is empty. Give a value.", heading)
        return self.by_heading[heading.casefold()]

    def number(self, heading: str) -> Decimal:
        """None of these tables has a use for a negative one."""
        cell = self.text(heading)
        try:
            if (number := parse_number(cell, self.decimal_mark)) < 0:
                raise BadCell("is negative. Give 0 or more.")
        except BadCell as error:
            raise InvalidInput.because("bad_value", f"{quoted(cell)} {error}", heading) from None
        return number


class Folder:
    def __init__(self, path: Path, options: ReadOptions) -> None:
        self._path, self._options = path, options

    def find(self, name: str) -> Path | None:
        """The file of that name, in any case, in the folder or up to two folders down."""
        paths = (path for depth in _DEPTHS for path in sorted(self._path.glob(depth)))
        return next((path for path in paths if path.name.casefold() == name.casefold()), None)

    def read(self, name: str, headings: list[str], build: Callable[[Cells], Item]) -> list[Item]:
        """Build something from each row, or refuse the file with every row's fault."""
        if not (path := self.find(name)):
            raise InvalidInput.because("missing_file", f"The folder {self._path} has no {name}.")
        findings, items = Findings(), []
        with self.blaming(name):
            for line, cells in self._rows(path, headings, findings):
                try:
                    items.append(build(cells))
                except InvalidInput as refusal:
                    for problem in refusal.problems:
                        findings.fault(problem.code, problem.message, problem.field, line)
            findings.raise_faults()
        return items

    @contextmanager
    def blaming(self, name: str) -> Iterator[None]:
        try:
            yield
        except InvalidInput as refusal:
            heading = Problem("bad_file", f"{self.find(name)} was refused.")
            raise InvalidInput([heading, *refusal.problems]) from None

    def _rows(self, path: Path, headings: list[str], findings: Findings) -> list[tuple[int, Cells]]:
        sheets = open_sheets(content_of(path), self._options, findings)[:1]
        for sheet in sheets:
            limits.check_limit(sheet.length, limits.MAX_TABLE_ROWS, "rows in a table")
        records = [record for sheet in sheets for record in sheet.records()]
        if len(records) < 2:
            raise InvalidInput.because("no_rows", "It needs a row of headings, and rows of data below it.")
        keys = [heading.casefold() for heading in records[0][1]]
        InvalidInput.raise_for(
            Problem("missing_column", f"It has no column {quoted(heading)}.")
            for heading in headings
            if heading.casefold() not in keys
        )
        mark = self._options.decimal_mark or shown_mark(cell for _, row in records for cell in row)[0] or "."
        return [(line, Cells(dict(zip(keys, row, strict=False)), mark)) for line, row in records[1:]]
