from reserves.models.auctions import (
    Auction,
    AuctionAward,
    AuctionPrice,
    AuctionRequirement,
    AuctionRun,
    PortfolioOffer,
)
from reserves.models.bids import DemandBlock, Transaction
from reserves.models.conditions import DispatchSettings, Load, UnitStatus, ZoneShare
from reserves.models.dispatches import Dispatch, StoredSetup, Workings
from reserves.models.network import Bus, Line, Zone
from reserves.models.obligations import Activation, AssignedUnit, Assignment, FuelIndex, Trade
from reserves.models.units import Rate, Unit

__all__ = [
    "Activation",
    "AssignedUnit",
    "Assignment",
    "Auction",
    "AuctionAward",
    "AuctionPrice",
    "AuctionRequirement",
    "AuctionRun",
    "Bus",
    "DemandBlock",
    "Dispatch",
    "DispatchSettings",
    "FuelIndex",
    "Line",
    "Load",
    "PortfolioOffer",
    "Rate",
    "StoredSetup",
    "Trade",
    "Transaction",
    "Unit",
    "UnitStatus",
    "Workings",
    "Zone",
    "ZoneShare",
]
