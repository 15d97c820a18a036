"""A resource's historic score: the mean of its latest hourly scores."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from rules.errors import InvalidInput
from rules.money import rounded
from rules.ranges import out_of_range


@dataclass(frozen=True, slots=True)
class HistoryRule:
    """Scores run from 0 to 1. Each hour that a newcomer has yet to regulate counts at the starting score.

    An hour counts only if it has `fewest_minutes` on regulation.
    """

    history_hours: int = 100
    fewest_minutes: int = 15
    starting_score: Decimal = Decimal("0.75")
    disqualifying_score: Decimal = Decimal("0.4")

    def __post_init__(self) -> None:
        InvalidInput.raise_for(
            out_of_range(
                self,
                history_hours=(1, 1000),
                fewest_minutes=(0, 60),
                starting_score=(0, 1),
                disqualifying_score=(0, 1),
            )
        )
        if self.disqualifies(self.starting_score):
            message = "It must not be under the disqualifying score, or no newcomer could ever regulate."
            raise InvalidInput.because("bounds_crossed", message, "starting_score")

    def mean_of(self, scores: Sequence[Decimal]) -> Decimal:
        """The historic score after these hours, which come oldest first.

        >>> HistoryRule().mean_of([Decimal("0.95")] * 20)
        Decimal('0.790000')
        """
        latest = scores[-self.history_hours :]
        unworked = (self.history_hours - len(latest)) * self.starting_score
        return rounded(sum(latest, unworked) / self.history_hours, 6)

    def disqualifies(self, historic_score: Decimal) -> bool:
        return historic_score < self.disqualifying_score
