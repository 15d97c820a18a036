"""Asking for a comparison, and running one. Nothing here writes to the market."""

from collections.abc import Callable
from datetime import date, datetime
from functools import partial

from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Permission
from core.models.fields import to_json
from core.services import jobs
from portal.comparison.models import ComparedResource, Comparison
from portal.comparison.queries import fleet_day
from rules.comparison.running import ASSUMPTIONS, run_day
from rules.errors import InvalidInput, NotAllowed
from rules.rulebooks import RULEBOOKS

COMPARE_DAY = "portal.comparison.tasks.compare_day"

Progress = Callable[[float, str], None]


def may_compare(actor: Actor, market: Market) -> bool:
    return actor.can(Permission.READ_ALL) or (market.is_simulated and actor.can(Permission.TRADE))


def request_comparison(actor: Actor, market: Market, operating_date: date, *, now: datetime) -> Job:
    _require_leave(actor, market, operating_date, now)
    title = f"Compare the rulebooks on {operating_date}"
    return jobs.enqueue(actor, market, COMPARE_DAY, title=title, now=now, day=operating_date)


def compare(
    actor: Actor, market: Market, day: date, *, now: datetime, progress: Progress, job: Job | None = None
) -> Comparison:
    """Run the day under the market's own rulebook, and then under each other. A job saves only one."""
    _require_leave(actor, market, day, now)
    if job and (saved := Comparison.objects.filter(job=job).first()):
        return saved
    fleet, own = fleet_day(market, day), market.rules_on(day)
    rulebooks = [own, *(each for name, each in RULEBOOKS.items() if name != own.name)]

    def report(number: int, fraction: float) -> None:
        progress((number + fraction) / len(rulebooks), f"Running the day under {rulebooks[number].name}")

    outcomes = [run_day(fleet, own, rules, partial(report, n)) for n, rules in enumerate(rulebooks)]
    with transaction.atomic():
        comparison = Comparison.objects.create(
            market=market,
            operating_date=day,
            job=job,
            ran_at=now,
            is_after_the_day=day < market.day_of(now),
            results=to_json([each.market for each in outcomes]),
            assumptions=ASSUMPTIONS,
        )
        ComparedResource.objects.bulk_create(
            ComparedResource(
                comparison=comparison,
                resource_id=member.resource_id,
                results=to_json([each.resources[member.resource_id] for each in outcomes]),
            )
            for member in fleet.members
        )
    return comparison


def _require_leave(actor: Actor, market: Market, day: date, now: datetime) -> None:
    if not may_compare(actor, market):
        message = (
            "A comparison would reveal rivals' offers, so only staff and the market monitor may run one on a "
            "real market. A trader may run one on a simulated market."
        )
        raise NotAllowed.because("not_allowed", message)
    if not actor.can(Permission.READ_ALL) and day >= market.day_of(now):
        message = "Choose a day that has ended. Until then its prices would tell you of rivals' offers."
        raise InvalidInput.because("day_not_over", message, "operating_date")
