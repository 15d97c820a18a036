"""Staff's steering of selection, their replacements within an hour, and the market's switches."""

from copy import copy
from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.urls import reverse

from core.actor import Actor
from core.models import Market, Permission, Resource
from core.services import changes
from core.services.saving import save_valid
from market.awards import award_for, carried_into, spans_after
from market.entrants import DayInputs
from market.models import Award, Instruction, SelectionRun, SelectionSettings
from market.queries.selection import awards_by_resource, settings_of, standing_run
from market.run_inputs import Entrant, Reason
from market.services.posting import continue_run
from market.services.selection import name_hours
from market.services.series import lock_market
from market.services.telling import tell_of_changes
from market.wording import reads
from rules.errors import Conflict, InvalidInput, Problem
from rules.operating_day import HOUR, hour_name, hour_of
from rules.rulebook.selection import Reading

LONGEST_INSTRUCTION = timedelta(days=366)


@transaction.atomic
def instruct(
    actor: Actor,
    market: Market,
    *,
    kind: str,
    start: datetime,
    end: datetime,
    resource: Resource | None = None,
    amount: Decimal | None = None,
    reason: str = "",
    note: str = "",
    now: datetime,
) -> Instruction:
    """Steer the hours from `start` up to `end`. It counts from the next run of each hour."""
    actor.require(Permission.OPERATE)
    instruction = Instruction(
        market=market,
        kind=kind,
        resource=resource,
        start=start,
        end=end,
        amount=amount,
        reason=reason,
        note=note,
        issued_by=actor.user,
        issued_at=now,
    )
    InvalidInput.raise_for(_problems(instruction))
    save_valid(instruction)
    _log(actor, "steering.issued", "Issued", instruction, now)
    return instruction


@transaction.atomic
def withdraw(actor: Actor, instruction: Instruction, *, now: datetime) -> Instruction:
    """Runs that have already used the instruction stand."""
    actor.require(Permission.OPERATE)
    if not Instruction.objects.filter(pk=instruction.pk, withdrawn_at=None).update(withdrawn_at=now):
        raise Conflict.because("withdrawn", "This instruction has already been withdrawn.")
    instruction.withdrawn_at = now
    _log(actor, "steering.withdrawn", "Withdrew", instruction, now)
    return instruction


@transaction.atomic
def add_replacement(
    actor: Actor,
    resource: Resource,
    *,
    reason: str,
    in_place_of: Resource | None = None,
    now: datetime,
) -> SelectionRun:
    """Assign a resource for the rest of this hour, with no new selection and no change of price.

    The resource that it stands in for is released, and is forced out until the hour ends.
    """
    actor.require(Permission.OPERATE)
    market, start = resource.market, hour_of(now)
    if reason not in Instruction.Reason.values:
        raise InvalidInput.because("reason_required", "Choose one of the listed reasons.", "reason")
    lock_market(market)
    if (standing := standing_run(market, start)) is None:
        message = f"{hour_name(start, market.zone)} has not been selected. Select it first."
        raise Conflict.because("not_selected", message)
    earlier, day = awards_by_resource(standing), DayInputs(market, market.day_of(start))
    entrant = _stand_in(resource, day.entrants(start, earlier, now), earlier)

    run = copy(standing)
    run.pk, run._state.adding, run.ran_at, run.ran_by = None, True, now, actor.user
    continue_run(run, standing, SelectionRun.Kind.REPLACEMENT)
    awards = {pk: carried_into(run, award) for pk, award in earlier.items()}
    version, detail = day.offers[resource.pk].version_at(start), Instruction.Reason(reason).label
    decision = Reason.TEST_ENVIRONMENT if entrant.ruling == Reason.TEST_ENVIRONMENT else Reason.REPLACEMENT
    awards[resource.pk] = award_for(run, entrant, decision, version, earlier.get(resource.pk))
    awards[resource.pk].detail = detail
    if in_place_of:
        _release(awards.get(in_place_of.pk) if in_place_of != resource else None, run, detail)
        instruct(
            actor,
            market,
            kind=Instruction.Kind.FORCE_OUT,
            resource=in_place_of,
            reason=reason,
            start=start,
            end=run.end,
            now=now,
        )

    market.runs.filter(pk=standing.pk).update(is_current=False)
    run.save()
    Award.objects.bulk_create(awards.values())
    tell_of_changes(run, awards.values(), earlier)
    summary = f"Added {resource} as a replacement in {hour_name(start, market.zone)}: {detail}."
    changes.record(actor, "selection.replacement", summary, url=run.get_absolute_url(), now=now)
    return run


@transaction.atomic
def change_settings(actor: Actor, market: Market, *, now: datetime, **values: Any) -> SelectionSettings:
    actor.require(Permission.OPERATE)
    lock_market(market)
    settings = settings_of(market)
    changed = {name: value for name, value in values.items() if getattr(settings, name) != value}
    for name, value in changed.items():
        setattr(settings, name, value)
    save_valid(settings)
    if changed:
        summary = f"Set {', '.join(f'{name} to {value}' for name, value in changed.items())}."
        url = reverse("selection-settings", query={"market": market.slug})
        changes.record(actor, "selection.settings", summary, url=url, now=now)
    return settings


def _stand_in(resource: Resource, entrants: list[Entrant], earlier: dict[int, Award]) -> Entrant:
    entrant = next((each for each in entrants if each.resource_id == resource.pk), None)
    if entrant is None or entrant.is_barred:
        why = entrant.ruling.label if entrant and entrant.ruling else resource.get_status_display()
        if entrant and entrant.ruling == Reason.INELIGIBLE:
            why = entrant.detail.rstrip(".")
        raise InvalidInput.because("cannot_regulate", f"{resource} cannot regulate now. {why}.", "resource")
    if resource.pk in earlier and earlier[resource.pk].is_assigned_to_the_end:
        raise InvalidInput.because("already_assigned", f"{resource} is already regulating.", "resource")
    return entrant


def _release(award: Award | None, run: SelectionRun, detail: str) -> None:
    if award is None or not award.is_assigned_to_the_end:
        raise InvalidInput.because("not_assigned", "That resource is not regulating now.", "in_place_of")
    award.spans = spans_after(award.spans, run.offset_seconds, False)
    award.is_selected, award.decision, award.detail = bool(award.spans), Reason.FORCED_OUT, detail
    if not award.is_selected:
        award.reason = award.decision


def _problems(instruction: Instruction) -> list[Problem]:
    kind, resource, amount = instruction.kind, instruction.resource, instruction.amount
    is_forcing, is_minimum = kind in Instruction.FORCING, kind == Instruction.Kind.MINIMUM_ARR
    start, end = instruction.start, instruction.end
    checks = [
        (
            is_minimum and not reads(instruction.market, Reading.MINIMUM_ARR),
            "kind",
            "This market's rules have no minimum response rate.",
        ),
        (is_minimum and resource, "resource", "A minimum ARR is for the whole fleet. Leave this blank."),
        (not is_minimum and not resource, "resource", "Choose a resource."),
        (
            resource and resource.market != instruction.market,
            "resource",
            "That resource is in another market.",
        ),
        (is_forcing and not instruction.reason, "reason", "Choose why the resource is forced."),
        (is_forcing and amount is not None, "amount", "Forcing takes no amount. Leave this blank."),
        (not is_forcing and (amount is None or amount < 0), "amount", "Give an amount of 0 or more."),
        (start != hour_of(start) or end != hour_of(end), "start", "Steering holds for whole hours."),
        (
            not start < end <= start + LONGEST_INSTRUCTION,
            "end",
            "End after the start, and within a year of it.",
        ),
    ]
    return [Problem("invalid_instruction", message, field) for is_wrong, field, message in checks if is_wrong]


def _log(actor: Actor, action: str, verb: str, instruction: Instruction, now: datetime) -> None:
    market = instruction.market
    summary = f"{verb} “{instruction}” for {name_hours(market, [instruction.start, instruction.end - HOUR])}."
    url = reverse("steering", query={"market": market.slug, "date": market.day_of(instruction.start)})
    changes.record(actor, action, summary, url=url, now=now)
