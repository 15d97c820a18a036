from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.permissions import IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import DayField, IdFilter, MarketField, VisibleField
from core.api.patching import read_partly
from core.models import Market, Participant, Permission
from reserves.api.shapes import ByMarketRoutes, MarketFilters, megawatts
from reserves.models import Bus, Zone, ZoneShare
from reserves.models.network import LONGEST_NAME
from reserves.places import ONE
from reserves.queries.network import BusDetails, LineDetails, network_of
from reserves.services import zones
from reserves.services.network import set_network

MOST_BUSES, MOST_LINES = 2000, 4000


class ReserveZoneSerializer(serializers.ModelSerializer):
    market = MarketField()

    class Meta:
        model = Zone
        fields = ["id", "market", "name", "requirement_mw"]
        validators: list[Any] = []


class ReserveZoneChangeSerializer(ReserveZoneSerializer):
    market = MarketField(read_only=True)


class ZoneRoutes(ReadRoutes):
    """Import-constrained reserve zones. Anyone may read them, and staff change them."""

    queryset = Zone.objects.select_related("market")
    serializer_class = ReserveZoneSerializer
    filterset_class = MarketFilters
    permission_classes = [IsAuthenticatedOrReadOnly]
    ordering = ("id",)

    def create(self, request: Request) -> Response:
        """Add a zone."""
        return self.created(zones.create_zone(self.actor, now=self.now, **self.read(ReserveZoneSerializer)))

    @extend_schema(request=ReserveZoneChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change a zone's name or its real-time requirement, from the next dispatch on."""
        zone, given = self.get_object(), read_partly(self, ReserveZoneChangeSerializer)
        return Response(self.get_serializer(zones.change_zone(self.actor, zone, now=self.now, **given)).data)


class ZoneShareSerializer(serializers.ModelSerializer):
    participant = VisibleField(queryset=Participant.objects.all())
    zone = VisibleField(queryset=Zone.objects.select_related("market"))
    effective_date = DayField()

    class Meta:
        model = ZoneShare
        fields = ["id", "zone", "participant", "effective_date", "share_percent"]
        validators: list[Any] = []


class ZoneShareFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("zone__market__slug")
    zone = IdFilter()
    participant = IdFilter()


class ZoneShareRoutes(ReadRoutes):
    """How much of a participant's load lies in a zone, from a day on."""

    queryset = ZoneShare.objects.all()
    serializer_class = ZoneShareSerializer
    filterset_class = ZoneShareFilters

    def create(self, request: Request) -> Response:
        """Set a share. Staff only."""
        return self.created(zones.set_zone_share(self.actor, now=self.now, **self.read(ZoneShareSerializer)))


class BusSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = Bus
        fields = ["id", "market", "name", "zone"]


class BusRoutes(ReadRoutes):
    """The buses at which units, blocks and transactions are placed. Public."""

    queryset = Bus.objects.select_related("market")
    serializer_class = BusSerializer
    filterset_class = MarketFilters
    permission_classes = [IsAuthenticatedOrReadOnly]
    ordering = ("id",)


class NetworkBusSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=LONGEST_NAME)
    zone = serializers.CharField(
        max_length=LONGEST_NAME, allow_blank=True, default="", help_text="By name. Blank is in no zone."
    )
    load_weight = megawatts(default=ONE, help_text="Its part of the load given for its zone or the system.")


class NetworkLineSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=LONGEST_NAME)
    from_bus = serializers.CharField(max_length=LONGEST_NAME)
    to_bus = serializers.CharField(max_length=LONGEST_NAME)
    reactance_pu = serializers.DecimalField(12, 6)
    limit_mw = megawatts()


class NetworkSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True, help_text="The market's id.")
    buses = serializers.ListField(child=NetworkBusSerializer(), max_length=MOST_BUSES)
    lines = serializers.ListField(child=NetworkLineSerializer(), max_length=MOST_LINES, default=list)


class NetworkRoutes(ByMarketRoutes):
    """A market's buses and lines, by its slug."""

    serializer_class = NetworkSerializer

    def retrieve(self, request: Request, slug: str) -> Response:
        """A market's buses and lines, by its slug. For staff and the market monitor."""
        self.actor.require(Permission.READ_ALL)
        return self._network(self.get_object())

    def update(self, request: Request, slug: str) -> Response:
        """Replace the whole network. A bus that keeps its name keeps its id and its units. Staff only."""
        market, body = self.get_object(), self.read(NetworkSerializer)
        buses = [BusDetails(**bus) for bus in body["buses"]]
        set_network(self.actor, market, buses, [LineDetails(**line) for line in body["lines"]], now=self.now)
        return self._network(market)

    def _network(self, market: Market) -> Response:
        buses, lines = network_of(market)
        return Response(NetworkSerializer({"id": market.pk, "buses": buses, "lines": lines}).data)
