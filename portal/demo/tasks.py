from celery import shared_task
from django.utils import timezone

from core import formats
from core.actor import SCHEDULER
from core.models import Market
from core.services import jobs
from core.worker import Done, RunningJob, job_task
from portal.demo import history


@job_task
def simulate(job: RunningJob) -> Done:
    hours = history.catch_up(job.market, now=timezone.now(), progress=job.progress)
    return Done(f"Simulated {formats.count(hours, 'hour')}.")


@shared_task
def queue_simulation() -> None:
    """Keep the demo's market up to the present."""
    now = timezone.now()
    for market in Market.objects.filter(is_simulated=True, selects_hourly=True):
        if history.is_behind(market, now):
            jobs.enqueue(SCHEDULER, market, simulate.name, title="Simulate the hours just ended", now=now)
