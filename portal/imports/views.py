from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from core.files import Kind, writing
from core.models import Permission
from core.web.downloads import spreadsheet
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page, requires
from core.web.refusals import NoSuchPage
from core.web.request import PortalRequest, actor_of, posted
from portal.imports import tables
from portal.imports.charts import telemetry_chart
from portal.imports.forms import OptionsForm, UploadForm
from portal.imports.importers import IMPORTERS, importers_for
from portal.imports.models import Upload
from portal.imports.queries import uploads_for
from portal.imports.services import uploading


@requires(Permission.TRADE, Permission.OPERATE)
def import_file(request: PortalRequest) -> HttpResponse:
    actor, market = actor_of(request), request.market
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        with refusals_on(form):
            file = form.cleaned_data["file"]
            return redirect(uploading.receive(actor, market, file, recall=True, now=request.now))
    context = {
        "form": form,
        "importers": importers_for(actor, request.market),
        "uploads": tables.uploads(uploads_for(request.user).filter(market=market).defer("stored_review")),
    }
    return render_page(request, "portal/imports/start.html", context)


@require_safe
def template(request: PortalRequest, kind: str, extension: str) -> HttpResponse:
    if kind not in IMPORTERS:
        raise NoSuchPage("There is no such template.")
    return spreadsheet(*writing.template(Kind(kind)), f"{kind}-template", extension)


def upload_detail(request: PortalRequest, pk: int) -> HttpResponse:
    upload = find(request, uploads_for(request.user), pk=pk)
    is_working = upload.status in Upload.WORKING
    if request.htmx:
        progress = render(request, "portal/imports/progress.html", {"upload": upload})
        return progress if is_working else HttpResponseClientRefresh()
    form = OptionsForm(posted(request), actor_of(request), upload)
    if form.is_valid():
        with refusals_as_messages(request):
            _take_next_step(request, upload, form)
        return redirect(upload)
    context = {
        "upload": upload,
        "tone": tables.TONES.get(upload.status),
        "is_working": is_working,
        "may_act": upload.user == request.user and upload.status not in Upload.CLOSED,
        "form": form,
    }
    return render_page(
        request, "portal/imports/upload.html", context | ({} if is_working else _shown(upload))
    )


@require_POST
def discard_upload(request: PortalRequest, pk: int) -> HttpResponse:
    upload = find(request, uploads_for(request.user), pk=pk)
    with refusals_as_messages(request):
        uploading.discard(actor_of(request), upload)
        messages.success(request, f"{upload} was discarded.")
    return redirect("import")


def _take_next_step(request: PortalRequest, upload: Upload, form: OptionsForm) -> None:
    """Save only what the page showed. Options that were changed since then are checked first."""
    actor, resource = actor_of(request), form.cleaned_data["resource"]
    if "save" in request.POST and not form.has_changed():
        uploading.confirm(actor, upload, now=request.now)
        return
    uploading.check_again(actor, upload, options=form.options, resource=resource, now=request.now)
    if "save" in request.POST:
        messages.warning(request, "The options changed, so the file is checked again. It is not saved yet.")


def _shown(upload: Upload) -> dict[str, Any]:
    review, problems = upload.review, upload.problems
    in_rows = [problem for problem in problems if problem.row]
    shown: dict[str, Any] = {
        "problems": [
            (each.message, tables.options_named_in(each.message)) for each in problems if not each.row
        ],
        "bad_rows": tables.bad_rows(in_rows) if in_rows else None,
        "top_of_file": tables.top_of_file(review.top) if review.top and review.top.headings else None,
    }
    if contents := review.contents:
        shown |= {
            "contents": contents,
            "title": IMPORTERS[contents.kind].title,
            "warnings": [(warning, tables.options_named_in(warning)) for warning in contents.warnings],
            "first_rows": tables.first_rows(contents),
            "charts": [telemetry_chart(outline, upload.resource) for outline in contents.outlines],
        }
    return shown
