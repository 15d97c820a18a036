import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, Routes
from core.api.fields import HourField, IdFilter, InstantFilter, MarketField, VisibleField
from core.models import Market, Permission, Resource
from market.models import Instruction, SelectionSettings
from market.queries.selection import settings_of
from market.services import steering


class SteeringInstructionSerializer(serializers.ModelSerializer):
    market = MarketField()
    resource = VisibleField(queryset=Resource.objects.all(), default=None, allow_null=True)
    start = HourField()
    end = HourField(help_text="The start of the first hour that it does not cover.")

    class Meta:
        model = Instruction
        exclude = ["issued_by"]
        read_only_fields = ["issued_at", "withdrawn_at"]


class InstructionFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    resource = IdFilter()
    kind = django_filters.ChoiceFilter(choices=Instruction.Kind.choices)
    ends_after = InstantFilter("end", "gt")
    is_standing = django_filters.BooleanFilter("withdrawn_at", "isnull")


class InstructionRoutes(ReadRoutes):
    """Forcing in and out, production-cost adders and minimum ARRs, for staff and the market monitor."""

    queryset = Instruction.objects.select_related("market")
    serializer_class = SteeringInstructionSerializer
    filterset_class = InstructionFilters

    def create(self, request: Request) -> Response:
        """Issue an instruction. It counts from the next run of each hour. Staff only."""
        return self.created(
            steering.instruct(self.actor, now=self.now, **self.read(SteeringInstructionSerializer))
        )

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: str) -> Response:
        """Withdraw an instruction. Staff only."""
        return Response(
            self.get_serializer(steering.withdraw(self.actor, self.get_object(), now=self.now)).data
        )


class SelectionSettingsSerializer(serializers.ModelSerializer):
    id = serializers.IntegerField(source="market_id", read_only=True, help_text="The market's id.")
    market = MarketField(read_only=True)

    class Meta:
        model = SelectionSettings
        fields = ["id", "market", *SelectionSettings.SWITCHES]


class SettingsRoutes(Routes):
    """A market's switches for selection, by its slug, for staff and the market monitor."""

    queryset = Market.objects.all()
    serializer_class = SelectionSettingsSerializer
    lookup_field = "slug"
    lookup_value_regex = r"[-\w]+"

    def retrieve(self, request: Request, slug: str) -> Response:
        """A market's switches for selection, by its slug. For staff and the market monitor."""
        self.actor.require(Permission.READ_ALL)
        return Response(self.get_serializer(settings_of(self.get_object())).data)

    def partial_update(self, request: Request, slug: str) -> Response:
        """Change some of the switches. Staff only."""
        values = self.read(SelectionSettingsSerializer)
        settings = steering.change_settings(self.actor, self.get_object(), now=self.now, **values)
        return Response(self.get_serializer(settings).data)
