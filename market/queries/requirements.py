"""Each hour's requirement: the published schedule's, unless staff overrode it."""

from dataclasses import dataclass
from datetime import date, datetime

from core.models import Market
from market.models import RequirementSchedule, ScheduleEntry
from rules.operating_day import day_type, hour_ending, hours_of


@dataclass(frozen=True)
class HourlyRequirement:
    start: datetime
    capacity_mw: int
    service_mw: int
    override_reason: str | None = None


def schedule_on(market: Market, day: date) -> RequirementSchedule | None:
    return market.schedules.filter(published_at__isnull=False, effective_date__lte=day).first()


def requirements_on(market: Market, day: date) -> dict[datetime, HourlyRequirement]:
    """The day's requirements in time order, by the hour's start. An hour with none is left out."""
    hours = hours_of(day, market.zone)
    entries = ScheduleEntry.objects.filter(
        schedule=schedule_on(market, day), month=day.month, day_type=day_type(day)
    )
    by_hour_ending = {entry.hour_ending: entry for entry in entries}
    found = {
        start: HourlyRequirement(start, entry.capacity_mw, entry.service_mw)
        for start in hours
        if (entry := by_hour_ending.get(hour_ending(start, market.zone)))
    }
    for row in market.requirement_overrides.filter(start__range=(hours[0], hours[-1])).order_by("id"):
        found[row.start] = HourlyRequirement(row.start, row.capacity_mw, row.service_mw, row.reason)
    return dict(sorted(found.items()))
