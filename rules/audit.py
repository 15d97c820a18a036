"""Audit tests and compliance ratings, whatever the rulebook. Scores and ratings are in percent."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from rules.errors import InvalidInput
from rules.ranges import out_of_range


@dataclass(frozen=True, slots=True)
class AuditParameters:
    """The numbers of an audit.

    With `end_when_setpoint_returns` off, an interval whose setpoint comes back first is not a test. With
    `allow_for_sampling` on, a resource that reaches the setpoint in as few samples as its offered rate
    allows is observed at no less than that rate. Scores and ratings keep `score_places` decimal places.

    Factors are proposed from the last `factor_days`. That and the end of a test each look for
    `fewest_evidence_hours` on regulation, and a test also for a mean score of `qualifying_score`.
    """

    window_minutes: int = 5
    most_tests: int = 11
    fewest_tests: int = 6
    lowest_dropped: int = 1
    passing_rating: Decimal = Decimal(90)
    end_when_setpoint_returns: bool = True
    allow_for_sampling: bool = True
    score_places: int = 2
    factor_days: int = 30
    fewest_evidence_hours: int = 12
    qualifying_score: Decimal = Decimal(90)

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            out_of_range(
                self,
                window_minutes=(1, 60),
                fewest_tests=(1, self.most_tests),
                lowest_dropped=(0, self.fewest_tests - 1),
                passing_rating=(0, 100),
                score_places=(0, 6),
                factor_days=(1, 92),
                fewest_evidence_hours=(1, 720),
                qualifying_score=(0, 100),
            )
        )


@dataclass(frozen=True, slots=True)
class AuditTest:
    """One qualifying interval, and what the resource did in it. `end` is the time of its last sample."""

    start: datetime
    end: datetime
    offered_capacity_mw: float
    offered_arr_mw_per_min: float
    observed_capacity_mw: float
    observed_arr_mw_per_min: float
    capacity_score: float
    arr_score: float


@dataclass(frozen=True, slots=True)
class Rating:
    """The two compliance ratings, None with too few tests. A rating that fails has an audited value."""

    capacity_rating: Decimal | None = None
    arr_rating: Decimal | None = None
    audited_capacity_mw: Decimal | None = None
    audited_arr_mw_per_min: Decimal | None = None

    @property
    def failed(self) -> bool:
        return self.audited_capacity_mw is not None or self.audited_arr_mw_per_min is not None
