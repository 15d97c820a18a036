"""The `isone-2015` rulebook: this package's functions, bound to a market's parameters."""

from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from rules.audit import AuditTest, Rating
from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.isone import audit, offers, opportunity, scoring, selection, settlement, windows
from rules.offers import OfferTerms, Physical
from rules.resources import ResourceFacts, ResourceType
from rules.rulebook import Rulebook
from rules.scoring import Capability, Carry, HourDetail, HourScore
from rules.selection import Candidate, Requirement, Selection
from rules.settlement import Credits, Delivery, Working
from rules.telemetry import Readings, Trace
from rules.windows import HourWindow


class IsoNe2015(Rulebook):
    name = "isone-2015"
    title = "ISO New England Regulation Market, 2015 design"
    scoring_note = (
        "The envelopes and scores are this project's reconstruction of ISO New England's method, "
        "whose formulas are not published. They can differ from the ISO's own."
    )

    def check_offer(self, terms: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        return offers.check_offer(terms, facts, self.parameters.offers)

    def offer_warnings(self, offer: Physical, facts: ResourceFacts) -> list[Problem]:
        return offers.audit_warnings(offer, facts)

    def minimum_capacity_mw(self, facts: ResourceFacts) -> Decimal:
        return offers.minimum_capacity_mw(facts, self.parameters.offers)

    def daily_deadline(self, day: date, zone: ZoneInfo) -> datetime:
        return windows.daily_deadline(day, zone, self.parameters.offers)

    def hourly_deadline(self, start: datetime) -> datetime:
        return windows.hourly_deadline(start, self.parameters.offers)

    def hour_window(
        self, start: datetime, type: ResourceType, zone: ZoneInfo, *, redeclaration: bool = False
    ) -> HourWindow:
        return windows.hour_window(start, type, zone, self.parameters.offers, redeclaration=redeclaration)

    def estimate_opportunity(self, curve: EnergyCurve, lmp: Decimal, offer: Physical) -> opportunity.Estimate:
        return opportunity.estimate(
            curve,
            lmp,
            arr_mw_per_min=offer.arr_mw_per_min,
            high_limit_mw=offer.high_limit_mw,
            low_limit_mw=offer.low_limit_mw,
            parameters=self.parameters.selection,
        )

    def opportunity_cost(self, curve: EnergyCurve, lmp: Decimal, regulating_level_mw: Decimal) -> Decimal:
        return opportunity.opportunity_cost(curve, lmp, regulating_level_mw)

    def select(self, candidates: Sequence[Candidate], requirement: Requirement) -> Selection:
        return selection.select(candidates, requirement, self.parameters.selection)

    def score_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourScore:
        return scoring.score_hour(trace, capability, self.parameters.monitoring, carry)

    def trace_hour(self, trace: Trace, capability: Capability, carry: Carry | None) -> HourDetail:
        return scoring.trace_hour(trace, capability, self.parameters.monitoring, carry)

    def score_readings(self, readings: Readings, capability: Capability) -> list[HourDetail]:
        return scoring.score_readings(readings, capability, self.parameters.monitoring)

    def find_tests(self, trace: Trace, capability: Capability, deadband_mw: float) -> list[AuditTest]:
        return audit.find_tests(trace, capability, deadband_mw, self.parameters.audit)

    def find_tests_in_readings(
        self, readings: Readings, capability: Capability, deadband_mw: float
    ) -> list[AuditTest]:
        parameters = self.parameters
        return audit.find_tests_in_readings(
            readings, capability, deadband_mw, parameters.audit, parameters.monitoring
        )

    def rate(self, tests: Sequence[AuditTest], capacity_mw: Decimal, arr_mw_per_min: Decimal) -> Rating:
        return audit.rate(tests, capacity_mw, arr_mw_per_min, self.parameters.audit)

    def credits_for(self, delivery: Delivery) -> Credits:
        return settlement.credits_for(delivery)

    def workings(self, delivery: Delivery) -> list[Working]:
        return settlement.workings(delivery)
