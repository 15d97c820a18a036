from typing import Any, cast

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, InstantField, VisibleField
from core.models import ApiToken, User
from core.queries import tokens_seen_by
from core.services import tokens


class TokenSerializer(serializers.ModelSerializer):
    class Meta:
        model = ApiToken
        fields = [
            "id",
            "name",
            "user",
            "created_by",
            "is_read_only",
            "created_at",
            "expires_at",
            "revoked_at",
        ]


class IssuedTokenSerializer(TokenSerializer):
    token = serializers.SerializerMethodField(help_text="The secret. It cannot be shown again.")

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "token"]

    def get_token(self, record: ApiToken) -> str:
        return self.context["secret"]


class NewTokenSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=80)
    user = VisibleField(
        queryset=User.objects.all(),
        required=False,
        help_text="You, unless an administrator names a colleague.",
    )
    expires_at = InstantField(
        required=False,
        allow_null=True,
        help_text="No later than that of the token in use, and that by default.",
    )
    is_read_only = serializers.BooleanField(default=False)


class TokenFilters(django_filters.FilterSet):
    user = IdFilter()
    is_revoked = django_filters.BooleanFilter("revoked_at", "isnull", exclude=True)


class TokenRoutes(ReadRoutes):
    """Your API tokens, and those of the users that you manage."""

    queryset = ApiToken.objects.all()
    serializer_class = TokenSerializer
    filterset_class = TokenFilters

    def get_queryset(self) -> QuerySet[Any]:
        user = self.request.user
        return tokens_seen_by(user) if isinstance(user, User) else super().get_queryset()

    @extend_schema(request=NewTokenSerializer, responses={201: IssuedTokenSerializer})
    def create(self, request: Request) -> Response:
        """Make a token."""
        given = {"user": request.user, **self.read(NewTokenSerializer)}
        in_use = cast(Any, request.auth).record if request.auth else None
        token, secret = tokens.create_token(self.actor, made_with=in_use, now=self.now, **given)
        body = IssuedTokenSerializer(token, context={"secret": secret}).data
        return Response(body, status.HTTP_201_CREATED, headers={"Cache-Control": "no-store"})

    @extend_schema(request=None, responses={204: None})
    @action(detail=True, methods=["post"])
    def revoke(self, request: Request, pk: str) -> Response:
        """Stop a token from working, for good."""
        tokens.revoke_token(self.actor, self.get_object(), now=self.now)
        return Response(status=status.HTTP_204_NO_CONTENT)
