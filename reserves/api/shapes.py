"""The fields, filters and base routes that the reserve routes share."""

from typing import Any

import django_filters
from rest_framework import serializers

from core.api.base import Routes
from core.api.fields import DayField, MarketField
from core.models import Market, Participant, Permission
from rules.errors import NotAllowed

MOST_ROWS = 25_000
"""Enough for a day of five-minute load at eighty buses."""


def megawatts(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(12, 3, **options)


def price(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(15, 2, **options)


def mean(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(18, 6, **options)


def batch_of(row: serializers.Serializer) -> serializers.ListField:
    return serializers.ListField(child=row, min_length=1, max_length=MOST_ROWS)


class MarketFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")


class MarketDaySerializer(serializers.Serializer):
    market = MarketField()
    date = DayField(required=False, help_text="An operating day. Today, unless given.")


class ByMarketRoutes(Routes):
    """One object for each market, found by the market's slug."""

    queryset = Market.objects.all()
    lookup_field = "slug"
    lookup_value_regex = r"[-\w]+"


def own_participant(routes: Routes) -> Participant:
    """Whom the user trades for."""
    if not (routes.actor.user and (participant := routes.actor.user.participant)):
        raise NotAllowed.because("not_allowed", f"Your role may not {Permission.TRADE}.")
    return participant


def asked_day(routes: Routes, query: type[MarketDaySerializer] = MarketDaySerializer) -> dict[str, Any]:
    asked = routes.read(query, routes.request.query_params)
    return {"date": asked["market"].day_of(routes.now), **asked}
