"""The Celery app and its schedule. A worker is `celery -A portal.celery worker -Q clearing,default`."""

import os
from typing import Any

from celery import Celery, signals
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")

app = Celery("portal")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.autodiscover_tasks(["portal.comparison", "portal.demo", "portal.imports"])

# Seconds between runs. Each task is quick and safe to repeat: it looks for what is due and queues jobs.
SCHEDULE = {
    "market.tasks.queue_due_selections": 10,
    "reserves.tasks.queue_due_dispatches": 10,
    "reserves.tasks.close_due_auctions": 60,
    "reserves.tasks.warn_short_holders": 300,
    "reserves.tasks.withdraw_lapsed_proposals": 300,
    "audits.tasks.queue_due_scoring": 60,
    "audits.tasks.tell_of_disqualified_offers": 300,
    "settlement.tasks.flag_changed_days": 300,
    "core.tasks.sweep_jobs": 10,
    "core.tasks.email_notices": 60,
    "portal.demo.tasks.queue_simulation": 60,
    "portal.imports.tasks.clear_old_uploads": 3600,
}
# Clearing depends on these, so they must not wait behind a long job on the default queue.
URGENT = {"market.tasks.queue_due_selections", "reserves.tasks.queue_due_dispatches", "core.tasks.sweep_jobs"}


def interval_s(task: str) -> float:
    return SCHEDULE[task] / settings.SCHEDULE_SPEED


@app.add_defaults
def _queues_and_schedule() -> dict[str, Any]:
    return {
        "task_queues": {name: {"exchange": name, "routing_key": name} for name in ("clearing", "default")},
        "task_routes": {task: {"queue": "clearing"} for task in URGENT},
        "beat_schedule": {
            task: {"task": task, "schedule": interval_s(task), "options": {"expires": seconds}}
            for task, seconds in SCHEDULE.items()
        },
    }


@signals.beat_init.connect
def _show_life(**_: Any) -> None:
    """Beat answers no ping, so its health check reads the age of a file."""
    settings.DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
    signals.after_task_publish.connect(lambda **_: (settings.DATA_DIR / "beat-alive").touch(), weak=False)
