from typing import Any

import django_filters
from django.db.models import Exists, OuterRef
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, InstantField, ResourceHourFilters, VisibleField
from market.models import Award, BreakEven, SelectionRun, WhatIf
from market.services import explaining
from rules.offers import OFFER_FIELDS
from rules.resources import Signal

# With a join in place of `Exists`, SQLite reads every award before it gives the first page.
_CURRENT = Award.objects.filter(Exists(SelectionRun.objects.filter(pk=OuterRef("run"), is_current=True)))


class AssignedPeriodSerializer(serializers.Serializer):
    start = InstantField()
    end = InstantField()


class AwardSerializer(serializers.ModelSerializer):
    """Savings and steering costs are left out: they come from the rivals' offers and from staff."""

    explanation = serializers.CharField(read_only=True)
    periods = serializers.SerializerMethodField()

    class Meta:
        model = Award
        fields = [
            *(
                "id",
                "run",
                "resource",
                "start",
                "is_selected",
                "reason",
                "decision",
                "explanation",
                "periods",
            ),
            *("adjusted_capacity_mw", "offer_version", *OFFER_FIELDS, "opportunity_cost", "cost"),
            *("historic_score", "benefits_factor", "effective_mw"),
        ]

    @extend_schema_field(AssignedPeriodSerializer(many=True))
    def get_periods(self, award: Award) -> list[dict[str, Any]]:
        return [{"start": start, "end": end} for start, end in award.periods]


class BreakEvenSerializer(serializers.ModelSerializer):
    class Meta:
        model = BreakEven
        fields = ["id", "resource", "verdict", "capacity_price"]


class AwardFilters(ResourceHourFilters):
    run = IdFilter()
    is_selected = django_filters.BooleanFilter()


class AwardRoutes(ReadRoutes):
    """Whether each of your resources was selected in each hour, for which part of it, and why."""

    queryset = _CURRENT
    serializer_class = AwardSerializer
    filterset_class = AwardFilters
    ordering = ("-start", "-id")

    @extend_schema(responses=BreakEvenSerializer)
    @action(detail=True, url_path="break-even")
    def break_even(self, request: Request, pk: str) -> Response:
        """The capacity offer below which the resource wins. It is a 409 until the hour has ended."""
        return Response(
            BreakEvenSerializer(explaining.break_even(self.actor, self.get_object(), now=self.now)).data
        )


class WhatIfSerializer(serializers.ModelSerializer):
    class Meta:
        model = WhatIf
        fields = [
            *("id", "resource", "start", "tried_at", *OFFER_FIELDS),
            *("is_selected", "adjusted_capacity_mw", "revenue", "cost"),
        ]


class NewWhatIfSerializer(serializers.ModelSerializer):
    """A value that is left out is as it was offered. Give only those that the market's offers have."""

    award = VisibleField(queryset=_CURRENT)
    price = serializers.DecimalField(15, 2, required=False, help_text="In a market with one price.")
    mw = serializers.DecimalField(7, 1, required=False, help_text="In a market with two signals.")
    capability_price = serializers.DecimalField(15, 2, required=False, help_text="Likewise.")
    performance_price = serializers.DecimalField(15, 2, required=False, help_text="Likewise.")

    class Meta:
        model = WhatIf
        fields = [
            *("award", "price", "mw", "capability_price", "performance_price"),
            *(name for name in OFFER_FIELDS if name != "available"),
        ]
        extra_kwargs = {name: {"allow_null": False, "required": False} for name in OFFER_FIELDS}

    def validate_signal(self, value: str) -> Signal:
        return Signal(value)


class WhatIfRoutes(ReadRoutes):
    """Offers tried after the hour, with the award and revenue that each would have had."""

    queryset = WhatIf.objects.all()
    serializer_class = WhatIfSerializer
    filterset_class = ResourceHourFilters

    @extend_schema(request=NewWhatIfSerializer, responses={201: WhatIfSerializer})
    def create(self, request: Request) -> Response:
        """Try another offer. Past the participant's daily limit the answer is a 429, `what_if_limit`."""
        changes = self.read(NewWhatIfSerializer)
        award = changes.pop("award")
        terms = explaining.trial_terms(award, changes)
        return self.created(explaining.try_offer(self.actor, award, terms, now=self.now))
