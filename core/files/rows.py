"""The rows that a file can hold. Times are aware UTC, and `start` opens the row's interval."""

from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import Any, ClassVar

from rules.operating_day import DayType
from rules.resources import ResourceType


@dataclass(frozen=True, slots=True)
class Row:
    """`row` is the line that the user sees in the file. It plays no part in equality."""

    row: int = field(compare=False)

    KEY: ClassVar[tuple[str, ...]]

    @property
    def key(self) -> tuple[Any, ...]:
        """What the row is about, which no two rows of a document share, and by which they are sorted."""
        return tuple([() if (part := getattr(self, name)) is None else (part,) for name in self.KEY])


@dataclass(frozen=True, slots=True)
class OfferRow(Row):
    """A daily offer (`start` is None) or an hourly one. `capacity_price` excludes `ito_price`.

    An hourly row may have None in all four physical fields, or in all three prices.
    """

    KEY = ("day", "start", "resource")

    day: date
    start: datetime | None
    resource: str
    type: ResourceType | None
    available: bool | None
    arr_mw_per_min: Decimal | None
    high_limit_mw: Decimal | None
    low_limit_mw: Decimal | None
    capacity_price: Decimal | None
    ito_price: Decimal | None
    service_price: Decimal | None
    service_factor: Decimal
    derate_factor: Decimal
    opportunity_cost: Decimal
    submitted_at: datetime | None
    is_self_scheduled: bool | None = None


@dataclass(frozen=True, slots=True)
class PjmOfferRow(Row):
    """An offer under the `pjm-2015` rulebook. `signal` is `A` or `D`, and `score` runs from 0 to 1.

    It is a daily offer if `start` is None.
    """

    KEY = ("day", "start", "resource", "signal")

    day: date
    start: datetime | None
    resource: str
    signal: str
    mw: Decimal
    score: Decimal | None
    capability_price: Decimal
    performance_price: Decimal
    mileage: Decimal | None
    opportunity_cost: Decimal
    self_scheduled: bool
    available: bool = True


@dataclass(frozen=True, slots=True)
class RequirementRow(Row):
    KEY = ("start",)

    start: datetime
    capacity_mw: Decimal
    service_mw: Decimal | None
    energy_price: Decimal | None


@dataclass(frozen=True, slots=True)
class ScheduleRow(Row):
    KEY = ("month", "day_type", "hour_ending")

    month: int
    day_type: DayType
    hour_ending: int
    capacity_mw: Decimal
    service_mw: Decimal | None


@dataclass(frozen=True, slots=True)
class SystemRow(Row):
    """Load and prices for one interval. `location` is empty for the system as a whole."""

    KEY = ("start", "location", "minutes")

    start: datetime
    minutes: int
    location: str
    load_mwh: Decimal | None
    lmp: Decimal | None
    energy_component: Decimal | None
    capacity_price: Decimal | None
    service_price: Decimal | None
    final: bool | None


@dataclass(frozen=True, slots=True)
class LoadRow(Row):
    """A participant's load obligation for an hour. Consumption is positive."""

    KEY = ("start", "participant")

    start: datetime
    participant: str
    load_mwh: Decimal


@dataclass(frozen=True, slots=True)
class EnergyOfferRow(Row):
    """An energy offer curve. Each step is the MW at which it ends and its price in $/MWh."""

    KEY = ("day", "start", "resource")

    day: date
    start: datetime | None
    resource: str
    eco_min_mw: Decimal
    eco_max_mw: Decimal
    steps: tuple[tuple[Decimal, Decimal], ...]
    available: bool = True


@dataclass(frozen=True, slots=True)
class UnitRow(Row):
    KEY = ("resource",)

    resource: str
    eco_min_mw: Decimal
    eco_max_mw: Decimal
    price: Decimal
    ramp_rate_mw_per_min: Decimal


@dataclass(frozen=True, slots=True)
class PaymentRow(Row):
    """What the ISO paid a resource for an interval, in dollars."""

    KEY = ("start", "resource", "minutes")

    start: datetime
    minutes: int
    resource: str
    capacity_credit: Decimal | None
    service_credit: Decimal | None
    make_whole: Decimal | None
    total: Decimal | None
