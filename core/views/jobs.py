from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from core.models import Job
from core.scoping import visible_to
from core.services import jobs
from core.web import tables
from core.web.pages import find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of

_TONES: dict[str, str] = {Job.Status.SUCCEEDED: "good", Job.Status.FAILED: "bad"}


@require_safe
def job_list(request: PortalRequest) -> HttpResponse:
    rows = visible_to(request.user, request.market.jobs.select_related("requested_by"))
    if request.GET.get("status") in Job.Status.values:
        rows = rows.filter(status=request.GET["status"])
    columns = [
        tables.prose("Job", "title", link=tables.own_page),
        tables.text("Status", "get_status_display", tone=lambda job: _TONES.get(job.status, "quiet")),
        tables.number("Done (%)", "percent_done"),
        tables.text("Asked by", lambda job: job.requested_by or "The portal"),
        tables.moment("Asked at", "created_at"),
    ]
    empty = "No jobs. Imports, selections, scoring and settlement appear here as they run."
    return render_page(request, "core/job_list.html", {"jobs": tables.Table("jobs", columns, rows, empty)})


@require_safe
def job_detail(request: PortalRequest, pk: int) -> HttpResponse:
    job = find(request, Job.objects.select_related("market"), pk=pk)
    template = "core/parts/job_progress.html" if request.htmx else "core/job.html"
    return render_page(request, template, {"job": job})


@require_POST
def retry_job(request: PortalRequest, pk: int) -> HttpResponse:
    job = find(request, Job.objects.all(), pk=pk)
    with refusals_as_messages(request):
        jobs.retry(actor_of(request), job, now=request.now)
    return redirect(job)
