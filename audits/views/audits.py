from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from audits import tables
from audits.charts import audit_test_chart, rating_chart
from audits.documents import audit_report_pdf, report_context, tests_csv
from audits.forms import InstructForm, QueueForm, ReviewForm
from audits.models import AuditReport, AuditTest, InstructedTest
from audits.queries.audits import APPROVED, quarter_start, rated_tests, rating_of, review_queue, standings
from audits.services.instructed import cancel_test, schedule_test
from audits.services.reports import issue_report
from audits.services.reviews import accept_tests, review_test
from audits.views.finding import find_resource
from core import formats
from core.models import Permission
from core.scoping import visible_to
from core.web.downloads import download
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from core.web.tables import Table, prose
from rules.operating_day import DAY

TESTS_IN_TREND = 200
REPORTS_IN_TREND = 40

_NO_TESTS = "No qualifying interval has been found. The portal looks for them whenever it scores an hour."
_REPORTS = AuditReport.objects.select_related("resource__market", "test")
_TESTS = AuditTest.objects.select_related("resource__market")


@require_safe
def audits(request: PortalRequest) -> HttpResponse:
    """The issued reports, and who is due this quarter."""
    market = request.market
    rules = market.rules_at(request.now)
    reports = visible_to(
        request.user, AuditReport.objects.filter(resource__market=market).select_related("resource")
    )
    fleet = standings(visible_to(request.user, market.resources.filter(status__in=APPROVED)), request.now)
    fleet.sort(key=lambda standing: (not standing.is_due, not standing.is_limited))
    context = {
        "rules": rules,
        "quarter_date": quarter_start(today(request)),
        "due": sum(standing.is_due for standing in fleet),
        "standings": Table(
            "standings", tables.STANDING_COLUMNS, fleet, "No resource is approved to regulate."
        ),
        "reports": Table(
            "reports",
            [tables.AUDITED_RESOURCE, *tables.report_columns(rules)],
            reports,
            "No audit report has been issued.",
        ),
    }
    return render_page(request, "audits/audits.html", context)


@requires(Permission.READ_ALL)
def queue(request: PortalRequest) -> HttpResponse:
    form = QueueForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            accepted = accept_tests(actor_of(request), form.cleaned_data["tests"], now=request.now)
            messages.success(request, f"Accepted {formats.count(accepted, 'test')}.")
            return redirect("audit-queue")
    pending = review_queue(visible_to(request.user, AuditTest.objects.all()), request.market, request.now)
    rules = request.market.rules_at(request.now)
    table = Table("queue", tables.queue_columns(rules), pending, "No test is waiting.", page_size=100)
    fleet = standings(visible_to(request.user, request.market.resources.all()), request.now)
    context = {
        "form": form,
        "rules": rules,
        "queue": table,
        "page": table.page(request.GET),
        "ready": [standing for standing in fleet if standing.is_ready],
    }
    return render_page(request, "audits/queue.html", context)


def resource_audits(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find_resource(request, pk)
    data = posted(request)
    form = InstructForm(resource.market, data, initial={"day": today(request) + DAY})
    if form.is_valid():
        with refusals_on(form):
            start, note = form.cleaned_data["start"], form.cleaned_data["note"]
            schedule_test(actor_of(request), resource, start=start, note=note, now=request.now)
            messages.success(
                request, f"The test is scheduled for {formats.hour(start)}, and the participant is told."
            )
            return redirect("resource-audits", pk)
    rules, tests = resource.market.rules_at(request.now), resource.audit_tests.defer("data")
    accepted = list(tests.filter(status=AuditTest.Status.ACCEPTED)[:TESTS_IN_TREND])
    reports = resource.audit_reports.select_related("test").defer("test__data")
    ratings = resource.audit_reports.select_related("test").exclude(capacity_rating=None)
    latest = ratings.only("resource", "test__start", "capacity_rating", "arr_rating")[:REPORTS_IN_TREND]
    rated = list(latest)[::-1]
    context = {
        "resource": resource,
        "form": form,
        "standing": standings([resource], request.now)[0],
        "rating": rating_of(rated_tests(resource, rules), rules),
        "rules": rules,
        "audit": rules.parameters.audit,
        "chart": rating_chart(accepted, rated, rules.parameters.audit.passing_rating, rules.rate_name)
        if accepted
        else None,
        "reports": Table("reports", tables.report_columns(rules), reports, "No report has been issued."),
        "tests": Table(
            "tests",
            [*tables.audit_test_columns(rules), prose("Reason to exclude", "exclusion_reason")],
            tests,
            _NO_TESTS,
            15,
        ),
        "coming": resource.instructed_tests.filter(cancelled_at=None, start__gt=request.now).reverse(),
        "instructed": Table(
            "instructed-tests",
            tables.INSTRUCTED_COLUMNS,
            resource.instructed_tests.all(),
            "None has been scheduled.",
            10,
        ),
    }
    return render_page(request, "audits/resource_audits.html", context)


def audit_test(request: PortalRequest, pk: int) -> HttpResponse:
    test = find(request, _TESTS, pk=pk)
    form = ReviewForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            accept = "accept" in request.POST
            review_test(actor_of(request), test, accept=accept, now=request.now, **form.cleaned_data)
            messages.success(request, f"Test {test.pk} is {test.status}.")
            return redirect("audit-queue")
    context = {
        "test": test,
        "resource": test.resource,
        "form": form,
        "chart": audit_test_chart(test),
        "rules": test.resource.market.rules_at(test.start),
    }
    return render_page(request, "audits/test.html", context)


@require_safe
def test_data(request: PortalRequest, pk: int) -> HttpResponse:
    test = find(request, _TESTS, pk=pk)
    return download(tests_csv([test]), f"Audit test {test.pk} {test.resource}", "csv")


@require_POST
def issue(request: PortalRequest, pk: int) -> HttpResponse:
    resource = find_resource(request, pk)
    with refusals_as_messages(request):
        return redirect(issue_report(actor_of(request), resource, now=request.now))
    return redirect("resource-audits", pk)


@require_POST
def cancel_instructed(request: PortalRequest, pk: int) -> HttpResponse:
    test = find(request, InstructedTest.objects.select_related("resource__market"), pk=pk)
    with refusals_as_messages(request):
        cancel_test(actor_of(request), test, now=request.now)
        messages.success(request, "The test is cancelled.")
    return redirect("resource-audits", test.resource_id)


@require_safe
def audit_report(request: PortalRequest, pk: int) -> HttpResponse:
    report = find(request, _REPORTS, pk=pk)
    context = {"chart": audit_test_chart(report.test)}
    return render_page(request, "audits/report.html", report_context(report) | context)


@require_safe
def report_pdf(request: PortalRequest, pk: int) -> HttpResponse:
    report = find(request, _REPORTS, pk=pk)
    return download(audit_report_pdf(report), f"{report} {report.resource_name}", "pdf")


@require_safe
def report_data(request: PortalRequest, pk: int) -> HttpResponse:
    report = find(request, _REPORTS, pk=pk)
    return download(tests_csv(report.rated_tests.all()), f"{report} {report.resource_name}", "csv")
