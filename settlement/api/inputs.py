"""Hourly inputs. Each is posted as a batch, of which all is saved or none."""

from collections import Counter
from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes, SavedCountSerializer
from core.api.fields import CurrentFilter, HourField, HourlyFilters, IdFilter, InstantField, MarketField
from core.models import Participant, Permission, Resource
from core.scoping import visible_to
from rules.errors import InvalidInput, Problem
from rules.settlement import Reserve
from settlement.api.fields import money, quantity
from settlement.models import LoadObligation, Payment, ReserveAward
from settlement.services.loads import record_loads
from settlement.services.payments import record_payments
from settlement.services.reserves import record_reserves

MOST_ROWS = 20_000
_HOURLY = ("id", "market", "start", "is_current", "recorded_at")


class InputRoutes(ReadRoutes):
    ordering = ("-start", "-id")

    def rows_about(self, body: dict[str, Any], subject: str, candidates: Any) -> list[dict[str, Any]]:
        """The posted rows, each with the object that its id names, found in one query."""
        rows, known = body["rows"], visible_to(self.request.user, candidates).in_bulk()
        times = Counter((row[subject], row["start"]) for row in rows)
        InvalidInput.raise_for(
            Problem("does_not_exist", f"There is no {subject} with this id.", subject, place)
            if row[subject] not in known
            else Problem("repeated", f"This {subject} and start are given more than once.", "start", place)
            for place, row in enumerate(rows, 1)
            if row[subject] not in known or times[row[subject], row["start"]] > 1
        )
        return [row | {subject: known[row[subject]]} for row in rows]


class LoadObligationSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = LoadObligation
        fields = [*_HOURLY, "participant", "load_mwh", "is_final"]


class LoadObligationRowSerializer(serializers.Serializer):
    participant = serializers.IntegerField()
    start = HourField()
    load_mwh = quantity()


class LoadObligationBatchSerializer(serializers.Serializer):
    market = MarketField()
    is_final = serializers.BooleanField(default=True)
    rows = serializers.ListField(child=LoadObligationRowSerializer(), max_length=MOST_ROWS)


class LoadFilters(HourlyFilters):
    participant = IdFilter()
    history = CurrentFilter()


class LoadRoutes(InputRoutes):
    """Each participant's real-time load obligation, by hour."""

    queryset = LoadObligation.objects.prefetch_related("market")
    serializer_class = LoadObligationSerializer
    filterset_class = LoadFilters

    @extend_schema(request=LoadObligationBatchSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Record or correct loads. Staff only."""
        self.actor.require(Permission.OPERATE)
        body = self.read(LoadObligationBatchSerializer)
        rows = self.rows_about(body, "participant", Participant.objects.all())
        loads = {(row["participant"].pk, row["start"]): row["load_mwh"] for row in rows}
        saved = record_loads(self.actor, body["market"], loads, is_final=body["is_final"], now=self.now)
        return self.saved(saved)


class ReserveAwardSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = ReserveAward
        fields = [*_HOURLY, "resource", "reserve_mw", "price"]


class ReserveAwardRowSerializer(serializers.Serializer):
    resource = serializers.IntegerField()
    start = HourField()
    reserve_mw = quantity(help_text="The hour's mean. 0 clears the hour.")
    price = quantity(help_text="$/MWh.")


class ReserveAwardBatchSerializer(serializers.Serializer):
    market = MarketField()
    rows = serializers.ListField(child=ReserveAwardRowSerializer(), max_length=MOST_ROWS)


class ResourceInputFilters(HourlyFilters):
    resource = IdFilter()
    history = CurrentFilter()


class ReserveRoutes(InputRoutes):
    """What resources were paid for as reserve, for a rulebook with a regulation-up reserve charge."""

    queryset = ReserveAward.objects.prefetch_related("market")
    serializer_class = ReserveAwardSerializer
    filterset_class = ResourceInputFilters

    @extend_schema(request=ReserveAwardBatchSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Record or correct reserve MW and prices. Staff only."""
        self.actor.require(Permission.OPERATE)
        body = self.read(ReserveAwardBatchSerializer)
        reserves = {
            (row["resource"], row["start"]): Reserve(row["reserve_mw"], row["price"])
            for row in self.rows_about(body, "resource", Resource.objects.filter(market=body["market"]))
        }
        return self.saved(record_reserves(self.actor, body["market"], reserves, now=self.now))


class PaymentSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = Payment
        fields = [*_HOURLY, "resource", "minutes", *Payment.AMOUNTS, "total"]


class PaymentRowSerializer(serializers.Serializer):
    resource = serializers.IntegerField()
    start = InstantField()
    minutes = serializers.IntegerField(default=60, help_text="5, 15 or 60.")
    capacity_credit = money(required=False)
    service_credit = money(required=False)
    make_whole = money(required=False)
    total = money(required=False)


class PaymentBatchSerializer(serializers.Serializer):
    market = MarketField()
    rows = serializers.ListField(child=PaymentRowSerializer(), max_length=MOST_ROWS)


class PaymentRoutes(InputRoutes):
    """What a real market says that it paid, by resource and hour or interval."""

    queryset = Payment.objects.prefetch_related("market")
    serializer_class = PaymentSerializer
    filterset_class = ResourceInputFilters

    @extend_schema(request=PaymentBatchSerializer, responses={201: SavedCountSerializer})
    def create(self, request: Request) -> Response:
        """Record or correct payments to your own resources."""
        body = self.read(PaymentBatchSerializer)
        rows = self.rows_about(body, "resource", Resource.objects.filter(market=body["market"]))
        payments = [Payment(**row) for row in rows]
        return self.saved(record_payments(self.actor, body["market"], payments, now=self.now))
