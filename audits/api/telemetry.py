import numpy as np
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from audits.services.scoring import request_scoring
from audits.services.telemetry import record_telemetry
from core.api.base import JobSerializer, Routes
from core.api.fields import InstantField, VisibleField
from core.models import Resource
from rules.errors import InvalidInput
from rules.telemetry import Readings, to_ms


class TelemetryReadingSerializer(serializers.Serializer):
    time = InstantField()
    setpoint_mw = serializers.FloatField()
    actual_mw = serializers.FloatField()
    on_regulation = serializers.BooleanField(default=True)


class TelemetryBatchSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    readings = TelemetryReadingSerializer(many=True, allow_empty=False)


class TelemetryRoutes(Routes):
    @extend_schema(request=TelemetryBatchSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Add a batch of readings, in any order, and score the hours that have ended.

        Staff's telemetry is official. A participant's gives a shadow score.
        """
        body = self.read(TelemetryBatchSerializer)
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
