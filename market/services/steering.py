"""Staff's steering of selection, and the market's switches."""

from datetime import datetime, timedelta
from decimal import Decimal
from typing import Any

from django.db import transaction
from django.urls import reverse

from core.actor import Actor
from core.models import Market, Permission, Resource
from core.services import changes
from core.services.saving import save_valid
from market.models import Instruction, SelectionSettings
from market.queries.selection import settings_of
from market.services.selection import name_hours
from market.services.series import lock_market
from market.wording import reads
from rules.errors import Conflict, InvalidInput, Problem
from rules.operating_day import HOUR, hour_of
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
