"""Assigning resources to forward reserve obligations."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.db import transaction

from core import formats
from core.actor import Actor
from core.models import Market, Participant, Permission, Resource
from core.models.fields import to_json
from core.services import changes
from offers.deadlines import when
from reserves.models import AssignedUnit, Assignment, Unit
from reserves.queries.auctions import assignment_deadline, auction_for, first_assignable_day
from reserves.queries.shortfalls import assignment_url
from reserves.services import auctions
from reserves.services.guards import require_reserves, require_unchanged
from reserves.services.shortfalls import withdraw_if_covered
from rules.errors import InvalidInput, Problem
from rules.money import ZERO, plain
from rules.reserves.forward.calendar import delivery_days, is_delivery_day, season_of
from rules.reserves.forward.capability import Ratings
from rules.reserves.forward.offers import MW_STEP


@dataclass(frozen=True)
class Share:
    """What one resource is to cover. It counts in the zone that it is in."""

    resource: Resource
    tmnsr_mw: Decimal = ZERO
    tmor_mw: Decimal = ZERO


@transaction.atomic
def assign_resources(
    actor: Actor,
    market: Market,
    participant: Participant,
    *,
    operating_date: date,
    shares: Sequence[Share],
    last_date: date | None = None,
    based_on: int | None = None,
    now: datetime,
) -> list[Assignment]:
    """Replace a day's whole assignment, and that of each delivery day up to `last_date`.

    `based_on` is the first day's version that was edited, or 0 for none.
    """
    actor.require_for(participant.pk, Permission.TRADE)
    require_reserves(market)
    own = Unit.objects.filter(resource__market=market, resource__lead_participant=participant)
    units = {unit.resource_id: unit for unit in own}
    last_date = last_date or operating_date
    InvalidInput.raise_for([*_day_problems(market, operating_date, last_date, now), *_faults(shares, units)])
    if (auction := auction_for(market, operating_date)) is None:
        message = f"No auction has cleared for {formats.day(operating_date)}, so there is nothing to cover."
        raise InvalidInput.because("no_auction", message, "operating_date")
    auctions.locked(auction)
    days = delivery_days(operating_date, last_date)
    current = market.reserve_assignments.filter(
        participant=participant, operating_date__in=days, is_current=True
    )
    versions = dict(current.values_list("operating_date", "version"))
    require_unchanged(based_on, versions.get(operating_date, 0))
    current.update(is_current=False)
    saved = Assignment.objects.bulk_create(
        Assignment(
            market=market,
            participant=participant,
            operating_date=day,
            version=versions.get(day, 0) + 1,
            user=actor.user,
            channel=actor.channel,
            submitted_at=now,
        )
        for day in days
    )
    shares = [share for share in shares if share.tmnsr_mw or share.tmor_mw]
    AssignedUnit.objects.bulk_create(
        AssignedUnit(assignment=assignment, **vars(share), **_standing(units[share.resource.pk]))
        for assignment in saved
        for share in shares
    )
    what = "; ".join(f"{s.resource} {plain(s.tmnsr_mw)} MW TMNSR, {plain(s.tmor_mw)} MW TMOR" for s in shares)
    span = " to ".join(map(str, dict.fromkeys([days[0], days[-1]])))
    summary, url = f"Assigned for {span}: {what or 'nothing'}.", assignment_url(market, operating_date)
    changes.record(actor, "assignment.saved", summary, participant_id=participant.pk, url=url, now=now)
    withdraw_if_covered(market, participant, operating_date, now=now)
    return saved


def shares_in(assignment: Assignment) -> list[Share]:
    """What to hand `assign_resources`, to copy a day."""
    units = assignment.units.select_related("resource")
    return [Share(unit.resource, unit.tmnsr_mw, unit.tmor_mw) for unit in units]


def follow_units(market: Market, units: Iterable[Unit], *, now: datetime) -> None:
    """Carry units' new zones and ratings into their assignments for the days that have not begun."""
    coming = AssignedUnit.objects.filter(
        assignment__market=market,
        assignment__is_current=True,
        assignment__operating_date__gt=market.day_of(now),
    )
    assigned = set(coming.values_list("resource", flat=True))
    for unit in (unit for unit in units if unit.resource_id in assigned):
        coming.filter(resource=unit.resource_id).update(**_standing(unit))


def _standing(unit: Unit) -> dict[str, Any]:
    return {
        "zone_id": unit.zone_id,
        "ratings": to_json(Ratings(unit.claimed_10_mw, unit.claimed_30_mw, unit.ramp)),
    }


def _day_problems(market: Market, first: date, last: date, now: datetime) -> Iterator[Problem]:
    if not is_delivery_day(first):
        message = f"{formats.day(first)} is a weekend or a NERC holiday, and carries no obligation."
        yield Problem("not_a_delivery_day", message, "operating_date")
    elif (closed_at := assignment_deadline(market, first)) <= now:
        message = (
            f"Assignments for {formats.day(first)} closed at {when(market, closed_at)}. "
            f"The first open day is {formats.day(first_assignable_day(market, now))}."
        )
        yield Problem("window_closed", message, "operating_date")
    if not first <= last <= (end := season_of(first).last_date):
        message = f"Give a day from {formats.day(first)} to {formats.day(end)}, when the season ends."
        yield Problem("beyond_season", message, "last_date")


def _faults(shares: Sequence[Share], units: dict[int, Unit]) -> Iterator[Problem]:
    seen = set()
    for row, share in enumerate(shares, 1):
        resource = share.resource
        if resource.pk not in units:
            yield Problem(
                "not_your_unit", "That is not one of your reserve units in this market.", "resource", row
            )
            continue
        if resource.pk in seen:
            yield Problem("repeated", f"{resource} is given twice.", "resource", row)
        seen.add(resource.pk)
        for field in ("tmnsr_mw", "tmor_mw"):
            if getattr(share, field) < 0 or getattr(share, field) % MW_STEP:
                yield Problem("invalid_mw", f"Give 0 MW or more, in steps of {MW_STEP}.", field, row)
        size_mw = resource.ceiling_mw - min(resource.floor_mw, ZERO)
        if share.tmnsr_mw + share.tmor_mw > size_mw:
            message = f"The two products add up to more than {plain(size_mw)} MW, the size of {resource}."
            yield Problem("above_size", message, "tmor_mw" if share.tmor_mw else "tmnsr_mw", row)
