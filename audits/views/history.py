from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect

from audits.charts import history_chart
from audits.forms import RequalifyForm
from audits.queries.history import history_of
from audits.score_tables import history_table
from audits.services.history import requalify
from audits.views.finding import find_resource
from core.web.forms import refusals_on
from core.web.pages import render_page
from core.web.request import PortalRequest, actor_of, posted


def history(request: PortalRequest, pk: int) -> HttpResponse:
    resource, form = find_resource(request, pk), RequalifyForm(posted(request))
    if (rules := resource.market.rules_at(request.now)).history is None:
        raise Http404
    if form.is_valid():
        with refusals_on(form):
            requalify(actor_of(request), resource, now=request.now, **form.cleaned_data)
            messages.success(request, f"{resource} can clear again from the next selection.")
            return redirect("resource-history", pk)
    found = history_of(resource, request.now)
    context = {
        "resource": resource,
        "rules": rules,
        "history": found,
        "chart": history_chart(found) if found.trend else None,
        "hours": history_table(found),
        "form": form,
    }
    return render_page(request, "audits/history.html", context)
