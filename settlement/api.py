from typing import Any

import django_filters
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from core.api.base import PDF_RESPONSE, JobSerializer, ReadRoutes
from core.api.fields import CurrentFilter, DayField, DayFilter, IdFilter, MarketField
from core.web.downloads import download
from settlement import documents
from settlement.models import Line, Settlement, Statement
from settlement.queries import balances
from settlement.services.settling import request_settlement


def _money() -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=15, decimal_places=2, read_only=True)


class LineSerializer(serializers.ModelSerializer):
    class Meta:
        model = Line
        fields = ["id", "start", "kind", "resource_name", "whole_amount", "weight", "total_weight", "amount"]


class StatementSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    net = _money()

    class Meta:
        model = Statement
        fields = [
            *("id", "market", "participant", "participant_name", "operating_date", "version", "is_current"),
            *("issued_at", "credits", "charges", "net"),
        ]


class StatementDetailSerializer(StatementSerializer):
    lines = LineSerializer(many=True, read_only=True)

    class Meta(StatementSerializer.Meta):
        fields = [*StatementSerializer.Meta.fields, "lines"]


class SettlementFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    date = DayFilter("operating_date")
    history = CurrentFilter()


class StatementFilters(SettlementFilters):
    participant = IdFilter()


class StatementRoutes(ReadRoutes):
    """Issued statements. One statement comes with its lines, in which a charge is negative."""

    queryset = Statement.objects.select_related("market")
    filterset_class = StatementFilters

    def get_serializer_class(self) -> type[serializers.BaseSerializer]:
        return StatementDetailSerializer if self.detail else StatementSerializer

    @extend_schema(responses=PDF_RESPONSE)
    @action(detail=True)
    def pdf(self, request: Request, pk: str) -> HttpResponse:
        """The statement as a PDF."""
        statement = self.get_object()
        return download(documents.statement_pdf(statement), documents.file_name(statement), "pdf")


class BalanceSerializer(serializers.Serializer):
    start = serializers.DateTimeField()
    credits = _money()
    charges = _money()


class SettlementSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = Settlement
        fields = ["id", "market", "operating_date", "version", "is_current", "issued_at"]


class SettlementDetailSerializer(SettlementSerializer):
    hours = serializers.SerializerMethodField()

    class Meta(SettlementSerializer.Meta):
        fields = [*SettlementSerializer.Meta.fields, "hours"]

    @extend_schema_field(BalanceSerializer(many=True))
    def get_hours(self, settlement: Settlement) -> Any:
        return BalanceSerializer(balances(settlement), many=True).data


class SettleSerializer(serializers.Serializer):
    market = MarketField()
    operating_date = DayField()


class SettlementRoutes(ReadRoutes):
    """Settled days, for staff and the market monitor. One day comes with each hour's balance."""

    queryset = Settlement.objects.select_related("market")
    filterset_class = SettlementFilters

    def get_serializer_class(self) -> type[serializers.BaseSerializer]:
        return SettlementDetailSerializer if self.detail else SettlementSerializer

    @extend_schema(request=SettleSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Settle a day and issue its statements. Staff only."""
        body = self.read(SettleSerializer)
        return self.accepted(
            request_settlement(self.actor, body["market"], body["operating_date"], now=self.now)
        )


router = SimpleRouter()
router.register("statements", StatementRoutes)
router.register("settlements", SettlementRoutes)
