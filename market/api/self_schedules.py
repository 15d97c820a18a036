import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, MarketField, VisibleField
from core.models import Resource
from market.api.steering import SteeringInstructionSerializer
from market.models import SelfScheduleRequest
from market.services import self_schedules as services


class SelfScheduleRequestSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    resource = VisibleField(queryset=Resource.objects.all())
    capacity_mw = serializers.DecimalField(
        12, 3, source="limits.capacity_mw", read_only=True, allow_null=True
    )
    status = serializers.CharField(
        read_only=True, help_text="`pending`, `approved`, `refused` or `withdrawn`."
    )

    class Meta:
        model = SelfScheduleRequest
        fields = [
            *("id", "market", "resource", "ask", *services.LIMIT_FIELDS, "capacity_mw", "limitation"),
            *("requested_at", "status", "answer", "closed_at", "effective_at"),
        ]
        read_only_fields = ["requested_at", "answer", "closed_at", "effective_at"]
        validators: list[object] = []  # The service refuses a second pending request, in better words.


class SelfScheduleDecisionSerializer(serializers.Serializer):
    approve = serializers.BooleanField()
    answer = serializers.CharField(
        max_length=300, default="", allow_blank=True, help_text="Needed to refuse."
    )


class DirectionSerializer(serializers.Serializer):
    hours = serializers.IntegerField(default=1, help_text="Counted from the start of this hour.")
    note = serializers.CharField(max_length=300, default="", allow_blank=True)


class RequestFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()
    status = django_filters.ChoiceFilter(choices=SelfScheduleRequest.Status.choices)


class RequestRoutes(ReadRoutes):
    """Requests to start, change or stop self-scheduling, in a market whose rulebook takes them."""

    queryset = SelfScheduleRequest.objects.select_related("resource__market")
    serializer_class = SelfScheduleRequestSerializer
    filterset_class = RequestFilters

    def create(self, request: Request) -> Response:
        """Send a request. A limit that is left out is the present self-schedule's, or else the offer's."""
        values = self.read(SelfScheduleRequestSerializer)
        return self.created(services.send_request(self.actor, now=self.now, **values))

    @extend_schema(request=SelfScheduleDecisionSerializer)
    @action(detail=True, methods=["post"])
    def decide(self, request: Request, pk: str) -> Response:
        """Approve or refuse it. Staff only."""
        row, values = self.get_object(), self.read(SelfScheduleDecisionSerializer)
        return Response(
            self.get_serializer(services.decide_request(self.actor, row, now=self.now, **values)).data
        )

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: str) -> Response:
        """Take back your own request before staff decide it."""
        row = services.withdraw_request(self.actor, self.get_object(), now=self.now)
        return Response(self.get_serializer(row).data)

    @extend_schema(request=DirectionSerializer, responses={201: SteeringInstructionSerializer})
    @action(detail=True, methods=["post"])
    def direct(self, request: Request, pk: str) -> Response:
        """Direct the unit that this request self-schedules to regulate for reliability. Staff only."""
        row, values = self.get_object(), self.read(DirectionSerializer)
        instruction = services.direct_for_reliability(self.actor, row, now=self.now, **values)
        return Response(SteeringInstructionSerializer(instruction).data, status.HTTP_201_CREATED)
