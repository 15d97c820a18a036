from datetime import date
from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticated, IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from core.api.base import Routes, SavedCountSerializer
from core.api.fields import DayField, HourField, MarketField
from core.models import Market
from market.api.hours import need_of, once_each, service_field
from market.needs import LARGEST_MW
from market.queries.requirements import HourlyRequirement, estimate_shares, requirements_on
from market.services.requirements import override_hours
from rules.operating_day import DAY, days_between

DAYS_A_PAGE = 7
_NO_CURSOR = [OpenApiParameter(name, exclude=True) for name in ("cursor", "page_size")]


class RequirementQuerySerializer(serializers.Serializer):
    market = MarketField()
    date = DayField(required=False, help_text="One operating day.")
    first_date = DayField(required=False, help_text="The first day. The default is today.")
    last_date = DayField(required=False, help_text="The last day. The default is a week from the first.")


class RequirementSerializer(serializers.Serializer):
    id = serializers.SerializerMethodField()
    start = HourField()
    capacity_mw = serializers.IntegerField(min_value=0, max_value=LARGEST_MW)
    service_mw = service_field()
    override_reason = serializers.CharField(read_only=True, allow_null=True)

    def get_id(self, requirement: HourlyRequirement) -> int:
        """The hour's number since 1970, which identifies it within a market."""
        return int(requirement.start.timestamp()) // 3600


class PublishRequirementsSerializer(serializers.Serializer):
    market = MarketField()
    reason = serializers.CharField(max_length=300)
    hours = serializers.ListField(
        child=RequirementSerializer(), min_length=1, max_length=8784, validators=[once_each]
    )


def _loads(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.DecimalField(10, 3), max_length=25, **options)


class RequirementShareQuestionSerializer(serializers.Serializer):
    market = MarketField()
    operating_date = DayField()
    load_mw = _loads(min_length=1, help_text="Your forecast: one value, or one for each hour.")
    system_load_mw = _loads(default=list, help_text="The system's. The default is the posted load.")


class RequirementShareSerializer(serializers.Serializer):
    start = HourField()
    load_mw = serializers.DecimalField(12, 3)
    system_load_mw = serializers.DecimalField(12, 3)
    share_percent = serializers.DecimalField(6, 3)
    capacity_mw = serializers.DecimalField(12, 3)
    service_mw = serializers.DecimalField(12, 3)


class RequirementSharesSerializer(serializers.Serializer):
    hours = RequirementShareSerializer(many=True)


class RequirementRoutes(Routes):
    """Each hour's requirement. Reading is public."""

    serializer_class = RequirementSerializer
    permission_classes = [IsAuthenticatedOrReadOnly]
    filter_backends = ()

    @extend_schema(parameters=[RequirementQuerySerializer, *_NO_CURSOR])
    def list(self, request: Request) -> Response:
        """Each hour's requirement, a week to a page. Public."""
        query = self.read(RequirementQuerySerializer, request.query_params)
        market: Market = query["market"]
        first: date = query.get("date") or query.get("first_date") or market.day_of(self.now)
        page_end = first + (DAYS_A_PAGE - 1) * DAY
        last: date = query.get("date") or query.get("last_date") or page_end
        days = days_between(first, min(last, page_end))
        rows = [row for day in days for row in requirements_on(market, day).values()]
        following = replace_query_param(request.build_absolute_uri(), "first_date", str(page_end + DAY))
        results = self.get_serializer(rows, many=True).data
        return Response(
            {"next": following if last > page_end else None, "previous": None, "results": results}
        )

    @extend_schema(request=PublishRequirementsSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Publish single hours, in place of the schedule's. Staff only."""
        body: dict[str, Any] = self.read(PublishRequirementsSerializer)
        needs = {hour["start"]: need_of(body["market"], hour, "hours") for hour in body["hours"]}
        saved = override_hours(self.actor, body["market"], needs, reason=body["reason"], now=self.now)
        return self.saved(len(saved))

    @extend_schema(request=RequirementShareQuestionSerializer, responses=RequirementSharesSerializer)
    @action(detail=False, methods=["post"], permission_classes=[IsAuthenticated])
    def share(self, request: Request) -> Response:
        """Estimate a load's share of a day's requirements. Nothing is saved."""
        body = self.read(RequirementShareQuestionSerializer)
        shares = estimate_shares(
            body["market"], body["operating_date"], body["load_mw"], body["system_load_mw"]
        )
        return Response(RequirementSharesSerializer({"hours": shares}).data)
