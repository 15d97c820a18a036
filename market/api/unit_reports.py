from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import HourField, ResourceHourFilters, VisibleField
from core.models import Resource
from market.models import UnitReport
from market.services.unit_reports import report_state
from rules.operating_day import HOUR, hours_between
from rules.selection import UnitState


class UnitReportSerializer(serializers.ModelSerializer):
    class Meta:
        model = UnitReport
        exclude = ["reported_by"]


class NewUnitReportSerializer(serializers.ModelSerializer):
    resource = VisibleField(queryset=Resource.objects.all())
    start = HourField()
    hours = serializers.IntegerField(min_value=1, max_value=168, default=1)

    class Meta:
        model = UnitReport
        fields = ["resource", "start", "hours", "is_dispatched", "has_sound_telemetry", "output_mw"]


class UnitReportRoutes(ReadRoutes):
    """How staff found a generator in an hour, where that decides its eligibility. The latest counts."""

    queryset = UnitReport.objects.all()
    serializer_class = UnitReportSerializer
    filterset_class = ResourceHourFilters

    @extend_schema(request=NewUnitReportSerializer, responses={201: UnitReportSerializer(many=True)})
    def create(self, request: Request) -> Response:
        """Report a unit's state for one or more hours. It counts from each hour's next run. Staff only."""
        body = self.read(NewUnitReportSerializer)
        resource, start, hours = (body.pop(name) for name in ("resource", "start", "hours"))
        starts = hours_between(start, start + hours * HOUR)
        return self.created_all(report_state(self.actor, resource, starts, UnitState(**body), now=self.now))
