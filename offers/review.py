"""What a submission would do, worked out without saving anything. `submit` saves what this describes."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import cache, partial

from core import formats
from core.actor import Actor
from core.models import Permission, Resource
from core.queries import historic_scores
from offers.book import OfferBook
from offers.changes import DayChange
from offers.checks import ChangeCheck, hindrances
from offers.differences import Difference
from offers.models import EnergyOffer
from offers.queries import OfferDay, energy_curves, has_changed_since, offer_days
from rules.errors import Conflict, InvalidInput, Problem
from rules.operating_day import DAY

MAX_CHANGES = 2_000


@dataclass(frozen=True)
class Review:
    """`carries` says in sentences how far each changed daily offer reaches."""

    checks: list[ChangeCheck]
    warnings: list[Problem]
    carries: list[str]
    book: OfferBook

    @property
    def problems(self) -> list[Problem]:
        placed = [problem for check in self.checks for problem in check.problems]
        return sorted(placed, key=lambda problem: problem.row or 0)

    @property
    def differences(self) -> list[Difference]:
        return [difference for check in self.checks for difference in check.differences]


def require_author(actor: Actor, changes: Sequence[DayChange], *, is_redeclaration: bool) -> None:
    for change in changes:
        if is_redeclaration or (change.resource.market.is_shadow and actor.can(Permission.OPERATE)):
            actor.require(Permission.OPERATE)
        else:
            actor.require_for(change.resource.lead_participant_id, Permission.TRADE)


def dry_run(
    actor: Actor, changes: Sequence[DayChange], *, now: datetime, redeclaration_reason: str = ""
) -> Review:
    """Refuse just as `submit` would, or else say what it would change."""
    require_author(actor, changes, is_redeclaration=bool(redeclaration_reason))
    outcome = review(changes, now=now, is_redeclaration=bool(redeclaration_reason))
    Conflict.raise_for(
        _stale(change)
        for change in changes
        if change.etag is not None
        and has_changed_since(outcome.book.saved_offer(change.resource, change.day), change.etag)
    )
    InvalidInput.raise_for(outcome.problems)
    return outcome


def review(changes: Sequence[DayChange], *, now: datetime, is_redeclaration: bool = False) -> Review:
    InvalidInput.raise_for(_batch_problems(changes))
    # Earlier days go first, so that later ones are judged with what they inherit.
    changes = sorted(changes, key=lambda change: change.day)
    resources = {change.resource for change in changes}
    book, ids = OfferBook(resources, changes[0].day), [resource.pk for resource in resources]
    curves_on = cache(partial(energy_curves, changes[0].resource.market, resource_ids=ids))
    # A shadow market records what was offered elsewhere, so none of its windows ever closes.
    judged_at = datetime.min.replace(tzinfo=UTC) if changes[0].resource.market.is_shadow else now
    checks = []
    for change in changes:
        resource, day = change.resource, change.day
        before, carried_in = book.terms(resource, day), book.terms(resource, day - DAY).daily
        in_terms = change.in_terms(partial(curves_on(day).facts_at, resource))
        checks.append(ChangeCheck(in_terms, before, carried_in, curves_on(day), judged_at, is_redeclaration))
        book.put(resource, day, checks[-1].after)

    carrying = [check for check in checks if check.before.daily != check.after.daily and not check.findings]
    days = {(check.change.resource, check.change.day) for check in checks if not check.findings}
    days |= _days_reached(carrying, book)
    scores = historic_scores(resources, now)
    warnings = [
        replace(warning, message=f"{resource}, {day} {warning.message}")
        for resource, day in sorted(days, key=lambda pair: (pair[1], pair[0].name))
        for warning in hindrances(resource, book.terms(resource, day), curves_on(day), scores, now)
    ]
    return Review(checks, warnings, [_reach(check, book) for check in carrying], book)


def current_offers(changes: Sequence[DayChange]) -> dict[tuple[int, date], OfferDay]:
    """The offers that the changes are to, by resource id and day."""
    by_day = defaultdict(list)
    for change in changes:
        by_day[change.day].append(change.resource)
    return {(pk, day): offer for day, each in by_day.items() for pk, offer in offer_days(each, day).items()}


def _batch_problems(changes: Sequence[DayChange]) -> Iterator[Problem]:
    if not changes:
        yield Problem("nothing_to_submit", "The submission changes nothing.")
    if len(changes) > MAX_CHANGES:
        yield Problem("too_large", f"A submission holds at most {MAX_CHANGES:,} resource-days. Split it.")
    if len({change.resource.market_id for change in changes}) > 1:
        yield Problem("several_markets", "Submit each market's offers separately.", "resource")
    for (resource, day), times in Counter((change.resource, change.day) for change in changes).items():
        if times > 1:
            message = f"{resource}, {day}: The offer is given {times} times. Join them into one."
            yield Problem("repeated_offer", message, "resource")


def _stale(change: DayChange) -> Problem:
    message = (
        f"The offer of {change.resource} for {change.day} has changed since you read it. "
        "Check it as it now stands, then submit again."
    )
    return Problem("stale_offer", message, row=min(change.rows.values(), default=None))


def _days_reached(carrying: list[ChangeCheck], book: OfferBook) -> set[tuple[Resource, date]]:
    """The later days that inherit a changed daily offer, and have overrides or energy offers to meet it."""
    if not carrying:
        return set()
    energy_days = defaultdict(set)
    later = EnergyOffer.objects.filter(
        resource__in={check.change.resource for check in carrying}, operating_date__gt=carrying[0].change.day
    )
    for pk, day in later.order_by().values_list("resource", "operating_date").distinct():
        energy_days[pk].add(day)
    reached = set()
    for check in carrying:
        resource, first = check.change.resource, check.change.day
        last = book.last_carried_day(resource, first) or date.max
        days = book.stated_days(resource) | energy_days[resource.pk]
        reached |= {(resource, day) for day in days if first < day <= last}
    return reached


def _reach(check: ChangeCheck, book: OfferBook) -> str:
    resource, day = check.change.resource, check.change.day
    subject = f"{resource}: the {'daily offer' if check.after.daily else 'lack of a daily offer'} applies"
    last = book.last_carried_day(resource, day)
    if last is None:
        return f"{subject} to {formats.day(day)} and every later day, until it is replaced."
    span = f"to {formats.day(day)} only" if last == day else f"from {formats.day(day)} to {formats.day(last)}"
    return f"{subject} {span}, because {formats.day(last + DAY)} has its own."
