"""Drafting and publishing requirement schedules, and overriding single hours."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime

from django.db import transaction
from django.urls import reverse

from core import formats
from core.actor import Actor
from core.models import Market, Permission
from core.services import changes
from core.services.saving import save_valid
from market.models import RegulationPrice, RequirementOverride, RequirementSchedule, ScheduleEntry, Stage
from market.models.series import LONGEST_REASON
from market.needs import LARGEST_MW, SLOTS, Need, Slot
from market.queries.requirements import HourlyRequirement, needs_of, requirements_on, schedule_on
from market.queries.series import current
from market.services.series import lock_market
from market.wording import words_of
from rules.errors import Conflict, InvalidInput
from rules.money import Key
from rules.operating_day import DAY, HOUR, hour_name, hour_of


def earliest_effective_date(market: Market, now: datetime) -> date:
    """Tomorrow, or today while the market has no schedule."""
    today = market.day_of(now)
    return today + DAY if schedule_on(market, today) else today


def as_ruled(market: Market, needs: Mapping[Key, Need]) -> Mapping[Key, Need]:
    """Without the service requirements, if the market's rules have none."""
    return needs if words_of(market).service else {key: Need(need.capacity_mw) for key, need in needs.items()}


@transaction.atomic
def create_draft(
    actor: Actor,
    market: Market,
    needs: Mapping[Slot, Need],
    *,
    effective_date: date,
    note: str = "",
    now: datetime,
) -> RequirementSchedule:
    """A draft may leave hours empty, and nobody but staff and the monitor sees it."""
    actor.require(Permission.OPERATE)
    draft = save_valid(RequirementSchedule(market=market, effective_date=effective_date, note=note))
    _write_entries(draft, as_ruled(market, needs))
    changes.record(actor, "schedule.drafted", f"Started: {draft}.", url=draft.get_absolute_url(), now=now)
    return draft


@transaction.atomic
def edit_draft(
    actor: Actor,
    draft: RequirementSchedule,
    needs: Mapping[Slot, Need],
    *,
    effective_date: date | None = None,
    note: str | None = None,
    revision: int | None = None,
    now: datetime,
) -> int:
    """Change the given hours and details, and say how many hours changed. `revision` is the one last seen."""
    _hold(actor, draft, revision)
    standing, needs = needs_of(draft), as_ruled(draft.market, needs)
    changed = {slot: need for slot, need in needs.items() if standing.get(slot) != need}
    details = effective_date or draft.effective_date, draft.note if note is None else note
    if changed or details != (draft.effective_date, draft.note):
        draft.effective_date, draft.note = details
        draft.revision += 1
        save_valid(draft)
        _write_entries(draft, changed)
        summary = f"Edited {formats.count(len(changed), 'hour')}: {draft}."
        changes.record(actor, "schedule.edited", summary, url=draft.get_absolute_url(), now=now)
    return len(changed)


@transaction.atomic
def discard_draft(actor: Actor, draft: RequirementSchedule, *, now: datetime) -> None:
    _hold(actor, draft, None)
    changes.record(actor, "schedule.discarded", f"Discarded: {draft}.", now=now)
    draft.delete()


@transaction.atomic
def publish_draft(
    actor: Actor,
    draft: RequirementSchedule,
    *,
    effective_date: date | None = None,
    revision: int | None = None,
    now: datetime,
) -> RequirementSchedule:
    """Publish a whole year's pattern. It may not change the requirement of a day that has begun."""
    _hold(actor, draft, revision)
    market, needs, effective_date = draft.market, needs_of(draft), effective_date or draft.effective_date
    if missing := [slot for slot in SLOTS if slot not in needs]:
        month, day_type, hour_ending = missing[0]
        first = f"month {month}, {day_type}, HE{hour_ending:02}"
        message = f"The schedule lacks {formats.count(len(missing), 'hour')}, starting with {first}."
        raise InvalidInput.because("incomplete_schedule", message, "entries")
    if effective_date <= market.day_of(now) and schedule_on(market, effective_date):
        message = "A new schedule takes effect tomorrow at the earliest. For today, override single hours."
        raise InvalidInput.because("in_the_past", message, "effective_date")
    draft.effective_date, draft.published_at = effective_date, now
    draft.save()
    changes.record(actor, "schedule.published", f"Published: {draft}.", url=draft.get_absolute_url(), now=now)
    return draft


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
    """Draft and publish in one step."""
    draft = create_draft(actor, market, needs, effective_date=effective_date, note=note, now=now)
    return publish_draft(actor, draft, now=now)


@transaction.atomic
def override_hours(
    actor: Actor, market: Market, needs: Mapping[datetime, Need], *, reason: str, now: datetime
) -> Sequence[RequirementOverride]:
    """Publish single hours. Those that already have this requirement are left alone."""
    actor.require(Permission.OPERATE)
    if not 0 < len(reason := reason.strip()) <= LONGEST_REASON:
        message = f"Give a reason of at most {LONGEST_REASON} characters."
        raise InvalidInput.because("reason_required", message, "reason")
    if any(start != hour_of(start) for start in needs):
        raise InvalidInput.because("not_an_hour", "A requirement holds for a whole clock hour.", "start")
    needs = as_ruled(market, needs)
    _check_amounts(needs.values())
    lock_market(market)
    standing: dict[datetime, HourlyRequirement] = {}
    for day in {market.day_of(start) for start in needs}:
        standing |= requirements_on(market, day)
    changed = {
        start: need for start, need in needs.items() if start not in standing or standing[start].need != need
    }
    if not changed:
        return []
    prices = current(RegulationPrice, market, min(changed), max(changed) + HOUR)
    final = prices.filter(stage=Stage.FINAL, run__isnull=False).values_list("start", flat=True)
    if closed := sorted(changed.keys() & set(final)):
        message = f"{hour_name(closed[0], market.zone)} has final prices, so its requirement cannot change."
        raise Conflict.because("prices_final", message)
    summary = f"Published the requirement of {formats.count(len(changed), 'hour')}: {reason}"
    url = reverse("requirements", query={"market": market.slug, "date": market.day_of(min(changed))})
    changes.record(actor, "requirement.overridden", summary, url=url, now=now)
    return RequirementOverride.objects.bulk_create(
        RequirementOverride(market=market, start=start, reason=reason, published_at=now, **vars(need))
        for start, need in changed.items()
    )


def _hold(actor: Actor, draft: RequirementSchedule, revision: int | None) -> None:
    """Lock and reload a draft, and refuse if it is no longer the one that the actor saw."""
    actor.require(Permission.OPERATE)
    lock_market(draft.market)
    try:
        draft.refresh_from_db()
    except RequirementSchedule.DoesNotExist:
        raise Conflict.because("discarded", "This draft has been discarded.") from None
    if not draft.is_draft:
        raise Conflict.because("published", "A published schedule never changes. Copy it to a new draft.")
    if revision not in (None, draft.revision):
        message = "Somebody changed this draft after you opened it. Check it, and then try again."
        raise Conflict.because("stale_draft", message)


def _write_entries(schedule: RequirementSchedule, needs: Mapping[Slot, Need]) -> None:
    _check_amounts(needs.values())
    if not needs.keys() <= set(SLOTS):
        raise InvalidInput.because(
            "unknown_slot", "Months run from 1 to 12, and hours from 1 to 24.", "entries"
        )
    ScheduleEntry.objects.bulk_create(
        [
            ScheduleEntry(schedule=schedule, month=month, day_type=kind, hour_ending=hour, **vars(need))
            for (month, kind, hour), need in needs.items()
        ],
        update_conflicts=True,
        unique_fields=["schedule", "month", "day_type", "hour_ending"],
        update_fields=["capacity_mw", "service_mw"],
    )


def _check_amounts(needs: Iterable[Need]) -> None:
    if any(not 0 <= mw <= LARGEST_MW for need in needs for mw in (need.capacity_mw, need.service_mw)):
        raise InvalidInput.because("not_whole_mw", f"A requirement is from 0 to {LARGEST_MW:,} MW.")
