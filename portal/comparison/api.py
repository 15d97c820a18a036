from typing import cast

from django.db.models import QuerySet
from django_filters import CharFilter
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from core.api.base import JobSerializer, ReadRoutes
from core.api.fields import DailyFilters, DayField, InstantField, MarketField
from core.models import User
from portal.comparison.models import ComparedResource, Comparison
from portal.comparison.queries import readable, resources_in
from portal.comparison.services import request_comparison


def _amount(places: int, help_text: str, **options: bool) -> serializers.DecimalField:
    return serializers.DecimalField(20, places, help_text=help_text, **options)  # type: ignore[arg-type]


class ComparedHourSerializer(serializers.Serializer):
    start = InstantField()
    required_mw = _amount(3, "Effective MW, under a rulebook that counts those.")
    assigned_mw = _amount(3, "Real MW.")
    short_mw = _amount(3, "Counted as the requirement is.")
    selected = serializers.IntegerField(help_text="How many resources.")
    capacity_price = _amount(2, "The capacity, single or capability price.")
    service_price = _amount(2, "The service or performance price.")
    cost = _amount(2, "What load pays.")
    make_whole = _amount(2, "It is part of the cost.")


class ComparedRulebookSerializer(serializers.Serializer):
    rulebook = serializers.CharField()
    cost = _amount(2, "For the day.")
    notes = serializers.ListField(child=serializers.CharField(), help_text="How offers were translated.")
    dispatch_note = serializers.CharField(help_text="What was assumed about signals.")
    hours = ComparedHourSerializer(many=True)


class ComparisonSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    rulebooks = ComparedRulebookSerializer(source="days", many=True, help_text="The market's own is first.")
    assumptions = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = Comparison
        fields = ["id", "market", "operating_date", "job", "ran_at", "rulebooks", "assumptions"]


class TranslatedOfferSerializer(serializers.Serializer):
    available = serializers.BooleanField()
    signal = serializers.CharField(allow_null=True)
    self_scheduled = serializers.BooleanField()
    capacity_mw = _amount(3, "What the rate and the limits allow.")
    arr_mw_per_min = _amount(3, "The automatic response rate.")
    low_limit_mw = _amount(3, "")
    high_limit_mw = _amount(3, "")
    total_capacity_price = _amount(2, "The capacity, single or capability price.")
    service_price = _amount(2, "The service or performance price.")


class ComparedResourceHourSerializer(serializers.Serializer):
    start = InstantField()
    offer = TranslatedOfferSerializer()
    obstacle = serializers.CharField(allow_blank=True, help_text="Why it could not take part.")
    assigned_mw = _amount(3, "0 if it was not selected.")
    score = _amount(6, "From 0 to 1.", allow_null=True)
    revenue = _amount(2, "With any make-whole payment.")
    make_whole = _amount(2, "")


class ComparedResourceDaySerializer(serializers.Serializer):
    rulebook = serializers.CharField()
    revenue = _amount(2, "For the day.")
    hours_selected = serializers.IntegerField()
    hours = ComparedResourceHourSerializer(many=True)


class ComparedResourceSerializer(serializers.ModelSerializer):
    rulebooks = ComparedResourceDaySerializer(source="days", many=True)

    class Meta:
        model = ComparedResource
        fields = ["id", "resource", "rulebooks"]


class NewComparisonSerializer(serializers.Serializer):
    market = MarketField()
    operating_date = DayField()


class ComparisonFilters(DailyFilters):
    market = CharFilter("market__slug")


class ComparisonRoutes(ReadRoutes):
    """A fleet's day under each rulebook. A participant reads only those of a simulated market's past days."""

    queryset = Comparison.objects.none()
    serializer_class = ComparisonSerializer
    filterset_class = ComparisonFilters

    def get_queryset(self) -> QuerySet[Comparison]:
        user = self.request.user
        return readable(user) if isinstance(user, User) else self.queryset

    @extend_schema(request=NewComparisonSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Run a day under each rulebook. Staff and the monitor may, and a trader on a simulated market."""
        return self.accepted(
            request_comparison(self.actor, now=self.now, **self.read(NewComparisonSerializer))
        )

    @extend_schema(responses=ComparedResourceSerializer(many=True), filters=False)
    @action(detail=True)
    def resources(self, request: Request, pk: str) -> Response:
        """Each resource's translated offers, awards and revenue. A participant gets only its own."""
        rows = resources_in(self.get_object(), cast(User, request.user))
        return self.listed(list(rows), ComparedResourceSerializer)


router = SimpleRouter()
router.register("comparisons", ComparisonRoutes, "comparison")
