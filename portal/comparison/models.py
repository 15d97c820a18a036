from functools import cached_property

import msgspec
from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY
from core.models import Job, Market, Resource
from rules.comparison.results import ResourceDay, RulebookDay


class Comparison(models.Model):
    """A study, which the market never reads. `queries.readable` opens some of them to participants."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="comparisons")
    operating_date = models.DateField()
    job = models.OneToOneField(Job, models.SET_NULL, null=True, related_name="+")
    ran_at = models.DateTimeField()
    is_after_the_day = models.BooleanField(help_text="Whether the day had ended when it ran.")
    results = models.JSONField(help_text="The whole market's figures under each rulebook, its own first.")
    assumptions = models.JSONField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Comparison {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("comparison", args=[self.pk])

    @cached_property
    def days(self) -> list[RulebookDay]:
        return msgspec.convert(self.results, list[RulebookDay])


class ComparedResource(models.Model):
    """One resource's part in a comparison. It shows its offers, so it is as secret as they are."""

    audience = LEAD_PARTICIPANT

    comparison = models.ForeignKey(Comparison, models.CASCADE, related_name="resources")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+")
    results = models.JSONField(help_text="Its day under each rulebook.")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["comparison", "resource"], name="one_part_in_a_comparison")
        ]

    def __str__(self) -> str:
        return f"{self.resource} in {self.comparison}"

    def get_absolute_url(self) -> str:
        return reverse("compared-resource", args=[self.comparison_id, self.resource_id])

    @cached_property
    def days(self) -> list[ResourceDay]:
        return msgspec.convert(self.results, list[ResourceDay])

    @cached_property
    def parts(self) -> dict[str, ResourceDay]:
        """By the rulebook's name."""
        return {each.rulebook: each for each in self.days}
