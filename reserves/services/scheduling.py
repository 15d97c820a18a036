"""The dispatch that runs by itself every five minutes, catches up after downtime, and says what it lacks."""

from datetime import datetime, timedelta

from django.db.models import F
from django.urls import reverse

from core.actor import SCHEDULER
from core.models import Job, Market
from core.services import jobs, notices
from reserves.five_minutes import interval_name, interval_of, intervals_between
from reserves.models import DispatchSettings, Unit
from reserves.queries.conditions import settings_of
from reserves.queries.dispatches import current_dispatches
from reserves.services.dispatching import Tally, ready_intervals
from rules.errors import Problem
from rules.intervals import INTERVAL
from rules.operating_day import DAY, HOUR, day_start

DISPATCH_DUE = "reserves.tasks.dispatch_due_intervals"
RETRY_AFTER = timedelta(minutes=1)
WARN_AHEAD = HOUR


def request_due_dispatches(*, now: datetime) -> None:
    """Queue what is due in every market, and raise or withdraw its alerts. It is safe to repeat."""
    entered = Unit.objects.filter(resource__market__has_reserves=True).values("resource__market")
    idle = DispatchSettings.objects.filter(runs_by_itself=False).values("market")
    watched = list(Market.objects.filter(pk__in=entered).exclude(pk__in=idle))
    dropped = DispatchSettings.objects.exclude(market__in=watched).exclude(watched_from=None)
    for settings in dropped.select_related("market"):
        dropped.filter(pk=settings.pk).update(watched_from=None)
        _update_alerts(settings.market, {}, now)
    for market in watched:
        _watch(market, now)


def undispatched(market: Market, since: datetime, now: datetime) -> list[datetime]:
    """The intervals that have begun and have no dispatch, or only one that was run ahead of time."""
    end = interval_of(now) + INTERVAL
    done = set(
        current_dispatches(market, since, end).filter(ran_at__gte=F("start")).values_list("start", flat=True)
    )
    return [start for start in intervals_between(since, end) if start not in done]


def _watch(market: Market, now: datetime) -> None:
    owed, tally = _move_watch(market, now), Tally()
    coming = intervals_between(interval_of(now) + INTERVAL, now + WARN_AHEAD)
    due = [start for start, _ in ready_intervals(market, [*owed, *coming], tally) if start <= now]
    _update_alerts(market, tally.lacking, now)
    busy = market.jobs.filter(
        task=DISPATCH_DUE,
        status__in=[Job.Status.RUNNING, Job.Status.FAILED],
        touched_at__gt=now - RETRY_AFTER,
    )
    if due and not busy.exists():
        title = f"Dispatch from {interval_name(due[0], market.zone)}"
        jobs.enqueue(SCHEDULER, market, DISPATCH_DUE, title=title, queue=jobs.CLEARING_QUEUE, now=now)


def _move_watch(market: Market, now: datetime) -> list[datetime]:
    """Give the intervals that are owed, from yesterday on. A new watch begins with the present interval."""
    since = settings_of(market).watched_from
    owed = undispatched(market, since or interval_of(now), now)
    oldest = day_start(market.day_of(now) - DAY, market.zone)
    if owed and owed[0] < oldest:
        notices.notify(
            market,
            None,
            key=f"never-dispatched:{market.pk}:{market.day_of(owed[0])}",
            subject=f"Intervals from {interval_name(owed[0], market.zone)} on were never dispatched",
            body="They are too old to be caught up automatically. Run them in the console.",
            url=_console_url(market, owed[0]),
            now=now,
        )
    owed = [start for start in owed if start >= oldest]
    if (first := owed[0] if owed else interval_of(now) + INTERVAL) != since:
        DispatchSettings.objects.update_or_create(market=market, defaults={"watched_from": first})
    return owed


def _update_alerts(market: Market, lacking: dict[Problem, list[datetime]], now: datetime) -> None:
    prefix, firsts = f"dispatch-input:{market.pk}:", {}
    for problem, starts in reversed(lacking.items()):
        firsts[problem.code] = problem, starts[0]
    wanted = {
        f"{prefix}{code}:{start:%Y%m%dT%H%M}": (problem, start) for code, (problem, start) in firsts.items()
    }
    raised = market.notices.filter(participant=None, dismissed_at=None, key__startswith=prefix)
    if over := list(raised.exclude(key__in=wanted).values_list("key", flat=True)):
        notices.withdraw(*over, now=now)
    for key, (problem, start) in wanted.items():
        subject = f"The dispatch lacks an input from {interval_name(start, market.zone)}"
        url = _console_url(market, start)
        notices.notify(market, None, key=key, subject=subject, body=problem.message, url=url, now=now)


def _console_url(market: Market, start: datetime) -> str:
    return reverse("dispatches", query={"market": market.slug, "date": market.day_of(start)})
