from typing import Any

import django_filters
from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import DayField, MarketField, VisibleField
from core.models import Market
from market.api.hours import need_of, service_field
from market.models import RequirementSchedule
from market.needs import LARGEST_MW, SLOTS, Need, Slot, differences
from market.queries.requirements import needs_of, predecessor_of, readable_schedules
from market.services import requirements
from rules.operating_day import DayType


class RequiredCapacitySerializer(serializers.Serializer):
    capacity_mw = serializers.IntegerField(min_value=0, max_value=LARGEST_MW)
    service_mw = service_field()


class SlotSerializer(serializers.Serializer):
    month = serializers.IntegerField(min_value=1, max_value=12)
    day_type = serializers.ChoiceField([kind.value for kind in DayType])
    hour_ending = serializers.IntegerField(min_value=1, max_value=24)


class ScheduleEntrySerializer(SlotSerializer, RequiredCapacitySerializer):
    """One month, day type and hour."""


class ScheduleSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = RequirementSchedule
        fields = ["id", "market", "effective_date", "note", "published_at", "revision"]


class ScheduleDetailSerializer(ScheduleSerializer):
    entries = serializers.SerializerMethodField()

    class Meta(ScheduleSerializer.Meta):
        fields = [*ScheduleSerializer.Meta.fields, "entries"]

    @extend_schema_field(ScheduleEntrySerializer(many=True))
    def get_entries(self, schedule: RequirementSchedule) -> list[dict[str, Any]]:
        return [
            {"month": month, "day_type": kind, "hour_ending": hour, **vars(need)}
            for (month, kind, hour), need in needs_of(schedule).items()
        ]


class EntriesSerializer(serializers.Serializer):
    entries = serializers.ListField(child=ScheduleEntrySerializer(), max_length=len(SLOTS), default=list)

    def validate_entries(self, entries: list[dict[str, Any]]) -> dict[Slot, dict[str, Any]]:
        needs = {(each["month"], DayType(each["day_type"]), each["hour_ending"]): each for each in entries}
        if len(needs) < len(entries):
            raise serializers.ValidationError(
                "Give each month, day type and hour only once.", "duplicate_hour"
            )
        return needs


def _needs(market: Market, entries: dict[Slot, dict[str, Any]]) -> dict[Slot, Need]:
    return {slot: need_of(market, entry, "entries") for slot, entry in entries.items()}


class NewScheduleSerializer(EntriesSerializer):
    market = MarketField()
    effective_date = DayField()
    note = serializers.CharField(max_length=300, allow_blank=True, default="")
    copy_of = VisibleField(
        queryset=RequirementSchedule.objects.all(), default=None, help_text="Fills what `entries` leaves out."
    )


class PublishScheduleSerializer(serializers.Serializer):
    effective_date = DayField(required=False)
    revision = serializers.IntegerField(
        required=False, help_text="Refuse unless the draft is still at this one."
    )


class ScheduleEditSerializer(EntriesSerializer, PublishScheduleSerializer):
    note = serializers.CharField(max_length=300, allow_blank=True, required=False)


class ComparisonQuerySerializer(serializers.Serializer):
    other = serializers.IntegerField(
        required=False,
        min_value=1,
        max_value=2**62,
        help_text="The default is the schedule that it replaces.",
    )


class ScheduleDifferenceSerializer(SlotSerializer):
    old = RequiredCapacitySerializer(allow_null=True)
    new = RequiredCapacitySerializer(allow_null=True)


class ScheduleComparisonSerializer(serializers.Serializer):
    other = serializers.IntegerField(allow_null=True)
    differences = ScheduleDifferenceSerializer(many=True)


class ScheduleFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    is_draft = django_filters.BooleanFilter("published_at", "isnull")


class ScheduleRoutes(ReadRoutes):
    """Requirements by month, day type and hour. Published schedules are public, and drafts are not."""

    queryset = RequirementSchedule.objects.all()
    filterset_class = ScheduleFilters
    permission_classes = [IsAuthenticatedOrReadOnly]

    def get_queryset(self) -> QuerySet[RequirementSchedule]:
        return readable_schedules(self.request.user)

    def get_serializer_class(self) -> type[ScheduleSerializer]:
        return ScheduleSerializer if self.action == "list" else ScheduleDetailSerializer

    @extend_schema(request=NewScheduleSerializer, responses={201: ScheduleDetailSerializer})
    def create(self, request: Request) -> Response:
        """Start a draft. Staff only."""
        body = self.read(NewScheduleSerializer)
        needs = needs_of(body.pop("copy_of")) | _needs(body["market"], body.pop("entries"))
        return self.created(requirements.create_draft(self.actor, needs=needs, now=self.now, **body))

    @extend_schema(request=ScheduleEditSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change some of a draft's entries or details. Staff only."""
        draft, body = self.get_object(), self.read(ScheduleEditSerializer)
        requirements.edit_draft(
            self.actor, draft, _needs(draft.market, body.pop("entries")), now=self.now, **body
        )
        return Response(self.get_serializer(draft).data)

    def destroy(self, request: Request, pk: str) -> Response:
        """Discard a draft. Staff only."""
        requirements.discard_draft(self.actor, self.get_object(), now=self.now)
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=PublishScheduleSerializer)
    @action(detail=True, methods=["post"])
    def publish(self, request: Request, pk: str) -> Response:
        """Publish a draft. Staff only."""
        draft, body = self.get_object(), self.read(PublishScheduleSerializer)
        return Response(
            self.get_serializer(requirements.publish_draft(self.actor, draft, now=self.now, **body)).data
        )

    @extend_schema(parameters=[ComparisonQuerySerializer], responses=ScheduleComparisonSerializer)
    @action(detail=True)
    def compare(self, request: Request, pk: str) -> Response:
        """The hours in which this schedule (`new`) differs from another (`old`)."""
        schedule, other_id = (
            self.get_object(),
            self.read(ComparisonQuerySerializer, request.query_params).get("other"),
        )
        other = get_object_or_404(self.get_queryset(), pk=other_id) if other_id else predecessor_of(schedule)
        found = differences(needs_of(other), needs_of(schedule))
        return Response(
            ScheduleComparisonSerializer({"other": other and other.pk, "differences": found}).data
        )
