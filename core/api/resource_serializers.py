from typing import Any

from django.utils import timezone
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from core.api.fields import DayField, MarketField, VisibleField
from core.models import Ownership, Participant, Resource, SubResource
from core.models.resources import DISPATCH_METHODS, LARGEST_ASSET_ID
from core.services.registration import DETAILS
from core.services.resources import LONGEST_COMMENT, MOST_SUB_RESOURCES

_METHODS = list(DISPATCH_METHODS.items())
_MOST_OWNERS = 100


class DispatchMethodChangeSerializer(serializers.Serializer):
    method = serializers.ChoiceField(_METHODS)
    effective_date = DayField(required=False, help_text="The earliest that notice allows, unless given.")


class ResourceSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    dispatch_method = serializers.SerializerMethodField(help_text="Today's.")
    dispatch_method_changes = serializers.SerializerMethodField()

    class Meta:
        model = Resource
        fields = [
            *("id", "market", "lead_participant", *DETAILS, "dispatch_method", "dispatch_method_changes"),
            *("status", "status_comment", "approved_at", "exclusion_reason"),
            *("derate_factor", "derate_comment", "service_factor", "service_comment"),
        ]
        read_only_fields = fields

    @extend_schema_field(serializers.ChoiceField(_METHODS))
    def get_dispatch_method(self, resource: Resource) -> str:
        return resource.dispatch_method_on(resource.market.day_of(timezone.now())).value

    @extend_schema_field(DispatchMethodChangeSerializer(many=True))
    def get_dispatch_method_changes(self, resource: Resource) -> list[dict[str, Any]]:
        changes = resource.dispatch_method_changes
        return [{"method": method.value, "effective_date": since} for since, method in changes]


class ResourceDetailsSerializer(serializers.ModelSerializer):
    """Limits are output, so a demand's floor and ceiling are minus its most and its least consumption."""

    asset_id = serializers.IntegerField(
        min_value=1, max_value=LARGEST_ASSET_ID, required=False, help_text="The next free one, unless given."
    )

    class Meta:
        model = Resource
        fields = list(DETAILS)


class RegistrationSerializer(ResourceDetailsSerializer):
    market = MarketField()
    lead_participant = VisibleField(
        queryset=Participant.objects.all(),
        required=False,
        help_text="Yours, unless given. Staff must give it.",
    )

    class Meta(ResourceDetailsSerializer.Meta):
        fields = ["market", "lead_participant", *DETAILS]
        validators: list[Any] = []  # The service checks the name, in any mix of capitals.

    def validate(self, given: dict[str, Any]) -> dict[str, Any]:
        if given.setdefault("lead_participant", self.context["request"].user.participant) is None:
            raise serializers.ValidationError({"lead_participant": "Name the lead participant."}, "required")
        return given


class ChecklistItemSerializer(serializers.Serializer):
    code = serializers.CharField()
    requirement = serializers.CharField()
    is_met = serializers.BooleanField()
    finding = serializers.CharField()
    is_attested = serializers.BooleanField(help_text="Staff record it. Otherwise it is worked out.")


class ChecklistSerializer(serializers.Serializer):
    is_eligible = serializers.BooleanField()
    checks = ChecklistItemSerializer(many=True)


class AttestationsSerializer(serializers.Serializer):
    items = serializers.DictField(child=serializers.BooleanField(), help_text="Whether each is met, by code.")


class ResourceRejectionSerializer(serializers.Serializer):
    comment = serializers.CharField(max_length=LONGEST_COMMENT)


class ResourceApprovalSerializer(serializers.Serializer):
    has_history = serializers.BooleanField(default=False, help_text="It has regulated before.")
    sustains_an_hour = serializers.BooleanField(default=False)
    comment = serializers.CharField(max_length=LONGEST_COMMENT, default="", allow_blank=True)


class ResourceFactorsSerializer(serializers.Serializer):
    derate_factor = serializers.DecimalField(4, 3, required=False)
    service_factor = serializers.DecimalField(6, 2, required=False)
    comment = serializers.CharField(max_length=LONGEST_COMMENT)


class ResourceExclusionSerializer(serializers.Serializer):
    reason = serializers.CharField(max_length=LONGEST_COMMENT, allow_blank=True, help_text="Blank lifts it.")


class OwnerShareSerializer(serializers.Serializer):
    participant = serializers.SlugField(max_length=20, help_text="The owner's code.")
    share_percent = serializers.DecimalField(7, 4)


class OwnersSerializer(serializers.Serializer):
    effective_date = DayField()
    owners = serializers.ListField(child=OwnerShareSerializer(), max_length=_MOST_OWNERS)


class OwnershipSerializer(serializers.ModelSerializer):
    resource_name = serializers.CharField(source="resource.name")
    participant_code = serializers.CharField(source="participant.code")

    class Meta:
        model = Ownership
        fields = [
            *("id", "resource", "resource_name", "participant", "participant_code"),
            *("effective_date", "share_percent"),
        ]


class SubResourceSerializer(serializers.ModelSerializer):
    class Meta:
        model = SubResource
        fields = ["id", "resource", "name", "capacity_mw", "is_in_control_area", "is_metered"]
        read_only_fields = ["resource"]
        validators: list[Any] = []  # The whole list is replaced, so the service checks its names.


class SubResourcesSerializer(serializers.Serializer):
    sub_resources = serializers.ListField(child=SubResourceSerializer(), max_length=MOST_SUB_RESOURCES)
