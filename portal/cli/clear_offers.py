"""From a file of offers to each hour's candidates, for `regportal clear`."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from core.files import OfferRow, PjmOfferRow, RequirementRow
from portal.cli.output import print_warnings
from rules.errors import InvalidInput, Problem
from rules.money import ZERO, plain
from rules.offers import FINANCIAL_FIELDS, NO_OFFER, PHYSICAL_FIELDS, OfferTerms, values_of
from rules.operating_day import day_of
from rules.resources import ResourceFacts, ResourceType, Signal
from rules.rulebook import Rulebook
from rules.selection import Candidate

Offer = OfferRow | PjmOfferRow

_COLUMNS = {"arr_mw_per_min": "arr", "high_limit_mw": "high_limit", "low_limit_mw": "low_limit"}
_BLANKS = {"service_factor": 10, "derate_factor": 1, "opportunity_cost": 0, "submitted_at": None}


def check_offers(offers: Sequence[Any], rulebook: Rulebook) -> None:
    """Check every row, whether or not a requirement falls in its hours."""
    by_signal = bool(offers) and isinstance(offers[0], PjmOfferRow)
    found = _signal_problems(offers, rulebook) if by_signal else _broken_rules(offers, rulebook)
    problems = (
        Problem(
            each.code, f"{row.resource}: {each.message}", _COLUMNS.get(each.field or "", each.field), row.row
        )
        for row, each in found
    )
    InvalidInput.raise_for(sorted(problems, key=lambda each: each.row or 0))


def hourly_candidates(
    offers: Sequence[Offer], requirements: Sequence[RequirementRow], rulebook: Rulebook, zone: ZoneInfo
) -> Iterator[tuple[RequirementRow, list[Candidate]]]:
    """Pair each requirement with the available offers in force. Both files' rows are in time order."""
    upcoming = deque(row for row in offers if row.start is None)
    overrides: dict[datetime | None, list[Offer]] = {}
    for row in offers:
        overrides.setdefault(row.start, []).append(row)

    daily: dict[str, Offer] = {}
    for requirement in requirements:
        while upcoming and upcoming[0].day <= day_of(requirement.start, zone):
            row = upcoming.popleft()
            daily[row.resource] = row
        hourly = {
            row.resource: _whole(row, daily.get(row.resource, NO_OFFER))
            for row in overrides.get(requirement.start, [])
        }
        yield requirement, [_candidate(row, rulebook) for row in (daily | hourly).values() if row.available]


def _broken_rules(offers: Sequence[OfferRow], rulebook: Rulebook) -> Iterator[tuple[Offer, Problem]]:
    types, with_daily_offer = {row.resource: row.type for row in offers if row.type}, set()
    unused = [name for name in rulebook.offer_layout.unused_terms if any(getattr(r, name, 0) for r in offers)]
    print_warnings(f"{name} was ignored, because {rulebook.name} has no such price." for name in unused)
    for row in offers:
        # A day's daily offers come before its hourly rows.
        if row.start is None:
            with_daily_offer.add(row.resource)
        # The half of an override that is blank is checked on the daily offer that supplies it.
        terms = _terms(_whole(row, NO_OFFER), rulebook)
        found = _checked(terms, row.type or types.get(row.resource), rulebook)
        if not _is_whole(row) and row.available is not False and row.resource not in with_daily_offer:
            message = "There is no daily offer to complete this row. Add one, or give limits and prices here."
            found.append(Problem("override_without_offer", message, "resource"))
        yield from ((row, problem) for problem in found)


def _checked(terms: OfferTerms, type: ResourceType | None, rulebook: Rulebook) -> list[Problem]:
    """With no type given, only the limits that hold for every type in the market can be applied."""
    problems = rulebook.check_offer(terms, ResourceFacts(type or ResourceType.ATRR))
    if type is None and any(each.code == "generators_only" for each in problems):
        return _checked(terms, ResourceType.GENERATOR, rulebook)
    return problems


def _signal_problems(offers: Sequence[PjmOfferRow], rulebook: Rulebook) -> Iterator[tuple[Offer, Problem]]:
    """A market's caps and steps are this project's choices, so a study is not held to them."""
    seen = set()
    for row in offers:
        if (key := (row.day, row.start, row.resource)) in seen:
            yield (
                row,
                Problem("two_signals", "It can follow only one signal at a time. Keep one row.", "signal"),
            )
        seen.add(key)
        if row.score is None and row.available:
            yield row, Problem("required", "Give its historic score, from 0 to 1.", "score")
        for name in ("capability_price", "performance_price", "opportunity_cost"):
            if getattr(row, name) < 0:
                yield row, Problem("negative_price", "It cannot be negative. The lowest is $0.", name)
    assumed = {_signal(row) for row in offers if row.mileage is None and row.performance_price}
    print_warnings(
        f"A {signal} offer has no mileage, so {plain(rulebook.usual_mileages[signal])} is expected of it."
        for signal in sorted(assumed)
    )


def _is_whole(row: OfferRow) -> bool:
    return row.arr_mw_per_min is not None and row.capacity_price is not None


def _whole(row: Offer, daily: Offer | OfferTerms) -> Offer:
    """An override of only the physical values or only the prices is completed from a daily offer."""
    if isinstance(row, PjmOfferRow) or _is_whole(row):
        return row
    names = PHYSICAL_FIELDS if row.arr_mw_per_min is None else FINANCIAL_FIELDS
    if isinstance(daily, OfferRow):
        names += tuple(name for name, blank in _BLANKS.items() if getattr(row, name) == blank)
    return replace(row, **values_of(daily, tuple(values_of(row, names))))


def _signal(row: PjmOfferRow) -> Signal:
    return Signal(f"Reg{row.signal}")


def _terms(row: Offer, rulebook: Rulebook) -> OfferTerms:
    layout = rulebook.offer_layout
    if isinstance(row, OfferRow):
        return replace(OfferTerms.of(row), **layout.unused_terms)
    typed = values_of(row, tuple(layout.by_name)) | {"signal": _signal(row)}
    return replace(NO_OFFER, **layout.to_terms(typed, lambda: ResourceFacts(ResourceType.ATRR)))


def _candidate(row: Offer, rulebook: Rulebook) -> Candidate:
    """The candidate for an offer row that has no blanks left."""
    unpriced = Candidate(row.resource, ZERO, ZERO, ZERO, ZERO)
    if isinstance(row, OfferRow):
        unpriced = replace(unpriced, **values_of(row, tuple(_BLANKS)))
    else:
        unpriced = replace(
            unpriced,
            service_factor=rulebook.usual_mileages[_signal(row)] if row.mileage is None else row.mileage,
            historic_score=row.score or ZERO,
            # In this table it is per MW, like the other terms of the adjusted total cost.
            opportunity_cost=row.opportunity_cost * row.mw,
        )
    return rulebook.candidate_for(unpriced, _terms(row, rulebook))
