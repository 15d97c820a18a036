"""Turning a ledger into worksheets, statements and lines, and telling the participants."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from django.db import connection

from core import formats
from core.models import Notice, Participant
from core.models.fields import to_json
from core.services import notices
from rules.money import ZERO, split
from rules.operating_day import DAY
from settlement.ledger import Ledger, Share
from settlement.models import Line, Settlement, Statement, Worksheet
from settlement.records import Gap, Revision, Subtotal, by_resource
from settlement.sheets import Sheet

_LINE_COLUMNS = (
    *("statement_id", "worksheet_id", "resource_id", "resource_name", "start", "kind"),
    *("whole_amount", "weight", "total_weight", "note", "amount"),
)


def issue_statements(settlement: Settlement, ledger: Ledger, revisions: Mapping[int, list[Revision]]) -> None:
    """The caller holds the market's lock. Whoever had a statement gets a new one, even if it is empty."""
    earlier = settlement.market.statements.filter(operating_date=settlement.operating_date, is_current=True)
    replaced = {each.participant_id: each for each in earlier.defer("stored_subtotals", "stored_revisions")}
    earlier.update(is_current=False)
    shares: dict[int, list[Share]] = defaultdict(list)
    for share in ledger.shares:
        shares[share.participant_id].append(share)
    subtotals = _subtotals(ledger)

    worksheets = Worksheet.objects.bulk_create(_worksheet(settlement, sheet) for sheet in ledger.sheets)
    statements = Statement.objects.bulk_create(
        Statement(
            market=settlement.market,
            settlement=settlement,
            participant=participant,
            participant_name=participant.name,
            participant_code=participant.code,
            operating_date=settlement.operating_date,
            version=settlement.version,
            is_final=settlement.is_final,
            issued_at=settlement.issued_at,
            credits=sum((share.amount for share in shares[pk] if share.amount > 0), ZERO),
            charges=sum((-share.amount for share in shares[pk] if share.amount < 0), ZERO),
            stored_subtotals=to_json(by_resource(subtotals[pk].values())),
            stored_revisions=to_json(revisions.get(pk, [])),
        )
        for pk, participant in Participant.objects.in_bulk({*shares, *replaced}).items()
    )
    _insert_lines(_line_rows(ledger, worksheets, {each.participant_id: each.pk for each in statements}))
    _tell(settlement, statements, replaced)


def _worksheet(settlement: Settlement, sheet: Sheet) -> Worksheet:
    sources = {}
    if measured := sheet.measured:
        sources = {
            "award_id": measured.duty.award_id,
            "offer_version_id": measured.duty.offer_version_id,
            "score_id": measured.score.pk if measured.score else None,
        }
    return Worksheet(
        settlement_id=settlement.pk,
        start=sheet.start,
        resource_id=sheet.calculation.resource_id,
        subject=sheet.calculation.subject,
        lead_participant_id=sheet.resource.lead_participant_id if sheet.resource else None,
        remark=sheet.remark,
        fingerprints=sheet.fingerprints,
        packed_workings=Worksheet.pack(sheet.calculation.workings),
        **sources,
    )


def _subtotals(ledger: Ledger) -> dict[int, dict[int | str | None, Subtotal]]:
    """By participant, and then by resource id or name."""
    subtotals: dict[int, dict[int | str | None, Subtotal]] = defaultdict(dict)
    for share in ledger.shares:
        sheet, own = ledger.sheets[share.sheet], subtotals[share.participant_id]
        if (key := sheet.calculation.resource_id or sheet.name) not in own:
            own[key] = Subtotal(sheet.calculation.resource_id, sheet.name)
        own[key].add(share.kind, share.amount)
    for calculation in (sheet.calculation for sheet in ledger.sheets if sheet.calculation.lost):
        for participant_id, lost in split(calculation.lost, calculation.weights).items():
            subtotals[participant_id][calculation.resource_id].lost += lost
    for sheet in (sheet for sheet in ledger.sheets if sheet.gap_seconds):
        for own in (subtotals[participant_id] for participant_id in sheet.calculation.weights):
            if subtotal := own.get(sheet.calculation.resource_id):
                subtotal.gaps.append(Gap(sheet.start, sheet.gap_seconds))
    return subtotals


def _line_rows(
    ledger: Ledger, worksheets: Sequence[Worksheet], statement_ids: Mapping[int, int]
) -> Iterator[tuple[Any, ...]]:
    """In the order of `_LINE_COLUMNS`."""
    starts = [connection.ops.adapt_datetimefield_value(sheet.start) for sheet in ledger.sheets]
    total_weights = [sum(sheet.calculation.weights.values()) for sheet in ledger.sheets]
    for participant_id, place, kind, amount in ledger.shares:
        sheet = ledger.sheets[place]
        calculation = sheet.calculation
        yield (
            *(statement_ids[participant_id], worksheets[place].pk, calculation.resource_id),
            *(sheet.name, starts[place], kind, calculation.amounts[kind]),
            *(calculation.weights[participant_id], total_weights[place]),
            *(calculation.notes.get(participant_id, ""), amount),
        )


def _insert_lines(rows: Iterator[tuple[Any, ...]]) -> None:
    # A month has hundreds of thousands of lines, and making a model of each would take most of its time.
    columns = ", ".join(map(connection.ops.quote_name, _LINE_COLUMNS))
    places = ", ".join(["%s"] * len(_LINE_COLUMNS))
    with connection.cursor() as cursor:
        cursor.executemany(f"INSERT INTO {Line._meta.db_table} ({columns}) VALUES ({places})", list(rows))


def _tell(settlement: Settlement, statements: Sequence[Statement], replaced: Mapping[int, Statement]) -> None:
    """A version that changes neither an amount nor the stage is not news."""
    day, news = settlement.operating_date, []
    for statement in statements:
        old = replaced.get(statement.participant_id)
        if not old or statement.revisions or old.is_final != statement.is_final:
            news.append(_notice(statement, old))
    # Earlier versions and yesterday's routine notice make way, so that statements do not fill the home page.
    outdated = [(day - DAY, 1), *((day, version) for version in range(1, settlement.version))]
    keys = [_key(settlement.market_id, each.participant_id, *issue) for each in news for issue in outdated]
    notices.withdraw(*keys, now=settlement.issued_at)
    notices.notify_each(news)


def _notice(statement: Statement, replaced: Statement | None) -> Notice:
    day, body = formats.day(statement.operating_date), f"The net amount is {formats.dollars(statement.net)}."
    subject = f"{statement.stage.capitalize()} statement for {day}"
    if replaced and statement.revisions:
        subject = f"Statement for {day} was resettled"
        change = formats.dollars(statement.net - replaced.net)
        body += f" It changed by {change}, in {formats.count(len(statement.revisions), 'line')}."
    return Notice(
        market_id=statement.market_id,
        participant_id=statement.participant_id,
        key=_key(statement.market_id, statement.participant_id, statement.operating_date, statement.version),
        subject=subject,
        body=body,
        url=statement.get_absolute_url(),
        created_at=statement.issued_at,
    )


def _key(market_id: int, participant_id: int | None, day: date, version: int) -> str:
    return f"statement:{market_id}:{participant_id}:{day}:{version}"
