"""Embedded mode: Celery's tasks and schedule on the server's threads, with the job table as the queue."""

import logging
import time
from collections.abc import Callable
from datetime import timedelta
from functools import partial
from threading import Thread

from django.db import close_old_connections, connection
from django.utils import timezone

from core.models import Job
from core.services import jobs
from core.worker import run_queued
from portal.celery import SCHEDULE, app, interval_s

logger = logging.getLogger(__name__)

# Another process, such as `regportal import`, cannot wake a worker, so each also looks this often.
POLL_S = 2


def start() -> None:
    app.loader.import_default_modules()
    if connection.vendor == "sqlite":
        # No other server can hold this data folder, so a job still marked as running died with the last one.
        jobs.sweep(now=timezone.now(), dead_after=timedelta(0))
    for queue in jobs.wake_ups:
        Thread(target=_work, args=[queue], name=f"jobs-{queue}", daemon=True).start()
    for task in SCHEDULE:
        Thread(target=_repeat, args=[task], name=task, daemon=True).start()


def _work(queue: str) -> None:
    wake_up = jobs.wake_ups[queue]
    while True:
        wake_up.clear()
        _survive(partial(run_queued, Job.objects.filter(queue=queue)))
        wake_up.wait(POLL_S)


def _repeat(task: str) -> None:
    while True:
        _survive(partial(app.tasks[task].apply, throw=True))
        time.sleep(interval_s(task))


def _survive(step: Callable[[], object]) -> None:
    try:
        step()
    except Exception:
        logger.exception("Background work failed, and will be tried again.")
    finally:
        close_old_connections()
