from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from core.api.base import ReadRoutes
from core.api.errors import ProblemSerializer
from core.api.fields import CurrentFilter, DayField, DayFilter, IdFilter, VisibleField
from core.models import Resource
from offers.changes import DayChange
from offers.models import HourlyOverride, OfferVersion
from offers.services.submitting import submit
from rules.offers import OFFER_FIELDS, OfferTerms


def _amount(**options: Any) -> serializers.DecimalField:
    return serializers.DecimalField(max_digits=12, decimal_places=None, **options)


class DailyOfferSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    operating_date = DayField()
    available = serializers.BooleanField(default=True)
    arr_mw_per_min = _amount()
    high_limit_mw = _amount()
    low_limit_mw = _amount()
    capacity_price = _amount(help_text="$/MW, without the ITO part.")
    ito_price = _amount(help_text="Inter-temporal opportunity cost, in $/MW.")
    service_price = _amount()


class OverrideSerializer(serializers.ModelSerializer):
    class Meta:
        model = HourlyOverride
        fields = ["id", "start", *OFFER_FIELDS]


class OfferSerializer(serializers.ModelSerializer):
    capacity_mw = serializers.DecimalField(
        9, 2, source="physical.capacity_mw", read_only=True, allow_null=True
    )
    overrides = OverrideSerializer(many=True, read_only=True)
    submitted_at = serializers.DateTimeField(source="submission.submitted_at", read_only=True)
    channel = serializers.CharField(source="submission.channel", read_only=True)
    warnings = ProblemSerializer(source="submission.warnings", many=True, read_only=True)

    class Meta:
        model = OfferVersion
        fields = [
            *(
                "id",
                "resource",
                "operating_date",
                "number",
                "is_current",
                "daily",
                *OFFER_FIELDS,
                "capacity_mw",
            ),
            *("overrides", "submission", "submitted_at", "channel", "warnings"),
        ]


class OfferFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()
    date = DayFilter("operating_date")
    history = CurrentFilter()


class OfferRoutes(ReadRoutes):
    """Offers, one for each resource and day on which something was submitted."""

    queryset = OfferVersion.objects.select_related("submission").prefetch_related("overrides")
    serializer_class = OfferSerializer
    filterset_class = OfferFilters

    @extend_schema(request=DailyOfferSerializer, responses={201: OfferSerializer})
    def create(self, request: Request) -> Response:
        """Submit a daily offer. To edit one, submit it again: the earlier version is kept."""
        body = self.read(DailyOfferSerializer)
        terms = OfferTerms(**{field: body[field] for field in OFFER_FIELDS})
        change = DayChange(body["resource"], body["operating_date"], terms)
        return self.created(submit(self.actor, [change], now=self.now).versions.get())


router = SimpleRouter()
router.register("offers", OfferRoutes, "offer")
