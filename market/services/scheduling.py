"""Selection that runs by itself: before each hour, when a resource drops out, and after downtime."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import groupby

from django.db import transaction
from django.urls import reverse

from core.actor import SCHEDULER
from core.models import Job, Market, Resource
from core.services import jobs, notices
from market.entrants import DayInputs
from market.models import InputAlert, SelectionRun, SelectionSettings
from market.queries.selection import awards_by_resource, current_runs, regulating_before, settings_of
from market.run_inputs import Entrant, Reason, RunInputs
from market.services.repricing import reprice
from market.services.selection import name_hours
from market.services.series import lock_market
from rules.operating_day import HOUR, hour_name, hour_of, hours_between

SELECT_DUE_HOURS = "market.tasks.select_due_hours"
RETRY_AFTER = timedelta(minutes=1)


@dataclass
class Outlook:
    """The hours that should be selected now, and the hours that lack each missing input."""

    due: list[datetime] = field(default_factory=list)
    lacking: dict[str, list[datetime]] = field(default_factory=lambda: defaultdict(list))


def request_due_selections(*, now: datetime) -> None:
    """Queue what is due in every market, and raise or withdraw its alerts. It is safe to repeat."""
    approved = [Resource.Status.QUALIFIED, Resource.Status.TEST_ENVIRONMENT]
    watched = set(Market.objects.filter(selects_hourly=True, resources__status__in=approved))
    for market in Market.objects.all():
        _move_watch(market, market in watched, now)
        if market in watched:
            reprice(SCHEDULER, market, now=now)
        outlook = look_out(market, now)
        _update_alerts(market, outlook.lacking, now)
        busy = market.jobs.filter(
            task=SELECT_DUE_HOURS,
            status__in=[Job.Status.RUNNING, Job.Status.FAILED],
            touched_at__gt=now - RETRY_AFTER,
        )
        if outlook.due and not busy.exists():
            title = f"Select {name_hours(market, outlook.due)}"
            jobs.enqueue(SCHEDULER, market, SELECT_DUE_HOURS, title=title, queue=jobs.CLEARING_QUEUE, now=now)


def look_out(market: Market, now: datetime) -> Outlook:
    settings, outlook, this_hour = settings_of(market), Outlook(), hour_of(now)
    if settings.watched_from is None:
        return outlook
    first, end = (
        min(settings.watched_from, this_hour),
        this_hour + (max(settings.warning_hours, 1) + 1) * HOUR,
    )
    runs = {run.start: run for run in current_runs(market, first, end)}

    def is_open(start: datetime) -> bool:
        if start in runs:
            return start > this_hour or (start == this_hour and settings.reselects)
        return start >= (settings.watched_from or end)

    for day, hours in groupby(filter(is_open, hours_between(first, end)), market.day_of):
        inputs = DayInputs(market, day)
        for start in hours:
            _look_at(inputs, start, runs.get(start), now, outlook)
    return outlook


def _look_at(
    day: DayInputs, start: datetime, run: SelectionRun | None, now: datetime, outlook: Outlook
) -> None:
    earlier = awards_by_resource(run) if run and start < now else {}
    entrants = day.entrants(start, earlier, now if earlier else None)
    if run and start < now:
        assigned = {pk for pk, award in earlier.items() if award.is_assigned_to_the_end}
        is_misplaced = any(_is_misplaced(each, each.resource_id in assigned) for each in entrants)
        if not is_misplaced and not (day.rules.self_scheduling and _self_schedules_differ(entrants, run)):
            return
    if missing := day.missing(start, entrants):
        for what in missing:
            outlook.lacking[what].append(start)
    elif now >= day.rules.hourly_deadline(start) and (
        run is None
        or start < now
        or day.gather(start, {}, regulating_before(day.market, start)) != RunInputs.of(run)
    ):
        outlook.due.append(start)


def _is_misplaced(entrant: Entrant, is_assigned: bool) -> bool:
    """Whether it has dropped out, or has been forced in, since the last run."""
    return entrant.is_barred if is_assigned else entrant.ruling == Reason.FORCED_IN


def _self_schedules_differ(entrants: list[Entrant], run: SelectionRun) -> bool:
    """Whether a unit has begun or ceased to self-schedule since the last run."""
    now, then = (
        {each.resource_id for each in group if each.terms.self_scheduled and not each.ruling}
        for group in (entrants, RunInputs.of(run).entrants)
    )
    ruled = {each.resource_id for each in entrants if each.ruling}
    return now != then - ruled


def _move_watch(market: Market, is_watched: bool, now: datetime) -> None:
    """Move past the hours that are selected or too old. A new watch begins with the coming hour."""
    settings, this_hour = settings_of(market), hour_of(now)
    since = settings.watched_from
    if not is_watched:
        since = None
    elif since is None:
        since = this_hour + HOUR
    elif since < this_hour:
        selected = set(current_runs(market, since, this_hour).values_list("start", flat=True))
        missed = [start for start in hours_between(since, this_hour) if start not in selected]
        oldest = this_hour - settings.catch_up_hours * HOUR
        if too_old := [start for start in missed if start < oldest]:
            _give_up(market, too_old, now)
        since = next((start for start in missed if start >= oldest), this_hour)
    if since != settings.watched_from:
        SelectionSettings.objects.update_or_create(market=market, defaults={"watched_from": since})


def _give_up(market: Market, starts: list[datetime], now: datetime) -> None:
    notices.notify(
        market,
        None,
        key=f"never-selected:{market.pk}:{market.day_of(starts[0])}",
        subject=f"Hours from {hour_name(starts[0], market.zone)} on were never selected",
        body="They are too old to be caught up automatically. Select them in the console.",
        url=_console_url(market, starts[0]),
        now=now,
    )


def _update_alerts(market: Market, lacking: dict[str, list[datetime]], now: datetime) -> None:
    unresolved = market.input_alerts.filter(resolved_at=None)
    wanted = {what: (starts[0], len(starts)) for what, starts in lacking.items()}
    if wanted == {alert.missing: (alert.first_start, alert.hours) for alert in unresolved}:
        return
    with transaction.atomic():
        lock_market(market)
        for alert in unresolved.exclude(missing__in=wanted):
            unresolved.filter(pk=alert.pk).update(resolved_at=now)
            notices.withdraw(_notice_key(alert), now=now)
        for what, (first_start, hours) in wanted.items():
            extent = {"first_start": first_start, "hours": hours}
            alert, _ = unresolved.update_or_create(
                market=market, missing=what, defaults=extent, create_defaults={**extent, "raised_at": now}
            )
            notices.notify(
                market,
                None,
                key=_notice_key(alert),
                subject=str(alert),
                body=f"The first hour that cannot be selected is {hour_name(first_start, market.zone)}.",
                url=_console_url(market, first_start),
                now=now,
            )


def _notice_key(alert: InputAlert) -> str:
    return f"input-alert:{alert.pk}"


def _console_url(market: Market, start: datetime) -> str:
    return reverse("selections", query={"market": market.slug, "date": market.day_of(start)})
