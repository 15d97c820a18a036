"""Fields that several of this app's routes use."""

from typing import Any

from rest_framework import serializers


def exact(places: int, **options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(18, places, **options)


class TrackRecordSerializer(serializers.Serializer):
    hours = exact(3, help_text="On regulation.")
    score_percent = exact(2, allow_null=True, help_text="The mean, weighted by time on regulation.")
    mileage_mw = exact(3)
    failed_hours = serializers.IntegerField()
    sustained_hours = serializers.IntegerField(help_text="Whole hours on regulation with no failure.")
