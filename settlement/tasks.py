from datetime import date

from celery import shared_task
from django.urls import reverse
from django.utils import timezone

from core import formats
from core.worker import Done, RunningJob, job_task
from settlement.services import settling, shadow, watching


@job_task
def settle_days(job: RunningJob, days: list[date]) -> Done:
    if job.market.is_shadow:
        shadow.bring_scores_up_to_date(job.actor, job.market, days, now=timezone.now())
    settled = settling.settle_days(job.actor, job.market, days, now=timezone.now(), progress=job.progress)
    message = f"{settled[0]}." if len(days) == 1 else f"Settled {formats.count(len(days), 'day')}."
    if job.market.is_shadow:
        return Done(message, reverse("shadow", query={"market": job.market.slug}))
    if len(days) == 1:
        return Done(message, settled[0].get_absolute_url())
    return Done(
        message, reverse("settlements", query={"market": job.market.slug, "month": f"{max(days):%Y-%m}"})
    )


@shared_task
def flag_changed_days() -> None:
    watching.flag_changed_days(now=timezone.now())
