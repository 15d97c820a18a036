import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import DailyFilters, DayField, IdFilter, MarketField
from offers.api.serializers import amount, resource_field
from offers.ito import ito_summaries
from offers.models import ItoQuery
from offers.queries import offerable
from offers.services import ito_queries


class ItoQuerySerializer(serializers.ModelSerializer):
    status = serializers.CharField(read_only=True)

    class Meta:
        model = ItoQuery
        exclude = ["asked_by", "answered_by", "closed_by"]


class NewItoQuerySerializer(serializers.Serializer):
    resource = resource_field()
    operating_date = DayField()
    question = serializers.CharField(max_length=5000)


class ItoJustificationSerializer(serializers.Serializer):
    justification = serializers.CharField(max_length=20_000)


class ItoOutcomeSerializer(serializers.Serializer):
    outcome = serializers.ChoiceField(ItoQuery.Outcome.choices)
    finding = serializers.CharField(max_length=5000)


class ItoPeriodSerializer(serializers.Serializer):
    market = MarketField()
    first_date = DayField()
    last_date = DayField()


class ItoFiguresSerializer(serializers.Serializer):
    hours = serializers.IntegerField(help_text="The available hours, over which the means are taken.")
    mean_other_price = amount()
    mean_ito_price = amount()
    ito_percent = amount(allow_null=True)
    highest_ito_price = amount()


class ItoDaySerializer(ItoFiguresSerializer):
    operating_date = DayField(source="highest_date")


class ItoSummarySerializer(ItoFiguresSerializer):
    id = serializers.IntegerField(source="resource.pk", help_text="The resource's id.")
    resource = serializers.IntegerField(source="resource.pk")
    days = ItoDaySerializer(source="by_day", many=True)


class ItoQueryFilters(DailyFilters):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()
    is_open = django_filters.BooleanFilter("closed_at", "isnull")


class ItoQueryRoutes(ReadRoutes):
    """The market monitor's requests that an inter-temporal opportunity cost (ITO) be justified."""

    queryset = ItoQuery.objects.all()
    serializer_class = ItoQuerySerializer
    filterset_class = ItoQueryFilters

    @extend_schema(request=NewItoQuerySerializer, responses={201: ItoQuerySerializer})
    def create(self, request: Request) -> Response:
        """Ask for a justification. The market monitor only."""
        body = self.read(NewItoQuerySerializer)
        return self.created(
            ito_queries.ask(
                self.actor, body["resource"], body["operating_date"], question=body["question"], now=self.now
            )
        )

    @extend_schema(request=ItoJustificationSerializer)
    @action(detail=True, methods=["post"])
    def answer(self, request: Request, pk: str) -> Response:
        """Give the justification. The lead participant only."""
        query = ito_queries.answer(
            self.actor, self.get_object(), now=self.now, **self.read(ItoJustificationSerializer)
        )
        return Response(self.get_serializer(query).data)

    @extend_schema(request=ItoOutcomeSerializer)
    @action(detail=True, methods=["post"])
    def close(self, request: Request, pk: str) -> Response:
        """Record the outcome. The market monitor only."""
        query = ito_queries.close(
            self.actor, self.get_object(), now=self.now, **self.read(ItoOutcomeSerializer)
        )
        return Response(self.get_serializer(query).data)

    @extend_schema(parameters=[ItoPeriodSerializer], responses=ItoSummarySerializer(many=True))
    @action(detail=False, filterset_class=None)
    def comparison(self, request: Request) -> Response:
        """Each resource's ITO over a period and day by day, with the highest mean first."""
        query = self.read(ItoPeriodSerializer, request.query_params.dict())
        summaries = ito_summaries(
            offerable(self.actor.user, query["market"]), query["first_date"], query["last_date"]
        )
        return self.listed(summaries, ItoSummarySerializer)
