"""ISO New England's rulebooks: the functions of `rules.isone`, bound to a market's parameters."""

from rules.isone.rulebook.comparison import IsoNeComparisonRules
from rules.isone.rulebook.monitoring import IsoNeMonitoringRules
from rules.isone.rulebook.offers import IsoNeOfferRules
from rules.isone.rulebook.register import IsoNeRegisterRules
from rules.isone.rulebook.selection import IsoNeSelectionRules
from rules.isone.rulebook.settlement import IsoNeSettlementRules
from rules.rulebook import Rulebook


class IsoNe2015(
    IsoNeRegisterRules,
    IsoNeOfferRules,
    IsoNeSelectionRules,
    IsoNeMonitoringRules,
    IsoNeSettlementRules,
    IsoNeComparisonRules,
    Rulebook,
):
    name = "isone-2015"
    title = "ISO New England Regulation Market, 2015 design"
