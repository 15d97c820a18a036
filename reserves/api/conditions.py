from datetime import timedelta

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, SavedCountSerializer
from core.api.fields import HourlyFilters, InstantField, MarketField
from core.api.patching import read_partly
from core.models import Permission
from reserves.api.shapes import ByMarketRoutes, batch_of, megawatts
from reserves.models import DispatchSettings, Load
from reserves.models.network import LONGEST_NAME, REST_OF_SYSTEM, SYSTEM
from reserves.queries.conditions import settings_of
from reserves.services.conditions import LoadFigure, change_settings, enter_loads


class DispatchLoadSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    place = serializers.CharField(read_only=True)
    loads_mw = serializers.ListField(
        child=megawatts(allow_null=True), read_only=True, help_text="The hour's twelve intervals."
    )

    class Meta:
        model = Load
        fields = ["id", "market", "start", "place", "loads_mw", "recorded_at"]


class LoadFigureSerializer(serializers.Serializer):
    start = InstantField()
    minutes = serializers.ChoiceField([5, 60], default=60, help_text="How long it lasts.")
    place = serializers.CharField(
        max_length=LONGEST_NAME, default=SYSTEM, help_text=f"A bus, a zone, `{REST_OF_SYSTEM}` or `{SYSTEM}`."
    )
    load_mw = megawatts(allow_null=True, help_text="Null takes back what was entered.")


class LoadFiguresSerializer(serializers.Serializer):
    market = MarketField()
    loads = batch_of(LoadFigureSerializer())


class LoadRoutes(ReadRoutes):
    """The load entered for the dispatch, by hour and place. For staff and the market monitor."""

    queryset = Load.objects.select_related("market", "bus", "zone")
    serializer_class = DispatchLoadSerializer
    filterset_class = HourlyFilters
    ordering = ("-start", "-id")

    @extend_schema(request=LoadFiguresSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Enter load. A later figure overrides an earlier one for its place and time. Staff only."""
        body = self.read(LoadFiguresSerializer)
        figures = [
            LoadFigure(
                row["start"], row["start"] + timedelta(minutes=row["minutes"]), row["load_mw"], row["place"]
            )
            for row in body["loads"]
        ]
        return self.saved(enter_loads(self.actor, body["market"], figures, now=self.now))


class DispatchSettingsSerializer(serializers.ModelSerializer):
    id = serializers.IntegerField(source="market_id", read_only=True, help_text="The market's id.")
    market = MarketField(read_only=True)

    class Meta:
        model = DispatchSettings
        fields = ["id", "market", *DispatchSettings.SWITCHES]


class SettingsRoutes(ByMarketRoutes):
    """A market's switches for the dispatch, by its slug."""

    serializer_class = DispatchSettingsSerializer

    def retrieve(self, request: Request, slug: str) -> Response:
        """The dispatch's switches and fixed requirements. For staff and the market monitor."""
        self.actor.require(Permission.READ_ALL)
        return Response(DispatchSettingsSerializer(settings_of(self.get_object())).data)

    def partial_update(self, request: Request, slug: str) -> Response:
        """Change some of them. Staff only."""
        given = read_partly(self, DispatchSettingsSerializer)
        settings = change_settings(self.actor, self.get_object(), now=self.now, **given)
        return Response(DispatchSettingsSerializer(settings).data)
