from typing import Any, cast

import django_filters
from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import status
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.reverse import reverse
from rest_framework.routers import SimpleRouter

from core.api.base import SPREADSHEET_RESPONSE, ReadRoutes
from core.api.fields import InstantFilter
from core.api.parsing import JsonParser
from core.files import Kind, writing
from core.models import Job, User
from core.web.downloads import spreadsheet
from portal.imports.models import Upload
from portal.imports.queries import uploads_for
from portal.imports.serializers import (
    ImportJobSerializer,
    ImportOptionsSerializer,
    ImportSerializer,
    NewImportSerializer,
    TemplateQuerySerializer,
    read_options,
)
from portal.imports.services import uploading

_ACCEPTED = {202: ImportJobSerializer}


class ImportFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    name = django_filters.CharFilter(help_text="The file's name.")
    uploaded_from = InstantFilter("uploaded_at", "gte")


class ImportRoutes(ReadRoutes):
    """Your uploads of the last day, each with what was understood of it and every fault."""

    queryset = Upload.objects.all()
    serializer_class = ImportSerializer
    parser_classes = [MultiPartParser, JsonParser]
    filterset_class = ImportFilters

    def get_queryset(self) -> QuerySet[Any]:
        return uploads_for(cast(User, self.request.user))

    @extend_schema(request={"multipart/form-data": NewImportSerializer}, responses=_ACCEPTED)
    def create(self, request: Request) -> Response:
        """Import any supported file, all or nothing, or with `dry_run` only check it."""
        given = self.read(NewImportSerializer)
        upload = uploading.receive(
            self.actor,
            given["market"],
            given["file"],
            options=read_options(given, given["market"]),
            resource=given["resource"],
            dry_run=given["dry_run"],
            recall=given["use_remembered"],
            now=self.now,
        )
        return self._queued(upload)

    @extend_schema(request=ImportOptionsSerializer, responses=_ACCEPTED)
    @action(detail=True, methods=["post"])
    def check(self, request: Request, pk: str) -> Response:
        """Check an unsaved upload again. These options replace all of the earlier ones."""
        upload, given = self.get_object(), self.read(ImportOptionsSerializer)
        options = read_options(given, upload.market)
        return self._queued(
            uploading.check_again(
                self.actor, upload, options=options, resource=given["resource"], now=self.now
            )
        )

    @extend_schema(request=None, responses=_ACCEPTED)
    @action(detail=True, methods=["post"])
    def confirm(self, request: Request, pk: str) -> Response:
        """Save an upload that is ready. Offers are judged by the clock as they are saved."""
        return self._queued(uploading.confirm(self.actor, self.get_object(), now=self.now))

    def destroy(self, request: Request, pk: str) -> Response:
        """Discard an unsaved upload."""
        uploading.discard(self.actor, self.get_object())
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(parameters=[TemplateQuerySerializer], responses=SPREADSHEET_RESPONSE)
    @action(detail=False)
    def template(self, request: Request) -> HttpResponse:
        """The headings of a table that can be imported, with example rows."""
        asked = self.read(TemplateQuerySerializer, request.query_params)
        return spreadsheet(
            *writing.template(Kind(asked["kind"])), f"{asked['kind']}-template", asked["extension"]
        )

    def _queued(self, upload: Upload) -> Response:
        response = self.accepted(cast(Job, upload.job))
        response.data["upload"] = reverse("api:import-detail", [upload.pk], request=self.request)
        return response


router = SimpleRouter()
router.register("imports", ImportRoutes, "import")
