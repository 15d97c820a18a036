from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT
from core.models import Market, Resource, User
from core.models.fields import MegawattField
from rules.money import plain
from rules.offers import Physical
from rules.self_scheduling import Approval, Ask

ASKS = {Ask.START.value: "Start", Ask.CHANGE.value: "Change", Ask.STOP.value: "Stop"}


class SelfScheduleRequest(models.Model):
    """A trader's request to start, change or stop self-scheduling, and what staff made of it.

    An approved start or change holds from `effective_at` until the resource's next approved request.
    """

    class Status(models.TextChoices):
        PENDING = "pending", "Awaiting staff"
        APPROVED = "approved", "Approved"
        REFUSED = "refused", "Refused"
        WITHDRAWN = "withdrawn", "Withdrawn"

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="self_schedule_requests")
    ask = models.CharField(max_length=6, choices=ASKS)
    arr_mw_per_min = MegawattField(null=True, blank=True, help_text="A stop has no rate and no limits.")
    high_limit_mw = MegawattField(null=True, blank=True)
    low_limit_mw = MegawattField(null=True, blank=True)
    limitation = models.CharField(
        max_length=300, blank=True, help_text="The physical limitation that calls for it, if there is one."
    )
    requested_by = models.ForeignKey(User, models.PROTECT, null=True, blank=True, related_name="+")
    requested_at = models.DateTimeField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PENDING)
    answer = models.CharField(max_length=300, blank=True, help_text="What staff said in deciding.")
    closed_at = models.DateTimeField(null=True, blank=True, help_text="When it was decided or withdrawn.")
    effective_at = models.DateTimeField(null=True, blank=True, help_text="Only an approved request has it.")

    class Meta:
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["resource"], condition=models.Q(status="pending"), name="one_pending_self_schedule"
            )
        ]

    def __str__(self) -> str:
        return f"Self-schedule request {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("self-schedule", args=[self.pk])

    @property
    def market(self) -> Market:
        return self.resource.market

    @property
    def is_pending(self) -> bool:
        return self.status == self.Status.PENDING

    @property
    def limits(self) -> Physical | None:
        """What the resource regulates on while this request holds. A stop has none."""
        if self.arr_mw_per_min is None or self.high_limit_mw is None or self.low_limit_mw is None:
            return None
        return Physical(True, self.arr_mw_per_min, self.high_limit_mw, self.low_limit_mw)

    @property
    def purpose(self) -> str:
        """What is asked, in words that follow “asks”."""
        if (limits := self.limits) is None:
            return "to stop self-scheduling"
        verb = "to self-schedule" if self.ask == Ask.START else "to change its self-schedule to"
        return f"{verb} {plain(limits.capacity_mw)} MW"

    @property
    def approval(self) -> Approval | None:
        return Approval(Ask(self.ask), self.effective_at) if self.effective_at else None
