from datetime import date

from django.utils import timezone

from core.worker import Done, RunningJob, job_task
from settlement.services import settling


@job_task
def settle_day(job: RunningJob, day: date) -> Done:
    job.progress(0, f"Settling {day}")
    settlement = settling.settle_day(job.actor, job.market, day, now=timezone.now())
    return Done(f"{settlement}.", settlement.get_absolute_url())
