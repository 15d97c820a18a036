"""What goes into a selection and what comes out, under any rulebook. All of it can be stored as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple, Self

from rules.errors import Problem
from rules.money import ZERO, rounded, to_cents
from rules.offers import OfferTerms
from rules.resources import Signal

PRICE_PLACES = 6
_NEVER = datetime.max.replace(tzinfo=UTC)
_CANDIDATE_AMOUNTS = ("capacity_mw", "arr_mw_per_min", "service_factor", "derate_factor", "historic_score")


class Standing(StrEnum):
    COMPETING = "competing"
    FORCED_IN = "forced_in"
    FORCED_OUT = "forced_out"
    TEST_ENVIRONMENT = "test_environment"
    SELF_SCHEDULED = "self_scheduled"


ALWAYS_SELECTED = frozenset({Standing.FORCED_IN, Standing.TEST_ENVIRONMENT})


@dataclass(frozen=True, slots=True)
class Estimate:
    """The view before the hour. Both costs are in $ per hour, and the sensitivity is never paid."""

    economic_level_mw: Decimal
    regulating_level_mw: Decimal
    opportunity_cost: Decimal
    sensitivity: Decimal


@dataclass(frozen=True, slots=True)
class UnitState:
    """How a generator stands in the energy market in one hour. Its output may not be known."""

    is_dispatched: bool = True
    has_sound_telemetry: bool = True
    output_mw: Decimal | None = None


@dataclass(frozen=True, slots=True)
class Candidate:
    """An eligible, available resource and its offer for one hour.

    `capacity_mw` is not yet derated, and `capacity_price` includes the inter-temporal part. The two
    costs are in $ for the hour. `steering_cost` is the sensitivity plus any adder from staff.
    `was_selected` is the assignment in the hour before, or None if there was no such selection.

    Where there are two signals, `service_factor` is the expected mileage of this one, `mileage_ratio` is that
    over the traditional signal's, and `held_mw` is what the resource has been assigned earlier in the hour.
    """

    resource: str
    capacity_mw: Decimal
    arr_mw_per_min: Decimal
    capacity_price: Decimal
    service_price: Decimal
    service_factor: Decimal = Decimal(10)
    derate_factor: Decimal = Decimal(1)
    opportunity_cost: Decimal = ZERO
    steering_cost: Decimal = ZERO
    submitted_at: datetime | None = None
    standing: Standing = Standing.COMPETING
    was_selected: bool | None = None
    signal: Signal | None = None
    historic_score: Decimal = Decimal(1)
    mileage_ratio: Decimal = Decimal(1)
    held_mw: Decimal | None = None

    def offering(self, terms: OfferTerms) -> Self:
        """With an offer's amounts. A self-schedule has no costs, unless staff have ruled on the resource."""
        offered = replace(
            self,
            capacity_mw=terms.capacity_mw,
            arr_mw_per_min=terms.arr_mw_per_min,
            capacity_price=terms.total_capacity_price,
            service_price=terms.service_price,
            signal=terms.signal,
        )
        if not terms.self_scheduled or self.standing not in (Standing.COMPETING, Standing.SELF_SCHEDULED):
            return offered
        return replace(
            offered,
            standing=Standing.SELF_SCHEDULED,
            capacity_price=ZERO,
            service_price=ZERO,
            opportunity_cost=ZERO,
            steering_cost=ZERO,
        )

    @property
    def seniority(self) -> tuple[datetime, str]:
        """The last word on a tie: the earlier offer, and then the name."""
        return self.submitted_at or _NEVER, self.resource

    @property
    def adjusted_capacity_mw(self) -> Decimal:
        return self.capacity_mw * self.derate_factor

    @property
    def expected_service_mw(self) -> Decimal:
        return self.adjusted_capacity_mw * self.service_factor

    @property
    def cost(self) -> Decimal:
        """The offer's cost in $ for the hour, without steering costs."""
        price_per_mw = self.capacity_price + self.service_factor * self.service_price
        return self.adjusted_capacity_mw * price_per_mw + self.opportunity_cost


def candidate_problems(candidates: Sequence[Candidate]) -> Iterator[Problem]:
    for resource, count in Counter(each.resource for each in candidates).items():
        if count > 1:
            message = f"{resource} has {count} offers for one hour. Keep only one."
            yield Problem("duplicate_candidate", message, "resource")
    for candidate in candidates:
        for field in _CANDIDATE_AMOUNTS:
            if getattr(candidate, field) < 0:
                yield Problem("negative_amount", f"The value for {candidate.resource} is below 0.", field)


@dataclass(frozen=True, slots=True)
class Requirement:
    """What one hour needs. `energy_price` is the energy component of the LMP, in $/MWh."""

    capacity_mw: Decimal
    service_mw: Decimal
    energy_price: Decimal = ZERO
    minimum_arr_mw_per_min: Decimal = ZERO
    hour_ending: int | None = None


@dataclass(frozen=True, slots=True)
class SelectionParameters:
    """The market's settings for selection. Penalties are in $ per MW short, and `change_cost` in $.

    `work_budget` counts the partial selections that one run may examine. It is not a time, so that a
    replay stops at the same place on any machine.
    """

    capacity_penalty: Decimal = Decimal(100)
    service_penalty: Decimal = Decimal(10)
    change_cost: Decimal = ZERO
    sensitivity_weight: Decimal = Decimal("0.17")
    sensitivity_minutes: Decimal = Decimal(5)
    count_test_resources: bool = False
    indispensable_break_even_price: Decimal = Decimal(100)
    work_budget: int = 300_000_000

    @property
    def counted_standings(self) -> frozenset[Standing]:
        """Those that count toward the requirement whatever else is chosen."""
        return ALWAYS_SELECTED if self.count_test_resources else frozenset({Standing.FORCED_IN})


@dataclass(frozen=True, slots=True)
class RankParameters:
    """The settings of a market that ranks units and has one price."""

    reach_minutes: int = 12
    service_ratio: Decimal = Decimal("0.1")
    design_of_2004: bool = False


@dataclass(frozen=True, slots=True)
class Outcome:
    """One candidate's result. Only a resource that competed and won has savings, in $ for the hour.

    The later fields are for the rulebooks that rank offers. `obstacle` says what but its rank kept an offer
    out. `capacity_mw` is what was taken of an offer that can be divided, and `running_mw` is where the
    benefits factor was read from its curve.
    """

    resource: str
    selected: bool
    savings: Decimal | None = None
    sets_capacity_price: bool = False
    sets_service_price: bool = False
    rank_price: Decimal | None = None
    obstacle: str = ""
    capacity_mw: Decimal | None = None
    benefits_factor: Decimal | None = None
    running_mw: Decimal | None = None
    effective_mw: Decimal = ZERO

    def assigned_mw(self, candidate: Candidate) -> Decimal:
        """The real MW that it regulates with, if it is selected."""
        return candidate.adjusted_capacity_mw if self.capacity_mw is None else self.capacity_mw


@dataclass(frozen=True, slots=True)
class Selection:
    """A run's result, with an outcome for every candidate in order of resource."""

    outcomes: tuple[Outcome, ...]
    objective: Decimal
    capacity_price: Decimal
    service_price: Decimal
    capacity_short_mw: Decimal = ZERO
    service_short_mw: Decimal = ZERO
    arr_short_mw_per_min: Decimal = ZERO
    proven_optimal: bool = True
    notes: tuple[str, ...] = ()
    interim_price: Decimal | None = None
    marginal_benefits_factor: Decimal | None = None

    def outcome_of(self, resource: str) -> Outcome:
        return next(each for each in self.outcomes if each.resource == resource)

    @property
    def selected(self) -> tuple[str, ...]:
        """The selected resources, in order."""
        return tuple(outcome.resource for outcome in self.outcomes if outcome.selected)


class PriceStep(NamedTuple):
    """The prices that a run set, and how far into the hour it took effect."""

    offset_seconds: int
    capacity_price: Decimal
    service_price: Decimal


@dataclass(frozen=True, slots=True)
class Expectation:
    """An award in real MW, and its revenue and its cost as offered in $ for a whole hour."""

    adjusted_capacity_mw: Decimal = ZERO
    revenue: Decimal = ZERO
    cost: Decimal = ZERO

    @classmethod
    def made_whole(cls, mw: Decimal, credits: Decimal, cost: Decimal) -> Self:
        return cls(rounded(mw, 6), to_cents(max(credits, cost)), to_cents(cost))
