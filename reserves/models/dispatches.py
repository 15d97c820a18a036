"""The five-minute dispatches. A rerun is a new version, and the old one stops being current."""

from datetime import datetime
from decimal import Decimal
from functools import cached_property

from django.db import models
from django.urls import reverse

from core.audience import OPERATOR_ONLY, PUBLIC
from core.models import Market, User
from core.models.fields import MegawattField, MoneyField
from reserves.stored import Moment, Posting, Setup, unpack
from rules.intervals import INTERVAL
from rules.reserves.dispatch.case import Case
from rules.reserves.dispatch.outcome import Outcome
from rules.reserves.dispatch.resources import NO_ZONE
from rules.reserves.products import Product


class Dispatch(models.Model):
    """What is public of one interval's dispatch. The rest is in its `workings`."""

    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="dispatches")
    start = models.DateTimeField()
    version = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    ran_at = models.DateTimeField()
    load_mw = MegawattField()
    energy_price = MoneyField(help_text="The LMPs' mean, weighted by load, in $/MWh.")
    is_short = models.BooleanField(help_text="Of energy or of any reserve.")
    packed_posting = models.BinaryField()

    class Meta:
        verbose_name_plural = "dispatches"
        constraints = [
            models.UniqueConstraint(fields=["market", "start", "version"], name="one_dispatch_of_a_version"),
            models.UniqueConstraint(
                fields=["market", "start"], condition=models.Q(is_current=True), name="one_current_dispatch"
            ),
        ]
        indexes = [models.Index(fields=["start"])]

    def __str__(self) -> str:
        return f"Dispatch {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("interval-prices", args=[self.pk])

    @property
    def end(self) -> datetime:
        return self.start + INTERVAL

    @property
    def is_forecast(self) -> bool:
        """Whether it was run before its interval began, which makes it a forecast."""
        return self.ran_at < self.start

    @property
    def system_prices(self) -> list[tuple[Product, Decimal]]:
        """The reserve prices outside every zone, best product first."""
        return [(product, self.posting.reserve_prices[NO_ZONE][product]) for product in Product]

    @cached_property
    def posting(self) -> Posting:
        return unpack(self.packed_posting, Posting)


class StoredSetup(models.Model):
    """Offers, units and network as some dispatches saw them. Each different setup is stored once."""

    audience = OPERATOR_ONLY

    digest = models.CharField(max_length=80, unique=True)
    packed = models.BinaryField()

    def __str__(self) -> str:
        return f"Dispatch setup {self.pk}"

    @cached_property
    def contents(self) -> Setup:
        return unpack(self.packed, Setup)


class Workings(models.Model):
    """All that a dispatch read and all that it decided, which shows every offer."""

    audience = OPERATOR_ONLY

    dispatch = models.OneToOneField(Dispatch, models.PROTECT, primary_key=True, related_name="workings")
    follows = models.ForeignKey(
        Dispatch, models.PROTECT, null=True, related_name="+", help_text="Whose outputs it started from."
    )
    setup = models.ForeignKey(StoredSetup, models.PROTECT, related_name="+")
    packed_moment = models.BinaryField()
    packed_outcome = models.BinaryField()
    requested_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        verbose_name_plural = "workings"

    def __str__(self) -> str:
        return f"Workings of dispatch {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("dispatch", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.dispatch.market

    @cached_property
    def case(self) -> Case:
        return unpack(self.packed_moment, Moment).within(self.setup.contents)

    @cached_property
    def outcome(self) -> Outcome:
        return unpack(self.packed_outcome, Outcome)
