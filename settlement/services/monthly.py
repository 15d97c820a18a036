"""Monthly statements, each the sum of a participant's current daily ones."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime

from django.db import transaction
from django.urls import reverse

from core import formats
from core.actor import Actor
from core.models import Market, Participant, Permission
from core.models.fields import to_json
from core.services import changes, notices
from market.services.series import lock_market
from rules.errors import InvalidInput, MissingData, Problem
from rules.money import ZERO
from rules.months import last_day_of, month_name, month_of
from settlement.models import MonthlyStatement, Statement
from settlement.queries.days import days_to_settle, lacking_days
from settlement.records import Imprint, by_resource

_Day = MonthlyStatement.days.through


@transaction.atomic
def issue_month(actor: Actor, market: Market, month: date, *, now: datetime) -> list[MonthlyStatement]:
    """Every participant's current statement for a month. One whose days have not changed stands."""
    actor.require(Permission.OPERATE)
    month, last = month_of(month), last_day_of(month)
    if last >= market.day_of(now):
        raise InvalidInput.because("month_not_over", "A month can be issued once it is over.", "month")
    lock_market(market)
    MissingData.raise_for(_open_days(market, month))
    if not market.settlements.filter(operating_date__range=(month, last)).exists():
        raise MissingData.because("day_unsettled", f"No day of {month_name(month)} has been settled.")
    _issue(actor, market, month, now)
    return list(market.monthly_statements.filter(month=month, is_current=True))


@transaction.atomic
def keep_month_current(actor: Actor, market: Market, month: date, *, now: datetime) -> None:
    """Issue a month again if it has been issued and one of its days has been settled since."""
    actor.require(Permission.OPERATE)
    lock_market(market)
    if market.monthly_statements.filter(month=month).exists():
        _issue(actor, market, month, now)


def _open_days(market: Market, month: date) -> list[Problem]:
    """What keeps a month from being whole."""
    period = month, last_day_of(month)
    settlements = market.settlements.filter(is_current=True, operating_date__range=period)
    unsettled = {*days_to_settle(market, *period)} - {*settlements.values_list("operating_date", flat=True)}
    states = dict.fromkeys(unsettled, "is not settled")
    states |= {day: f"lacks {' and '.join(what)}" for day, what in lacking_days(market, *period).items()}
    return [Problem("day_unsettled", f"{day} {states[day]}.") for day in sorted(states)]


def _issue(actor: Actor, market: Market, month: date, now: datetime) -> None:
    period = {"is_current": True, "operating_date__range": (month, last_day_of(month))}
    daily: dict[int, list[Statement]] = defaultdict(list)
    for statement in market.statements.filter(**period).defer("stored_revisions").order_by("operating_date"):
        daily[statement.participant_id].append(statement)
    current = market.monthly_statements.filter(month=month, is_current=True)
    standing = {each.participant_id: each for each in current}
    summed = set(_Day.objects.filter(monthlystatement__in=current).values_list("statement", flat=True))
    # Telemetry can add a day to a shadow month that has been issued. Until it is settled, nothing is final.
    is_whole = not _open_days(market, month)
    final = {pk for pk, days in daily.items() if is_whole and all(day.is_final for day in days)}
    due = {
        pk: days
        for pk, days in daily.items()
        if any(day.pk not in summed for day in days) or (pk in final and not standing[pk].is_final)
    }
    if not due:
        return

    current.filter(participant__in=due).update(is_current=False)
    imprint = to_json(Imprint.of(market, market.rules_on(month)))
    issued = MonthlyStatement.objects.bulk_create(
        MonthlyStatement(
            market=market,
            participant=participant,
            participant_name=participant.name,
            participant_code=participant.code,
            month=month,
            version=standing[pk].version + 1 if pk in standing else 1,
            is_final=pk in final,
            issued_at=now,
            credits=sum((day.credits for day in due[pk]), ZERO),
            charges=sum((day.charges for day in due[pk]), ZERO),
            stored_subtotals=to_json(by_resource(each for day in due[pk] for each in day.subtotals)),
            stored_imprint=imprint,
        )
        for pk, participant in Participant.objects.in_bulk(due).items()
    )
    _Day.objects.bulk_create(
        _Day(monthlystatement_id=each.pk, statement_id=day.pk)
        for each in issued
        for day in due[each.participant_id]
    )
    _tell(issued, standing)
    summary = f"Issued {formats.count(len(issued), 'statement')} for {month_name(month)}."
    url = reverse("settlements", query={"market": market.slug, "month": f"{month:%Y-%m}"})
    changes.record(actor, "settlement.month_issued", summary, url=url, now=now)


def _tell(issued: Sequence[MonthlyStatement], replaced: dict[int, MonthlyStatement]) -> None:
    for statement in issued:
        if old := replaced.get(statement.participant_id):
            if (old.subtotals, old.is_final) == (statement.subtotals, statement.is_final):
                continue
            notices.withdraw(f"monthly-statement:{old.pk}", now=statement.issued_at)
        notices.notify(
            statement.market,
            statement.participant_id,
            key=f"monthly-statement:{statement.pk}",
            subject=f"{statement.stage.capitalize()} statement for {month_name(statement.month)}",
            body=f"This is version {statement.version}. The net amount is {formats.dollars(statement.net)}.",
            url=statement.get_absolute_url(),
            now=statement.issued_at,
        )
