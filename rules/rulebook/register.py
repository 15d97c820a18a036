"""Which resources may take part, and how their registration may change."""

from abc import abstractmethod
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import ClassVar

from rules.errors import Problem
from rules.register import Application, Check, Detail, Member
from rules.resources import DispatchMethod, ResourceFacts, ResourceType, Storage
from rules.rulebook.base import BoundRules


class RegisterRules(BoundRules):
    register_parameters: ClassVar[tuple[str, ...]] = ("register",)

    resource_types: ClassVar[tuple[ResourceType, ...]] = tuple(ResourceType)

    resource_factors: ClassVar[tuple[str, ...]] = ("derate_factor", "service_factor")
    """The factors that staff set on a resource, as far as these rules read them."""

    @abstractmethod
    def checklist(self, application: Application) -> list[Check]:
        """Every requirement for eligibility, met or not."""

    @abstractmethod
    def minimum_capacity_mw(self, facts: ResourceFacts) -> Decimal:
        """The least capacity with which a resource may be offered."""

    @abstractmethod
    def check_aggregation(self, facts: ResourceFacts, members: Sequence[Member]) -> list[Problem]:
        """Every rule that a resource's sub-resources break."""

    @abstractmethod
    def may_aggregate(self, type: ResourceType) -> bool: ...

    @abstractmethod
    def details_of(self, type: ResourceType) -> set[Detail]:
        """What a registration of this type states, beyond what every one does."""

    def may_be_storage(self, type: ResourceType) -> bool:
        """Whether a registration says if the resource is storage, which then has rules of its own."""
        return False

    @property
    def has_dispatch_methods(self) -> bool:
        """Whether any type of resource has a choice of them."""
        return any(len(self.dispatch_methods(type)) > 1 for type in self.resource_types)

    @abstractmethod
    def starts_in_test(self, type: ResourceType, *, has_history: bool, sustains_an_hour: bool) -> bool:
        """Whether approval puts a resource in the test environment."""

    @abstractmethod
    def dispatch_methods(self, type: ResourceType, storage: Storage = Storage.NONE) -> list[DispatchMethod]:
        """The methods that a type of resource may choose from, with the default first."""

    @abstractmethod
    def next_method_date(self, after: date) -> date:
        """The next day on which dispatch methods change, whatever the notice."""

    @abstractmethod
    def earliest_method_date(self, notice_date: date) -> date:
        """The first day from which a change of dispatch method can apply, given notice on `notice_date`."""

    @abstractmethod
    def method_notice_date(self, effective_date: date) -> date:
        """The last day on which to ask for a change from `effective_date`."""
