import django_filters
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import JobSerializer, ReadRoutes
from core.api.fields import CurrentFilter, HourField, HourlyFilters, InstantField, MarketField, VisibleField
from core.models import Resource
from market.models import InputAlert, Instruction, SelectionRun
from market.queries.replay import replay_differences
from market.services.replacements import add_replacement
from market.services.selection import request_selection
from rules.operating_day import HOUR, hours_between


class SelectionSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    effective_at = InstantField(read_only=True)
    notes = serializers.ListField(child=serializers.CharField(), read_only=True)

    class Meta:
        model = SelectionRun
        exclude = ["inputs", "result", "ran_by", "offset_seconds"]


class NewSelectionSerializer(serializers.Serializer):
    market = MarketField()
    start = HourField()
    hours = serializers.IntegerField(min_value=1, max_value=168, default=1)
    rerun = serializers.BooleanField(default=True, help_text="False passes over hours that have a run.")


class ReplacementSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.all())
    in_place_of = VisibleField(queryset=Resource.objects.all(), default=None, allow_null=True)
    reason = serializers.ChoiceField(Instruction.Reason.choices)


class SelectionReplaySerializer(serializers.Serializer):
    is_same = serializers.BooleanField()
    differences = serializers.ListField(child=serializers.CharField())


class RunFilters(HourlyFilters):
    history = CurrentFilter()


class RunRoutes(ReadRoutes):
    """Selection runs, for staff and the market monitor."""

    queryset = SelectionRun.objects.select_related("market").defer("inputs", "result")
    serializer_class = SelectionSerializer
    filterset_class = RunFilters

    @extend_schema(request=NewSelectionSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Select one or more hours. For the hour under way, the rest of it is reselected. Staff only."""
        body = self.read(NewSelectionSerializer)
        starts = hours_between(body["start"], body["start"] + body["hours"] * HOUR)
        return self.accepted(
            request_selection(self.actor, body["market"], starts, rerun=body["rerun"], now=self.now)
        )

    @extend_schema(responses=OpenApiTypes.OBJECT)
    @action(detail=True)
    def inputs(self, request: Request, pk: str) -> Response:
        """Everything that the run read, and the solver's unrounded answer with each winner's savings."""
        run = self.get_object()
        return Response({"inputs": run.inputs, "result": run.result})

    @extend_schema(request=None, responses=SelectionReplaySerializer)
    @action(detail=True, methods=["post"])
    def replay(self, request: Request, pk: str) -> Response:
        """Solve the stored inputs again and compare. Nothing is saved."""
        differing = replay_differences(self.get_object())
        return Response({"is_same": not differing, "differences": differing})

    @extend_schema(request=ReplacementSerializer, responses={201: SelectionSerializer})
    @action(detail=False, methods=["post"])
    def replacement(self, request: Request) -> Response:
        """Assign a resource for the rest of this hour, without a new selection. Staff only."""
        return self.created(add_replacement(self.actor, now=self.now, **self.read(ReplacementSerializer)))


class SelectionAlertSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = InputAlert
        fields = ["id", "market", "missing", "first_start", "hours", "raised_at", "resolved_at"]


class AlertFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    is_open = django_filters.BooleanFilter("resolved_at", "isnull")


class AlertRoutes(ReadRoutes):
    """Inputs that selection lacks or lacked, for staff and the market monitor."""

    queryset = InputAlert.objects.select_related("market")
    serializer_class = SelectionAlertSerializer
    filterset_class = AlertFilters
