"""What was understood of a file, in a form small enough to keep and show."""

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from datetime import datetime, timedelta
from itertools import islice
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np

from core.files import Document, Kind, Preview
from core.files.listing import plain_rows, row_count
from rules.errors import Problem
from rules.operating_day import day_bounds
from rules.telemetry import HOUR_MS, Readings, from_ms

FIRST_ROWS = 10
CHARTED_RESOURCES = 3
_SLICES = 300
_LONG_MS = 6 * HOUR_MS


@dataclass(frozen=True)
class Outline:
    """Enough of a resource's readings to draw them. None marks a gap in the recording."""

    resource: str
    time_ms: list[int]
    setpoint_mw: list[float | None]
    actual_mw: list[float | None]
    is_first_hour: bool = False


@dataclass(frozen=True)
class Contents:
    """The period runs from `start` to `end`, which for telemetry is the last reading."""

    kind: Kind
    format: str
    row_count: int
    start: datetime | None
    end: datetime | None
    first_rows: list[dict[str, Any]]
    names: list[str]
    """The keys of those rows in order, which PostgreSQL does not keep in JSON."""
    warnings: tuple[str, ...]
    outlines: list[Outline]


@dataclass
class Review:
    """Each part is filled in as far as the file could be followed."""

    top: Preview | None = None
    contents: Contents | None = None
    problems: list[Problem] = field(default_factory=list)


def contents_of(document: Document, zone: ZoneInfo) -> Contents:
    spans = [_span(row, zone) for row in document.rows if hasattr(row, "start")]
    spans += [(from_ms(each.time_ms[0]), from_ms(each.time_ms[-1])) for each in document.telemetry.values()]
    if signal := document.recorded_signal:
        spans.append((from_ms(signal.time_ms[0]), from_ms(signal.time_ms[-1])))
    rows = list(islice(plain_rows(document), FIRST_ROWS))
    return Contents(
        document.kind,
        document.format,
        row_count(document),
        start=min((start for start, _ in spans), default=None),
        end=max((end for _, end in spans), default=None),
        first_rows=rows,
        names=list(dict.fromkeys(name for row in sorted(rows, key=len, reverse=True) for name in row)),
        warnings=document.warnings,
        outlines=list(_outlines(document)),
    )


def _span(row: Any, zone: ZoneInfo) -> tuple[datetime, datetime]:
    if row.start is None:
        return day_bounds(row.day, zone)
    return row.start, row.start + timedelta(minutes=getattr(row, "minutes", 60))


def _outlines(document: Document) -> Iterator[Outline]:
    """A long recording also has its first hour drawn, as only a close view shows how the output follows."""
    for resource, readings in islice(document.telemetry.items(), CHARTED_RESOURCES):
        yield outline(resource, readings)
        first_ms = readings.time_ms[0]
        if readings.time_ms[-1] - first_ms > _LONG_MS:
            end = int(readings.time_ms.searchsorted(first_ms + HOUR_MS))
            hour = Readings(*(getattr(readings, column.name)[:end] for column in fields(readings)))
            yield replace(outline(resource, hour), is_first_hour=True)


def outline(resource: str, readings: Readings) -> Outline:
    """Keep the highest and lowest readings of each slice, so that no spike is thinned away."""
    time_ms, columns = readings.time_ms, (readings.setpoint_mw, readings.actual_mw)
    steps_ms = np.diff(time_ms)
    usual_ms = np.median(steps_ms) if len(steps_ms) else 0
    gaps = set(np.flatnonzero(steps_ms > max(10 * usual_ms, steps_ms.sum() / _SLICES)).tolist())
    kept = {0, len(time_ms) - 1, *gaps, *(at + 1 for at in gaps)}
    width = len(time_ms) // _SLICES + 1
    for first in range(0, len(time_ms), width):
        for part in (column[first : first + width] for column in columns):
            kept |= {first + int(part.argmin()), first + int(part.argmax())}
    drawn = Outline(resource, [], [], [])
    for at in sorted(kept):
        for is_gap in (False, True) if at in gaps else (False,):
            drawn.time_ms.append(int(time_ms[at]))
            drawn.setpoint_mw.append(None if is_gap else float(readings.setpoint_mw[at]))
            drawn.actual_mw.append(None if is_gap else float(readings.actual_mw[at]))
    return drawn
