import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, InstantFilter, MarketField
from core.models import Change, Notice
from core.services import notices


class NoticeSerializer(serializers.ModelSerializer):
    market = MarketField(read_only=True)

    class Meta:
        model = Notice
        fields = ["id", "market", "participant", "subject", "body", "url", "created_at", "dismissed_at"]


class NoticeFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    is_open = django_filters.BooleanFilter("dismissed_at", "isnull")


class NoticeRoutes(ReadRoutes):
    """What the portal has told you."""

    queryset = Notice.objects.select_related("market")
    serializer_class = NoticeSerializer
    filterset_class = NoticeFilters

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def dismiss(self, request: Request, pk: str) -> Response:
        """Take a notice off the home page."""
        notices.dismiss(self.actor, self.get_object(), now=self.now)
        return Response(status=status.HTTP_204_NO_CONTENT)


class ChangeSerializer(serializers.ModelSerializer):
    username = serializers.CharField(source="user.username", read_only=True, allow_null=True)

    class Meta:
        model = Change
        fields = ["id", "recorded_at", "username", "channel", "participant", "action", "summary", "url"]


class ChangeFilters(django_filters.FilterSet):
    participant = IdFilter()
    action = django_filters.CharFilter()
    recorded_from = InstantFilter("recorded_at", "gte")
    recorded_before = InstantFilter("recorded_at", "lt")
    search = django_filters.CharFilter("summary", "icontains")


class ChangeRoutes(ReadRoutes):
    """The change log: who did what, when, and by which channel."""

    queryset = Change.objects.select_related("user")
    serializer_class = ChangeSerializer
    filterset_class = ChangeFilters
