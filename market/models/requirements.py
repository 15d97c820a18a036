from django.db import models
from django.urls import reverse

from core.audience import OPERATOR_ONLY, PUBLIC
from core.models import Market
from rules.operating_day import DayType

DAY_TYPES = {
    DayType.WEEKDAY.value: "Weekday",
    DayType.SATURDAY.value: "Saturday",
    DayType.SUNDAY.value: "Sunday or holiday",
}


class RequirementSchedule(models.Model):
    """Requirements by month, day type and hour, from a date on. It is a draft until it is published."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="schedules")
    effective_date = models.DateField()
    note = models.CharField(max_length=300, blank=True)
    published_at = models.DateTimeField(null=True, blank=True)
    revision = models.PositiveIntegerField(default=1, help_text="Goes up with every edit of a draft.")

    class Meta:
        ordering = ["-effective_date", "-published_at", "-id"]

    def __str__(self) -> str:
        return f"{'Draft' if self.is_draft else 'Schedule'} {self.pk} from {self.effective_date}"

    def get_absolute_url(self) -> str:
        return reverse("schedule", args=[self.pk])

    @property
    def is_draft(self) -> bool:
        return self.published_at is None


class ScheduleEntry(models.Model):
    audience = OPERATOR_ONLY

    schedule = models.ForeignKey(RequirementSchedule, models.CASCADE, related_name="entries")
    month = models.PositiveSmallIntegerField()
    day_type = models.CharField(max_length=10, choices=DAY_TYPES)
    hour_ending = models.PositiveSmallIntegerField()
    capacity_mw = models.PositiveIntegerField()
    service_mw = models.PositiveIntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["schedule", "month", "day_type", "hour_ending"], name="one_entry_for_each_hour"
            )
        ]

    def __str__(self) -> str:
        return f"Month {self.month}, {self.day_type}, HE{self.hour_ending:02}"


class RequirementOverride(models.Model):
    """One hour's requirement, in place of the schedule's. The latest for an hour counts."""

    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="requirement_overrides")
    start = models.DateTimeField()
    capacity_mw = models.PositiveIntegerField()
    service_mw = models.PositiveIntegerField()
    reason = models.CharField(max_length=300)
    published_at = models.DateTimeField()

    class Meta:
        indexes = [models.Index(fields=["market", "start"])]

    def __str__(self) -> str:
        return f"Requirement at {self.start}"
