from typing import Any

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter

from core.api.base import ReadRoutes
from core.models import Permission, Role, User
from portal.security import queries, services


class SecondFactorSerializer(serializers.ModelSerializer):
    has_second_factor = serializers.BooleanField(read_only=True)
    is_required = serializers.BooleanField(read_only=True)

    class Meta:
        model = User
        fields = ["id", "username", "role", "participant", "has_second_factor", "is_required"]


class RequiredRolesSerializer(serializers.Serializer):
    roles = serializers.ListField(child=serializers.ChoiceField(Role.choices))


class SecondFactorFilters(django_filters.FilterSet):
    has_second_factor = django_filters.BooleanFilter()
    is_required = django_filters.BooleanFilter()


class SecondFactorRoutes(ReadRoutes):
    """Whether each user has a second factor, by the user's id. Staff only."""

    queryset = queries.users_with_second_factors()
    serializer_class = SecondFactorSerializer
    filterset_class = SecondFactorFilters

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        self.actor.require(Permission.OPERATE)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def reset(self, request: Request, pk: str) -> Response:
        """Remove a second factor that was lost, and end the user's sessions."""
        services.reset_second_factor(self.actor, self.get_object(), now=self.now)
        return self.retrieve(request)

    @action(
        detail=False,
        url_path="required-roles",
        serializer_class=RequiredRolesSerializer,
    )
    def required_roles(self, request: Request) -> Response:
        """The roles whose users must have a second factor."""
        return Response({"roles": queries.required_roles()})

    @required_roles.mapping.put
    def require(self, request: Request) -> Response:
        """Replace the roles whose users must have a second factor."""
        services.require_second_factor(self.actor, self.read(RequiredRolesSerializer)["roles"], now=self.now)
        return self.required_roles(request)


router = SimpleRouter()
router.register("second-factors", SecondFactorRoutes, "second-factor")
