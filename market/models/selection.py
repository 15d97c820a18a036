from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY
from core.models import Market, Resource, User
from core.models.fields import MegawattField, MoneyField, RateField
from offers.models import OfferVersion, TermsColumns
from rules.offers import OfferTerms


class SelectionRun(models.Model):
    """One selection of one hour, with everything that it read. A rerun replaces it, but it is kept."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="runs")
    start = models.DateTimeField()
    is_current = models.BooleanField(default=True)
    ran_at = models.DateTimeField()
    ran_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    inputs = models.JSONField(help_text="The candidates, the requirement and the parameters.")

    capacity_required_mw = MegawattField()
    service_required_mw = MegawattField()
    objective = MoneyField()
    capacity_price = MoneyField()
    service_price = MoneyField()
    capacity_short_mw = MegawattField()
    service_short_mw = MegawattField()
    proven_optimal = models.BooleanField()
    notes = models.JSONField(default=list)

    class Meta:
        ordering = ["start", "id"]
        indexes = [models.Index(fields=["market", "start"])]

    def __str__(self) -> str:
        return f"Selection run {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("selection", args=[self.pk])


class Award(TermsColumns):
    """What a run decided for one resource, with the offer as the run saw it."""

    class Reason(models.TextChoices):
        LEAST_COST = "least_cost", "Part of the least-cost set"
        TEST_ENVIRONMENT = "test_environment", "Always selected in the test environment"
        NOT_LEAST_COST = "not_least_cost", "A cheaper set met the need"
        UNAVAILABLE = "unavailable", "Not offered as available"
        ABOVE_AUDIT = "above_audit", "The offer is above an audited value"
        INVALID_OFFER = "invalid_offer", "The offer no longer fits the resource's limits"

    audience = LEAD_PARTICIPANT

    run = models.ForeignKey(SelectionRun, models.PROTECT, related_name="awards")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="awards")
    start = models.DateTimeField()
    offer_version = models.ForeignKey(OfferVersion, models.PROTECT, null=True, related_name="+")
    is_selected = models.BooleanField()
    reason = models.CharField(max_length=20, choices=Reason)
    adjusted_capacity_mw = RateField()
    opportunity_cost = MoneyField(help_text="As estimated before the hour.")
    cost = MoneyField()
    savings = MoneyField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "resource"], name="one_award_in_a_run")]
        indexes = [models.Index(fields=["resource", "start"])]

    def __str__(self) -> str:
        return f"{self.resource} at {self.start}"

    @property
    def offer(self) -> OfferTerms:
        return OfferTerms.of(self)
