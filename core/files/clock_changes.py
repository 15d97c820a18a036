"""Turn wall-clock times into instants on the two days a year when that is not a matter of arithmetic."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime, timedelta, tzinfo
from itertools import groupby, pairwise
from typing import Any

from core.files.findings import Findings
from core.files.options import ReadOptions

HOUR_MS = 3_600_000

UNORDERED = (
    "This time occurs twice as the clocks go back, and the rows are not in time order. "
    "Write 02X or an offset for the second one, or sort the rows."
)


def offsets(wall: datetime, zone: tzinfo) -> tuple[timedelta, timedelta]:
    """The zone's offset before and after any clock change at this time.

    The first is the greater in autumn's repeated hour, and the lesser in spring's missing one.
    """
    return zone.utcoffset(wall) or timedelta(), zone.utcoffset(wall.replace(fold=1)) or timedelta()


def skipped(wall: datetime, zone: tzinfo) -> str:
    return (
        f"{wall:%Y-%m-%d %H:%M} does not exist in {zone}, as the clocks go forward then. "
        "Correct it, or set the time-zone option to the zone that the file's clock keeps."
    )


def direction(rises: int, falls: int) -> int:
    """1 for rows that run forwards in time, −1 for backwards, and 0 for rows in no order."""
    if min(rises, falls) > max(1, (rises + falls) // 5):
        return 0
    return 1 if rises >= falls else -1


def second_pass(stretch_ms: Sequence[int]) -> list[bool] | None:
    """Which of some neighbouring rows within the repeated hour fall in its second pass.

    The clock steps back once, or in a file sorted by local time each time comes twice. None means
    that the hour is there only once.

    >>> second_pass([0, 30, 0, 30]), second_pass([0, 0, 30, 30]), second_pass([0, 30])
    ([False, False, True, True], [False, True, False, True], None)
    """
    for position, (earlier, later) in enumerate(pairwise(stretch_ms), 1):
        if later < earlier:
            return [False] * position + [True] * (len(stretch_ms) - position)
    if len(set(stretch_ms)) > 0.75 * len(stretch_ms):
        return None
    seen: Counter[int] = Counter()
    passes = []
    for wall_ms in stretch_ms:
        passes.append(seen[wall_ms] > 0)
        seen[wall_ms] += 1
    return passes


def settle_repeats(
    wall_ms: Any, repeated: list[int], order: int, options: ReadOptions, findings: Findings
) -> list[int]:
    """Of the `repeated` positions in a list or array of times, those in the hour's second pass."""
    if order < 0:
        last = len(wall_ms) - 1
        mirrored = [last - position for position in reversed(repeated)]
        return [last - position for position in settle_repeats(wall_ms[::-1], mirrored, 1, options, findings)]
    if not order:
        return repeated if options.repeated_hour == "second" else []
    second: list[int] = []
    for _, run in groupby(enumerate(repeated), lambda pair: pair[1] - pair[0]):
        stretch = [position for _, position in run]
        passes = second_pass([wall_ms[position] for position in stretch])
        if passes is None:
            passes = [_is_second_alone(wall_ms, stretch[0], stretch[-1], options, findings)] * len(stretch)
        second += [position for position, is_second in zip(stretch, passes, strict=True) if is_second]
    return second


def _is_second_alone(
    wall_ms: Sequence[int], first: int, last: int, options: ReadOptions, findings: Findings
) -> bool:
    if options.repeated_hour:
        return options.repeated_hour == "second"
    runs_in = first > 0 and 0 < wall_ms[first] - wall_ms[first - 1] <= HOUR_MS
    runs_out = last + 1 < len(wall_ms) and 0 < wall_ms[last + 1] - wall_ms[last] <= HOUR_MS
    is_second = bool(runs_out and not runs_in)
    if runs_out or not runs_in:
        findings.warn(
            "The hour that repeats as the clocks go back is in the file only once, without an offset. "
            f"It was read as the {'second' if is_second else 'first'} of the two; the repeated-hour option "
            "changes that. For a clock that ignores daylight saving time, set the time-zone option."
        )
    return is_second
