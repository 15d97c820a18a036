"""Find the header in a sheet, recognise its format, and split the rows below it into sections."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice

from core.files import limits
from core.files.catalog import FORMATS, TIME_COLUMNS, WEB_SERVICE
from core.files.findings import Findings, name_rows, quoted
from core.files.options import ReadOptions
from core.files.sheets import Record, Sheet, split_records, without_padding
from core.files.spec import NUMERIC, Cell, Format, Timing, heading_key, squeezed
from rules.errors import InvalidInput, Problem

HEADER_SEARCH_ROWS = 60
_UNIT_WORD = re.compile(r"[$%]|\b([mk]wh?|usd|date|string|text|number|he|utc|units?|hh|yyyy)\b", re.I)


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
        table = _recognise(sheet, record, options)
        if table and not table.missing():
            return table
        if table and (nearest is None or table.fit > nearest.fit):
            nearest = table
    return nearest


def _recognise(sheet: Sheet, record: Record, options: ReadOptions) -> Table | None:
    line, headings = record
    by_key = defaultdict(list)
    for position, heading in enumerate(headings):
        by_key[heading_key(heading)].append(position)
    mapped = {
        heading_key(name): position
        for name, heading in options.columns.items()
        if (position := _position_of(heading, headings)) is not None
    }
    tables = [
        Table(sheet, form, line, headings, _positions(form, headings, by_key, mapped))
        for form in ([sheet.format] if sheet.format else FORMATS)
        if options.kind in (None, form.kind) or sheet.format
    ]
    best = max(tables, key=lambda table: table.fit)
    return best if best.fit[0] >= 2 or (best.fit[0] and options.kind) else None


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
    ours = {heading_key(name) for name in table.format.by_name}
    for name in [*options.columns, *options.flip_columns]:
        if heading_key(name) not in ours:
            known = ", ".join(islice(table.format.by_name, 20))
            message = f"The format “{table.format.title}” has no column {quoted(name)}. Use one of: {known}."
            yield Problem("unknown_column", message, name)
    for name, heading in options.columns.items():
        if heading and _position_of(heading, table.headings) is None:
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


def sections(first: Table, options: ReadOptions, findings: Findings) -> list[Table]:
    """Gather the rows. A file has several sections when it is tagged so, or is downloads joined together."""
    limits.check_limit(first.sheet.length, limits.MAX_TABLE_ROWS, "rows in a table")
    tagged = first.headings[0].upper() == "H"
    tables = (_tagged_sections if tagged else _plain_sections)(first, options, findings)
    for table in tables:
        check_widths(table, findings)
    return tables


def _plain_sections(first: Table, options: ReadOptions, findings: Findings) -> list[Table]:
    tables, header = [first], set(first.headings) - {""}
    titles = []
    for record in first.sheet.records():
        line, cells = record
        table = tables[-1]
        if line < first.line:
            titles.append(cells)
            first.comments.append(" ".join(filter(None, cells)))
        elif line == first.line or cells in titles or is_remark(cells):
            continue
        elif header.issubset(cells) and (again := _recognise(first.sheet, record, options)):
            again.comments = first.comments
            tables.append(again)
        elif not table.records and not table.units and table.is_units_row(cells):
            table.units = cells
        elif _is_total(table, cells):
            findings.warn(f"Row {line} is a total, and was left out.")
        else:
            table.records.append(record)
    return tables


def is_remark(cells: list[str]) -> bool:
    return cells[0].startswith("# ") and not any(cells[1:])


def _is_total(table: Table, cells: list[str]) -> bool:
    if next(filter(None, cells)).lower().rstrip("s:") not in ("total", "grand total"):
        return False
    when = [cells[at] for name, at in table.positions.items() if name in TIME_COLUMNS and at < len(cells)]
    return bool(when) and not re.search(r"\d", "".join(when))


def _tagged_sections(first: Table, options: ReadOptions, findings: Findings) -> list[Table]:
    """Each row starts with C (comment), H (header, then units), D (data) or T (a count of the data rows)."""
    tables: list[Table] = []
    table: Table | None = None
    comments: list[str] = []
    previous, uncounted, in_section = "", 0, 0
    for record in first.sheet.records():
        line, cells = record
        tag = cells[0].upper()
        if tag == "C":
            comments = [*comments[-HEADER_SEARCH_ROWS:], " ".join(filter(None, cells[1:]))]
        elif tag == "H" and previous == "H" and not _is_header(first.sheet, record, options):
            if table:
                table.units = cells
        elif tag == "H":
            table, in_section = _tagged_header(first, record, options, findings), 0
            if table:
                table.comments = comments
                tables.append(table)
        elif tag == "D":
            uncounted, in_section = uncounted + 1, in_section + 1
            if table:
                table.records.append(record)
        elif tag == "T":
            stated = re.search(r"\d{1,12}", re.sub("[,.]", "", "".join(cells[1:2])))
            if stated and int(stated[0]) not in (uncounted, in_section):
                findings.warn(
                    f"The trailer in row {line} counts {stated[0]} data rows, but there are {uncounted}. "
                    "Check that the file is whole."
                )
            uncounted = 0
        elif line > first.line:
            message = f"{quoted(cells[0])} is not a row tag. Start each row with C, H, D or T."
            findings.fault("bad_tag", message, row=line)
        previous = tag
    if uncounted:
        findings.warn(
            "The report has no trailer row, so it may be cut off. Check that its last rows are there."
        )
    return tables


def _is_header(sheet: Sheet, record: Record, options: ReadOptions) -> bool:
    """Tell a header that follows an empty section from a row of units, such as `Date, HE, MWh`."""
    table = _recognise(sheet, record, options)
    return table is not None and not table.missing()


def _tagged_header(first: Table, record: Record, options: ReadOptions, findings: Findings) -> Table | None:
    table = _recognise(first.sheet, record, options)
    if table and table.format.kind is first.format.kind:
        check_header(table, options, findings)
        return table
    findings.warn(
        f"The section at row {record[0]} does not hold {first.format.kind.label}, and was left out."
    )
    return None


def check_widths(table: Table, findings: Findings) -> None:
    """A row that is wider or narrower than its header may have its values under the wrong headings."""
    width, needed = len(without_padding(table.headings)), max(table.positions.values()) + 1
    if not table.sheet.delimiter:
        return
    for line, cells in table.records:
        if len(cells) > len(table.headings) and any(cells[width:]):
            findings.fault("extra_cells", too_wide(len(table.headings)), row=line)
    if short := [line for line, cells in table.records if len(cells) < needed]:
        findings.warn(
            f"There are fewer cells than headings in {name_rows(short)}. The rest were read as blank."
        )


def too_wide(width: int) -> str:
    return (
        f"The row has more cells than the header's {width}. "
        "Put quotation marks around any value that holds the separator."
    )


def check_ending(table: Table, findings: Findings) -> None:
    """Look for a download that stopped in the middle of a line."""
    sheet = table.sheet
    if not sheet.text or sheet.text.endswith(b"\n") or sheet.length <= table.line:
        return
    lines = sheet.text[-limits.MAX_LINE_CHARACTERS :].split(b"\n")[1:][-min(sheet.length - table.line, 20) :]
    rows = [cells for line in lines for _, cells in split_records(line, sheet.delimiter)]
    if not rows or not lines[-1].strip(b" \t,;|") or rows[-1][0].upper() in ("T", "C") or is_remark(rows[-1]):
        return
    *earlier, last = rows
    full = min([len(table.headings), *map(len, earlier)])
    if len(last) < full or (lines[-1].count(b'"') % 2 and sheet.text.count(b'"') % 2):
        message = "The file stops in the middle of this row, so it was cut off. Download or export it again."
        findings.fault("cut_off", message, row=sheet.length)
    elif len(earlier) >= 3 and len(last) - 1 in table.positions.values():
        shapes = {_decimal_places(cells[-1]) for cells in earlier}
        if _decimal_places(last[-1]) < min(shapes):
            findings.warn(
                f"The file ends in {quoted(last[-1])} with no line end, and the values above it are longer. "
                "Check that it was not cut off."
            )


def _decimal_places(cell: str) -> int:
    fraction = re.search(r"[.,](\d+)$", cell)
    return len(fraction[1]) if fraction else 0
