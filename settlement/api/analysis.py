from datetime import UTC, datetime
from typing import cast

from drf_spectacular.utils import extend_schema, extend_schema_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import Routes
from core.api.fields import DayField, InstantField
from core.models import Market, User
from rules.operating_day import DAY, day_start
from settlement.api.fields import PeriodSerializer, SubtotalSerializer, money
from settlement.models import Payment, Statement
from settlement.queries.differences import DayLeftOut, Difference, days_left_out, differences
from settlement.queries.revenue import revenue


class RevenueQuerySerializer(PeriodSerializer):
    resource = serializers.IntegerField(required=False, min_value=1, max_value=2**62)


@extend_schema_serializer(many=False)
class RevenueSerializer(serializers.Serializer):
    resources = SubtotalSerializer(many=True)
    days = serializers.DictField(child=SubtotalSerializer(), help_text="By operating day.")
    total = SubtotalSerializer()


class RevenueRoutes(Routes):
    """Revenue by resource and product, with what performance lost."""

    queryset = Statement.objects.all()
    pagination_class = None

    @extend_schema(parameters=[RevenueQuerySerializer], responses=RevenueSerializer)
    def list(self, request: Request) -> Response:
        asked = self.read(RevenueQuerySerializer, request.query_params.dict())
        period = asked["first_date"], asked["last_date"]
        found = revenue(cast(User, request.user), asked["market"], *period, asked.get("resource"))
        return Response(RevenueSerializer(found).data)


class PaymentDifferenceSerializer(serializers.Serializer):
    id = serializers.SerializerMethodField(
        help_text="The resource's id and the start, as `7@2026-05-01T04:00Z`."
    )
    resource = serializers.IntegerField(source="resource.pk")
    start = InstantField()
    minutes = serializers.IntegerField()
    paid = money(allow_null=True)
    expected = money(allow_null=True)
    difference = money(source="amount", help_text="Paid less expected.")
    by_kind = serializers.DictField(child=money(), help_text="For each amount that the payments give apart.")
    line = serializers.IntegerField(source="line_id", allow_null=True)

    def get_id(self, difference: Difference) -> str:
        return f"{difference.resource.pk}@{difference.start.astimezone(UTC):%Y-%m-%dT%H:%M}Z"


class DayLeftOutSerializer(serializers.Serializer):
    id = serializers.SerializerMethodField(help_text="The resource's id and the day, as `7@2026-05-01`.")
    resource = serializers.IntegerField(source="resource_id")
    operating_date = DayField()

    def get_id(self, day: DayLeftOut) -> str:
        return f"{day.resource_id}@{day.operating_date}"


class DifferenceRoutes(Routes):
    """What a real market paid against what the portal works out, largest difference first."""

    queryset = Payment.objects.all()

    @extend_schema(parameters=[PeriodSerializer], responses=PaymentDifferenceSerializer(many=True))
    def list(self, request: Request) -> Response:
        return self.listed(differences(*self._asked(request)), PaymentDifferenceSerializer)

    @extend_schema(parameters=[PeriodSerializer], responses=DayLeftOutSerializer(many=True))
    @action(detail=False, url_path="left-out")
    def left_out(self, request: Request) -> Response:
        """The settled days that are not compared, as they lie outside their resource's run of payments."""
        return self.listed(days_left_out(*self._asked(request)), DayLeftOutSerializer)

    def _asked(self, request: Request) -> tuple[User, Market, datetime, datetime]:
        asked = self.read(PeriodSerializer, request.query_params.dict())
        market = asked["market"]
        period = day_start(asked["first_date"], market.zone), day_start(asked["last_date"] + DAY, market.zone)
        return cast(User, request.user), market, *period
