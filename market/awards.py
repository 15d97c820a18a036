"""Turning a run's decisions into awards that sum up the hour so far. Nothing here is saved."""

from copy import copy

from market.models import Award, SelectionRun
from market.run_inputs import ASSIGNING, Entrant, Reason
from offers.models import OfferVersion
from rules.money import rounded, to_cents
from rules.offers import values_of
from rules.operating_day import SECONDS_PER_HOUR
from rules.selection import Outcome


def decide(entrant: Entrant, outcome: Outcome | None) -> Reason:
    return entrant.ruling or (Reason.LEAST_COST if outcome and outcome.selected else Reason.NOT_LEAST_COST)


def award_for(
    run: SelectionRun, entrant: Entrant, decision: Reason, version: OfferVersion | None, earlier: Award | None
) -> Award:
    """A resource that has already regulated in this hour keeps the terms and the reason that it began on."""
    candidate = entrant.candidate
    spans = spans_after(earlier.spans if earlier else [], run.offset_seconds, decision in ASSIGNING)
    if earlier and earlier.is_selected and spans:
        award = carried_into(run, earlier)
    else:
        award = Award(
            run=run,
            resource_id=entrant.resource_id,
            start=run.start,
            offer_version=version,
            reason=decision,
            adjusted_capacity_mw=rounded(candidate.adjusted_capacity_mw, 6),
            opportunity_cost=to_cents(candidate.opportunity_cost),
            cost=to_cents(candidate.cost),
            **values_of(entrant.terms),
        )
    award.spans, award.is_selected = spans, bool(spans)
    award.decision, award.detail, award.savings = decision, entrant.detail, None
    return award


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
