from collections.abc import Sequence
from datetime import datetime

from celery import shared_task
from django.urls import reverse
from django.utils import timezone

from core import formats
from core.worker import Done, RunningJob, job_task
from reserves.five_minutes import intervals_between
from reserves.queries.conditions import settings_of
from reserves.services import auctions, clearing, dispatching, scheduling, shortfalls, trades
from rules.errors import MissingData


@job_task
def dispatch_period(job: RunningJob, start: datetime, end: datetime) -> Done:
    tally = _dispatch(job, intervals_between(start, end))
    if not tally.saved:
        raise MissingData(tally.gaps(job.market))
    return _done(job, tally)


@job_task
def dispatch_due_intervals(job: RunningJob) -> Done:
    """What is due is worked out again, so that a job that waited leaves no interval behind."""
    since = settings_of(job.market).watched_from
    tally = _dispatch(job, scheduling.undispatched(job.market, since, timezone.now()) if since else [])
    return _done(job, tally) if tally.saved else Done("Nothing was left to dispatch.")


@shared_task
def queue_due_dispatches() -> None:
    scheduling.request_due_dispatches(now=timezone.now())


@job_task
def clear_auction(job: RunningJob, auction_id: int) -> Done:
    auction = job.market.reserve_auctions.get(pk=auction_id)
    clearing.clear_auction(job.actor, auction, now=timezone.now())
    return Done(f"Cleared the {auction}.", auction.get_absolute_url())


@shared_task
def close_due_auctions() -> None:
    auctions.close_due_auctions(now=timezone.now())


@shared_task
def warn_short_holders() -> None:
    shortfalls.warn_short_holders(now=timezone.now())


@shared_task
def withdraw_lapsed_proposals() -> None:
    trades.withdraw_lapsed_proposals(now=timezone.now())


def _dispatch(job: RunningJob, starts: Sequence[datetime]) -> dispatching.Tally:
    def clock(start: datetime) -> datetime:
        job.progress(starts.index(start) / len(starts), f"Dispatching {formats.hour(start)}")
        return timezone.now()

    return dispatching.dispatch_intervals(job.actor, job.market, starts, clock=clock)


def _done(job: RunningJob, tally: dispatching.Tally) -> Done:
    market = job.market
    lines = [f"Dispatched {formats.count(len(tally.saved), 'interval')}.", *map(str, tally.gaps(market))]
    url = reverse("dispatches", query={"market": market.slug, "date": market.day_of(tally.saved[0].start)})
    return Done("\n".join(lines), url)
