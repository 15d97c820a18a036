"""The interface between the apps and a market's rules. Nothing outside `rules` knows a rulebook by name."""

from typing import ClassVar

from rules.rulebook.base import Parameters
from rules.rulebook.monitoring import MonitoringRules
from rules.rulebook.offers import OfferRules
from rules.rulebook.register import RegisterRules
from rules.rulebook.selection import SelectionRules
from rules.rulebook.settlement import SettlementRules

__all__ = ["Parameters", "Rulebook"]


class Rulebook(RegisterRules, OfferRules, SelectionRules, MonitoringRules, SettlementRules):
    """A set of rules, bound to the parameters that are in force on some day."""

    name: ClassVar[str]
    title: ClassVar[str]
