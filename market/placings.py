"""A run as the operator sees it: each resource's award beside its inputs and the solver's outcome."""

from dataclasses import dataclass
from decimal import Decimal

from core.models import Resource
from market.models import Award, SelectionRun
from market.run_inputs import Entrant, RunInputs, stored_result
from rules.money import rounded
from rules.selection import Outcome


@dataclass(frozen=True)
class Placing:
    award: Award
    entrant: Entrant
    outcome: Outcome | None

    @property
    def is_winner(self) -> bool:
        return not self.entrant.ruling and bool(self.outcome and self.outcome.selected)

    @property
    def is_loser(self) -> bool:
        return not self.entrant.ruling and not self.is_winner

    @property
    def cost_per_mw(self) -> Decimal | None:
        """What it adds to the objective for each MW of adjusted capacity."""
        candidate = self.entrant.candidate
        if self.entrant.is_barred or not candidate.adjusted_capacity_mw:
            return None
        return rounded((candidate.cost + candidate.steering_cost) / candidate.adjusted_capacity_mw, 2)


def placings_of(run: SelectionRun) -> list[Placing]:
    """Those that regulate come first, and then the cheapest."""
    entrants = {each.resource_id: each for each in RunInputs.of(run).entrants}
    outcomes = {each.resource: each for each in stored_result(run).outcomes}
    placings = [
        Placing(award, entrant, outcomes.get(entrant.candidate.resource))
        for award in run.awards.select_related("resource", "offer_version").order_by("resource__name")
        if (entrant := entrants.get(award.resource_id))
    ]
    return sorted(
        placings,
        key=lambda each: (
            not each.award.is_assigned_to_the_end,
            each.cost_per_mw is None,
            each.cost_per_mw or 0,
        ),
    )


def price_setters(placings: list[Placing]) -> dict[str, list[Resource]]:
    """The resources that set the capacity price, and those that set the service price."""
    outcomes = [(each.award.resource, each.outcome) for each in placings if each.outcome]
    return {
        "capacity": [resource for resource, outcome in outcomes if outcome.sets_capacity_price],
        "service": [resource for resource, outcome in outcomes if outcome.sets_service_price],
    }
