"""The routes for regulation offers and their receipts."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from functools import partial
from hashlib import sha256
from typing import Any

import django_filters
from django.db.models import Prefetch
from django.http import HttpResponse
from django.utils.http import quote_etag
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.generics import get_object_or_404
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from core.actor import Actor
from core.api.base import SPREADSHEET_RESPONSE, ReadRoutes
from core.api.errors import errors_body
from core.api.fields import CurrentFilter, DailyFilters, DayField, IdFilter, MarketField
from core.files import Kind
from core.models import Channel, Permission, Resource
from core.queries import historic_scores
from offers.api import serializers as shapes
from offers.changes import DayChange, Edits, whole_offer
from offers.checks import hindrances
from offers.copying import compare, copy_onto
from offers.deadlines import daily_window, window_of
from offers.exports import EXPORTS
from offers.models import OfferVersion, Submission
from offers.queries import energy_curves, offer_day, offer_of, offerable
from offers.review import dry_run
from offers.services import importing
from offers.services.energy import dry_run_energy
from offers.services.retries import answer_once
from offers.services.submitting import submit
from rules.errors import Conflict, InvalidInput
from rules.offer_layout import OfferLayout
from rules.operating_day import hour_label
from rules.windows import HourWindow

IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    location="header",
    description="Makes a retry safe: the same key and request get the first answer again.",
)
IF_MATCH = OpenApiParameter(
    "If-Match", location="header", description="The day's ETag. If it is stale, the answer is 412."
)


class SubmittingRoutes(ReadRoutes):
    """What the routes that take offers share: dry runs, idempotency keys and `If-Match`."""

    def once(self, answer: Callable[[], tuple[int, Any]], sent: object = None) -> Response:
        request = self.request
        if "dry_run" in request.query_params:
            raise InvalidInput.because(
                "misplaced", "Put `dry_run` in the body, not in the address.", "dry_run"
            )
        sent = sent or request.data
        # A dry run leaves the key free for the real submission.
        is_dry = isinstance(sent, dict) and shapes.dry_run_field().run_validation(sent.get("dry_run", False))
        key = None if is_dry else request.headers.get("Idempotency-Key")
        code, body = answer_once(self.actor, key, [request.path, sent], answer)
        return Response(body, code)

    def submitted(
        self, changes: list[DayChange], body: Any, receipt: Callable[[Submission], Any]
    ) -> tuple[int, Any]:
        options = {"now": self.now, "redeclaration_reason": body.get("redeclaration_reason", "")}
        if body["dry_run"]:
            return status.HTTP_200_OK, shapes.DryRunSerializer(dry_run(self.actor, changes, **options)).data
        return status.HTTP_201_CREATED, self.get_serializer(
            receipt(submit(self.actor, changes, **options))
        ).data

    @property
    def if_match(self) -> str | None:
        tag = self.request.headers.get("If-Match", "*").strip()
        return None if tag == "*" else tag.removeprefix("W/").strip('"')

    def handle_exception(self, exc: Exception) -> Response:
        if isinstance(exc, Conflict) and self.if_match is not None and exc.problems[0].code == "stale_offer":
            return Response(errors_body(*exc.problems), status.HTTP_412_PRECONDITION_FAILED)
        return super().handle_exception(exc)


class OfferFilters(DailyFilters):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()
    history = CurrentFilter()


class ComparisonQuerySerializer(serializers.Serializer):
    other = serializers.IntegerField(
        min_value=1, max_value=2**62, help_text="The id of the version to start from."
    )


class ExportQuerySerializer(serializers.Serializer):
    market = MarketField()
    date = DayField()
    table = serializers.ChoiceField(list(EXPORTS), default="offers")
    extension = serializers.ChoiceField(["csv", "xlsx"], default="csv")


class OfferRoutes(SubmittingRoutes):
    """Offers, one for each resource and day on which something was submitted."""

    queryset = OfferVersion.objects.prefetch_related("submission__user", "resource__market", "overrides")
    serializer_class = shapes.OfferSerializer
    filterset_class = OfferFilters

    def retrieve(self, request: Request, *args: Any, **kwargs: Any) -> Response:
        """One version. Its ETag is stale once the version has been replaced."""
        version = self.get_object()
        return Response(self.get_serializer(version).data, headers=_etag_of(version))

    @extend_schema(
        request=shapes.DailyOfferSerializer,
        parameters=[IDEMPOTENCY_KEY, IF_MATCH],
        responses={201: shapes.OfferSerializer, 200: shapes.DryRunSerializer},
    )
    def create(self, request: Request) -> Response:
        """Submit a daily offer. To edit one, submit it again: the earlier version is kept."""

        def answer() -> tuple[int, Any]:
            body = self.read(shapes.DailyOfferSerializer)
            resource = body["resource"]
            edits: Edits = {None: whole_offer(shapes.given_values(resource.market.offer_layout, body))}
            change = DayChange(resource, body["operating_date"], edits=edits, etag=self.if_match)
            return self.submitted([change], body, partial(_version_of, resource))

        return self._tagged(self.once(answer))

    @extend_schema(
        request=shapes.ResubmissionSerializer,
        parameters=[IDEMPOTENCY_KEY, IF_MATCH],
        responses={201: shapes.OfferSerializer, 200: shapes.DryRunSerializer},
    )
    @action(detail=True, methods=["post"])
    def resubmit(self, request: Request, pk: str) -> Response:
        """Offer again what this version offered, in every part of a day that is still open."""
        source = offer_of(self.get_object())

        def answer() -> tuple[int, Any]:
            self.actor.require(Permission.TRADE)
            body = self.read(shapes.ResubmissionSerializer)
            change = copy_onto(
                source, offer_day(source.resource, body.get("operating_date", source.day)), self.now
            )
            changes = (
                [replace(change, etag=self.if_match or change.etag)]
                if change.touches_daily or change.hours
                else []
            )
            return self.submitted(changes, body, partial(_version_of, source.resource))

        return self._tagged(self.once(answer))

    @extend_schema(parameters=[ComparisonQuerySerializer], responses=shapes.OfferComparisonSerializer)
    @action(detail=True)
    def compare(self, request: Request, pk: str) -> Response:
        """How this version differs from another of the same resource."""
        version = self.get_object()
        other_id = self.read(ComparisonQuerySerializer, request.query_params)["other"]
        other = get_object_or_404(version.resource.offer_versions.all(), pk=other_id)
        found = {"other": other.pk, "differences": compare(offer_of(other), offer_of(version))}
        return Response(shapes.OfferComparisonSerializer(found).data)

    @extend_schema(parameters=[shapes.DayQuerySerializer], responses=shapes.OfferDaySerializer)
    @action(detail=False)
    def day(self, request: Request) -> Response:
        """What a resource offers in each hour of a day, with each field's deadline and the day's ETag."""
        query = self.read(shapes.DayQuerySerializer, request.query_params)
        resource, day = query["resource"], query["date"]
        offer, market = offer_day(resource, day), resource.market
        layout, window = market.offer_layout, daily_window(market, day)
        scores = historic_scores([resource], self.now)
        hours = [
            {
                "start": start,
                "hour_ending": hour_label(start, market.zone),
                "capacity_mw": offer.terms_at(start).capacity_mw,
                "overridden": list(layout.to_values(offer.terms.stated(start))),
                "closes_at": _deadlines(layout, window_of(resource, start)),
                **layout.to_values(vars(offer.terms_at(start))),
            }
            for start in offer.hours
        ]
        body = {
            "resource": resource.pk,
            "operating_date": day,
            "etag": offer.etag,
            "daily": layout.to_values(vars(offer.daily)) if offer.daily else None,
            "daily_closes_at": window.final_close_at,
            **({"pause": window.pause} if window.pause else {}),
            "hours": hours,
            "warnings": hindrances(resource, offer.terms, energy_curves(market, day), scores, self.now),
        }
        return Response(shapes.OfferDaySerializer(body).data, headers={"ETag": quote_etag(offer.etag)})

    @extend_schema(parameters=[ExportQuerySerializer], responses=SPREADSHEET_RESPONSE)
    @action(detail=False)
    def export(self, request: Request) -> HttpResponse:
        """A day's offers or energy offers, as a file that can be submitted again."""
        query = self.read(ExportQuerySerializer, request.query_params.dict())
        resources = offerable(self.actor.user, query["market"])
        return EXPORTS[query["table"]](query["market"], resources, query["date"], query["extension"])

    def _tagged(self, response: Response) -> Response:
        if response.status_code == status.HTTP_201_CREATED:
            version = OfferVersion.objects.select_related("resource").get(pk=response.data["id"])
            response["ETag"] = quote_etag(offer_of(version).etag)
        return response


def _version_of(resource: Resource, submission: Submission) -> OfferVersion:
    """It shares the resource and its market with the request, which saves reading them again."""
    version = submission.versions.get()
    version.resource = resource
    return version


def _deadlines(layout: OfferLayout, window: HourWindow) -> dict[str, datetime]:
    return {layout.by_term[term].name: at for term, at in window.closes_at.items() if term in layout.by_term}


def _etag_of(version: OfferVersion) -> dict[str, str]:
    offer = offer_day(version.resource, version.operating_date) if version.is_current else offer_of(version)
    return {"ETag": quote_etag(offer.etag)}


class SubmissionFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    channel = django_filters.ChoiceFilter(choices=Channel.choices)


class SubmissionRoutes(SubmittingRoutes):
    """Receipts. Each holds the offers that one request saved together."""

    queryset = Submission.objects.select_related("market", "user").prefetch_related(
        Prefetch("versions", OfferVersion.objects.select_related("resource__market")), "versions__overrides"
    )
    serializer_class = shapes.SubmissionSerializer
    filterset_class = SubmissionFilters

    @extend_schema(
        request=shapes.NewSubmissionSerializer,
        parameters=[IDEMPOTENCY_KEY],
        responses={201: shapes.SubmissionSerializer, 200: shapes.DryRunSerializer},
    )
    def create(self, request: Request) -> Response:
        """Change daily offers and hours of many resources and days, all or nothing."""

        def answer() -> tuple[int, Any]:
            if self.if_match is not None:
                raise InvalidInput.because(
                    "misplaced", "Give each offer its own `etag`, in place of If-Match."
                )
            body = self.read(shapes.NewSubmissionSerializer)
            changes = [shapes.day_change(item, place) for place, item in enumerate(body["offers"], 1)]
            return self.submitted(changes, body, lambda submission: self.get_queryset().get(pk=submission.pk))

        return self.once(answer)

    @extend_schema(
        request=shapes.OfferFileSerializer,
        parameters=[IDEMPOTENCY_KEY],
        responses={201: shapes.ImportSummarySerializer, 200: shapes.DryRunSerializer},
    )
    @action(detail=False, methods=["post"], parser_classes=[MultiPartParser])
    def file(self, request: Request) -> Response:
        """Submit a file of offers or energy offers, of up to 1 MB. It is judged within this request."""
        actor, body = Actor(self.actor.user, Channel.FILE), self.read(shapes.OfferFileSerializer)
        actor.require(Permission.TRADE, Permission.OPERATE)
        content, market = body["file"].read(importing.MAX_DESK_FILE_BYTES + 1), body["market"]
        document = importing.read_offer_file(content, market)

        def answer() -> tuple[int, Any]:
            is_energy = document.kind is Kind.ENERGY_OFFERS
            if not body["dry_run"]:
                save = importing.import_energy_offers if is_energy else importing.import_offers
                return status.HTTP_201_CREATED, {
                    "summary": " ".join([save(actor, market, document, now=self.now), *document.warnings])
                }
            if not is_energy and (changes := importing.offer_changes(actor, market, document, now=self.now)):
                review = dry_run(actor, changes, now=self.now)
                review = replace(review, warnings=[*importing.ignored_columns(document), *review.warnings])
                return status.HTTP_200_OK, shapes.DryRunSerializer(review).data
            curves = importing.energy_changes(actor, market, document) if is_energy else []
            found = {
                "differences": dry_run_energy(actor, curves, now=self.now),
                "warnings": [],
                "carries": [],
            }
            return status.HTTP_200_OK, shapes.DryRunSerializer(found).data

        return self.once(
            answer, {"file": sha256(content).hexdigest(), "market": market.slug, "dry_run": body["dry_run"]}
        )
