"""A day's offers in the portal's own table formats, so that they can be edited and imported again."""

from collections.abc import Sequence
from datetime import date
from typing import Any

from django.http import HttpResponse

from core.files import Kind
from core.files.writing import template
from core.models import Market, Resource
from core.web.downloads import spreadsheet
from offers.day_terms import DayTerms, Row
from offers.queries import energy_curves, offer_days
from offers.services.importing import offer_kinds
from rules.operating_day import hour_label, hours_of

_KEY_HEADINGS = ["date", "hour_ending", "resource"]
_FIELD_OF_HEADING = {"arr": "arr_mw_per_min", "high_limit": "high_limit_mw", "low_limit": "low_limit_mw"}


def offers_file(market: Market, resources: Sequence[Resource], day: date, extension: str) -> HttpResponse:
    """It has the columns of the market's template."""
    layout, kind = market.offer_layout, offer_kinds(market)[0]
    headings, _ = template(kind)
    names = [_FIELD_OF_HEADING.get(heading, heading) for heading in headings[len(_KEY_HEADINGS) :]]
    rows = [
        [*_key(offer.resource, day, row), *map(layout.to_values(terms).get, names)]
        for offer in offer_days(resources, day).values()
        for row in (None, *offer.terms.overridden_hours)
        if (terms := _row_terms(offer.terms, row, kind))
    ]
    return spreadsheet(headings, rows, f"{market.slug}-offers-{day}", extension)


def _row_terms(terms: DayTerms, row: Row, kind: Kind) -> dict[str, Any]:
    """What a row states or, in the table whose every row is a whole offer, all that its hour offers."""
    if row is None or kind is not Kind.PJM_OFFERS:
        return terms.stated(row)
    return vars(terms.at(row)) if terms.at(row).signal else {}


def energy_offers_file(
    market: Market, resources: Sequence[Resource], day: date, extension: str
) -> HttpResponse:
    held, starts = energy_curves(market, day).offers, [None, *hours_of(day, market.zone)]
    curves = [
        (each, row, held[each.pk, row].curve)
        for each in resources
        for row in starts
        if (each.pk, row) in held
    ]
    most = max((len(curve.steps) for *_, curve in curves), default=1)
    steps = [f"{name}_{number}" for number in range(1, most + 1) for name in ("mw", "price")]
    rows = [
        [
            *_key(resource, day, row),
            *(curve.eco_min_mw, curve.eco_max_mw),
            *(number for step in curve.steps for number in (step.up_to_mw, step.price)),
            *[None, None] * (most - len(curve.steps)),
        ]
        for resource, row, curve in curves
    ]
    headings = [*_KEY_HEADINGS, "eco_min", "eco_max", *steps]
    return spreadsheet(headings, rows, f"{market.slug}-energy-offers-{day}", extension)


def _key(resource: Resource, day: date, row: Row) -> list[object]:
    return [day, hour_label(row, resource.market.zone) if row else None, resource.name]


EXPORTS = {"offers": offers_file, "energy-offers": energy_offers_file}
