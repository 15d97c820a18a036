import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import DailyFilters, DayField, HourField, IdFilter
from offers.api.serializers import amount, resource_field
from offers.models import EnergyOffer
from offers.services.energy import submit_energy_offer
from rules.energy_curve import EnergyCurve, Step


class EnergyStepSerializer(serializers.Serializer):
    up_to_mw = amount(help_text="Where the step ends: a running total, not a width.")
    price = amount(help_text="$/MWh.")


class EnergyOfferSerializer(serializers.ModelSerializer):
    resource = resource_field()
    operating_date = DayField()
    start = HourField(
        default=None, allow_null=True, help_text="Without it, the curve is daily and carries forward."
    )
    steps = EnergyStepSerializer(many=True)

    class Meta:
        model = EnergyOffer
        fields = [
            "id",
            "resource",
            "operating_date",
            "start",
            "eco_min_mw",
            "eco_max_mw",
            "steps",
            "submitted_at",
            "channel",
        ]
        read_only_fields = ["submitted_at", "channel"]


class EnergyOfferFilters(DailyFilters):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()


class EnergyOfferRoutes(ReadRoutes):
    """Energy offer curves, newest first. The newest for a day or an hour is the one that counts."""

    queryset = EnergyOffer.objects.all()
    serializer_class = EnergyOfferSerializer
    filterset_class = EnergyOfferFilters

    @extend_schema(responses={201: EnergyOfferSerializer})
    def create(self, request: Request) -> Response:
        """Submit a curve. One that is already in place is returned, and not saved again."""
        body = self.read(EnergyOfferSerializer)
        curve = EnergyCurve(
            body["eco_min_mw"], body["eco_max_mw"], tuple(Step(**step) for step in body["steps"])
        )
        return self.created(
            submit_energy_offer(
                self.actor, body["resource"], body["operating_date"], curve, start=body["start"], now=self.now
            )
        )
