import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import JobSerializer, ReadRoutes
from core.api.fields import (
    CurrentFilter,
    HourField,
    HourlyFilters,
    IdFilter,
    MarketField,
    ResourceHourFilters,
)
from market.models import Award, SelectionRun
from market.services.selection import request_selection
from rules.offers import OFFER_FIELDS
from rules.operating_day import HOUR, hours_between


class RunSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = SelectionRun
        exclude = ["inputs", "result", "ran_by"]


class RunRequestSerializer(serializers.Serializer):
    market = MarketField()
    start = HourField()
    hours = serializers.IntegerField(min_value=1, max_value=168, default=1)


class RunFilters(HourlyFilters):
    history = CurrentFilter()


class RunRoutes(ReadRoutes):
    """Selection runs, for staff and the market monitor."""

    queryset = SelectionRun.objects.select_related("market").defer("inputs")
    serializer_class = RunSerializer
    filterset_class = RunFilters

    @extend_schema(request=RunRequestSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Select one or more hours. Staff only."""
        body = self.read(RunRequestSerializer)
        starts = hours_between(body["start"], body["start"] + body["hours"] * HOUR)
        return self.accepted(request_selection(self.actor, body["market"], starts, now=self.now))


class AwardSerializer(serializers.ModelSerializer):
    """Savings are left out: they are worked from the rivals' offers."""

    class Meta:
        model = Award
        fields = [
            *("id", "run", "resource", "start", "is_selected", "reason", "adjusted_capacity_mw"),
            *("offer_version", *OFFER_FIELDS, "opportunity_cost", "cost"),
        ]


class AwardFilters(ResourceHourFilters):
    run = IdFilter()
    is_selected = django_filters.BooleanFilter()


class AwardRoutes(ReadRoutes):
    """Whether each of your resources was selected in each hour, and why."""

    queryset = Award.objects.filter(run__is_current=True)
    serializer_class = AwardSerializer
    filterset_class = AwardFilters
