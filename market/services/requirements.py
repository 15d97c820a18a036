"""Publishing requirements."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from itertools import product

from django.db import transaction
from django.urls import reverse

from core.actor import Actor
from core.models import Market, Permission
from core.services import changes
from core.services.saving import save_valid
from market.models import RequirementOverride, RequirementSchedule, ScheduleEntry
from market.queries.requirements import HourlyRequirement, requirements_on
from rules.errors import InvalidInput
from rules.operating_day import DayType

LARGEST_MW = 1_000_000


@dataclass(frozen=True)
class Need:
    capacity_mw: int
    service_mw: int


Slot = tuple[int, DayType, int]
"""A month, a day type and an hour ending."""

SLOTS: list[Slot] = list(product(range(1, 13), DayType, range(1, 25)))


@transaction.atomic
def publish_schedule(
    actor: Actor,
    market: Market,
    needs: Mapping[Slot, Need],
    *,
    effective_date: date,
    note: str = "",
    now: datetime,
) -> RequirementSchedule:
    """Publish a whole year's pattern, to take effect on a day that has not begun."""
    actor.require(Permission.OPERATE)
    if missing := [slot for slot in SLOTS if slot not in needs]:
        month, day_type, hour_ending = missing[0]
        first = f"month {month}, {day_type}, HE{hour_ending:02}"
        message = f"{len(missing)} hours have no requirement, starting with {first}."
        raise InvalidInput.because("incomplete_schedule", message, "entries")
    if effective_date <= market.day_of(now) and market.schedules.exclude(published_at=None).exists():
        message = "A new schedule takes effect tomorrow at the earliest. For today, override single hours."
        raise InvalidInput.because("in_the_past", message, "effective_date")
    schedule = save_valid(
        RequirementSchedule(market=market, effective_date=effective_date, note=note, published_at=now)
    )
    ScheduleEntry.objects.bulk_create(
        ScheduleEntry(
            schedule=schedule,
            month=month,
            day_type=day_type,
            hour_ending=hour_ending,
            capacity_mw=need.capacity_mw,
            service_mw=need.service_mw,
        )
        for (month, day_type, hour_ending), need in needs.items()
    )
    changes.record(
        actor, "schedule.published", f"Published: {schedule}.", url=reverse("requirements"), now=now
    )
    return schedule


@transaction.atomic
def override_hours(
    actor: Actor, market: Market, needs: Mapping[datetime, Need], *, reason: str, now: datetime
) -> Sequence[RequirementOverride]:
    """Publish single hours. Those that already have this requirement are left alone."""
    actor.require(Permission.OPERATE)
    standing: dict[datetime, HourlyRequirement] = {}
    for day in {market.day_of(start) for start in needs}:
        standing |= requirements_on(market, day)
    overrides = [
        save_valid(
            RequirementOverride(
                market=market,
                start=start,
                capacity_mw=need.capacity_mw,
                service_mw=need.service_mw,
                reason=reason,
                published_at=now,
            )
        )
        for start, need in needs.items()
        if start not in standing or need != Need(standing[start].capacity_mw, standing[start].service_mw)
    ]
    if overrides:
        summary = f"Published the requirement of {len(overrides)} hours: {reason}"
        changes.record(actor, "requirement.overridden", summary, url=reverse("requirements"), now=now)
    return overrides
