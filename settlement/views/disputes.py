from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from core.scoping import visible_to
from core.web import tables
from core.web.forms import refusals_on
from core.web.pages import find, refusals_as_messages, render_page
from core.web.request import PortalRequest, actor_of, posted
from settlement.forms import AnswerForm
from settlement.models import Dispute
from settlement.services.disputes import answer_dispute, withdraw_dispute
from settlement.tables import DISPUTE_COLUMNS

_DISPUTES = Dispute.objects.select_related("market", "line__statement__settlement", "resettlement")


@require_safe
def disputes(request: PortalRequest) -> HttpResponse:
    rows = visible_to(request.user, _DISPUTES.filter(market=request.market))
    empty = "No disputes. To raise one, open the amount on its statement."
    table = tables.Table("disputes", DISPUTE_COLUMNS, rows, empty)
    return render_page(request, "settlement/statements.html", {"statements": table, "tab": "disputes"})


def dispute(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, _DISPUTES, pk=pk)
    form = AnswerForm(posted(request))
    if form.is_valid():
        with refusals_on(form):
            is_upheld, answer = (
                form.cleaned_data["outcome"] == Dispute.Status.UPHELD,
                form.cleaned_data["answer"],
            )
            answer_dispute(actor_of(request), row, is_upheld=is_upheld, answer=answer, now=request.now)
            messages.success(request, "The participant has been told.")
            return redirect(row)
    return render_page(request, "settlement/dispute.html", {"dispute": row, "line": row.line, "form": form})


@require_POST
def withdraw(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, _DISPUTES, pk=pk)
    with refusals_as_messages(request):
        withdraw_dispute(actor_of(request), row, now=request.now)
    return redirect(row)
