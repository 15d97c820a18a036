from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from core.forms import SearchForm
from core.models import Change, Notice
from core.scoping import visible_to
from core.services import notices
from core.web import tables
from core.web.pages import find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of


@require_safe
def notice_list(request: PortalRequest) -> HttpResponse:
    columns = [
        tables.moment("Time", "created_at"),
        tables.prose("Notice", "subject", link="url"),
        tables.prose("Details", "body"),
    ]
    rows = visible_to(request.user, request.market.notices.all())
    table = tables.Table(
        "notices", columns, rows, "No notices. The portal will tell you when something needs you."
    )
    return render_page(request, "core/notice_list.html", {"notices": table})


@require_POST
def dismiss_notice(request: PortalRequest, pk: int) -> HttpResponse:
    notice = find(request, Notice.objects.all(), pk=pk)
    with refusals_as_messages(request):
        notices.dismiss(actor_of(request), notice, now=request.now)
    return redirect("home")


@require_safe
def change_list(request: PortalRequest) -> HttpResponse:
    form = SearchForm(request.GET)
    rows = visible_to(request.user, Change.objects.select_related("user"))
    if form.is_valid():
        rows = rows.filter(summary__icontains=form.cleaned_data["search"])
    columns = [
        tables.moment("Time", "recorded_at"),
        tables.text("User", lambda change: change.user or "The portal"),
        tables.text("Channel", "get_channel_display"),
        tables.prose("Change", "summary", link="url"),
    ]
    table = tables.Table("changes", columns, rows, "No change matches.")
    return render_page(request, "core/change_list.html", {"form": form, "changes": table})
