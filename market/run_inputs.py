"""All that a selection run reads, in a form that is stored with it and can be solved again."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Self

import msgspec

from market.models import Award, SelectionRun
from rules.energy_curve import EnergyCurve
from rules.money import ZERO
from rules.offers import OfferTerms
from rules.rulebook import Rulebook
from rules.rulebooks import get_rulebook
from rules.selection import Candidate, Requirement, Selection, SelectionParameters

Reason = Award.Reason

ASSIGNING = frozenset({Reason.LEAST_COST, Reason.TEST_ENVIRONMENT, Reason.FORCED_IN, Reason.REPLACEMENT})
"""The decisions that put a resource on regulation."""


@dataclass(frozen=True)
class Entrant:
    """A resource and its offer for an hour. It has a `ruling` if its fate does not depend on cost."""

    resource_id: int
    terms: OfferTerms
    candidate: Candidate
    ruling: Reason | None = None
    detail: str = ""
    cost_adder: Decimal = ZERO
    curve: EnergyCurve | None = None
    lmp: Decimal | None = None

    @property
    def is_barred(self) -> bool:
        return self.ruling is not None and self.ruling not in ASSIGNING

    @property
    def lacks_lmp(self) -> bool:
        return self.curve is not None and self.lmp is None and not self.is_barred

    def costed(self, rules: Rulebook) -> Self:
        """With the candidate's amounts worked out from the terms, the energy curve and the adder."""
        terms, opportunity_cost, sensitivity = self.terms, ZERO, ZERO
        if self.curve and self.lmp is not None and not self.is_barred:
            estimate = rules.estimate_opportunity(self.curve, self.lmp, terms)
            opportunity_cost, sensitivity = estimate.opportunity_cost, estimate.sensitivity
        candidate = replace(
            self.candidate,
            capacity_mw=terms.capacity_mw,
            arr_mw_per_min=terms.arr_mw_per_min,
            capacity_price=terms.total_capacity_price,
            service_price=terms.service_price,
            opportunity_cost=opportunity_cost,
            steering_cost=sensitivity + self.cost_adder,
        )
        return replace(self, candidate=candidate)


@dataclass(frozen=True)
class RunInputs:
    rulebook: str
    parameters: SelectionParameters
    requirement: Requirement
    entrants: tuple[Entrant, ...]

    @classmethod
    def of(cls, run: SelectionRun) -> Self:
        return msgspec.convert(run.inputs, cls)

    @property
    def rules(self) -> Rulebook:
        """The rulebook as the run had it, whatever the market has changed since."""
        rulebook = get_rulebook(self.rulebook)
        return rulebook.with_parameters(replace(rulebook.parameters, selection=self.parameters))

    @property
    def candidates(self) -> list[Candidate]:
        return [entrant.candidate for entrant in self.entrants if not entrant.is_barred]

    def entrant(self, resource_id: int) -> Entrant | None:
        return next((each for each in self.entrants if each.resource_id == resource_id), None)

    def with_entrant(self, entrant: Entrant) -> Self:
        """With one resource's entry swapped for this one."""
        others = (each for each in self.entrants if each.resource_id != entrant.resource_id)
        return replace(self, entrants=(*others, entrant))

    def without_history(self) -> Self:
        """Without who was regulating before, which differs between any two runs of a chain."""
        entrants = (
            replace(each, candidate=replace(each.candidate, was_selected=None)) for each in self.entrants
        )
        return replace(self, entrants=tuple(entrants))

    def solve(self) -> Selection:
        return self.rules.select(self.candidates, self.requirement)


def stored_result(run: SelectionRun) -> Selection:
    return msgspec.convert(run.result, Selection)
