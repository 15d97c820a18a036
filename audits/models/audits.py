from dataclasses import fields
from datetime import datetime

from django.db import models
from django.urls import reverse

from audits import codec
from core.audience import LEAD_PARTICIPANT
from core.models import Market, Resource, User
from core.models.fields import MegawattField, RateField
from rules import audit
from rules.operating_day import HOUR
from rules.telemetry import Readings

MEASURES = [field.name for field in fields(audit.AuditTest) if field.type is float]


class AuditTest(models.Model):
    """A qualifying interval, with its own copy of the four-second data. Scores are in percent."""

    class Status(models.TextChoices):
        PENDING = "pending", "To review"
        ACCEPTED = "accepted"
        EXCLUDED = "excluded"
        SUPERSEDED = "superseded", "Superseded by a correction"

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="audit_tests", db_index=False)
    start = models.DateTimeField()
    end = models.DateTimeField()
    offered_capacity_mw = MegawattField()
    offered_arr_mw_per_min = MegawattField()
    observed_capacity_mw = MegawattField()
    observed_arr_mw_per_min = MegawattField()
    capacity_score = RateField()
    arr_score = RateField()
    data = models.BinaryField()

    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    exclusion_reason = models.CharField(max_length=300, blank=True)

    class Meta:
        ordering = ["-start", "-id"]
        indexes = [
            models.Index(fields=["resource", "start"]),
            models.Index(fields=["status", "resource", "start"]),
        ]

    def __str__(self) -> str:
        return f"Test of {self.resource} at {self.start}"

    def get_absolute_url(self) -> str:
        return reverse("audit-test", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def readings(self) -> Readings:
        return codec.unpack(bytes(self.data))

    @property
    def measured(self) -> audit.AuditTest:
        return audit.AuditTest(
            self.start, self.end, **{name: float(getattr(self, name)) for name in MEASURES}
        )


class AuditReport(models.Model):
    """An issued report, which never changes. Its twelve items are its latest test's and the ratings."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="audit_reports")
    resource_name = models.CharField(max_length=80)
    participant_name = models.CharField(max_length=120)
    test = models.ForeignKey(AuditTest, models.PROTECT, related_name="+")
    rated_tests = models.ManyToManyField(AuditTest, related_name="reports")
    capacity_rating = RateField(null=True)
    arr_rating = RateField(null=True)
    audited_capacity_mw = MegawattField(null=True)
    audited_arr_mw_per_min = MegawattField(null=True)
    issued_at = models.DateTimeField()
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Audit report {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("audit-report", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def result(self) -> str:
        """`passed`, `failed`, or `unrated` if there were too few tests."""
        if self.capacity_rating is None:
            return "unrated"
        return (
            "passed" if self.audited_capacity_mw is None and self.audited_arr_mw_per_min is None else "failed"
        )


class InstructedTest(models.Model):
    """An hour in which staff will step a resource's setpoint. Its telemetry yields tests like any other."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="instructed_tests")
    start = models.DateTimeField()
    note = models.CharField(max_length=300, blank=True)
    scheduled_at = models.DateTimeField()
    cancelled_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-start", "-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["resource", "start"],
                condition=models.Q(cancelled_at=None),
                name="one_instructed_test_an_hour",
                violation_error_message="A test is already scheduled for this hour.",
            )
        ]

    def __str__(self) -> str:
        return f"Instructed test of {self.resource} at {self.start}"

    def get_absolute_url(self) -> str:
        return reverse("resource-hour", args=[self.resource_id, self.start])

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def end(self) -> datetime:
        return self.start + HOUR
