"""Offers from a file."""

from collections import defaultdict
from datetime import date, datetime

from core import formats
from core.actor import Actor
from core.files import Document, OfferRow
from core.models import Market, Resource
from core.queries import resources_by_name, unknown_resource
from offers.changes import DailyAction, DayChange
from offers.queries import offer_day
from offers.services.submitting import submit
from rules.errors import InvalidInput
from rules.offers import FINANCIAL_FIELDS, PHYSICAL_FIELDS, Financial, OfferTerms, Physical, values_of


def import_offers(actor: Actor, market: Market, document: Document, *, now: datetime) -> str:
    resources, rows = resources_by_name(actor, market), document.rows_of(OfferRow)
    InvalidInput.raise_for(
        unknown_resource(row.resource, row.row) for row in rows if row.resource.casefold() not in resources
    )
    days: dict[tuple[Resource, date], list[OfferRow]] = defaultdict(list)
    for row in rows:
        days[resources[row.resource.casefold()], row.day].append(row)
    changes = [_change(resource, day, day_rows) for (resource, day), day_rows in days.items()]
    if not (news := [change for change in changes if _is_news(change)]):
        return "These offers are already in place."
    submission = submit(actor, news, now=now)
    warnings = [warning["message"] for warning in submission.warnings]
    return " ".join([f"Submitted {formats.count(len(news), 'offer')}. {submission}.", *warnings])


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


def _is_news(change: DayChange) -> bool:
    offer = offer_day(change.resource, change.day)
    held = offer.overrides
    return (
        (change.daily is not DailyAction.KEEP and (offer.is_carried or change.daily != offer.daily))
        or any(start not in held or held[start].physical != terms for start, terms in change.physical.items())
        or any(
            start not in held or held[start].financial != terms for start, terms in change.financial.items()
        )
    )
