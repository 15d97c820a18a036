"""Telemetry as it arrives (`Readings`), and as the rules see it: a `Trace` of four-second samples.

A tick is an instant at which the clock's seconds are a multiple of four. Its slot is the four seconds
that end with it, the tick included.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import pairwise
from typing import Protocol, Self

import numpy as np
from numpy.typing import NDArray

from rules.errors import InvalidInput

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]

TICK_S = 4
TICK_MS = TICK_S * 1000
TICK = timedelta(seconds=TICK_S)
TICKS_PER_MINUTE = 60 // TICK_S
TICKS_PER_HOUR = 3600 // TICK_S
HOUR_MS = TICKS_PER_HOUR * TICK_MS
EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
MILLISECOND = timedelta(milliseconds=1)

# Far beyond any resource, and small enough for a float to hold exactly to 0.001 MW.
LARGEST_MW = 1e9


class SamplingRule(Protocol):
    """The part of a rulebook's monitoring parameters that sampling needs."""

    @property
    def max_reading_age_s(self) -> int: ...


def to_ms(instant: datetime) -> int:
    """An aware time as milliseconds since 1970."""
    return (instant - EPOCH) // MILLISECOND


def from_ms(time_ms: int) -> datetime:
    return EPOCH + int(time_ms) * MILLISECOND


@dataclass(frozen=True, slots=True, eq=False)
class Readings:
    """Telemetry at any step. Times are milliseconds since 1970, sorted and unique."""

    time_ms: Integers
    setpoint_mw: Floats
    actual_mw: Floats
    on_regulation: Flags

    def __post_init__(self) -> None:
        if not len(self.time_ms) == len(self.setpoint_mw) == len(self.actual_mw) == len(self.on_regulation):
            raise ValueError("Every column of the readings must have the same length.")
        if (self.time_ms[1:] <= self.time_ms[:-1]).any():
            raise ValueError("The times of the readings must be sorted and unique.")

    @classmethod
    def empty(cls) -> Self:
        return cls(np.empty(0, np.int64), np.empty(0), np.empty(0), np.empty(0, np.bool_))

    def __len__(self) -> int:
        return len(self.time_ms)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Readings) and all(map(np.array_equal, self._columns, other._columns))

    def __getitem__(self, rows: slice | Integers | Flags) -> "Readings":
        return Readings(
            self.time_ms[rows], self.setpoint_mw[rows], self.actual_mw[rows], self.on_regulation[rows]
        )

    def between(self, start: datetime, end: datetime) -> "Readings":
        """The readings taken in [start, end)."""
        first, stop = self.time_ms.searchsorted([to_ms(start), to_ms(end)])
        return self[first:stop]

    @property
    def _columns(self) -> tuple[Integers, Floats, Floats, Flags]:
        return self.time_ms, self.setpoint_mw, self.actual_mw, self.on_regulation


@dataclass(frozen=True, slots=True, eq=False)
class Trace:
    """One sample for each tick from `start`. A tick that is not `known` is NaN, and off regulation."""

    start: datetime
    setpoint_mw: Floats
    actual_mw: Floats
    on_regulation: Flags
    known: Flags

    def __post_init__(self) -> None:
        if not len(self.known) == len(self.setpoint_mw) == len(self.actual_mw) == len(self.on_regulation):
            raise ValueError("Every column of a trace must have the same length.")

    def __len__(self) -> int:
        return len(self.known)

    @property
    def end(self) -> datetime:
        return self.time_at(len(self))

    @property
    def times_ms(self) -> Integers:
        return to_ms(self.start) + TICK_MS * np.arange(len(self), dtype=np.int64)

    def time_at(self, index: int) -> datetime:
        return self.start + int(index) * TICK

    def between(self, start: datetime, end: datetime) -> "Trace":
        """The part of this trace whose ticks lie in [start, end)."""
        first, stop = (min(max(-((self.start - edge) // TICK), 0), len(self)) for edge in (start, end))
        rows = slice(first, stop)
        return Trace(
            self.time_at(first),
            self.setpoint_mw[rows],
            self.actual_mw[rows],
            self.on_regulation[rows],
            self.known[rows],
        )

    def followed_by(self, later: "Trace") -> "Trace":
        """This trace and one that starts where it ends, as one."""
        return Trace(
            self.start,
            np.append(self.setpoint_mw, later.setpoint_mw),
            np.append(self.actual_mw, later.actual_mw),
            np.append(self.on_regulation, later.on_regulation),
            np.append(self.known, later.known),
        )


def slot_ticks_ms(time_ms: Integers) -> Integers:
    """The tick whose slot holds each time."""
    return -(-time_ms // TICK_MS) * TICK_MS


def thin(readings: Readings) -> Readings:
    """Keep the latest reading in each slot, which is all that sampling can use, rounded to 0.001 MW."""
    ticks_ms = slot_ticks_ms(readings.time_ms)
    latest = np.ones(len(readings), np.bool_)
    latest[:-1] = ticks_ms[1:] != ticks_ms[:-1]
    return Readings(
        readings.time_ms[latest],
        _to_nearest_kw(readings.setpoint_mw[latest], "setpoint_mw"),
        _to_nearest_kw(readings.actual_mw[latest], "actual_mw"),
        readings.on_regulation[latest],
    )


def join(parts: Iterable[Readings]) -> Readings:
    """All the readings in time order. Where two parts hold the same time, the later part wins."""
    columns = [part._columns for part in parts]
    if not columns:
        return Readings.empty()
    time_ms, setpoint_mw, actual_mw, on_regulation = map(np.concatenate, zip(*columns, strict=True))
    if (time_ms[1:] > time_ms[:-1]).all():
        return Readings(time_ms, setpoint_mw, actual_mw, on_regulation)
    order = time_ms.argsort(kind="stable")
    rows = order[np.append(np.diff(time_ms[order]) > 0, True)]
    return Readings(time_ms[rows], setpoint_mw[rows], actual_mw[rows], on_regulation[rows])


def merge(older: Readings, newer: Readings) -> Readings:
    """Add a batch to what is held, and thin the result. The newer batch wins on an equal time."""
    return thin(join([older, newer]))


def by_hour(readings: Readings) -> dict[datetime, Readings]:
    """Split readings by the hour of their slot's tick, so one taken at 07:59:58 belongs to 08:00."""
    hours, firsts, counts = np.unique(
        slot_ticks_ms(readings.time_ms) // HOUR_MS, return_index=True, return_counts=True
    )
    return {
        from_ms(hour * HOUR_MS): readings[first : first + count]
        for hour, first, count in zip(hours.tolist(), firsts.tolist(), counts.tolist(), strict=True)
    }


def sampled_hours(readings: Readings, parameters: SamplingRule) -> list[datetime]:
    """The start of every hour with a tick that could take one of these readings, in order."""
    oldest_ms = parameters.max_reading_age_s * 1000
    first_ms = slot_ticks_ms(readings.time_ms)
    last_ms = readings.time_ms + oldest_ms
    usable = first_ms <= last_ms
    hours = np.union1d(first_ms[usable] // HOUR_MS, last_ms[usable] // HOUR_MS)
    return [from_ms(hour * HOUR_MS) for hour in hours.tolist()]


def sample(
    readings: Readings, start: datetime, end: datetime, parameters: SamplingRule, *, more_follow: bool = False
) -> Trace:
    """Give each tick in [start, end) the latest reading that is young enough, rounded to 0.001 MW.

    Ticks after the last reading are not known. A caller that holds later readings than those it passes
    says so with `more_follow`, and gets the samples that the whole record would give. It must also pass
    the readings from just before `start`, which the first ticks may take.
    """
    oldest_ms = parameters.max_reading_age_s * 1000
    first_tick = -((EPOCH - start) // TICK)
    ticks_ms = TICK_MS * np.arange(first_tick, -((EPOCH - end) // TICK), dtype=np.int64)
    starts_at = EPOCH + first_tick * TICK
    if not len(readings):
        nothing, never = np.full(len(ticks_ms), np.nan), np.zeros(len(ticks_ms), np.bool_)
        return Trace(starts_at, nothing, nothing.copy(), never, never.copy())
    rows = readings.time_ms.searchsorted(ticks_ms, side="right") - 1
    known = (rows >= 0) & (ticks_ms - readings.time_ms[rows] <= oldest_ms)
    if not more_follow:
        known &= ticks_ms <= readings.time_ms[-1]
    return Trace(
        starts_at,
        np.where(known, _to_nearest_kw(readings.setpoint_mw[rows], "setpoint_mw"), np.nan),
        np.where(known, _to_nearest_kw(readings.actual_mw[rows], "actual_mw"), np.nan),
        known & readings.on_regulation[rows],
        known,
    )


def unbroken_traces(readings: Readings, parameters: SamplingRule) -> Iterator[Trace]:
    """Sample a whole record, one trace for each run of ticks that are all known."""
    oldest_ms = parameters.max_reading_age_s * 1000
    first_ms, expiry_ms = slot_ticks_ms(readings.time_ms), readings.time_ms + oldest_ms
    after_gaps = np.flatnonzero(first_ms[1:] - TICK_MS > expiry_ms[:-1]) + 1
    for first, stop in pairwise([0, *after_gaps.tolist(), len(readings)] if len(readings) else []):
        last_ms = min(expiry_ms[stop - 1], readings.time_ms[-1])
        if first_ms[first] <= last_ms:
            yield sample(readings, from_ms(first_ms[first]), from_ms(last_ms + 1), parameters)


def _to_nearest_kw(values_mw: Floats, field: str) -> Floats:
    if not (np.abs(values_mw) <= LARGEST_MW).all():
        message = f"Every reading must be a number within ±{LARGEST_MW:,.0f} MW. Correct or remove the rest."
        raise InvalidInput.because("reading_out_of_range", message, field)
    return np.rint(values_mw * 1000) / 1000 + 0.0  # Adding zero turns a negative zero into zero.
