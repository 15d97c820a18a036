"""Select resources and set prices for each hour of a requirements file."""

import argparse
from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from core.files import Document, Kind, OfferRow, ReadOptions, RequirementRow, read_path
from portal.cli.output import print_json, print_table, print_warnings
from portal.cli.reading import add_reading_arguments, read_options
from rules.errors import InvalidInput, Problem
from rules.money import CENT, ZERO, plain, to_cents
from rules.offers import FINANCIAL_FIELDS, NO_OFFER, PHYSICAL_FIELDS, OfferTerms, values_of
from rules.operating_day import day_of, hour_name
from rules.resources import ResourceFacts, ResourceType, capacity_mw
from rules.rulebook import Rulebook
from rules.rulebooks import DEFAULT_RULEBOOK, get_rulebook
from rules.selection import Candidate, Requirement, Selection

_COLUMNS = {"arr_mw_per_min": "arr", "high_limit_mw": "high_limit", "low_limit_mw": "low_limit"}
_BLANKS = {"service_factor": 10, "derate_factor": 1, "opportunity_cost": 0, "submitted_at": None}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("offers", metavar="OFFERS", help="a file of daily or hourly offers")
    parser.add_argument("requirements", metavar="REQUIREMENTS", help="a file of hourly requirements")
    parser.add_argument("--rulebook", default=DEFAULT_RULEBOOK, metavar="R", help="default: %(default)s")
    add_reading_arguments(parser)


def run(options: argparse.Namespace) -> None:
    rulebook, reading = get_rulebook(options.rulebook), read_options(options)
    offers = _read(options.offers, Kind.OFFERS, reading).rows_of(OfferRow)
    requirements = _read(options.requirements, Kind.REQUIREMENTS, reading).rows_of(RequirementRow)
    InvalidInput.raise_for(_broken_rules(offers, rulebook))

    hours = []
    for row, candidates in _hourly_candidates(offers, requirements, reading.zone):
        requirement = Requirement(row.capacity_mw, row.service_mw or ZERO, row.energy_price or ZERO)
        selection = rulebook.select(candidates, requirement)
        notes = selection.notes if candidates else ["No offer is available for this hour."]
        print_warnings(f"{hour_name(row.start, reading.zone)}: {note}" for note in notes)
        hours.append(_hour(row.start, candidates, selection))
    if options.json:
        print_json({"hours": hours})
    else:
        _print_tables(hours, reading.zone)


def _read(path: str, kind: Kind, reading: ReadOptions) -> Document:
    try:
        document = read_path(path, reading).expect(kind)
    except InvalidInput as refusal:
        heading = Problem("bad_file", f"The file of {kind.label} was refused.")
        raise InvalidInput([heading, *refusal.problems]) from None
    print_warnings(f"{path}: {warning}" for warning in document.warnings)
    return document


def _broken_rules(offers: Sequence[OfferRow], rulebook: Rulebook) -> list[Problem]:
    """Check every row, whether or not a requirement falls in its hours."""
    types = {row.resource: row.type for row in offers if row.type}
    problems, with_daily_offer = [], set()
    for row in offers:
        # A day's daily offers come before its hourly rows.
        if row.start is None:
            with_daily_offer.add(row.resource)
        # The half of an override that is blank is checked on the daily offer that supplies it.
        terms = row if _is_whole(row) else _filled(row, NO_OFFER)
        # With no type given, only the limits that hold for every type of resource can be applied.
        facts = ResourceFacts(row.type or types.get(row.resource, ResourceType.ATRR))
        found = rulebook.check_offer(OfferTerms.of(terms), facts)
        if not _is_whole(row) and row.available is not False and row.resource not in with_daily_offer:
            message = "There is no daily offer to complete this row. Add one, or give limits and prices here."
            found.append(Problem("override_without_offer", message, "resource"))
        problems += [
            Problem(each.code, f"{row.resource}: {each.message}", _column(each.field), row.row)
            for each in found
        ]
    return sorted(problems, key=lambda each: each.row or 0)


def _column(field: str | None) -> str | None:
    return _COLUMNS.get(field or "", field)


def _is_whole(row: OfferRow) -> bool:
    return row.arr_mw_per_min is not None and row.capacity_price is not None


def _filled(row: OfferRow, daily: OfferRow | OfferTerms) -> OfferRow:
    """An override of only the physical values or only the prices, completed from a daily offer."""
    names = PHYSICAL_FIELDS if row.arr_mw_per_min is None else FINANCIAL_FIELDS
    if isinstance(daily, OfferRow):
        names += tuple(name for name, blank in _BLANKS.items() if getattr(row, name) == blank)
    return replace(row, **values_of(daily, tuple(values_of(row, names))))


def _hourly_candidates(
    offers: Sequence[OfferRow], requirements: Sequence[RequirementRow], zone: ZoneInfo
) -> Iterator[tuple[RequirementRow, list[Candidate]]]:
    """Pair each requirement with the available offers in force. Both files' rows are in time order."""
    upcoming = deque(row for row in offers if row.start is None)
    overrides: dict[datetime | None, list[OfferRow]] = {}
    for row in offers:
        overrides.setdefault(row.start, []).append(row)

    daily: dict[str, OfferRow] = {}
    for requirement in requirements:
        while upcoming and upcoming[0].day <= day_of(requirement.start, zone):
            row = upcoming.popleft()
            daily[row.resource] = row
        hourly = {
            row.resource: row if _is_whole(row) else _filled(row, daily.get(row.resource, NO_OFFER))
            for row in overrides.get(requirement.start, [])
        }
        yield requirement, [_candidate(row) for row in (daily | hourly).values() if row.available]


def _candidate(row: Any) -> Candidate:
    """The candidate for an offer row that has no blanks left."""
    return Candidate(
        resource=row.resource,
        capacity_mw=capacity_mw(row.arr_mw_per_min, row.high_limit_mw, row.low_limit_mw),
        arr_mw_per_min=row.arr_mw_per_min,
        capacity_price=row.capacity_price + row.ito_price,
        service_price=row.service_price,
        service_factor=row.service_factor,
        derate_factor=row.derate_factor,
        opportunity_cost=row.opportunity_cost,
        submitted_at=row.submitted_at,
    )


def _hour(start: datetime, candidates: Sequence[Candidate], selection: Selection) -> dict[str, Any]:
    by_resource = {each.resource: each for each in candidates}
    return {
        "start": start,
        "objective": _money(selection.objective),
        "capacity_price": _money(selection.capacity_price),
        "service_price": _money(selection.service_price),
        "capacity_short_mw": float(selection.capacity_short_mw),
        "service_short_mw": float(selection.service_short_mw),
        "proven_optimal": selection.proven_optimal,
        "selected": [
            {
                "resource": outcome.resource,
                "capacity_mw": float(by_resource[outcome.resource].adjusted_capacity_mw),
                "savings": _money(outcome.savings or ZERO),
            }
            for outcome in selection.outcomes
            if outcome.selected
        ],
    }


def _money(amount: Decimal) -> Decimal:
    """Unrounded, with cents always and further places only where they are not zero."""
    return amount.quantize(CENT) if amount % CENT == 0 else Decimal(plain(amount))


def _print_tables(hours: Sequence[dict[str, Any]], zone: ZoneInfo) -> None:
    headings = ["Objective $", "Capacity $/MW", "Service $/MW", "Capacity short MW", "Service short MW"]
    print_table(
        [f"Hour ({zone})", *headings],
        (
            [
                hour_name(hour["start"], zone),
                *(to_cents(hour[name]) for name in ("objective", "capacity_price", "service_price")),
                *(f"{hour[name]:.2f}" for name in ("capacity_short_mw", "service_short_mw")),
            ]
            for hour in hours
        ),
    )
    print()
    print_table(
        [f"Hour ({zone})", "Selected", "Capacity MW", "Savings $"],
        (
            [
                hour_name(hour["start"], zone),
                won["resource"],
                f"{won['capacity_mw']:.2f}",
                to_cents(won["savings"]),
            ]
            for hour in hours
            for won in hour["selected"]
        ),
    )
