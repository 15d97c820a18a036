from rest_framework import serializers
from rest_framework.permissions import AllowAny

from core.api.base import ReadRoutes
from core.api.fields import CurrentFilter, HourlyFilters, MarketField
from market.models import RegulationPrice


class PriceSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = RegulationPrice
        fields = [
            *("id", "market", "start", "capacity_price", "service_price", "stage", "source"),
            *("is_current", "recorded_at"),
        ]


class PriceFilters(HourlyFilters):
    history = CurrentFilter()


class PriceRoutes(ReadRoutes):
    """Hourly regulation prices in $/MW, newest first. Public."""

    queryset = RegulationPrice.objects.select_related("market")
    serializer_class = PriceSerializer
    filterset_class = PriceFilters
    permission_classes = [AllowAny]
    ordering = ("-start", "-id")
