from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import CurrentFilter, DailyFilters, DayField, IdFilter, MarketField, VisibleField
from core.models import Resource
from reserves.api.shapes import megawatts, own_participant
from reserves.models import AssignedUnit, Assignment, Trade, Zone
from reserves.models.auctions import PRODUCT_CHOICES
from reserves.services import trades
from reserves.services.assignments import Share, assign_resources, shares_in
from rules.money import ZERO
from rules.reserves.products import Product


class ForwardTradeSerializer(serializers.ModelSerializer):
    seller = serializers.CharField(source="seller.code", help_text="It hands over the obligation.")
    buyer = serializers.CharField(source="buyer.code")
    status = serializers.SerializerMethodField()

    class Meta:
        model = Trade
        fields = [
            *("id", "auction", "seller", "buyer", "is_proposed_by_seller", "zone", "product", "mw"),
            *("first_date", "last_date", "status", "proposed_at", "closes_at", "answered_at"),
        ]

    @extend_schema_field(serializers.ChoiceField([*Trade.Status.values, "lapsed"]))
    def get_status(self, trade: Trade) -> str:
        return trade.status_at(self.context["view"].now)


class ForwardProposalSerializer(serializers.Serializer):
    market = MarketField()
    is_selling = serializers.BooleanField(help_text="True hands over an obligation, and false takes one on.")
    counterparty = serializers.CharField(max_length=20, help_text="Its participant code.")
    zone = VisibleField(
        queryset=Zone.objects.all(),
        default=None,
        allow_null=True,
        help_text="Null is the rest of the system.",
    )
    product = serializers.ChoiceField(list(PRODUCT_CHOICES))
    mw = megawatts()
    first_date = DayField()
    last_date = DayField()


class TradeFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("auction__market__slug")
    auction = IdFilter()


class ForwardTradeRoutes(ReadRoutes):
    """Bilateral trades of forward reserve obligations, newest first."""

    queryset = Trade.objects.select_related("seller", "buyer")
    serializer_class = ForwardTradeSerializer
    filterset_class = TradeFilters

    @extend_schema(request=ForwardProposalSerializer, responses={201: ForwardTradeSerializer})
    def create(self, request: Request) -> Response:
        """Propose a trade. It takes effect when the other side confirms."""
        participant, body = own_participant(self), self.read(ForwardProposalSerializer)
        body["product"] = Product(body["product"])
        return self.created(trades.propose_trade(self.actor, participant=participant, **body, now=self.now))

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def confirm(self, request: Request, pk: str) -> Response:
        """Agree to the other side's proposal. This is final."""
        return Response(
            self.get_serializer(trades.confirm_trade(self.actor, self.get_object(), now=self.now)).data
        )

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def cancel(self, request: Request, pk: str) -> Response:
        """Withdraw your own proposal, or decline the other side's."""
        return Response(
            self.get_serializer(trades.cancel_trade(self.actor, self.get_object(), now=self.now)).data
        )


class AssignedUnitSerializer(serializers.ModelSerializer):
    resource = VisibleField(queryset=Resource.objects.all())
    tmnsr_mw = megawatts(default=ZERO)
    tmor_mw = megawatts(default=ZERO)

    class Meta:
        model = AssignedUnit
        fields = ["resource", "zone", "tmnsr_mw", "tmor_mw"]
        read_only_fields = ["zone"]


class AssignedDaysSerializer(serializers.Serializer):
    operating_date = DayField()
    last_date = DayField(
        default=None, write_only=True, help_text="Repeat it on every delivery day until this."
    )
    based_on = serializers.IntegerField(
        default=None,
        write_only=True,
        help_text="The version you edited, or 0. If there is a newer, it is a 409.",
    )


class ForwardAssignmentSerializer(AssignedDaysSerializer):
    id = serializers.IntegerField(read_only=True)
    market = MarketField()
    participant = serializers.IntegerField(source="participant_id", read_only=True)
    version = serializers.IntegerField(read_only=True)
    is_current = serializers.BooleanField(read_only=True)
    submitted_at = serializers.DateTimeField(read_only=True)
    units = AssignedUnitSerializer(many=True, max_length=1000)  # type: ignore[call-arg]


class AssignmentFilters(DailyFilters):
    market = django_filters.CharFilter("market__slug")
    participant = IdFilter()
    history = CurrentFilter()


class ForwardAssignmentRoutes(ReadRoutes):
    """The resources that holders have put behind each day's forward reserve obligations."""

    queryset = Assignment.objects.select_related("market").prefetch_related("units")
    serializer_class = ForwardAssignmentSerializer
    filterset_class = AssignmentFilters

    @extend_schema(responses={201: ForwardAssignmentSerializer(many=True)})
    def create(self, request: Request) -> Response:
        """Replace your whole assignment for a day, or for several."""
        participant, body = own_participant(self), self.read(ForwardAssignmentSerializer)
        shares = [Share(**each) for each in body.pop("units")]
        return self._assign(participant=participant, shares=shares, **body)

    @extend_schema(request=AssignedDaysSerializer, responses={201: ForwardAssignmentSerializer(many=True)})
    @action(["post"], detail=True)
    def copy(self, request: Request, pk: str) -> Response:
        """Use this assignment for other days."""
        source, days = self.get_object(), self.read(AssignedDaysSerializer)
        return self._assign(
            market=source.market, participant=source.participant, shares=shares_in(source), **days
        )

    def _assign(self, **details: Any) -> Response:
        saved = assign_resources(self.actor, **details, now=self.now)
        return self.created_all(
            list(self.get_queryset().filter(pk__in=[each.pk for each in saved]).reverse())
        )
