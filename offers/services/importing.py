"""Regulation offers and energy offers from a file."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime

from django.db import transaction

from core import formats
from core.actor import Actor
from core.files import Document, EnergyOfferRow, Kind, OfferRow, ReadOptions, read
from core.files.catalog import ENERGY_OFFER_REPORT
from core.files.limits import MEGABYTE, check_limit
from core.models import Market, Resource
from core.queries import resources_by_name, unknown_resource
from core.services import resources
from offers.book import OfferBook
from offers.changes import DailyAction, DayChange
from offers.review import require_author, review
from offers.services.energy import EnergyChange, submit_energy_offers
from offers.services.submitting import submit
from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput, Problem
from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, Financial, OfferTerms, Physical, values_of

MAX_DESK_FILE_BYTES = MEGABYTE
ALREADY_IN_PLACE = "These offers are already in place."


def read_offer_file(content: bytes, market: Market) -> Document:
    """Read a file that is small enough to be judged while its sender waits."""
    check_limit(len(content), MAX_DESK_FILE_BYTES, "bytes", "Split it, or use the Import page.")
    return read(content, ReadOptions(time_zone=market.time_zone)).expect(Kind.OFFERS, Kind.ENERGY_OFFERS)


@transaction.atomic
def import_offers(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    # Held from before the comparison, so that the same file sent twice at once is still saved once.
    resources.lock([each.pk for each in _resources_named(actor, market, document.rows_of(OfferRow)).values()])
    if not (changes := offer_changes(actor, market, document, now=now)):
        return ALREADY_IN_PLACE
    submission = submit(actor, changes, now=now)
    warnings = [warning.message for warning in submission.warned_of]
    return " ".join([f"Submitted {formats.count(len(changes), 'offer')}. {submission}.", *warnings])


def import_energy_offers(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    changes = energy_changes(actor, market, document)
    saved = submit_energy_offers(actor, changes, now=now)
    summary = f"Saved {formats.count(len(saved), 'energy offer')}." if saved else ALREADY_IN_PLACE
    if left_out := len(document.rows) - len(changes):
        summary += f" Left out {formats.count(left_out, 'row')} of units that are unavailable or not yours."
    return summary


def offer_changes(actor: Actor, market: Market, document: Document, *, now: datetime) -> list[DayChange]:
    """What a file of offers asks for, less all that is already in place."""
    if not (rows := document.rows_of(OfferRow)):
        return []
    named = _resources_named(actor, market, rows)
    days: dict[tuple[Resource, date], list[OfferRow]] = defaultdict(list)
    for row in rows:
        days[named[row.resource], row.day].append(row)

    book, changes, replaced = OfferBook(named.values(), rows[0].day), [], set()
    for (resource, day), day_rows in days.items():
        change = _change(resource, day, day_rows)
        # Once an earlier daily offer changes, a later day no longer inherits what it did.
        if change.daily == book.terms(resource, day).daily and resource not in replaced:
            change = replace(change, daily=DailyAction.KEEP)
        if change.touches_daily:
            replaced.add(resource)
        changes.append(change)
    require_author(actor, changes, is_redeclaration=False)
    return [check.change for check in review(changes, now=now).checks if check.before != check.after]


def energy_changes(actor: Actor, market: Market, document: Document) -> list[EnergyChange]:
    rows = [row for row in document.rows_of(EnergyOfferRow) if row.available and row.steps]
    if document.format == ENERGY_OFFER_REPORT.title:
        # The published report covers every unit in the region.
        known = resources_by_name(actor, market)
        rows = [row for row in rows if row.resource.casefold() in known] or rows[:1]
    named = _resources_named(actor, market, rows)
    changes, problems = [], []
    for row in rows:
        resource = named[row.resource]
        # A step of no width prices nothing, so the first price given for each MW is the one that counts.
        steps = tuple(Step(*step) for step in sorted(dict(reversed(row.steps)).items()))
        try:
            curve = EnergyCurve(row.eco_min_mw, row.eco_max_mw, steps)
        except InvalidInput as refusal:
            problems += [
                replace(each, message=f"{resource}: {each.message}", row=row.row) for each in refusal.problems
            ]
        else:
            changes.append(EnergyChange(resource, row.day, curve, row.start, row.row))
    InvalidInput.raise_for(problems)
    return changes


def _resources_named(
    actor: Actor, market: Market, rows: Sequence[OfferRow | EnergyOfferRow]
) -> dict[str, Resource]:
    """The resource of each name in a file. Two spellings of a resource must not give one offer twice."""
    known, problems = resources_by_name(actor, market), []
    first_rows: dict[object, int] = {}
    for row in sorted(rows, key=lambda row: row.row):
        if (resource := known.get(row.resource.casefold())) is None:
            problems.append(unknown_resource(row.resource, row.row))
        elif (first := first_rows.setdefault((resource, row.day, row.start), row.row)) != row.row:
            message = f"{resource}: Row {first} already gives this offer. Remove one of the two."
            problems.append(Problem("repeated_offer", message, "resource", row.row))
    InvalidInput.raise_for(problems)
    return {row.resource: known[row.resource.casefold()] for row in rows}


def _change(resource: Resource, day: date, rows: list[OfferRow]) -> DayChange:
    hourly = {row.start: row for row in rows if row.start}
    return DayChange(
        resource,
        day,
        daily=next((OfferTerms.of(row) for row in rows if row.start is None), DailyAction.KEEP),
        physical={
            start: Physical(**values_of(row, PHYSICAL_FIELDS))
            for start, row in hourly.items()
            if row.available is not None
        },
        financial={
            start: Financial(**values_of(row, FINANCIAL_FIELDS))
            for start, row in hourly.items()
            if row.capacity_price is not None
        },
        rows={row.start: row.row for row in rows},
    )
