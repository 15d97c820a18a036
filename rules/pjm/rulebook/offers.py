from datetime import date, datetime, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from rules.energy_curve import EnergyCurve
from rules.errors import Problem
from rules.isone.offers import bounded_by
from rules.offers import OFFER_FIELDS, PHYSICAL_FIELDS, OfferTerms, Physical
from rules.operating_day import DAY, HOUR, at_clock_time
from rules.pjm import offers
from rules.resources import ResourceFacts, ResourceType
from rules.rulebook.offers import OfferRules
from rules.windows import HourWindow


class PjmOfferRules(OfferRules):
    offer_parameters = ("pjm_offers",)
    offer_layout = offers.LAYOUT

    def check_offer(self, terms: OfferTerms, facts: ResourceFacts) -> list[Problem]:
        return offers.check_offer(terms, facts, self.parameters.pjm_offers)

    def offer_warnings(self, offer: Physical, facts: ResourceFacts) -> list[Problem]:
        return []

    def offer_cautions(
        self, offer: Physical, facts: ResourceFacts, historic_score: Decimal | None
    ) -> list[Problem]:
        return offers.score_cautions(historic_score, self.parameters.pjm_monitoring.history)

    def bounded_by(self, facts: ResourceFacts, curve: EnergyCurve | None) -> ResourceFacts:
        return bounded_by(facts, curve)

    def daily_deadline(self, day: date, zone: ZoneInfo) -> datetime:
        return at_clock_time(day - DAY, self.parameters.pjm_offers.day_before_close_time, zone)

    def hourly_deadline(self, start: datetime) -> datetime:
        return start - timedelta(minutes=self.parameters.pjm_offers.hour_ahead_close_minutes)

    def hour_window(
        self, start: datetime, type: ResourceType, zone: ZoneInfo, *, redeclaration: bool = False
    ) -> HourWindow:
        """Everything closes when the hour clears. Status and a redeclaration stay open until it ends."""
        end = start + HOUR
        if redeclaration:
            return HourWindow(dict.fromkeys(PHYSICAL_FIELDS, end))
        return HourWindow(dict.fromkeys(OFFER_FIELDS, self.hourly_deadline(start)) | {"available": end})
