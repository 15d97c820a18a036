"""The portal's routes, and the least that an authenticated write can be."""

from django.urls import path
from django.utils import timezone
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from core.models import Change, Channel
from portal import urls


@api_view(["POST"])
def write_one_row(request: Request) -> Response:
    row = Change.objects.create(
        recorded_at=timezone.now(), user=request.user, channel=Channel.API, summary=request.data["resource"]
    )
    return Response({"id": row.pk}, 201)


urlpatterns = [path("api/v1/bare-writes/", write_one_row), *urls.urlpatterns]
