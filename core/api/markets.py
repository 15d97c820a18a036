from datetime import date
from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import DayField
from core.api.patching import read_partly
from core.editions import Edition, editions_for
from core.models import Market
from core.models.fields import to_json
from core.services import markets
from core.services.parameters import publish_parameters


class MarketSerializer(serializers.ModelSerializer):
    slug = serializers.SlugField(max_length=50)

    class Meta:
        model = Market
        fields = [
            "id",
            "slug",
            "name",
            "rulebook",
            "time_zone",
            "selects_hourly",
            "has_reserves",
            "is_simulated",
            "is_shadow",
        ]
        read_only_fields = ["is_simulated", "is_shadow"]


class ValueField(serializers.JSONField):
    def to_representation(self, value: Any) -> Any:
        return to_json(value)


class ParameterSerializer(serializers.Serializer):
    path = serializers.CharField(help_text="Its name, such as `monitoring.conventional.nse.band`.")
    value = ValueField(help_text="Money and other exact numbers are strings.")
    previous_value = ValueField(help_text="Its value before this edition.")
    title = serializers.CharField()
    meaning = serializers.CharField(source="note.meaning")
    is_ours = serializers.BooleanField(
        source="note.is_ours", help_text="This project's choice, where the published rules are silent."
    )
    is_public = serializers.BooleanField(source="note.is_public")


class ParameterEditionSerializer(serializers.Serializer):
    effective_date = serializers.DateField(allow_null=True, help_text="Null for the rulebook's own values.")
    published_at = serializers.DateTimeField(allow_null=True)
    reason = serializers.CharField()
    parameters = serializers.SerializerMethodField()

    @extend_schema_field(ParameterSerializer(many=True))
    def get_parameters(self, edition: Edition) -> Any:
        return ParameterSerializer(edition.settings_for(self.context["request"].user), many=True).data


class MarketParametersSerializer(serializers.Serializer):
    date = serializers.DateField()
    in_force = ParameterEditionSerializer()
    coming = ParameterEditionSerializer(many=True)


class ParametersQuerySerializer(serializers.Serializer):
    date = DayField(required=False, help_text="An operating day. Today, unless given.")


class ParameterChangeSerializer(serializers.Serializer):
    effective_date = DayField(help_text="Tomorrow or later.")
    reason = serializers.CharField(max_length=300)
    values = serializers.DictField(help_text="The new values, by path. All others stay as they are.")


class MarketFilters(django_filters.FilterSet):
    slug = django_filters.CharFilter()
    rulebook = django_filters.CharFilter()
    is_shadow = django_filters.BooleanFilter()


class MarketRoutes(ReadRoutes):
    """The markets that this portal hosts. Anyone may read them, and staff change them."""

    queryset = Market.objects.all()
    serializer_class = MarketSerializer
    filterset_class = MarketFilters
    permission_classes = [IsAuthenticatedOrReadOnly]
    ordering = ("id",)

    def create(self, request: Request) -> Response:
        """Create a market."""
        return self.created(markets.create_market(self.actor, now=self.now, **self.read(MarketSerializer)))

    def partial_update(self, request: Request, pk: str) -> Response:
        """Change a market. Its slug, rulebook and time zone are fixed once it holds any record."""
        market, given = self.get_object(), read_partly(self, MarketSerializer)
        return Response(
            MarketSerializer(markets.change_market(self.actor, market, now=self.now, **given)).data
        )

    @extend_schema(parameters=[ParametersQuerySerializer], responses=MarketParametersSerializer)
    @action(detail=True)
    def parameters(self, request: Request, pk: str) -> Response:
        """The parameters in force on a day, and the editions that follow it."""
        asked = self.read(ParametersQuerySerializer, request.query_params)
        return Response(self._parameters(self.get_object(), asked.get("date")))

    @extend_schema(request=ParameterChangeSerializer, responses={201: MarketParametersSerializer})
    @parameters.mapping.post
    def publish_parameters(self, request: Request, pk: str) -> Response:
        """Publish a change ahead of its date."""
        market = self.get_object()
        publish_parameters(self.actor, market, now=self.now, **self.read(ParameterChangeSerializer))
        return Response(self._parameters(market), status.HTTP_201_CREATED)

    def _parameters(self, market: Market, day: date | None = None) -> Any:
        day = day or market.day_of(self.now)
        begun, coming = editions_for(self.request.user, market, day)
        found = {"date": day, "in_force": begun[-1], "coming": coming}
        return MarketParametersSerializer(found, context=self.get_serializer_context()).data
