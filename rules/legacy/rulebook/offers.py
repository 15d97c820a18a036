from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from rules.errors import Problem
from rules.isone.rulebook.offers import IsoNeOfferRules
from rules.legacy import offers
from rules.offers import PHYSICAL_FIELDS, OfferTerms, Physical
from rules.operating_day import DAY, at_clock_time, day_of
from rules.resources import ResourceFacts, ResourceType
from rules.windows import HourWindow, Pause


class LegacyOfferRules(IsoNeOfferRules):
    """An energy offer bounds the limits, and a redeclaration stays open, as in the later design."""

    offer_parameters = ("offers.minimum_arr_mw_per_min", "legacy_offers")
    offer_layout = offers.LAYOUT

    def check_offer(self, terms: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        return offers.check_offer(terms, facts, self.parameters.offers, self.parameters.legacy_offers)

    def offer_warnings(self, offer: Physical, facts: ResourceFacts) -> list[Problem]:
        return []

    def offer_cautions(
        self, offer: Physical, facts: ResourceFacts, historic_score: Decimal | None
    ) -> list[Problem]:
        return offers.cap_cautions(offer, facts)

    def capped_terms(self, terms: OfferTerms, facts: ResourceFacts) -> OfferTerms:
        return offers.capped(terms, facts)

    def daily_deadline(self, day: date, zone: ZoneInfo) -> datetime:
        return at_clock_time(day - DAY, self.parameters.legacy_offers.reoffer_close_time, zone)

    def daily_window(self, day: date, zone: ZoneInfo) -> HourWindow:
        """Open until the day-ahead close, and again for the re-offer period (Manual M-REG)."""
        times = self.parameters.legacy_offers
        start = at_clock_time(day - DAY, times.day_ahead_close_time, zone)
        end = at_clock_time(day - DAY, times.reoffer_open_time, zone)
        return replace(super().daily_window(day, zone), pause=Pause(start, end) if start < end else None)

    def hourly_deadline(self, start: datetime) -> datetime:
        return start - timedelta(minutes=self.parameters.legacy_offers.assignment_lead_minutes)

    def hour_window(
        self, start: datetime, type: ResourceType, zone: ZoneInfo, *, redeclaration: bool = False
    ) -> HourWindow:
        if redeclaration:
            return super().hour_window(start, type, zone, redeclaration=True)
        daily = self.daily_window(day_of(start, zone), zone)
        return HourWindow(dict.fromkeys(PHYSICAL_FIELDS, daily.final_close_at), daily.pause)
