"""Queueing jobs. A job is saved with the work that asked for it, and announced once that commits."""

import hashlib
import logging
import threading
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import msgspec
from celery import current_app
from django.conf import settings
from django.db import transaction
from kombu.exceptions import OperationalError

from core.actor import Actor
from core.models import Job, Market, Permission
from rules.errors import Conflict, Problem

logger = logging.getLogger(__name__)

CLEARING_QUEUE = "clearing"
DEFAULT_QUEUE = "default"

RESEND_AFTER = timedelta(minutes=1)
PRESUME_DEAD_AFTER = timedelta(minutes=10)
MOST_ATTEMPTS = 3

# Embedded mode has no broker. Its workers wait on these, and then read the job table.
wake_ups = {CLEARING_QUEUE: threading.Event(), DEFAULT_QUEUE: threading.Event()}


def enqueue(
    actor: Actor,
    market: Market,
    task: str,
    *,
    title: str,
    now: datetime,
    queue: str = DEFAULT_QUEUE,
    **arguments: Any,
) -> Job:
    """Ask for a task to be run. Work that is already waiting is not queued twice."""
    stored = msgspec.to_builtins(arguments, order="sorted")
    user_id = actor.user.pk if actor.user else None
    fingerprint = hashlib.sha256(msgspec.json.encode([market.pk, user_id, task, stored])).hexdigest()
    with transaction.atomic():
        # The lock keeps a worker from starting the waiting job before our own writes commit.
        waiting = Job.objects.select_for_update().filter(fingerprint=fingerprint, status=Job.Status.QUEUED)
        if job := waiting.first():
            return job
        job = Job.objects.create(
            task=task,
            arguments=stored,
            fingerprint=fingerprint,
            queue=queue,
            title=title[:300],
            market=market,
            participant_id=actor.user.participant_id if actor.user else None,
            requested_by=actor.user,
            channel=actor.channel,
            created_at=now,
            touched_at=now,
        )
        transaction.on_commit(partial(_announce, job))
    return job


def retry(actor: Actor, job: Job, *, now: datetime) -> Job:
    if job.participant_id is None or actor.can(Permission.OPERATE):
        actor.require(Permission.OPERATE)
    else:
        actor.require_for(job.participant_id, Permission.TRADE)
    reset = {"errors": [], "message": "", "percent_done": 0, "attempts": 0, "finished_at": None}
    failed = Job.objects.filter(pk=job.pk, status=Job.Status.FAILED)
    if not failed.update(status=Job.Status.QUEUED, touched_at=now, **reset):
        raise Conflict.because("not_failed", "Only a job that failed can be retried.")
    transaction.on_commit(partial(_announce, job))
    job.refresh_from_db()
    return job


def sweep(*, now: datetime, dead_after: timedelta = PRESUME_DEAD_AFTER) -> None:
    """Send again what a broker lost, and restart what a worker died in the middle of."""
    dead = Job.objects.filter(status=Job.Status.RUNNING, touched_at__lte=now - dead_after)
    gave_up = Problem("worker_died", f"The job's worker stopped {MOST_ATTEMPTS} times while running it.")
    dead.filter(attempts__gte=MOST_ATTEMPTS).update(
        status=Job.Status.FAILED, finished_at=now, errors=msgspec.to_builtins([gave_up])
    )
    dead.update(status=Job.Status.QUEUED, touched_at=now - RESEND_AFTER)
    for job in Job.objects.filter(status=Job.Status.QUEUED, touched_at__lte=now - RESEND_AFTER):
        Job.objects.filter(pk=job.pk, status=Job.Status.QUEUED).update(touched_at=now)
        _announce(job)


def _announce(job: Job) -> None:
    if settings.EMBEDDED:
        wake_ups[job.queue].set()
        return
    try:
        current_app.send_task(job.task, args=[job.pk], queue=job.queue, retry=False)
    except OperationalError:
        logger.warning("The broker is down. Job %s is saved, and the next sweep will send it.", job.pk)
