"""How a fleet that offered under one rulebook is run under another."""

from abc import abstractmethod
from collections.abc import Sequence
from decimal import Decimal

from rules.comparison.fleet import CommonOffer, Instructions, Member, TranslationNotes
from rules.offers import OfferTerms
from rules.rulebook.base import BoundRules
from rules.scoring import Capability
from rules.telemetry import Floats


class ComparisonRules(BoundRules):
    @property
    @abstractmethod
    def translation_notes(self) -> TranslationNotes:
        """The three methods below, in sentences for the reader of a comparison."""

    @abstractmethod
    def read_offer(self, terms: OfferTerms, member: Member) -> CommonOffer:
        """An offer that was made under this rulebook, in the common form."""

    @abstractmethod
    def write_offers(self, day: Sequence[CommonOffer], member: Member) -> list[OfferTerms]:
        """A day's hourly offers, as the resource would have made them under this rulebook."""

    @abstractmethod
    def instruct(
        self, imbalance: Floats, required_mw: Decimal, fleet: Sequence[tuple[Capability, float]]
    ) -> Instructions:
        """Setpoints for units with these deadbands, from area control error as a share of the requirement."""
