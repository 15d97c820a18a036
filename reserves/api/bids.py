from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, Routes
from core.api.fields import CurrentFilter, DayField, HourField, HourlyFilters, MarketField, VisibleField
from core.models import Participant, Permission, Resource
from offers.api.energy import EnergyOfferSerializer
from reserves.api.shapes import batch_of, megawatts, price
from reserves.models import Bus, DemandBlock, Transaction
from reserves.services import bids
from rules.energy_curve import Step
from rules.errors import InvalidInput, Problem
from rules.money import ZERO

_BOOKKEEPING = ["is_current", "submitted_at"]


class DemandStepSerializer(serializers.Serializer):
    up_to_mw = megawatts(help_text="Consumption: a running total, not a width.")
    price = price(help_text="The most that is paid for the step, in $/MWh.")


class DemandBidSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.select_related("market"))
    operating_date = DayField()
    start = HourField(default=None, allow_null=True, help_text="Without it, the bid carries forward.")
    minimum_mw = megawatts(default=ZERO)
    steps = DemandStepSerializer(many=True)


class DemandBidRoutes(Routes):
    """Dispatchable demand's bids. They are read back under `energy-offers/`."""

    serializer_class = DemandBidSerializer

    @extend_schema(responses={201: EnergyOfferSerializer})
    def create(self, request: Request) -> Response:
        """Bid for energy at falling prices. It is saved as an energy offer of negative output."""
        body = self.read(DemandBidSerializer)
        steps = [Step(**step) for step in body.pop("steps")]
        offer = bids.submit_demand_bid(self.actor, steps=steps, now=self.now, **body)
        return Response(EnergyOfferSerializer(offer).data, status.HTTP_201_CREATED)


class HourlyBidSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    start = HourField()
    bus = VisibleField(
        queryset=Bus.objects.all(), default=None, allow_null=True, help_text="Needed if there is a network."
    )


class DemandBlockSerializer(HourlyBidSerializer):
    resource = VisibleField(queryset=Resource.objects.select_related("lead_participant"))

    class Meta:
        model = DemandBlock
        fields = ["id", "market", "resource", "start", "bus", "reduction_mw", "price", *_BOOKKEEPING]
        read_only_fields = _BOOKKEEPING
        validators: list[Any] = []


class ExternalTransactionSerializer(HourlyBidSerializer):
    participant = VisibleField(
        queryset=Participant.objects.all(), required=False, help_text="Only staff need to give it."
    )

    class Meta:
        model = Transaction
        fields = [
            *("id", "market", "participant", "name", "start", "bus"),
            *("scheduled_mw", "flexible_mw", "price", *_BOOKKEEPING),
        ]
        read_only_fields = _BOOKKEEPING
        validators: list[Any] = []


class DemandBlocksSerializer(serializers.Serializer):
    market = MarketField()
    blocks = batch_of(DemandBlockSerializer())


class ExternalTransactionsSerializer(serializers.Serializer):
    market = MarketField()
    transactions = batch_of(ExternalTransactionSerializer())


class BidFilters(HourlyFilters):
    history = CurrentFilter()


class BidRoutes(ReadRoutes):
    filterset_class = BidFilters
    ordering = ("-start", "-id")

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: str) -> Response:
        """Withdraw it before its hour closes."""
        bid = self.get_object()
        bids.withdraw_bids(self.actor, [bid], now=self.now)
        return Response(self.get_serializer(bid).data)


class BlockRoutes(BidRoutes):
    """Hourly demand response: offers to cut load for a whole hour."""

    queryset = DemandBlock.objects.prefetch_related("market")
    serializer_class = DemandBlockSerializer

    @extend_schema(request=DemandBlocksSerializer, responses={201: DemandBlockSerializer(many=True)})
    def create(self, request: Request) -> Response:
        """Offer blocks. Each replaces the resource's block for its hour."""
        body = self.read(DemandBlocksSerializer)
        blocks = [DemandBlock(**block) for block in body["blocks"]]
        return self.created_all(bids.submit_bids(self.actor, body["market"], blocks, now=self.now))


class TransactionRoutes(BidRoutes):
    """Imports and exports by the hour, each with a flexible range and a price."""

    queryset = Transaction.objects.prefetch_related("market")
    serializer_class = ExternalTransactionSerializer

    @extend_schema(
        request=ExternalTransactionsSerializer, responses={201: ExternalTransactionSerializer(many=True)}
    )
    def create(self, request: Request) -> Response:
        """Schedule transactions. Each replaces the participant's of the same name and hour."""
        self.actor.require(Permission.TRADE, Permission.OPERATE)
        body, own = self.read(ExternalTransactionsSerializer), getattr(request.user, "participant", None)
        rows = [{"participant": own, **row} for row in body["transactions"]]
        InvalidInput.raise_for(
            Problem("required", "Say whose transaction it is.", "participant", number)
            for number, row in enumerate(rows, 1)
            if row["participant"] is None
        )
        given = [Transaction(**row) for row in rows]
        return self.created_all(bids.submit_bids(self.actor, body["market"], given, now=self.now))
