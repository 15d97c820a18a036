import django_filters
from rest_framework import serializers
from rest_framework.permissions import AllowAny

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, MarketField
from core.models import Market, Participant, Resource
from core.models.resources import RESOURCE_TYPES


class MarketSerializer(serializers.ModelSerializer):
    class Meta:
        model = Market
        fields = ["id", "slug", "name", "rulebook", "time_zone", "is_simulated"]


class MarketRoutes(ReadRoutes):
    """The markets that this portal hosts. Public."""

    queryset = Market.objects.all()
    serializer_class = MarketSerializer
    permission_classes = [AllowAny]
    ordering = ("id",)


class ParticipantSerializer(serializers.ModelSerializer):
    class Meta:
        model = Participant
        fields = ["id", "name", "code"]


class ParticipantRoutes(ReadRoutes):
    """Your own participant, or all of them for staff and the market monitor."""

    queryset = Participant.objects.all()
    serializer_class = ParticipantSerializer
    ordering = ("id",)


class ResourceSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = Resource
        fields = [
            *("id", "market", "asset_id", "name", "type", "status", "lead_participant", "pricing_node"),
            *("deadband_mw", "floor_mw", "ceiling_mw", "derate_factor", "service_factor"),
        ]


class ResourceFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    type = django_filters.ChoiceFilter(choices=list(RESOURCE_TYPES.items()))
    name = django_filters.CharFilter(lookup_expr="iexact")
    asset_id = IdFilter()
    lead_participant = IdFilter()


class ResourceRoutes(ReadRoutes):
    """The resources that your participant leads."""

    queryset = Resource.objects.select_related("market")
    serializer_class = ResourceSerializer
    filterset_class = ResourceFilters
    ordering = ("id",)
