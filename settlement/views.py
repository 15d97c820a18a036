from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from core.models import Permission
from core.scoping import visible_to
from core.web import tables
from core.web.downloads import download
from core.web.forms import refusals_on
from core.web.pages import find, render_page, requires
from core.web.request import PortalRequest, actor_of, today
from rules.operating_day import DAY
from settlement import documents
from settlement.forms import SettleForm
from settlement.models import Line, ResourceHour, Settlement, Statement
from settlement.queries import balances
from settlement.services.settling import request_settlement
from settlement.tables import STATEMENT_COLUMNS


@require_safe
def statements(request: PortalRequest) -> HttpResponse:
    rows = visible_to(request.user, request.market.statements.filter(is_current=True))
    table = tables.Table(
        "statements", STATEMENT_COLUMNS, rows, "No statement yet. Staff issue them after each day."
    )
    return render_page(request, "settlement/statements.html", {"statements": table})


@require_safe
def statement(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, Statement.objects.select_related("market"), pk=pk)
    return render_page(request, "settlement/statement.html", documents.statement_context(row))


@require_safe
def statement_pdf(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, Statement.objects.select_related("market", "participant"), pk=pk)
    return download(documents.statement_pdf(row), documents.file_name(row), "pdf")


@require_safe
def line(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, Line.objects.select_related("statement__market"), pk=pk)
    hour = visible_to(request.user, ResourceHour.objects.filter(lines=row)).first()
    workings = row.market.rules_at(row.start).workings(hour.delivery) if hour else None
    return render_page(request, "settlement/line.html", {"line": row, "hour": hour, "workings": workings})


@requires(Permission.READ_ALL)
def settlements(request: PortalRequest) -> HttpResponse:
    initial = {"operating_date": today(request) - DAY}
    form = SettleForm(request.POST if request.method == "POST" else None, initial=initial)
    if form.is_valid():
        with refusals_on(form):
            day = form.cleaned_data["operating_date"]
            return redirect(request_settlement(actor_of(request), request.market, day, now=request.now))
    columns = [
        tables.day("Operating day", "operating_date", link=tables.own_page),
        tables.number("Version", "version"),
        tables.moment("Issued", "issued_at"),
    ]
    table = tables.Table("settlements", columns, request.market.settlements.all(), "No day has been settled.")
    return render_page(request, "settlement/settlements.html", {"form": form, "settlements": table})


@require_safe
def settlement(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, Settlement.objects.select_related("market"), pk=pk)
    columns = [
        tables.hour_ending(),
        tables.number("Load (MWh)", "load_mwh", 3),
        tables.money("Credits ($)", "credits"),
        tables.money("Charges ($)", "charges"),
        tables.money("Difference ($)", lambda hour: hour.credits - hour.charges),
    ]
    context = {
        "settlement": row,
        "statements": tables.Table("statements", STATEMENT_COLUMNS, row.statements.all()),
        "balances": tables.Table("balance", columns, balances(row)),
    }
    return render_page(request, "settlement/settlement.html", context)
