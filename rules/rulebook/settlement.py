"""What is paid and charged."""

from abc import abstractmethod

from rules.rulebook.base import BoundRules
from rules.settlement import Credits, Delivery, Working


class SettlementRules(BoundRules):
    @abstractmethod
    def credits_for(self, delivery: Delivery) -> Credits: ...

    @abstractmethod
    def workings(self, delivery: Delivery) -> list[Working]: ...
