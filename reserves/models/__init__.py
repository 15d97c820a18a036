from reserves.models.bids import DemandBlock, Transaction
from reserves.models.conditions import DispatchSettings, Load, UnitStatus, ZoneShare
from reserves.models.dispatches import Dispatch, StoredSetup, Workings
from reserves.models.network import Bus, Line, Zone
from reserves.models.units import Rate, Unit

__all__ = [
    "Bus",
    "DemandBlock",
    "Dispatch",
    "DispatchSettings",
    "Line",
    "Load",
    "Rate",
    "StoredSetup",
    "Transaction",
    "Unit",
    "UnitStatus",
    "Workings",
    "Zone",
    "ZoneShare",
]
