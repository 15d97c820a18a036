"""Clearing effective MW by adjusted total cost, at one price for both signals.

The source is PJM's presentation on regulation clearing. The partial last resource and the split of the price
come from secondary sources.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from rules.benefits import BenefitsCurve, BenefitsParameters
from rules.errors import InvalidInput, Problem
from rules.history import HistoryRule
from rules.merit_order import RANKED, committed
from rules.money import ZERO, plain, rounded
from rules.pjm.benefits_factor import adjusted, curve_for, offered_cost, ranking_cost, running_totals
from rules.resources import Signal
from rules.selection import (
    ALWAYS_SELECTED,
    PRICE_PLACES,
    Candidate,
    Outcome,
    Requirement,
    Selection,
    SelectionParameters,
    Standing,
    candidate_problems,
)

_MW_STEP = Decimal("0.000001")
_AT_CAP = "Cheaper RegD offers reached this period's cap on RegD."


def select(
    candidates: Sequence[Candidate],
    requirement: Requirement,
    common: SelectionParameters,
    parameters: BenefitsParameters,
    history: HistoryRule,
) -> Selection:
    """Take offers by adjusted total cost until the effective MW are met, the last of them in part."""
    InvalidInput.raise_for([*candidate_problems(candidates), *_signal_problems(candidates)])
    curve, directed = curve_for(requirement, parameters), committed(candidates, common)
    outcomes = {each.resource: _unranked(each, history) for each in candidates}
    ranked = [each for each in candidates if each.standing in RANKED and not outcomes[each.resource].obstacle]
    counted = [each for each in (*directed, *ranked) if each.capacity_mw * each.historic_score]
    totals = running_totals(
        (each for each in counted if each.signal == Signal.REG_D),
        break_ties_by_score=parameters.break_ties_by_score,
    )
    for each in counted:
        outcomes[each.resource] = _weighed(each, outcomes[each.resource], totals.get(each.resource), curve)

    order = sorted(
        (each for each in ranked if outcomes[each.resource].rank_price is not None),
        key=lambda each: (outcomes[each.resource].rank_price, -each.historic_score, _tie_rank(each)),
    )
    needed_mw = requirement.capacity_mw - _effective_mw(directed, outcomes)
    room_mw = curve.regd_cap_mw
    if room_mw is not None:
        room_mw -= _effective_mw((each for each in directed if each.signal == Signal.REG_D), outcomes)
    marginal_factor = None
    for offer in order:
        if needed_mw <= 0:
            break
        is_regd = offer.signal == Signal.REG_D
        taken = _taken(offer, outcomes[offer.resource], needed_mw, room_mw if is_regd else None)
        outcomes[offer.resource] = taken
        needed_mw -= taken.effective_mw
        if is_regd and taken.selected:
            marginal_factor = taken.benefits_factor
            # What rounding leaves under the cap is not worth a sliver of the next offer.
            is_cut = taken.capacity_mw != offer.capacity_mw and offer.held_mw is None
            room_mw = room_mw and (ZERO if is_cut else room_mw - taken.effective_mw)

    unpriced = Selection(
        tuple(outcomes[name] for name in sorted(outcomes)),
        *(ZERO, ZERO, ZERO),
        capacity_short_mw=rounded(max(ZERO, needed_mw), 6),
        marginal_benefits_factor=marginal_factor,
    )
    return priced(candidates, unpriced)


def priced(candidates: Sequence[Candidate], assigned: Selection) -> Selection:
    """Price an assignment, keeping its MW and its factors. An adder from staff is never in the price."""
    offers = {each.resource: each for each in candidates}
    totals, performances, objective = {}, {}, ZERO
    for outcome in assigned.outcomes:
        offer, factor = offers[outcome.resource], outcome.benefits_factor
        if not outcome.selected or factor is None:
            continue
        objective += offered_cost(offer) * outcome.assigned_mw(offer) / offer.capacity_mw
        if offer.standing == Standing.COMPETING:
            totals[offer.resource] = adjusted(offer.cost, offer, factor)
            performance_cost = offer.expected_service_mw * offer.service_price
            performances[offer.resource] = adjusted(performance_cost, offer, factor)
    clearing_price, performance_price = (max([ZERO, *each.values()]) for each in (totals, performances))
    outcomes = (
        replace(
            each,
            sets_capacity_price=totals.get(each.resource) == clearing_price,
            sets_service_price=performances.get(each.resource) == performance_price,
        )
        for each in assigned.outcomes
    )
    service_price = rounded(performance_price, PRICE_PLACES)
    return replace(
        assigned,
        outcomes=tuple(outcomes),
        objective=rounded(objective, PRICE_PLACES),
        capacity_price=rounded(clearing_price, PRICE_PLACES) - service_price,
        service_price=service_price,
    )


def _unranked(offer: Candidate, history: HistoryRule) -> Outcome:
    score, obstacle = offer.historic_score, ""
    if offer.standing in RANKED and (history.disqualifies(score) or not score):
        obstacle = (
            f"Its historic score of {plain(score)} disqualifies it: it needs "
            f"{plain(history.disqualifying_score) if history.disqualifying_score else 'more than 0'}."
        )
    return Outcome(offer.resource, offer.standing in ALWAYS_SELECTED, obstacle=obstacle)


def _weighed(offer: Candidate, outcome: Outcome, running_mw: Decimal | None, curve: BenefitsCurve) -> Outcome:
    factor = Decimal(1) if running_mw is None else curve.factor_at(running_mw)
    outcome = replace(outcome, benefits_factor=factor, running_mw=running_mw)
    if outcome.selected:
        mw = offer.held_mw or offer.capacity_mw
        return replace(outcome, capacity_mw=mw, effective_mw=mw * offer.historic_score * max(ZERO, factor))
    if factor <= 0:
        obstacle = f"Its benefits factor is {plain(rounded(factor, 4))}, and only one above 0 can clear."
        return replace(outcome, obstacle=obstacle)
    return replace(outcome, rank_price=ranking_cost(offer, factor))


def _taken(offer: Candidate, outcome: Outcome, needed_mw: Decimal, room_mw: Decimal | None) -> Outcome:
    """As much of an offer as is needed and fits under the cap. One that is held is all or nothing."""
    worth = offer.historic_score * (outcome.benefits_factor or ZERO)
    mw = offer.held_mw or min(offer.capacity_mw, _in_steps(needed_mw / worth, offer, ROUND_CEILING))
    if room_mw is not None and mw * worth > room_mw:
        mw = ZERO if offer.held_mw else _in_steps(max(ZERO, room_mw) / worth, offer, ROUND_FLOOR)
    if not mw:
        return replace(outcome, obstacle=_AT_CAP)
    return replace(outcome, selected=True, capacity_mw=mw, effective_mw=mw * worth)


def _in_steps(mw: Decimal, offer: Candidate, rounding: str) -> Decimal:
    return offer.capacity_mw if mw >= offer.capacity_mw else mw.quantize(_MW_STEP, rounding)


def _tie_rank(offer: Candidate) -> tuple[object, ...]:
    return offer.standing != Standing.SELF_SCHEDULED, offer.seniority


def _effective_mw(offers: Iterable[Candidate], outcomes: Mapping[str, Outcome]) -> Decimal:
    return sum((outcomes[each.resource].effective_mw for each in offers), ZERO)


def _signal_problems(candidates: Sequence[Candidate]) -> list[Problem]:
    return [
        Problem("signal_required", f"{each.resource} must offer RegA or RegD.", "signal")
        for each in candidates
        if each.signal is None
    ]
