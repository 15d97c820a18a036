"""What is paid and charged."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import ClassVar

from rules.rulebook.base import BoundRules
from rules.settlement import Calculation, Credits, Delivery, LineKind, MarketHour, Measures


class SettlementRules(BoundRules):
    settlement_parameters: ClassVar[tuple[str, ...]] = ("settlement",)

    line_kinds: ClassVar[tuple[LineKind, ...]]
    """Every kind of amount that it can put on a statement, in the order in which they are shown."""

    paid_on: ClassVar[Measures]

    settles_by_interval: ClassVar[bool] = False
    """Whether an hour's periods are its five-minute intervals, and not the hour as a whole."""

    takes_reserves: ClassVar[bool] = False
    """Whether what a resource was paid as reserve bears on its settlement."""

    @property
    def credit_names(self) -> list[str]:
        """What it calls the two credits that the clearing prices pay, such as "capacity"."""
        return [kind.label.lower().removesuffix(" credit") for kind in self.line_kinds[:2]]

    @abstractmethod
    def credits_for(self, delivery: Delivery) -> Credits:
        """What one period earns."""

    @abstractmethod
    def credit_hour(self, hour: MarketHour) -> list[Calculation]:
        """What each assignment earns or owes, in the same order. Shadow settlement stops here."""

    @abstractmethod
    def charge_hour(self, hour: MarketHour, credits: Sequence[Calculation]) -> list[Calculation]:
        """The amounts that bring each pool to zero. A `MissingData` completes "The hour lacks …"."""
