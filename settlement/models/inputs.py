"""What settlement alone needs to be told. A correction is a new row, and the old one stops being current."""

from decimal import Decimal

from django.db import models

from core.audience import LEAD_PARTICIPANT, participant_at
from core.models import Market, Participant, Resource, User
from core.models.fields import MegawattField, MoneyField, RateField
from rules.money import ZERO


class HourlyInput(models.Model):
    market = models.ForeignKey(Market, models.PROTECT, related_name="+")
    start = models.DateTimeField()
    is_current = models.BooleanField(default=True)
    recorded_at = models.DateTimeField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self._meta.verbose_name} at {self.start}"


def _one_current(name: str, *fields: str) -> models.UniqueConstraint:
    return models.UniqueConstraint(
        fields=["market", "start", *fields], condition=models.Q(is_current=True), name=name
    )


def _list_indexes(owner: str) -> list[models.Index]:
    return [models.Index(fields=["start"]), models.Index(fields=[owner, "start"])]


class LoadObligation(HourlyInput):
    """A participant's real-time load in one hour, by which it shares the cost of regulation."""

    audience = participant_at("participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="load_obligations")
    participant = models.ForeignKey(
        Participant, models.PROTECT, related_name="load_obligations", db_index=False
    )
    load_mwh = MegawattField()
    is_final = models.BooleanField(default=True)

    class Meta:
        constraints = [_one_current("one_current_obligation", "participant")]
        indexes = [*_list_indexes("participant"), models.Index(fields=["participant", "market"])]

    @property
    def stage(self) -> str:
        return "final" if self.is_final else "preliminary"


class ReserveAward(HourlyInput):
    """What a resource was paid for as reserve in an hour."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+", db_index=False)
    reserve_mw = MegawattField(help_text="The mean over the hour.")
    price = RateField(help_text="$/MWh.")

    class Meta:
        constraints = [_one_current("one_current_reserve_award", "resource")]
        indexes = _list_indexes("resource")


class Ruling(HourlyInput):
    """Staff's decision on an assigned hour whose telemetry will never come. Real telemetry outranks it."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+")
    score = RateField(help_text="From 0 to 1. With 0 the hour pays nothing.")
    mileage_mw = MegawattField()
    reason = models.CharField(max_length=300)
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [_one_current("one_current_ruling", "resource")]


class Payment(HourlyInput):
    """What a real market says that it paid a resource for an hour or a shorter interval, in dollars."""

    AMOUNTS = ("capacity_credit", "service_credit", "make_whole")

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+", db_index=False)
    minutes = models.PositiveSmallIntegerField()
    capacity_credit = MoneyField(null=True)
    service_credit = MoneyField(null=True)
    make_whole = MoneyField(null=True)
    total = MoneyField(null=True, help_text="Of those three, if the market gave it.")

    class Meta:
        constraints = [_one_current("one_current_payment", "resource")]
        indexes = _list_indexes("resource")

    @property
    def parts(self) -> dict[str, Decimal]:
        """The amounts that were given, by the kind of line that each is compared with."""
        return {kind: amount for kind in self.AMOUNTS if (amount := getattr(self, kind)) is not None}

    @property
    def paid(self) -> Decimal:
        return sum(self.parts.values(), ZERO) if self.total is None else self.total
