"""Read telemetry and signals into arrays, without a Python object for each row."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

import numpy as np
import polars as pl

from core.files import conventions, limits
from core.files.document import Document, Kind, Signal
from core.files.findings import MAX_PROBLEMS, BadCell, Findings, name_rows, quoted
from core.files.frames import Frame, load_frame, scan_text
from core.files.numbers import parse_number
from core.files.options import ReadOptions
from core.files.series_times import read_times, to_instants
from core.files.spec import NUMERIC
from core.files.tables import Table
from core.files.values import parse_choice, parse_text, warn_of_encoding
from rules.errors import InvalidInput
from rules.scoring import MonitoringParameters
from rules.signals import signal_named_in
from rules.telemetry import Flags, Floats, Integers, Readings, from_ms

# A recording may overshoot the range by a hair.
SIGNAL_LIMIT = 1.05
# What a historian writes in place of a value: "Bad", "I/O Timeout", "[-11059] No Good Data".
_NO_READING = r"(?i)^(?:|[-?*]+|#.*|n/?a|(?:\[-?\d+\] *)?\D*[a-z]{3}\D*|(?:bad|err|fail).*)$"
_BAD_QUALITY = (
    r"(?i)^\W*(?:-?\d+\] *)?"
    r"(?:bad|i/o|no (?:good|data|sample|result)|comm|shutdown|scan|pt created|error|calc|intf|n/a|nan|null)"
)


def read_series(
    table: Table, options: ReadOptions, findings: Findings, report: Callable[[float], None]
) -> Document:
    _check_for_a_reading(table)
    frame = load_frame(table, findings)
    if frame.cells.is_empty():
        findings.raise_faults()
        raise InvalidInput.because("no_readings", "The file has a header but no readings. Export it again.")
    report(0.4)
    clock = read_times(frame, options, findings)
    report(0.6)
    names = [name for name in table.positions if table.format.by_name[name].cell in NUMERIC]
    names = names if table.format.kind is Kind.TELEMETRY else names[:1]
    mark = conventions.decimal_mark(table, frame.sample(names), tuple, options, findings)
    columns = {name: _numbers(frame, name, mark, options) for name in names}
    if "on_regulation" in table.positions and (frame.cells["on_regulation"] == "").all():
        findings.warn(
            f"{table.heading('on_regulation')} is blank throughout, so every reading counts as on regulation."
        )
    elif "on_regulation" in table.positions:
        columns["on_regulation"] = _flags(frame, "on_regulation")
    elif table.format.kind is Kind.TELEMETRY:
        _warn_of_unread_status(table, findings)
    resources = list(_resources(frame))
    findings.raise_faults()
    report(0.8)

    usable = _usable(frame, columns)
    series = {}
    for resource, rows in resources:
        time_ms = to_instants(frame, clock, rows, options)
        arrays: list[Any] = [time_ms, frame.lines[rows], *(column[rows] for column in columns.values())]
        if not (keep := usable[rows]).all():
            arrays = [array[keep] for array in arrays]
        if len(arrays[0]):
            series[resource] = _in_order(arrays[0], arrays[1], arrays[2:], findings)
    findings.raise_faults()
    if table.format.kind is Kind.TELEMETRY:
        _warn_of_long_steps({resource: arrays[0] for resource, arrays in series.items()}, findings)
    return _document(table, series, options, "ace_mw" in columns, tuple(findings.warnings))


def _check_for_a_reading(table: Table) -> None:
    """Refuse a large export of a dead tag by streaming through it, before it is held as columns."""
    if len(table.sheet.text) <= limits.LARGE_BYTES or table.format.kind is not Kind.TELEMETRY:
        return
    first_rows = list(islice((cells for line, cells in table.sheet.records() if line > table.line), 100))
    patterns = {"setpoint_mw": _NO_READING, "actual_mw": _NO_READING, "quality": _BAD_QUALITY}
    for name in filter(table.positions.__contains__, patterns):
        at, pattern = table.positions[name], patterns[name]
        cells = [row[at] if at < len(row) else "" for row in first_rows]
        if not cells or not all(re.match(pattern, cell) for cell in cells):
            continue
        is_gap = pl.col(str(at)).fill_null("").str.strip_chars().str.contains(pattern)
        # Text that is too irregular for polars is left to the full read.
        with suppress(pl.exceptions.PolarsError):
            if scan_text(table, table.line).select(is_gap.all()).collect(engine="streaming").item():
                message = (
                    f"The file has no complete reading. {table.heading(name)} has no reading "
                    f"({quoted(cells[-1]) if cells[-1] else 'blank'}) in any row. Export it again."
                )
                raise InvalidInput.because("no_readings", message)


def _document(
    table: Table, series: dict[str, list[Any]], options: ReadOptions, is_ace: bool, warnings: tuple[str, ...]
) -> Document:
    form = table.format
    if form.kind is Kind.SIGNAL:
        time_ms, values = series[""]
        name = None if is_ace else options.signal or signal_named_in(table.heading("signal"))
        return Document(
            form.kind, form.title, warnings, recorded_signal=Signal(time_ms, values, is_ace, name)
        )
    telemetry = {
        resource: Readings(
            time_ms, setpoint_mw, actual_mw, flags[0] > 0 if flags else np.ones(len(time_ms), bool)
        )
        for resource, (time_ms, setpoint_mw, actual_mw, *flags) in sorted(series.items())
    }
    return Document(form.kind, form.title, warnings, telemetry=telemetry)


def _numbers(frame: Frame, name: str, mark: str, options: ReadOptions) -> Floats:
    """A column in MW with our sign. NaN stands for no reading."""
    cells = frame.cells[name]
    if mark == ",":
        # A point can then only group thousands, which is left to the careful parser below.
        swapped = cells.str.replace(".", "_", literal=True).str.replace(",", ".", literal=True)
        cells = cells.zip_with(frame.stored(name), swapped)
    numbers = cells.cast(pl.Float64, strict=False).to_numpy(writable=True)
    if len(unread := np.flatnonzero(np.isnan(numbers))):
        numbers[unread] = frame.parse_each(name, unread, lambda cell: parse_number(cell, mark), _NO_READING)
    if name == "signal":
        message = "is outside −1 to 1. Scale the signal, or head the column ace_mw if it is in MW."
        frame.fault(name, np.abs(numbers) > SIGNAL_LIMIT, message)
    else:
        frame.fault(
            name, np.abs(numbers) >= limits.LARGEST_NUMBER, "is too large to be a reading. Correct it."
        )
    if (scale := conventions.scale(frame.table, name, options)) != 1:
        # Dividing by 1000 gives the float nearest to the decimal value; multiplying by 0.001 may not.
        numbers /= float(1 / scale)
    numbers += 0.0  # No negative zero.
    return numbers


def _flags(frame: Frame, name: str) -> Floats:
    column = frame.table.format.by_name[name]

    def parse(cell: str) -> float:
        try:
            return float(parse_choice(column, cell))
        except BadCell:
            if re.match(_BAD_QUALITY, cell):
                return np.nan
            raise

    return frame.parse_each(name, None, parse, "^$")


def _warn_of_unread_status(table: Table, findings: Findings) -> None:
    for position, heading in enumerate(table.headings):
        if position not in table.positions.values() and re.search("status|state|mode|flag", heading.lower()):
            findings.warn(
                f"The column {quoted(heading)} was ignored, so every reading counts as on regulation. "
                "If it is on_regulation, name it with the column option."
            )


def _warn_of_long_steps(times_ms: dict[str, Integers], findings: Findings) -> None:
    """A resource's usual step is the median time between its readings, so an outage does not alter it."""
    oldest_s = MonitoringParameters().max_reading_age_s
    for resource, time_ms in times_ms.items():
        if len(time_ms) > 1 and (step_s := np.median(np.diff(time_ms)) / 1000) > oldest_s:
            whose = f" of {quoted(resource)}" if resource else ""
            findings.warn(
                f"The readings{whose} are usually {step_s:,.10g} s apart, but by default a reading stands "
                f"for only {oldest_s} s. The time in between counts as off regulation and earns nothing, and "
                "mileage is lost, so credits will be too low. Export the telemetry at a step of 4 s or less."
            )


def _resources(frame: Frame) -> Iterator[tuple[str, Integers | slice]]:
    """Each resource with the positions of its rows."""
    if "resource" not in frame.table.positions or not any(cells := frame.cells["resource"].unique().sort()):
        yield "", slice(None)
        return
    limits.check_limit(len(cells), limits.MAX_RESOURCES, "resources")
    codes: dict[str, int] = {}

    def code(cell: str) -> int:
        if not cell:
            raise BadCell("is blank. Name the resource, or remove the row.")
        return codes.setdefault(parse_text(cell), len(codes))

    coded = frame.parse_each("resource", None, code)
    if frame.table.sheet.guessed_encoding:
        warn_of_encoding(codes, frame.findings)
    order = np.argsort(coded, kind="stable")
    edges = np.searchsorted(coded[order], np.arange(len(codes) + 1))
    for name, number in codes.items():
        yield name, order[edges[number] : edges[number + 1]]


def _usable(frame: Frame, columns: dict[str, Floats]) -> Flags:
    """Which rows have every value. The others are gaps in the recording, and are reported as such."""
    usable = np.ones(len(frame.lines), np.bool_)
    gaps = {name: np.isnan(column) for name, column in columns.items()}
    if "quality" in frame.table.positions:
        gaps["quality"] = frame.cells["quality"].str.contains(_BAD_QUALITY).to_numpy()
    for name, gap in gaps.items():
        if len(rows := np.flatnonzero(gap)):
            example = frame.cells[name][int(rows[0])]
            frame.findings.warn(
                f"{frame.table.heading(name)} has no reading ({quoted(example) if example else 'blank'}) in "
                f"{name_rows(frame.lines[rows[:3]].tolist(), len(rows))}. These rows were left out."
            )
            usable &= ~gap
    if not usable.any():
        causes = " ".join(frame.findings.warnings[-len(gaps) :])
        raise InvalidInput.because(
            "no_readings", f"The file has no complete reading. {causes} Export it again."
        )
    return usable


def _in_order(time_ms: Integers, lines: Integers, columns: list[Floats], findings: Findings) -> list[Any]:
    """Times and columns sorted by time, with one row for each instant."""
    if (time_ms[1:] > time_ms[:-1]).all():
        return [time_ms, *columns]
    order = np.argsort(time_ms, kind="stable")
    time_ms, lines, columns = time_ms[order], lines[order], [column[order] for column in columns]
    again = np.flatnonzero(time_ms[1:] == time_ms[:-1]) + 1
    clashes = again[np.any([column[again] != column[again - 1] for column in columns], axis=0)]
    for at in clashes[:MAX_PROBLEMS]:
        earlier, later = (", ".join(f"{column[n]:.10g}" for column in columns) for n in (at - 1, at))
        message = (
            f"Row {lines[at - 1]} is also for {from_ms(time_ms[at]):%Y-%m-%d %H:%M:%S} UTC, "
            f"but gives {earlier} where this gives {later}. "
            "Keep one of the two, or export the times with their seconds."
        )
        findings.fault("conflict", message, "time", int(lines[at]))
    findings.count_unlisted(len(clashes[MAX_PROBLEMS:]))
    if len(again):
        dropped = name_rows(np.sort(lines[again])[:3].tolist(), len(again))
        findings.warn(f"Dropped as exact duplicates of earlier rows: {dropped}.")
    return [np.delete(array, again) for array in (time_ms, *columns)]
