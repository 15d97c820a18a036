"""Hold a long table's cells as columns of text."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import polars as pl

from core.files.findings import MAX_PROBLEMS, BadCell, Findings, quoted
from core.files.sections import TOTAL, check_widths, is_remark, too_wide
from core.files.sheets import Record, Stored
from core.files.tables import HEADER_SEARCH_ROWS, Table
from rules.telemetry import Flags, Floats, Integers

# Below this, splitting the text in Python takes no longer than a blink.
LARGE_TEXT_BYTES = 200_000
_BATCH_ROWS = 50_000


@dataclass(slots=True)
class Frame:
    table: Table
    cells: pl.DataFrame
    """Trimmed text under our column names. A blank is the empty string."""
    lines: Integers
    findings: Findings

    def sample(self, names: Iterable[str]) -> list[str]:
        """Cells with a point or a comma, from all along the given columns."""
        sample: list[str] = []
        for name in names:
            cells = self.cells[name]
            marked = (cells.str.contains_any([".", ","]) & ~self.stored(name)).arg_true()
            sample += cells.gather(marked.gather_every(len(marked) // 1000 + 1)).to_list()
        return sample

    def stored(self, name: str) -> pl.Series:
        """Which cells a workbook stored as numbers."""
        return self.cells.get_column(
            f"{name} is stored", default=pl.repeat(False, len(self.lines), eager=True)
        )

    def parse_each(
        self, name: str, rows: Integers | None, parse: Callable[[str], Any], no_value: str | None = None
    ) -> Floats:
        """Parse each distinct cell once, and report those that fail. They and `no_value` give NaN."""
        cells = self.cells[name] if rows is None else self.cells[name].gather(rows)
        return self.parse_texts(name, rows, cells, parse, no_value)

    def parse_texts(
        self,
        name: str,
        rows: Integers | None,
        texts: pl.Series,
        parse: Callable[[str], Any],
        no_value: str | None = None,
    ) -> Floats:
        """As `parse_each`, for texts that were derived from the column's cells."""
        distinct = texts.unique(maintain_order=True)
        absent = distinct.str.contains(no_value) if no_value else pl.repeat(False, len(distinct), eager=True)
        values, faults = np.full(len(distinct), np.nan), {}
        for n, (text, is_absent) in enumerate(zip(distinct, absent, strict=True)):
            try:
                values[n] = parse(text)
            except BadCell as fault:
                if not is_absent:
                    faults[text] = str(fault)
            if len(faults) > MAX_PROBLEMS:
                break
        if faults:
            bad = np.flatnonzero(texts.is_in(list(faults)).to_numpy())
            for at in bad[:MAX_PROBLEMS].tolist():
                self._fault_at(name, at if rows is None else int(rows[at]), faults[texts[at]])
            self.findings.count_unlisted(len(bad[MAX_PROBLEMS:]))
        return texts.replace_strict(distinct, values, return_dtype=pl.Float64).to_numpy()

    def fault(self, name: str, where: Flags, message: str) -> None:
        bad = np.flatnonzero(where)
        for at in bad[:MAX_PROBLEMS].tolist():
            self._fault_at(name, at, message)
        self.findings.count_unlisted(len(bad[MAX_PROBLEMS:]))

    def _fault_at(self, name: str, at: int, message: str) -> None:
        cell = self.cells[name][at]
        sentence = f"{quoted(cell) if cell else 'The cell'} {message}"
        self.findings.fault("bad_value", sentence, self.table.heading(name), int(self.lines[at]))


def load_frame(table: Table, findings: Findings) -> Frame:
    below = (record for record in table.sheet.records() if record[0] > table.line)
    last_heading_line = table.line
    for line, first_row in islice(below, 1):
        if table.is_units_row(first_row):
            table.units, last_heading_line = first_row, line
    cells = None
    if len(table.sheet.text) > LARGE_TEXT_BYTES:
        cells = _split_quickly(table, last_heading_line, findings)
    if cells is None:
        records = (record for record in table.sheet.records() if record[0] > last_heading_line)
        cells = pl.concat(_batches(table, records, findings))
    cells = _without_headings(table, cells, findings)
    return Frame(table, cells, cells["line"].to_numpy(), findings)


def _batches(table: Table, records: Iterator[Record], findings: Findings) -> Iterator[pl.DataFrame]:
    schema: dict[str, Any] = {"line": pl.Int64} | dict.fromkeys(table.positions, pl.String)
    schema |= {f"{name} is stored": pl.Boolean for name in table.positions}
    yield pl.DataFrame(schema=schema)
    while batch := list(islice(records, _BATCH_ROWS)):
        table.records = [record for record in batch if not is_remark(record[1])]
        check_widths(table, findings)
        columns = {name: table.cells(position) for name, position in table.positions.items()}
        stored = {f"{name} is stored": [isinstance(c, Stored) for c in columns[name]] for name in columns}
        yield pl.DataFrame({"line": [line for line, _ in table.records], **columns, **stored}, schema)


def scan_text(table: Table, skipped_lines: int) -> pl.LazyFrame:
    """Delimited text as columns named by position, with one more than the header has."""
    return pl.scan_csv(
        table.sheet.text,
        has_header=False,
        separator=table.sheet.delimiter,
        skip_lines=skipped_lines,
        schema={str(position): pl.String for position in range(len(table.headings) + 1)},
        truncate_ragged_lines=True,
        missing_columns="insert",
        extra_columns="ignore",
    )


def _split_quickly(table: Table, skipped_lines: int, findings: Findings) -> pl.DataFrame | None:
    """Split large text with polars. None means that it is too irregular for that."""
    sheet, width = table.sheet, len(table.headings)
    wanted = sorted({*table.positions.values(), width})
    try:
        text = scan_text(table, skipped_lines)
        trimmed = text.select(pl.col(map(str, wanted)).fill_null("").str.strip_chars()).collect()
    except pl.exceptions.PolarsError:
        return None
    if len(trimmed) != sheet.length - skipped_lines:
        return None
    cells = trimmed.select(
        line=pl.int_range(skipped_lines + 1, sheet.length + 1),
        beyond=pl.col(str(width)),
        **{name: pl.col(str(position)) for name, position in table.positions.items()},
    )
    wide = cells["line"].filter(cells["beyond"] != "")
    for line in wide[:MAX_PROBLEMS]:
        findings.fault("extra_cells", too_wide(width), row=line)
    findings.count_unlisted(len(wide[MAX_PROBLEMS:]))
    return cells.drop("beyond")


def _without_headings(table: Table, cells: pl.DataFrame, findings: Findings) -> pl.DataFrame:
    """Drop empty rows, totals, and the titles, header and units that come again where exports were joined."""
    top = [row for line, row in islice(table.sheet.records(), HEADER_SEARCH_ROWS) if line <= table.line]
    headings = {
        tuple(row[at] if at < len(row) else "" for at in table.positions.values())
        for row in (*top, table.units, [])
    }
    time_at = list(table.positions).index("time")
    time = pl.col("time")
    is_total = time.str.contains(TOTAL)
    named = cells.filter(time.is_in([row[time_at] for row in headings]) | time.str.contains(f"^# |{TOTAL}"))
    repeats = pl.any_horizontal(
        pl.all_horizontal(pl.col(name) == cell for name, cell in zip(table.positions, row, strict=True))
        for row in headings
    )
    for line in named.filter(is_total)["line"].head(3):
        findings.warn(f"Row {line} is a total, and was left out.")
    dropped = named.filter(repeats | is_total | time.str.starts_with("# "))["line"]
    return cells.filter(~pl.col("line").is_in(dropped.implode())) if len(dropped) else cells
