"""What may be offered, and until when."""

from abc import abstractmethod
from datetime import date, datetime
from decimal import Decimal
from typing import ClassVar
from zoneinfo import ZoneInfo

from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.offer_layout import OfferLayout
from rules.offers import OFFER_FIELDS, OfferTerms, Physical
from rules.resources import ResourceFacts, ResourceType
from rules.rulebook.base import BoundRules
from rules.windows import HourWindow


class OfferRules(BoundRules):
    offer_parameters: ClassVar[tuple[str, ...]]
    offer_layout: ClassVar[OfferLayout]

    @abstractmethod
    def check_offer(self, terms: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        """Every rule that the offer breaks."""

    @abstractmethod
    def offer_warnings(self, offer: Physical, facts: ResourceFacts) -> list[Problem]:
        """What lets an offer be accepted, yet keeps it from being selected."""

    def offer_cautions(
        self, offer: Physical, facts: ResourceFacts, historic_score: Decimal | None
    ) -> list[Problem]:
        """All that the author of an accepted offer should know about how it will be selected."""
        return self.offer_warnings(offer, facts)

    def capped_terms(self, terms: OfferTerms, facts: ResourceFacts) -> OfferTerms:
        """The terms that selection uses, where audited values cap an offer and do not disqualify it."""
        return terms

    @abstractmethod
    def bounded_by(self, facts: ResourceFacts, curve: EnergyCurve | None) -> ResourceFacts:
        """The facts to check an hour's offer against, given its energy offer if it has one."""

    @abstractmethod
    def daily_deadline(self, day: date, zone: ZoneInfo) -> datetime:
        """When the daily offer closes for good."""

    def daily_window(self, day: date, zone: ZoneInfo) -> HourWindow:
        return HourWindow(dict.fromkeys(OFFER_FIELDS, self.daily_deadline(day, zone)))

    @abstractmethod
    def hourly_deadline(self, start: datetime) -> datetime:
        """When an hour's offers are firm, so that its selection can run."""

    @abstractmethod
    def hour_window(
        self, start: datetime, type: ResourceType, zone: ZoneInfo, *, redeclaration: bool = False
    ) -> HourWindow: ...
