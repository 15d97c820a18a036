"""One hour's candidates and requirement, restated as a covering problem."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import Self

from rules.covering.problem import Covering, Need
from rules.errors import InvalidInput, Problem
from rules.money import ZERO
from rules.selection import Candidate, Requirement, SelectionParameters, Standing, candidate_problems

_PARAMETER_AMOUNTS = ("capacity_penalty", "service_penalty", "change_cost")


@dataclass(frozen=True, slots=True)
class SelectionProblem:
    """The `competing` candidates are the covering's items, in the order that wins a tie.

    The `committed` ones count toward the requirement whatever is chosen. `fixed_cost` is the part of
    the objective that the covering leaves out.
    """

    competing: Sequence[Candidate]
    committed: Sequence[Candidate]
    covering: Covering
    fixed_cost: Decimal

    @classmethod
    def of(
        cls, candidates: Sequence[Candidate], requirement: Requirement, parameters: SelectionParameters
    ) -> Self:
        InvalidInput.raise_for(_problems(candidates, parameters))
        ranked = sorted(candidates, key=_tie_rank)
        competing = [each for each in ranked if each.standing == Standing.COMPETING]
        committed = [each for each in ranked if each.standing in parameters.counted_standings]

        capacity_mw, service_mw, arr_mw_per_min = shortfalls(committed, requirement)
        capacity = Need(capacity_mw, [each.adjusted_capacity_mw for each in competing])
        service = Need(service_mw, [each.expected_service_mw for each in competing])
        arr = Need(arr_mw_per_min, [each.arr_mw_per_min for each in competing])
        capacity_penalty = max(ZERO, parameters.capacity_penalty + requirement.energy_price)

        # Every incumbent is charged for leaving up front, and gets that back by being selected.
        change = {None: ZERO, False: parameters.change_cost, True: -parameters.change_cost}
        costs = [each.cost + each.steering_cost + change[each.was_selected] for each in competing]
        fixed_cost = sum((parameters.change_cost for each in competing if each.was_selected), ZERO)
        fixed_cost += sum(each.cost + each.steering_cost for each in committed)

        soft = [(capacity, capacity_penalty), (service, parameters.service_penalty)]
        return cls(competing, committed, Covering.of(costs, soft, arr), fixed_cost)


def shortfalls(counted: Sequence[Candidate], requirement: Requirement) -> tuple[Decimal, Decimal, Decimal]:
    """The capacity, service and automatic response rate that these resources leave uncovered."""
    return (
        _short(requirement.capacity_mw, (each.adjusted_capacity_mw for each in counted)),
        _short(requirement.service_mw, (each.expected_service_mw for each in counted)),
        _short(requirement.minimum_arr_mw_per_min, (each.arr_mw_per_min for each in counted)),
    )


def _short(required: Decimal, supplies: Iterable[Decimal]) -> Decimal:
    return max(ZERO, required - sum(supplies))


def _tie_rank(candidate: Candidate) -> tuple[Decimal, datetime, str]:
    return -candidate.adjusted_capacity_mw, *candidate.seniority


def _problems(candidates: Sequence[Candidate], parameters: SelectionParameters) -> Iterator[Problem]:
    yield from candidate_problems(candidates)
    for field in _PARAMETER_AMOUNTS:
        if getattr(parameters, field) < 0:
            yield Problem("negative_amount", "This selection parameter must be 0 or more.", field)
