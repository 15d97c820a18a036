"""The functions of `rules.pjm`, bound to a market's parameters."""

from rules.pjm.rulebook.comparison import PjmComparisonRules
from rules.pjm.rulebook.monitoring import PjmMonitoringRules
from rules.pjm.rulebook.offers import PjmOfferRules
from rules.pjm.rulebook.register import PjmRegisterRules
from rules.pjm.rulebook.selection import PjmSelectionRules
from rules.pjm.rulebook.settlement import PjmSettlementRules
from rules.rulebook import Rulebook


class Pjm2015(
    PjmRegisterRules,
    PjmOfferRules,
    PjmSelectionRules,
    PjmMonitoringRules,
    PjmSettlementRules,
    PjmComparisonRules,
    Rulebook,
):
    name = "pjm-2015"
    title = "PJM RegA and RegD market, 2015 design"
