"""Each hour's requirement: the published schedule's, unless staff overrode it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal

from django.contrib.auth.models import AnonymousUser
from django.db.models import QuerySet

from core.models import Market, User
from core.scoping import visible_to
from market.models import RequirementSchedule, ScheduleEntry, SystemLoad
from market.needs import Need, Slot, share_of
from market.queries.series import current
from rules.errors import InvalidInput, MissingData
from rules.money import plain, rounded
from rules.operating_day import DayType, day_bounds, day_type, hour_ending, hour_name, hours_of


@dataclass(frozen=True)
class HourlyRequirement:
    start: datetime
    capacity_mw: int
    service_mw: int
    override_reason: str | None = None

    @property
    def need(self) -> Need:
        return Need(self.capacity_mw, self.service_mw)


def readable_schedules(user: User | AnonymousUser) -> QuerySet[RequirementSchedule]:
    """Drafts have the model's audience. Publishing a schedule opens it to everyone."""
    schedules = RequirementSchedule.objects.select_related("market")
    return visible_to(user, schedules) | schedules.filter(published_at__isnull=False)


def schedule_on(market: Market, day: date) -> RequirementSchedule | None:
    return market.schedules.filter(published_at__isnull=False, effective_date__lte=day).first()


def predecessor_of(schedule: RequirementSchedule) -> RequirementSchedule | None:
    """The published schedule that this one replaces, or would replace."""
    earlier = schedule.market.schedules.filter(
        published_at__isnull=False, effective_date__lte=schedule.effective_date
    ).exclude(pk=schedule.pk)
    if schedule.published_at:
        earlier = earlier.exclude(
            effective_date=schedule.effective_date, published_at__gt=schedule.published_at
        )
    return earlier.first()


def needs_of(schedule: RequirementSchedule | None) -> dict[Slot, Need]:
    rows = ScheduleEntry.objects.filter(schedule=schedule).values_list(
        "month", "day_type", "hour_ending", "capacity_mw", "service_mw"
    )
    needs = {(month, DayType(kind), hour): Need(*amounts) for month, kind, hour, *amounts in rows}
    return dict(sorted(needs.items(), key=lambda item: _in_calendar_order(item[0])))


def _in_calendar_order(slot: Slot) -> tuple[int, int, int]:
    month, kind, hour = slot
    return month, list(DayType).index(kind), hour


def requirements_on(market: Market, day: date) -> dict[datetime, HourlyRequirement]:
    """The day's requirements in time order, by the hour's start. An hour with none is left out.

    Where staff have published none, the rulebook's own applies if it has one.
    """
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
    for start in set(hours) - found.keys():
        if (mw := market.rules_on(day).default_requirement_mw(hour_ending(start, market.zone))) is not None:
            found[start] = HourlyRequirement(start, mw, 0)
    return dict(sorted(found.items()))


@dataclass(frozen=True)
class Share:
    """A load's part of one hour's requirement."""

    start: datetime
    load_mw: Decimal
    system_load_mw: Decimal
    share_percent: Decimal
    capacity_mw: Decimal
    service_mw: Decimal


def estimate_shares(
    market: Market, day: date, load_mw: Sequence[Decimal], system_load_mw: Sequence[Decimal] = ()
) -> list[Share]:
    """A load is one value for the day, or one for each hour. The system's defaults to the posted one."""
    hours, requirements = hours_of(day, market.zone), requirements_on(market, day)
    if not requirements:
        raise MissingData.because("missing_requirement", f"No requirement is published for {day}.")
    loads = by_hour(hours, load_mw, "load_mw")
    if system_load_mw:
        totals = by_hour(hours, system_load_mw, "system_load_mw")
    else:
        totals = {
            row.start: row.load_mwh for row in current(SystemLoad, market, *day_bounds(day, market.zone))
        }
    shares = []
    for start, required in requirements.items():
        load, total, hour = loads[start], totals.get(start), hour_name(start, market.zone)
        if total is None or total <= 0:
            message = f"{hour} has no system load above 0. Give your own forecast of it."
            raise InvalidInput.because("missing_system_load", message, "system_load_mw")
        if not 0 <= load <= total:
            message = f"Your load in {hour} must be from 0 to the system's {plain(total)} MW."
            raise InvalidInput.because("load_out_of_range", message, "load_mw")
        amounts = (share_of(mw, load, total) for mw in (required.capacity_mw, required.service_mw))
        shares.append(Share(start, load, total, rounded(100 * load / total, 3), *amounts))
    return shares


def by_hour(hours: Sequence[datetime], values: Sequence[Decimal], field: str) -> dict[datetime, Decimal]:
    """Spread one value over all the hours, or pair each hour with its own."""
    if len(values) == 1:
        return dict.fromkeys(hours, values[0])
    if len(values) != len(hours):
        message = f"Give one value, or one for each of the {len(hours)} hours. There are {len(values)}."
        raise InvalidInput.because("wrong_count", message, field)
    return dict(zip(hours, values, strict=True))
