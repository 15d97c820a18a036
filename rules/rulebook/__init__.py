"""The interface between the apps and a market's rules. Nothing outside `rules` knows a rulebook by name."""

from typing import ClassVar

from rules.rulebook.base import Parameters
from rules.rulebook.comparison import ComparisonRules
from rules.rulebook.monitoring import MonitoringRules
from rules.rulebook.offers import OfferRules
from rules.rulebook.register import RegisterRules
from rules.rulebook.selection import SelectionRules
from rules.rulebook.self_scheduling import SelfScheduleRules
from rules.rulebook.settlement import SettlementRules

__all__ = ["Parameters", "Rulebook"]


class Rulebook(
    ComparisonRules,
    RegisterRules,
    OfferRules,
    SelfScheduleRules,
    SelectionRules,
    MonitoringRules,
    SettlementRules,
):
    """A set of rules, bound to the parameters that are in force on some day."""

    name: ClassVar[str]
    title: ClassVar[str]

    def uses_parameter(self, path: str) -> bool:
        """Each step lists the parameters that it reads, by their paths or those of their groups."""
        used = (
            *self.register_parameters,
            *self.offer_parameters,
            *self.self_schedule_parameters,
            *self.selection_parameters,
            *self.monitoring_parameters,
            *self.settlement_parameters,
        )
        return any(f"{path}.".startswith(f"{each}.") for each in used)
