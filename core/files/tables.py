"""Find the header in a sheet, and recognise its format."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice

from core.files.catalog import FORMATS, TIME_COLUMNS, WEB_SERVICE
from core.files.findings import Findings, quoted
from core.files.options import ReadOptions
from core.files.sheets import Record, Sheet, without_padding
from core.files.spec import NUMERIC, Cell, Format, Timing, heading_key, squeezed
from rules.errors import InvalidInput, Problem

HEADER_SEARCH_ROWS = 60
# How the portal's own exports write an hour, such as 2026-05-01 HE08.
_DATED_HOUR = re.compile(r"(.{6,40}?)[\s,]+(HE ?\d\d? ?X?)", re.IGNORECASE)
_UNIT_WORD = re.compile(r"^-+$|[$%]|\b([mk]wh?|usd|date|string|text|number|he|utc|units?|hh|yyyy)\b", re.I)


@dataclass(slots=True)
class Table:
    """A header that fits a format, with the rows under it."""

    sheet: Sheet
    format: Format
    line: int
    headings: list[str]
    positions: dict[str, int]
    """Where each of the format's columns that the file has is found."""
    units: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    """The titles or comment rows above it, in the file's order."""
    records: list[Record] = field(default_factory=list)

    def heading(self, name: str) -> str:
        return self.headings[self.positions[name]] if name in self.positions else name

    def caption(self, name: str) -> str:
        """A column's heading with its cell of the units row, in lower case."""
        position = self.positions[name]
        return " ".join([self.headings[position], *self.units[position : position + 1]]).lower()

    def cells(self, position: int) -> list[str]:
        return [cells[position] if position < len(cells) else "" for _, cells in self.records]

    def cells_by_name(self) -> dict[str, list[str]]:
        """Each of our columns' cells. A column that gives both the date and the hour is split in two."""
        cells = {name: self.cells(position) for name, position in self.positions.items()}
        if "date" in cells and self.positions["date"] == self.positions.get("hour_ending"):
            found = [(_DATED_HOUR.fullmatch(cell), cell) for cell in cells["date"]]
            cells["date"] = [match[1] if match else "" for match, _ in found]
            cells["hour_ending"] = [match[2] if match else cell for match, cell in found]
        return cells

    @property
    def tag_position(self) -> int | None:
        """Where the H stands in the header of a row-tagged report."""
        ends = (0, len(without_padding(self.headings)) - 1)
        tags = (at for at in ends if self.headings[at].upper() == "H" and at not in self.positions.values())
        return next(tags, None)

    @property
    def fit(self) -> tuple[int, bool]:
        """How much of the header the format explains, and whether the header has all that it needs."""
        named = self.positions.keys()
        return len(named - TIME_COLUMNS) + bool(named & TIME_COLUMNS), not self.missing()

    def missing(self) -> list[str]:
        form, named = self.format, self.positions.keys()
        missing = [self._known_as(c.name) for c in form.columns if c.required and c.name not in named]
        if form.one_of and named.isdisjoint(form.one_of):
            missing.append(" or ".join(map(self._known_as, form.one_of)))
        if form.timing in (Timing.NONE, Timing.READINGS) or named & {"start", "end"}:
            return missing
        if "hour_ending" not in form.by_name:
            return [self._known_as("start"), *missing]
        if form.timing is not Timing.DAYS_OR_HOURS and not named & {"hour_ending", "hour_beginning"}:
            missing.insert(0, "hour_ending")
        return missing if "date" in named or form.dated_by_comment else ["date", *missing]

    def _known_as(self, name: str) -> str:
        headings = self.format.by_name[name].headings
        return headings.split(",")[0] if self.format.published and headings else name

    def is_units_row(self, cells: list[str]) -> bool:
        figures = (*NUMERIC, Cell.DATE, Cell.STAMP)
        read = [at for name, at in self.positions.items() if self.format.by_name[name].cell in figures]
        has_figures = any(re.search(r"\d", cells[at]) for at in read if at < len(cells))
        return not has_figures and any(map(_UNIT_WORD.search, cells))


def find_header(sheet: Sheet, options: ReadOptions) -> Table | None:
    """The first header that has all its columns, or else the nearest miss."""
    nearest = None
    for record in islice(sheet.records(), HEADER_SEARCH_ROWS):
        table = recognise(sheet, record, options)
        if table and not table.missing():
            return table
        if table and (nearest is None or table.fit > nearest.fit):
            nearest = table
    return nearest


def recognise(sheet: Sheet, record: Record, options: ReadOptions) -> Table | None:
    line, headings = record
    by_key = defaultdict(list)
    for position, heading in enumerate(headings):
        by_key[heading_key(heading)].append(position)
    mapped = {
        heading_key(name): found
        for name, heading in options.columns.items()
        if (found := _position_of(heading, headings)) is not None
    }
    tables = [
        Table(sheet, form, line, headings, _positions(form, headings, by_key, mapped))
        for form in ([sheet.format] if sheet.format else FORMATS)
        if options.kind in (None, form.kind) or sheet.format
    ]
    undated = [t for t in tables if "hour_ending" in t.positions and "date" not in t.positions]
    dated_hours = _dated_hour_positions(sheet) if undated else set()
    for table in undated:
        if "date" in table.format.by_name and table.positions["hour_ending"] in dated_hours:
            table.positions["date"] = table.positions["hour_ending"]
    best = max(
        tables, key=lambda table: (table.fit, table.format.published and table.tag_position is not None)
    )
    return best if best.fit[0] >= 2 or (best.fit[0] and options.kind) else None


def _dated_hour_positions(sheet: Sheet) -> set[int]:
    top = islice(sheet.records(), HEADER_SEARCH_ROWS + 2)
    return {at for _, cells in top for at, cell in enumerate(cells) if _DATED_HOUR.fullmatch(cell)}


def _position_of(wanted: str, headings: list[str]) -> int | None:
    if wanted in headings:
        return headings.index(wanted)
    loose = [squeezed(heading) for heading in headings]
    return loose.index(squeezed(wanted)) if squeezed(wanted) and squeezed(wanted) in loose else None


def _positions(
    form: Format, headings: list[str], by_key: dict[str, list[int]], mapped: dict[str, int]
) -> dict[str, int]:
    positions = {name: mapped[heading_key(name)] for name in form.by_name if heading_key(name) in mapped}
    for name, keys in form.heading_keys.items():
        free = [at for key in keys for at in by_key.get(key, ()) if at not in positions.values()]
        if free and name not in positions:
            # Of two stamps for the same instant, the one in UTC cannot be ambiguous.
            in_utc = [at for at in free if "utc" in headings[at].lower()]
            positions[name] = (in_utc or free)[0] if form.by_name[name].cell is Cell.STAMP else free[0]
    # Beside a date and an hour, a column called only "timestamp" is more likely a note of when it was saved.
    labelled = {"date", "hour_ending", "start"} <= positions.keys() and form.timing is not Timing.INTERVALS
    if (
        labelled
        and "start" not in mapped
        and not re.search("start|begin", headings[positions["start"]].lower())
    ):
        del positions["start"]
    return positions


def check_header(table: Table, options: ReadOptions, findings: Findings) -> None:
    """Refuse a header with a column missing or given twice, and warn of one that looks misspelt."""
    problems = [*_mapping_problems(table, options), *_repeated_columns(table, options)]
    for name in table.missing():
        message = (
            f"The header fits the format “{table.format.title}”, but has no {name} column. "
            "Add it, or name the file's own heading with the column option."
        )
        problems.append(Problem("missing_column", message, name, table.line))
    InvalidInput.raise_for(problems)

    form, read = table.format, table.positions.values()
    absent = [name for name in form.by_name if name not in table.positions]
    if form.published:
        for name in absent:
            if name in form.one_of and form is not WEB_SERVICE:
                findings.warn(f"The file has no column for {name}, which this report usually gives.")
        return
    keys = {heading_key(name): name for name in absent if name not in TIME_COLUMNS - {"hour_ending"}}
    for position, heading in enumerate(table.headings):
        if position not in read and (close := get_close_matches(heading_key(heading), keys, 1, 0.8)):
            findings.warn(
                f"The column {quoted(heading)} was ignored. If it is {keys[close[0]]}, "
                "rename it or name it with the column option."
            )


def _mapping_problems(table: Table, options: ReadOptions) -> Iterator[Problem]:
    """A column of another format is let pass, since one command may read two files with the same options."""
    ours = {heading_key(name) for name in table.format.by_name}
    anywhere = {heading_key(name) for form in FORMATS for name in form.by_name}
    for name in [*options.columns, *options.flip_columns]:
        if heading_key(name) not in anywhere:
            known = ", ".join(islice(table.format.by_name, 20))
            yield Problem("unknown_column", f"{quoted(name)} is not one of our columns. Use one of: {known}.")
    for name, heading in options.columns.items():
        if heading and heading_key(name) in ours and _position_of(heading, table.headings) is None:
            message = f"No column is headed {quoted(heading)}. The file has: {list_headings(table.headings)}."
            yield Problem("missing_column", message, name, table.line)


def _repeated_columns(table: Table, options: ReadOptions) -> Iterator[Problem]:
    mapped = {heading_key(name) for name in options.columns}
    for name, position in table.positions.items():
        heading = table.headings[position]
        strict = heading_key(name) in mapped or table.format.by_name[name].cell is Cell.STAMP
        key = squeezed if strict else heading_key
        twins = [
            other
            for at, other in enumerate(table.headings)
            if key(other) == key(heading) and (at == position or at not in table.positions.values())
        ]
        if heading and len(twins) > 1:
            message = (
                f"More than one column could be {name}: {list_headings(twins)}. "
                "Rename or remove the others, or pick one with the column option."
            )
            yield Problem("repeated_column", message, heading, table.line)


def list_headings(headings: Sequence[str]) -> str:
    return ", ".join(map(quoted, islice(filter(None, headings), 25)))
