"""A score made of correlation, delay and precision: its parameters, its parts and its windows."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from enum import StrEnum

from rules.errors import InvalidInput
from rules.history import HistoryRule
from rules.ranges import out_of_range

SAMPLE_S = 10


@dataclass(frozen=True, slots=True)
class ThreePartParameters:
    """A mileage is a signal's movement in an hour, in MW for each MW assigned."""

    flat_deviation: float = 0.01
    least_paired_share: float = 0.5
    usual_rega_mileage: Decimal = Decimal(5)
    usual_regd_mileage: Decimal = Decimal(30)
    history: HistoryRule = field(default_factory=HistoryRule)

    def __post_init__(self) -> None:
        InvalidInput.raise_for(out_of_range(self, flat_deviation=(0, 1), least_paired_share=(0.1, 1)))


class Part(StrEnum):
    CORRELATION = "correlation"
    DELAY = "delay"
    PRECISION = "precision"


@dataclass(frozen=True, slots=True)
class Window:
    """Five minutes of an hour, with its parts from 0 to 1. It has no lag if none correlated.

    The hour's correlation and delay are the means of its windows', weighted by `samples`. Its precision
    comes from the same means of the error and the signal, so a window's own is only a guide.
    """

    start: datetime
    samples: int
    is_flat: bool
    lag_s: int | None
    correlation: float
    delay: float
    precision: float
    mean_signal_mw: float
    mean_error_mw: float
