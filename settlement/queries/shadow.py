"""How far a shadow settlement has come."""

from dataclasses import dataclass
from datetime import date, datetime

from audits.models import Source, TelemetryHour
from core.models import Market, Resource
from core.web.converters import FIRST_DAY, LAST_DAY
from market.models import RegulationPrice
from rules.operating_day import day_bounds
from settlement.models import Payment
from settlement.queries.days import DayStanding, standings


@dataclass(frozen=True)
class Progress:
    resources: list[Resource]
    priced_hours: int
    telemetry_hours: int
    unscored_hours: int
    days: list[DayStanding]
    payments: int

    @property
    def due_days(self) -> list[date]:
        return [each.day for each in self.days if each.is_due]

    @property
    def lacking_days(self) -> list[DayStanding]:
        return [each for each in self.days if each.lacking]

    @property
    def is_settled(self) -> bool:
        return any(each.settlement for each in self.days)

    @property
    def step(self) -> int:
        """The first of the five steps that is still to do, or 6."""
        done = [self.resources, self.priced_hours, self.telemetry_hours, self.is_settled, self.payments]
        return next((number for number, is_done in enumerate(done, 1) if not is_done), len(done) + 1)


def progress_of(market: Market, *, now: datetime) -> Progress:
    if not market.is_shadow:
        return Progress([], 0, 0, 0, [], 0)
    telemetry = TelemetryHour.objects.filter(resource__market=market, source=Source.OFFICIAL, is_current=True)
    over = day_bounds(market.day_of(now), market.zone)[0]
    return Progress(
        resources=list(market.resources.select_related("lead_participant")),
        priced_hours=RegulationPrice.objects.filter(market=market, is_current=True).count(),
        telemetry_hours=telemetry.count(),
        unscored_hours=telemetry.filter(awaits_scoring=True, start__lt=over).count(),
        days=standings(market, FIRST_DAY, LAST_DAY, now=now),
        payments=Payment.objects.filter(market=market, is_current=True).count(),
    )
