from django.db import models
from django.urls import reverse

from core.audience import participant_at
from core.models.accounts import Participant, User
from core.models.markets import Market
from rules.errors import Problem


class Job(models.Model):
    """A piece of background work. The row is the truth; a Celery message only says to look at it."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        SUCCEEDED = "succeeded"
        FAILED = "failed"

    audience = participant_at("participant")

    task = models.CharField(max_length=100)
    arguments = models.JSONField()
    fingerprint = models.CharField(max_length=64, db_index=True, help_text="Equal for equal work.")
    queue = models.CharField(max_length=20)
    title = models.CharField(max_length=300)
    market = models.ForeignKey(Market, models.PROTECT, related_name="jobs")
    participant = models.ForeignKey(Participant, models.PROTECT, null=True, related_name="jobs")
    requested_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="jobs")
    channel = models.CharField(max_length=20)
    request_id = models.CharField(max_length=64, blank=True, help_text="Of the request that asked for it.")

    status = models.CharField(max_length=20, choices=Status, default=Status.QUEUED)
    percent_done = models.PositiveSmallIntegerField(default=0)
    message = models.TextField(blank=True, help_text="What the job is doing, or what it did.")
    result_url = models.CharField(max_length=300, blank=True)
    errors = models.JSONField(default=list)
    attempts = models.PositiveSmallIntegerField(default=0)

    created_at = models.DateTimeField()
    touched_at = models.DateTimeField(help_text="When it was last sent, or last showed life.")
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["status", "queue"])]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def problems(self) -> list[Problem]:
        return [Problem(**error) for error in self.errors]

    @property
    def is_finished(self) -> bool:
        return self.status in (self.Status.SUCCEEDED, self.Status.FAILED)
