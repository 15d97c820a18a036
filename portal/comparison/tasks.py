from datetime import date

from django.utils import timezone

from core import formats
from core.worker import Done, RunningJob, job_task
from portal.comparison.services import compare


@job_task
def compare_day(job: RunningJob, day: date) -> Done:
    comparison = compare(job.actor, job.market, day, now=timezone.now(), progress=job.progress, job=job.job)
    return Done(
        f"Ran the day under {formats.count(len(comparison.days), 'rulebook')}.", comparison.get_absolute_url()
    )
