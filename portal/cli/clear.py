"""Select resources and set prices for each hour of a requirements file."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from core.files import Document, Kind, ReadOptions, RequirementRow, read_path
from portal.cli.clear_offers import check_offers, hourly_candidates
from portal.cli.output import print_json, print_table, print_warnings
from portal.cli.reading import add_reading_arguments, read_options
from rules.errors import InvalidInput, Problem
from rules.money import CENT, ZERO, plain, rounded, to_cents
from rules.operating_day import hour_ending, hour_name
from rules.parameters import flatten, with_values
from rules.rulebook import Rulebook
from rules.rulebooks import DEFAULT_RULEBOOK, get_rulebook
from rules.selection import Candidate, Outcome, Requirement, Selection
from rules.selection_words import SelectionWords

# What a selected resource's line may hold after its MW: the heading, and the decimal places.
_DETAILS = {
    "savings": ("Savings $", 2),
    "benefits_factor": ("Benefits factor", 4),
    "effective_mw": ("Effective MW", 2),
    "rank_price": ("Ranked at $/MW", 2),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("offers", metavar="OFFERS", help="a file of daily or hourly offers")
    parser.add_argument("requirements", metavar="REQUIREMENTS", help="a file of hourly requirements")
    parser.add_argument("--rulebook", default=DEFAULT_RULEBOOK, metavar="R", help="default: %(default)s")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="change one of the rulebook's parameters, as in line_end_mw=430; may be repeated",
    )
    add_reading_arguments(parser)


def run(options: argparse.Namespace) -> None:
    rulebook, reading = _with_settings(get_rulebook(options.rulebook), options.set), read_options(options)
    offers = _read(options.offers, list(map(Kind, rulebook.offer_layout.tables)), reading).rows
    requirements = _read(options.requirements, [Kind.REQUIREMENTS], reading).rows_of(RequirementRow)
    check_offers(offers, rulebook)
    words = rulebook.selection_words
    if not words.service and any(row.service_mw for row in requirements):
        print_warnings([f"service_mw was ignored, because {rulebook.name} has no service requirement."])

    hours = []
    for row, candidates in hourly_candidates(offers, requirements, rulebook, reading.zone):
        amounts = row.capacity_mw, row.service_mw or ZERO, row.energy_price or ZERO
        requirement = Requirement(*amounts, hour_ending=hour_ending(row.start, reading.zone))
        selection = rulebook.select(candidates, requirement)
        notes = [*selection.notes] if candidates else ["No offer is available for this hour."]
        notes += [f"{each.resource}: {each.obstacle}" for each in selection.outcomes if each.obstacle]
        print_warnings(f"{hour_name(row.start, reading.zone)}: {note}" for note in notes)
        hours.append(_hour(row.start, candidates, selection, words))
    if options.json:
        print_json({"hours": hours})
    else:
        _print_hours(hours, words, reading.zone)
        print()
        _print_selected(hours, words, reading.zone)


def _with_settings(rulebook: Rulebook, settings: Sequence[str]) -> Rulebook:
    """A name is a parameter's path, or the end of one. It sets each parameter that it fits."""
    paths = [path for path in flatten(rulebook.parameters) if rulebook.uses_parameter(path)]
    values: dict[str, str] = {}
    for setting in settings:
        name, is_given, value = (part.strip() for part in setting.partition("="))
        fitting = [path for path in paths if f".{path}".endswith(f".{name}")]
        if not is_given or not fitting:
            own = (path.partition(".")[2] for path in paths if path.startswith(rulebook.selection_parameters))
            message = (
                f"“{setting}” should be NAME=VALUE. Selection under {rulebook.name} has: {', '.join(own)}."
            )
            raise InvalidInput.because("unknown_parameter", message, "--set")
        values |= dict.fromkeys(fitting, value)
    return rulebook.with_parameters(with_values(rulebook.parameters, values))


def _read(path: str, kinds: Sequence[Kind], reading: ReadOptions) -> Document:
    try:
        document = read_path(path, reading).expect(*kinds)
    except InvalidInput as refusal:
        if Kind.LEGACY_OFFERS in kinds and not reading.kind and _lacks_only_service_prices(refusal):
            columns = {"price": "capacity_price", **reading.columns}
            return _read(path, kinds, replace(reading, kind=Kind.LEGACY_OFFERS, columns=columns))
        heading = Problem("bad_file", f"The file of {kinds[0].label} was refused.")
        raise InvalidInput([heading, *refusal.problems]) from None
    print_warnings(f"{path}: {warning}" for warning in document.warnings)
    return document


def _lacks_only_service_prices(refusal: InvalidInput) -> bool:
    return all(problem.field == "service_price" for problem in refusal.problems)


def _hour(
    start: datetime, candidates: Sequence[Candidate], selection: Selection, words: SelectionWords
) -> dict[str, Any]:
    by_resource = {each.resource: each for each in candidates}
    hour = {
        "start": start,
        "objective": _money(selection.objective),
        "capacity_price": _money(selection.capacity_price),
        "service_price": _money(selection.service_price),
        "capacity_short_mw": float(selection.capacity_short_mw),
        "service_short_mw": float(selection.service_short_mw),
        "proven_optimal": selection.proven_optimal,
        "selected": [_won(each, by_resource[each.resource]) for each in selection.outcomes if each.selected],
    }
    if words.total_price:
        hour["clearing_price"] = _money(selection.capacity_price + selection.service_price)
    if "benefits_factor" in words.figures:
        factors = {each.resource: each.benefits_factor for each in selection.outcomes}
        hour["benefits_factors"] = {name: float(each) for name, each in factors.items() if each is not None}
        marginal = selection.marginal_benefits_factor
        hour["marginal_benefits_factor"] = None if marginal is None else float(marginal)
    return hour


def _won(outcome: Outcome, candidate: Candidate) -> dict[str, Any]:
    won = {
        "resource": outcome.resource,
        "capacity_mw": float(outcome.assigned_mw(candidate)),
        "savings": _money(outcome.savings or ZERO),
    }
    if outcome.rank_price is not None:
        won["rank_price"] = _money(rounded(outcome.rank_price, 6))
    if outcome.benefits_factor is not None:
        won |= {
            "benefits_factor": float(outcome.benefits_factor),
            "effective_mw": float(outcome.effective_mw),
        }
    return won


def _money(amount: Decimal) -> Decimal:
    """Unrounded, with cents always and further places only where they are not zero."""
    return amount.quantize(CENT) if amount % CENT == 0 else Decimal(plain(amount))


def _print_hours(hours: Sequence[dict[str, Any]], words: SelectionWords, zone: ZoneInfo) -> None:
    prices = ({"clearing_price": words.total_price} if words.total_price else {}) | words.prices
    headings = {
        "objective": f"{words.objective.name} $",
        **{name: f"{term.name.removesuffix(' price')} {term.unit}" for name, term in prices.items()},
        **{f"{name}_short_mw": f"{term.name} short {term.unit}" for name, term in words.amounts.items()},
    }
    print_table(
        [f"Hour ({zone})", *headings.values()],
        ([hour_name(hour["start"], zone), *(to_cents(hour[name]) for name in headings)] for hour in hours),
    )


def _print_selected(hours: Sequence[dict[str, Any]], words: SelectionWords, zone: ZoneInfo) -> None:
    details = {name: detail for name, detail in _DETAILS.items() if name in words.figures}
    print_table(
        [f"Hour ({zone})", "Selected", "Capacity MW", *(heading for heading, _ in details.values())],
        (
            [
                hour_name(hour["start"], zone),
                won["resource"],
                f"{won['capacity_mw']:.2f}",
                *(rounded(won[name], places) for name, (_, places) in details.items()),
            ]
            for hour in hours
            for won in hour["selected"]
        ),
    )
