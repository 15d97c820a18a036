"""What staff work from: the review queue, who is due, and instructed tests."""

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from audits.api.audits import AuditTestSerializer
from audits.models import AuditTest, InstructedTest
from audits.queries.audits import APPROVED, Need, review_queue, standings
from audits.services.instructed import cancel_test, schedule_test
from core.api.base import ReadRoutes, Routes
from core.api.fields import HourField, IdFilter, InstantField, MarketField, ResourceHourFilters, VisibleField
from core.models import Resource


class QueuedAuditTestSerializer(AuditTestSerializer):
    need = serializers.IntegerField(
        read_only=True, help_text=", ".join(f"{need.value}: {need.label.lower()}" for need in Need)
    )


class QueueQuerySerializer(serializers.Serializer):
    market = MarketField()


class QueueFilters(django_filters.FilterSet):
    resource = IdFilter()


class AuditQueueRoutes(Routes):
    queryset = AuditTest.objects.all()
    serializer_class = QueuedAuditTestSerializer
    filterset_class = QueueFilters
    ordering = ("need", "-start", "id")

    @extend_schema(parameters=[QueueQuerySerializer])
    def list(self, request: Request) -> Response:
        """The tests that await review, most pressing first."""
        market = self.read(QueueQuerySerializer, request.query_params)["market"]
        page = self.paginate_queryset(
            review_queue(self.filter_queryset(self.get_queryset()), market, self.now)
        )
        return self.get_paginated_response(self.get_serializer(page, many=True).data)


class AuditStandingSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="resource.pk", help_text="The resource's id.")
    name = serializers.CharField(source="resource.name")
    is_due = serializers.BooleanField(help_text="No report has rated it this calendar quarter.")
    is_limited = serializers.BooleanField(help_text="Its last rating failed, and binds its offers.")
    rated_report = serializers.IntegerField(source="rated.pk", allow_null=True)
    pending_tests = serializers.IntegerField()
    new_tests = serializers.IntegerField(help_text="Accepted, and later than any that was reported.")
    next_test_at = InstantField(allow_null=True)
    next_step = serializers.CharField()


class StandingFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")


class AuditStandingRoutes(Routes):
    queryset = Resource.objects.filter(status__in=APPROVED)
    serializer_class = AuditStandingSerializer
    filterset_class = StandingFilters
    ordering = ("id",)

    def list(self, request: Request) -> Response:
        """Where each approved resource stands with its audits."""
        page = self.paginate_queryset(self.filter_queryset(self.get_queryset())) or []
        return self.get_paginated_response(self.get_serializer(standings(page, self.now), many=True).data)


class InstructedTestSerializer(serializers.ModelSerializer):
    class Meta:
        model = InstructedTest
        fields = ["id", "resource", "start", "note", "scheduled_at", "cancelled_at"]
        read_only_fields = fields


class NewInstructedTestSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    start = HourField()
    note = serializers.CharField(max_length=300, default="", allow_blank=True)


class InstructedTestRoutes(ReadRoutes):
    """Hours in which staff will step a resource's setpoint."""

    queryset = InstructedTest.objects.select_related("resource__market")
    serializer_class = InstructedTestSerializer
    filterset_class = ResourceHourFilters

    @extend_schema(request=NewInstructedTestSerializer, responses={201: InstructedTestSerializer})
    def create(self, request: Request) -> Response:
        """Schedule a test, and tell the participant. Staff only."""
        return self.created(schedule_test(self.actor, now=self.now, **self.read(NewInstructedTestSerializer)))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: str) -> Response:
        """Cancel a test that has not begun. Staff only."""
        return Response(self.get_serializer(cancel_test(self.actor, self.get_object(), now=self.now)).data)
