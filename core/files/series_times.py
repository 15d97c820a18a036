"""Read a long column of times.

Plain ISO 8601 goes straight to polars. Any other spelling is cut in two: the minutes and seconds, which are
arithmetic, and the rest, which has few distinct values and goes to the same parser as in every other table.
"""

import re
from datetime import datetime, timedelta
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
import polars as pl

from core.files import clock_changes, conventions
from core.files.clock_changes import HOUR_MS
from core.files.dates import UNIX_EPOCH, parse_stamp
from core.files.findings import BadCell, Findings
from core.files.frames import Frame
from core.files.limits import FIRST_YEAR, LAST_YEAR
from core.files.options import ReadOptions
from rules.telemetry import MILLISECOND, Flags, Integers

_WALL_EPOCH = UNIX_EPOCH.replace(tzinfo=None)
_EARLIEST_MS, _LATEST_MS = (
    (_WALL_EPOCH.replace(year=year) - _WALL_EPOCH) // MILLISECOND for year in (FIRST_YEAR, LAST_YEAR + 1)
)
_ISO = re.compile(r"\d{4}-\d\d-\d\d([T ])\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:?\d\d)?")
_PARTS = r"^(?<head>[^:]*):(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d+))?)?(?<tail>.*)$"
_BATCH_ROWS = 250_000


class Clock(NamedTuple):
    ms: Integers
    """Milliseconds since 1970: in UTC, or by the wall clock where `is_local`."""
    is_local: Flags


def read_times(frame: Frame, options: ReadOptions, findings: Findings) -> Clock:
    cells = frame.cells["time"]
    if "date" in frame.cells.columns:
        is_clock = pl.col("time").str.contains(r"^\d\d?:")
        day = pl.col("date").str.replace(r"[ T]0?0:00(:00)?$", "")
        joined = pl.when(is_clock & (day != "")).then(day + " " + pl.col("time")).otherwise("time")
        cells = frame.cells.select(joined).to_series()
    ms, is_local = _plain_iso(cells)
    others = np.flatnonzero((ms < _EARLIEST_MS) | (ms >= _LATEST_MS))
    batches = [others[at : at + _BATCH_ROWS] for at in range(0, len(others), _BATCH_ROWS)]
    dates = (date for rows in batches for date in _dates_in(cells.gather(rows)))
    parse = lru_cache(maxsize=4096)(
        partial(_coded, conventions.day_first(frame.table, dates, options, findings))
    )
    for rows in batches:
        parts = _cut(cells.gather(rows))
        coded = np.nan_to_num(frame.parse_texts("time", rows, parts["rest"], parse)).astype(np.int64)
        ms[rows], is_local[rows] = coded // 2 + parts["added_ms"].to_numpy(), coded % 2 == 1
    return Clock(ms, is_local)


def _plain_iso(cells: pl.Series) -> Clock:
    """The times that are spelt like the first, if that is ISO 8601, and zero for the others."""
    if not (first := _ISO.fullmatch(cells[0] if len(cells) else "")):
        return Clock(np.zeros(len(cells), np.int64), np.zeros(len(cells), np.bool_))
    layout = f"%Y-%m-%d{first[1]}%H:%M:%S{'%.f' if first[2] else ''}"
    layout += {None: "", "Z": "Z"}.get(first[3], "%#z")
    parsed = pl.col("time").str.to_datetime(layout, time_unit="ms", strict=False, cache=False)
    ms = cells.to_frame("time").lazy().select(parsed.dt.epoch("ms").fill_null(0)).collect()["time"]
    return Clock(ms.to_numpy(writable=True), np.full(len(cells), not first[3]))


def _dates_in(cells: pl.Series) -> pl.Series:
    """The distinct dates that are written as three numbers."""
    up_to_hour = cells.str.splitn(":", 2).struct[0].unique(maintain_order=True)
    return up_to_hour.str.extract(r"\d+[-/.] ?\d+[-/.] ?\d+", 0).drop_nulls().unique(maintain_order=True)


def _cut(cells: pl.Series) -> pl.DataFrame:
    """Each time as `rest`, a text with few distinct values, and the `added_ms` that it leaves out."""
    count = cells.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    frame = pl.DataFrame({"cell": cells, "count": count}).lazy()
    frame = frame.with_columns(parts=pl.col("cell").str.extract_groups(_PARTS)).unnest("parts")
    minute, second = (pl.col(name).cast(pl.Int64).fill_null(0) for name in ("minute", "second"))
    fraction_ms = pl.col("fraction").str.pad_end(3, "0").str.head(3).cast(pl.Int64, strict=False).fill_null(0)
    number = pl.col("count")
    # A serial number resolves about a microsecond, but is often written with too few digits for milliseconds.
    serial_ms = (number.mod(1) * 86_400_000).round()
    whole_ms = (serial_ms / 1000).round() * 1000
    serial_ms = pl.when((serial_ms - whole_ms).abs() <= 50).then(whole_ms).otherwise(serial_ms)
    unix_ms = pl.when(number < 1e10).then(number * 1000).otherwise(number).round()
    is_serial, is_unix = number.is_between(2, 1e5), number.is_between(1e8, 1e13)
    return frame.select(
        rest=pl.when(is_serial)
        .then(number.floor().cast(pl.Int64, strict=False).cast(pl.String))
        .when(is_unix)
        .then((unix_ms // HOUR_MS * HOUR_MS).cast(pl.Int64, strict=False).cast(pl.String))
        .otherwise(pl.coalesce(pl.col("head") + ":00" + pl.col("tail"), "cell")),
        added_ms=pl.when(is_serial)
        .then(serial_ms)
        .when(is_unix)
        .then(unix_ms % HOUR_MS)
        .otherwise(minute * 60_000 + second * 1000 + fraction_ms)
        .cast(pl.Int64),
    ).collect()


def _coded(day_first: bool, cell: str) -> int:
    """A time as one number: twice its milliseconds, plus one if it is local."""
    if not cell:
        raise BadCell("is blank. Give the time of the reading, or remove the row.")
    stamp = parse_stamp(cell, day_first)
    if not isinstance(stamp, datetime):
        raise BadCell("has no date. Add the date to it, or give a date column.")
    return 2 * ((stamp - (UNIX_EPOCH if stamp.tzinfo else _WALL_EPOCH)) // MILLISECOND) + (not stamp.tzinfo)


def to_instants(frame: Frame, clock: Clock, rows: Integers | slice, options: ReadOptions) -> Integers:
    """One resource's times in UTC, still in the file's order, which settles the repeated autumn hour."""
    ms, is_local = clock.ms[rows], clock.is_local[rows]
    if not is_local.any():
        return ms
    zone = conventions.stamp_zone(frame.table, "time", options)
    hours = ms // HOUR_MS
    first = int(hours.min())
    hours -= first
    offsets_ms = np.zeros((2, int(hours.max()) + 1), np.int64)
    for hour in np.flatnonzero(np.bincount(hours)).tolist():
        pair = clock_changes.offsets(_WALL_EPOCH + timedelta(hours=first + hour), zone)
        offsets_ms[:, hour] = [offset // MILLISECOND for offset in pair]
    instants = ms - offsets_ms[0][hours] * is_local
    if (change_ms := offsets_ms[0] - offsets_ms[1]).any():
        change_ms = change_ms[hours] * is_local
        lines = frame.lines[rows]
        if len(missing := np.flatnonzero(change_ms < 0)):
            message = clock_changes.skipped(_WALL_EPOCH + int(ms[missing[0]]) * MILLISECOND, zone)
            frame.findings.fault("bad_time", message, frame.table.heading("time"), int(lines[missing[0]]))
            frame.findings.count_unlisted(len(missing) - 1)
            frame.findings.raise_faults()
        second = _second_pass(frame, ms, np.flatnonzero(change_ms > 0), lines, options)
        instants[second] += change_ms[second]
    return instants


def _second_pass(
    frame: Frame, ms: Integers, repeated: Integers, lines: Integers, options: ReadOptions
) -> list[int]:
    steps = np.diff(ms)
    order = clock_changes.direction(int((steps > 0).sum()), int((steps < 0).sum()))
    if not order and len(repeated) and not options.repeated_hour:
        heading, line = frame.table.heading("time"), int(lines[repeated[0]])
        frame.findings.fault("bad_time", clock_changes.UNORDERED, heading, line)
    return clock_changes.settle_repeats(ms, repeated.tolist(), order, options, frame.findings)
