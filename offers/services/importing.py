"""Regulation offers and energy offers from a file."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime
from functools import cache, partial
from typing import Any

from django.db import transaction

from core import formats
from core.actor import Actor
from core.files import Document, EnergyOfferRow, Kind, OfferRow, PjmOfferRow, ReadOptions, read
from core.files.catalog import ENERGY_OFFER_REPORT, OWN_FORMATS
from core.files.limits import MEGABYTE, check_limit
from core.models import Market, Resource
from core.queries import resources_by_name, unknown_resource
from core.services import resources
from offers.book import OfferBook
from offers.changes import DailyAction, DayChange
from offers.day_terms import Row
from offers.queries import EnergyCurves, energy_curves
from offers.review import require_author, review
from offers.services.energy import EnergyChange, submit_energy_offers
from offers.services.submitting import submit
from rules.energy_curve import EnergyCurve, Step
from rules.errors import InvalidInput, Problem
from rules.offers import (
    FINANCIAL_FIELDS,
    NO_OFFER,
    PHYSICAL_FIELDS,
    Financial,
    OfferTerms,
    Physical,
    values_of,
)
from rules.resources import Signal

MAX_DESK_FILE_BYTES = MEGABYTE
ALREADY_IN_PLACE = "These offers are already in place."
FOR_CLEARING_ONLY = (
    *("service_factor", "derate_factor", "score", "mileage"),
    *("opportunity_cost", "submitted_at", "is_self_scheduled"),
)
"""Columns of an offer file that only `regportal clear` reads. A market has its own values for them."""


def read_offer_file(content: bytes, market: Market) -> Document:
    """Read a file that is small enough to be judged while its sender waits."""
    check_limit(len(content), MAX_DESK_FILE_BYTES, "bytes", "Split it, or use the Import page.")
    document = read(content, ReadOptions(time_zone=market.time_zone))
    return document.expect(*offer_kinds(market), Kind.ENERGY_OFFERS)


def offer_kinds(market: Market) -> list[Kind]:
    """The kinds of file that hold a market's regulation offers, with its own first."""
    return [Kind(table) for table in market.offer_layout.tables]


def ignored_columns(document: Document) -> list[Problem]:
    """A warning if the file states what the market works out for itself."""
    blanks = {column.name: column.default for each in OWN_FORMATS for column in each.columns}
    given = [
        name
        for name in FOR_CLEARING_ONLY
        if any(getattr(row, name, blanks[name]) != blanks[name] for row in document.rows)
    ]
    message = f"Ignored, because the market has its own values for them: {', '.join(given)}."
    return [Problem("ignored_columns", message)] if given else []


@transaction.atomic
def import_offers(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    # Held from before the comparison, so that the same file sent twice at once is still saved once.
    rows = document.expect(*offer_kinds(market)).rows
    resources.lock([each.pk for each in _resources_named(actor, market, rows).values()])
    if not (changes := offer_changes(actor, market, document, now=now)):
        return ALREADY_IN_PLACE
    submission = submit(actor, changes, now=now)
    warnings = [warning.message for warning in (*ignored_columns(document), *submission.warned_of)]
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
    if not (rows := document.expect(*offer_kinds(market)).rows):
        return []
    named = _resources_named(actor, market, rows)
    days: dict[tuple[Resource, date], list[Any]] = defaultdict(list)
    for row in rows:
        days[named[row.resource], row.day].append(row)

    book, changes, replaced = OfferBook(named.values(), rows[0].day), [], set()
    curves_on = cache(partial(energy_curves, market, resource_ids=[each.pk for each in named.values()]))
    for (resource, day), day_rows in days.items():
        if document.kind is Kind.PJM_OFFERS:
            change = _change_by_signal(resource, day, day_rows, curves_on(day))
        else:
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
    actor: Actor, market: Market, rows: Sequence[OfferRow | PjmOfferRow | EnergyOfferRow]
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


def _change_by_signal(
    resource: Resource, day: date, rows: list[PjmOfferRow], curves: EnergyCurves
) -> DayChange:
    """Each row is a whole offer. An hour overrides only the part in which it differs from the daily one."""
    layout = resource.market.offer_layout
    edits: dict[Row, Any] = {
        row.start: values_of(row, tuple(layout.by_name)) | {"signal": Signal(f"Reg{row.signal}")}
        for row in rows
    }
    change = DayChange(resource, day, rows={row.start: row.row for row in rows}, edits=edits)
    edits = dict(change.in_terms(partial(curves.facts_at, resource)).edits)
    daily = replace(NO_OFFER, **edits.pop(None)) if None in edits else DailyAction.KEEP
    return replace(change, daily=daily, edits=edits)
