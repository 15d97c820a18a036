from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import JobSerializer, ReadRoutes
from core.api.errors import ProblemSerializer
from core.api.fields import (
    CurrentFilter,
    DailyFilters,
    DayField,
    HourField,
    InstantField,
    MarketField,
    ResourceHourFilters,
    VisibleField,
)
from core.models import Permission, Resource
from rules.money import ZERO
from rules.operating_day import days_between
from settlement.api.fields import PeriodSerializer, money, quantity
from settlement.api.statements import IssuedFilters
from settlement.ledger import work_out
from settlement.models import Ruling, Settlement
from settlement.queries.days import balances, standings
from settlement.services.rulings import rule_on_hours
from settlement.services.settling import request_settlement


class HourBalanceSerializer(serializers.Serializer):
    start = InstantField()
    credits = money()
    charges = money()
    outside = money(help_text="Lines that belong to no pool, such as net energy.")


class SettlementSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    awaited = serializers.ListField(
        child=serializers.CharField(), help_text="The inputs that were not final."
    )

    class Meta:
        model = Settlement
        fields = [
            "id",
            "market",
            "operating_date",
            "version",
            "is_current",
            "is_final",
            "awaited",
            "issued_at",
        ]


class SettlementDetailSerializer(SettlementSerializer):
    hours = serializers.SerializerMethodField()

    class Meta(SettlementSerializer.Meta):
        fields = [*SettlementSerializer.Meta.fields, "hours"]

    @extend_schema_field(HourBalanceSerializer(many=True))
    def get_hours(self, settlement: Settlement) -> Any:
        return HourBalanceSerializer(balances(settlement), many=True).data


class DayQuerySerializer(serializers.Serializer):
    market = MarketField()
    date = DayField()


class MissingInputsSerializer(serializers.Serializer):
    operating_date = DayField()
    missing = ProblemSerializer(many=True)


class NewSettlementSerializer(serializers.Serializer):
    market = MarketField()
    operating_date = DayField()
    last_date = DayField(required=False, help_text="To settle every day up to and including this one.")


class SettlementDaySerializer(serializers.Serializer):
    id = DayField(source="day", help_text="The day, which identifies it within a market.")
    operating_date = DayField(source="day")
    status = serializers.CharField(help_text="`lacking`, `unsettled`, `changed`, `preliminary` or `final`.")
    lacking = serializers.ListField(
        child=serializers.CharField(), help_text="Why a shadow market's telemetry has no score."
    )
    settlement = serializers.IntegerField(source="settlement.pk", allow_null=True)
    changed = serializers.ListField(child=serializers.CharField(), help_text="The inputs that have changed.")


class SettlementFilters(IssuedFilters, DailyFilters):
    pass


class SettlementRoutes(ReadRoutes):
    """Settled days, for staff and the market monitor. One day comes with each hour's balance."""

    queryset = Settlement.objects.select_related("market").defer("marks")
    filterset_class = SettlementFilters

    def get_serializer_class(self) -> type[serializers.BaseSerializer]:
        return SettlementDetailSerializer if self.detail else SettlementSerializer

    @extend_schema(request=NewSettlementSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Settle days and issue their statements. Staff only."""
        body = self.read(NewSettlementSerializer)
        days = days_between(body["operating_date"], body.get("last_date", body["operating_date"]))
        return self.accepted(request_settlement(self.actor, body["market"], days, now=self.now))

    @extend_schema(parameters=[PeriodSerializer], responses=SettlementDaySerializer(many=True), filters=False)
    @action(detail=False)
    def days(self, request: Request) -> Response:
        """Which days are unsettled, and whose inputs have changed since they were settled."""
        self.actor.require(Permission.READ_ALL)
        asked = self.read(PeriodSerializer, request.query_params.dict())
        days = standings(asked["market"], asked["first_date"], asked["last_date"], now=self.now)
        return self.listed(days, SettlementDaySerializer)

    @extend_schema(parameters=[DayQuerySerializer], responses=MissingInputsSerializer)
    @action(detail=False)
    def missing(self, request: Request) -> Response:
        """Everything that keeps a day from being settled."""
        self.actor.require(Permission.READ_ALL)
        asked = self.read(DayQuerySerializer, request.query_params.dict())
        missing = work_out(asked["market"], asked["date"]).findings.missing
        return Response(MissingInputsSerializer({"operating_date": asked["date"], "missing": missing}).data)


class RulingSerializer(serializers.ModelSerializer):
    class Meta:
        model = Ruling
        fields = ["id", "resource", "start", "score", "mileage_mw", "reason", "is_current", "recorded_at"]


class NewRulingSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    starts = serializers.ListField(child=HourField(), max_length=750)
    score = quantity(default=ZERO, help_text="From 0 to 1. With 0 the hours pay nothing.")
    mileage_mw = quantity(default=ZERO, help_text="In each hour.")
    reason = serializers.CharField()


class RulingFilters(ResourceHourFilters):
    history = CurrentFilter()


class RulingRoutes(ReadRoutes):
    """Staff's decisions on assigned hours whose telemetry will never come."""

    queryset = Ruling.objects.all()
    serializer_class = RulingSerializer
    filterset_class = RulingFilters

    @extend_schema(request=NewRulingSerializer, responses={201: RulingSerializer(many=True)}, filters=False)
    @action(detail=False, methods=["post"])
    def decide(self, request: Request) -> Response:
        """Rule on a resource's hours. Staff only."""
        rulings = rule_on_hours(self.actor, now=self.now, **self.read(NewRulingSerializer))
        return self.created_all(rulings)
