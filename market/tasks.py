from datetime import datetime

from celery import shared_task
from django.urls import reverse
from django.utils import timezone

from core import formats
from core.worker import Done, RunningJob, job_task
from market.services import selection


@job_task
def select_hours(job: RunningJob, starts: list[datetime]) -> Done:
    for done, start in enumerate(starts):
        job.progress(done / len(starts), f"Selecting {formats.hour(start)}")
        run = selection.select_hour(job.actor, job.market, start, now=timezone.now())
    day_page = reverse("selections", query={"market": job.market.slug, "date": job.market.day_of(starts[0])})
    url = run.get_absolute_url() if len(starts) == 1 else day_page
    return Done(f"Selected {formats.count(len(starts), 'hour')}.", url)


@shared_task
def queue_due_selections() -> None:
    selection.request_due_selections(now=timezone.now())
