"""Energy offer curves, which the energy market owns and the portal only needs to know."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cache

from django.db import transaction

from core.actor import Actor
from core.files.catalog import MAX_STEPS
from core.files.limits import LARGEST_NUMBER
from core.models import Permission, Resource
from core.models.fields import to_json
from core.services import resources
from offers.day_terms import Row
from offers.deadlines import hourly_deadline, when
from offers.differences import DAILY, Difference, name_hours
from offers.models import EnergyOffer
from offers.queries import energy_curves
from rules.energy_curve import EnergyCurve
from rules.errors import InvalidInput, Problem
from rules.money import plain, rounded
from rules.operating_day import day_start, hour_name, hours_of


@dataclass(frozen=True)
class EnergyChange:
    """A curve for one hour or, with no `start`, from a day on. `row` is the line of a file that gave it."""

    resource: Resource
    day: date
    curve: EnergyCurve
    start: Row = None
    row: int | None = None


def submit_energy_offer(
    actor: Actor, resource: Resource, day: date, curve: EnergyCurve, *, start: Row = None, now: datetime
) -> EnergyOffer:
    """Save one curve, and return the energy offer that is then in force."""
    submit_energy_offers(actor, [EnergyChange(resource, day, curve, start)], now=now)
    return energy_curves(resource.market, day).offers[resource.pk, start]


@transaction.atomic
def submit_energy_offers(
    actor: Actor, changes: Sequence[EnergyChange], *, now: datetime
) -> list[EnergyOffer]:
    """Save the curves that are not already in place, or refuse them all with every problem."""
    resources.lock(list({change.resource.pk for change in changes}))
    saved = EnergyOffer.objects.bulk_create(
        EnergyOffer(
            resource=change.resource,
            operating_date=change.day,
            start=change.start,
            eco_min_mw=change.curve.eco_min_mw,
            eco_max_mw=change.curve.eco_max_mw,
            steps=to_json(change.curve.steps),
            user=actor.user,
            channel=actor.channel,
            submitted_at=now,
        )
        for change, _ in _checked_news(actor, changes, now)
    )
    for resource, day in dict.fromkeys((offer.resource, offer.operating_date) for offer in saved):
        resources.record_change(
            actor, resource, "energy_offer.submitted", f"Energy offer of {resource} for {day}.", now=now
        )
    return saved


def dry_run_energy(actor: Actor, changes: Sequence[EnergyChange], *, now: datetime) -> list[Difference]:
    """Refuse just as `submit_energy_offers` would, or else say what it would change."""
    return [
        Difference(
            change.resource.name,
            change.day,
            name_hours([change.start], change.resource.market.zone) if change.start else DAILY,
            "curve",
            _describe(before) if before else None,
            _describe(change.curve),
        )
        for change, before in _checked_news(actor, changes, now)
    ]


def describe_steps(curve: EnergyCurve) -> str:
    return ", ".join(f"${plain(step.price)} to {plain(step.up_to_mw)} MW" for step in curve.steps)


def _describe(curve: EnergyCurve) -> str:
    return f"EcoMin {plain(curve.eco_min_mw)}, EcoMax {plain(curve.eco_max_mw)} MW: {describe_steps(curve)}"


def _checked_news(
    actor: Actor, changes: Sequence[EnergyChange], now: datetime
) -> list[tuple[EnergyChange, EnergyCurve | None]]:
    """The changes that change something, each with the curve that it replaces."""
    curves_on, news, replaced = cache(energy_curves), [], set()
    for change in sorted(changes, key=lambda change: change.day):
        resource = change.resource
        if not actor.can(Permission.OPERATE):
            actor.require_for(resource.lead_participant_id, Permission.TRADE)
        curves = curves_on(resource.market, change.day)
        held = curves.offers.get((resource.pk, change.start))
        # Once an earlier daily curve changes, a later day no longer inherits what it did.
        is_undercut = change.start is None and resource in replaced
        if held is None or held.curve != change.curve or is_undercut:
            news.append((change, curves.at(resource.pk, change.start)))
            replaced |= set() if change.start else {resource}
    InvalidInput.raise_for(
        Problem(code, f"{change.resource}, {_where(change)}: {message}", field, change.row)
        for change, _ in news
        for code, message, field in _faults(actor, change, now)
    )
    return news


def _where(change: EnergyChange) -> str:
    return hour_name(change.start, change.resource.market.zone) if change.start else str(change.day)


def _faults(actor: Actor, change: EnergyChange, now: datetime) -> Iterator[tuple[str, str, str]]:
    market, curve = change.resource.market, change.curve
    if change.start and change.start not in hours_of(change.day, market.zone):
        yield "hour_outside_day", f"That is not the start of an hour of {change.day}.", "start"
    # A curve decides opportunity cost, so only staff may change one once selection has read it.
    closes_at = hourly_deadline(market, change.start or day_start(change.day, market.zone))
    if closes_at <= now and not actor.can(Permission.OPERATE):
        message = (
            f"This energy offer closed at {when(market, closes_at)}. "
            "Give it for later hours, or ask ISO staff to correct it."
        )
        yield "window_closed", message, "start" if change.start else "operating_date"
    if len(curve.steps) > MAX_STEPS:
        yield "too_large", f"A curve has at most {MAX_STEPS} steps.", "steps"
    numbers = [curve.eco_min_mw, curve.eco_max_mw]
    numbers += [number for step in curve.steps for number in (step.up_to_mw, step.price)]
    if any(abs(number) >= LARGEST_NUMBER for number in numbers):
        yield "too_large", f"Every number must be smaller than {LARGEST_NUMBER:,}.", "steps"
    elif any(number != rounded(number, 3) for number in numbers[:2]):
        yield "too_precise", "EcoMin and EcoMax are in steps of 0.001 MW.", "eco_min_mw"
