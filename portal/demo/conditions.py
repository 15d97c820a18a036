"""The world outside the market: load, energy prices and the regulation signal, real or simulated."""

from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from math import exp
from typing import Self

import numpy as np

from core.files import Document, Signal, SystemRow
from core.files.hourly import hourly_means
from market.needs import SLOTS, Need, Slot
from rules.errors import InvalidInput
from rules.money import rounded
from rules.operating_day import (
    EASTERN,
    DayType,
    day_of,
    day_start,
    day_type,
    hour_ending,
    hour_name,
    hours_of,
)
from rules.telemetry import TICK_MS, TICKS_PER_HOUR, Floats, to_ms

ZONE = EASTERN


@dataclass(frozen=True)
class SystemHour:
    load_mwh: Decimal
    lmp: Decimal
    energy_component: Decimal


@dataclass(frozen=True)
class Conditions:
    """What a file gives is used, and the rest is simulated."""

    recorded: dict[datetime, SystemHour] = field(default_factory=dict)
    has_price_file: bool = False
    signal: Signal | None = None

    @classmethod
    def from_documents(cls, prices: Document | None, signal: Document | None) -> Self:
        recorded = {
            row.start: SystemHour(
                row.load_mwh, row.lmp, row.lmp if row.energy_component is None else row.energy_component
            )
            for row in hourly_means(prices.rows_of(SystemRow) if prices else [])
            if row.load_mwh is not None and row.lmp is not None and not row.location
        }
        return cls(recorded, prices is not None, signal.signal if signal else None)

    def day_to_replay(self, asked: date | None) -> date | None:
        """The day asked for or, with a price file alone, its last whole day. None means the present."""
        if not self.has_price_file:
            return asked
        if not self.recorded:
            raise InvalidInput.because(
                "no_prices", "The file must give each hour's LMP and load.", "--prices"
            )
        last = max(self.recorded)
        day = asked or day_of(last, ZONE)
        if missing := [start for start in hours_of(day, ZONE) if start not in self.recorded]:
            message = (
                f"The file has no LMP and load for {hour_name(missing[0], ZONE)}. It runs from "
                f"{hour_name(min(self.recorded), ZONE)} to {hour_name(last, ZONE)}, so choose another --day."
            )
            raise InvalidInput.because("day_not_covered", message, "--prices")
        return day

    def system_hour(self, start: datetime) -> SystemHour:
        return self.recorded.get(start) or _simulated_hour(start)

    def recorded_signal(self, start: datetime) -> Floats | None:
        """An hour of the signal file, which is played from each midnight and repeats if it is short."""
        if self.signal is None:
            return None
        time_ms = self.signal.time_ms - self.signal.time_ms[0]
        since_midnight_ms = to_ms(start) - to_ms(day_start(day_of(start, ZONE), ZONE))
        ticks_ms = (since_midnight_ms + TICK_MS * np.arange(TICKS_PER_HOUR)) % (time_ms[-1] + TICK_MS)
        return self.signal.values[time_ms.searchsorted(ticks_ms, side="right") - 1]


def random_for(start: datetime, *purpose: int) -> np.random.Generator:
    """The same hour always gets the same numbers."""
    return np.random.default_rng([int(start.timestamp()), *purpose])


def requirement_schedule() -> dict[Slot, Need]:
    """More regulation for the morning and evening ramps, on working days, and in winter and summer."""
    needs = {}
    for month, kind, hour in SLOTS:
        ramps = (
            70 * _peak(hour, 7, 1.8)
            + 25 * _peak(hour, 13, 3)
            + 55 * _peak(hour, 18, 2)
            + 35 * _peak(hour, 23, 1.5)
        )
        season = 1.15 if month in (1, 2, 7, 8, 12) else 1
        capacity_mw = 5 * round((65 + ramps * (1 if kind == DayType.WEEKDAY else 0.7)) * season / 5)
        needs[month, kind, hour] = Need(capacity_mw, 11 * capacity_mw)
    return needs


def capacity_schedule(share: float) -> dict[Slot, Need]:
    """A share of that capacity, for a small market that has no service requirement."""
    return {slot: Need(round(share * need.capacity_mw), 0) for slot, need in requirement_schedule().items()}


def _simulated_hour(start: datetime) -> SystemHour:
    day, hour = day_of(start, ZONE), hour_ending(start, ZONE)
    weather, noise = random_for(day_start(day, ZONE), 0).normal(1, 0.035), random_for(start, 1)
    shape = 2300 * _peak(hour, 9, 2.8) + 1500 * _peak(hour, 14, 3) + 4300 * _peak(hour, 19, 3)
    load_mwh = (10_600 + shape * (1 if day_type(day) == DayType.WEEKDAY else 0.75)) * weather + noise.normal(
        0, 60
    )
    energy = 31 * exp((load_mwh - 10_600) / 5200) * noise.lognormal(0, 0.1)
    return SystemHour(rounded(load_mwh, 3), rounded(energy * 1.004, 2), rounded(energy, 2))


def _peak(hour: int, at: float, width: float) -> float:
    return exp(-(((hour - at) / width) ** 2) / 2)
