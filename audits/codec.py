"""The stored form of one resource-hour of thinned telemetry, exact to 1 ms and 0.001 MW.

Version 1 is a version byte and then a zlib stream, which holds, little-endian:

- the number of readings, and the lag at which the setpoint predicts the output (255 for not at all);
- for each of time, setpoint and output: its first value, the unit of its steps, and their width in bytes;
- the on-regulation flags, one bit each;
- each column's steps, zigzag coded, with all the first bytes together, then all the second, and so on.

Time is stored as its departure from a four-second step, and output as its departure from the prediction.
The low bytes of a noisy column cannot be compressed and the high bytes are nearly constant, so keeping them
apart lets zlib come close to the noise's own entropy.
"""

import struct
import zlib

import numpy as np

from rules.errors import InvalidInput
from rules.telemetry import TICK_MS, TICKS_PER_HOUR, Integers, Readings, thin

VERSION = 1
HEADER = struct.Struct("<HB" + "qqB" * 3)
NO_LAG = 255
LAGS = (NO_LAG, 0, 1, 2, 3, 5)


def pack(readings: Readings) -> bytes:
    """Thin one hour's readings and compress them."""
    readings = thin(readings)
    count = len(readings)
    if count > TICKS_PER_HOUR:
        raise ValueError(
            f"An hour has {TICKS_PER_HOUR} slots, not {count}. Split the readings by hour first."
        )
    setpoint_kw, actual_kw = (
        np.rint(mw * 1000).astype(np.int64) for mw in (readings.setpoint_mw, readings.actual_mw)
    )
    lag = min(LAGS, key=lambda lag: _roughness(actual_kw - _predicted(setpoint_kw, lag)))

    fields = [count, lag]
    planes = [np.packbits(readings.on_regulation).tobytes()]
    departure_ms = readings.time_ms - TICK_MS * np.arange(count)
    for column in (departure_ms, setpoint_kw, actual_kw - _predicted(setpoint_kw, lag)):
        first, unit, column_planes = _to_planes(column)
        fields += [first, unit, len(column_planes)]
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

    step_bytes = np.zeros((3, count, 8), np.uint8)
    for column, width in enumerate(layout[2::3]):
        for plane in range(width):
            step_bytes[column, :, plane] = content[offset : offset + count]
            offset += count
    zigzag = step_bytes.view("<i8")[:, :, 0]
    columns = ((zigzag >> 1) ^ -(zigzag & 1)).cumsum(axis=1)
    departure_ms, setpoint_kw, unpredicted_kw = (
        first + unit * column for first, unit, column in zip(layout[0::3], layout[1::3], columns, strict=True)
    )
    actual_kw = unpredicted_kw + _predicted(setpoint_kw, lag)
    return Readings(
        departure_ms + TICK_MS * np.arange(count), setpoint_kw / 1000, actual_kw / 1000, on_regulation
    )


def _predicted(setpoint_kw: Integers, lag: int) -> Integers | int:
    """The output of a resource that does exactly as it was told `lag` readings ago."""
    if lag == NO_LAG:
        return 0
    return np.concatenate([setpoint_kw[:1].repeat(lag), setpoint_kw])[: len(setpoint_kw)]


def _roughness(column: Integers) -> float:
    """About how many bits a column's steps need."""
    return float(np.log2(1 + np.abs(np.diff(column))).sum())


def _to_planes(column: Integers) -> tuple[int, int, list[bytes]]:
    """A column's first value, the unit of its steps, and the steps' bytes from the lowest up."""
    steps = np.diff(column, prepend=column[:1])
    # A meter that reports to 0.1 MW moves in multiples of 100 kW.
    unit = int(np.gcd.reduce(steps)) or 1
    steps //= unit
    zigzag = ((steps << 1) ^ (steps >> 63)).astype("<i8")
    width = -(-int(zigzag.max(initial=0)).bit_length() // 8)
    planes = zigzag.view(np.uint8).reshape(-1, 8).T[:width]
    return int(column[0]) if len(column) else 0, unit, [plane.tobytes() for plane in planes]
