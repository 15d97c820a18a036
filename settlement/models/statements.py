"""What is issued. Each row copies the names and values that it shows, and only `is_current` ever changes."""

import zlib
from collections.abc import Sequence
from datetime import datetime
from decimal import Decimal
from functools import cached_property

import msgspec
from django.db import models
from django.urls import reverse

from audits.models import Score
from core.audience import OPERATOR_ONLY, participant_at
from core.models import Market, Participant, Resource, User
from core.models.fields import MoneyField
from market.models import Award
from offers.models import OfferVersion
from rules.settlement import LineKind, Working
from settlement.records import Imprint, Revision, Subtotal


class Issued(models.Model):
    version = models.PositiveIntegerField()
    is_current = models.BooleanField(default=True)
    is_final = models.BooleanField(help_text="Whether every input was final. If not, it is preliminary.")
    issued_at = models.DateTimeField()

    class Meta:
        abstract = True

    @property
    def stage(self) -> str:
        return "final" if self.is_final else "preliminary"


class Settlement(Issued):
    """One settling of one operating day. Settling again with other inputs makes a new version."""

    audience = OPERATOR_ONLY

    market = models.ForeignKey(Market, models.PROTECT, related_name="settlements")
    operating_date = models.DateField()
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    stored_imprint = models.JSONField()
    awaited = models.JSONField(help_text="The inputs that were not yet final.")
    digest = models.CharField(max_length=64, help_text="Equal for equal inputs and results.")
    marks = models.JSONField(help_text="The state of the inputs when they were last found to agree with it.")
    was_found_changed = models.BooleanField(default=False, help_text="By the schedule, when it last looked.")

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

    @cached_property
    def imprint(self) -> Imprint:
        return msgspec.convert(self.stored_imprint, Imprint)


class Worksheet(models.Model):
    """How an hour's amounts were worked, for one resource or for the market.

    A resource's shows its offer, so of the participants only its lead at the time may read it.
    """

    audience = participant_at("lead_participant")

    settlement = models.ForeignKey(Settlement, models.PROTECT, related_name="worksheets")
    start = models.DateTimeField()
    resource = models.ForeignKey(
        Resource, models.PROTECT, null=True, related_name="worksheets", db_index=False
    )
    subject = models.CharField(
        max_length=60,
        blank=True,
        help_text="Tells it from the hour's others about the resource, or about none.",
    )
    lead_participant = models.ForeignKey(
        Participant, models.PROTECT, null=True, related_name="+", db_index=False
    )
    award = models.ForeignKey(Award, models.PROTECT, null=True, related_name="+")
    offer_version = models.ForeignKey(OfferVersion, models.PROTECT, null=True, related_name="+")
    score = models.ForeignKey(Score, models.PROTECT, null=True, related_name="worksheets")
    remark = models.TextField(blank=True, help_text="What is unusual about the hour.")
    fingerprints = models.JSONField(help_text="Of each kind of input, from which a change's cause is told.")
    packed_workings = models.BinaryField()

    class Meta:
        indexes = [models.Index(fields=[owner, "start"]) for owner in ("resource", "lead_participant")]

    def __str__(self) -> str:
        return f"Worksheet {self.pk}"

    @staticmethod
    def pack(workings: Sequence[Working]) -> bytes:
        """Compressed, because twelve intervals repeat the same formulas."""
        return zlib.compress(msgspec.json.encode(workings), 1)

    @cached_property
    def workings(self) -> list[Working]:
        return msgspec.json.decode(zlib.decompress(self.packed_workings), type=list[Working])


class ParticipantTotals(Issued):
    audience = participant_at("participant")

    participant_name = models.CharField(max_length=120)
    participant_code = models.CharField(max_length=20)
    credits = MoneyField()
    charges = MoneyField(help_text="As a positive amount.")
    stored_subtotals = models.JSONField()

    class Meta:
        abstract = True

    @property
    def net(self) -> Decimal:
        return self.credits - self.charges

    @cached_property
    def subtotals(self) -> list[Subtotal]:
        return msgspec.convert(self.stored_subtotals, list[Subtotal])


class Statement(ParticipantTotals):
    """What a participant is paid and charged for a day."""

    market = models.ForeignKey(Market, models.PROTECT, related_name="statements")
    settlement = models.ForeignKey(Settlement, models.PROTECT, related_name="statements")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="statements")
    operating_date = models.DateField()
    stored_revisions = models.JSONField()

    class Meta:
        ordering = ["-operating_date", "participant_name", "-version"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "operating_date", "participant", "version"], name="numbered_statements"
            )
        ]

    def __str__(self) -> str:
        return f"Statement {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("statement", args=[self.pk])

    @property
    def imprint(self) -> Imprint:
        return self.settlement.imprint

    @cached_property
    def revisions(self) -> list[Revision]:
        return msgspec.convert(self.stored_revisions, list[Revision])


class MonthlyStatement(ParticipantTotals):
    """The sum of a participant's daily statements, in the versions that were current when it was issued."""

    market = models.ForeignKey(Market, models.PROTECT, related_name="monthly_statements")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="monthly_statements")
    month = models.DateField(help_text="Its first day.")
    days = models.ManyToManyField(Statement, related_name="months")
    stored_imprint = models.JSONField()

    class Meta:
        ordering = ["-month", "participant_name", "-version"]
        constraints = [
            models.UniqueConstraint(
                fields=["market", "month", "participant", "version"], name="numbered_monthly_statements"
            )
        ]

    def __str__(self) -> str:
        return f"Monthly statement {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("monthly-statement", args=[self.pk])

    @cached_property
    def imprint(self) -> Imprint:
        return msgspec.convert(self.stored_imprint, Imprint)


class Line(models.Model):
    """One amount of a statement. It is positive if it is paid to the participant."""

    audience = participant_at("statement__participant")

    statement = models.ForeignKey(Statement, models.PROTECT, related_name="lines")
    # Lines are many, and are only ever looked up by their statement.
    worksheet = models.ForeignKey(Worksheet, models.PROTECT, related_name="lines", db_index=False)
    resource = models.ForeignKey(Resource, models.PROTECT, null=True, related_name="+", db_index=False)
    resource_name = models.CharField(
        max_length=120, blank=True, help_text="With no resource, what it is about. Blank for all load."
    )
    start = models.DateTimeField()
    kind = models.CharField(max_length=40, help_text="One of the rulebook's kinds, such as `make_whole`.")
    whole_amount = MoneyField(help_text="What was shared out: the resource's credit, or the hour's pool.")
    weight = models.DecimalField(
        max_digits=19, decimal_places=4, help_text="Percent owned, MWh of load or MW."
    )
    total_weight = models.DecimalField(max_digits=19, decimal_places=4)
    note = models.TextField(blank=True, help_text="How the weight came about, where that is not plain.")
    amount = MoneyField()

    class Meta:
        ordering = ["start", "id"]

    def __str__(self) -> str:
        return f"Line {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("statement-line", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.statement.market

    @property
    def key(self) -> tuple[datetime, int | str, str]:
        """What tells it from the other lines of its statement."""
        return self.start, self.resource_id or self.resource_name, self.kind

    @property
    def is_shared(self) -> bool:
        return self.weight != self.total_weight

    @property
    def line_kind(self) -> LineKind:
        return self.statement.imprint.kind(self.kind)
