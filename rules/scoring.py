"""What goes into an hour's performance score, and what comes out, whatever the rulebook."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from math import isfinite
from typing import Self

from rules.errors import InvalidInput, Problem
from rules.offers import Physical
from rules.ranges import out_of_range
from rules.resources import DispatchMethod, Signal
from rules.telemetry import TICKS_PER_HOUR, Floats, Trace
from rules.three_part import Part, Window

# Two levels closer than this are the same level. It is far below the 0.001 MW of telemetry and far above
# float noise, so a sample that lies exactly on an edge is always inside it.
EDGE_MW = 1e-7

ENVELOPE_NAMES = {
    "nse": "narrow scoring envelope",
    "wse": "wide scoring envelope",
    "nfe": "narrow failure envelope",
    "wfe": "wide failure envelope",
}


class Yardstick(StrEnum):
    """What a rulebook judges an hour by, and so what there is to show of one."""

    ENVELOPES = "envelopes"
    THREE_PARTS = "three_parts"
    UNSCORED = "unscored"

    @property
    def gives_score(self) -> bool:
        return self != Yardstick.UNSCORED

    @property
    def has_envelopes(self) -> bool:
        """Only envelopes can fail an hour, and only they depend on the dispatch method."""
        return self == Yardstick.ENVELOPES

    @property
    def has_parts(self) -> bool:
        """Such a score compares the response with a signal about a base point, and needs no offered rate."""
        return self == Yardstick.THREE_PARTS


@dataclass(frozen=True, slots=True)
class Capability:
    """What a resource offered to do: its automatic response rate (ARR) and its regulation limits.

    `signal` is the one that it follows, in a market that sends two.
    """

    arr_mw_per_min: float
    high_limit_mw: float
    low_limit_mw: float
    method: DispatchMethod = DispatchMethod.CON
    signal: Signal | None = None

    def __post_init__(self) -> None:
        arr, high, low = self.arr_mw_per_min, self.high_limit_mw, self.low_limit_mw
        if not (isfinite(arr) and arr > 0):
            message = f"The automatic response rate must be a number above 0 MW/min, not {arr:g}."
            raise InvalidInput.because("arr_not_positive", message)
        if not (isfinite(high) and isfinite(low) and low < high):
            message = f"The low limit ({low:g} MW) must be a number below the high limit ({high:g} MW)."
            raise InvalidInput.because("limits_out_of_order", message)

    @classmethod
    def of(cls, terms: Physical, method: DispatchMethod) -> Self:
        limits = float(terms.arr_mw_per_min), float(terms.high_limit_mw), float(terms.low_limit_mw)
        return cls(*limits, method, terms.signal)

    @property
    def capacity_mw(self) -> float:
        """Five minutes of movement, or half the range if that is less.

        >>> Capability(arr_mw_per_min=20, high_limit_mw=375, low_limit_mw=225).capacity_mw
        75.0
        """
        return min(5.0 * self.arr_mw_per_min, self.half_range_mw)

    @property
    def half_range_mw(self) -> float:
        return (self.high_limit_mw - self.low_limit_mw) / 2

    @property
    def midpoint_mw(self) -> float:
        return (self.high_limit_mw + self.low_limit_mw) / 2


@dataclass(frozen=True, slots=True)
class Envelope:
    """How many earlier samples an envelope remembers, and its margin as a fraction of capacity."""

    hold_samples: int
    band: float

    def __post_init__(self) -> None:
        InvalidInput.raise_for(out_of_range(self, hold_samples=(0, TICKS_PER_HOUR), band=(0, 10)))

    def lies_within(self, other: "Envelope") -> bool:
        return self.hold_samples <= other.hold_samples and self.band <= other.band


@dataclass(frozen=True, slots=True)
class EnvelopeSet:
    """The narrow and wide scoring envelopes, and the narrow and wide failure envelopes."""

    nse: Envelope
    wse: Envelope
    nfe: Envelope
    wfe: Envelope

    def __post_init__(self) -> None:
        message = "A wide envelope needs a hold and a band at least as large as the narrow one's."
        InvalidInput.raise_for(
            Problem("envelopes_not_nested", message, name)
            for name, narrow, wide in (("wse", self.nse, self.wse), ("wfe", self.nfe, self.wfe))
            if not narrow.lies_within(wide)
        )

    @property
    def in_order(self) -> tuple[Envelope, Envelope, Envelope, Envelope]:
        return self.nse, self.wse, self.nfe, self.wfe


CONVENTIONAL = EnvelopeSet(Envelope(30, 0.05), Envelope(60, 0.15), Envelope(60, 0.30), Envelope(60, 0.50))
ENERGY_NEUTRAL = EnvelopeSet(Envelope(30, 0.05), Envelope(30, 0.15), Envelope(30, 0.40), Envelope(30, 0.65))


@dataclass(frozen=True, slots=True)
class MonitoringParameters:
    """The fleet-wide numbers of performance monitoring. Counts are in four-second samples."""

    conventional: EnvelopeSet = CONVENTIONAL
    energy_neutral: EnvelopeSet = ENERGY_NEUTRAL
    slow_arr_fraction: float = 0.8
    wide_band_score: float = 0.7
    nfe_failure_samples: int = 31
    wfe_failure_samples: int = 16
    grace_samples: int = 30
    off_samples_for_grace: int = TICKS_PER_HOUR
    max_reading_age_s: int = 12

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            out_of_range(
                self,
                slow_arr_fraction=(0, 1),
                wide_band_score=(0, 1),
                nfe_failure_samples=(1, TICKS_PER_HOUR),
                wfe_failure_samples=(1, TICKS_PER_HOUR),
                grace_samples=(0, TICKS_PER_HOUR),
                off_samples_for_grace=(1, TICKS_PER_HOUR),
                max_reading_age_s=(0, 900),
            )
        )

    def envelopes_for(self, method: DispatchMethod) -> EnvelopeSet:
        return self.conventional if method == DispatchMethod.CON else self.energy_neutral

    @property
    def longest_hold_samples(self) -> int:
        one, other = self.conventional, self.energy_neutral
        return max(one.wse.hold_samples, one.wfe.hold_samples, other.wse.hold_samples, other.wfe.hold_samples)


@dataclass(frozen=True, slots=True)
class Carry:
    """All that one hour's score takes from the hours before. `Carry()` means nothing earlier is known.

    `off_samples` is the time off regulation so far, counted up to an hour. It is 0 inside a stretch, and
    only then do the other fields matter. Of the recent highs and lows, only those that can still shape an
    envelope are kept, oldest first, each with its age in samples at the start of the next hour.
    """

    off_samples: int = TICKS_PER_HOUR
    grace_samples_left: int = 0
    perfect_mw: float = 0.0
    slow_mw: float = 0.0
    high_ages: tuple[int, ...] = ()
    highs_mw: tuple[float, ...] = ()
    low_ages: tuple[int, ...] = ()
    lows_mw: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if len(self.high_ages) != len(self.highs_mw) or len(self.low_ages) != len(self.lows_mw):
            raise ValueError("Each carried high and low must have an age.")


@dataclass(frozen=True, slots=True)
class HourScore:
    """One resource's performance in one clock hour.

    `score` runs from 0 to 1, and is None for an hour with no sample on regulation, or under a rulebook
    that gives no score. If it has `parts`, it is their mean. `coverage` is the share
    of the hour's ticks that had telemetry. The resource is performing while it is on regulation and has
    not failed; `mean_perfect_mw` is None if it never was. `net_energy_mwh` is what it put into the grid
    while on regulation, and is negative if it took more out.
    """

    start: datetime
    score: float | None
    mileage_mw: float
    minutes: float
    coverage: float
    failed_at: datetime | None
    performing_minutes: float
    mean_perfect_mw: float | None
    net_energy_mwh: float
    carry: Carry
    parts: Mapping[Part, float] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, eq=False)
class HourDetail:
    """An hour's score with the working behind it. The arrays match the trace, and are NaN off regulation.

    `envelopes` maps each key of `ENVELOPE_NAMES` to its (low, high) edges, if there are envelopes. A
    three-part score has `windows` instead.
    """

    summary: HourScore
    trace: Trace
    perfect_mw: Floats
    slow_mw: Floats
    sample_scores: Floats
    envelopes: dict[str, tuple[Floats, Floats]]
    sample_mileage_mw: Floats
    windows: Sequence[Window] = ()


class LossCause(StrEnum):
    """Why a sample lost points. Missing telemetry is not one: it costs minutes, and shows in coverage."""

    LATE = "late"
    SLOW = "slow"
    SHORT_OF_LIMIT = "short_of_limit"
    OUT_OF_ENERGY = "out_of_energy"
    AFTER_FAILURE = "after_failure"
    OTHER = "other"
