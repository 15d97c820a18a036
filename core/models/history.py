from django.db import models

from core.audience import LEAD_PARTICIPANT
from core.models.fields import RateField
from core.models.resources import Resource


class HistoricScore(models.Model):
    """A resource's historic score, from when it was worked out until the next row."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="historic_scores", db_index=False)
    effective_at = models.DateTimeField()
    score = RateField(help_text="From 0 to 1.")
    hours = models.PositiveSmallIntegerField(default=0, help_text="The scored hours behind it.")
    restart_reason = models.CharField(
        max_length=300, blank=True, help_text="If given, staff requalified it and earlier hours do not count."
    )

    class Meta:
        ordering = ["-effective_at", "-id"]
        indexes = [models.Index(fields=["resource", "effective_at"])]

    def __str__(self) -> str:
        return f"Historic score of {self.resource}"
