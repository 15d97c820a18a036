import django_filters
from rest_framework import serializers
from rest_framework.permissions import IsAuthenticatedOrReadOnly

from core.api.base import ReadRoutes
from core.api.fields import CurrentFilter, HourlyFilters, MarketField
from market.models import SignalMileage
from rules.resources import Signal


class SignalMileageSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = SignalMileage
        fields = ["id", "market", "start", "signal", "mileage", "is_current", "recorded_at"]


class SignalMileageFilters(HourlyFilters):
    history = CurrentFilter()
    signal = django_filters.ChoiceFilter(choices=[(each.value, each.value) for each in Signal])


class SignalMileageRoutes(ReadRoutes):
    """The hourly mileage of each imported signal, newest first. Public. Send signal files to `imports/`."""

    queryset = SignalMileage.objects.select_related("market")
    serializer_class = SignalMileageSerializer
    filterset_class = SignalMileageFilters
    permission_classes = [IsAuthenticatedOrReadOnly]
    ordering = ("-start", "-id")
