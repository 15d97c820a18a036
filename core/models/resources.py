from datetime import date, datetime
from decimal import Decimal

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from core.audience import LEAD_PARTICIPANT, participant_at
from core.models.accounts import Participant, User
from core.models.fields import MegawattField
from core.models.markets import Market
from rules.register import Member
from rules.resources import DispatchMethod, ResourceFacts, ResourceType, Storage

RESOURCE_TYPES = {
    ResourceType.GENERATOR.value: "Generator",
    ResourceType.ATRR.value: "Alternative technology (ATRR)",
    ResourceType.DARD.value: "Dispatchable demand (DARD)",
    ResourceType.DEMAND_RESPONSE.value: "Demand response",
}
DISPATCH_METHODS = {
    DispatchMethod.CON.value: "Conventional (CON)",
    DispatchMethod.ENC.value: "Energy-neutral continuous (ENC)",
    DispatchMethod.ENT.value: "Energy-neutral trinary (ENT)",
}
STORAGE_KINDS = {
    Storage.NONE.value: "Not storage",
    Storage.CONTINUOUS.value: "Continuous storage",
    Storage.OTHER.value: "Other storage",
}
LARGEST_ASSET_ID = 999_999_999


class Resource(models.Model):
    class Status(models.TextChoices):
        PENDING = "pending", "Awaiting approval"
        TEST_ENVIRONMENT = "test_environment", "Test environment"
        QUALIFIED = "qualified", "Qualified"
        REJECTED = "rejected", "Rejected"

    audience = participant_at("lead_participant")

    market = models.ForeignKey(Market, models.PROTECT, related_name="resources")
    asset_id = models.PositiveIntegerField("asset ID", unique=True)
    name = models.CharField(max_length=80)
    type = models.CharField(max_length=20, choices=RESOURCE_TYPES)
    status = models.CharField(max_length=20, choices=Status, default=Status.PENDING)
    status_comment = models.CharField(max_length=300, blank=True, help_text="What staff said in deciding.")
    approved_at = models.DateTimeField(null=True, blank=True, help_text="When it was first approved.")
    lead_participant = models.ForeignKey(Participant, models.PROTECT, related_name="resources")
    pricing_node = models.CharField(max_length=60, blank=True, help_text="Blank means the system price.")
    deadband_mw = MegawattField("deadband (MW)", default=Decimal(1), validators=[MinValueValidator(0)])
    floor_mw = MegawattField("floor (MW)", help_text="The lowest limit that may be offered, such as EcoMin.")
    ceiling_mw = MegawattField(
        "ceiling (MW)", help_text="The highest limit that may be offered, such as EcoMax."
    )
    registered_arr_mw_per_min = MegawattField(
        "registered ARR (MW/min)",
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="The automatic response rate on which eligibility is judged.",
    )
    manual_ramp_mw_per_min = MegawattField(
        "manual ramp rate (MW/min)",
        null=True,
        blank=True,
        validators=[MinValueValidator(0)],
        help_text="How fast it moves off automatic control, as it must to reach its regulating range.",
    )
    is_limited_energy = models.BooleanField(
        "limited-energy generator",
        default=False,
        help_text="While it runs as one it is never assigned, but it may self-schedule.",
    )
    first_dispatch_method = models.CharField(
        "dispatch method", max_length=3, choices=DISPATCH_METHODS, default=DispatchMethod.CON.value
    )
    # A column and not a table, because scoring asks for the method in every hour of every resource.
    later_dispatch_methods = models.JSONField(
        default=dict, blank=True, help_text="Each later method, by the day from which it applies."
    )
    derate_factor = models.DecimalField(
        max_digits=4, decimal_places=3, default=1, validators=[MinValueValidator(0), MaxValueValidator(1)]
    )
    service_factor = models.DecimalField(
        max_digits=6, decimal_places=2, default=10, validators=[MinValueValidator(0)]
    )
    derate_comment = models.CharField(max_length=300, blank=True)
    service_comment = models.CharField(max_length=300, blank=True)
    exclusion_reason = models.CharField(
        max_length=300, blank=True, help_text="If given, it is never selected."
    )
    storage = models.CharField(max_length=12, choices=STORAGE_KINDS, default=Storage.NONE.value)
    is_separately_metered = models.BooleanField(
        "separately metered", default=False, help_text="An ATRR that pays for its own net energy."
    )

    class Meta:
        ordering = ["name"]
        constraints = [
            models.UniqueConstraint(fields=["market", "name"], name="one_resource_of_a_name_in_a_market"),
            models.CheckConstraint(
                condition=models.Q(floor_mw__lt=models.F("ceiling_mw")),
                name="floor_below_ceiling",
                violation_error_message="The floor must be below the ceiling.",
            ),
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("resource", args=[self.pk])

    @property
    def is_approved(self) -> bool:
        return self.status in (self.Status.TEST_ENVIRONMENT, self.Status.QUALIFIED)

    @property
    def is_draft(self) -> bool:
        """Whether it has never been approved, so that nothing in the market depends on its details."""
        return self.approved_at is None and not self.is_approved

    @property
    def details_url(self) -> str:
        return reverse("resource-details", args=[self.pk])

    @property
    def dispatch_method_changes(self) -> list[tuple[date, DispatchMethod]]:
        """Oldest first."""
        changes = self.later_dispatch_methods.items()
        return sorted((date.fromisoformat(since), DispatchMethod(method)) for since, method in changes)

    def dispatch_method_on(self, day: date) -> DispatchMethod:
        begun = [method for since, method in self.dispatch_method_changes if since <= day]
        return begun[-1] if begun else DispatchMethod(self.first_dispatch_method)

    def audited_limit_at(self, instant: datetime) -> "AuditedLimit | None":
        return next((limit for limit in self.audited_limits.all() if limit.effective_at <= instant), None)

    def facts_at(self, instant: datetime) -> ResourceFacts:
        limit = self.audited_limit_at(instant)
        return ResourceFacts(
            ResourceType(self.type),
            self.floor_mw,
            self.ceiling_mw,
            self.deadband_mw,
            audited_capacity_mw=limit.capacity_mw if limit else None,
            audited_arr_mw_per_min=limit.arr_mw_per_min if limit else None,
            storage=Storage(self.storage),
            manual_ramp_mw_per_min=self.manual_ramp_mw_per_min,
            is_limited_energy=self.is_limited_energy,
        )


class Ownership(models.Model):
    """One owner's share. The rows with one effective date are a whole set, and add up to 100%.

    Only a registration that has never been approved may hold a set that falls short.
    """

    audience = participant_at("participant", "resource__lead_participant")

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="ownerships")
    participant = models.ForeignKey(Participant, models.PROTECT, related_name="ownerships")
    effective_date = models.DateField()
    share_percent = models.DecimalField(max_digits=7, decimal_places=4)

    class Meta:
        ordering = ["-effective_date", "participant_id"]
        constraints = [
            models.UniqueConstraint(
                fields=["resource", "effective_date", "participant"], name="one_share_for_each_owner"
            )
        ]

    def __str__(self) -> str:
        return f"{self.participant}: {self.share_percent}%"


class SubResource(models.Model):
    """One small device or site in an aggregate. The aggregate is offered and dispatched as one."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="sub_resources")
    name = models.CharField(max_length=80)
    capacity_mw = MegawattField("capacity (MW)")
    is_in_control_area = models.BooleanField()
    is_metered = models.BooleanField()

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["resource", "name"], name="one_sub_resource_of_a_name")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def member(self) -> Member:
        return Member(self.name, self.capacity_mw, self.is_in_control_area, self.is_metered)


class Attestation(models.Model):
    """Staff's record that a resource meets one item of the eligibility checklist."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="attestations")
    code = models.CharField(max_length=40)
    recorded_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    recorded_at = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["resource", "code"], name="one_attestation_of_an_item")
        ]

    def __str__(self) -> str:
        return f"{self.resource}: {self.code}"


class AuditedLimit(models.Model):
    """What an audit allows a resource to offer, until the next one. No value means no limit."""

    audience = LEAD_PARTICIPANT

    resource = models.ForeignKey(Resource, models.PROTECT, related_name="audited_limits")
    effective_at = models.DateTimeField()
    capacity_mw = MegawattField(null=True)
    arr_mw_per_min = MegawattField(null=True)

    class Meta:
        ordering = ["-effective_at", "-id"]

    def __str__(self) -> str:
        return f"Audited limits of {self.resource}"
