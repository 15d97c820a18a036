"""The design of December 2019: five-minute settlement, storage, and the regulation-up reserve charge."""

from decimal import Decimal

from rules.isone.line_kinds import RESERVE_CHARGE, RESERVE_REFUND
from rules.isone.rulebook import IsoNe2015
from rules.offers import OfferParameters
from rules.resources import ResourceType
from rules.rulebook import Parameters

DEFAULTS = Parameters(
    offers=OfferParameters(
        minimum_generator_capacity_mw=Decimal(5), minimum_storage_capacity_mw=Decimal("0.1")
    )
)


class IsoNe2019(IsoNe2015):
    name = "isone-2019"
    title = "ISO New England Regulation Market, 2019 design"

    offer_parameters = ("offers",)
    line_kinds = (*IsoNe2015.line_kinds, RESERVE_CHARGE, RESERVE_REFUND)
    settles_by_interval = True
    takes_reserves = True

    def may_be_storage(self, type: ResourceType) -> bool:
        return type == ResourceType.ATRR
