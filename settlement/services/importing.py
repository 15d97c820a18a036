"""Load obligations and payments from a file."""

from datetime import datetime

from core import formats
from core.actor import Actor
from core.files import Document, LoadRow, PaymentRow
from core.models import Market, Participant, Permission
from core.queries import resources_by_name, unknown_resource
from rules.errors import InvalidInput, Problem
from rules.money import to_cents
from rules.operating_day import hour_name
from settlement.models import Payment
from settlement.services.appending import quantity_problems
from settlement.services.loads import record_loads
from settlement.services.payments import record_payments


def import_loads(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    actor.require(Permission.OPERATE)
    participants = list(Participant.objects.all())
    ids = {each.name.casefold(): each.pk for each in participants}
    ids |= {each.code.casefold(): each.pk for each in participants}
    loads, problems, unknown = {}, list[Problem](), set()
    for row in document.rows_of(LoadRow):
        problems += quantity_problems(row.load_mwh, "A load", "load_mwh", row.row)
        if (pk := ids.get(row.participant.casefold())) is None:
            if row.participant not in unknown:
                message = f"No participant has the name or code “{row.participant}”."
                problems.append(Problem("unknown_participant", message, "participant", row.row))
            unknown.add(row.participant)
        elif (pk, row.start) in loads:
            message = f"“{row.participant}” has two loads in {hour_name(row.start, market.zone)}. Keep one."
            problems.append(Problem("repeated", message, "participant", row.row))
        else:
            loads[pk, row.start] = row.load_mwh
    InvalidInput.raise_for(problems)
    return f"Saved {formats.count(record_loads(actor, market, loads, now=now), 'load obligation')}."


def import_payments(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    resources, rows = resources_by_name(actor, market), document.rows_of(PaymentRow)
    unknown = {row.resource: row.row for row in reversed(rows) if row.resource.casefold() not in resources}
    InvalidInput.raise_for(unknown_resource(name, row) for name, row in unknown.items())
    payments = [
        Payment(
            resource=resources[row.resource.casefold()],
            start=row.start,
            minutes=row.minutes,
            **{
                name: to_cents(amount)
                for name in (*Payment.AMOUNTS, "total")
                if (amount := getattr(row, name)) is not None
            },
        )
        for row in rows
    ]
    return f"Saved {formats.count(record_payments(actor, market, payments, now=now), 'payment')}."
