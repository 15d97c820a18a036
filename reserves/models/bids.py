"""What participants put into the dispatch by the hour. A change is a new row, and the old one is kept."""

from django.db import models

from core.audience import LEAD_PARTICIPANT, participant_at
from core.models import Market, Participant, Resource, User
from core.models.fields import MegawattField, MoneyField
from reserves.models.network import LONGEST_NAME, Bus


class HourlyBid(models.Model):
    market = models.ForeignKey(Market, models.PROTECT, related_name="+")
    start = models.DateTimeField()
    bus = models.ForeignKey(Bus, models.SET_NULL, null=True, blank=True, related_name="+")
    price = MoneyField(help_text="$/MWh.")
    is_current = models.BooleanField(default=True, help_text="It has been neither replaced nor withdrawn.")
    user = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    submitted_at = models.DateTimeField()

    class Meta:
        abstract = True


class DemandBlock(HourlyBid):
    """An offer to cut load for a whole hour. The hour's first dispatch decides how much of it is taken."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="+", db_index=False)
    reduction_mw = MegawattField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start", "resource"],
                condition=models.Q(is_current=True),
                name="one_current_demand_block",
            )
        ]
        indexes = [models.Index(fields=["start"]), models.Index(fields=["resource", "start"])]

    def __str__(self) -> str:
        return self.resource.name

    @property
    def participant(self) -> Participant:
        return self.resource.lead_participant


class Transaction(HourlyBid):
    """An hour of an external transaction, which the dispatch may move within its flexible range."""

    audience = participant_at("participant")

    participant = models.ForeignKey(Participant, models.PROTECT, related_name="+", db_index=False)
    name = models.CharField(max_length=LONGEST_NAME)
    scheduled_mw = MegawattField(help_text="An import, or below 0 an export.")
    flexible_mw = MegawattField(help_text="How far it may be moved each way. It never changes direction.")

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["market", "start", "participant", "name"],
                condition=models.Q(is_current=True),
                name="one_current_transaction",
            )
        ]
        indexes = [models.Index(fields=["start"]), models.Index(fields=["participant", "start"])]

    def __str__(self) -> str:
        return self.name
