"""The stored form of one resource-hour of thinned telemetry, exact to 1 ms and 0.001 MW.

Version 1 is a version byte and then a zlib stream, which holds, little-endian:

- the number of readings, and the lag at which the setpoint predicts the output (255 for not at all);
- for each of time, setpoint and output: its first value, its unit, how many times it was differenced, and
  the width in bytes of what was left;
- the on-regulation flags, one bit each;
- what was left of each column, zigzag coded, with all the first bytes together, then all the second.

Time is stored as its departure from a four-second step, and output as its departure from the prediction.
The low bytes of a noisy column cannot be compressed and the high bytes are nearly constant, so keeping them
apart lets zlib come close to the noise's own entropy.
"""

import struct
import zlib

import numpy as np
from numpy.typing import NDArray

from rules.errors import InvalidInput
from rules.telemetry import TICK_MS, TICKS_PER_HOUR, Integers, Readings, thin

VERSION = 1
HEADER = struct.Struct("<HB" + "qqBB" * 3)
# An audit test, with its margins, can reach into a third hour.
MOST_READINGS = 3 * TICKS_PER_HOUR
NO_LAG = 255
LAGS = (NO_LAG, 0, 1, 2, 3, 5)


def pack(readings: Readings) -> bytes:
    """Thin the readings of an hour or of an audit test, and compress them."""
    readings = thin(readings)
    count = len(readings)
    if count > MOST_READINGS:
        raise ValueError(
            f"At most {MOST_READINGS} readings fit, not {count}. Split the readings by hour first."
        )
    setpoint_kw, actual_kw = (
        np.rint(mw * 1000).astype(np.int64) for mw in (readings.setpoint_mw, readings.actual_mw)
    )
    lag = min(LAGS, key=lambda lag: _bits(_differenced(actual_kw - _predicted(setpoint_kw, lag))))

    fields = [count, lag]
    planes = [np.packbits(readings.on_regulation).tobytes()]
    departure_ms = readings.time_ms - TICK_MS * np.arange(count)
    for column in (departure_ms, setpoint_kw, actual_kw - _predicted(setpoint_kw, lag)):
        first, unit, order, column_planes = _to_planes(column)
        fields += [first, unit, order, len(column_planes)]
        planes += column_planes

    stream = zlib.compressobj(strategy=zlib.Z_FILTERED)
    # Ending the block gives each plane a code table of its own.
    blocks = [stream.compress(part) + stream.flush(zlib.Z_BLOCK) for part in [HEADER.pack(*fields), *planes]]
    return b"".join([bytes([VERSION]), *blocks, stream.flush()])


def unpack(blob: bytes | memoryview) -> Readings:
    """The readings that `pack` stored. The stream's checksum catches damage."""
    if len(blob) and blob[0] != VERSION:
        message = f"This telemetry is stored in format {blob[0]}, and this portal reads format {VERSION}."
        raise InvalidInput.because("telemetry_format_unknown", f"{message} Upgrade the portal.")
    try:
        return _read(zlib.decompress(blob[1:]))
    except (zlib.error, struct.error, ValueError) as error:
        message = "The stored telemetry for this hour is damaged. Restore it from a backup."
        raise InvalidInput.because("telemetry_damaged", message) from error


def _read(body: bytes) -> Readings:
    count, lag, *layout = HEADER.unpack_from(body)
    content = np.frombuffer(body, np.uint8, offset=HEADER.size)
    offset = -(-count // 8)
    on_regulation = np.unpackbits(content[:offset], count=count).view(np.bool_)

    columns = []
    for first, unit, order, width in (layout[:4], layout[4:8], layout[8:]):
        planes = content[offset : offset + width * count].reshape(width, count)
        columns.append(_from_planes(first, unit, order, planes))
        offset += width * count
    departure_ms, setpoint_kw, unpredicted_kw = columns
    actual_kw = unpredicted_kw + _predicted(setpoint_kw, lag)
    return Readings(
        departure_ms + TICK_MS * np.arange(count), setpoint_kw / 1000, actual_kw / 1000, on_regulation
    )


def _predicted(setpoint_kw: Integers, lag: int) -> Integers | int:
    """The output of a resource that does exactly as it was told `lag` readings ago."""
    if lag == NO_LAG:
        return 0
    return np.concatenate([setpoint_kw[:1].repeat(lag), setpoint_kw])[: len(setpoint_kw)]


def _differenced(column: Integers) -> Integers:
    steps = np.zeros_like(column)
    steps[1:] = column[1:] - column[:-1]
    return steps


def _bits(values: Integers) -> float:
    """About how many bits these values need."""
    return float(np.log2(1 + np.abs(values)).sum())


def _to_planes(column: Integers) -> tuple[int, int, int, list[bytes]]:
    """A column's first value, unit and order of differencing, and what is left, from the lowest byte up."""
    first = int(column[0]) if len(column) else 0
    # A meter that reports to 0.1 MW moves in multiples of 100 kW.
    unit = int(np.gcd.reduce(column - first)) or 1
    # Pure noise is smallest as it stands, a wandering level as steps, and a smooth curve as changes of step.
    levels = (column - first) // unit
    steps = _differenced(levels)
    order, left = min(enumerate([levels, steps, _differenced(steps)]), key=lambda choice: _bits(choice[1]))
    zigzag = ((left << 1) ^ (left >> 63)).astype("<i8")
    width = -(-int(zigzag.max(initial=0)).bit_length() // 8)
    return first, unit, order, [plane.tobytes() for plane in zigzag.view(np.uint8).reshape(-1, 8).T[:width]]


def _from_planes(first: int, unit: int, order: int, planes: NDArray[np.uint8]) -> Integers:
    zigzag = np.zeros(planes.shape[1], np.int64)
    for plane in planes[::-1]:
        zigzag = zigzag << 8 | plane
    column = (zigzag >> 1) ^ -(zigzag & 1)
    for _ in range(order):
        column = column.cumsum()
    return first + unit * column
