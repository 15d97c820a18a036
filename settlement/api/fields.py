"""Serializer parts that several of settlement's routes share."""

from typing import Any

from rest_framework import serializers

from core.api.fields import DayField, InstantField, MarketField
from settlement.periods import period_problem


def money(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=15, decimal_places=2, **options)


def quantity(**options: Any) -> serializers.DecimalField:
    """A number to six places. Its service decides what range it may have."""
    return serializers.DecimalField(max_digits=15, decimal_places=6, **options)


class TelemetryGapSerializer(serializers.Serializer):
    start = InstantField(help_text="Of the hour.")
    seconds = serializers.IntegerField(help_text="The time in it that earned nothing for lack of a reading.")


class SubtotalSerializer(serializers.Serializer):
    resource = serializers.IntegerField(source="resource_id", allow_null=True, help_text="Null for load.")
    resource_name = serializers.CharField()
    amounts = serializers.DictField(child=money(), help_text="By kind of line.")
    net = money()
    lost_to_performance = money(source="lost")
    telemetry_gaps = TelemetryGapSerializer(source="gaps", many=True)


class PeriodSerializer(serializers.Serializer):
    market = MarketField()
    first_date = DayField()
    last_date = DayField()

    def validate(self, data: dict[str, Any]) -> dict[str, Any]:
        if problem := period_problem(data["first_date"], data["last_date"]):
            raise serializers.ValidationError({"last_date": problem}, "bad_period")
        return data
