import django_filters
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from audits.documents import audit_report_pdf, tests_csv
from audits.models import AuditReport, AuditTest
from audits.services.reports import issue_report
from audits.services.reviews import accept_tests, review_test
from core.api.base import CSV_RESPONSE, PDF_RESPONSE, ReadRoutes
from core.api.fields import IdFilter, ResourceHourFilters, VisibleField
from core.models import Resource
from core.web.downloads import download


class AuditTestSerializer(serializers.ModelSerializer):
    class Meta:
        model = AuditTest
        exclude = ["data"]


class AuditTestReviewSerializer(serializers.Serializer):
    accept = serializers.BooleanField()
    reason = serializers.CharField(max_length=300, default="", help_text="Needed to exclude a test.")


class AcceptAuditTestsSerializer(serializers.Serializer):
    tests = serializers.ListField(
        child=serializers.IntegerField(min_value=1, max_value=2**62), max_length=1000
    )


class AcceptedAuditTestsSerializer(serializers.Serializer):
    accepted = serializers.IntegerField()


class AuditTestFilters(ResourceHourFilters):
    status = django_filters.ChoiceFilter(choices=AuditTest.Status.choices)


class AuditTestRoutes(ReadRoutes):
    """The qualifying intervals found in official telemetry. Scores are in percent."""

    queryset = AuditTest.objects.defer("data")
    serializer_class = AuditTestSerializer
    filterset_class = AuditTestFilters

    @extend_schema(request=AuditTestReviewSerializer)
    @action(detail=True, methods=["post"])
    def review(self, request: Request, pk: str) -> Response:
        """Accept or exclude a test. Staff only."""
        test = review_test(
            self.actor, self.get_object(), now=self.now, **self.read(AuditTestReviewSerializer)
        )
        return Response(self.get_serializer(test).data)

    @extend_schema(request=AcceptAuditTestsSerializer, responses=AcceptedAuditTestsSerializer)
    @action(detail=False, methods=["post"])
    def accept(self, request: Request) -> Response:
        """Accept many pending tests by id, all or none. Staff only."""
        return Response(
            {
                "accepted": accept_tests(
                    self.actor, self.read(AcceptAuditTestsSerializer)["tests"], now=self.now
                )
            }
        )

    @extend_schema(responses=CSV_RESPONSE)
    @action(detail=True)
    def data(self, request: Request, pk: str) -> HttpResponse:
        """The test's four-second data as CSV."""
        test = self.get_object()
        return download(tests_csv([test]), f"Audit test {test.pk} {test.resource}", "csv")


class AuditReportSerializer(serializers.ModelSerializer):
    test = AuditTestSerializer(read_only=True)

    class Meta:
        model = AuditReport
        fields = [
            *(
                "id",
                "resource",
                "issued_at",
                "result",
                "test",
                "rated_tests",
                "capacity_rating",
                "arr_rating",
            ),
            *("audited_capacity_mw", "audited_arr_mw_per_min"),
        ]


class NewAuditReportSerializer(serializers.Serializer):
    resource = VisibleField(queryset=Resource.objects.all())


class AuditReportFilters(django_filters.FilterSet):
    market = django_filters.CharFilter("resource__market__slug")
    resource = IdFilter()


class AuditReportRoutes(ReadRoutes):
    """Issued audit reports, which never change."""

    queryset = AuditReport.objects.select_related("test").prefetch_related("rated_tests")
    serializer_class = AuditReportSerializer
    filterset_class = AuditReportFilters

    @extend_schema(request=NewAuditReportSerializer, responses={201: AuditReportSerializer})
    def create(self, request: Request) -> Response:
        """Issue a report on a resource's accepted tests. Staff only."""
        return self.created(
            issue_report(self.actor, self.read(NewAuditReportSerializer)["resource"], now=self.now)
        )

    @extend_schema(responses=PDF_RESPONSE)
    @action(detail=True)
    def pdf(self, request: Request, pk: str) -> HttpResponse:
        """The report as a PDF."""
        report = self.get_object()
        return download(audit_report_pdf(report), f"{report} {report.resource_name}", "pdf")

    @extend_schema(responses=CSV_RESPONSE)
    @action(detail=True)
    def data(self, request: Request, pk: str) -> HttpResponse:
        """The four-second data of every test behind the ratings, as CSV."""
        report = self.get_object()
        return download(tests_csv(report.rated_tests.all()), f"{report} {report.resource_name}", "csv")
