"""What a real market paid, against what the portal works out."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from decimal import Decimal
from typing import Any

from django.db.models import Min, OuterRef, Subquery
from django.urls import reverse

from core.models import Market, Resource, User
from core.queries import along
from core.scoping import visible_to
from rules.money import ZERO
from rules.operating_day import HOUR, days_between, hour_of
from settlement.models import Line, Payment, Worksheet
from settlement.queries.inputs import current_inputs

_REGULATION = Worksheet.objects.filter(settlement__is_current=True, subject="")


@dataclass(frozen=True)
class Difference:
    """One resource's hour or interval. A side with nothing to say is None, which is not $0.

    `by_kind` is paid less expected, for each amount that the payments give apart.
    """

    resource: Resource
    start: datetime
    minutes: int
    paid: Decimal | None
    expected: Decimal | None
    by_kind: dict[str, Decimal]
    line_id: int | None

    @property
    def amount(self) -> Decimal:
        """Positive if the market paid more than expected."""
        return (self.paid or ZERO) - (self.expected or ZERO)

    @property
    def finding(self) -> str:
        if self.paid is None or self.expected is None:
            return "No payment listed" if self.paid is None else "Not settled here"
        return "Underpaid" if self.amount < 0 else "Overpaid" if self.amount else "Agrees"

    @property
    def line_url(self) -> str | None:
        return reverse("statement-line", args=[self.line_id]) if self.line_id else None


def differences(user: User, market: Market, start: datetime, end: datetime) -> list[Difference]:
    """Largest first, over the days from each resource's first payment to its last."""
    paid: dict[tuple[int, datetime], list[Payment]] = defaultdict(list)
    for payment in visible_to(user, current_inputs(Payment, market, start, end)).order_by("start"):
        paid[payment.resource_id, hour_of(payment.start)].append(payment)
    days = _compared_days(user, market, start, end)
    resources = market.resources.in_bulk({pk for pk, _ in days})
    settled = {"start__gte": start, "start__lt": end, "resource__in": resources}
    sheets: dict[tuple[Any, datetime], Worksheet] = {
        (sheet.resource_id, sheet.start): sheet
        for sheet in visible_to(user, _REGULATION.filter(**settled))
        if (sheet.resource_id, market.day_of(sheet.start)) in days
    }
    dates = {day for _, day in days}
    statements = visible_to(user, market.statements.filter(is_current=True, operating_date__in=dates))
    lines = Line.objects.filter(statement__in=statements, **settled)
    first_lines = dict(lines.order_by().values_list("worksheet").annotate(Min("pk")))

    columns = {kind.code: kind.payment_column for kind in market.rules_at(start).line_kinds}
    found = []
    for pk, hour in {*paid, *sheets}:
        sheet = sheets.get((pk, hour))
        for opens, minutes, payments in _periods(hour, paid.get((pk, hour), []), sheet, columns):
            line_id = first_lines.get(sheet.pk) if sheet else None
            amounts = _amounts(sheet, opens, minutes, columns) if sheet else None
            found.append(Difference(resources[pk], opens, minutes, *_compare(payments, amounts), line_id))
    return sorted(found, key=lambda each: (-abs(each.amount), each.start, each.resource.name))


@dataclass(frozen=True)
class DayLeftOut:
    resource_id: int
    operating_date: date


def days_left_out(user: User, market: Market, start: datetime, end: datetime) -> list[DayLeftOut]:
    """The settled days that `differences` does not compare: those outside a resource's run of payments."""
    period = market.day_of(start), market.day_of(end)
    current = market.settlements.filter(is_current=True, operating_date__range=period)
    days = dict(current.values_list("pk", "operating_date"))
    # Given the ids, PostgreSQL reads only those days' rows. Given a join, it scans them all.
    sheets = Worksheet.objects.filter(settlement__in=days, subject="", start__gte=start, start__lt=end)
    found = visible_to(user, sheets.exclude(resource=None)).values_list("resource", "settlement").distinct()
    settled = {(resource_id, days[pk]) for resource_id, pk in found}
    return [DayLeftOut(*each) for each in sorted(settled - _compared_days(user, market, start, end))]


def _compared_days(user: User, market: Market, start: datetime, end: datetime) -> set[tuple[int, date]]:
    """Resource ids with their days in the period. The first and last payments may lie outside it."""
    return {
        (pk, day)
        for pk, (first, last) in _paid_runs(user, market).items()
        for day in days_between(market.day_of(max(first, start)), market.day_of(min(last, end - HOUR)))
    }


def paid_days(user: User, market: Market) -> tuple[date, date] | None:
    """The days of the first and the last payment that the user may read, if there is any."""
    days = [market.day_of(start) for run in _paid_runs(user, market).values() for start in run]
    return (min(days), max(days)) if days else None


def _paid_runs(user: User, market: Market) -> dict[int, tuple[datetime, datetime]]:
    """When each resource's first and last payments start, found without reading those between."""
    own = along(visible_to(user, Payment.objects.filter(is_current=True)), "resource_id", OuterRef("pk"))
    starts = own.order_by("resource_id", "start").values("start")
    ends = Subquery(starts[:1]), Subquery(starts.reverse()[:1])
    runs = visible_to(user, market.resources.all()).values_list("pk", *ends)
    return {pk: (first, last) for pk, first, last in runs if first}


def _periods(
    hour: datetime, payments: Sequence[Payment], sheet: Worksheet | None, columns: Mapping[str, str]
) -> Iterator[tuple[datetime, int, Sequence[Payment]]]:
    """The hour in the shortest periods for which both sides have amounts."""
    by_interval = sheet is not None and any(step.start for step in sheet.workings)
    minutes = max((payment.minutes for payment in payments), default=60) if by_interval else 60
    length = timedelta(minutes=minutes)
    for opens in (hour + number * length for number in range(HOUR // length)):
        inside = [payment for payment in payments if opens <= payment.start < opens + length]
        if inside or (sheet and any(_amounts(sheet, opens, minutes, columns).values())):
            yield opens, minutes, inside


def _amounts(
    sheet: Worksheet, opens: datetime, minutes: int, columns: Mapping[str, str]
) -> dict[str, Decimal]:
    """By the column of payments that each kind of line is compared with."""
    amounts, closes = dict.fromkeys(Payment.AMOUNTS, ZERO), opens + timedelta(minutes=minutes)
    for step in sheet.workings:
        is_inside = step.start is None if minutes == 60 else step.start and opens <= step.start < closes
        if is_inside and (column := columns.get(step.kind, "")) in amounts:
            amounts[column] += step.amount
    return amounts


def _compare(
    payments: Sequence[Payment], amounts: dict[str, Decimal] | None
) -> tuple[Decimal | None, Decimal | None, dict[str, Decimal]]:
    """Payments that give no total are compared only on the amounts that they do give."""
    paid = sum((payment.paid for payment in payments), ZERO) if payments else None
    if amounts is None:
        return paid, None, {}
    given = [kind for kind in amounts if any(kind in payment.parts for payment in payments)]
    is_itemised = payments and all(payment.total is None for payment in payments)
    expected = sum((amounts[kind] for kind in (given if is_itemised else amounts)), ZERO)
    by_kind = {
        kind: sum((payment.parts.get(kind, ZERO) for payment in payments), ZERO) - amounts[kind]
        for kind in given
    }
    return paid, expected, by_kind
