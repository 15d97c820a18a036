"""The Celery app and its schedule. A worker is `celery -A portal.celery worker -Q clearing,default`."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")

app = Celery("portal")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
app.autodiscover_tasks(["portal.demo", "portal.imports"])

# Seconds between runs. Each task is quick and safe to repeat: it looks for what is due and queues jobs.
SCHEDULE = {
    "market.tasks.queue_due_selections": 10,
    "audits.tasks.queue_due_scoring": 60,
    "core.tasks.sweep_jobs": 30,
    "core.tasks.email_notices": 60,
    "portal.demo.tasks.queue_simulation": 60,
}

app.add_defaults(
    {
        "beat_schedule": {
            task: {"task": task, "schedule": seconds, "options": {"expires": seconds}}
            for task, seconds in SCHEDULE.items()
        }
    }
)
