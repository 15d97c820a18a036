"""What the routes that take a list of hours share."""

from typing import Any

from rest_framework import serializers

from core.models import Market
from market.needs import LARGEST_MW, Need
from market.wording import words_of
from rules.errors import InvalidInput


def service_field() -> serializers.IntegerField:
    return serializers.IntegerField(
        min_value=0,
        max_value=LARGEST_MW,
        required=False,
        help_text="Required, except in a market that has no service requirement, where it is always 0.",
    )


def need_of(market: Market, amounts: dict[str, Any], field: str) -> Need:
    """The requirement in one item of the list `field`."""
    if "service_mw" not in amounts and words_of(market).service:
        raise InvalidInput.because("required", "Give service_mw with every capacity_mw.", field)
    return Need(amounts["capacity_mw"], amounts.get("service_mw", 0))


def once_each(hours: list[dict[str, Any]]) -> None:
    if len({hour["start"] for hour in hours}) < len(hours):
        raise serializers.ValidationError("Give each hour only once.", "duplicate_hour")
