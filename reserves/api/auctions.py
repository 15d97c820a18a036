from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.permissions import IsAuthenticatedOrReadOnly
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import JobSerializer, ReadRoutes
from core.api.fields import CurrentFilter, DayField, IdFilter, InstantField, MarketField, VisibleField
from core.api.patching import read_partly
from core.models import Permission
from reserves.api.shapes import megawatts, own_participant, price
from reserves.models import Auction, AuctionAward, AuctionPrice, PortfolioOffer
from reserves.models.auctions import PRODUCT_CHOICES
from reserves.queries.auctions import auctions_seen_by, replays_alike
from reserves.services import auctions
from reserves.services.portfolios import submit_portfolio
from rules.errors import Conflict
from rules.reserves.forward.offers import MOST_BLOCKS, Block, Requirement
from rules.reserves.products import Product


class ForwardBlockSerializer(serializers.Serializer):
    zone = serializers.IntegerField(
        default=None, allow_null=True, help_text="Null is the rest of the system."
    )
    product = serializers.ChoiceField(list(PRODUCT_CHOICES))
    mw = megawatts()
    price = price(help_text="$/MW-month.")


class ForwardRequirementSerializer(serializers.Serializer):
    zone = serializers.IntegerField(default=None, allow_null=True, help_text="Null is the whole system.")
    product = serializers.ChoiceField(
        list(PRODUCT_CHOICES), help_text="TMOR is the whole thirty-minute need, which TMNSR also meets."
    )
    mw = megawatts()


class ForwardPriceSerializer(serializers.ModelSerializer):
    class Meta:
        model = AuctionPrice
        fields = ["id", "zone", "product", "price", "cause", "explanation"]


class ForwardTermsSerializer(serializers.Serializer):
    heat_rate_btu_per_kwh = serializers.IntegerField()
    closes_at = InstantField()
    requirements = serializers.ListField(
        child=ForwardRequirementSerializer(), max_length=1000, source="terms"
    )


class ForwardAuctionSerializer(ForwardTermsSerializer):
    id = serializers.IntegerField(read_only=True)
    market = MarketField()
    season = serializers.CharField(read_only=True)
    season_date = DayField(help_text="The season's first day. As input, any of its days.")
    status = serializers.ChoiceField(Auction.Status.choices, read_only=True)
    cap = price(read_only=True, allow_null=True, help_text="$/MW-month.")
    first_date = DayField(read_only=True, allow_null=True, help_text="When obligations begin.")
    last_date = DayField(read_only=True, source="season.last_date")
    cleared_at = InstantField(read_only=True, allow_null=True)
    prices = ForwardPriceSerializer(many=True, read_only=True)


class ForwardRunSerializer(serializers.Serializer):
    inputs = serializers.JSONField()
    result = serializers.JSONField()
    replays_alike = serializers.BooleanField(
        help_text="Whether the inputs, cleared again now, give the result."
    )


class AuctionFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    status = django_filters.ChoiceFilter(choices=Auction.Status.choices)


class AuctionRoutes(ReadRoutes):
    """Forward reserve auctions, with their requirements and prices. Public once they have opened."""

    queryset = Auction.objects.all()
    serializer_class = ForwardAuctionSerializer
    filterset_class = AuctionFilters
    permission_classes = [IsAuthenticatedOrReadOnly]

    def get_queryset(self) -> QuerySet[Any]:
        return auctions_seen_by(self.request.user).prefetch_related("requirements", "prices")

    @extend_schema(responses={201: ForwardAuctionSerializer})
    def create(self, request: Request) -> Response:
        """Draft a season's auction. For staff."""
        body = _with_requirements(self.read(ForwardAuctionSerializer))
        return self.created(auctions.create_auction(self.actor, **body, now=self.now))

    @extend_schema(request=ForwardTermsSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change its terms, until it closes. Requirements that are given replace them all. For staff."""
        auction = self.get_object()
        read_partly(self, ForwardTermsSerializer)
        # Read again as a whole, because a partial reading lets a requirement leave out its own fields.
        body = self.read(ForwardTermsSerializer, ForwardTermsSerializer(auction).data | dict(request.data))
        changed = auctions.change_auction(self.actor, auction, **_with_requirements(body), now=self.now)
        return Response(self.get_serializer(changed).data)

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def open(self, request: Request, pk: str) -> Response:
        """Publish a draft, and take offers. For staff."""
        opened = auctions.open_auction(self.actor, self.get_object(), now=self.now)
        return Response(self.get_serializer(opened).data)

    @extend_schema(request=None, responses={202: JobSerializer})
    @action(["post"], detail=True)
    def close(self, request: Request, pk: str) -> Response:
        """Take no more offers, and clear it now. For staff."""
        return self.accepted(auctions.close_auction(self.actor, self.get_object(), now=self.now))

    @extend_schema(responses=ForwardRunSerializer)
    @action(["get"], detail=True, permission_classes=ReadRoutes.permission_classes)
    def run(self, request: Request, pk: str) -> Response:
        """What the clearing was given and gave back, replayed. For staff and the market monitor."""
        self.actor.require(Permission.READ_ALL)
        auction = self.get_object()
        if auction.status != Auction.Status.CLEARED:
            raise Conflict.because("not_cleared", "The auction has not cleared yet.")
        run = auction.run
        return Response(
            {"inputs": run.stored_inputs, "result": run.stored_result, "replays_alike": replays_alike(run)}
        )


def _with_requirements(body: dict[str, Any]) -> dict[str, Any]:
    given = body.pop("terms")
    return body | {"requirements": [Requirement(r["zone"], Product(r["product"]), r["mw"]) for r in given]}


class AuctionField(VisibleField):
    def get_queryset(self) -> QuerySet[Any]:
        return auctions_seen_by(self.context["request"].user)


class PortfolioOfferSerializer(serializers.ModelSerializer):
    auction = AuctionField(queryset=Auction.objects.all())
    blocks = serializers.ListField(child=ForwardBlockSerializer(), max_length=MOST_BLOCKS, source="terms")
    based_on = serializers.IntegerField(
        default=None,
        write_only=True,
        help_text="The version you edited, or 0. If there is a newer, it is a 409.",
    )

    class Meta:
        model = PortfolioOffer
        read_only_fields = ["id", "participant", "version", "is_current", "submitted_at", "channel"]
        fields = [*read_only_fields, "auction", "blocks", "based_on"]
        validators: list[Any] = []


class AwardFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("auction__market__slug")
    auction = IdFilter()
    participant = IdFilter()


class PortfolioOfferFilters(AwardFilters):
    history = CurrentFilter()


class PortfolioOfferRoutes(ReadRoutes):
    """Portfolio offers of forward reserve, newest first."""

    queryset = PortfolioOffer.objects.all()
    serializer_class = PortfolioOfferSerializer
    filterset_class = PortfolioOfferFilters

    @extend_schema(responses={201: PortfolioOfferSerializer})
    def create(self, request: Request) -> Response:
        """Replace your whole offer in an auction. No blocks withdraws it."""
        participant, body = own_participant(self), self.read(PortfolioOfferSerializer)
        blocks = [Block(**each | {"product": Product(each["product"])}) for each in body["terms"]]
        return self.created(
            submit_portfolio(
                self.actor,
                body["auction"],
                participant,
                blocks=blocks,
                based_on=body["based_on"],
                now=self.now,
            )
        )


class ForwardAwardSerializer(serializers.ModelSerializer):
    class Meta:
        model = AuctionAward
        fields = ["id", "auction", "participant", "zone", "product", "mw", "price"]


class ForwardAwardRoutes(ReadRoutes):
    """What each participant won in a forward reserve auction, before trades."""

    queryset = AuctionAward.objects.all()
    serializer_class = ForwardAwardSerializer
    filterset_class = AwardFilters
