from django.db import models
from django.urls import reverse

from core.audience import participant_at
from core.models import Market, User
from settlement.models.statements import Line, Statement

LONGEST_TEXT = 5000


class Dispute(models.Model):
    """A participant's objection to one line, and staff's answer."""

    class Status(models.TextChoices):
        OPEN = "open"
        UPHELD = "upheld"
        REJECTED = "rejected"
        WITHDRAWN = "withdrawn"

    audience = participant_at("line__statement__participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="disputes")
    line = models.ForeignKey(Line, models.PROTECT, related_name="disputes")
    reason = models.TextField(max_length=LONGEST_TEXT)
    raised_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    raised_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    answer = models.TextField(max_length=LONGEST_TEXT, blank=True)
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True)
    resettlement = models.ForeignKey(
        Statement,
        models.PROTECT,
        null=True,
        related_name="upheld_disputes",
        help_text="For an upheld dispute, the statement that corrects its hour.",
    )

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["line"], condition=models.Q(status="open"), name="one_open_dispute_of_a_line"
            )
        ]

    def __str__(self) -> str:
        return f"Dispute {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("dispute", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status == self.Status.OPEN

    @property
    def awaits_resettlement(self) -> bool:
        return self.status == self.Status.UPHELD and self.resettlement_id is None
