"""What a participant may learn about an hour once it has ended. Both are worked from the opening run."""

from django.db import models

from core.audience import LEAD_PARTICIPANT, participant_at
from core.models import Participant, Resource, User
from core.models.fields import MoneyField, RateField
from market.models.selection import SelectionRun
from offers.models import TermsColumns


class BreakEven(models.Model):
    """It costs a solve, so it is worked out when first asked for, and kept."""

    class Verdict(models.TextChoices):
        BELOW_PRICE = "below_price", "It wins with a capacity offer below this price"
        TIE_AT_ZERO = "tie_at_zero", "It wins only with a capacity offer of $0"
        ANY_PRICE = "any_price", "It wins with any capacity offer below the cap"
        NO_PRICE = "no_price", "It loses even with a capacity offer of $0"
        NOT_COMPETING = "not_competing", "Its price had no part in the decision"

    audience = LEAD_PARTICIPANT

    run = models.ForeignKey(SelectionRun, models.PROTECT, related_name="+")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+")
    verdict = models.CharField(max_length=15, choices=Verdict)
    capacity_price = MoneyField(null=True, help_text="$/MW, with the ITO part.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["run", "resource"], name="one_break_even_in_a_run")]

    def __str__(self) -> str:
        return f"Break-even price of {self.resource}"


class WhatIf(TermsColumns):
    """An offer that was tried after the hour. The rows are also the count behind the daily limit.

    The prices that it would have led to are not kept: a service price is some rival's offer.
    """

    audience = participant_at("participant")

    run = models.ForeignKey(SelectionRun, models.PROTECT, related_name="+")
    resource = models.ForeignKey(Resource, models.PROTECT, related_name="what_ifs")
    start = models.DateTimeField()
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+")
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    tried_at = models.DateTimeField()
    is_selected = models.BooleanField()
    adjusted_capacity_mw = RateField(help_text="What would have been awarded.")
    revenue = MoneyField(help_text="For a whole hour of expected service, at a perfect score.")
    cost = MoneyField(help_text="Of the award, as offered, with the opportunity cost.")

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["participant", "tried_at"])]

    def __str__(self) -> str:
        return f"What-if {self.pk}"
