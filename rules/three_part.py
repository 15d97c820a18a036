"""The parameters of a score made of correlation, delay and precision."""

from dataclasses import dataclass, field
from decimal import Decimal

from rules.history import HistoryRule


@dataclass(frozen=True, slots=True)
class ThreePartParameters:
    """A mileage is a signal's movement in an hour, in MW for each MW assigned."""

    history: HistoryRule = field(default_factory=HistoryRule)
    usual_rega_mileage: Decimal = Decimal(5)
    usual_regd_mileage: Decimal = Decimal(30)
