"""The base of every route, which applies the scoping that no route may forget."""

from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any, cast

from django.db.models import QuerySet
from django.utils import timezone
from drf_spectacular.types import OpenApiTypes
from rest_framework import mixins, serializers, status, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from core.actor import Actor
from core.api.errors import ProblemSerializer
from core.api.fields import MarketField
from core.api.paging import Paging
from core.models import Channel, Job, User
from core.scoping import history_visible_to, visible_to
from core.web.downloads import CONTENT_TYPES

PDF_RESPONSE = {(200, "application/pdf"): OpenApiTypes.BINARY}
CSV_RESPONSE = {(200, "text/csv"): OpenApiTypes.BINARY}
XLSX_RESPONSE = {(200, CONTENT_TYPES["xlsx"]): OpenApiTypes.BINARY}
SPREADSHEET_RESPONSE = CSV_RESPONSE | XLSX_RESPONSE


class JobSerializer(serializers.ModelSerializer):
    url = serializers.HyperlinkedIdentityField("api:job-detail")
    market = MarketField(read_only=True)
    errors = ProblemSerializer(many=True, read_only=True)  # type: ignore[assignment]

    class Meta:
        model = Job
        fields = [
            *("id", "url", "market", "title", "status", "percent_done", "message", "errors", "result_url"),
            *("attempts", "created_at", "finished_at"),
        ]
        read_only_fields = fields


class SavedCountSerializer(serializers.Serializer):
    saved = serializers.IntegerField(help_text="How many rows were new or different.")


class Routes(viewsets.GenericViewSet):
    ordering: tuple[str, ...] = ("-id",)
    lookup_value_regex = r"\d{1,18}"
    now: datetime

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        self.now = timezone.now()
        timezone.activate(UTC)
        super().initial(request, *args, **kwargs)

    def get_queryset(self) -> QuerySet[Any]:
        narrow = history_visible_to if self.action == "list" else visible_to
        return narrow(self.request.user, super().get_queryset())

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        """Filters, and their defaults, narrow lists alone: an id always finds its object."""
        return queryset if self.detail else super().filter_queryset(queryset)

    @property
    def actor(self) -> Actor:
        return Actor(cast(User, self.request.user), Channel.API)

    def read(self, serializer: type[serializers.Serializer], data: Any = None) -> Any:
        """The request's body, or other data, as checked by a serializer."""
        reader = serializer(
            data=self.request.data if data is None else data, context=self.get_serializer_context()
        )
        reader.is_valid(raise_exception=True)
        return reader.validated_data

    def listed(self, rows: Sequence[Any], serializer: type[serializers.Serializer]) -> Response:
        """A page of rows that were worked out, in the shape of any other list."""
        page = Paging().cut(rows, self.request)
        return Response(page | {"results": serializer(page["results"], many=True).data})

    def created_all(self, rows: Sequence[Any]) -> Response:
        """Several new objects, as a list's only page."""
        page = {"next": None, "previous": None, "results": self.get_serializer(rows, many=True).data}
        return Response(page, status.HTTP_201_CREATED)

    def created(self, row: Any) -> Response:
        return Response(self.get_serializer(row).data, status.HTTP_201_CREATED)

    def saved(self, count: int) -> Response:
        """The reply to a batch of hourly figures."""
        return Response({"saved": count}, status.HTTP_201_CREATED)

    def accepted(self, job: Job) -> Response:
        body = JobSerializer(job, context=self.get_serializer_context()).data
        # The URL is a subclass of str, which a strict WSGI server refuses in a header.
        return Response(body, status.HTTP_202_ACCEPTED, headers={"Location": str(body["url"])})


class ReadRoutes(mixins.ListModelMixin, mixins.RetrieveModelMixin, Routes):
    """A list and a detail route."""
