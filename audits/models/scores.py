from decimal import Decimal

from django.db import models
from django.urls import reverse

from audits import codec
from audits.models.carries import CarryField
from core.audience import LEAD_PARTICIPANT
from core.models import Market, Resource
from core.models.fields import MegawattField, RateField
from core.models.resources import DISPATCH_METHODS
from rules.intervals import IntervalScore, unpack_intervals
from rules.money import rounded
from rules.resources import DispatchMethod, Signal, capacity_mw
from rules.scoring import Capability
from rules.settlement import Performance
from rules.telemetry import Readings
from rules.three_part import Part


class Source(models.TextChoices):
    """Staff's telemetry is official. A participant's own gives a shadow score, which is never paid on."""

    OFFICIAL = "official"
    SHADOW = "shadow"


# An hour with no readings of its own is scored on the few seconds that the hour before reaches into it.
# That says nothing about the hour, so it is neither ranked nor taken as the telemetry that pay waits for.
HAS_READINGS = models.Q(telemetry__isnull=False)

ON_RECORD = models.Q(source=Source.OFFICIAL, is_current=True, seconds__gt=0) & HAS_READINGS
"""The scores that make up a resource's track record."""


class TelemetryHour(models.Model):
    """One resource-hour of readings, compressed. A version that was scored is kept when it is replaced."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="telemetry")
    source = models.CharField(max_length=10, choices=Source)
    start = models.DateTimeField()
    data = models.BinaryField()
    is_current = models.BooleanField(default=True)
    awaits_scoring = models.BooleanField(default=True)
    lacks_offer = models.BooleanField(default=False, help_text="It regulated with no offer to be scored by.")
    recorded_at = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["resource", "source", "start"],
                condition=models.Q(is_current=True),
                name="one_current_hour",
            )
        ]
        indexes = [
            models.Index(fields=["start"], condition=models.Q(awaits_scoring=True), name="unscored_hours"),
            models.Index(fields=["resource"], condition=models.Q(lacks_offer=True), name="offerless_hours"),
        ]

    def __str__(self) -> str:
        return f"Telemetry at {self.start}"

    @property
    def readings(self) -> Readings:
        return codec.unpack(bytes(self.data))


class Score(models.Model):
    """An hour's performance, with all that is needed to draw it again. Rescoring adds a row."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="scores", db_index=False)
    source = models.CharField(max_length=10, choices=Source)
    start = models.DateTimeField()
    is_current = models.BooleanField(default=True)
    recorded_at = models.DateTimeField()

    # An hour's first ticks may take a reading from the hour before, even if it has none of its own.
    telemetry = models.ForeignKey(TelemetryHour, models.PROTECT, null=True, related_name="scores")
    earlier_telemetry = models.ForeignKey(
        TelemetryHour, models.PROTECT, null=True, related_name="next_scores"
    )
    # Set only under rules whose score reads on into the next hour.
    later_telemetry = models.ForeignKey(
        TelemetryHour, models.PROTECT, null=True, related_name="previous_scores"
    )
    more_followed = models.BooleanField(default=True, help_text="Still later hours had telemetry by then.")
    arr_mw_per_min = MegawattField(null=True)
    high_limit_mw = MegawattField(null=True)
    low_limit_mw = MegawattField(null=True)
    dispatch_method = models.CharField(max_length=3, choices=DISPATCH_METHODS)
    signal = models.CharField(max_length=4, blank=True, help_text="In a market that sends two.")
    carry_in = CarryField(null=True, help_text="The state that the hour before left, if it is known.")
    carry_out = CarryField(null=True, help_text="The state that the next hour starts from.")

    score = RateField(null=True, help_text="From 0 to 1. Empty off regulation, or if the rules give none.")
    correlation = RateField(null=True, help_text="With the next two, the parts of a three-part score.")
    delay = RateField(null=True)
    precision = RateField(null=True)
    mileage_mw = MegawattField()
    seconds = models.PositiveSmallIntegerField(help_text="On regulation.")
    performing_seconds = models.PositiveSmallIntegerField(help_text="On regulation, before any failure.")
    coverage = RateField(help_text="The share of the hour that had telemetry.")
    failed_at = models.DateTimeField(null=True)
    mean_perfect_mw = MegawattField(null=True)
    net_energy_mwh = RateField()
    packed_intervals = models.BinaryField(default=b"")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["resource", "source", "start"],
                condition=models.Q(is_current=True),
                name="one_current_score",
            )
        ]
        indexes = [
            models.Index(fields=["start"]),
            models.Index(fields=["resource", "start"]),
            # All that a track record adds up. Without it, PostgreSQL reads every resource's month for one's.
            models.Index(
                fields=[
                    *("resource", "start", "arr_mw_per_min", "high_limit_mw", "low_limit_mw"),
                    *("seconds", "performing_seconds", "score", "mileage_mw"),
                ],
                condition=ON_RECORD,
                name="track_records",
            ),
        ]

    def __str__(self) -> str:
        return f"Score of {self.resource} at {self.start}"

    def get_absolute_url(self) -> str:
        return reverse("resource-hour", args=[self.resource_id, self.start], query={"score": self.pk})

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def percent(self) -> Decimal | None:
        return None if self.score is None else self.score * 100

    @property
    def part_percents(self) -> dict[str, Decimal]:
        return {part.value: 100 * value for part in Part if (value := getattr(self, part)) is not None}

    @property
    def shade(self) -> str:
        """The score's step on the calendar's scale."""
        if self.failed_at:
            return "failed"
        shown = rounded(100 if self.percent is None else self.percent, 0)
        return next(f"from-{step}" for step in (98, 95, 90, 80, 0) if shown >= step)

    @property
    def coverage_percent(self) -> Decimal:
        return self.coverage * 100

    @property
    def minutes(self) -> float:
        return self.seconds / 60

    @property
    def intervals(self) -> list[IntervalScore]:
        """The hour's twelve five-minute intervals, in order."""
        return unpack_intervals(self.start, bytes(self.packed_intervals))

    @property
    def capacity_mw(self) -> Decimal:
        """As offered, before any derate."""
        if self.arr_mw_per_min is None or self.high_limit_mw is None or self.low_limit_mw is None:
            return Decimal(0)
        return capacity_mw(self.arr_mw_per_min, self.high_limit_mw, self.low_limit_mw)

    @property
    def capability(self) -> Capability | None:
        if self.arr_mw_per_min is None or self.high_limit_mw is None or self.low_limit_mw is None:
            return None
        limits = float(self.arr_mw_per_min), float(self.high_limit_mw), float(self.low_limit_mw)
        return Capability(
            *limits, DispatchMethod(self.dispatch_method), Signal(self.signal) if self.signal else None
        )

    @property
    def performance(self) -> Performance:
        return Performance(self.seconds, self.mileage_mw, self.score or Decimal(0))
