from dataclasses import fields
from datetime import date, datetime
from typing import ClassVar
from zoneinfo import ZoneInfo

from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.isone import offers, windows
from rules.offers import OfferParameters, OfferTerms, Physical
from rules.resources import ResourceFacts, ResourceType
from rules.rulebook.offers import OfferRules
from rules.windows import HourWindow

_FOR_STORAGE = ("minimum_storage_capacity_mw", "lowest_midpoint_ratio", "highest_midpoint_ratio")


class IsoNeOfferRules(OfferRules):
    offer_parameters: ClassVar[tuple[str, ...]] = tuple(
        f"offers.{each.name}" for each in fields(OfferParameters) if each.name not in _FOR_STORAGE
    )
    offer_layout = offers.LAYOUT

    def check_offer(self, terms: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        return offers.check_offer(terms, facts, self.parameters.offers)

    def offer_warnings(self, offer: Physical, facts: ResourceFacts) -> list[Problem]:
        return offers.audit_warnings(offer, facts)

    def bounded_by(self, facts: ResourceFacts, curve: EnergyCurve | None) -> ResourceFacts:
        return offers.bounded_by(facts, curve)

    def daily_deadline(self, day: date, zone: ZoneInfo) -> datetime:
        return windows.daily_deadline(day, zone, self.parameters.offers)

    def hourly_deadline(self, start: datetime) -> datetime:
        return windows.hourly_deadline(start, self.parameters.offers)

    def hour_window(
        self, start: datetime, type: ResourceType, zone: ZoneInfo, *, redeclaration: bool = False
    ) -> HourWindow:
        return windows.hour_window(start, type, zone, self.parameters.offers, redeclaration=redeclaration)
