"""Running selection before, within or after an hour, and posting its prices."""

from collections.abc import Callable, Mapping, Sequence
from datetime import datetime
from itertools import groupby

from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Permission
from core.services import changes, jobs
from market.awards import award_for, decide
from market.entrants import DayInputs
from market.models import Award, SelectionRun
from market.queries.selection import awards_by_resource, current_runs, regulating_before, standing_run
from market.run_inputs import RunInputs
from market.services.posting import continue_run, post_run, run_of
from market.services.series import lock_market
from market.services.telling import tell_of_changes
from rules.errors import Conflict, MissingData, Problem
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
            start, earlier, {pk for pk, each in earlier.items() if each.is_assigned_to_the_end}, now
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
    run = run_of(selection, inputs, market=market, start=start, ran_at=now, ran_by=actor.user)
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


def _awards(
    run: SelectionRun, day: DayInputs, inputs: RunInputs, selection: Selection, earlier: Mapping[int, Award]
) -> list[Award]:
    outcomes, awards = {outcome.resource: outcome for outcome in selection.outcomes}, []
    for entrant in inputs.entrants:
        pk, outcome = entrant.resource_id, outcomes.get(entrant.candidate.resource)
        version = day.offers[pk].version_at(run.start)
        award = award_for(run, entrant, decide(entrant, outcome), version, earlier.get(pk), outcome)
        award.resource = day.offers[pk].resource
        awards.append(award)
    return awards


def _save(
    actor: Actor,
    run: SelectionRun,
    standing: SelectionRun | None,
    awards: list[Award],
    earlier: Mapping[int, Award],
) -> None:
    post_run(run, standing, awards)
    if run.continues_id:
        tell_of_changes(run, awards, earlier)
    if standing or actor.user:
        summary = f"Selected {hour_name(run.start, run.market.zone)}{' again' if standing else ''}."
        changes.record(actor, "selection.run", summary, url=run.get_absolute_url(), now=run.ran_at)
