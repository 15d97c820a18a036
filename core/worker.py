"""Running a job: claim its row, call its task, and record how it ended."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import copy_context
from dataclasses import dataclass
from threading import Event, Thread
from typing import Any, get_type_hints

import msgspec
from celery import current_app, shared_task
from django.conf import settings
from django.db import Error, InterfaceError, OperationalError, connection
from django.db.models import F, QuerySet
from django.utils import timezone

from core.actor import Actor
from core.models import Channel, Job, Market
from core.services import jobs
from rules.errors import Problem, Refusal

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Done:
    """What a task reports: a sentence, and the page that shows its result."""

    message: str
    url: str = ""


class RunningJob:
    """What a task is handed. It acts as whoever asked for the job."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self._progress: dict[str, Any] = {}
        self._outer_transactions = len(connection.atomic_blocks)

    @property
    def actor(self) -> Actor:
        return Actor(self.job.requested_by, Channel(self.job.channel))

    @property
    def market(self) -> Market:
        return self.job.market

    def progress(self, fraction: float, message: str = "") -> None:
        """Show progress. Inside a transaction it is left to the heartbeat, so as not to lock the row."""
        self._progress = {"percent_done": int(100 * fraction), "message": message}
        if len(connection.atomic_blocks) == self._outer_transactions:
            self.update(**self._progress)

    def update(self, **values: Any) -> None:
        # A worker that was presumed dead must not overwrite the attempt that replaced it.
        attempt = Job.objects.filter(pk=self.job.pk, attempts=self.job.attempts, status=Job.Status.RUNNING)
        attempt.update(touched_at=timezone.now(), **values)

    @contextmanager
    def showing_life(self) -> Iterator[None]:
        """Beat from a thread with its own connection, whatever the work is doing or waiting for."""
        stop = Event()
        heart = Thread(target=copy_context().run, args=[self._beat_until, stop], daemon=True)
        heart.start()
        try:
            yield
        finally:
            stop.set()
            heart.join()
            jobs.heartbeat_file(self.job).unlink(missing_ok=True)

    def _beat_until(self, stop: Event) -> None:
        while not stop.wait(settings.JOB_HEARTBEAT_S):
            try:
                if connection.vendor == "sqlite":
                    jobs.beat_on_file(self.job, now=timezone.now())
                else:
                    self.update(**self._progress)
            except (Error, OSError) as error:
                logger.warning("Job %s missed a heartbeat: %s", self.job.pk, error)
                connection.close()
        connection.close()


def job_task(work: Callable[..., Done]) -> Any:
    """Make `work(job, **arguments)` a Celery task that takes a job's id.

    The stored arguments are turned back into the types that `work` declares. A message may be
    delivered twice, but only one delivery wins the row. After a crash the work starts again, so
    it must be safe to repeat.
    """

    def run(job_id: int) -> None:
        if not _claim(job_id):
            logger.info("Job %s is not waiting, so this message is ignored.", job_id)
            return
        job = Job.objects.select_related("market", "requested_by").get(pk=job_id)
        running, named = RunningJob(job), jobs.current_job.set(job)
        try:
            logger.info("Job %s started attempt %s.", job_id, job.attempts)
            with running.showing_life():
                outcome = _attempt(work, running)
                running.update(finished_at=timezone.now(), **outcome)
            logger.info("Job %s %s.", job_id, outcome["status"])
        except (InterfaceError, OperationalError):
            logger.exception("Job %s lost the database. A sweep will start it again.", job_id)
        finally:
            jobs.current_job.reset(named)

    return shared_task(run, name=f"{work.__module__}.{work.__name__}")


def run_queued(among: QuerySet[Job] | None = None) -> None:
    """Run waiting jobs in this process, oldest first, until none is left."""
    waiting = (Job.objects.all() if among is None else among).filter(status=Job.Status.QUEUED).order_by("id")
    while job := waiting.first():
        current_app.tasks[job.task].apply(args=[job.pk], throw=True)


def _claim(job_id: int) -> bool:
    waiting = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED)
    return bool(
        waiting.update(status=Job.Status.RUNNING, attempts=F("attempts") + 1, touched_at=timezone.now())
    )


def _attempt(work: Callable[..., Done], running: RunningJob) -> dict[str, Any]:
    """Do the work, and give the columns that say how it ended."""
    try:
        types = get_type_hints(work)
        arguments = {key: msgspec.convert(value, types[key]) for key, value in running.job.arguments.items()}
        with timezone.override(running.market.zone):
            done = work(running, **arguments)
    except Refusal as refusal:
        return _failure(*refusal.problems)
    except (InterfaceError, OperationalError):
        raise  # A lost connection or a deadlock is no fault of the job's.
    except Exception as error:
        logger.exception("Job %s stopped on an unexpected error.", running.job.pk)
        message = f"The job stopped on an unexpected {type(error).__name__}. The server log has the details."
        return _failure(Problem("internal_error", message))
    return {
        "status": Job.Status.SUCCEEDED,
        "percent_done": 100,
        "message": done.message,
        "result_url": done.url,
    }


def _failure(*problems: Problem) -> dict[str, Any]:
    return {"status": Job.Status.FAILED, "errors": msgspec.to_builtins(problems), "message": ""}
