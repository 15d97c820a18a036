from celery import shared_task
from django.utils import timezone

from core import files, formats
from core.actor import SCHEDULER
from core.models import Market, Upload
from core.services import jobs
from core.worker import Done, RunningJob, job_task
from portal.demo import history
from portal.imports.services import import_document


@job_task
def import_upload(job: RunningJob, upload_id: int, resource: str) -> Done:
    upload = Upload.objects.get(pk=upload_id)
    options = files.ReadOptions(time_zone=job.market.time_zone)
    document = files.read(bytes(upload.content), options, lambda share: job.progress(share * 0.8, "Reading"))
    job.progress(0.8, "Saving")
    summary = import_document(
        job.actor, job.market, document, name=upload.name, resource=resource, now=timezone.now()
    )
    return Done("\n".join([summary, *document.warnings]))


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
