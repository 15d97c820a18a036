from typing import cast

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, Routes
from core.api.fields import (
    CurrentFilter,
    DailyFilters,
    DayField,
    HourField,
    MarketField,
    ResourceHourFilters,
    VisibleField,
)
from core.models import Resource, User
from reserves.api.shapes import MarketDaySerializer, asked_day, megawatts, price
from reserves.models import Activation, Assignment, FuelIndex, UnitStatus
from reserves.queries.delivery import ForwardDay, forward_day_seen_by
from reserves.services.delivery_facts import record_activation, record_fuel_index
from rules.reserves.forward.delivery import Limit


class ForwardHoldingSerializer(serializers.Serializer):
    id = serializers.CharField()
    start = HourField()
    participant = serializers.IntegerField(source="participant.pk")
    zone = serializers.IntegerField(source="zone.pk", allow_null=True)
    product = serializers.CharField(source="delivery.product")
    obligation_mw = megawatts(source="delivery.obligation_mw", help_text="After trades.")
    assigned_mw = megawatts(source="delivery.assigned_mw")
    delivered_mw = megawatts(source="delivery.delivered_mw")
    stand_in_mw = megawatts(
        source="delivery.stand_in_mw", help_text="The spare TMNSR that is in delivered TMOR."
    )
    short_mw = megawatts(source="delivery.short_mw")
    not_produced_mw = megawatts(
        source="delivery.not_produced_mw", help_text="Forward MW that were called and not produced."
    )


class ForwardResourceHourSerializer(serializers.Serializer):
    id = serializers.CharField()
    start = HourField()
    resource = serializers.IntegerField(source="unit.resource_id")
    product = serializers.CharField()
    status = serializers.ChoiceField(
        UnitStatus.Status.choices, allow_null=True, help_text="With none, it delivers nothing."
    )
    has_energy_offer = serializers.BooleanField()
    threshold_price = price(allow_null=True, help_text="$/MWh. Null until there is a fuel index.")
    assigned_mw = megawatts(source="limits.assigned_mw")
    capability_mw = megawatts(source="limits.capability_mw")
    qualifying_mw = megawatts(
        source="limits.qualifying_mw", help_text="Offered at or above the threshold price."
    )
    delivered_mw = megawatts(source="limits.delivered_mw")
    limited_by = serializers.ChoiceField([each.value for each in Limit], source="limits.binding")


class ForwardDeliveryRoutes(Routes):
    """Forward reserve in each delivery hour of a day. For an hour that has not ended it is a forecast."""

    queryset = Assignment.objects.none()
    filter_backends = []

    @extend_schema(parameters=[MarketDaySerializer], responses=ForwardHoldingSerializer(many=True))
    def list(self, request: Request) -> Response:
        """Each obligation, after trades, against what is assigned and delivered."""
        forward = self._asked_day()
        return self.listed(forward.holdings if forward else [], ForwardHoldingSerializer)

    @extend_schema(parameters=[MarketDaySerializer], responses=ForwardResourceHourSerializer(many=True))
    @action(["get"], detail=False)
    def resources(self, request: Request) -> Response:
        """What each assigned resource delivers, and which limit binds."""
        forward = self._asked_day()
        return self.listed(forward.unit_hours if forward else [], ForwardResourceHourSerializer)

    def _asked_day(self) -> ForwardDay | None:
        asked = asked_day(self)
        return forward_day_seen_by(cast(User, self.request.user), asked["market"], asked["date"])


class FuelIndexSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    market = MarketField()
    operating_date = DayField()
    price_per_mmbtu = serializers.DecimalField(15, 6)
    is_current = serializers.BooleanField(read_only=True)
    recorded_at = serializers.DateTimeField(read_only=True)


class FuelIndexFilters(DailyFilters):
    market = django_filters.CharFilter("market__slug")
    history = CurrentFilter()


class FuelIndexRoutes(ReadRoutes):
    """The daily fuel index, which times an auction's heat rate gives the threshold price. Public."""

    queryset = FuelIndex.objects.select_related("market")
    serializer_class = FuelIndexSerializer
    filterset_class = FuelIndexFilters
    permission_classes = [IsAuthenticatedOrReadOnly]

    @extend_schema(responses={201: FuelIndexSerializer})
    def create(self, request: Request) -> Response:
        """Enter or correct a day's index. For staff."""
        return self.created(record_fuel_index(self.actor, **self.read(FuelIndexSerializer), now=self.now))


class ActivationSerializer(serializers.ModelSerializer):
    resource = VisibleField(queryset=Resource.objects.all())
    start = HourField()

    class Meta:
        model = Activation
        read_only_fields = ["id", "is_current", "recorded_at"]
        fields = [*read_only_fields, "resource", "start", "called_mw", "produced_mw"]


class ActivationFilters(ResourceHourFilters):
    history = CurrentFilter()


class ActivationRoutes(ReadRoutes):
    """Calls on resources that were assigned to forward reserve."""

    queryset = Activation.objects.all()
    serializer_class = ActivationSerializer
    filterset_class = ActivationFilters

    @extend_schema(responses={201: ActivationSerializer})
    def create(self, request: Request) -> Response:
        """Record or correct a resource's hour. 0 MW called cancels it. For staff."""
        return self.created(record_activation(self.actor, **self.read(ActivationSerializer), now=self.now))
