"""Staff's view: where each day stands, what it lacks, and what settling it issued."""

from collections import defaultdict
from datetime import date

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from core import formats
from core.models import Permission, Resource
from core.web import tables
from core.web.converters import DateConverter
from core.web.forms import refusals_on
from core.web.pages import chosen_day, find, refusals_as_messages, render_page, requires
from core.web.request import PortalRequest, actor_of, posted, today
from rules.months import last_day_of, month_after, month_before, month_of
from rules.operating_day import DAY
from settlement import tables as parts
from settlement.forms import RulingForm, SettleForm
from settlement.ledger import work_out
from settlement.models import Settlement
from settlement.queries.days import balances, standings
from settlement.records import Imprint
from settlement.revisions import revisions_since
from settlement.services.monthly import issue_month
from settlement.services.rulings import rule_on_hours
from settlement.services.settling import request_settlement

_TONES = {"lacking": "bad", "unsettled": "bad", "changed": "warning", "preliminary": "quiet", "final": "good"}
_DAY_COLUMNS = [
    tables.day("Operating day", "day", link=tables.own_page),
    tables.text("Status", lambda row: row.status.capitalize(), tone=lambda row: _TONES[row.status]),
    tables.number("Version", "settlement.version", link="settlement.get_absolute_url"),
    tables.prose("Changed since", lambda row: ", ".join(cause.label for cause in row.changed) or None),
    tables.prose(
        "Not final", lambda row: ", ".join(row.settlement.awaited if row.settlement else []) or None
    ),
]
_LACKS = tables.prose("Lacks", lambda row: " and ".join(row.lacking) or None)


@requires(Permission.READ_ALL)
def settlements(request: PortalRequest) -> HttpResponse:
    market, month = request.market, _chosen_month(request)
    days = standings(market, month, last_day_of(month), now=request.now)
    due = [each.day for each in days if each.is_due] or [today(request) - DAY]
    initial = {"operating_date": due[0], "last_date": due[-1] if due[1:] else None}
    form = SettleForm(posted(request), initial=initial)
    if form.is_valid():
        with refusals_on(form):
            return redirect(request_settlement(actor_of(request), market, form.days, now=request.now))
    columns = [*_DAY_COLUMNS, _LACKS] if market.is_shadow else _DAY_COLUMNS
    context = {
        "form": form,
        "month": month,
        "previous": month_before(month),
        "next": month_after(month),
        "is_over": last_day_of(month) < today(request),
        "is_issued": market.monthly_statements.filter(month=month).exists(),
        "days": tables.Table("days", columns, days[::-1], "This month has no day to settle."),
    }
    return render_page(request, "settlement/settlements.html", context)


@require_POST
@requires(Permission.OPERATE)
def issue(request: PortalRequest) -> HttpResponse:
    month = _chosen_month(request)
    with refusals_as_messages(request):
        issued = issue_month(actor_of(request), request.market, month, now=request.now)
        messages.success(request, f"The month has {formats.count(len(issued), 'statement')}.")
        return redirect("monthly-statements")
    return redirect(reverse("settlements", query={"month": f"{month:%Y-%m}"}))


@require_safe
@requires(Permission.READ_ALL)
def day(request: PortalRequest, day: date) -> HttpResponse:
    """What settling the day would do now. Nothing is saved."""
    if "date" in request.GET:
        return redirect("settlement-day", chosen_day(request))
    versions = list(request.market.settlements.filter(operating_date=day))
    ledger = work_out(request.market, day)
    findings, last = ledger.findings, versions[0] if versions else None
    revisions = revisions_since(last, ledger) if last and not findings.missing else {}
    changes = sorted((each for found in revisions.values() for each in found), key=lambda each: each.start)
    lacking = defaultdict(list)
    for duty in findings.without_telemetry:
        lacking[duty.resource].append(duty.start)
    context = {
        "day": day,
        "is_over": day < today(request),
        "last": last,
        "stands": last and last.digest == ledger.digest,
        "awaited": sorted(findings.awaited),
        "rules": ledger.rules,
        "without_telemetry": dict(lacking),
        "missing": tables.Table("missing", [tables.prose("What is missing", "message")], findings.missing),
        "changes": parts.revisions(Imprint.of(request.market, ledger.rules), changes),
        "versions": tables.Table("versions", parts.VERSION_COLUMNS, versions, "It has not been settled."),
    }
    return render_page(request, "settlement/day.html", context)


@requires(Permission.OPERATE)
def ruling(request: PortalRequest, day: date, pk: int) -> HttpResponse:
    resource = find(request, Resource.objects.select_related("market"), pk=pk)
    duties = work_out(resource.market, day).findings.without_telemetry
    starts = [duty.start for duty in duties if duty.resource == resource]
    form = RulingForm(starts, resource.market.rules_on(day).paid_on, posted(request))
    if form.is_valid():
        with refusals_on(form):
            rule_on_hours(actor_of(request), resource, now=request.now, **form.cleaned_data)
            messages.success(request, "The ruling is logged. It takes effect when the day is settled.")
            return redirect("settlement-day", day)
    context = {"form": form, "resource": resource, "day": day, "starts": starts}
    return render_page(request, "settlement/ruling.html", context)


@require_safe
def settlement(request: PortalRequest, pk: int) -> HttpResponse:
    row = find(request, Settlement.objects.select_related("market"), pk=pk)
    columns = [
        tables.hour_ending(),
        tables.money("Credits ($)", "credits"),
        tables.money("Charges ($)", "charges"),
        tables.money("Difference ($)", "difference"),
        tables.money("Outside the pool ($)", "outside"),
    ]
    context = {
        "settlement": row,
        "statements": tables.Table("statements", parts.STATEMENT_COLUMNS, row.statements.all()),
        "balances": tables.Table("balance", columns, balances(row)),
    }
    return render_page(request, "settlement/settlement.html", context)


def _chosen_month(request: PortalRequest) -> date:
    """The month in `?month=`, else yesterday's."""
    if not (text := request.GET.get("month")):
        return month_of(today(request) - DAY)
    try:
        return DateConverter().to_python(f"{text}-01")
    except ValueError:
        raise BadRequest("The month must be written like 2026-05, in the years 2000 to 2099.") from None
