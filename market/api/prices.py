from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, SavedCountSerializer
from core.api.fields import CurrentFilter, DayField, HourField, HourlyFilters, InstantField, MarketField
from market.api.hours import once_each
from market.models import EnergyPrice, RegulationPrice, Stage
from market.models.series import LONGEST_REASON
from market.queries.series import intervals_of
from market.services.prices import correct_prices, enter_forecast, finalize_prices
from rules.intervals import INTERVALS_PER_HOUR


class IntervalPriceSerializer(serializers.Serializer):
    start = InstantField()
    capacity_price = serializers.DecimalField(15, 6)
    service_price = serializers.DecimalField(15, 6)


# One instance serves every row, since building a serializer costs more than using it.
_INTERVALS = IntervalPriceSerializer(many=True)


class PriceSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    intervals = serializers.SerializerMethodField()

    class Meta:
        model = RegulationPrice
        fields = [
            *("id", "market", "start", "capacity_price", "service_price", "stage", "source"),
            *("correction_reason", "is_current", "recorded_at", "intervals", "marginal_benefits_factor"),
        ]

    @extend_schema_field(IntervalPriceSerializer(many=True))
    def get_intervals(self, price: RegulationPrice) -> Any:
        return _INTERVALS.to_representation(intervals_of([price]))


class FinalizePricesSerializer(serializers.Serializer):
    market = MarketField()
    operating_date = DayField()


def _corrected_prices() -> serializers.ListField:
    return serializers.ListField(
        child=serializers.DecimalField(13, 6),
        max_length=INTERVALS_PER_HOUR,
        required=False,
        help_text="One value for the hour, or its twelve five-minute values. Leave it out to keep it.",
    )


class PriceCorrectionSerializer(serializers.Serializer):
    market = MarketField()
    start = HourField()
    capacity_prices = _corrected_prices()
    service_prices = _corrected_prices()
    reason = serializers.CharField(max_length=LONGEST_REASON, help_text="It is public.")


class PriceFilters(HourlyFilters):
    history = CurrentFilter()
    stage = django_filters.ChoiceFilter(choices=Stage.choices)


class PriceRoutes(ReadRoutes):
    """Hourly regulation prices in $/MW, each with its twelve five-minute prices, newest first. Public."""

    queryset = RegulationPrice.objects.select_related("market")
    serializer_class = PriceSerializer
    filterset_class = PriceFilters
    permission_classes = [IsAuthenticatedOrReadOnly]
    ordering = ("-start", "-id")

    @extend_schema(request=FinalizePricesSerializer, responses=SavedCountSerializer)
    @action(detail=False, methods=["post"])
    def finalize(self, request: Request) -> Response:
        """Make final the selection prices of a day's hours that have ended. Staff only."""
        body = self.read(FinalizePricesSerializer)
        return Response(
            {"saved": finalize_prices(self.actor, body["market"], body["operating_date"], now=self.now)}
        )

    @extend_schema(request=PriceCorrectionSerializer, responses={201: PriceSerializer})
    @action(detail=False, methods=["post"])
    def correct(self, request: Request) -> Response:
        """Publish final prices in place of those that selection set for an ended hour. Staff only."""
        return self.created(correct_prices(self.actor, now=self.now, **self.read(PriceCorrectionSerializer)))


class EnergyPriceSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = EnergyPrice
        fields = [
            "id",
            "market",
            "start",
            "node",
            "lmp",
            "energy_component",
            "stage",
            "is_current",
            "recorded_at",
        ]


class EnergyForecastHourSerializer(serializers.Serializer):
    start = HourField()
    lmp = serializers.DecimalField(13, 6)


class EnergyForecastSerializer(serializers.Serializer):
    market = MarketField()
    node = serializers.CharField(
        max_length=60, allow_blank=True, default="", help_text="Blank is the system."
    )
    hours = serializers.ListField(
        child=EnergyForecastHourSerializer(), min_length=1, max_length=744, validators=[once_each]
    )


class EnergyPriceFilters(PriceFilters):
    node = django_filters.CharFilter()


class EnergyPriceRoutes(ReadRoutes):
    """Locational marginal prices in $/MWh, newest first. Public."""

    queryset = EnergyPrice.objects.select_related("market")
    serializer_class = EnergyPriceSerializer
    filterset_class = EnergyPriceFilters
    permission_classes = [IsAuthenticatedOrReadOnly]
    ordering = ("-start", "-id")

    @extend_schema(request=EnergyForecastSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Enter a forecast. It never replaces a real-time price. Staff only."""
        body = self.read(EnergyForecastSerializer)
        lmps = {hour["start"]: hour["lmp"] for hour in body["hours"]}
        changed = enter_forecast(self.actor, body["market"], lmps, node=body["node"], now=self.now)
        return self.saved(changed)
