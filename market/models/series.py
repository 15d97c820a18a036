from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from typing import Any, NamedTuple, Self

from django.db import models

from core.audience import PUBLIC
from core.models import Market
from core.models.fields import MegawattField, RateField
from market.models.selection import SelectionRun
from rules.intervals import INTERVAL, INTERVALS_PER_HOUR
from rules.money import ZERO, plain, rounded

SYSTEM_NODE = ""
LONGEST_REASON = 300


class PricePair(NamedTuple):
    """One five-minute interval's prices, in $/MW."""

    capacity_price: Decimal
    service_price: Decimal


def mean_of(pairs: Sequence[PricePair]) -> PricePair:
    return PricePair(*(rounded(sum(side, ZERO) / len(pairs), 6) for side in zip(*pairs, strict=True)))


class Stage(models.TextChoices):
    """How firm a figure is, from least to most."""

    FORECAST = "forecast"
    PRELIMINARY = "preliminary"
    FINAL = "final"


class HourlyFigure(models.Model):
    """A published figure for one hour. A correction is a new row, and the old one stops being current."""

    audience = PUBLIC

    market = models.ForeignKey(Market, models.PROTECT, related_name="+")
    start = models.DateTimeField()
    stage = models.CharField(max_length=12, choices=Stage)
    is_current = models.BooleanField(default=True)
    recorded_at = models.DateTimeField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return f"{self._meta.verbose_name} at {self.start}"

    @property
    def firmness(self) -> int:
        """A figure is never replaced by a less firm one."""
        return Stage.values.index(self.stage)

    @property
    def is_forecast(self) -> bool:
        return self.stage == Stage.FORECAST


class EnergyPrice(HourlyFigure):
    """A locational marginal price (LMP) in $/MWh. A blank node is the system as a whole."""

    node = models.CharField(max_length=60, blank=True)
    lmp = RateField()
    energy_component = RateField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start", "node"],
                condition=models.Q(is_current=True),
                name="one_current_lmp",
            )
        ]
        indexes = [models.Index(fields=["start"])]


class SystemLoad(HourlyFigure):
    load_mwh = MegawattField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start"], condition=models.Q(is_current=True), name="one_current_load"
            )
        ]


class RegulationPrice(HourlyFigure):
    """An hour's clearing prices in $/MW, from a selection run or, with no run, from an import."""

    capacity_price = RateField()
    service_price = RateField()
    intervals = models.JSONField(
        null=True, help_text="The twelve five-minute [capacity, service] pairs, if they are not all the same."
    )
    marginal_benefits_factor = RateField(null=True, help_text="That of the last RegD resource cleared.")
    run = models.ForeignKey(SelectionRun, models.PROTECT, null=True, related_name="prices")
    correction_reason = models.CharField(
        max_length=LONGEST_REASON, blank=True, help_text="Why staff corrected the run's prices, if they did."
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start"], condition=models.Q(is_current=True), name="one_current_price"
            )
        ]
        indexes = [
            models.Index(fields=["start"]),
            models.Index(fields=["market", "start"]),
            models.Index(
                fields=["market", "stage", "start"],
                condition=models.Q(is_current=True),
                name="prices_by_stage",
            ),
        ]

    @property
    def firmness(self) -> int:
        """The market's own prices outrank any that were imported."""
        return super().firmness + (0 if self.run_id is None else len(Stage))

    @property
    def source(self) -> str:
        if self.correction_reason:
            return "correction"
        return "import" if self.run_id is None else "selection"

    @property
    def five_minute_prices(self) -> list[PricePair]:
        """The hour's twelve pairs in time order, whichever way they arrived."""
        pairs = self.intervals or [(self.capacity_price, self.service_price)] * INTERVALS_PER_HOUR
        return [PricePair(Decimal(capacity), Decimal(service)) for capacity, service in pairs]

    @property
    def interval_starts(self) -> list[datetime]:
        return [self.start + number * INTERVAL for number in range(INTERVALS_PER_HOUR)]

    @classmethod
    def of(cls, pairs: Sequence[PricePair], **details: Any) -> Self:
        """An unsaved hour whose prices are the means of twelve five-minute pairs."""
        capacity, service = mean_of(pairs)
        intervals = [[plain(price) for price in pair] for pair in pairs] if len(set(pairs)) > 1 else None
        return cls(capacity_price=capacity, service_price=service, intervals=intervals, **details)
