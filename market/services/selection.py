"""Running selection, and posting its prices."""

from datetime import datetime

from django.db import transaction

from core.actor import SCHEDULER, Actor
from core.models import Job, Market, Permission
from core.models.fields import to_json
from core.services import jobs
from market.entrants import Entrant, gather
from market.models import Award, RegulationPrice, SelectionRun, Stage
from market.queries.series import regulation_prices
from market.services.series import lock_market, record_figures
from rules.errors import Conflict
from rules.money import rounded, to_cents
from rules.offers import values_of
from rules.operating_day import HOUR, hour_name, hour_of
from rules.selection import Outcome, Standing

SELECT_HOURS = "market.tasks.select_hours"


def request_selection(actor: Actor, market: Market, starts: list[datetime], *, now: datetime) -> Job:
    actor.require(Permission.OPERATE)
    first, last = (hour_name(start, market.zone) for start in (starts[0], starts[-1]))
    title = f"Select {first}" if first == last else f"Select {first} to {last}"
    return jobs.enqueue(
        actor, market, SELECT_HOURS, title=title, queue=jobs.CLEARING_QUEUE, now=now, starts=starts
    )


def request_due_selections(*, now: datetime) -> None:
    """Queue the coming hour once its offers are firm, unless that has been done since."""
    start = hour_of(now) + HOUR
    for market in Market.objects.filter(selects_hourly=True, resources__isnull=False).distinct():
        firm_at = market.rules_at(start).hourly_deadline(start)
        asked = market.jobs.filter(task=SELECT_HOURS, requested_by=None, created_at__gte=firm_at)
        if firm_at <= now and not asked.exists():
            request_selection(SCHEDULER, market, [start], now=now)


def select_hour(actor: Actor, market: Market, start: datetime, *, now: datetime) -> SelectionRun:
    """Select an hour and post preliminary prices. With the same inputs as its last run, that run stands."""
    actor.require(Permission.OPERATE)
    rules = market.rules_at(start)
    entrants, requirement = gather(market, start)
    candidates = [entrant.candidate for entrant in entrants if not entrant.barred]
    inputs = to_json(
        {"candidates": candidates, "requirement": requirement, "parameters": rules.parameters.selection}
    )
    selection = rules.select(candidates, requirement)
    outcomes = {outcome.resource: outcome for outcome in selection.outcomes}

    with transaction.atomic():
        lock_market(market)
        standing = market.runs.filter(start=start, is_current=True)
        if same := next((run for run in standing if run.inputs == inputs), None):
            return same
        price = regulation_prices(market, start, start + HOUR).get(start)
        if price and price.run_id and price.stage == Stage.FINAL:
            message = f"{hour_name(start, market.zone)} has final prices, so it cannot be selected again."
            raise Conflict.because("prices_final", message)
        standing.update(is_current=False)
        run = SelectionRun.objects.create(
            market=market,
            start=start,
            ran_at=now,
            ran_by=actor.user,
            inputs=inputs,
            capacity_required_mw=requirement.capacity_mw,
            service_required_mw=requirement.service_mw,
            objective=to_cents(selection.objective),
            capacity_price=to_cents(selection.capacity_price),
            service_price=to_cents(selection.service_price),
            capacity_short_mw=rounded(selection.capacity_short_mw, 3),
            service_short_mw=rounded(selection.service_short_mw, 3),
            proven_optimal=selection.proven_optimal,
            notes=list(selection.notes),
        )
        Award.objects.bulk_create(
            _award(run, each, outcomes.get(each.candidate.resource)) for each in entrants
        )
        posted = RegulationPrice(
            start=start,
            stage=Stage.PRELIMINARY,
            capacity_price=run.capacity_price,
            service_price=run.service_price,
            run=run,
        )
        record_figures(actor, market, [posted], now=now)
    return run


def _award(run: SelectionRun, entrant: Entrant, outcome: Outcome | None) -> Award:
    candidate, is_selected = entrant.candidate, bool(outcome and outcome.selected)
    if entrant.barred:
        reason = entrant.barred
    elif candidate.standing == Standing.TEST_ENVIRONMENT:
        reason = Award.Reason.TEST_ENVIRONMENT
    else:
        reason = Award.Reason.LEAST_COST if is_selected else Award.Reason.NOT_LEAST_COST
    return Award(
        run=run,
        resource=entrant.resource,
        start=run.start,
        offer_version=entrant.offer_version,
        is_selected=is_selected,
        reason=reason,
        adjusted_capacity_mw=candidate.adjusted_capacity_mw,
        opportunity_cost=to_cents(candidate.opportunity_cost),
        cost=to_cents(candidate.cost),
        savings=to_cents(outcome.savings) if outcome and outcome.savings is not None else None,
        **values_of(entrant.terms),
    )
