from typing import Any

import django_filters
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api.base import ReadRoutes
from core.api.fields import IdFilter, VisibleField
from core.api.patching import read_partly
from core.models import Participant, Role, User
from core.services import accounts
from core.services.managers import MANAGERS


class ParticipantSerializer(serializers.Serializer):
    id = serializers.IntegerField(read_only=True)
    name = serializers.CharField(max_length=120)
    code = serializers.SlugField(max_length=20, help_text="A short name, for files and documents.")


class ParticipantFilters(django_filters.FilterSet):
    code = django_filters.CharFilter(lookup_expr="iexact")
    name = django_filters.CharFilter(lookup_expr="iexact")


class ParticipantRoutes(ReadRoutes):
    """Your own participant, or all of them for staff and the market monitor."""

    queryset = Participant.objects.all()
    serializer_class = ParticipantSerializer
    filterset_class = ParticipantFilters
    ordering = ("id",)

    def create(self, request: Request) -> Response:
        """Add a participant. Staff only."""
        return self.created(
            accounts.create_participant(self.actor, now=self.now, **self.read(ParticipantSerializer))
        )

    def partial_update(self, request: Request, pk: str) -> Response:
        """Change a participant's name or code. Staff only."""
        participant, given = self.get_object(), read_partly(self, ParticipantSerializer)
        changed = accounts.change_participant(self.actor, participant, now=self.now, **given)
        return Response(ParticipantSerializer(changed).data)


class UserSerializer(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username", "email", "role", "participant", "is_active", "last_login"]


class PasswordSerializer(serializers.Serializer):
    password = serializers.CharField(max_length=200, trim_whitespace=False, write_only=True)


class NewUserSerializer(PasswordSerializer):
    username = serializers.CharField(max_length=150)
    email = serializers.EmailField(required=False, allow_blank=True)
    role = serializers.ChoiceField(Role.choices)
    participant = VisibleField(
        queryset=Participant.objects.all(), required=False, allow_null=True, help_text="Yours, unless given."
    )


class UserChangeSerializer(serializers.Serializer):
    email = serializers.EmailField(allow_blank=True)
    role = serializers.ChoiceField(Role.choices)
    is_active = serializers.BooleanField()


class UserFilters(django_filters.FilterSet):
    participant = IdFilter()
    role = django_filters.ChoiceFilter(choices=Role.choices)
    is_active = django_filters.BooleanFilter()


class UserRoutes(ReadRoutes):
    """The users that you manage: your participant's for its administrator, and everyone for staff."""

    queryset = User.objects.all()
    serializer_class = UserSerializer
    filterset_class = UserFilters
    ordering = ("id",)

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        self.actor.require(*MANAGERS)
        return super().filter_queryset(queryset)

    @extend_schema(filters=False)
    @action(detail=False)
    def me(self, request: Request) -> Response:
        """The user that you act as, whatever your role."""
        return Response(UserSerializer(request.user).data)

    @extend_schema(request=NewUserSerializer, responses={201: UserSerializer})
    def create(self, request: Request) -> Response:
        """Add a user."""
        given = {"participant": getattr(request.user, "participant", None), **self.read(NewUserSerializer)}
        return self.created(accounts.create_user(self.actor, now=self.now, **given))

    @extend_schema(request=UserChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change a user. A new role revokes their tokens, and switching off also ends their sessions."""
        user, given = self.get_object(), read_partly(self, UserChangeSerializer)
        return Response(UserSerializer(accounts.change_user(self.actor, user, now=self.now, **given)).data)

    @extend_schema(request=PasswordSerializer, responses={204: None})
    @action(detail=True, methods=["post"])
    def password(self, request: Request, pk: str) -> Response:
        """Give another user a new password, which ends their sessions."""
        accounts.set_password(self.actor, self.get_object(), now=self.now, **self.read(PasswordSerializer))
        return Response(status=status.HTTP_204_NO_CONTENT)
