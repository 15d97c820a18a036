"""Revenue over a period, and how it compares with what a real market paid."""

from datetime import date

from django.db.models import Max
from django.http import HttpResponse
from django.views.decorators.http import require_safe

from core import formats
from core.scoping import visible_to
from core.web import tables
from core.web.pages import chosen_id, render_page
from core.web.request import PortalRequest, today
from rules.money import ZERO
from rules.operating_day import DAY, day_start
from rules.settlement import LineKind
from settlement import charts
from settlement.forms import PeriodForm
from settlement.periods import MOST_DAYS
from settlement.queries import differences as compared
from settlement.queries import revenue as earned
from settlement.records import kinds_under
from settlement.sections import groups_of, sections_of

REVENUE_DAYS, DIFFERENCE_DAYS = 31, 7

_TONES = {"Agrees": "good", "Underpaid": "bad"}


@require_safe
def revenue(request: PortalRequest) -> HttpResponse:
    market, chosen = request.market, chosen_id(request, "resource")
    latest = visible_to(request.user, market.statements.all()).aggregate(day=Max("operating_date"))["day"]
    form, first, last = _period(request, latest, REVENUE_DAYS)
    found = earned.revenue(request.user, market, first, last, chosen)
    total, rules = found.total, market.rules_on(last)
    sections = sections_of(kinds_under(rules), total)
    with_lost = rules.paid_on.score and (not total.amounts or sections[0].kinds[0] in rules.line_kinds)

    def column(kind: LineKind) -> tables.Column:
        return tables.money(f"{kind.label} ($)", lambda row: row.amounts.get(kind.code))

    amounts = [
        *(column(kind) for section in sections for kind in section.kinds),
        tables.money("Net ($)", "net"),
        *([tables.money("Lost to performance ($)", "lost")] if with_lost else []),
    ]
    totals = {each.heading: each.exported(total) for each in amounts}
    columns = [tables.prose("Resource", "resource_name"), *amounts]
    empty = "No statement in this period has an amount for a resource."
    context = {
        "tab": "revenue",
        "form": form,
        "first": first,
        "last": last,
        "revenue": found,
        "chosen": chosen,
        "by_day": charts.by_day(found, groups_of(sections), with_lost),
        "by_resource": charts.by_resource(found, groups_of(sections), with_lost),
        "with_lost": with_lost,
        "resources": tables.Table("revenue", columns, found.resources, empty, totals=totals),
    }
    return render_page(request, "settlement/revenue.html", context)


@require_safe
def differences(request: PortalRequest) -> HttpResponse:
    market = request.market
    first_paid, last_paid = compared.paid_days(request.user, market) or (None, None)
    form, first, last = _period(request, last_paid, DIFFERENCE_DAYS)
    period = day_start(first, market.zone), day_start(last + DAY, market.zone)
    rows = compared.differences(request.user, market, *period)
    # The usual period ends with the last payment, which would hide the days settled since.
    until = period[1] if form.is_valid() else request.now
    left_out = compared.days_left_out(request.user, market, period[0], until)
    # Where two kinds of line are compared with one column, it goes by the last one's name.
    paid_kinds = {kind.payment_column: kind for kind in market.rules_on(last).line_kinds}
    given = {kind for row in rows for kind in row.by_kind}

    def column(kind: LineKind) -> tables.Column:
        return tables.money(f"{kind.label} difference ($)", lambda row: row.by_kind.get(kind.payment_column))

    by_interval = [tables.Column("From", "start", formats.clock), tables.number("Minutes", "minutes")]
    columns = [
        tables.hour(),
        tables.money("Difference ($)", "amount"),
        *(by_interval if any(row.minutes < 60 for row in rows) else []),
        tables.prose("Resource", "resource"),
        tables.text("Finding", "finding", tone=lambda row: _TONES.get(row.finding, "warning")),
        tables.money("Paid ($)", "paid"),
        tables.money("Expected ($)", "expected", link="line_url"),
        *(column(kind) for name, kind in paid_kinds.items() if name in given),
    ]
    empty = "No payments in this period. Import what the ISO paid, by resource and hour or interval."
    context = {
        "tab": "differences",
        "form": form,
        "first": first,
        "last": last,
        "first_paid": first_paid,
        "widest_first": first_paid and max(first_paid, last - (MOST_DAYS - 1) * DAY),
        "paid": sum((row.paid or ZERO for row in rows), ZERO),
        "expected": sum((row.expected or ZERO for row in rows), ZERO),
        "difference": sum((row.amount for row in rows), ZERO),
        "scoring_note": market.rules_on(last).scoring_note,
        "days_left_out": len({each.operating_date for each in left_out}),
        "differing": sum(1 for row in rows if row.amount),
        "differences": tables.Table("differences", columns, rows, empty),
    }
    return render_page(request, "settlement/differences.html", context)


def _period(request: PortalRequest, latest: date | None, usual_days: int) -> tuple[PeriodForm, date, date]:
    """The days that were asked for, or else the usual number, up to the latest with anything to show."""
    last = latest or today(request) - DAY
    usual = {"first_date": last - (usual_days - 1) * DAY, "last_date": last}
    form = PeriodForm(request.GET if usual.keys() & request.GET.keys() else None, initial=usual)
    days = form.cleaned_data if form.is_valid() else usual
    return form, days["first_date"], days["last_date"]
