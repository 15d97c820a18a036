import django_filters
import numpy as np
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.exceptions import NotFound
from rest_framework.request import Request
from rest_framework.response import Response

from audits.models import Score, Source
from audits.queries.scores import detail_of
from audits.services.scoring import request_scoring
from audits.services.telemetry import record_telemetry
from core.api.base import JobSerializer, ReadRoutes, Routes
from core.api.fields import CurrentFilter, InstantField, ResourceHourFilters, VisibleField
from core.models import Resource
from core.web.charts import numbers
from rules.errors import InvalidInput
from rules.telemetry import TICK_S, Readings, to_ms


class ScoreSerializer(serializers.ModelSerializer):
    score = serializers.FloatField(source="percent", allow_null=True, help_text="From 0 to 100.")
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
        ]


def _samples() -> serializers.ListField:
    return serializers.ListField(child=serializers.FloatField(allow_null=True))


class EdgesSerializer(serializers.Serializer):
    low_mw = _samples()
    high_mw = _samples()


class SamplesSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    start = InstantField()
    step_s = serializers.IntegerField()
    setpoint_mw = _samples()
    actual_mw = _samples()
    score = _samples()
    envelopes = serializers.DictField(child=EdgesSerializer(), help_text="By nse, wse, nfe and wfe.")


class ScoreFilters(ResourceHourFilters):
    source = django_filters.ChoiceFilter(choices=Source.choices)
    failed = django_filters.BooleanFilter("failed_at", "isnull", exclude=True)
    history = CurrentFilter()


class ScoreRoutes(ReadRoutes):
    """Hourly performance scores, newest first."""

    queryset = Score.objects.all()
    serializer_class = ScoreSerializer
    filterset_class = ScoreFilters
    ordering = ("-start", "-id")

    @extend_schema(responses=SamplesSerializer)
    @action(detail=True)
    def samples(self, request: Request, pk: str) -> Response:
        """The hour's four-second samples, with the envelopes and the score of each."""
        score = self.get_object()
        if (detail := detail_of(score)) is None:
            raise NotFound("The resource had no offer in this hour, so it has no envelopes.")
        samples = {
            "id": score.pk,
            "start": score.start,
            "step_s": TICK_S,
            "setpoint_mw": numbers(detail.trace.setpoint_mw),
            "actual_mw": numbers(detail.trace.actual_mw),
            "score": numbers(detail.sample_scores * 100),
            "envelopes": {
                key: {"low_mw": numbers(low), "high_mw": numbers(high)}
                for key, (low, high) in detail.envelopes.items()
            },
        }
        return Response(SamplesSerializer(samples).data)


class ReadingSerializer(serializers.Serializer):
    time = InstantField()
    setpoint_mw = serializers.FloatField()
    actual_mw = serializers.FloatField()
    on_regulation = serializers.BooleanField(default=True)


class BatchSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    readings = ReadingSerializer(many=True, allow_empty=False)


class TelemetryRoutes(Routes):
    @extend_schema(request=BatchSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Add a batch of readings, in any order, and score the hours that have ended.

        Staff's telemetry is official. A participant's gives a shadow score.
        """
        body = self.read(BatchSerializer)
        by_time: dict[int, tuple[float, float, bool]] = {}
        for row, reading in enumerate(body["readings"], start=1):
            values = reading["setpoint_mw"], reading["actual_mw"], reading["on_regulation"]
            if by_time.setdefault(to_ms(reading["time"]), values) != values:
                raise InvalidInput.because(
                    "conflicting_rows", "This time has two different readings.", "time", row
                )
        times = sorted(by_time)
        columns = zip(*(by_time[time] for time in times), strict=True)
        record_telemetry(
            self.actor, body["resource"], Readings(np.array(times), *map(np.array, columns)), now=self.now
        )
        return self.accepted(request_scoring(self.actor, body["resource"].market, now=self.now))
