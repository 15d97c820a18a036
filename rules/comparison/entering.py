"""A fleet's offers in another rulebook's form, and the candidates that they make."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from rules.comparison.fleet import CommonOffer, FleetDay, FleetHour, Member, MemberHour
from rules.comparison.performing import Performer, perform
from rules.money import ZERO, rounded
from rules.offers import OfferTerms
from rules.resources import Signal
from rules.rulebook import Rulebook
from rules.selection import Candidate, UnitState

NOT_OFFERED = "It was not offered as available."


@dataclass(frozen=True, slots=True)
class Entry:
    """One resource's hour under one rulebook. It has either a candidate or an obstacle."""

    member: Member
    hour: MemberHour
    plant: CommonOffer
    terms: OfferTerms
    obstacle: str = ""
    candidate: Candidate | None = None

    def performer(self, rules: Rulebook, assigned_mw: Decimal | None = None) -> Performer:
        judged = rules.judged_terms(self.terms.physical, assigned_mw)
        return Performer(judged, self.plant, self.hour.facts, self.member.method)


def entries_of(member: Member, day: FleetDay, source: Rulebook, rules: Rulebook) -> list[Entry]:
    """An entry for each hour. Under the rulebook that it offered in, its offers stand as they were made."""
    plants = [source.read_offer(hour.terms, member) for hour in member.hours]
    offers = [hour.terms for hour in member.hours] if rules is source else rules.write_offers(plants, member)
    entries = [
        _tested(Entry(member, hour, plant, terms), rules)
        for hour, plant, terms in zip(member.hours, plants, offers, strict=True)
    ]
    trial_score = _trial_score(entries, day.hours[0], rules) if rules is not source else None
    return [
        entry if entry.obstacle else replace(entry, candidate=_candidate(entry, hour, trial_score, rules))
        for entry, hour in zip(entries, day.hours, strict=True)
    ]


def _tested(entry: Entry, rules: Rulebook) -> Entry:
    """With the first rule that keeps it out, or else with its terms as audits cap them."""
    hour, terms = entry.hour, entry.terms
    if not terms.available:
        return replace(entry, obstacle=NOT_OFFERED)
    facts = rules.bounded_by(hour.facts, hour.curve)
    if problems := rules.check_offer(terms, facts) or rules.offer_warnings(terms, facts):
        return replace(entry, obstacle=problems[0].message)
    if not (terms := rules.capped_terms(terms, facts)).available:
        return replace(entry, obstacle="Its audited values leave it no capacity.")
    output_mw = None
    if hour.curve and hour.lmp is not None and not terms.self_scheduled:
        output_mw = rules.estimate_opportunity(hour.curve, hour.lmp, terms).economic_level_mw
    obstacle = rules.why_ineligible(terms, facts, UnitState(output_mw=output_mw))
    return replace(entry, terms=terms, obstacle=obstacle)


def _trial_score(entries: Sequence[Entry], first: FleetHour, rules: Rulebook) -> Decimal | None:
    """What stands in for a historic score that the fleet's own market never kept."""
    entry = next((each for each in entries if not each.obstacle), None)
    if entry is None or rules.history is None:
        return None
    [detail], _ = perform(rules, first.start, entry.terms.capacity_mw, [entry.performer(rules)])
    return rounded(detail.summary.score or 0, 6)


def _candidate(
    entry: Entry, fleet_hour: FleetHour, trial_score: Decimal | None, rules: Rulebook
) -> Candidate:
    hour, terms = entry.hour, entry.terms
    candidate = replace(entry.member.unpriced, submitted_at=hour.offered_at)
    if hour.curve and hour.lmp is not None:
        costs = rules.estimate_opportunity(hour.curve, hour.lmp, terms)
        candidate = replace(
            candidate, opportunity_cost=costs.opportunity_cost, steering_cost=costs.sensitivity
        )
    if terms.signal:
        mileages = fleet_hour.mileages or rules.usual_mileages
        score = hour.historic_score if trial_score is None else trial_score
        candidate = replace(
            candidate,
            historic_score=score or ZERO,
            service_factor=mileages[terms.signal],
            mileage_ratio=rules.expected_mileage_ratio(mileages[terms.signal], mileages[Signal.REG_A]),
        )
    return rules.candidate_for(candidate, terms)
