"""The inputs and results of settling an hour, whatever the rulebook."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import StrEnum

from rules.energy_curve import EnergyCurve
from rules.errors import InvalidInput
from rules.intervals import IntervalScore
from rules.money import ZERO, dollars, rounded, to_cents
from rules.ranges import out_of_range
from rules.resources import Signal
from rules.scoring import HourScore


@dataclass(frozen=True, slots=True)
class SettlementParameters:
    """`minimum_coverage` is the share of its assigned time for which a resource must have telemetry."""

    minimum_coverage: float = 0.1
    make_directed_whole: bool = True

    def __post_init__(self) -> None:
        InvalidInput.raise_for(out_of_range(self, minimum_coverage=(0, 1)))


@dataclass(frozen=True, slots=True)
class PjmSettlementParameters:
    """RegA can be flat for a whole hour, so the mileage that RegD's is divided by has a floor."""

    lowest_paid_score: Decimal = Decimal("0.25")
    rega_mileage_floor: Decimal = Decimal("0.1")

    def __post_init__(self) -> None:
        if self.rega_mileage_floor < Decimal("0.001"):
            raise InvalidInput.because("out_of_range", "It must be 0.001 or more.", "rega_mileage_floor")


class Cause(StrEnum):
    """The kinds of input that can change an amount."""

    SCORE = "score"
    TELEMETRY = "telemetry"
    MILEAGE = "signal_mileage"
    PRICE = "price"
    LOAD = "load"
    NET_PURCHASES = "net_purchases"
    OWNERSHIP = "ownership"
    SELECTION = "selection"
    SELF_SCHEDULE = "self_schedule"
    ENERGY_OFFER = "energy_offer"
    RESERVE = "reserve"
    OBLIGATION = "forward_obligation"
    DELIVERY = "forward_delivery"
    DISPATCH = "dispatch"
    REGISTRATION = "registration"
    RULES = "rules"

    @property
    def label(self) -> str:
        return self.replace("self_", "self-").replace("_", " ")


@dataclass(frozen=True, slots=True)
class Measures:
    """Which of a resource's own measures a rulebook pays on, and what the page that shows them is called."""

    page: str
    score: bool = True
    mileage: bool = True

    @property
    def cause(self) -> Cause:
        return Cause.SCORE if self.score else Cause.TELEMETRY


@dataclass(frozen=True, slots=True)
class LineKind:
    """One sort of amount on a statement.

    In every hour the lines of one `pool` add up to zero. A kind with no pool has no counterpart here.
    `depends_on` is what a resource's own amount is worked from. `paid_as` is the column of a real market's
    payments that it is compared with, where that is not its code. Each `section` has its own tables.
    """

    code: str
    label: str
    pool: str | None
    depends_on: tuple[Cause, ...] = ()
    weight_unit: str = "%"
    weight_name: str = "share"
    paid_as: str = ""
    section: str = "Regulation"

    @property
    def payment_column(self) -> str:
        return self.paid_as or self.code

    def step(self, formula: str, values: str, amount: Decimal) -> "Working":
        """The step whose result is a line of this kind."""
        return Working(self.label, formula, values, amount, kind=self.code)

    def charge_for(self, steps: Sequence["Working"]) -> "Working":
        """The step that charges the sum of the steps before it."""
        names, total = " + ".join(step.name for step in steps), sum((step.amount for step in steps), ZERO)
        values = " + ".join(dollars(step.amount) for step in steps)
        return self.step(f"−({names})", f"−({values})", to_cents(-total))


@dataclass(frozen=True, slots=True)
class Performance:
    """What was measured, in the rounded form that is shown and paid on, so that a reader can redo it."""

    seconds: int
    mileage_mw: Decimal
    score: Decimal

    @classmethod
    def of(cls, hour: HourScore) -> "Performance":
        return cls(round(hour.minutes * 60), rounded(hour.mileage_mw, 3), rounded(hour.score or 0, 6))


@dataclass(frozen=True, slots=True)
class Delivery:
    """Offers and prices are in $/MW. The opportunity cost is in dollars, for the time performed.

    In a market with two signals, it follows `signal`, and `signal_mileages` is each one's for the hour.
    """

    adjusted_capacity_mw: Decimal
    performance: Performance
    capacity_price: Decimal
    service_price: Decimal
    capacity_offer: Decimal = ZERO
    service_offer: Decimal = ZERO
    opportunity_cost: Decimal = ZERO
    signal: Signal | None = None
    signal_mileages: Mapping[Signal, Decimal] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Credits:
    """Dollars, in whole cents."""

    capacity_credit: Decimal
    service_credit: Decimal
    make_whole: Decimal
    as_bid_cost: Decimal

    @property
    def total(self) -> Decimal:
        return self.capacity_credit + self.service_credit + self.make_whole


class Basis(StrEnum):
    """Why a resource regulated. Staff direct one that they force in or add as a replacement."""

    SELECTED = "selected"
    DIRECTED = "directed"
    TEST_ENVIRONMENT = "test_environment"


@dataclass(frozen=True, slots=True)
class Reserve:
    """The mean MW for which a resource was paid as reserve in an hour, and that price in $/MWh."""

    reserve_mw: Decimal
    price: Decimal


@dataclass(frozen=True, slots=True)
class Assignment:
    """All that one resource's hour is settled on.

    `periods` is what was measured: the whole hour, or each of its intervals. `owners` is percent by
    participant id. `net_energy_mwh` is negative if the resource took more than it gave. Only a
    dispatchable demand has a minimum consumption. It `is_self_scheduled` if it was for any part of the hour.
    """

    resource_id: int
    owners: Mapping[int, Decimal]
    adjusted_capacity_mw: Decimal
    capacity_offer: Decimal
    service_offer: Decimal
    periods: Sequence[IntervalScore]
    basis: Basis = Basis.SELECTED
    net_energy_mwh: Decimal = ZERO
    is_separately_metered: bool = False
    minimum_consumption_mw: Decimal | None = None
    curve: EnergyCurve | None = None
    lmp: Decimal | None = None
    reserve: Reserve | None = None
    signal: Signal | None = None
    is_self_scheduled: bool = False

    @property
    def takes_the_price(self) -> bool:
        """Whether it settles as self-scheduled, which a direction from staff overrides."""
        return self.is_self_scheduled and self.basis == Basis.SELECTED

    @property
    def seconds(self) -> int:
        return sum(period.seconds for period in self.periods)

    @property
    def needs_lmp(self) -> bool:
        """Whether it cannot be settled without the real-time price at its node."""
        has_level = any(period.mean_perfect_mw is not None for period in self.periods)
        return bool(
            (self.curve and has_level and not self.takes_the_price)
            or (self.is_separately_metered and self.net_energy_mwh)
            or (self.reserve and self.seconds)
        )


@dataclass(frozen=True, slots=True)
class MarketHour:
    """`prices` has a (capacity, service) pair in $/MW for each period. `loads` is MWh by participant id.

    In a market with two signals, `signal_mileages` is how far each moved for every MW assigned.
    """

    prices: Sequence[tuple[Decimal, Decimal]]
    assignments: Sequence[Assignment]
    loads: Mapping[int, Decimal] = field(default_factory=dict)
    signal_mileages: Mapping[Signal, Decimal] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Working:
    """One step of a calculation, for a reader: its formula in words, with values, and its result.

    A step whose result is paid names that `kind` of line. One about a single interval has its `start`.
    """

    name: str
    formula: str
    values: str
    amount: Decimal
    unit: str = "$"
    kind: str = ""
    start: datetime | None = None


@dataclass(frozen=True, slots=True)
class Calculation:
    """Amounts by kind, positive if they are paid out, and the weights by which participants share them.

    It is about one resource or, with none, the market. A resource's `workings` show its offer. `notes`
    say how a participant's weight came about, and `lost` is what a perfect score would have added.
    `subject` tells it from the hour's other calculations about the same resource, or about none. `shared_by`
    is what the weights of one about the market come from.
    """

    resource_id: int | None
    amounts: Mapping[str, Decimal]
    weights: Mapping[int, Decimal]
    workings: Sequence[Working] = ()
    notes: Mapping[int, str] = field(default_factory=dict)
    lost: Decimal = ZERO
    subject: str = ""
    shared_by: Cause = Cause.LOAD
