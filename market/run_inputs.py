"""All that a selection run reads, in a form that is stored with it and can be solved again."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Any, Self

import msgspec

from core.models.fields import to_json
from market.models import Award, SelectionRun
from rules.energy_curve import EnergyCurve
from rules.money import ZERO
from rules.offers import OfferTerms
from rules.parameters import flatten, with_values
from rules.resources import ResourceFacts
from rules.rulebook import Rulebook
from rules.rulebook.selection import Reading
from rules.rulebooks import get_rulebook
from rules.selection import Candidate, Requirement, Selection, SelectionParameters, UnitState

Reason = Award.Reason

ASSIGNING = frozenset(
    {
        *(Reason.LEAST_COST, Reason.IN_MERIT, Reason.SELF_SCHEDULED),
        *(Reason.TEST_ENVIRONMENT, Reason.FORCED_IN, Reason.REPLACEMENT),
    }
)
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
    state: UnitState = field(default_factory=UnitState)

    @property
    def is_barred(self) -> bool:
        return self.ruling is not None and self.ruling not in ASSIGNING

    @property
    def lacks_lmp(self) -> bool:
        return self.curve is not None and self.lmp is None and not self.is_barred

    def tested(self, rules: Rulebook, facts: ResourceFacts) -> Self:
        """Ruled out, if it fails the rulebook's tests of the hour.

        A unit whose output nobody reported is taken to be where its energy offer puts it, unless it
        self-schedules or is regulating, and so has already been brought to its band.
        """
        if self.is_barred or Reading.UNIT_STATE not in rules.selection_reads:
            return self
        state, is_placed = self.state, self.terms.self_scheduled or self.candidate.held_mw
        if state.output_mw is None and self.curve and self.lmp is not None and not is_placed:
            level_mw = rules.estimate_opportunity(self.curve, self.lmp, self.terms).economic_level_mw
            state = replace(state, output_mw=level_mw)
        why = rules.why_ineligible(self.terms, facts, state)
        return replace(self, ruling=Reason.INELIGIBLE, detail=why) if why else self

    def costed(self, rules: Rulebook) -> Self:
        """With the candidate's amounts worked out from the terms, the energy curve and the adder."""
        terms, opportunity_cost, sensitivity = self.terms, ZERO, ZERO
        if self.curve and self.lmp is not None and not self.is_barred:
            estimate = rules.estimate_opportunity(self.curve, self.lmp, terms)
            opportunity_cost, sensitivity = estimate.opportunity_cost, estimate.sensitivity
        steering_cost = sensitivity + self.cost_adder
        unpriced = replace(self.candidate, opportunity_cost=opportunity_cost, steering_cost=steering_cost)
        return replace(self, candidate=rules.candidate_for(unpriced, terms))


@dataclass(frozen=True)
class RunInputs:
    """`other_parameters` are those of other groups that the rulebook's selection reads, by their paths.

    Only a repricing has `assigned`: the result whose awards it keeps.
    """

    rulebook: str
    parameters: SelectionParameters
    requirement: Requirement
    entrants: tuple[Entrant, ...]
    other_parameters: dict[str, Any] = field(default_factory=dict)
    assigned: Selection | None = None

    @classmethod
    def under(cls, rules: Rulebook, requirement: Requirement, entrants: list[Entrant]) -> Self:
        groups = tuple(f"{path}." for path in rules.selection_parameters if not path.startswith("selection"))
        others = {path: value for path, value in flatten(rules.parameters).items() if path.startswith(groups)}
        return cls(rules.name, rules.parameters.selection, requirement, tuple(entrants), to_json(others))

    @classmethod
    def of(cls, run: SelectionRun) -> Self:
        return msgspec.convert(run.inputs, cls)

    @cached_property
    def rules(self) -> Rulebook:
        """The rulebook as the run had it, whatever the market has changed since."""
        rulebook = get_rulebook(self.rulebook)
        parameters = replace(rulebook.parameters, selection=self.parameters)
        return rulebook.with_parameters(with_values(parameters, self.other_parameters))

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
            replace(each, candidate=replace(each.candidate, was_selected=None, held_mw=None))
            for each in self.entrants
        )
        return replace(self, entrants=tuple(entrants), assigned=None)

    def solve(self) -> Selection:
        if self.assigned:
            return self.rules.reprice(self.candidates, self.assigned)
        return self.rules.select(self.candidates, self.requirement)


def stored_result(run: SelectionRun) -> Selection:
    return msgspec.convert(run.result, Selection)
