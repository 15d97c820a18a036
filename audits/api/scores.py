from decimal import Decimal
from typing import Any

import django_filters
from django.db.models import QuerySet
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from audits.api.fields import exact
from audits.models import Score, Source
from audits.queries.losses import LABELS, explain
from audits.queries.scores import detail_of
from audits.services.scoring import request_rescoring
from core.api.base import JobSerializer, ReadRoutes
from core.api.fields import CurrentFilter, DayField, InstantField, ResourceHourFilters, VisibleField
from core.models import Resource
from core.web.charts import numbers
from rules.scoring import HourDetail
from rules.telemetry import TICK_S


class ScorePartsSerializer(serializers.Serializer):
    """From 0 to 100. The score is their mean."""

    correlation = serializers.FloatField(required=False)
    delay = serializers.FloatField(required=False)
    precision = serializers.FloatField(required=False)


class ScoreSerializer(serializers.ModelSerializer):
    parts = ScorePartsSerializer(required=False, source="part_percents", help_text="Of a three-part score.")
    score = serializers.FloatField(
        source="percent",
        allow_null=True,
        help_text="From 0 to 100. Null off regulation, or if the rules give no score.",
    )
    minutes = serializers.FloatField()
    coverage = serializers.FloatField(source="coverage_percent", help_text="From 0 to 100.")

    class Meta:
        model = Score
        fields = [
            *("id", "resource", "start", "source", "score", "mileage_mw", "minutes", "coverage", "failed_at"),
            *(
                "arr_mw_per_min",
                "high_limit_mw",
                "low_limit_mw",
                "dispatch_method",
                "is_current",
                "recorded_at",
            ),
            *("signal", "parts"),
        ]

    def to_representation(self, score: Score) -> dict[str, Any]:
        """An hour that has no signal or no parts leaves them out."""
        shown = super().to_representation(score)
        return {name: value for name, value in shown.items() if value or name not in ("signal", "parts")}


def _samples() -> serializers.ListField:
    return serializers.ListField(child=serializers.FloatField(allow_null=True))


class EnvelopeSerializer(serializers.Serializer):
    low_mw = _samples()
    high_mw = _samples()


class ScoreWindowSerializer(serializers.Serializer):
    """Five minutes of a three-part score, with its parts from 0 to 1."""

    start = InstantField()
    samples = serializers.IntegerField(help_text="Ten-second samples on regulation, which are its weight.")
    is_flat = serializers.BooleanField(help_text="The signal was flat, so slopes were compared.")
    lag_s = serializers.IntegerField(allow_null=True, help_text="Null if no lag gave a positive correlation.")
    correlation = serializers.FloatField()
    delay = serializers.FloatField()
    precision = serializers.FloatField(help_text="The hour's comes from the next two, and not from this.")
    mean_signal_mw = serializers.FloatField()
    mean_error_mw = serializers.FloatField()


class ScoreSamplesSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    start = InstantField()
    step_s = serializers.IntegerField()
    setpoint_mw = _samples()
    actual_mw = _samples()
    perfect_mw = serializers.ListField(
        child=serializers.FloatField(allow_null=True),
        help_text="Its mean before any failure is the regulating level of the opportunity cost.",
    )
    score = _samples()
    envelopes = serializers.DictField(
        child=EnvelopeSerializer(), help_text="By nse, wse, nfe and wfe, if any."
    )
    windows = ScoreWindowSerializer(many=True, required=False, help_text="Of a three-part score.")


class ScoreIntervalSerializer(serializers.Serializer):
    start = InstantField()
    seconds = serializers.IntegerField(help_text="On regulation.")
    performing_seconds = serializers.IntegerField(help_text="On regulation, before any failure.")
    mileage_mw = exact(3)
    score = exact(6, allow_null=True, help_text="From 0 to 1, as it is paid on.")
    mean_perfect_mw = exact(3, allow_null=True)


class ScoreIntervalsSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    intervals = ScoreIntervalSerializer(many=True)


class ScoreLossSerializer(serializers.Serializer):
    cause = serializers.ChoiceField(list(map(str, LABELS)))
    explanation = serializers.CharField()
    points = exact(2, allow_null=True, help_text="Out of 100. Missing data costs minutes, and no points.")
    dollars = exact(2, allow_null=True)


class ScoreLossesSerializer(serializers.Serializer):
    summary = serializers.CharField()
    earned = exact(2, allow_null=True, help_text="The two credits at the hour's prices.")
    lost = exact(2, allow_null=True, help_text="What a score of 100 would have added.")
    pricing_note = serializers.CharField()
    losses = ScoreLossSerializer(many=True)


class RescoreSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    first_date = DayField()
    last_date = DayField()


class ScoreFilters(ResourceHourFilters):
    source = django_filters.ChoiceFilter(choices=Source.choices)
    is_failed = django_filters.BooleanFilter("failed_at", "isnull", exclude=True)
    history = CurrentFilter()
    below = django_filters.NumberFilter(method="scored_below", help_text="A score from 0 to 100.")
    order = django_filters.ChoiceFilter(
        choices=[("lowest", "Lowest score first")],
        method="with_a_score",
        help_text="The default is newest first.",
    )

    def scored_below(self, rows: QuerySet[Score], name: str, percent: Decimal) -> QuerySet[Score]:
        return rows.filter(score__lt=min(max(percent, Decimal(0)), Decimal(101)) / 100)

    def with_a_score(self, rows: QuerySet[Score], name: str, order: str) -> QuerySet[Score]:
        return rows.exclude(score=None)


class ScoreRoutes(ReadRoutes):
    """Hourly performance scores, newest first."""

    queryset = Score.objects.defer("carry_in", "carry_out")
    serializer_class = ScoreSerializer
    filterset_class = ScoreFilters

    @property
    def ordering(self) -> tuple[str, ...]:  # type: ignore[override]
        return ("score", "id") if self.request.query_params.get("order") == "lowest" else ("-start", "-id")

    @extend_schema(responses=ScoreSamplesSerializer)
    @action(detail=True)
    def samples(self, request: Request, pk: str) -> Response:
        """The hour's four-second samples, with the working behind its score: envelopes or windows."""
        score = self.get_object()
        detail = _detail(score)
        samples = {
            "id": score.pk,
            "start": score.start,
            "step_s": TICK_S,
            "setpoint_mw": numbers(detail.trace.setpoint_mw),
            "actual_mw": numbers(detail.trace.actual_mw),
            "perfect_mw": numbers(detail.perfect_mw, 6),
            "score": numbers(detail.sample_scores * 100),
            "envelopes": {
                key: {"low_mw": numbers(low), "high_mw": numbers(high)}
                for key, (low, high) in detail.envelopes.items()
            },
        }
        if detail.windows:
            samples["windows"] = detail.windows
        return Response(ScoreSamplesSerializer(samples).data)

    @extend_schema(responses=ScoreIntervalsSerializer)
    @action(detail=True)
    def intervals(self, request: Request, pk: str) -> Response:
        """The hour's twelve five-minute intervals."""
        return Response(ScoreIntervalsSerializer(self.get_object()).data)

    @extend_schema(responses=ScoreLossesSerializer)
    @action(detail=True)
    def losses(self, request: Request, pk: str) -> Response:
        """Where the hour's points went, and what that cost."""
        score = self.get_object()
        with timezone.override(score.market.zone):
            return Response(ScoreLossesSerializer(explain(score, _detail(score))).data)

    @extend_schema(request=RescoreSerializer, responses={202: JobSerializer})
    @action(detail=False, methods=["post"])
    def rescore(self, request: Request) -> Response:
        """Score held telemetry again: the official hours for staff, the shadow hours for a participant."""
        return self.accepted(request_rescoring(self.actor, now=self.now, **self.read(RescoreSerializer)))


def _detail(score: Score) -> HourDetail:
    if (detail := detail_of(score)) is None:
        raise NotFound("The resource had no offer in this hour, so there is nothing to judge it by.")
    return detail
