from typing import Any, NoReturn

from django.db import models

from core.audience import OPERATOR_ONLY, participant_at
from core.models.accounts import Participant, User
from core.models.markets import Market
from rules.errors import NotAllowed


class Channel(models.TextChoices):
    """How a request reached the portal."""

    WEB = "web", "Web page"
    API = "api", "REST API"
    FILE = "file", "File"
    EMARKET = "emarket", "eMarket message"
    COMMAND = "command", "Command line"
    SCHEDULE = "schedule", "Schedule"


def _refuse_to_alter() -> NoReturn:
    raise NotAllowed.because("append_only", "The change log is append-only.")


class AppendOnlyQuerySet(models.QuerySet["Change"]):
    def update(self, **values: Any) -> NoReturn:
        _refuse_to_alter()

    def delete(self) -> NoReturn:
        _refuse_to_alter()


class Change(models.Model):
    """One line of the change log. The participant that it concerns may read it."""

    audience = participant_at("participant")

    recorded_at = models.DateTimeField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    channel = models.CharField(max_length=20, choices=Channel)
    participant = models.ForeignKey(Participant, models.PROTECT, null=True, related_name="+")
    action = models.CharField(max_length=60)
    summary = models.TextField()
    url = models.CharField(max_length=300, blank=True)

    objects = AppendOnlyQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.summary

    def save(self, **options: Any) -> None:
        if self.pk is not None:
            _refuse_to_alter()
        super().save(**options)

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse_to_alter()


class Notice(models.Model):
    """Something that a participant should know. Without a participant it is for staff."""

    audience = participant_at("participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="notices")
    participant = models.ForeignKey(Participant, models.PROTECT, null=True, related_name="notices")
    key = models.CharField(max_length=150, unique=True, help_text="Names the event, which is told once.")
    subject = models.CharField(max_length=300)
    body = models.TextField()
    url = models.CharField(max_length=300)
    created_at = models.DateTimeField()
    emailed_at = models.DateTimeField(null=True)
    dismissed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.subject


class StoredPdf(models.Model):
    """An issued document as it was first rendered, so that every download is the same file."""

    audience = OPERATOR_ONLY

    key = models.CharField(max_length=100, unique=True)
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.key
