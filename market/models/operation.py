"""How staff steer and oversee selection."""

from django.core.validators import MaxValueValidator
from django.db import models

from core.audience import LEAD_PARTICIPANT, OPERATOR_ONLY
from core.models import Market, Resource, User
from core.models.fields import MegawattField, MoneyField
from rules.selection import UnitState


class Instruction(models.Model):
    """Steering for a run of hours. Where two of a kind overlap, the later one counts."""

    class Kind(models.TextChoices):
        FORCE_IN = "force_in", "Force in"
        FORCE_OUT = "force_out", "Force out"
        COST_ADDER = "cost_adder", "Production-cost adder"
        MINIMUM_ARR = "minimum_arr", "Minimum total ARR"

    class Reason(models.TextChoices):
        TRANSMISSION_CONSTRAINT = "transmission_constraint", "Transmission constraint"
        PLANNED_SHUTDOWN = "planned_shutdown", "Planned shutdown"
        NOT_DISPATCHABLE = "not_dispatchable", "Not dispatchable"
        BAD_TELEMETRY = "bad_telemetry", "Bad telemetry"
        RELIABILITY = "reliability", "Reliability"

    FORCING = (Kind.FORCE_IN, Kind.FORCE_OUT)

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="instructions")
    kind = models.CharField(max_length=12, choices=Kind)
    resource = models.ForeignKey(Resource, models.PROTECT, null=True, blank=True, related_name="+")
    start = models.DateTimeField()
    end = models.DateTimeField()
    amount = MoneyField(null=True, blank=True, help_text="$ an hour for an adder, and MW/min for a minimum.")
    reason = models.CharField(max_length=30, choices=Reason, blank=True)
    note = models.CharField(max_length=300, blank=True, help_text="Participants do not see this.")
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    issued_at = models.DateTimeField()
    withdrawn_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["market", "end"])]

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.resource}" if self.resource else self.get_kind_display()


class UnitReport(models.Model):
    """How staff found a generator in one hour, where that decides its eligibility. The latest counts."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+")
    start = models.DateTimeField()
    is_dispatched = models.BooleanField("dispatched for energy", default=True)
    has_sound_telemetry = models.BooleanField("telemetry is sound", default=True)
    output_mw = MegawattField(
        "output (MW)", null=True, blank=True, help_text="Leave it out to go by the energy offer."
    )
    reported_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    reported_at = models.DateTimeField()

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["resource", "start"])]

    def __str__(self) -> str:
        return f"State of {self.resource} at {self.start}"

    @property
    def state(self) -> UnitState:
        return UnitState(self.is_dispatched, self.has_sound_telemetry, self.output_mw)


class SelectionSettings(models.Model):
    """A market's switches. A market without a row has the defaults."""

    SWITCHES = (
        *("reselects", "warning_hours", "catch_up_hours"),
        *("shows_break_even", "allows_what_if", "what_ifs_a_day"),
    )

    audience = OPERATOR_ONLY

    market = models.OneToOneField(Market, models.PROTECT, related_name="+")
    reselects = models.BooleanField(
        "reselect within the hour", default=True, help_text="When a resource drops out, or is forced in."
    )
    warning_hours = models.PositiveSmallIntegerField(
        "hours of warning",
        default=3,
        validators=[MaxValueValidator(48)],
        help_text="How far ahead to look for missing inputs.",
    )
    catch_up_hours = models.PositiveSmallIntegerField(
        "hours to catch up",
        default=72,
        validators=[MaxValueValidator(168)],
        help_text="How far back to select the hours that were missed.",
    )
    shows_break_even = models.BooleanField(
        "show break-even prices", default=True, help_text="To participants, once the hour has ended."
    )
    allows_what_if = models.BooleanField(
        "allow what-ifs", default=True, help_text="Repeated probing can reveal the supply curve."
    )
    what_ifs_a_day = models.PositiveSmallIntegerField(
        "what-ifs a day",
        default=20,
        validators=[MaxValueValidator(1000)],
        help_text="For each participant, in any 24 hours.",
    )
    watched_from = models.DateTimeField(
        null=True, editable=False, help_text="The schedule has dealt with every hour before this one."
    )

    def __str__(self) -> str:
        return f"Selection settings of {self.market}"


class InputAlert(models.Model):
    """An input that some hours cannot be selected without. It is open until none of them lacks it."""

    REQUIREMENT = "the requirement"

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="input_alerts")
    missing = models.CharField(max_length=100)
    first_start = models.DateTimeField(help_text="The first hour that lacks it.")
    hours = models.PositiveSmallIntegerField()
    raised_at = models.DateTimeField()
    resolved_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["first_start", "id"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "missing"], condition=models.Q(resolved_at=None), name="one_open_alert"
            )
        ]

    def __str__(self) -> str:
        return f"Selection lacks {self.missing}"
