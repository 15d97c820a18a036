from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.permissions import AllowAny
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import CurrentFilter, HourlyFilters, InstantField, MarketField
from reserves.api.shapes import MarketDaySerializer, asked_day, mean, megawatts, price
from reserves.models import Dispatch
from reserves.queries.dispatches import HourPrices, current_dispatches, hourly_prices
from rules.operating_day import day_bounds
from rules.reserves.products import Product

_ZONE: dict[str, Any] = {"allow_null": True, "help_text": "Null is the rest of the system."}


class ZoneReservePriceSerializer(serializers.Serializer):
    zone = serializers.CharField(**_ZONE)
    product = serializers.ChoiceField([product.value for product in Product])
    price = mean()
    reasons = serializers.ListField(child=serializers.CharField(), required=False)


# One instance serves every row, since building a serializer costs more than using it.
_ZONE_PRICES = ZoneReservePriceSerializer(many=True)


def _listed(prices: Mapping[str, Mapping[Product, Decimal]], reasons: Any = None) -> Any:
    rows = [
        {"zone": zone or None, "product": product, "price": prices[zone][product]}
        | ({"reasons": reasons[zone][product]} if reasons else {})
        for zone in sorted(prices)
        for product in Product
    ]
    return _ZONE_PRICES.to_representation(rows)


class ReserveShortfallSerializer(serializers.Serializer):
    of = serializers.CharField()
    short_mw = megawatts()


class RealTimePriceSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    is_forecast = serializers.BooleanField(help_text="It was run before its interval began.")
    energy_reasons = serializers.ListField(child=serializers.CharField(), source="posting.energy_reasons")
    lmps = serializers.DictField(child=price(), source="posting.lmps", help_text="By bus.")
    reserve_prices = serializers.SerializerMethodField()
    shortfalls = ReserveShortfallSerializer(many=True, source="posting.shortfalls")

    class Meta:
        model = Dispatch
        fields = [
            *("id", "market", "start", "version", "is_current", "is_forecast", "ran_at", "load_mw"),
            *("energy_price", "energy_reasons", "lmps", "reserve_prices", "is_short", "shortfalls"),
        ]

    @extend_schema_field(ZoneReservePriceSerializer(many=True))
    def get_reserve_prices(self, dispatch: Dispatch) -> Any:
        return _listed(dispatch.posting.reserve_prices, dispatch.posting.reserve_reasons)


class HourlyRealTimePriceSerializer(serializers.Serializer):
    id = InstantField(source="start")
    start = InstantField()
    is_complete = serializers.BooleanField(help_text="Until it is, these are the means of the hour so far.")
    is_forecast = serializers.BooleanField()
    short_intervals = serializers.IntegerField()
    energy_price = mean()
    lmps = serializers.DictField(child=mean(), help_text="By bus.")
    reserve_prices = serializers.SerializerMethodField()

    @extend_schema_field(ZoneReservePriceSerializer(many=True))
    def get_reserve_prices(self, hour: HourPrices) -> Any:
        return _listed(hour.reserve_prices)


class RealTimePriceFilters(HourlyFilters):
    history = CurrentFilter()
    is_short = django_filters.BooleanFilter()


class PriceRoutes(ReadRoutes):
    """Five-minute LMPs and reserve prices in $/MWh, with what set each, newest first. Public."""

    queryset = Dispatch.objects.select_related("market")
    serializer_class = RealTimePriceSerializer
    filterset_class = RealTimePriceFilters
    permission_classes = [AllowAny]
    ordering = ("-start", "-id")

    @extend_schema(parameters=[MarketDaySerializer], responses=HourlyRealTimePriceSerializer(many=True))
    @action(detail=False, filterset_class=None)
    def hourly(self, request: Request) -> Response:
        """A day's hourly prices, each the mean of its twelve. Public."""
        asked = asked_day(self)
        market = asked["market"]
        dispatches = current_dispatches(market, *day_bounds(asked["date"], market.zone))
        return self.listed(hourly_prices(dispatches), HourlyRealTimePriceSerializer)
