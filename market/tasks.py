from collections.abc import Callable
from datetime import date, datetime

from celery import shared_task
from django.urls import reverse
from django.utils import timezone

from core import formats
from core.worker import Done, RunningJob, job_task
from market.queries.selection import current_awards, current_runs
from market.services import explaining, scheduling, selection
from rules.operating_day import HOUR, day_bounds, hour_of


@job_task
def select_hours(job: RunningJob, starts: list[datetime], rerun: bool = True) -> Done:
    """A selected hour that ended while the job waited is left alone: nobody asked to redo it afterwards."""
    ended_since = current_runs(job.market, hour_of(job.job.created_at), hour_of(timezone.now()))
    overtaken = set(ended_since.values_list("start", flat=True))
    return _select(job, [start for start in starts if start not in overtaken], timezone.now, rerun=rerun)


@job_task
def select_due_hours(job: RunningJob) -> Done:
    """What is due is worked out again, so that a job that waited never reruns an hour that has ended."""
    now = timezone.now()
    due = scheduling.look_out(job.market, now).due
    return _select(job, due, lambda: now, rerun=True)


@job_task
def work_out_break_evens(job: RunningJob, resource_id: int, day: date) -> Done:
    now, awards = timezone.now(), current_awards(job.market, *day_bounds(day, job.market.zone))
    ended = awards.filter(resource=resource_id, start__lte=now - HOUR).select_related(
        "run", "resource__market"
    )
    for done, award in enumerate(ended):
        job.progress(done / len(ended), f"Solving {formats.hour(award.start)}")
        explaining.break_even(job.actor, award, now=now)
    url = reverse("resource-awards", args=[resource_id], query={"date": day})
    return Done(f"Worked out {formats.count(len(ended), 'hour')}.", url)


@shared_task
def queue_due_selections() -> None:
    scheduling.request_due_selections(now=timezone.now())


def _select(job: RunningJob, starts: list[datetime], now: Callable[[], datetime], *, rerun: bool) -> Done:
    if not starts:
        return Done("Nothing was left to select.")

    def clock(start: datetime) -> datetime:
        job.progress(starts.index(start) / len(starts), f"Selecting {formats.hour(start)}")
        return now()

    runs = selection.select_hours(job.actor, job.market, starts, clock=clock, rerun=rerun)
    day_page = reverse("selections", query={"market": job.market.slug, "date": job.market.day_of(starts[0])})
    url = runs[0].get_absolute_url() if len(runs) == 1 else day_page
    return Done(f"Selected {formats.count(len(runs), 'hour')}.", url)
