"""Who regulates, and at what prices."""

from abc import abstractmethod
from collections.abc import Sequence
from decimal import Decimal
from enum import Enum, auto
from typing import ClassVar

from rules.benefits import BenefitsCurve
from rules.energy_curve import EnergyCurve
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.offers import OfferTerms, Physical
from rules.resources import ResourceFacts
from rules.rulebook.base import BoundRules
from rules.selection import Candidate, Estimate, Expectation, PriceStep, Requirement, Selection, UnitState
from rules.selection_words import SelectionWords


class Reading(Enum):
    """What some rulebooks' selections read, and others have no use for."""

    SYSTEM_ENERGY_PRICE = auto()
    MINIMUM_ARR = auto()
    UNIT_STATE = auto()
    LMP_WITHIN_THE_HOUR = auto()


class SelectionRules(BoundRules):
    selection_parameters: ClassVar[tuple[str, ...]] = ("selection",)
    selection_words: ClassVar[SelectionWords]
    selection_reads: ClassVar[frozenset[Reading]]

    @abstractmethod
    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> Estimate:
        """The energy profit that a resource expects to give up by regulating for an hour."""

    @abstractmethod
    def opportunity_cost(self, curve: EnergyCurve, lmp: Decimal, regulating_level_mw: Decimal) -> Decimal:
        """The energy profit given up at a regulating level, in dollars an hour."""

    @abstractmethod
    def candidate_for(self, resource: Candidate, terms: OfferTerms) -> Candidate:
        """A candidate that has its resource's factors and costs, completed with an offer."""

    @abstractmethod
    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection: ...

    @abstractmethod
    def break_even_capacity_price(
        self, candidates: Sequence[Candidate], requirement: Requirement, resource: str
    ) -> Decimal | None:
        """The capacity offer in $/MW below which a resource wins, or None if no price would do."""

    @abstractmethod
    def expected_of(self, winner: Candidate, selection: Selection) -> Expectation:
        """What a selected resource would earn and spend in an hour, at the prices as they are posted."""

    @property
    def capacity_price_cap(self) -> Decimal:
        """The highest offer, above which a break-even price is of no use."""
        return self.parameters.offers.capacity_price_cap

    def default_requirement_mw(self, hour_ending: int) -> int | None:
        """The requirement of an hour for which staff have published none, if the rules give one."""
        return None

    def why_ineligible(self, terms: OfferTerms, facts: ResourceFacts, state: UnitState) -> str:
        """The tests of the hour that an available resource fails, in sentences. Blank if it fails none."""
        return ""

    def expected_mileage_ratio(self, own_mileage: Decimal, traditional_mileage: Decimal) -> Decimal:
        """How many times the service price a signal's MW would earn, given the mileages expected."""
        return Decimal(1)

    def benefits_curve(self, requirement: Requirement) -> BenefitsCurve | None:
        """The curve that weighs the fast signal's MW in an hour, if any does."""
        return None

    def reprice(self, candidates: Sequence[Candidate], assigned: Selection) -> Selection:
        """An assignment that stands, priced at the candidates' present costs if the rules do that."""
        return assigned

    def tied_service_price(self, capacity_price: Decimal) -> Decimal | None:
        """The service price that follows from a capacity price, or None if it is a price of its own."""
        return None

    def interval_prices(self, steps: Sequence[PriceStep]) -> list[tuple[Decimal, Decimal]]:
        """An hour's twelve pairs of prices, from its runs in order. An interval keeps those it began with."""
        begun = (
            [step for step in steps if step.offset_seconds <= number * INTERVAL.seconds]
            for number in range(INTERVALS_PER_HOUR)
        )
        return [(each[-1].capacity_price, each[-1].service_price) for each in begun]
