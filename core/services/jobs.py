"""Queueing jobs. A job is saved with the work that asked for it, and announced once that commits."""

import hashlib
import logging
import os
import threading
from contextvars import ContextVar
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

import msgspec
from celery import current_app
from django.conf import settings
from django.db import connection, transaction
from django.db.models import Q
from kombu.exceptions import KombuError
from redis import RedisError

from core.actor import Actor
from core.models import Job, Market, Permission
from rules.errors import Conflict, Problem

logger = logging.getLogger(__name__)

CLEARING_QUEUE = "clearing"
DEFAULT_QUEUE = "default"

MOST_ATTEMPTS = 3

# Somebody is waiting for a reply, and the sweep makes up for a lost message, so one short try is enough.
_IMPATIENT = {"max_retries": 0, "socket_connect_timeout": 0.5, "socket_timeout": 0.5}

request_id: ContextVar[str] = ContextVar("request_id", default="")
"""Names the request being served, in its own log lines and in those of the jobs that it queues."""
current_job: ContextVar[Job | None] = ContextVar("current_job", default=None)

# Embedded mode has no broker. Its workers wait on these, and then read the job table.
wake_ups = {CLEARING_QUEUE: threading.Event(), DEFAULT_QUEUE: threading.Event()}


def current_request_id() -> str:
    job = current_job.get()
    return job.request_id if job else request_id.get()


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
        _take_turn(fingerprint)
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
            request_id=current_request_id(),
            created_at=now,
            touched_at=now,
        )
        logger.info("Queued job %s: %s.", job.pk, task)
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


def sweep(*, now: datetime, dead_after: timedelta | None = None) -> None:
    """Send again what a broker lost, and restart what a worker died in the middle of."""
    silent_since = now - (timedelta(seconds=settings.JOB_DEAD_AFTER_S) if dead_after is None else dead_after)
    sent_before = now - timedelta(seconds=settings.JOB_RESEND_AFTER_S)
    silent = Q(status=Job.Status.RUNNING, touched_at__lte=silent_since)
    overdue = Job.objects.filter(silent | Q(status=Job.Status.QUEUED, touched_at__lte=sent_before))
    if not overdue.exists():
        return
    with transaction.atomic():
        for job in overdue.select_for_update(skip_locked=True, no_key=True).order_by("id"):
            if job.status == Job.Status.QUEUED:
                _send_again(job, now)
            elif not _has_beaten_on_file(job, silent_since):
                _restart(job, now)


def heartbeat_file(job: Job) -> Path:
    """Where a job shows life on SQLite, whose one writer may be the job's own long transaction."""
    return settings.DATA_DIR / f"job-{job.pk}-alive"


def beat_on_file(job: Job, *, now: datetime) -> None:
    heartbeat_file(job).touch()
    os.utime(heartbeat_file(job), (now.timestamp(), now.timestamp()))


def _has_beaten_on_file(job: Job, since: datetime) -> bool:
    try:
        return heartbeat_file(job).stat().st_mtime > since.timestamp()
    except FileNotFoundError:
        return False


def _restart(job: Job, now: datetime) -> None:
    logger.warning("Job %s shows no life in attempt %s.", job.pk, job.attempts)
    heartbeat_file(job).unlink(missing_ok=True)
    if job.attempts < MOST_ATTEMPTS:
        _send_again(job, now)
        return
    message = f"The job's worker stopped, or lost the database, {MOST_ATTEMPTS} times while running it."
    errors = msgspec.to_builtins([Problem("worker_died", message)])
    Job.objects.filter(pk=job.pk).update(status=Job.Status.FAILED, finished_at=now, errors=errors, message="")


def _send_again(job: Job, now: datetime) -> None:
    Job.objects.filter(pk=job.pk).update(status=Job.Status.QUEUED, touched_at=now)
    transaction.on_commit(partial(_announce, job))


def _take_turn(fingerprint: str) -> None:
    """Make equal requests wait for each other, as there may be no row to lock yet. On SQLite they do."""
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [int(fingerprint[:15], 16)])


def _announce(job: Job) -> None:
    if settings.EMBEDDED:
        wake_ups[job.queue].set()
        return
    try:
        with current_app.connection_for_write(transport_options=_IMPATIENT) as broker:
            current_app.send_task(job.task, args=[job.pk], queue=job.queue, connection=broker, retry=False)
    except (KombuError, RedisError, OSError):
        logger.warning("The broker is down. Job %s is saved, and a sweep will send it.", job.pk)
