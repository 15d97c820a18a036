from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from core.api.base import JobSerializer, Routes
from core.api.fields import MarketField
from portal.imports.services import request_import


class ImportSerializer(serializers.Serializer):
    market = MarketField()
    file = serializers.FileField(max_length=255)
    resource = serializers.CharField(
        default="", max_length=80, help_text="For telemetry with no resource column."
    )


class ImportRoutes(Routes):
    parser_classes = [MultiPartParser]

    @extend_schema(request=ImportSerializer, responses={202: JobSerializer})
    def create(self, request: Request) -> Response:
        """Import any supported file, all or nothing. A failed job lists every bad row."""
        return self.accepted(request_import(self.actor, now=self.now, **self.read(ImportSerializer)))


router = SimpleRouter()
router.register("imports", ImportRoutes, "import")
