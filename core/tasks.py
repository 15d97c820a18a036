from celery import shared_task
from django.utils import timezone

from core.services import jobs, notices


@shared_task
def sweep_jobs() -> None:
    jobs.sweep(now=timezone.now())


@shared_task
def email_notices() -> None:
    notices.email_new_notices(now=timezone.now())
