from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, SavedCountSerializer
from core.api.fields import IdFilter, InstantField, MarketField, ResourceHourFilters, VisibleField
from core.models import Resource
from reserves.api.shapes import batch_of, megawatts
from reserves.models import Bus, Rate, Unit, UnitStatus, Zone
from reserves.services.conditions import StatusChange, set_statuses
from reserves.services.units import UnitDetails, save_units
from rules.money import ZERO


class ResponseRateSerializer(serializers.Serializer):
    up_to_mw = megawatts(help_text="Where its range ends. The last range has no end.")
    mw_per_min = megawatts()


class ReserveUnitSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    bus = VisibleField(queryset=Bus.objects.select_related("zone"), default=None, allow_null=True)
    zone = VisibleField(
        queryset=Zone.objects.all(), default=None, allow_null=True, help_text="With a bus, that decides it."
    )
    response_rates = ResponseRateSerializer(many=True, source="rates")
    claimed_10_mw = megawatts(default=ZERO, help_text="What it can give in ten minutes from off line.")
    claimed_30_mw = megawatts(default=ZERO, help_text="The same in thirty, the first ten included.")


class ReserveUnitsSerializer(serializers.Serializer):
    units = batch_of(ReserveUnitSerializer())


class UnitFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()
    zone = IdFilter()


class UnitRoutes(ReadRoutes):
    """Resources' places, response rates and claimed capability in the reserve markets."""

    queryset = Unit.objects.all()
    serializer_class = ReserveUnitSerializer
    filterset_class = UnitFilters
    ordering = ("id",)

    @extend_schema(request=ReserveUnitsSerializer, responses={201: ReserveUnitSerializer(many=True)})
    def create(self, request: Request) -> Response:
        """Enter units, or replace their details. If one is refused, all are."""
        given = [_details(**unit) for unit in self.read(ReserveUnitsSerializer)["units"]]
        return self.created_all(save_units(self.actor, given, now=self.now))


def _details(rates: list[dict[str, Any]], **details: Any) -> UnitDetails:
    return UnitDetails(response_rates=[Rate(**rate) for rate in rates], **details)


class UnitStatusSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    resource = VisibleField(queryset=Resource.objects.all())
    start = InstantField(help_text="The start of a five-minute interval.")
    status = serializers.ChoiceField(UnitStatus.Status.choices)
    recorded_at = InstantField(read_only=True)


class UnitStatusesSerializer(serializers.Serializer):
    market = MarketField()
    statuses = batch_of(UnitStatusSerializer())


class StatusRoutes(ReadRoutes):
    """Whether a unit is on line, from a time until its next status. Newest first."""

    queryset = UnitStatus.objects.all()
    serializer_class = UnitStatusSerializer
    filterset_class = ResourceHourFilters
    ordering = ("-start", "-id")

    @extend_schema(request=UnitStatusesSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Set statuses. Each replaces one that begins at the same time. Staff only."""
        body = self.read(UnitStatusesSerializer)
        given = [StatusChange(**each) for each in body["statuses"]]
        return self.saved(set_statuses(self.actor, body["market"], given, now=self.now))
