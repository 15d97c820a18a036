from functools import cached_property

import msgspec
from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY, participant_at
from core.models import Channel, Market, Participant, Resource, User
from core.models.fields import MegawattField, MoneyField, SignalField
from offers.differences import Difference
from rules.energy_curve import EnergyCurve, Step
from rules.errors import Problem
from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, Financial, OfferTerms, Physical, values_of


class TermsColumns(models.Model):
    """The columns of an offer. The physical ones are all set or all empty, and so are the prices."""

    available = models.BooleanField(null=True)
    arr_mw_per_min = models.DecimalField(max_digits=7, decimal_places=1, null=True)
    high_limit_mw = models.DecimalField(max_digits=7, decimal_places=1, null=True)
    low_limit_mw = models.DecimalField(max_digits=7, decimal_places=1, null=True)
    capacity_price = MoneyField(null=True, help_text="$/MW, without the ITO part.")
    ito_price = MoneyField(null=True, help_text="Inter-temporal opportunity cost, in $/MW.")
    service_price = MoneyField(null=True, help_text="$/MW of instructed movement.")
    signal = SignalField(null=True, help_text="Only in a market that sends two.")
    self_scheduled = models.BooleanField(default=False, help_text="It takes the price, and offers none.")

    class Meta:
        abstract = True

    @property
    def physical(self) -> Physical | None:
        return None if self.available is None else Physical(**values_of(self, PHYSICAL_FIELDS))

    @property
    def financial(self) -> Financial | None:
        return None if self.capacity_price is None else Financial(**values_of(self, FINANCIAL_FIELDS))

    @property
    def terms(self) -> OfferTerms | None:
        return OfferTerms.of(self) if self.physical and self.financial else None


class Submission(models.Model):
    """A receipt: everything that one request changed, all of which was saved together."""

    audience = participant_at("participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="submissions")
    participant = models.ForeignKey(
        Participant,
        models.PROTECT,
        null=True,
        related_name="submissions",
        help_text="Empty if it spans several.",
    )
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="submissions")
    channel = models.CharField(max_length=20, choices=Channel)
    submitted_at = models.DateTimeField()
    redeclaration_reason = models.CharField(max_length=300, blank=True)
    warnings = models.JSONField(default=list)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Receipt {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("receipt", args=[self.pk])

    @property
    def warned_of(self) -> list[Problem]:
        return msgspec.convert(self.warnings, list[Problem])


class IdempotencyKey(models.Model):
    """The answer that a user's request was given, kept so that a retry gets the same one."""

    audience = OPERATOR_ONLY

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    key = models.CharField(max_length=200)
    request_digest = models.CharField(max_length=64)
    answer = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="one_answer_to_a_key")]

    def __str__(self) -> str:
        return self.key


class OfferVersion(TermsColumns):
    """All that was said about one resource and day, as of one submission. It is never edited.

    The terms are the daily offer that starts on this day, if one does.
    """

    class Daily(models.TextChoices):
        OFFERED = "offered", "Starts on this day"
        CARRIED = "carried", "Carried forward"
        CANCELLED = "cancelled", "Cancelled from this day"

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="offer_versions")
    operating_date = models.DateField()
    number = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="versions")
    daily = models.CharField(max_length=10, choices=Daily)
    offered_at = models.DateTimeField(null=True, help_text="When the daily offer last changed. Settles ties.")
    carried_from = models.ForeignKey(
        "self", models.PROTECT, null=True, related_name="+", help_text="The daily offer that it inherited."
    )
    changes = models.JSONField(default=list, help_text="How it differed from the offer as it then stood.")

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["resource", "operating_date", "number"], name="numbered_versions"
            ),
            models.UniqueConstraint(
                fields=["resource", "operating_date"],
                condition=models.Q(is_current=True),
                name="one_current_offer",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.operating_date}, version {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("offer-version", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def differences(self) -> list[Difference]:
        return msgspec.convert(self.changes, list[Difference])


class HourlyOverride(TermsColumns):
    """Physical terms, prices or both, which replace the daily offer's for one hour."""

    audience = participant_at("version__resource__lead_participant")

    version = models.ForeignKey(OfferVersion, models.CASCADE, related_name="overrides")
    start = models.DateTimeField()
    offered_at = models.DateTimeField()

    class Meta:
        ordering = ["start"]
        constraints = [models.UniqueConstraint(fields=["version", "start"], name="one_override_an_hour")]

    def __str__(self) -> str:
        return f"Override at {self.start}"

    @property
    def market(self) -> Market:
        return self.version.market


class EnergyOffer(models.Model):
    """A stepped energy offer, from which opportunity costs are worked. The latest row of a kind counts.

    With no `start` it is daily and carries forward. With one it holds for that hour alone.
    """

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="energy_offers")
    operating_date = models.DateField()
    start = models.DateTimeField(null=True)
    eco_min_mw = MegawattField()
    eco_max_mw = MegawattField()
    steps = models.JSONField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    channel = models.CharField(max_length=20, choices=Channel, default=Channel.COMMAND)
    submitted_at = models.DateTimeField()

    class Meta:
        ordering = ["-operating_date", "-id"]
        indexes = [models.Index(fields=["resource", "operating_date"])]

    def __str__(self) -> str:
        return f"Energy offer for {self.operating_date}"

    @cached_property
    def curve(self) -> EnergyCurve:
        return EnergyCurve(self.eco_min_mw, self.eco_max_mw, msgspec.convert(self.steps, tuple[Step, ...]))


class ItoQuery(models.Model):
    """The market monitor's request that a day's inter-temporal opportunity cost (ITO) be justified."""

    class Outcome(models.TextChoices):
        JUSTIFIED = "justified", "Justified"
        NOT_JUSTIFIED = "not_justified", "Not justified"
        WITHDRAWN = "withdrawn", "Withdrawn"

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="ito_queries")
    operating_date = models.DateField()
    version = models.ForeignKey(OfferVersion, models.PROTECT, related_name="+")
    ito_price = MoneyField(help_text="The day's highest ITO when the question was asked, in $/MW.")
    question = models.TextField(max_length=5000)
    asked_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    asked_at = models.DateTimeField()
    justification = models.TextField(max_length=20_000, blank=True)
    answered_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    answered_at = models.DateTimeField(null=True, blank=True)
    outcome = models.CharField(max_length=20, choices=Outcome, blank=True)
    finding = models.TextField(max_length=5000, blank=True)
    closed_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    closed_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"ITO query {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("ito-query", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def status(self) -> str:
        if self.outcome:
            return self.get_outcome_display()
        return "Answered" if self.answered_at else "Awaiting an answer"
