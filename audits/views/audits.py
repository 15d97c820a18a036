from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from audits.charts import audit_test_chart
from audits.documents import audit_report_pdf, report_context
from audits.forms import ReviewForm
from audits.models import AuditReport, AuditTest
from audits.services.reports import issue_report
from audits.services.reviews import review_test
from audits.tables import REPORT_COLUMNS, RESOURCE, TEST_COLUMNS
from core.models import Resource
from core.scoping import visible_to
from core.web.downloads import download
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of
from core.web.tables import Table

_NO_TESTS = "No qualifying interval has been found. The portal looks for them whenever it scores an hour."
_REPORTS = AuditReport.objects.select_related("resource__market", "test")


@require_safe
def audits(request: PortalRequest) -> HttpResponse:
    in_market = {"resource__market": request.market}
    reports = visible_to(request.user, AuditReport.objects.filter(**in_market).select_related("resource"))
    pending = AuditTest.objects.filter(status=AuditTest.Status.PENDING, **in_market).select_related(
        "resource"
    )
    context = {
        "reports": Table("reports", [RESOURCE, *REPORT_COLUMNS], reports, "No audit report has been issued."),
        "tests": Table(
            "tests",
            [RESOURCE, *TEST_COLUMNS],
            visible_to(request.user, pending.defer("data")),
            "No test is waiting.",
        ),
    }
    return render_page(request, "audits/audits.html", context)


@require_safe
def resource_audits(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    context = {
        "resource": resource,
        "reports": Table(
            "reports", REPORT_COLUMNS, resource.audit_reports.all(), "No report has been issued."
        ),
        "tests": Table("tests", TEST_COLUMNS, resource.audit_tests.defer("data"), _NO_TESTS),
    }
    return render_page(request, "audits/resource_audits.html", context)


def audit_test(request: PortalRequest, pk: int) -> HttpResponse:
    test = find(request, AuditTest.objects.select_related("resource__market"), pk=pk)
    form = ReviewForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        with refusals_on(form):
            accept = "accept" in request.POST
            review_test(actor_of(request), test, accept=accept, now=request.now, **form.cleaned_data)
            messages.success(request, f"The test is {test.status}.")
            return redirect("resource-audits", test.resource_id)
    context = {"test": test, "resource": test.resource, "form": form, "chart": audit_test_chart(test)}
    return render_page(request, "audits/test.html", context)


@require_POST
def issue(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    with refusals_as_messages(request):
        return redirect(issue_report(actor_of(request), resource, now=request.now))
    return redirect("resource-audits", pk)


@require_safe
def audit_report(request: PortalRequest, pk: int) -> HttpResponse:
    report = find(request, _REPORTS, pk=pk)
    context = {"chart": audit_test_chart(report.test)}
    return render_page(request, "audits/report.html", report_context(report) | context)


@require_safe
def report_pdf(request: PortalRequest, pk: int) -> HttpResponse:
    report = find(request, _REPORTS, pk=pk)
    return download(audit_report_pdf(report), f"{report} {report.resource_name}", "pdf")
