"""Prometheus metrics. They are read from the database, so every web process gives the same answer."""

from collections.abc import Iterable, Mapping
from datetime import datetime, timedelta

from django.core.cache import cache
from django.db.models import Count, Min
from prometheus_client import CollectorRegistry, Gauge, generate_latest

from core.models import Job, Market
from core.services.jobs import CLEARING_QUEUE, DEFAULT_QUEUE
from core.tasks import LAST_SWEEP
from market.queries.selection import current_runs, settings_of
from rules.operating_day import HOUR, hour_of

CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"


def exposition(now: datetime) -> bytes:
    registry = CollectorRegistry()

    def publish(name: str, meaning: str, label: str, values: Mapping[str, float]) -> None:
        gauge = Gauge(f"regportal_{name}", meaning, [label], registry=registry)
        for key, value in values.items():
            gauge.labels(key).set(value)

    queued = Job.objects.filter(status=Job.Status.QUEUED).values_list("queue")
    running = Job.objects.filter(status=Job.Status.RUNNING).values_list("queue")
    failed = Job.objects.filter(status=Job.Status.FAILED, finished_at__gt=now - timedelta(days=1))
    lags = ((queue, (now - oldest).total_seconds()) for queue, oldest in queued.annotate(Min("created_at")))
    publish("job_lag_seconds", "The age of the oldest waiting job.", "queue", _by_queue(lags))
    publish("jobs_queued", "Jobs that are waiting.", "queue", _by_queue(queued.annotate(Count("id"))))
    publish("jobs_running", "Jobs that are running.", "queue", _by_queue(running.annotate(Count("id"))))
    publish(
        "jobs_failed",
        "Jobs that failed in the last 24 hours and were not retried.",
        "queue",
        _by_queue(failed.values_list("queue").annotate(Count("id"))),
    )
    publish(
        "hours_not_cleared",
        "Hours that have begun, that the schedule should have selected, and that have no run.",
        "market",
        {market.slug: _hours_not_cleared(market, now) for market in Market.objects.all()},
    )
    swept_at = cache.get(LAST_SWEEP)
    meaning = "When the schedule last reached a worker, or 0 if that is not known."
    Gauge("regportal_last_sweep_timestamp_seconds", meaning, registry=registry).set(
        swept_at.timestamp() if swept_at else 0
    )
    return generate_latest(registry)


def _by_queue(values: Iterable[tuple[str, float]]) -> dict[str, float]:
    """An idle queue reads 0, because an alert cannot compare a series that is absent."""
    return {CLEARING_QUEUE: 0, DEFAULT_QUEUE: 0, **dict(values)}


def _hours_not_cleared(market: Market, now: datetime) -> int:
    first, end = settings_of(market).watched_from, hour_of(now) + HOUR
    if first is None or first >= end:
        return 0
    return (end - first) // HOUR - current_runs(market, first, end).count()
