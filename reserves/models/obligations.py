"""What becomes of forward reserve obligations: trades, assignments, and the facts that judge delivery."""

from datetime import datetime
from decimal import Decimal

from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT, PUBLIC, participant_at
from core.models import Channel, Market, Participant, Resource, User
from core.models.fields import MegawattField, RateField
from reserves.models.auctions import Auction, ZonalProduct
from reserves.models.network import Zone
from rules.reserves.products import Product


class Trade(ZonalProduct):
    """The seller hands the buyer an obligation, with its credit, for every delivery hour of some days."""

    class Status(models.TextChoices):
        PROPOSED = "proposed"
        CONFIRMED = "confirmed"
        DECLINED = "declined"
        WITHDRAWN = "withdrawn"

    audience = participant_at("seller", "buyer")

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="trades")
    seller = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    buyer = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    is_proposed_by_seller = models.BooleanField()
    mw = MegawattField()
    first_date = models.DateField()
    last_date = models.DateField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PROPOSED)
    proposed_at = models.DateTimeField()
    closes_at = models.DateTimeField(help_text="When the day-ahead market closes for its first day.")
    answered_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Trade {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("reserve-trade", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.auction.market

    @property
    def proposer(self) -> Participant:
        return self.seller if self.is_proposed_by_seller else self.buyer

    @property
    def counterparty(self) -> Participant:
        return self.buyer if self.is_proposed_by_seller else self.seller

    def status_at(self, now: datetime) -> str:
        """Its status, or `lapsed` if the deadline passed with no answer."""
        return "lapsed" if self.status == self.Status.PROPOSED and self.closes_at <= now else self.status


class Assignment(models.Model):
    """One version of the resources that a holder puts behind a day's obligations."""

    audience = participant_at("participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="reserve_assignments")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    operating_date = models.DateField()
    version = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    channel = models.CharField(max_length=20, choices=Channel)
    submitted_at = models.DateTimeField()

    class Meta:
        ordering = ["-operating_date", "-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "operating_date", "participant", "version"], name="one_assignment_version"
            )
        ]

    def __str__(self) -> str:
        return f"Assignment for {self.operating_date}, version {self.version}"


class AssignedUnit(models.Model):
    """It keeps the unit's zone and ratings as the day began, so a later claim changes no past delivery."""

    audience = participant_at("assignment__participant")

    assignment = models.ForeignKey(Assignment, models.PROTECT, related_name="units")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+")
    zone = models.ForeignKey(Zone, models.PROTECT, null=True, related_name="+")
    tmnsr_mw = MegawattField()
    tmor_mw = MegawattField()
    ratings = models.JSONField(help_text="Its claims and response rates.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.resource.name

    @property
    def assigned_mw(self) -> dict[Product, Decimal]:
        return {Product.TMNSR: self.tmnsr_mw, Product.TMOR: self.tmor_mw}


class FuelIndex(models.Model):
    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="fuel_indices")
    operating_date = models.DateField()
    price_per_mmbtu = RateField("fuel index ($/MMBtu)")
    is_current = models.BooleanField(default=True)
    recorded_at = models.DateTimeField()

    class Meta:
        ordering = ["-operating_date", "-id"]
        verbose_name_plural = "fuel indices"
        constraints = [
            models.UniqueConstraint(
                fields=["market", "operating_date"],
                condition=models.Q(is_current=True),
                name="one_fuel_index",
            )
        ]

    def __str__(self) -> str:
        return f"Fuel index for {self.operating_date}"


class Activation(models.Model):
    """A call on a resource's reserve in an hour. A correction is a new row; 0 MW called cancels it."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="activations")
    start = models.DateTimeField(db_index=True)
    called_mw = MegawattField()
    produced_mw = MegawattField()
    is_current = models.BooleanField(default=True)
    recorded_at = models.DateTimeField()

    class Meta:
        ordering = ["-start", "-id"]

    def __str__(self) -> str:
        return f"Activation of {self.resource}"
