from celery import shared_task
from django.core.cache import cache
from django.utils import timezone

from core.services import jobs, notices

LAST_SWEEP = "last-sweep"
"""The cache key of the time when the schedule last reached a worker."""


@shared_task
def sweep_jobs() -> None:
    now = timezone.now()
    jobs.sweep(now=now)
    cache.set(LAST_SWEEP, now, timeout=None)


@shared_task
def email_notices() -> None:
    notices.email_new_notices(now=timezone.now())
