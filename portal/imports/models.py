import msgspec
from django.db import models
from django.urls import reverse

from core.audience import OPERATOR_ONLY, participant_at
from core.files import ReadOptions
from core.models import Job, Market, User
from portal.imports.reviews import Review
from rules.errors import Problem


class Upload(models.Model):
    """A file on its way in: how it is to be read, and what came of the last attempt."""

    class Status(models.TextChoices):
        CHECKING = "checking"
        READY = "ready", "Ready to save"
        REFUSED = "refused"
        SAVING = "saving"
        SAVED = "saved"
        DISCARDED = "discarded"

    WORKING = (Status.CHECKING, Status.SAVING)
    CLOSED = (Status.SAVED, Status.DISCARDED)

    # `queries.uploads_for` narrows this to the uploader.
    audience = participant_at("user__participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="+")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    name = models.CharField(max_length=255)
    size_bytes = models.PositiveBigIntegerField()
    uploaded_at = models.DateTimeField()

    stored_options = models.JSONField()
    resource = models.CharField(max_length=200, blank=True, help_text="For telemetry that names none.")
    headings_key = models.CharField(max_length=64, blank=True, help_text="Equal for equal headings.")
    is_remembered = models.BooleanField(default=False, help_text="The options are an earlier file's.")

    stage = models.CharField(max_length=20, choices=Status)
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+", help_text="The latest.")
    stored_review = models.JSONField(default=dict)
    message = models.TextField(blank=True, help_text="What saving did, or what a trial of it did.")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("upload", args=[self.pk])

    @property
    def options(self) -> ReadOptions:
        return msgspec.convert(self.stored_options, ReadOptions)

    @property
    def review(self) -> Review:
        return msgspec.convert(self.stored_review, Review)

    @property
    def status(self) -> Status:
        """The stage, unless its job broke down before it could record an outcome."""
        return self.Status.REFUSED if self._breakdown else self.Status(self.stage)

    @property
    def problems(self) -> list[Problem]:
        return self._breakdown or self.review.problems

    @property
    def _breakdown(self) -> list[Problem]:
        return self.job.problems if self.job and self.stage in self.WORKING else []


class UploadPiece(models.Model):
    """Part of a file's bytes. They are in the database so that any worker can read them."""

    audience = OPERATOR_ONLY

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="pieces")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"A piece of upload {self.upload_id}"


class Mapping(models.Model):
    """How a user last saved telemetry that had these headings."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.CASCADE, related_name="+")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    headings_key = models.CharField(max_length=64)
    stored_options = models.JSONField()
    resource = models.CharField(max_length=200, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["user", "market", "headings_key"], name="one_mapping_per_header")
        ]

    def __str__(self) -> str:
        return f"A mapping of {self.user}"
