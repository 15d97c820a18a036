"""The interface between the apps and a market's rules. Nothing outside `rules` knows a rulebook by name."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from decimal import Decimal
from typing import ClassVar, Self
from zoneinfo import ZoneInfo

from rules.audit import AuditParameters, AuditTest, Rating
from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.isone.opportunity import Estimate
from rules.offers import OfferParameters, OfferTerms, Physical
from rules.resources import ResourceFacts, ResourceType
from rules.scoring import Capability, Carry, HourDetail, HourScore, MonitoringParameters
from rules.selection import Candidate, Requirement, Selection, SelectionParameters
from rules.settlement import Credits, Delivery, Working
from rules.telemetry import Readings, Trace
from rules.windows import HourWindow


@dataclass(frozen=True, slots=True)
class Parameters:
    """Every number in the rules that a market may change, by the step that uses it."""

    offers: OfferParameters = field(default_factory=OfferParameters)
    selection: SelectionParameters = field(default_factory=SelectionParameters)
    monitoring: MonitoringParameters = field(default_factory=MonitoringParameters)
    audit: AuditParameters = field(default_factory=AuditParameters)


@dataclass(frozen=True)
class Rulebook(ABC):
    """A set of rules, bound to the parameters that are in force on some day."""

    name: ClassVar[str]
    title: ClassVar[str]
    scoring_note: ClassVar[str]
    """What every report must say about the scoring method."""

    parameters: Parameters = field(default_factory=Parameters)

    def with_parameters(self, parameters: Parameters) -> Self:
        return replace(self, parameters=parameters)

    @abstractmethod
    def check_offer(self, terms: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        """Every rule that the offer breaks."""

    @abstractmethod
    def offer_warnings(self, offer: Physical, facts: ResourceFacts) -> list[Problem]:
        """What lets an offer be accepted, yet keeps it from being selected."""

    @abstractmethod
    def minimum_capacity_mw(self, facts: ResourceFacts) -> Decimal: ...

    @abstractmethod
    def daily_deadline(self, day: date, zone: ZoneInfo) -> datetime: ...

    @abstractmethod
    def hourly_deadline(self, start: datetime) -> datetime:
        """When an hour's offers are firm, so that its selection can run."""

    @abstractmethod
    def hour_window(
        self, start: datetime, type: ResourceType, zone: ZoneInfo, *, redeclaration: bool = False
    ) -> HourWindow: ...

    @abstractmethod
    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> Estimate:
        """The energy profit that a resource expects to give up by regulating for an hour."""

    @abstractmethod
    def opportunity_cost(self, curve: EnergyCurve, lmp: Decimal, regulating_level_mw: Decimal) -> Decimal:
        """The energy profit given up at a regulating level, in dollars an hour."""

    @abstractmethod
    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection: ...

    @abstractmethod
    def score_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourScore: ...

    @abstractmethod
    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        """The same score, with the envelopes and the score of each sample."""

    @abstractmethod
    def score_readings(self, readings: Readings, capability: Capability) -> list[HourDetail]: ...

    @abstractmethod
    def find_tests(self, trace: Trace, capability: Capability, deadband_mw: float) -> list[AuditTest]: ...

    @abstractmethod
    def find_tests_in_readings(
        self, readings: Readings, capability: Capability, deadband_mw: float
    ) -> list[AuditTest]: ...

    @abstractmethod
    def rate(self, tests: Sequence[AuditTest], capacity_mw: Decimal, arr_mw_per_min: Decimal) -> Rating: ...

    @abstractmethod
    def credits_for(self, delivery: Delivery) -> Credits: ...

    @abstractmethod
    def workings(self, delivery: Delivery) -> list[Working]: ...
