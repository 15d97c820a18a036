"""Least-cost selection and the two clearing prices (Market Rule 1 §III.14)."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import ROUND_CEILING, Decimal
from itertools import compress

import numpy as np

from rules.covering.problem import Choice
from rules.covering.solver import Solver
from rules.covering.ties import settle_ties
from rules.isone.selection_problem import SelectionProblem, shortfalls
from rules.money import ZERO, plain, rounded
from rules.selection import (
    ALWAYS_SELECTED,
    PRICE_PLACES,
    Candidate,
    Outcome,
    Requirement,
    Selection,
    SelectionParameters,
)


def select(
    candidates: Sequence[Candidate], requirement: Requirement, parameters: SelectionParameters
) -> Selection:
    """Choose the resources that regulate for an hour, and price the hour.

    One 10 MW offer at $30 spares a penalty of $140 a MW, and with no rival it is paid all of that:

    >>> offer = Candidate("A", Decimal(10), Decimal(2), Decimal(30), Decimal(0))
    >>> hour = select([offer], Requirement(Decimal(10), Decimal(0), Decimal(40)), SelectionParameters())
    >>> hour.selected, hour.objective, hour.capacity_price
    (('A',), Decimal('300'), Decimal('140.000000'))
    """
    problem = SelectionProblem.of(candidates, requirement, parameters)
    solver = Solver(problem.covering, parameters.work_budget)
    choice = settle_ties(problem.covering, solver.best())
    winners = list(compress(problem.competing, choice))
    savings = _savings(problem, solver, choice, parameters)

    service_price = max((each.service_price for each in winners), default=ZERO)
    claims = {
        each.resource: (each.cost + savings[each.resource] - service_price * each.expected_service_mw)
        / each.adjusted_capacity_mw
        for each in winners
        if each.adjusted_capacity_mw
    }
    capacity_price = max([ZERO, *claims.values()])

    outcomes = tuple(
        Outcome(
            resource=each.resource,
            selected=each.resource in savings or each.standing in ALWAYS_SELECTED,
            savings=savings.get(each.resource),
            sets_capacity_price=claims.get(each.resource) == capacity_price,
            sets_service_price=each.resource in savings and each.service_price == service_price,
        )
        for each in sorted(candidates, key=lambda each: each.resource)
    )
    capacity_short_mw, service_short_mw, arr_short = shortfalls([*problem.committed, *winners], requirement)
    return Selection(
        outcomes=outcomes,
        objective=problem.fixed_cost + problem.covering.dollars(problem.covering.values(choice)),
        capacity_price=rounded(capacity_price, PRICE_PLACES),
        service_price=service_price,
        capacity_short_mw=capacity_short_mw,
        service_short_mw=service_short_mw,
        arr_short_mw_per_min=arr_short,
        proven_optimal=solver.proven,
        notes=_notes(arr_short, solver.proven),
    )


def break_even_capacity_price(
    candidates: Sequence[Candidate], requirement: Requirement, parameters: SelectionParameters, resource: str
) -> Decimal | None:
    """The capacity offer in $/MW below which a resource is selected, if nothing else changes.

    It is None if the resource is not competing, or would lose even at $0. It is 0 if the resource
    wins only on a tie at $0. One that the minimum response rate calls for may win at any price, and
    then gets `parameters.indispensable_break_even_price`.
    """
    problem = SelectionProblem.of(candidates, requirement, parameters)
    item = next((n for n, each in enumerate(problem.competing) if each.resource == resource), None)
    if item is None:
        return None
    candidate, covering = problem.competing[item], problem.covering
    everyone = np.ones(covering.size, bool)
    if covering.hard_need(np.arange(covering.size) != item) < covering.hard_need(everyone):
        return parameters.indispensable_break_even_price

    solver = Solver(covering, parameters.work_budget)
    with_it = solver.best_with(item)
    (without_it,) = solver.best_without_each([item], with_it)
    advantage = covering.dollars(covering.values(without_it) - covering.values(with_it))
    advantage_at_zero = advantage + candidate.capacity_price * candidate.adjusted_capacity_mw
    if advantage_at_zero < 0:
        return None
    if advantage_at_zero == 0:
        free = [replace(each, capacity_price=ZERO) if each is candidate else each for each in candidates]
        return (
            ZERO if _wins(resource, SelectionProblem.of(free, requirement, parameters), parameters) else None
        )
    if not candidate.adjusted_capacity_mw:
        return parameters.indispensable_break_even_price
    # Rounding up keeps "below this price" true of every offer that has no more places than the answer.
    price = advantage_at_zero / candidate.adjusted_capacity_mw
    return price.quantize(Decimal(1).scaleb(-PRICE_PLACES), ROUND_CEILING)


def _wins(resource: str, problem: SelectionProblem, parameters: SelectionParameters) -> bool:
    choice = settle_ties(problem.covering, Solver(problem.covering, parameters.work_budget).best())
    return any(each.resource == resource for each in compress(problem.competing, choice))


def _savings(
    problem: SelectionProblem, solver: Solver, choice: Choice, parameters: SelectionParameters
) -> dict[str, Decimal]:
    """How much dearer the hour would be, in $, had each winner made no offer."""
    covering, items = problem.covering, np.flatnonzero(choice).tolist()
    increases = covering.values(solver.best_without_each(items, choice)) - covering.values(choice)
    savings = {}
    for item, increase in zip(items, increases.tolist(), strict=True):
        winner = problem.competing[item]
        # An absent resource has no assignment to change. Counting that cost would pay it out.
        own_change_cost = parameters.change_cost if winner.was_selected else ZERO
        savings[winner.resource] = max(ZERO, covering.dollars(increase) - own_change_cost)
    return savings


def _notes(arr_short_mw_per_min: Decimal, proven: bool) -> tuple[str, ...]:
    notes = []
    if arr_short_mw_per_min:
        notes.append(
            f"The minimum total response rate is missed by {plain(arr_short_mw_per_min)} MW/min, "
            "so every resource that could add to it was selected."
        )
    if not proven:
        notes.append(
            "The search reached its limit of work. The selection and savings are the best that it found, "
            "but are not proven optimal. A rerun with a larger budget may prove or improve them."
        )
    return tuple(notes)
