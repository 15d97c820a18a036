"""What the routes that take a list of hours share."""

from typing import Any

from rest_framework import serializers


def once_each(hours: list[dict[str, Any]]) -> None:
    if len({hour["start"] for hour in hours}) < len(hours):
        raise serializers.ValidationError("Give each hour only once.", "duplicate_hour")
