"""Who regulates, and at what prices."""

from abc import abstractmethod
from collections.abc import Sequence
from decimal import Decimal
from typing import ClassVar

from rules.energy_curve import EnergyCurve
from rules.isone.opportunity import Estimate
from rules.offers import Physical
from rules.rulebook.base import BoundRules
from rules.selection import Candidate, Requirement, Selection


class SelectionRules(BoundRules):
    selection_parameters: ClassVar[tuple[str, ...]] = ("selection",)

    @abstractmethod
    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> Estimate:
        """The energy profit that a resource expects to give up by regulating for an hour."""

    @abstractmethod
    def opportunity_cost(self, curve: EnergyCurve, lmp: Decimal, regulating_level_mw: Decimal) -> Decimal:
        """The energy profit given up at a regulating level, in dollars an hour."""

    @abstractmethod
    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection: ...

    @abstractmethod
    def break_even_capacity_price(
        self, candidates: Sequence[Candidate], requirement: Requirement, resource: str
    ) -> Decimal | None:
        """The capacity offer in $/MW below which a resource wins, or None if no price would do."""
