"""A run as the operator sees it: each resource's award beside its inputs and the solver's outcome."""

from collections.abc import Iterable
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
    is_ranked: bool

    @property
    def is_winner(self) -> bool:
        return not self.entrant.ruling and bool(self.outcome and self.outcome.selected)

    @property
    def is_loser(self) -> bool:
        return not self.entrant.ruling and not self.is_winner

    @property
    def cost_per_mw(self) -> Decimal | None:
        """Its rank price or, with no ranking, what it adds to the objective for each MW that it supplies."""
        if self.outcome is None or self.outcome.obstacle or not self.supply_mw:
            return None
        if self.is_ranked:
            # What staff assign comes before any offer.
            return rounded(self.outcome.rank_price or 0, 2)
        candidate = self.entrant.candidate
        return rounded((candidate.cost + candidate.steering_cost) / self.supply_mw, 2)

    @property
    def supply_mw(self) -> Decimal:
        """What it counts for toward the requirement, or would if it were taken."""
        candidate, outcome = self.entrant.candidate, self.outcome
        if outcome is None or outcome.benefits_factor is None:
            return candidate.adjusted_capacity_mw
        whole_mw = candidate.capacity_mw * candidate.historic_score * outcome.benefits_factor
        return outcome.effective_mw if outcome.selected else whole_mw


def placings_of(run: SelectionRun, awards: Iterable[Award]) -> list[Placing]:
    """Those that regulate come first, and then the cheapest."""
    entrants = {each.resource_id: each for each in RunInputs.of(run).entrants}
    outcomes = {each.resource: each for each in stored_result(run).outcomes}
    is_ranked = any(each.rank_price is not None for each in outcomes.values())
    placings = [
        Placing(award, entrant, outcomes.get(entrant.candidate.resource), is_ranked)
        for award in awards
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
