from decimal import Decimal

import msgspec
from django.db import models
from django.urls import reverse

from audits.models import Score
from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY, participant_at
from core.models import Market, Participant, Resource, User
from core.models.fields import MegawattField, MoneyField
from market.models import Award, RegulationPrice
from rules.settlement import Delivery


class LoadObligation(models.Model):
    """A participant's real-time load in one hour, by which it shares the cost of regulation."""

    audience = participant_at("participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="load_obligations")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="load_obligations")
    start = models.DateTimeField()
    load_mwh = MegawattField()
    is_current = models.BooleanField(default=True)
    recorded_at = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start", "participant"],
                condition=models.Q(is_current=True),
                name="one_current_obligation",
            )
        ]

    def __str__(self) -> str:
        return f"Load of {self.participant} at {self.start}"


class Settlement(models.Model):
    """One settling of one operating day. Settling again with other inputs makes a new version."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="settlements")
    operating_date = models.DateField()
    version = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    digest = models.CharField(max_length=64, help_text="Equal for equal inputs and results.")
    issued_at = models.DateTimeField()
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-operating_date", "-version"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "operating_date", "version"], name="numbered_settlements"
            )
        ]

    def __str__(self) -> str:
        return f"Settlement of {self.operating_date}, version {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("settlement", args=[self.pk])


class Pool(models.Model):
    """An hour's total credits, and the total load that pays for them."""

    audience = OPERATOR_ONLY

    settlement = models.ForeignKey(Settlement, models.PROTECT, related_name="pools")
    start = models.DateTimeField()
    credits = MoneyField()
    load_mwh = MegawattField()

    class Meta:
        ordering = ["start"]

    def __str__(self) -> str:
        return f"Pool at {self.start}"


class ResourceHour(models.Model):
    """How a resource's credits for an hour were worked. It shows the offer, so co-owners cannot read it."""

    audience = LEAD_PARTICIPANT

    settlement = models.ForeignKey(Settlement, models.PROTECT, related_name="resource_hours")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="settled_hours")
    start = models.DateTimeField()
    award = models.ForeignKey(Award, models.PROTECT, related_name="+")
    score = models.ForeignKey(Score, models.PROTECT, related_name="settled_hours")
    price = models.ForeignKey(RegulationPrice, models.PROTECT, related_name="+")
    inputs = models.JSONField()

    def __str__(self) -> str:
        return f"Credits of {self.resource} at {self.start}"

    @property
    def delivery(self) -> Delivery:
        return msgspec.convert(self.inputs, Delivery)


class Statement(models.Model):
    """What a participant is paid and charged for a day. Once issued it never changes."""

    audience = participant_at("participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="statements")
    settlement = models.ForeignKey(Settlement, models.PROTECT, related_name="statements")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="statements")
    participant_name = models.CharField(max_length=120)
    operating_date = models.DateField()
    version = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    issued_at = models.DateTimeField()
    credits = MoneyField()
    charges = MoneyField(help_text="As a positive amount.")

    class Meta:
        ordering = ["-operating_date", "participant_name", "-version"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "participant", "operating_date", "version"], name="numbered_statements"
            )
        ]

    def __str__(self) -> str:
        return f"Statement {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("statement", args=[self.pk])

    @property
    def net(self) -> Decimal:
        return self.credits - self.charges


class Line(models.Model):
    """One amount of a statement. It is positive if it is paid to the participant."""

    class Kind(models.TextChoices):
        CAPACITY_CREDIT = "capacity_credit", "Capacity credit"
        SERVICE_CREDIT = "service_credit", "Service credit"
        MAKE_WHOLE = "make_whole", "Make-whole"
        REGULATION_CHARGE = "regulation_charge", "Regulation charge"

    audience = participant_at("statement__participant")

    statement = models.ForeignKey(Statement, models.PROTECT, related_name="lines")
    start = models.DateTimeField()
    kind = models.CharField(max_length=20, choices=Kind)
    resource_hour = models.ForeignKey(ResourceHour, models.PROTECT, null=True, related_name="lines")
    resource_name = models.CharField(max_length=80, blank=True)
    whole_amount = MoneyField(help_text="What was shared out: the resource's credit, or the hour's pool.")
    weight = models.DecimalField(max_digits=15, decimal_places=4, help_text="Percent owned, or MWh of load.")
    total_weight = models.DecimalField(max_digits=15, decimal_places=4)
    amount = MoneyField()

    class Meta:
        ordering = ["start", "id"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} at {self.start}"

    def get_absolute_url(self) -> str:
        return reverse("statement-line", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.statement.market
