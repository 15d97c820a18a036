"""Turning a run's decisions into awards that sum up the hour so far. Nothing here is saved."""

from copy import copy

from market.models import Award, SelectionRun
from market.run_inputs import ASSIGNING, Entrant, Reason
from offers.models import OfferVersion
from rules.money import plain, rounded, to_cents
from rules.offers import values_of
from rules.operating_day import SECONDS_PER_HOUR
from rules.selection import Candidate, Outcome

# Self-scheduling for any part of an hour counts for all of it, unless staff direct the unit.
_RECASTING = {(Reason.IN_MERIT, Reason.SELF_SCHEDULED), (Reason.SELF_SCHEDULED, Reason.FORCED_IN)}


def decide(entrant: Entrant, outcome: Outcome | None) -> Reason:
    if entrant.ruling or outcome is None:
        return entrant.ruling or Reason.NOT_LEAST_COST
    if outcome.obstacle:
        return Reason.CANNOT_CLEAR
    if outcome.rank_price is None:
        return Reason.LEAST_COST if outcome.selected else Reason.NOT_LEAST_COST
    if not outcome.selected:
        return Reason.OUT_OF_MERIT
    return Reason.SELF_SCHEDULED if entrant.terms.self_scheduled else Reason.IN_MERIT


def award_for(
    run: SelectionRun,
    entrant: Entrant,
    decision: Reason,
    version: OfferVersion | None,
    earlier: Award | None,
    outcome: Outcome | None = None,
) -> Award:
    """A resource that has already regulated in this hour keeps the terms and the reason that it began on."""
    candidate = entrant.candidate
    spans = spans_after(earlier.spans if earlier else [], run.offset_seconds, decision in ASSIGNING)
    if earlier and earlier.is_selected and spans:
        award = carried_into(run, earlier)
        if (earlier.reason, decision) in _RECASTING:
            award.reason, award.self_scheduled = decision, entrant.terms.self_scheduled
    else:
        offered_mw = candidate.adjusted_capacity_mw
        mw = outcome.assigned_mw(candidate) if outcome else offered_mw
        share = mw / offered_mw if offered_mw else 1
        award = Award(
            run=run,
            resource_id=entrant.resource_id,
            start=run.start,
            offer_version=version,
            reason=decision,
            adjusted_capacity_mw=rounded(mw, 6),
            opportunity_cost=to_cents(candidate.opportunity_cost * share),
            cost=to_cents(candidate.cost * share),
            historic_score=candidate.historic_score if candidate.signal else None,
            **values_of(entrant.terms),
        )
    award.spans, award.is_selected = spans, bool(spans)
    award.decision, award.detail, award.savings = decision, entrant.detail, None
    if outcome:
        _add_outcome(award, outcome, candidate)
    return award


def _add_outcome(award: Award, outcome: Outcome, candidate: Candidate) -> None:
    award.detail = award.detail or outcome.obstacle
    if outcome.savings is not None:
        award.savings = to_cents(outcome.savings)
    if outcome.benefits_factor is not None:
        award.benefits_factor = rounded(outcome.benefits_factor, 6)
        award.effective_mw = rounded(outcome.effective_mw, 6)
    if not award.detail and (mw := outcome.assigned_mw(candidate)) < candidate.adjusted_capacity_mw:
        award.detail = f"{plain(rounded(mw, 3))} of its {plain(candidate.capacity_mw)} MW cleared."


def carried_into(run: SelectionRun, earlier: Award) -> Award:
    award = copy(earlier)
    award.pk, award.run, award._state.adding = None, run, True
    return award


def spans_after(spans: list[list[int]], offset_seconds: int, is_assigned: bool) -> list[list[int]]:
    """The assigned seconds of an hour, once all from an offset on has been decided anew."""
    kept = [[first, min(last, offset_seconds)] for first, last in spans if first < offset_seconds]
    if not is_assigned:
        return kept
    since = kept.pop()[0] if kept and kept[-1][1] == offset_seconds else offset_seconds
    return [*kept, [since, SECONDS_PER_HOUR]]
