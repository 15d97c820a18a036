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
from settlement.models import MonthlyStatement, Statement
from settlement.periods import last_day_of, month_name, month_of
from settlement.queries.days import days_to_settle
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
    settlements = market.settlements.filter(is_current=True, operating_date__range=(month, last))
    settled = set(settlements.values_list("operating_date", flat=True))
    MissingData.raise_for(
        Problem("day_unsettled", f"{day} is not settled.")
        for day in days_to_settle(market, month, last)
        if day not in settled
    )
    if not settled:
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


def _issue(actor: Actor, market: Market, month: date, now: datetime) -> None:
    period = {"is_current": True, "operating_date__range": (month, last_day_of(month))}
    daily: dict[int, list[Statement]] = defaultdict(list)
    for statement in market.statements.filter(**period).defer("stored_revisions").order_by("operating_date"):
        daily[statement.participant_id].append(statement)
    current = market.monthly_statements.filter(month=month, is_current=True)
    standing = {each.participant_id: each for each in current}
    summed = set(_Day.objects.filter(monthlystatement__in=current).values_list("statement", flat=True))
    due = {pk: days for pk, days in daily.items() if any(day.pk not in summed for day in days)}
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
            is_final=all(day.is_final for day in due[pk]),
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
