from datetime import date
from decimal import Decimal
from typing import Any

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from audits.api.fields import TrackRecordSerializer, exact
from audits.documents import monthly_pdf
from audits.queries.advice import MOST_DAYS, advise
from audits.queries.history import history_of
from audits.queries.months import Month, latest_month
from audits.services.history import requalify
from audits.study import LARGEST_MW
from core.api.base import PDF_RESPONSE, Routes
from core.api.fields import DayField, InstantField
from core.models import Resource
from core.web.downloads import download


class MonthQuerySerializer(serializers.Serializer):
    month = serializers.RegexField(
        r"^20[0-9]{2}-(0[1-9]|1[0-2])$",
        required=False,
        help_text="Like 2026-05. The default is the last month on regulation.",
        error_messages={"invalid": "Write a month like 2026-05."},
    )


class PerformanceTotalsSerializer(serializers.Serializer):
    record = TrackRecordSerializer()
    earned = exact(2, allow_null=True, help_text="The two credits at the market's prices.")
    lost = exact(2, allow_null=True, help_text="What scores of 100 would have added.")


class PerformanceDaySerializer(serializers.Serializer):
    date = serializers.DateField()
    totals = PerformanceTotalsSerializer()


class PerformanceMonthSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="resource.pk")
    first_date = serializers.DateField()
    shadow_hours = serializers.IntegerField(help_text="Hours that have only a shadow score.")
    totals = PerformanceTotalsSerializer()
    days = PerformanceDaySerializer(many=True, source="scored_days")


def _to_try(least: Decimal | int = -LARGEST_MW) -> serializers.DecimalField:
    return exact(1, required=False, min_value=Decimal(least), max_value=Decimal(LARGEST_MW))


class AdviceQuerySerializer(serializers.Serializer):
    last_date = DayField(required=False, help_text="The default is the last day on regulation.")
    days = serializers.IntegerField(min_value=1, max_value=MOST_DAYS, default=MOST_DAYS)
    arr_mw_per_min = _to_try(Decimal("0.1"))
    high_limit_mw = _to_try()
    low_limit_mw = _to_try()
    capacity_mw = exact(
        1,
        required=False,
        min_value=Decimal("0.1"),
        max_value=Decimal(LARGEST_MW),
        help_text="In place of those three, where an offer is MW about a base point.",
    )


class AdviceTermsSerializer(serializers.Serializer):
    arr_mw_per_min = exact(1)
    high_limit_mw = exact(1)
    low_limit_mw = exact(1)
    capacity_mw = exact(2)


class AdviceOutcomeSerializer(serializers.Serializer):
    name = serializers.CharField()
    terms = AdviceTermsSerializer(allow_null=True, help_text="Null for what really happened.")
    score_percent = exact(2, allow_null=True)
    failed_hours = serializers.IntegerField()
    mileage_mw = exact(3)
    revenue = exact(2, allow_null=True)
    revenue_change = exact(2, allow_null=True)
    obstacle = serializers.CharField(
        help_text="Why the offer would be refused, passed over or failed in audit, if so."
    )


class AdviceSerializer(serializers.Serializer):
    first_date = serializers.DateField()
    last_date = serializers.DateField()
    hours = serializers.IntegerField()
    priced_hours = serializers.IntegerField()
    outcomes = AdviceOutcomeSerializer(many=True)
    best = AdviceOutcomeSerializer(allow_null=True)
    assumptions = serializers.ListField(child=serializers.CharField())


class HistoryStepSerializer(serializers.Serializer):
    start = InstantField()
    score_percent = exact(4)
    historic_percent = exact(4, help_text="After this hour, as the hours now stand.")


class HistorySerializer(serializers.Serializer):
    id = serializers.IntegerField(source="resource.pk")
    score_percent = exact(4, help_text="The historic score that clearing uses now.")
    hours = serializers.IntegerField(
        help_text="The scored hours in it. The rest count at the starting score."
    )
    is_disqualified = serializers.BooleanField()
    requalified_at = InstantField(source="restart.effective_at", allow_null=True)
    trend = HistoryStepSerializer(many=True)


class RequalifySerializer(serializers.Serializer):
    reason = serializers.CharField(max_length=300, help_text="The participant will see it.")


class PerformanceRoutes(Routes):
    """A resource's performance, by the resource's id."""

    queryset = Resource.objects.select_related("market")
    serializer_class = PerformanceMonthSerializer

    @extend_schema(parameters=[MonthQuerySerializer])
    def retrieve(self, request: Request, pk: str) -> Response:
        """A month's scores, in all and by day."""
        return Response(self.get_serializer(self._month()).data)

    @extend_schema(parameters=[MonthQuerySerializer], responses=PDF_RESPONSE)
    @action(detail=True)
    def pdf(self, request: Request, pk: str) -> HttpResponse:
        """The monthly performance report, with the charts of the lowest hours."""
        month = self._month()
        return download(monthly_pdf(month, self.now), month.title, "pdf")

    @extend_schema(parameters=[AdviceQuerySerializer], responses=AdviceSerializer)
    @action(detail=True)
    def advice(self, request: Request, pk: str) -> Response:
        """What should I offer? The score and revenue of recorded hours under other rates and limits."""
        advice = advise(self.get_object(), now=self.now, **self._query(AdviceQuerySerializer))
        return Response(AdviceSerializer(advice).data)

    @extend_schema(responses=HistorySerializer)
    @action(detail=True)
    def history(self, request: Request, pk: str) -> Response:
        """The historic score and its trend, under rules that keep one."""
        return Response(HistorySerializer(history_of(self.get_object(), self.now)).data)

    @extend_schema(request=RequalifySerializer, responses=HistorySerializer)
    @action(detail=True, methods=["post"])
    def requalify(self, request: Request, pk: str) -> Response:
        """Let a resource that its historic score disqualifies start again as a newcomer. Staff only."""
        requalify(self.actor, self.get_object(), now=self.now, **self.read(RequalifySerializer))
        return self.history(request, pk)

    def _query(self, serializer: type[serializers.Serializer]) -> dict[str, Any]:
        return self.read(serializer, self.request.query_params)

    def _month(self) -> Month:
        resource, text = self.get_object(), self._query(MonthQuerySerializer).get("month")
        return Month(resource, date.fromisoformat(f"{text}-01") if text else latest_month(resource, self.now))
