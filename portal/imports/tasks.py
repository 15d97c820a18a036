from django.utils import timezone

from core import files
from core.worker import Done, RunningJob, job_task
from portal.imports.models import Upload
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
