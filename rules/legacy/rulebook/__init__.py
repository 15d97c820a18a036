"""The functions of `rules.legacy`, bound to a market's parameters."""

from rules.legacy.rulebook.comparison import LegacyComparisonRules
from rules.legacy.rulebook.monitoring import LegacyMonitoringRules
from rules.legacy.rulebook.offers import LegacyOfferRules
from rules.legacy.rulebook.register import LegacyRegisterRules
from rules.legacy.rulebook.selection import LegacySelectionRules
from rules.legacy.rulebook.self_scheduling import LegacySelfScheduleRules
from rules.legacy.rulebook.settlement import LegacySettlementRules
from rules.rulebook import Rulebook


class IsoNeLegacy(
    LegacyRegisterRules,
    LegacyOfferRules,
    LegacySelfScheduleRules,
    LegacySelectionRules,
    LegacyMonitoringRules,
    LegacySettlementRules,
    LegacyComparisonRules,
    Rulebook,
):
    name = "isone-legacy"
    title = "ISO New England single-price market, before 2015"
