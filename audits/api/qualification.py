from decimal import Decimal

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from audits.api.fields import TrackRecordSerializer, exact
from audits.queries.qualification import evidence_to_show, proposal_for
from audits.services.qualification import accept_factors, decide_test
from core.api.base import Routes
from core.api.fields import InstantField
from core.models import Resource


class StoreSerializer(serializers.Serializer):
    energy_mwh = exact(3, required=False, min_value=Decimal(0), help_text="Usable energy, if it is a store.")


class AcceptFactorsSerializer(StoreSerializer):
    derate_factor = exact(3, required=False, help_text="The proposed value, to accept it.")
    service_factor = exact(2, required=False, help_text="The proposed value, to accept it.")
    comment = serializers.CharField(max_length=300)


class QualificationDecisionSerializer(serializers.Serializer):
    qualify = serializers.BooleanField(help_text="False rejects the resource.")
    comment = serializers.CharField(max_length=300)


class FactorPairSerializer(serializers.Serializer):
    derate_factor = exact(3)
    service_factor = exact(2)


class FactorProposalSerializer(serializers.Serializer):
    days = serializers.IntegerField()
    record = TrackRecordSerializer()
    factors = FactorPairSerializer(allow_null=True, help_text="Null if the record is too short.")


class EvidenceCheckSerializer(serializers.Serializer):
    name = serializers.CharField()
    wanted = serializers.CharField()
    found = serializers.CharField()
    is_met = serializers.BooleanField()


class QualificationEvidenceSerializer(serializers.Serializer):
    since_at = InstantField(allow_null=True)
    record = TrackRecordSerializer()
    checks = EvidenceCheckSerializer(many=True)
    is_met = serializers.BooleanField()


class QualificationSerializer(serializers.Serializer):
    id = serializers.IntegerField(source="resource.pk")
    status = serializers.ChoiceField(Resource.Status.choices, source="resource.status")
    factors = FactorPairSerializer(source="resource")
    proposal = FactorProposalSerializer()
    evidence = QualificationEvidenceSerializer(
        allow_null=True, help_text="Null once it has qualified, under a rulebook that proposes factors."
    )


class QualificationRoutes(Routes):
    """A resource's factors and its time in the test environment, by the resource's id."""

    queryset = Resource.objects.select_related("market")
    serializer_class = QualificationSerializer

    @extend_schema(parameters=[StoreSerializer])
    def retrieve(self, request: Request, pk: str) -> Response:
        """The factors in force, those proposed, and the evidence for ending a test."""
        return self._describe(self.get_object(), **self.read(StoreSerializer, request.query_params))

    @extend_schema(request=AcceptFactorsSerializer)
    @action(detail=True, methods=["post"], url_path="accept-factors")
    def accept_factors(self, request: Request, pk: str) -> Response:
        """Accept either proposed factor or both. Staff only."""
        resource, body = self.get_object(), self.read(AcceptFactorsSerializer)
        return self._describe(
            accept_factors(self.actor, resource, now=self.now, **body), body.get("energy_mwh")
        )

    @extend_schema(request=QualificationDecisionSerializer)
    @action(detail=True, methods=["post"], url_path="end-test")
    def end_test(self, request: Request, pk: str) -> Response:
        """Qualify or reject a resource in the test environment. Staff only."""
        resource, body = self.get_object(), self.read(QualificationDecisionSerializer)
        return self._describe(decide_test(self.actor, resource, now=self.now, **body))

    def _describe(self, resource: Resource, energy_mwh: Decimal | None = None) -> Response:
        found = {
            "resource": resource,
            "proposal": proposal_for(resource, energy_mwh=energy_mwh, now=self.now),
            "evidence": evidence_to_show(resource, self.now),
        }
        return Response(self.get_serializer(found).data)
