from collections.abc import Callable

import django_filters
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from core.api import resource_serializers as bodies
from core.api.base import ReadRoutes
from core.api.fields import IdFilter
from core.api.patching import read_partly
from core.models import Ownership, Resource, SubResource
from core.models.resources import RESOURCE_TYPES
from core.queries import checklist_of
from core.services import dispatch_methods, qualification, registration, resources
from rules.register import Member


class ResourceFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("market__slug")
    type = django_filters.ChoiceFilter(choices=list(RESOURCE_TYPES.items()))
    status = django_filters.ChoiceFilter(choices=Resource.Status.choices)
    name = django_filters.CharFilter(lookup_expr="iexact")
    asset_id = IdFilter()
    lead_participant = IdFilter()


class ResourceRoutes(ReadRoutes):
    """The resources that your participant leads."""

    queryset = Resource.objects.select_related("market")
    serializer_class = bodies.ResourceSerializer
    filterset_class = ResourceFilters
    ordering = ("id",)

    @extend_schema(request=bodies.RegistrationSerializer, responses={201: bodies.ResourceSerializer})
    def create(self, request: Request) -> Response:
        """Register a resource, which then awaits approval. For administrators and staff."""
        return self.created(
            registration.register(self.actor, now=self.now, **self.read(bodies.RegistrationSerializer))
        )

    @extend_schema(request=bodies.ResourceDetailsSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Amend the details. Once the resource has been approved, only staff may."""
        resource, given = self.get_object(), read_partly(self, bodies.ResourceDetailsSerializer)
        return self._shown(registration.amend(self.actor, resource, now=self.now, **given))

    @extend_schema(responses=bodies.ChecklistSerializer)
    @action(detail=True)
    def checklist(self, request: Request, pk: str) -> Response:
        """Every requirement for approval, met or not."""
        checks = checklist_of(self.get_object(), self.now)
        found = {"is_eligible": all(check.is_met for check in checks), "checks": checks}
        return Response(bodies.ChecklistSerializer(found).data)

    @extend_schema(request=bodies.AttestationsSerializer, responses=bodies.ChecklistSerializer)
    @checklist.mapping.post
    def attest(self, request: Request, pk: str) -> Response:
        """Record checklist items. Staff only."""
        registration.attest(
            self.actor, self.get_object(), now=self.now, **self.read(bodies.AttestationsSerializer)
        )
        return self.checklist(request, pk)

    @extend_schema(request=bodies.ResourceApprovalSerializer)
    @action(detail=True, methods=["post"])
    def approve(self, request: Request, pk: str) -> Response:
        """Admit an eligible resource, as qualified or to the test environment. Staff only."""
        return self._apply(registration.approve, bodies.ResourceApprovalSerializer)

    @extend_schema(request=bodies.ResourceRejectionSerializer)
    @action(detail=True, methods=["post"])
    def reject(self, request: Request, pk: str) -> Response:
        """Reject a registration. Staff only."""
        return self._apply(registration.reject, bodies.ResourceRejectionSerializer)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def resubmit(self, request: Request, pk: str) -> Response:
        """Put a rejected resource before staff again."""
        return self._shown(registration.resubmit(self.actor, self.get_object(), now=self.now))

    @extend_schema(request=bodies.DispatchMethodChangeSerializer)
    @action(detail=True, methods=["post"], url_path="dispatch-method")
    def dispatch_method(self, request: Request, pk: str) -> Response:
        """Give notice of a new dispatch method. To withdraw it, ask for the old one from the same date."""
        return self._apply(dispatch_methods.change_method, bodies.DispatchMethodChangeSerializer)

    @extend_schema(request=bodies.ResourceFactorsSerializer)
    @action(detail=True, methods=["post"])
    def factors(self, request: Request, pk: str) -> Response:
        """Set the derate factor, the service factor or both. Staff only."""
        return self._apply(qualification.set_factors, bodies.ResourceFactorsSerializer)

    @extend_schema(request=bodies.ResourceExclusionSerializer)
    @action(detail=True, methods=["post"])
    def exclusion(self, request: Request, pk: str) -> Response:
        """Keep the resource out of selection, or let it back in. Staff only."""
        return self._apply(qualification.set_exclusion, bodies.ResourceExclusionSerializer)

    @extend_schema(request=bodies.OwnersSerializer, responses={204: None})
    @action(detail=True, methods=["post"])
    def owners(self, request: Request, pk: str) -> Response:
        """Set every owner's share from a day on. Read them at `ownerships/`."""
        resource, given = self.get_object(), self.read(bodies.OwnersSerializer)
        shares = [(row["participant"], row["share_percent"]) for row in given["owners"]]
        resources.set_owners_by_code(
            self.actor, resource, shares, since=given["effective_date"], now=self.now
        )
        return Response(status=status.HTTP_204_NO_CONTENT)

    @extend_schema(request=bodies.SubResourcesSerializer, responses={204: None})
    @action(detail=True, methods=["put"], url_path="sub-resources")
    def sub_resources(self, request: Request, pk: str) -> Response:
        """Replace an aggregate's sub-resources. Read them at `sub-resources/`."""
        resource, given = self.get_object(), self.read(bodies.SubResourcesSerializer)
        members = [Member(**row) for row in given["sub_resources"]]
        resources.set_sub_resources(self.actor, resource, members, now=self.now)
        return Response(status=status.HTTP_204_NO_CONTENT)

    def _apply(self, service: Callable[..., Resource], body: type[serializers.Serializer]) -> Response:
        return self._shown(service(self.actor, self.get_object(), now=self.now, **self.read(body)))

    def _shown(self, resource: Resource) -> Response:
        return Response(self.get_serializer(resource).data)


class PartFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()


class OwnershipRoutes(ReadRoutes):
    """Your own shares, and all those in resources that you lead. A set applies until the next date's does."""

    queryset = Ownership.objects.select_related("resource", "participant")
    serializer_class = bodies.OwnershipSerializer
    filterset_class = PartFilters
    ordering = ("id",)


class SubResourceRoutes(ReadRoutes):
    """The parts of the aggregates that you lead."""

    queryset = SubResource.objects.all()
    serializer_class = bodies.SubResourceSerializer
    filterset_class = PartFilters
    ordering = ("id",)
