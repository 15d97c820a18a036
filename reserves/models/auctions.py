"""A season's forward reserve auction, the offers in it and its results."""

from datetime import datetime
from functools import cached_property

import msgspec
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from core.audience import OPERATOR_ONLY, PUBLIC, participant_at
from core.models import Channel, Job, Market, Participant, User
from core.models.fields import MegawattField, MoneyField
from reserves.models.network import Zone, zone_name
from rules.reserves.forward.auction import AuctionInputs, Cause, Clearing
from rules.reserves.forward.calendar import Season, season_of
from rules.reserves.forward.offers import FORWARD_PRODUCTS, Block, Requirement
from rules.reserves.products import Product

PRODUCT_CHOICES = {product.value: product.value for product in FORWARD_PRODUCTS}


class ZonalProduct(models.Model):
    """A row about one forward product in one zone. With no zone it is in the rest of the system."""

    zone = models.ForeignKey(Zone, models.PROTECT, null=True, blank=True, related_name="+")
    product = models.CharField(max_length=5, choices=PRODUCT_CHOICES)

    class Meta:
        abstract = True

    @property
    def place(self) -> tuple[int | None, Product]:
        return self.zone_id, Product(self.product)

    @property
    def zone_name(self) -> str:
        return zone_name(self.zone)


class Auction(models.Model):
    """A draft is for the operator alone, so pages and the API read these through `auctions_seen_by`."""

    class Status(models.TextChoices):
        DRAFT = "draft"
        OPEN = "open"
        CLOSED = "closed", "Closed, clearing"
        CLEARED = "cleared"

    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="reserve_auctions")
    season_date = models.DateField(help_text="The season's first day: 1 June or 1 October.")
    heat_rate_btu_per_kwh = models.PositiveIntegerField(
        "heat rate (Btu/kWh)", validators=[MinValueValidator(1000), MaxValueValidator(100_000)]
    )
    closes_at = models.DateTimeField("offers close at")
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    cap = MoneyField(null=True, blank=True, help_text="In $/MW-month, fixed when the auction opens.")
    job = models.ForeignKey(Job, models.PROTECT, null=True, blank=True, related_name="+")
    cleared_at = models.DateTimeField(null=True, blank=True)
    first_date = models.DateField(
        null=True, blank=True, help_text="When obligations begin: later than the season, if it cleared late."
    )

    class Meta:
        ordering = ["-season_date"]
        constraints = [models.UniqueConstraint(fields=["market", "season_date"], name="one_auction_a_season")]

    def __str__(self) -> str:
        return f"{self.season} auction"

    def get_absolute_url(self) -> str:
        return reverse("auction", args=[self.pk])

    @property
    def season(self) -> Season:
        return season_of(self.season_date)

    @property
    def terms(self) -> list[Requirement]:
        return [each.terms for each in self.requirements.all()]

    def takes_offers_at(self, now: datetime) -> bool:
        return self.status == self.Status.OPEN and now < self.closes_at


class AuctionRequirement(ZonalProduct):
    """With no zone it is the whole system's. TMOR's is the whole thirty-minute need, TMNSR included."""

    audience = PUBLIC

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="requirements")
    mw = MegawattField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.product} requirement of {self.zone or 'the system'}"

    @property
    def terms(self) -> Requirement:
        return Requirement(*self.place, self.mw)


class PortfolioOffer(models.Model):
    """One version of a participant's whole offer. One with no blocks withdraws it."""

    audience = participant_at("participant")

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="offers")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    version = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    blocks = models.JSONField()
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    channel = models.CharField(max_length=20, choices=Channel)
    submitted_at = models.DateTimeField()

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["auction", "participant", "version"], name="one_portfolio_version"
            )
        ]

    def __str__(self) -> str:
        return f"Version {self.version}"

    def get_absolute_url(self) -> str:
        return reverse("portfolio-offer", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.auction.market

    @cached_property
    def terms(self) -> tuple[Block, ...]:
        return msgspec.convert(self.blocks, tuple[Block, ...])


class AuctionRun(models.Model):
    """Everything that went into a clearing and came out, so that it can be replayed."""

    audience = OPERATOR_ONLY

    auction = models.OneToOneField(Auction, models.PROTECT, related_name="run")
    stored_inputs = models.JSONField()
    stored_result = models.JSONField()

    def __str__(self) -> str:
        return f"Clearing of the {self.auction}"

    @property
    def inputs(self) -> AuctionInputs:
        return msgspec.convert(self.stored_inputs, AuctionInputs, str_keys=True)

    @property
    def result(self) -> Clearing:
        return msgspec.convert(self.stored_result, Clearing)


class AuctionPrice(ZonalProduct):
    audience = PUBLIC

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="prices")
    price = MoneyField(help_text="$/MW-month.")
    cause = models.CharField(max_length=10, choices={cause.value: cause.value for cause in Cause})
    explanation = models.TextField(help_text="What set it. It names no participant and no offered MW.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Price of {self.product} in {self.zone_name}"


class AuctionAward(ZonalProduct):
    audience = participant_at("participant")

    auction = models.ForeignKey(Auction, models.PROTECT, related_name="awards")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    mw = MegawattField()
    price = MoneyField(help_text="The clearing price, in $/MW-month.")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Award of {self.product} in {self.zone_name}"
