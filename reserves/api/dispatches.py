from typing import Any, cast

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import JobSerializer, ReadRoutes, Routes
from core.api.fields import InstantField, InstantFilter, MarketField, OperatingDayFilter
from core.api.markets import ValueField
from core.models import Permission, User
from reserves.api.shapes import MarketDaySerializer, asked_day, mean, megawatts, price
from reserves.models import Workings
from reserves.queries.designations import VisibleDesignations
from reserves.queries.dispatches import replay_differences
from reserves.queries.gaps import gaps_on
from reserves.services.dispatching import request_dispatch
from rules.operating_day import day_bounds


class DispatchSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="pk", help_text="The same as that of its `reserve-prices/`.")
    market = serializers.CharField(source="market.slug")
    start = InstantField(source="dispatch.start")
    version = serializers.IntegerField(source="dispatch.version")
    is_current = serializers.BooleanField(source="dispatch.is_current")
    is_short = serializers.BooleanField(source="dispatch.is_short")
    energy_price = price(source="dispatch.energy_price")
    ran_at = InstantField(source="dispatch.ran_at")
    follows = serializers.IntegerField(
        source="follows_id", allow_null=True, help_text="It started from this."
    )


class DispatchWorkingsSerializer(DispatchSerializer):
    inputs = ValueField(source="case", help_text="All that it read.")
    outcome = ValueField(help_text="Outputs, designations, requirements, flows and the causes of prices.")


class DispatchRequestSerializer(serializers.Serializer):
    market = MarketField()
    start = InstantField()
    end = InstantField(help_text="At most a day later. Every interval that the period touches is run.")


class DispatchReplaySerializer(serializers.Serializer):
    is_same = serializers.BooleanField()
    differences = serializers.ListField(child=serializers.CharField())


class DispatchGapSerializer(serializers.Serializer):
    id = serializers.CharField()
    start = InstantField()
    end = InstantField()
    missing = serializers.ListField(
        child=serializers.CharField(), help_text="Empty if it only needs running."
    )


class DispatchFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("dispatch__market__slug")
    date = OperatingDayFilter(
        "dispatch__start", market_path="dispatch__market", help_text="An operating day."
    )
    start = InstantFilter("dispatch__start")
    is_current = django_filters.BooleanFilter("dispatch__is_current")


class DispatchRoutes(ReadRoutes):
    """Every version of every five-minute dispatch, newest first. For staff and the market monitor."""

    queryset = Workings.objects.select_related("dispatch__market")
    filterset_class = DispatchFilters
    ordering = ("-dispatch_id",)

    def get_serializer_class(self) -> Any:
        return DispatchWorkingsSerializer if self.detail else DispatchSerializer

    @extend_schema(request=DispatchRequestSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Run a period, or run it again as a new version. Staff only."""
        return self.accepted(
            request_dispatch(self.actor, now=self.now, **self.read(DispatchRequestSerializer))
        )

    @extend_schema(responses=DispatchReplaySerializer)
    @action(detail=True)
    def replay(self, request: Request, pk: str) -> Response:
        """Solve its stored inputs again from scratch, and name the parts of the outcome that differ."""
        differences = replay_differences(self.get_object())
        return Response({"is_same": not differences, "differences": differences})

    @extend_schema(parameters=[MarketDaySerializer], responses=DispatchGapSerializer(many=True))
    @action(detail=False, filterset_class=None)
    def gaps(self, request: Request) -> Response:
        """The parts of a day that have no dispatch, and the inputs that each lacks."""
        self.actor.require(Permission.READ_ALL)
        asked = asked_day(self)
        return self.listed(gaps_on(asked["market"], asked["date"]), DispatchGapSerializer)


class DesignationQuerySerializer(MarketDaySerializer):
    resource = serializers.IntegerField(required=False, min_value=0)


class HourlyDesignationSerializer(serializers.Serializer):
    id = serializers.CharField()
    start = InstantField()
    name = serializers.CharField()
    resource = serializers.IntegerField(
        source="member.resource_id", allow_null=True, help_text="Null for an external transaction."
    )
    output_mw = mean()
    designated_mw = serializers.DictField(child=mean(), help_text="By product.")
    lmp = mean(allow_null=True)
    reserve_prices = serializers.DictField(child=mean(), help_text="By product, in its zone.")


class DesignationSerializer(HourlyDesignationSerializer):
    dispatch = serializers.IntegerField(source="workings.pk")
    status = serializers.CharField()
    regulation_mw = megawatts(help_text="By how much its range was narrowed at each end.")


class DesignationRoutes(Routes):
    """What the dispatch gave your units, blocks and transactions."""

    queryset = Workings.objects.none()
    serializer_class = DesignationSerializer

    @extend_schema(parameters=[DesignationQuerySerializer])
    def list(self, request: Request) -> Response:
        """A day's five-minute outputs and reserve designations, in time order."""
        return self.listed(self._found().by_interval, DesignationSerializer)

    @extend_schema(parameters=[DesignationQuerySerializer], responses=HourlyDesignationSerializer(many=True))
    @action(detail=False)
    def hourly(self, request: Request) -> Response:
        """Their hourly means, on which reserve is paid."""
        return self.listed(self._found().by_hour, HourlyDesignationSerializer)

    def _found(self) -> VisibleDesignations:
        asked = asked_day(self, DesignationQuerySerializer)
        market, user = asked["market"], cast(User, self.request.user)
        return VisibleDesignations(
            user, market, *day_bounds(asked["date"], market.zone), asked.get("resource")
        )
