"""Pricing the hour under way again when an LMP moves, under a rulebook that does so."""

from dataclasses import replace
from datetime import datetime

from django.db import transaction

from core.actor import Actor
from core.models import Market, Permission
from market.awards import carried_into
from market.models import SelectionRun
from market.queries.selection import standing_run
from market.queries.series import energy_prices
from market.run_inputs import RunInputs, stored_result
from market.services.posting import continue_run, post_run, run_of
from market.services.series import lock_market
from market.wording import reads
from rules.operating_day import hour_of
from rules.rulebook.selection import Reading


def reprice(actor: Actor, market: Market, *, now: datetime) -> SelectionRun | None:
    """Keep every assignment, and price the intervals still to begin at the present opportunity costs.

    There is no new run unless a resource that cleared has a new LMP.
    """
    actor.require(Permission.OPERATE)
    start = hour_of(now)
    if not reads(market, Reading.LMP_WITHIN_THE_HOUR):
        return None
    standing = standing_run(market, start)
    if standing is None or (inputs := _at_present_lmps(standing)) is None:
        return None
    run = run_of(inputs.solve(), inputs, market=market, start=start, ran_at=now, ran_by=actor.user)
    continue_run(run, standing, SelectionRun.Kind.REPRICING)
    with transaction.atomic():
        lock_market(market)
        if standing_run(market, start) != standing:
            return None
        post_run(run, standing, [carried_into(run, award) for award in standing.awards.all()])
    return run


def _at_present_lmps(run: SelectionRun) -> RunInputs | None:
    inputs, assigned = RunInputs.of(run), stored_result(run)
    prices, resources = energy_prices(run.market, run.start, run.end), run.market.resources.in_bulk()
    moved = {
        each.resource_id: replace(each, lmp=price.lmp).costed(inputs.rules)
        for each in inputs.entrants
        if each.curve and each.candidate.resource in assigned.selected
        if (price := prices.at(resources[each.resource_id], run.start)) and price.lmp != each.lmp
    }
    entrants = tuple(moved.get(each.resource_id, each) for each in inputs.entrants)
    return replace(inputs, entrants=entrants, assigned=assigned) if moved else None
