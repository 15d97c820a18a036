from typing import Any

import numpy as np
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from audits import study
from core.api.base import Routes
from core.api.fields import VisibleField
from core.models import Resource
from rules.errors import InvalidInput
from rules.resources import DispatchMethod
from rules.telemetry import TICK_S, TICKS_PER_HOUR, Floats


class AgcStudyUnitSerializer(serializers.Serializer):
    """What is left out describes a good follower of the resource's offer for today."""

    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    method = serializers.ChoiceField(list(map(str, DispatchMethod)), required=False)

    def get_fields(self) -> dict[str, serializers.Field]:
        return super().get_fields() | {
            name: serializers.FloatField(label=label, min_value=least, max_value=most, required=False)
            for name, (label, least, most) in study.UNIT_NUMBERS.items()
        }


class AgcStudyPlanSerializer(serializers.Serializer):
    units = serializers.ListField(child=AgcStudyUnitSerializer(), min_length=1, max_length=study.MOST_UNITS)
    ace_mw = serializers.ListField(
        child=serializers.FloatField(min_value=-study.LARGEST_MW, max_value=study.LARGEST_MW),
        max_length=study.MOST_HOURS * TICKS_PER_HOUR,
        required=False,
        help_text="Recorded ACE, one value every four seconds. Without it, ACE is simulated.",
    )
    hours = serializers.IntegerField(
        min_value=1, max_value=study.MOST_HOURS, default=1, help_text="To simulate."
    )
    ace_percent = serializers.FloatField(min_value=0, max_value=1000, default=100)
    seed = serializers.IntegerField(min_value=0, max_value=2**32, default=1)


class SeriesField(serializers.ListField):
    """MW at every step."""

    child = serializers.FloatField()

    def to_representation(self, values_mw: Floats) -> list[Any]:  # type: ignore[override]
        return values_mw.round(3).tolist()


class AgcStudyResultSerializer(serializers.Serializer):
    resource = serializers.IntegerField(source="unit.resource.pk")
    score_percent = serializers.FloatField(allow_null=True, help_text="Null if the rules give no score.")
    mileage_mw = serializers.FloatField()
    failed_hours = serializers.IntegerField()
    net_energy_mwh = serializers.FloatField()
    final_charge_percent = serializers.FloatField(allow_null=True)
    main_loss = serializers.CharField(allow_null=True)
    setpoint_mw = SeriesField()
    actual_mw = SeriesField()


class AgcStudySerializer(serializers.Serializer):
    step_s = serializers.IntegerField(default=TICK_S)
    ace_mw = SeriesField()
    target_mw = SeriesField(source="dispatch.target_mw")
    energy_neutral_mw = SeriesField(source="dispatch.energy_neutral_mw")
    results = AgcStudyResultSerializer(many=True)


class StudyRoutes(Routes):
    @extend_schema(request=AgcStudyPlanSerializer, responses={200: AgcStudySerializer})
    def create(self, request: Request) -> Response:
        """Simulate automatic generation control for resources that you may read. Nothing is saved."""
        plan = self.read(AgcStudyPlanSerializer)
        rows = plan.pop("units")
        market = rows[0]["resource"].market
        if any(row["resource"].market_id != market.pk for row in rows):
            raise InvalidInput.because(
                "mixed_markets", "Study the resources of one market at a time.", "units"
            )
        usual = study.usual_values([row["resource"] for row in rows], market, self.now)
        units = []
        for place, row in enumerate(rows, start=1):
            follows_offer = {"ramp_mw_per_min": row["arr_mw_per_min"]} if "arr_mw_per_min" in row else {}
            try:
                units.append(
                    study.StudyUnit.of(row["resource"], usual[row["resource"].pk] | follows_offer | row)
                )
            except InvalidInput as refusal:
                raise InvalidInput(problem.at_row(place) for problem in refusal.problems) from refusal
        if "ace_mw" in plan:
            plan["ace_mw"] = np.array(plan["ace_mw"], np.float64)
        return Response(AgcStudySerializer(study.run_study(market, units, now=self.now, **plan)).data)
