"""Settling days. A day whose inputs have not changed keeps its statements."""

from collections.abc import Callable, Sequence
from datetime import date, datetime

from django.db import transaction

from core.actor import Actor
from core.models import Job, Market, Permission
from core.models.fields import to_json
from core.services import changes, jobs
from market.services.series import lock_market
from rules.errors import InvalidInput, MissingData, Problem
from rules.months import month_of
from settlement.ledger import work_out
from settlement.models import Settlement
from settlement.queries.inputs import for_resources, marks_of
from settlement.records import Imprint
from settlement.revisions import revisions_since
from settlement.services.disputes import link_resettlements
from settlement.services.issuing import issue_statements
from settlement.services.monthly import keep_month_current

SETTLE_DAYS = "settlement.tasks.settle_days"
MOST_DAYS = 366
MOST_PROBLEMS_A_DAY = 25


def request_settlement(actor: Actor, market: Market, days: Sequence[date], *, now: datetime) -> Job:
    _check(actor, market, days, now)
    title = f"Settle {days[0]}" if len(days) == 1 else f"Settle {len(days)} days from {min(days)}"
    return jobs.enqueue(actor, market, SETTLE_DAYS, title=title, now=now, days=days)


@transaction.atomic
def settle_day(actor: Actor, market: Market, day: date, *, now: datetime) -> Settlement:
    """Issue every participant's statement for a day, or refuse with everything that is missing.

    If nothing has changed, the last settlement stands. A month that has been issued follows its days.
    """
    _check(actor, market, [day], now)
    settlement = _settle(actor, market, day, now)
    keep_month_current(actor, market, month_of(day), now=now)
    return settlement


def settle_days(
    actor: Actor,
    market: Market,
    days: Sequence[date],
    *,
    now: datetime,
    progress: Callable[[float, str], None] | None = None,
) -> list[Settlement]:
    """Settle each day in its own transaction. Those that lack something are reported after the rest."""
    _check(actor, market, days, now)
    settled, problems = [], list[Problem]()
    for done, day in enumerate(sorted(days)):
        if progress:
            progress(done / len(days), f"Settling {day}")
        try:
            settled.append(_settle(actor, market, day, now))
        except MissingData as refusal:
            problems += refusal.problems[:MOST_PROBLEMS_A_DAY]
            if more := len(refusal.problems[MOST_PROBLEMS_A_DAY:]):
                problems.append(
                    Problem("more_missing", f"{day} lacks {more} more inputs. Its page lists them.")
                )
    for month in sorted(set(map(month_of, days))):
        keep_month_current(actor, market, month, now=now)
    if problems and settled:
        problems.insert(
            0, Problem("partly_settled", f"Only {len(settled)} of {len(days)} days were settled.")
        )
    MissingData.raise_for(problems)
    return settled


def _check(actor: Actor, market: Market, days: Sequence[date], now: datetime) -> None:
    actor.require(Permission.OPERATE)
    if not 0 < len(days) <= MOST_DAYS:
        message = f"Settle from 1 to {MOST_DAYS} days at a time. This asks for {len(days)}."
        raise InvalidInput.because("day_count", message, "last_date")
    if max(days) >= market.day_of(now):
        raise InvalidInput.because("day_not_over", "A day can be settled once it is over.", "operating_date")


@transaction.atomic
def _settle(actor: Actor, market: Market, day: date, now: datetime) -> Settlement:
    lock_market(market)
    # Marked before they are read, so that an input which arrives in between shows as a change.
    marks = marks_of(market, [day])[day]
    ledger = work_out(market, day)
    MissingData.raise_for(ledger.findings.missing)
    marks = for_resources(marks, {sheet.calculation.resource_id for sheet in ledger.sheets})
    earlier, digest = market.settlements.filter(operating_date=day), ledger.digest
    last = earlier.first()
    if last and last.digest == digest:
        last.marks = marks
        last.save(update_fields=["marks"])
        return last
    if market.is_shadow and not (last or ledger.sheets):
        raise MissingData.because("missing_score", f"{day} has no telemetry with time on regulation.")

    earlier.update(is_current=False)
    settlement = Settlement.objects.create(
        market=market,
        operating_date=day,
        version=last.version + 1 if last else 1,
        is_final=not ledger.findings.awaited,
        awaited=sorted(ledger.findings.awaited),
        stored_imprint=to_json(Imprint.of(market, ledger.rules)),
        digest=digest,
        marks=marks,
        issued_at=now,
        issued_by=actor.user,
    )
    issue_statements(settlement, ledger, revisions_since(last, ledger) if last else {})
    link_resettlements(market, day, now=now)
    summary = f"{settlement}, {settlement.stage}."
    changes.record(actor, "settlement.issued", summary, url=settlement.get_absolute_url(), now=now)
    return settlement
