from typing import Any

import django_filters
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import CSV_RESPONSE, PDF_RESPONSE, XLSX_RESPONSE, ReadRoutes, Routes
from core.api.fields import (
    CurrentFilter,
    DailyFilters,
    DayField,
    DayFilter,
    IdFilter,
    InstantField,
    MarketField,
)
from rules.settlement import Cause
from settlement.api.fields import SubtotalSerializer, money
from settlement.documents import statement_file
from settlement.models import Line, MonthlyStatement, Statement
from settlement.queries.lines import explain
from settlement.services.monthly import issue_month

_TOTALS = (
    *("id", "market", "participant", "participant_name", "version", "is_current", "is_final", "issued_at"),
    *("credits", "charges", "net"),
)


class StatementLineSerializer(serializers.ModelSerializer):
    description = serializers.CharField(source="line_kind.label", help_text="The kind, in words.")
    section = serializers.CharField(source="line_kind.section", help_text="Regulation, or a reserve market.")
    weight_unit = serializers.CharField(source="line_kind.weight_unit")

    class Meta:
        model = Line
        fields = [
            *("id", "statement", "start", "section", "kind", "description", "resource", "resource_name"),
            *("whole_amount", "weight", "total_weight", "weight_unit", "note", "amount"),
        ]


class WorkingStepSerializer(serializers.Serializer):
    start = InstantField(allow_null=True, help_text="The interval, if the step is about one.")
    name = serializers.CharField()
    formula = serializers.CharField()
    values = serializers.CharField()
    amount = serializers.DecimalField(None, None)
    unit = serializers.CharField()


class LineSourceSerializer(serializers.Serializer):
    name = serializers.CharField()
    url = serializers.CharField(help_text="The path of its page.")


class LineWorkingSerializer(serializers.Serializer):
    steps = WorkingStepSerializer(many=True, help_text="To the whole amount. Empty for a co-owner.")
    share = WorkingStepSerializer(many=True, help_text="From the whole amount to the line.")
    remark = serializers.CharField()
    sources = LineSourceSerializer(many=True)


class StatementLineDetailSerializer(StatementLineSerializer):
    working = serializers.SerializerMethodField()

    class Meta(StatementLineSerializer.Meta):
        fields = [*StatementLineSerializer.Meta.fields, "working"]

    @extend_schema_field(LineWorkingSerializer)
    def get_working(self, line: Line) -> Any:
        return LineWorkingSerializer(explain(line, self.context["request"].user)).data


class StatementChangeSerializer(serializers.Serializer):
    start = InstantField()
    kind = serializers.CharField()
    resource = serializers.IntegerField(source="resource_id", allow_null=True)
    resource_name = serializers.CharField()
    previous_line = serializers.IntegerField(source="previous_line_id", allow_null=True)
    previous_amount = money(allow_null=True)
    amount = money(allow_null=True)
    causes = serializers.ListField(child=serializers.ChoiceField([cause.value for cause in Cause]))


class StatementSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    net = money(read_only=True)

    class Meta:
        model = Statement
        fields = [*_TOTALS, "operating_date"]


class StatementDetailSerializer(StatementSerializer):
    subtotals = SubtotalSerializer(many=True, read_only=True)
    lines = StatementLineSerializer(many=True, read_only=True)
    changes = StatementChangeSerializer(source="revisions", many=True, read_only=True)

    class Meta(StatementSerializer.Meta):
        fields = [*StatementSerializer.Meta.fields, "subtotals", "lines", "changes"]


class MonthlyStatementSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    net = money(read_only=True)

    class Meta:
        model = MonthlyStatement
        fields = [*_TOTALS, "month"]


class MonthlyStatementDetailSerializer(MonthlyStatementSerializer):
    subtotals = SubtotalSerializer(many=True, read_only=True)
    days = StatementSerializer(many=True, read_only=True)

    class Meta(MonthlyStatementSerializer.Meta):
        fields = [*MonthlyStatementSerializer.Meta.fields, "subtotals", "days"]


class IssueMonthSerializer(serializers.Serializer):
    market = MarketField()
    month = DayField(help_text="Any day in it.")


class IssuedFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    is_final = django_filters.BooleanFilter()
    history = CurrentFilter()


class StatementFilters(IssuedFilters, DailyFilters):
    participant = IdFilter()


class MonthlyStatementFilters(IssuedFilters):
    participant = IdFilter()
    month = DayFilter(help_text="Its first day.")


class FileRoutes(ReadRoutes):
    @extend_schema(responses=PDF_RESPONSE)
    @action(detail=True)
    def pdf(self, request: Request, pk: str) -> HttpResponse:
        """The statement as a PDF. It is the same file every time."""
        return statement_file(self.get_object(), "pdf")

    @extend_schema(responses=CSV_RESPONSE)
    @action(detail=True)
    def csv(self, request: Request, pk: str) -> HttpResponse:
        """Every line, as CSV."""
        return statement_file(self.get_object(), "csv")

    @extend_schema(responses=XLSX_RESPONSE)
    @action(detail=True)
    def xlsx(self, request: Request, pk: str) -> HttpResponse:
        """Every line, as a workbook."""
        return statement_file(self.get_object(), "xlsx")


class StatementRoutes(FileRoutes):
    """Daily statements. One comes with its lines, in which a charge is negative, and with what it changed."""

    queryset = Statement.objects.select_related("market").defer("stored_subtotals", "stored_revisions")
    filterset_class = StatementFilters

    def get_serializer_class(self) -> type[serializers.BaseSerializer]:
        return StatementDetailSerializer if self.detail else StatementSerializer


class MonthlyStatementRoutes(FileRoutes):
    """Monthly statements. One comes with the daily statements that it adds up."""

    queryset = MonthlyStatement.objects.select_related("market")
    filterset_class = MonthlyStatementFilters

    def get_queryset(self) -> Any:
        rows = super().get_queryset()
        return rows.prefetch_related("days__market") if self.action == "retrieve" else rows

    def get_serializer_class(self) -> type[serializers.BaseSerializer]:
        return MonthlyStatementDetailSerializer if self.detail else MonthlyStatementSerializer

    @extend_schema(
        request=IssueMonthSerializer, responses={201: MonthlyStatementSerializer(many=True)}, filters=False
    )
    @action(detail=False, methods=["post"])
    def issue(self, request: Request) -> Response:
        """Issue a month whose days are all settled. Staff only."""
        body = self.read(IssueMonthSerializer)
        issued = issue_month(self.actor, body["market"], body["month"], now=self.now)
        return self.created_all(issued)


class LineRoutes(mixins.RetrieveModelMixin, Routes):
    """One line of a statement, with its formula and the values that were put in."""

    queryset = Line.objects.select_related("statement__market", "statement__settlement")
    serializer_class = StatementLineDetailSerializer
