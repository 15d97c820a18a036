from celery import shared_task
from django.utils import timezone

from core.worker import Done, RunningJob, job_task
from portal.imports.models import Upload
from portal.imports.services.processing import process
from portal.imports.services.uploading import clear_old
from rules.errors import Conflict, InvalidInput


@job_task
def process_upload(job: RunningJob, upload_id: int, recall: bool) -> Done:
    upload = Upload.objects.filter(pk=upload_id, job=job.job).exclude(stage=Upload.Status.DISCARDED).first()
    if upload is None:
        raise Conflict.because("wrong_status", "The upload was discarded or read again since this job.")
    if upload.stage in Upload.WORKING:
        process(job.actor, upload, recall=recall, clock=timezone.now, progress=job.progress)
    if upload.stage == Upload.Status.REFUSED:
        if job.job.participant_id is None:
            raise InvalidInput(upload.problems)
        # The uploader's colleagues can read the job, and the reasons quote the file.
        message = f"The file was refused. Its uploader can see why under Import, as upload {upload.pk}."
        raise InvalidInput.because("file_refused", message)
    is_saved = upload.stage == Upload.Status.SAVED
    return Done(upload.message if is_saved else "Checked. Nothing is saved yet.", upload.get_absolute_url())


@shared_task
def clear_old_uploads() -> None:
    clear_old(now=timezone.now())
