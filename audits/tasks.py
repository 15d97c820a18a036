from celery import shared_task
from django.urls import reverse
from django.utils import timezone

from audits.services import scoring, telling
from core import formats
from core.worker import Done, RunningJob, job_task


@job_task
def score_telemetry(job: RunningJob) -> Done:
    scored = scoring.score_new_telemetry(job.actor, job.market, now=timezone.now(), progress=job.progress)
    verb = "Scored" if job.market.rules_at(timezone.now()).yardstick.gives_score else "Measured"
    return Done(
        f"{verb} {formats.count(scored, 'hour')}.", reverse("scores", query={"market": job.market.slug})
    )


@shared_task
def queue_due_scoring() -> None:
    scoring.request_due_scoring(now=timezone.now())


@shared_task
def tell_of_disqualified_offers() -> None:
    telling.tell_of_disqualified_offers(now=timezone.now())
