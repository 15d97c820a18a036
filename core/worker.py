"""Running a job: claim its row, call its task, and record how it ended."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, get_type_hints

import msgspec
from celery import current_app, shared_task
from django.db.models import F, QuerySet
from django.utils import timezone

from core.actor import Actor
from core.models import Channel, Job, Market
from rules.errors import Problem, Refusal

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Done:
    """What a task reports: a sentence, and the page that shows its result."""

    message: str
    url: str = ""


@dataclass(frozen=True)
class RunningJob:
    """What a task is handed. It acts as whoever asked for the job."""

    job: Job

    @property
    def actor(self) -> Actor:
        return Actor(self.job.requested_by, Channel(self.job.channel))

    @property
    def market(self) -> Market:
        return self.job.market

    def progress(self, fraction: float, message: str = "") -> None:
        """Show progress, which also shows life. Others see it once the current transaction commits."""
        self.update(percent_done=int(100 * fraction), message=message)

    def update(self, **values: Any) -> None:
        # A worker that was presumed dead must not overwrite the attempt that replaced it.
        attempt = Job.objects.filter(pk=self.job.pk, attempts=self.job.attempts, status=Job.Status.RUNNING)
        attempt.update(touched_at=timezone.now(), **values)


def job_task(work: Callable[..., Done]) -> Any:
    """Make `work(job, **arguments)` a Celery task that takes a job's id.

    The stored arguments are turned back into the types that `work` declares. A message may be
    delivered twice, but only one delivery wins the row. After a crash the work starts again, so
    it must be safe to repeat.
    """

    def run(job_id: int) -> None:
        if not _claim(job_id):
            return
        running = RunningJob(Job.objects.select_related("market", "requested_by").get(pk=job_id))
        try:
            types = get_type_hints(work)
            arguments = {
                key: msgspec.convert(value, types[key]) for key, value in running.job.arguments.items()
            }
            with timezone.override(running.market.zone):
                done = work(running, **arguments)
        except Refusal as refusal:
            _fail(running, refusal.problems)
        except Exception as error:
            logger.exception("Job %s failed.", job_id)
            message = (
                f"The job stopped on an unexpected {type(error).__name__}. The server log has the details."
            )
            _fail(running, (Problem("internal_error", message),))
        else:
            running.update(
                status=Job.Status.SUCCEEDED,
                percent_done=100,
                message=done.message,
                result_url=done.url,
                finished_at=timezone.now(),
            )

    return shared_task(run, name=f"{work.__module__}.{work.__name__}")


def run_queued(jobs: QuerySet[Job] | None = None) -> None:
    """Run waiting jobs in this process, oldest first, until none is left."""
    waiting = (Job.objects.all() if jobs is None else jobs).filter(status=Job.Status.QUEUED).order_by("id")
    while job := waiting.first():
        current_app.tasks[job.task].apply(args=[job.pk], throw=True)


def _claim(job_id: int) -> bool:
    waiting = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED)
    return bool(
        waiting.update(status=Job.Status.RUNNING, attempts=F("attempts") + 1, touched_at=timezone.now())
    )


def _fail(running: RunningJob, problems: tuple[Problem, ...]) -> None:
    errors = msgspec.to_builtins(problems)
    running.update(status=Job.Status.FAILED, errors=errors, message="", finished_at=timezone.now())
