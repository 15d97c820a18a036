"""The numbers in the forward reserve market that a market may change."""

from dataclasses import dataclass
from datetime import time
from decimal import Decimal

from rules.errors import InvalidInput


@dataclass(frozen=True, slots=True)
class ForwardParameters:
    """Both times are market time, on the day before the delivery day."""

    forward_offer_cap: Decimal = Decimal(9000)
    day_ahead_close_time: time = time(10, 30)
    assignment_close_time: time = time(18)
    assignment_warning_hours: int = 7

    def __post_init__(self) -> None:
        if self.assignment_close_time < self.day_ahead_close_time:
            message = "It must not be before trades close, or a buyer could not cover what it takes on."
            raise InvalidInput.because("closes_too_early", message, "assignment_close_time")
        if self.forward_offer_cap * 100 % 1:
            raise InvalidInput.because("too_precise", "It must be in whole cents.", "forward_offer_cap")
