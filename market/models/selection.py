from datetime import datetime, timedelta

from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY
from core.models import Market, Resource, User
from core.models.fields import MegawattField, MoneyField, RateField
from offers.models import OfferVersion, TermsColumns
from rules.offers import OfferTerms
from rules.operating_day import HOUR, SECONDS_PER_HOUR


class SelectionRun(models.Model):
    """One decision about one hour, with everything that it read.

    An opening run decides the whole hour. Any other kind continues it from `effective_at`.
    Only an hour's last run is current, and its awards sum up the whole hour.
    """

    class Kind(models.TextChoices):
        OPENING = "opening", "Whole hour"
        RESELECTION = "reselection", "Reselection"
        REPLACEMENT = "replacement", "Replacement"
        REPRICING = "repricing", "Repricing"

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="runs")
    start = models.DateTimeField()
    kind = models.CharField(max_length=12, choices=Kind, default=Kind.OPENING)
    continues = models.ForeignKey(
        "self", models.PROTECT, null=True, related_name="+", help_text="The hour's opening run."
    )
    offset_seconds = models.PositiveSmallIntegerField(default=0, help_text="How far into the hour it begins.")
    is_current = models.BooleanField(default=True)
    ran_at = models.DateTimeField()
    ran_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    inputs = models.JSONField(help_text="The entrants, the requirement and the parameters.")
    result = models.JSONField(default=dict, help_text="The solver's answer, before any rounding.")

    capacity_required_mw = MegawattField()
    service_required_mw = MegawattField()
    objective = MoneyField()
    capacity_price = MoneyField()
    service_price = MoneyField()
    capacity_short_mw = MegawattField()
    service_short_mw = MegawattField()
    arr_short_mw_per_min = MegawattField(default=0)
    proven_optimal = models.BooleanField()
    notes = models.JSONField(default=list)
    marginal_benefits_factor = RateField(null=True, help_text="That of the last RegD resource cleared.")

    class Meta:
        ordering = ["start", "id"]
        indexes = [models.Index(fields=["market", "start"])]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start"], condition=models.Q(is_current=True), name="one_current_run"
            )
        ]

    def __str__(self) -> str:
        return f"Selection run {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("selection", args=[self.pk])

    @property
    def end(self) -> datetime:
        return self.start + HOUR

    @property
    def effective_at(self) -> datetime:
        return self.start + timedelta(seconds=self.offset_seconds)

    @property
    def opening_id(self) -> int:
        return self.continues_id or self.pk

    @property
    def is_short(self) -> bool:
        return bool(self.capacity_short_mw or self.service_short_mw or self.arr_short_mw_per_min)


class Award(TermsColumns):
    """One resource's hour as of one run.

    `is_selected` is true if it was assigned for any part of the hour. Its terms and `reason` are then those
    on which it was first assigned, and `decision` is what this run made of it.
    """

    class Reason(models.TextChoices):
        LEAST_COST = "least_cost", "Part of the least-cost set"
        IN_MERIT = "in_merit", "Taken in rank order"
        SELF_SCHEDULED = "self_scheduled", "Self-scheduled"
        TEST_ENVIRONMENT = "test_environment", "Always selected in the test environment"
        FORCED_IN = "forced_in", "Forced in by staff"
        REPLACEMENT = "replacement", "Added by staff as a replacement"
        NOT_LEAST_COST = "not_least_cost", "Not part of the least-cost set"
        OUT_OF_MERIT = "out_of_merit", "Offers that ranked ahead of it met the requirement"
        CANNOT_CLEAR = "cannot_clear", "Unable to clear"
        INELIGIBLE = "ineligible", "Not eligible in this hour"
        FORCED_OUT = "forced_out", "Forced out by staff"
        EXCLUDED = "excluded", "Excluded from selection"
        UNAVAILABLE = "unavailable", "Not offered as available"
        ABOVE_AUDIT = "above_audit", "The offer is above an audited value"
        INVALID_OFFER = "invalid_offer", "The offer no longer fits the resource's limits"

    audience = LEAD_PARTICIPANT

    run = models.ForeignKey(SelectionRun, models.PROTECT, related_name="awards")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="awards")
    start = models.DateTimeField()
    offer_version = models.ForeignKey(OfferVersion, models.PROTECT, null=True, related_name="+")
    is_selected = models.BooleanField()
    spans = models.JSONField(default=list, help_text="When it was assigned, in seconds into the hour.")
    reason = models.CharField(max_length=20, choices=Reason)
    decision = models.CharField(max_length=20, choices=Reason, default=Reason.NOT_LEAST_COST)
    detail = models.TextField(blank=True, help_text="More about the decision, for the participant.")
    adjusted_capacity_mw = RateField(help_text="The real MW assigned or, if it lost, on offer.")
    historic_score = RateField(null=True, help_text="Only where effective MW are cleared.")
    benefits_factor = RateField(null=True)
    effective_mw = RateField(null=True, help_text="What it counted for toward the requirement.")
    opportunity_cost = MoneyField(help_text="As estimated before the hour.")
    cost = MoneyField(help_text="Of its own offer for a whole hour, without steering costs.")
    savings = MoneyField(null=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "resource"], name="one_award_in_a_run")]
        indexes = [models.Index(fields=["resource", "start"]), models.Index(fields=["start"])]

    def __str__(self) -> str:
        return f"{self.resource} at {self.start}"

    def get_absolute_url(self) -> str:
        return reverse("award", args=[self.resource_id, self.start])

    @property
    def offer(self) -> OfferTerms:
        return OfferTerms.of(self)

    @property
    def periods(self) -> list[tuple[datetime, datetime]]:
        """The parts of the hour for which it was assigned, in order. Each excludes its end."""
        return [
            (self.start + timedelta(seconds=first), self.start + timedelta(seconds=last))
            for first, last in self.spans
        ]

    @property
    def explanation(self) -> str:
        """Why it was in or out, in words that say nothing of any rival."""
        decided = ". ".join(filter(None, [self.get_decision_display(), self.detail.rstrip(".")]))
        if self.reason == self.decision:
            return f"{decided}."
        return f"{self.get_reason_display()}. Later in the hour: {decided[0].lower()}{decided[1:]}."

    @property
    def is_partial(self) -> bool:
        return 0 < self.assigned_seconds < SECONDS_PER_HOUR

    @property
    def assigned_seconds(self) -> int:
        return sum(last - first for first, last in self.spans)

    @property
    def is_assigned_to_the_end(self) -> bool:
        return bool(self.spans) and self.spans[-1][1] == SECONDS_PER_HOUR

    def is_assigned_at(self, instant: datetime) -> bool:
        return any(start <= instant < end for start, end in self.periods)
