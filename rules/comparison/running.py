"""One fleet's day under one rulebook, through the same rules that select and settle a real market."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from decimal import Decimal

from rules.comparison.entering import Entry, entries_of
from rules.comparison.fleet import FleetDay, FleetHour
from rules.comparison.performing import PERFORMANCE_NOTES, perform
from rules.comparison.results import (
    MarketHourResult,
    Outcome,
    ResourceDay,
    ResourceHour,
    RulebookDay,
    total_of,
)
from rules.intervals import INTERVALS_PER_HOUR
from rules.metering import measured_within
from rules.money import ZERO, rounded, to_cents
from rules.operating_day import SECONDS_PER_HOUR
from rules.rulebook import Rulebook
from rules.scoring import HourDetail
from rules.selection import Requirement, Selection
from rules.settlement import Assignment, MarketHour

SERVICE_PER_REQUIRED_MW = 10
MAKE_WHOLE = "make_whole"

ASSUMPTIONS = (
    "Participants offer the same costs under every rulebook. In a real market they would adapt their offers.",
    "Every rulebook buys the same MW in each hour. Where one needs a service requirement that the market "
    f"does not have, it is {SERVICE_PER_REQUIRED_MW} times the MW.",
    "Only qualified resources that are not excluded take part. Audited values apply, but staff's steering, "
    "their reports of a unit's state and changes within an hour do not.",
    "The latest energy prices serve both for the opportunity cost expected and for the one that is paid.",
    *PERFORMANCE_NOTES,
    "The market's own rulebook has that day's parameters, and the others have their defaults.",
    "Cost is what load pays for regulation: the credits and make-whole payments, without net energy. It will "
    "differ from the statements, even under the market's own rulebook.",
)


def run_day(
    day: FleetDay, source: Rulebook, rules: Rulebook, progress: Callable[[float], None] = lambda _: None
) -> Outcome:
    """The day of a fleet that offered under `source`, as `rules` would have run it."""
    by_member = [entries_of(member, day, source, rules) for member in day.members]
    resources: dict[int, list[ResourceHour]] = {member.resource_id: [] for member in day.members}
    hours, incumbents = [], None
    for number, hour in enumerate(day.hours):
        progress(number / len(day.hours))
        entries = [each[number] for each in by_member]
        selection = _select(entries, _requirement(hour, source, rules), incumbents, rules)
        results = _results(entries, hour, selection, rules)
        for entry, result in zip(entries, results, strict=True):
            resources[entry.member.resource_id].append(result)
        hours.append(_summed(hour, selection, results))
        incumbents = selection.selected
    market = RulebookDay(rules.name, hours, _notes(source, rules), rules.translation_notes.dispatch)
    return Outcome(market, {pk: ResourceDay(rules.name, own) for pk, own in resources.items()})


def _notes(source: Rulebook, rules: Rulebook) -> list[str]:
    notes = rules.translation_notes
    if rules is source:
        return [
            "The offers stand as they were made. The other rulebooks read them as follows.",
            *notes.reading,
        ]
    return list(notes.writing)


def _requirement(hour: FleetHour, source: Rulebook, rules: Rulebook) -> Requirement:
    needed = hour.requirement
    if rules.selection_words.service is None:
        return replace(needed, service_mw=ZERO)
    if source.selection_words.service is None:
        return replace(needed, service_mw=SERVICE_PER_REQUIRED_MW * needed.capacity_mw)
    return needed


def _select(
    entries: Sequence[Entry], requirement: Requirement, incumbents: Collection[str] | None, rules: Rulebook
) -> Selection:
    candidates = [entry.candidate for entry in entries if entry.candidate]
    if incumbents is not None:
        candidates = [replace(each, was_selected=each.resource in incumbents) for each in candidates]
    return rules.select(candidates, requirement)


def _results(
    entries: Sequence[Entry], hour: FleetHour, selection: Selection, rules: Rulebook
) -> list[ResourceHour]:
    """What came of each entry, in the same order."""
    results, winners = {}, []
    for entry in entries:
        obstacle = entry.obstacle
        if entry.candidate:
            outcome = selection.outcome_of(entry.candidate.resource)
            obstacle = outcome.obstacle
            if outcome.selected and (mw := rounded(outcome.assigned_mw(entry.candidate), 6)):
                winners.append((entry, mw))
        results[entry.member.resource_id] = ResourceHour(hour.start, entry.terms, obstacle)

    performers = [entry.performer(rules, mw) for entry, mw in winners]
    details, mileages = perform(rules, hour.start, hour.requirement.capacity_mw, performers)
    periods = INTERVALS_PER_HOUR if rules.settles_by_interval else 1
    assignments = [_assignment(*winner, each, periods) for winner, each in zip(winners, details, strict=True)]
    paid = rules.credit_hour(MarketHour([_prices(selection, rules)] * periods, assignments, {}, mileages))
    for assignment, detail, credits in zip(assignments, details, paid, strict=True):
        score = detail.summary.score
        results[assignment.resource_id] = replace(
            results[assignment.resource_id],
            assigned_mw=assignment.adjusted_capacity_mw,
            score=None if score is None else rounded(score, 6),
            revenue=sum(credits.amounts.values(), ZERO),
            make_whole=credits.amounts.get(MAKE_WHOLE, ZERO),
        )
    return list(results.values())


def _prices(selection: Selection, rules: Rulebook) -> tuple[Decimal, Decimal]:
    """As they would be posted."""
    capacity_price = to_cents(selection.capacity_price)
    return capacity_price, rules.tied_service_price(capacity_price) or to_cents(selection.service_price)


def _assignment(entry: Entry, mw: Decimal, detail: HourDetail, periods: int) -> Assignment:
    terms = entry.terms
    return Assignment(
        entry.member.resource_id,
        owners={},
        adjusted_capacity_mw=mw,
        capacity_offer=terms.total_capacity_price,
        service_offer=terms.service_price,
        periods=measured_within(detail, [(0, SECONDS_PER_HOUR)], periods),
        curve=entry.hour.curve,
        lmp=entry.hour.lmp,
        signal=terms.signal,
        is_self_scheduled=terms.self_scheduled,
    )


def _summed(hour: FleetHour, selection: Selection, results: Sequence[ResourceHour]) -> MarketHourResult:
    return MarketHourResult(
        hour.start,
        required_mw=hour.requirement.capacity_mw,
        assigned_mw=total_of(results, "assigned_mw"),
        short_mw=rounded(selection.capacity_short_mw, 3),
        selected=sum(each.assigned_mw > 0 for each in results),
        capacity_price=to_cents(selection.capacity_price),
        service_price=to_cents(selection.service_price),
        cost=total_of(results, "revenue"),
        make_whole=total_of(results, "make_whole"),
    )
