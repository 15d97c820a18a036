"""What staff tell the dispatch about the system: its load, which units are on line, and when to run."""

from decimal import Decimal
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY, participant_at
from core.models import Market, Participant, Resource
from core.models.fields import MegawattField
from reserves.models.network import REST_OF_SYSTEM, SYSTEM, Bus, Zone
from rules.reserves.dispatch.case import Requirements
from rules.reserves.dispatch.resources import MOST_MW


class Load(models.Model):
    """One hour's load at a bus, in a zone, outside every zone, or in the whole system."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="+")
    start = models.DateTimeField()
    bus = models.ForeignKey(Bus, models.CASCADE, null=True, related_name="+")
    zone = models.ForeignKey(Zone, models.PROTECT, null=True, related_name="+")
    is_rest_of_system = models.BooleanField(default=False)
    intervals = models.JSONField(help_text="Twelve values in MW, with null where none was given.")
    recorded_at = models.DateTimeField()

    class Meta:
        indexes = [models.Index(fields=["market", "start"]), models.Index(fields=["start"])]

    def __str__(self) -> str:
        return f"Load of {self.place} at {self.start}"

    @property
    def place(self) -> str:
        return str(self.bus or self.zone or (REST_OF_SYSTEM if self.is_rest_of_system else SYSTEM))

    @property
    def loads_mw(self) -> list[Decimal | None]:
        return [None if value is None else Decimal(value) for value in self.intervals]


class UnitStatus(models.Model):
    """A unit's status from `start` until its next. A unit that has never had one takes no part."""

    class Status(models.TextChoices):
        ON_LINE = "on_line", "On line"
        OFF_LINE = "off_line", "Off line"
        UNAVAILABLE = "unavailable", "Unavailable"

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="unit_statuses", db_index=False)
    start = models.DateTimeField()
    status = models.CharField(max_length=12, choices=Status)
    recorded_at = models.DateTimeField()

    class Meta:
        verbose_name_plural = "unit statuses"
        constraints = [models.UniqueConstraint(fields=["resource", "start"], name="one_status_at_a_time")]
        indexes = [models.Index(fields=["start"])]

    def __str__(self) -> str:
        return f"{self.resource} is {self.get_status_display().lower()} from {self.start}"


class ZoneShare(models.Model):
    """How much of a participant's load lies in a zone, from a day on. It decides who pays for the zone."""

    audience = participant_at("participant")

    zone = models.ForeignKey(Zone, models.PROTECT, related_name="shares")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    effective_date = models.DateField()
    share_percent = models.DecimalField(
        max_digits=7, decimal_places=4, validators=[MinValueValidator(0), MaxValueValidator(100)]
    )

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["zone", "participant", "effective_date"], name="one_share_of_a_zone_on_a_day"
            )
        ]

    def __str__(self) -> str:
        return f"{self.share_percent}% of {self.participant} in {self.zone}"


def _fixed_requirement(name: str, otherwise: str) -> "MegawattField[Any, Any]":
    return MegawattField(
        f"fixed {name} requirement (MW)",
        null=True,
        blank=True,
        validators=[MinValueValidator(0), MaxValueValidator(MOST_MW)],
        help_text=f"Left empty, it is {otherwise}.",
    )


class DispatchSettings(models.Model):
    SWITCHES = ("runs_by_itself", "feeds_regulation", "spinning_mw", "ten_minute_mw", "thirty_minute_mw")

    audience = OPERATOR_ONLY

    market = models.OneToOneField(Market, models.PROTECT, related_name="+")
    runs_by_itself = models.BooleanField(
        "dispatch every five minutes", default=True, help_text="Off, it runs only when staff ask."
    )
    feeds_regulation = models.BooleanField(
        "use its LMPs for regulation",
        default=False,
        help_text="They become the energy prices from which regulation’s opportunity costs are worked.",
    )
    spinning_mw = _fixed_requirement("ten-minute spinning", "a share of the ten-minute requirement")
    ten_minute_mw = _fixed_requirement("ten-minute", "sized from the largest contingency")
    thirty_minute_mw = _fixed_requirement(
        "thirty-minute", "the ten-minute requirement and a share of the second largest contingency"
    )
    watched_from = models.DateTimeField(
        null=True, blank=True, help_text="The first interval that the schedule has yet to dispatch."
    )

    class Meta:
        verbose_name_plural = "dispatch settings"

    def __str__(self) -> str:
        return f"Dispatch settings of {self.market}"

    @property
    def requirements(self) -> Requirements:
        fixed_mw = (self.spinning_mw, self.ten_minute_mw, self.thirty_minute_mw)
        return Requirements(*(None if mw is None else float(mw) for mw in fixed_mw))
