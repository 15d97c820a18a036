from django.http import HttpResponse
from django.shortcuts import redirect

from core.models import Permission
from core.web.forms import refusals_on
from core.web.pages import render_page, requires
from core.web.request import PortalRequest, actor_of
from portal.imports.forms import UploadForm
from portal.imports.services import request_import


@requires(Permission.TRADE, Permission.OPERATE)
def upload(request: PortalRequest) -> HttpResponse:
    form = UploadForm(request.POST, request.FILES) if request.method == "POST" else UploadForm()
    if form.is_valid():
        with refusals_on(form):
            return redirect(
                request_import(actor_of(request), request.market, now=request.now, **form.cleaned_data)
            )
    return render_page(request, "portal/import.html", {"form": form})
