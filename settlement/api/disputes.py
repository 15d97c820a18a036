import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, MarketField, VisibleField
from settlement.models import Dispute, Line
from settlement.services.disputes import answer_dispute, raise_dispute, withdraw_dispute


class DisputeSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)
    statement = serializers.IntegerField(source="line.statement_id")
    status = serializers.CharField(help_text="`open`, `upheld`, `rejected` or `withdrawn`.")

    class Meta:
        model = Dispute
        fields = [
            *("id", "market", "statement", "line", "reason", "raised_at"),
            *("status", "answer", "closed_at", "resettlement"),
        ]


class NewDisputeSerializer(serializers.Serializer):
    line = VisibleField(queryset=Line.objects.all())
    reason = serializers.CharField()


class DisputeAnswerSerializer(serializers.Serializer):
    is_upheld = serializers.BooleanField()
    answer = serializers.CharField()


class DisputeFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    status = django_filters.ChoiceFilter(choices=Dispute.Status.choices)
    statement = IdFilter("line__statement")


class DisputeRoutes(ReadRoutes):
    """Objections to lines of statements. An upheld one names the statement that corrects it, once issued."""

    queryset = Dispute.objects.select_related("market", "line")
    serializer_class = DisputeSerializer
    filterset_class = DisputeFilters

    @extend_schema(request=NewDisputeSerializer, responses={201: DisputeSerializer})
    def create(self, request: Request) -> Response:
        """Dispute a line of your own current statement."""
        return self.created(raise_dispute(self.actor, now=self.now, **self.read(NewDisputeSerializer)))

    @extend_schema(request=DisputeAnswerSerializer)
    @action(detail=True, methods=["post"])
    def answer(self, request: Request, pk: str) -> Response:
        """Uphold or reject it. Staff only."""
        dispute = self.get_object()
        answer_dispute(self.actor, dispute, now=self.now, **self.read(DisputeAnswerSerializer))
        return Response(self.get_serializer(dispute).data)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def withdraw(self, request: Request, pk: str) -> Response:
        """Take back your own open dispute."""
        return Response(
            self.get_serializer(withdraw_dispute(self.actor, self.get_object(), now=self.now)).data
        )
