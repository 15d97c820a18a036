"""What goes into a selection and what comes out, under any rulebook. All of it can be stored as JSON."""

from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from enum import StrEnum

from rules.money import ZERO


class Standing(StrEnum):
    COMPETING = "competing"
    FORCED_IN = "forced_in"
    FORCED_OUT = "forced_out"
    TEST_ENVIRONMENT = "test_environment"


@dataclass(frozen=True, slots=True)
class Candidate:
    """An eligible, available resource and its offer for one hour.

    `capacity_mw` is not yet derated, and `capacity_price` includes the inter-temporal part. The two
    costs are in $ for the hour. `steering_cost` is the sensitivity plus any adder from staff.
    `was_selected` is the assignment in the hour before, or None if there was no such selection.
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


@dataclass(frozen=True, slots=True)
class Requirement:
    """What one hour needs. `energy_price` is the energy component of the LMP, in $/MWh."""

    capacity_mw: Decimal
    service_mw: Decimal
    energy_price: Decimal = ZERO
    minimum_arr_mw_per_min: Decimal = ZERO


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


@dataclass(frozen=True, slots=True)
class Outcome:
    """One candidate's result. Only a resource that competed and won has savings, in $ for the hour."""

    resource: str
    selected: bool
    savings: Decimal | None = None
    sets_capacity_price: bool = False
    sets_service_price: bool = False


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

    @property
    def selected(self) -> tuple[str, ...]:
        """The selected resources, in order."""
        return tuple(outcome.resource for outcome in self.outcomes if outcome.selected)
