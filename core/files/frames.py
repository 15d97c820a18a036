"""Hold a long table's cells as columns of text."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import polars as pl

from core.files.findings import MAX_PROBLEMS, BadCell, Findings, quoted
from core.files.sheets import Record
from core.files.tables import HEADER_SEARCH_ROWS, Table, check_widths, is_remark, too_wide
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
        """Cells from all along the given columns."""
        step = len(self.lines) // 1000 + 1
        return [cell for name in names for cell in self.cells[name].gather_every(step)]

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
    for line, cells in islice(below, 1):
        if table.is_units_row(cells):
            table.units, last_heading_line = cells, line
    cells = None
    if len(table.sheet.text) > LARGE_TEXT_BYTES:
        cells = _split_quickly(table, last_heading_line, findings)
    if cells is None:
        records = (record for record in table.sheet.records() if record[0] > last_heading_line)
        cells = pl.concat(_batches(table, records, findings))
    cells = _without_headings(table, cells)
    return Frame(table, cells, cells["line"].to_numpy(), findings)


def _batches(table: Table, records: Iterator[Record], findings: Findings) -> Iterator[pl.DataFrame]:
    schema = {"line": pl.Int64} | dict.fromkeys(table.positions, pl.String)
    yield pl.DataFrame(schema=schema)
    while batch := list(islice(records, _BATCH_ROWS)):
        table.records = [record for record in batch if not is_remark(record[1])]
        check_widths(table, findings)
        columns = {name: table.cells(position) for name, position in table.positions.items()}
        yield pl.DataFrame({"line": [line for line, _ in table.records]} | columns, schema)


def _split_quickly(table: Table, skipped_lines: int, findings: Findings) -> pl.DataFrame | None:
    """Split large text with polars. None means that it is too irregular for that."""
    sheet, width = table.sheet, len(table.headings)
    wanted = sorted({*table.positions.values(), width})
    try:
        text = pl.scan_csv(
            sheet.text,
            has_header=False,
            separator=sheet.delimiter,
            skip_lines=skipped_lines,
            schema={str(position): pl.String for position in range(width + 1)},
            truncate_ragged_lines=True,
            missing_columns="insert",
            extra_columns="ignore",
        )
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


def _without_headings(table: Table, cells: pl.DataFrame) -> pl.DataFrame:
    """Drop empty rows, and the titles, header and units that come again where exports were joined."""
    at = table.positions["time"]
    top = [row for line, row in islice(table.sheet.records(), HEADER_SEARCH_ROWS) if line <= table.line]
    repeats = {row[at] for row in (*top, table.units) if at < len(row)} - {""}
    values = pl.col(name for name in table.positions if name != "time")
    unused = pl.col("time").is_in(repeats) | pl.col("time").str.starts_with("# ") | (pl.col("time") == "")
    suspects = cells.filter(unused)
    has_figures = pl.any_horizontal(values.str.contains(r"^[-+(]?[\d.,]+\)?$"))
    dropped = suspects.filter(~has_figures)["line"]
    return cells.filter(~pl.col("line").is_in(dropped.implode())) if len(dropped) else cells
