"""Running selection before, within or after an hour, and posting its prices."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from itertools import groupby
from math import ceil

from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Permission
from core.models.fields import to_json
from core.services import changes, jobs
from market.awards import award_for, decide
from market.entrants import DayInputs
from market.models import Award, PricePair, RegulationPrice, SelectionRun, Stage
from market.queries.selection import awards_by_resource, current_runs, regulating_before, standing_run
from market.queries.series import regulation_prices
from market.run_inputs import RunInputs
from market.services.series import lock_market, replace_figures
from market.services.telling import tell_of_changes
from rules.errors import Conflict, MissingData, Problem
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.money import rounded, to_cents
from rules.operating_day import HOUR, hour_name
from rules.selection import Selection

SELECT_HOURS = "market.tasks.select_hours"


def request_selection(
    actor: Actor, market: Market, starts: list[datetime], *, rerun: bool = True, now: datetime
) -> Job:
    actor.require(Permission.OPERATE)
    title = f"Select {name_hours(market, starts)}"
    return jobs.enqueue(
        actor,
        market,
        SELECT_HOURS,
        title=title,
        queue=jobs.CLEARING_QUEUE,
        now=now,
        starts=starts,
        rerun=rerun,
    )


def name_hours(market: Market, starts: Sequence[datetime]) -> str:
    first, last = (hour_name(start, market.zone) for start in (starts[0], starts[-1]))
    return first if first == last else f"{first} to {last}"


def select_hour(actor: Actor, market: Market, start: datetime, *, now: datetime) -> SelectionRun:
    """Select an hour and post preliminary prices. With the same inputs as its last run, that run stands.

    If the hour is under way and has a run, only the rest of it is decided anew.
    """
    actor.require(Permission.OPERATE)
    return _select(actor, DayInputs(market, market.day_of(start)), start, now)


def select_hours(
    actor: Actor,
    market: Market,
    starts: Sequence[datetime],
    *,
    clock: Callable[[datetime], datetime],
    rerun: bool = True,
) -> list[SelectionRun]:
    """Select hours in order, loading each day's inputs once. `clock(start)` is the time of an hour's run.

    Without `rerun`, hours that have a run are passed over. An hour that is refused does not hold up the
    others: they are saved, and then all the refusals are raised together.
    """
    actor.require(Permission.OPERATE)
    wanted = set(starts)
    if wanted and not rerun:
        wanted -= set(current_runs(market, min(wanted), max(wanted) + HOUR).values_list("start", flat=True))
    runs, problems = [], list[Problem]()
    for day, hours in groupby(sorted(wanted), market.day_of):
        inputs = DayInputs(market, day)
        for start in hours:
            try:
                runs.append(_select(actor, inputs, start, clock(start)))
            except (Conflict, MissingData) as refusal:
                problems += refusal.problems
    Conflict.raise_for(problems)
    return runs


def _select(actor: Actor, day: DayInputs, start: datetime, now: datetime) -> SelectionRun:
    market, standing = day.market, standing_run(day.market, start)
    continued = standing if standing and start < now < standing.end else None
    earlier = awards_by_resource(continued) if continued else {}
    if continued:
        inputs = day.gather(
            start, earlier, {pk for pk, each in earlier.items() if each.is_assigned_to_the_end}
        )
        if inputs.without_history() == RunInputs.of(continued).without_history():
            return continued
    else:
        inputs = day.gather(start, earlier, regulating_before(market, start))
        if standing and standing.continues_id:
            message = (
                f"{hour_name(start, market.zone)} changed while under way, and a rerun would erase that."
            )
            raise Conflict.because("changed_within_hour", message)
        if standing and inputs == RunInputs.of(standing):
            return standing

    # The solve can take seconds, so it is done before the lock, which would hold up offers on SQLite.
    selection = inputs.solve()
    run = _run_of(selection, inputs, market=market, start=start, ran_at=now, ran_by=actor.user)
    if continued:
        continue_run(run, continued, SelectionRun.Kind.RESELECTION)
    elif now > start:
        run.notes.append("This run was made after the hour began, from the inputs as they then stood.")
    with transaction.atomic():
        lock_market(market)
        if list(current_runs(market, start, start + HOUR)) == ([standing] if standing else []):
            _save(actor, run, standing, _awards(run, day, inputs, selection, earlier), earlier)
            return run
    # Another run got in first, and may have read newer inputs than ours.
    return _select(actor, DayInputs(market, market.day_of(start)), start, now)


def continue_run(run: SelectionRun, standing: SelectionRun, kind: SelectionRun.Kind) -> None:
    """Make an unsaved run take over the rest of the hour, from when it was made."""
    run.kind, run.continues_id = kind, standing.opening_id
    run.offset_seconds = max(int((run.ran_at - run.start).total_seconds()), standing.offset_seconds)


def _run_of(selection: Selection, inputs: RunInputs, **details: object) -> SelectionRun:
    return SelectionRun(
        inputs=to_json(inputs),
        result=to_json(selection),
        capacity_required_mw=inputs.requirement.capacity_mw,
        service_required_mw=inputs.requirement.service_mw,
        objective=to_cents(selection.objective),
        capacity_price=to_cents(selection.capacity_price),
        service_price=to_cents(selection.service_price),
        capacity_short_mw=rounded(selection.capacity_short_mw, 3),
        service_short_mw=rounded(selection.service_short_mw, 3),
        arr_short_mw_per_min=rounded(selection.arr_short_mw_per_min, 3),
        proven_optimal=selection.proven_optimal,
        notes=list(selection.notes),
        **details,
    )


def _awards(
    run: SelectionRun, day: DayInputs, inputs: RunInputs, selection: Selection, earlier: Mapping[int, Award]
) -> list[Award]:
    outcomes, awards = {outcome.resource: outcome for outcome in selection.outcomes}, []
    for entrant in inputs.entrants:
        pk, outcome = entrant.resource_id, outcomes.get(entrant.candidate.resource)
        version = day.offers[pk].version_at(run.start)
        award = award_for(run, entrant, decide(entrant, outcome), version, earlier.get(pk))
        award.resource = day.offers[pk].resource
        if outcome and outcome.savings is not None:
            award.savings = to_cents(outcome.savings)
        awards.append(award)
    return awards


def _save(
    actor: Actor,
    run: SelectionRun,
    standing: SelectionRun | None,
    awards: list[Award],
    earlier: Mapping[int, Award],
) -> None:
    market, hour = run.market, hour_name(run.start, run.market.zone)
    posted = regulation_prices(market, run.start, run.end).get(run.start)
    if posted and posted.run_id and posted.stage == Stage.FINAL:
        raise Conflict.because("prices_final", f"{hour} has final prices, so it cannot be selected again.")
    if standing:
        market.runs.filter(pk=standing.pk).update(is_current=False)
    run.save()
    Award.objects.bulk_create(awards)

    # An interval that has begun keeps its prices.
    begun = ceil((run.effective_at - run.start) / INTERVAL)
    kept = posted.five_minute_prices[:begun] if posted else []
    pairs = kept + [PricePair(run.capacity_price, run.service_price)] * (INTERVALS_PER_HOUR - len(kept))
    price = RegulationPrice.of(pairs, start=run.start, stage=Stage.PRELIMINARY, run=run)
    replace_figures(market, [posted] if posted else [], [price], now=run.ran_at)

    if run.continues_id:
        tell_of_changes(run, awards, earlier)
    if standing or actor.user:
        summary = f"Selected {hour}{' again' if standing else ''}."
        changes.record(actor, "selection.run", summary, url=run.get_absolute_url(), now=run.ran_at)
