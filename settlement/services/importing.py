"""Load obligations from a file."""

from datetime import datetime

from core import formats
from core.actor import Actor
from core.files import Document, LoadRow
from core.models import Market, Participant, Permission
from rules.errors import InvalidInput, Problem
from settlement.services.loads import record_loads


def import_loads(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    actor.require(Permission.OPERATE)
    ids = {name.casefold(): each.pk for each in Participant.objects.all() for name in (each.name, each.code)}
    rows = document.rows_of(LoadRow)
    InvalidInput.raise_for(
        Problem(
            "unknown_participant",
            f"No participant has the name or code “{row.participant}”.",
            "participant",
            row.row,
        )
        for row in rows
        if row.participant.casefold() not in ids
    )
    loads = {(ids[row.participant.casefold()], row.start): row.load_mwh for row in rows}
    return f"Saved {formats.count(record_loads(actor, market, loads, now=now), 'load obligation')}."
